"""`optimize` against PyPSA's own, which is the independent answer throughout."""

import csv
from pathlib import Path

import numpy as np
import pandas as pd
import pypsa
import pytest

import switchcurve

SHARED = Path(__file__).parents[4] / "shared" / "cases"
pytestmark = pytest.mark.filterwarnings("ignore::switchcurve.SwitchcurveWarning")


def grid(weights=1.0):
    """Every kind of component, with clashing names, and with costs that leave one optimum."""
    n = pypsa.Network()
    n.set_snapshots(pd.date_range("2026-01-01", periods=4, freq="h"))
    n.snapshot_weightings["objective"] = weights
    n.snapshot_weightings["stores"] = np.mean(weights)
    n.add("Bus", ["north", "south", "east"], v_nom=110)
    n.add("Bus", "town", v_nom=20)
    n.add("Bus", ["island", "heat"])
    n.add("Line", "1", bus0="north", bus1="south", x=10, s_nom=60)
    n.add("Line", "2", bus0="south", bus1="east", x=15, s_nom=200)
    n.add("Line", "3", bus0="north", bus1="east", type="48-AL1/8-ST1A 110.0", length=40, s_nom=200)
    n.add("Transformer", "1", bus0="east", bus1="town", type="63 MVA 110/20 kV")
    n.add("Link", "cable", bus0="island", bus1="south", p_nom=30, p_min_pu=-1, efficiency=0.95)
    n.add(
        "Link",
        "pump",
        bus0="east",
        bus1="heat",
        bus2="town",
        p_nom=40,
        efficiency=2,
        efficiency2=0.1,
    )
    n.add("Generator", "coal", bus="north", p_nom=200, marginal_cost=[20, 21, 22, 23])
    n.add("Generator", "gas", bus="south", p_nom=200, marginal_cost=[51, 58, 73, 55])
    n.add("Generator", "wind", bus="island", p_nom=80, p_max_pu=[1, 0, 0.1, 0.4], marginal_cost=1)
    n.add("Generator", "buyer", bus="north", p_nom=10, sign=-1, marginal_cost=-40)
    n.add("Generator", "idle", bus="north", p_nom=100, active=False)
    n.add("Load", "city", bus="south", p_set=[70, 150, 190, 140])
    n.add("Load", ["town", "island", "heat"], bus=["town", "island", "heat"], p_set=[20, 12, 16])
    n.add("StorageUnit", "tank", bus="south", p_nom=20, max_hours=3, efficiency_store=0.9, inflow=2)
    n.add("Store", "tank", bus="heat", e_nom=15, e_initial=5, standing_loss=0.02)
    return n


def assert_same(ours, theirs, outputs):
    assert ours.objective == pytest.approx(theirs.objective, rel=1e-6)
    for component, attributes in outputs.items():
        for attribute in attributes:
            expected = theirs.c[component].dynamic[attribute].dropna(axis="columns")
            found = ours.c[component].dynamic[attribute][expected.columns]
            assert found.index.equals(theirs.snapshots)
            np.testing.assert_allclose(
                found, expected, atol=1e-3, err_msg=f"{component} {attribute}"
            )


@pytest.mark.parametrize("weights", [1.0, 0.25, 3.0, [1.0, 4.0, 2.0, 5.0]])
def test_a_grid_gets_pypsas_own_dispatch_flows_levels_and_prices(weights):
    ours, theirs = grid(weights), grid(weights)
    theirs.optimize(include_objective_constant=False)
    result = switchcurve.optimize(ours, gap=0)
    assert result.output.index.equals(ours.snapshots)
    outputs = {
        "Generator": ["p"],
        "StorageUnit": ["p", "p_store", "p_dispatch", "state_of_charge"],
        "Store": ["p", "e"],
        "Link": ["p0", "p1", "p2"],
        "Line": ["p0", "p1"],
        "Transformer": ["p0", "p1"],
        "Load": ["p"],
        "Bus": ["p", "marginal_price"],
    }
    assert_same(ours, theirs, outputs)
    pd.testing.assert_frame_equal(ours.statistics(), theirs.statistics(), atol=1e-2)


