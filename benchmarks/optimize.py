"""Times `switchcurve.optimize(network)` beside PyPSA's `network.optimize()`, to the same gap.

    python benchmarks/optimize.py [CASE...] [--gap 0.001] [--time-limit 1200] [--runs 3]

A case is a PGLib-UC file, which becomes a network with straight costs and no reserve, or anything
that `pypsa.Network` opens. The default is Kazarlis's hundred units, with straight costs. Each time
is that of the whole call, conversion included, and HiGHS gets one thread, as we do. CPU time counts
child processes too, and is the fairer figure on a busy machine. Where PyPSA reaches the time limit
before the gap, the ratios are only lower bounds.
"""

import argparse
import gzip
import json
import logging
import os
import statistics
import time
import warnings
from pathlib import Path
from typing import NamedTuple

import pandas as pd
import pypsa

import switchcurve

KAZARLIS = Path(__file__).parents[1] / "examples" / "cases" / "kazarlis-100"


def one_bus(demand, units: pd.DataFrame) -> pypsa.Network:
    """A unit's cost is the chord between its limits. `initial` is its hours on (+) or off (-)."""
    slope = ((units.cost_at_max - units.cost_at_min) / (units.p_max - units.p_min)).fillna(0)
    network = pypsa.Network()
    network.set_snapshots(pd.date_range("2026-01-01", periods=len(demand), freq="h"))
    network.add("Bus", "bus")
    network.add("Load", "load", bus="bus", p_set=list(demand))
    network.add(
        "Generator",
        units.index,
        bus="bus",
        committable=True,
        p_nom=units.p_max,
        p_min_pu=units.p_min / units.p_max,
        marginal_cost=slope,
        stand_by_cost=units.cost_at_min - slope * units.p_min,
        start_up_cost=units.start_cost,
        min_up_time=units.min_up.astype(int),
        min_down_time=units.min_down.astype(int),
        up_time_before=units.initial.clip(lower=0).astype(int),
        down_time_before=(-units.initial).clip(lower=0).astype(int),
    )
    return network


def kazarlis() -> pypsa.Network:
    units = pd.read_csv(KAZARLIS / "units.csv", index_col="name")

    def cost_at(output):
        return units.no_load_cost + (units.linear_cost + units.quadratic_cost * output) * output

    units = units.assign(
        cost_at_min=cost_at(units.p_min),
        cost_at_max=cost_at(units.p_max),
        start_cost=units.hot_start_cost,
        initial=units.initial_hours,
    )
    return one_bus(pd.read_csv(KAZARLIS / "demand.csv").demand, units)


def pglib(path: Path) -> pypsa.Network:
    with (gzip.open if path.suffix == ".gz" else open)(path, "rt") as file:
        case = json.load(file)
    given = pd.DataFrame(
        case["thermal_generators"].values(), index=list(case["thermal_generators"])
    )
    units = pd.DataFrame(
        {
            "p_min": given.power_output_minimum,
            "p_max": given.power_output_maximum,
            "cost_at_min": given.piecewise_production.str[0].str["cost"],
            "cost_at_max": given.piecewise_production.str[-1].str["cost"],
            "start_cost": given.startup.str[0].str["cost"],
            "min_up": given.time_up_minimum,
            "min_down": given.time_down_minimum,
            "initial": given.time_up_t0 - given.time_down_t0,
        }
    )
    network = one_bus(case["demand"], units)
    # With equal start and ramp limits, PyPSA's ramps and ours mean the same.
    ramp = (given.ramp_up_limit / units.p_max).clip(lower=units.p_min / units.p_max, upper=1)
    for limit in ("up", "down", "start_up", "shut_down"):
        network.c.generators.static[f"ramp_limit_{limit}"] = ramp
    for name, source in case["renewable_generators"].items():
        most = source["power_output_maximum"]
        size = max(*most, 1)
        network.add("Generator", name, bus="bus", p_nom=size, p_max_pu=[mw / size for mw in most])
    return network


def network_at(path: Path) -> pypsa.Network:
    if path.resolve() == KAZARLIS.resolve():
        return kazarlis()
    return pglib(path) if ".json" in path.suffixes else pypsa.Network(path)


class Run(NamedTuple):
    wall: float
    cpu: float
    cost: float
    gap: float

    def __str__(self) -> str:
        return f"{self.wall:.2f} s, CPU {self.cpu:.2f} s, cost {self.cost:,.2f}, gap {self.gap:.3%}"


def cpu_seconds() -> float:
    used = os.times()
    return used.user + used.system + used.children_user + used.children_system


def timed(solve, network: pypsa.Network) -> Run:
    copy = network.copy()
    wall, cpu = time.perf_counter(), cpu_seconds()
    gap = solve(copy)
    return Run(time.perf_counter() - wall, cpu_seconds() - cpu, copy.objective, gap)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", type=Path, default=[KAZARLIS])
    parser.add_argument("--gap", type=float, default=0.001)
    parser.add_argument("--time-limit", type=float, default=1200)
    parser.add_argument("--runs", type=int, default=3, help="of switchcurve; PyPSA runs once")
    flags = parser.parse_args()
    logging.disable(logging.WARNING)
    warnings.simplefilter("ignore", switchcurve.SwitchcurveWarning)

    def ours(network):
        return switchcurve.optimize(network, gap=flags.gap, time_limit=flags.time_limit).gap

    def theirs(network):
        options = {"mip_rel_gap": flags.gap, "time_limit": flags.time_limit, "threads": 1}
        network.optimize(
            solver_options={**options, "output_flag": False},
            include_objective_constant=False,
            progress=False,
        )
        return network.model.solver_model.getInfo().mip_gap

    print("| Case | Committable | Snapshots | switchcurve | PyPSA | Faster by |")
    print("| --- | --- | --- | --- | --- | --- |")
    for path in flags.cases:
        network = network_at(path)
        own = statistics.median_low(timed(ours, network) for _ in range(flags.runs))
        peer = timed(theirs, network)
        bound = "more than " if peer.gap > flags.gap else ""
        cells = [
            path.name,
            network.c.generators.static.committable.sum(),
            len(network.snapshots),
            own,
            peer,
            f"{bound}{peer.wall / own.wall:.1f} times, or {peer.cpu / own.cpu:.1f} by CPU",
        ]
        print(f"| {' | '.join(map(str, cells))} |", flush=True)


if __name__ == "__main__":
    main()