def fleet():
    n = pypsa.Network()
    n.set_snapshots(range(5))
    n.add("Bus", "bus")
    n.add("Carrier", ["coal", "gas"], color=["black", "red"])
    n.add(
        "Generator",
        ["coal", "gas"],
        carrier=["coal", "gas"],
        bus="bus",
        committable=True,
        p_nom=[100, 60],
        p_min_pu=[0.3, 0.2],
        marginal_cost=[20, 70],
        stand_by_cost=[100, 50],
        start_up_cost=[500, 100],
        min_up_time=[1, 2],
        up_time_before=[1, 0],
    )
    n.add("Load", "load", bus="bus", p_set=[50, 130, 90, 80, 20])
    return n


def test_a_commitment_gets_pypsas_own_status_starts_and_stops(tmp_path):
    ours, theirs = fleet(), fleet()
    theirs.optimize(include_objective_constant=False)
    switchcurve.optimize(ours)
    assert_same(ours, theirs, {"Generator": ["p", "status", "start_up"]})
    assert ours.generators_t.shut_down.sum().to_dict() == {"coal": 1, "gas": 1}
    # PyPSA gives no prices with a commitment. Ours are those of the marginal unit.
    assert list(ours.buses_t.marginal_price["bus"]) == pytest.approx([20, 70, 20, 20, 70])
    ours.sanitize()  # PyPSA plots only carriers that are defined and have a colour.
    assert ours.statistics.energy_balance.plot.area()
    ours.export_to_netcdf(tmp_path / "solved.nc")
    assert pypsa.Network(tmp_path / "solved.nc").objective == pytest.approx(theirs.objective)


def test_a_co2_cap_gets_pypsas_own_price():
    def capped():
        n = pypsa.Network()
        n.add("Bus", "bus")
        n.add("Carrier", ["coal", "gas"], co2_emissions=[1, 0.4])
        n.add(
            "Generator",
            ["coal", "gas"],
            carrier=["coal", "gas"],
            bus="bus",
            p_nom=100,
            marginal_cost=[20, 50],
        )
        n.add("Load", "load", bus="bus", p_set=100)
        n.add("GlobalConstraint", "co2", sense="<=", constant=70)
        return n

    ours, theirs = capped(), capped()
    theirs.optimize(include_objective_constant=False)
    switchcurve.optimize(ours, gap=0)
    assert_same(ours, theirs, {"Generator": ["p"], "Bus": ["marginal_price"]})
    assert ours.global_constraints.mu["co2"] == pytest.approx(theirs.global_constraints.mu["co2"])


def test_a_second_solve_replaces_all_of_the_first():
    n = grid()
    n.optimize(include_objective_constant=False, assign_all_duals=True)
    first = n.objective
    n.loads_t.p_set["city"] += 10
    assert switchcurve.optimize(n).cost == n.objective > first
    assert n.generators_t.mu_upper.empty


def test_an_infeasible_network_warns_and_is_left_unsolved():
    n = fleet()
    n.loads_t.p_set["load"] *= 10
    with pytest.warns(switchcurve.SwitchcurveWarning, match="infeasible"):
        assert switchcurve.optimize(n).status == "infeasible"
    assert not n.is_solved


def test_capacity_expansion_is_refused_by_name():
    n = grid()
    n.generators.loc["gas", "p_nom_extendable"] = True
    with pytest.raises(switchcurve.InputError, match=r"gas.*extendable"):
        switchcurve.optimize(n)


def published():
    if not SHARED.exists():
        return [pytest.param(None, None, marks=pytest.mark.skip("the shared cases are absent"))]
    return [
        pytest.param(
            SHARED / folder / row["case"], row.get("cost", row.get("optimal_cost")), id=row["case"]
        )
        for folder in ("pypsa", "pypsa-networks")
        for row in csv.DictReader((SHARED / folder / "expected.csv").read_text().splitlines())
    ]


@pytest.mark.parametrize(("path", "objective"), published())
def test_a_shared_network_gets_pypsas_objective(path, objective):
    n = pypsa.Network(path)
    result = switchcurve.optimize(n, gap=1e-6, time_limit=300)
    if not objective:
        assert result.status == "infeasible"
        return
    assert n.objective == pytest.approx(float(objective), rel=2e-6)
    # PyPSA's own accounts of what was written: every bus balances.
    balance = n.statistics.energy_balance(groupby="bus").groupby("bus").sum()
    assert balance.abs().max() < 1e-2 * len(n.snapshots)
    assert not n.statistics().empty
