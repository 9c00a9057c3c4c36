"""PyPSA's side of the rolling benchmark.

export CASE.json FOLDER       writes what PyPSA can model of a case, as a network
roll FOLDER WINDOW STEP GAP   rolls that network, and prints its time and cost as JSON
"""

import json
import math
import sys
import time

import numpy as np
import pandas as pd
import pypsa

# The price of load that is not served, so that no window can be left with no schedule.
SHED_PRICE = 10_000


def hourly_cost(cost, output):
    """An hour at this output, for a heat-rate cost with a piecewise fuel curve."""
    fuel = np.interp(output, *zip(*cost["fuel"]["points"], strict=True))
    return cost["fuelPrice"] * fuel + cost.get("variableCost", 0) * output


def add_unit(network, unit):
    """PyPSA has one straight cost and one start cost: the curve's chord, and the coldest start."""
    least, most = unit["minOutput"], unit["maxOutput"]
    low, high = (hourly_cost(unit["cost"], output) for output in (least, most))
    slope = (high - low) / (most - least) if most > least else 0
    start = unit.get("startCost", 0)
    ramp = unit.get("rampUp", most) / most
    network.add(
        "Generator",
        unit["name"],
        bus=unit["bus"],
        committable=True,
        p_nom=most,
        p_min_pu=least / most,
        marginal_cost=slope,
        stand_by_cost=low - slope * least,
        start_up_cost=start["steps"][-1]["cost"] if isinstance(start, dict) else start,
        min_up_time=math.ceil(unit.get("minUpHours", 0)),
        min_down_time=math.ceil(unit.get("minDownHours", 0)),
        up_time_before=max(1, math.ceil(unit.get("minUpHours", 0))),
        ramp_limit_up=ramp if ramp < 1 else np.nan,
        ramp_limit_down=ramp if ramp < 1 else np.nan,
    )


def export(case_path, folder):
    with open(case_path, encoding="utf-8") as file:
        case = json.load(file)
    network = pypsa.Network()
    network.set_snapshots(pd.to_datetime(case["times"]))

    def series(values):
        return pd.Series(values, network.snapshots, dtype=float)

    for bus in case["network"]["buses"]:
        name, demand = bus["name"], series(bus.get("demand", 0))
        network.add("Bus", name)
        if demand.max() > 0:
            network.add("Load", f"load {name}", bus=name, p_set=demand)
            network.add(
                "Generator", f"shed {name}", bus=name, p_nom=demand.max(), marginal_cost=SHED_PRICE
            )
    for line in case["network"]["lines"]:
        network.add(
            "Line",
            line["name"],
            bus0=line["from"],
            bus1=line["to"],
            x=line["reactance"] * line.get("tapRatio", 1),
            s_nom=line["limit"],
        )
    for link in case.get("links", []):
        network.add(
            "Link",
            link["name"],
            bus0=link["from"],
            bus1=link["to"],
            p_nom=link["limit"],
            p_min_pu=-1,
        )
    for unit in case["units"]:
        add_unit(network, unit)
    for source in case["renewables"]:
        most = series(source["maxOutput"])
        size = max(most.max(), 1)
        network.add(
            "Generator",
            source["name"],
            bus=source["bus"],
            p_nom=size,
            p_min_pu=series(source.get("minOutput", 0)) / size,
            p_max_pu=most / size,
            marginal_cost=source.get("cost", 0),
        )
    for store in case.get("storage", []):
        network.add(
            "StorageUnit",
            store["name"],
            bus=store["bus"],
            p_nom=store["maxDischarge"],
            p_min_pu=-store["maxCharge"] / store["maxDischarge"],
            max_hours=store["maxLevel"] / store["maxDischarge"],
            efficiency_store=store.get("chargeEfficiency", 1),
            state_of_charge_initial=store.get("initialLevel", 0),
            marginal_cost=store.get("dischargeCost", 0),
            inflow=series(store.get("inflow", 0)),
        )
    network.export_to_csv_folder(folder)


def cost_of(network):
    """The cost of the joined schedule. The network's objective is only that of the last window."""
    generators, stores = network.generators, network.storage_units
    units = generators[generators.committable]
    on = network.generators_t.status[units.index].round()
    starts = (on - on.shift(fill_value=1)).clip(lower=0)
    return float(
        (network.generators_t.p * generators.marginal_cost).sum().sum()
        + (on * units.stand_by_cost + starts * units.start_up_cost).sum().sum()
        + (network.storage_units_t.p_dispatch * stores.marginal_cost).sum().sum()
    )


def roll(folder, window, step, gap):
    began = time.perf_counter()
    network = pypsa.Network(folder)
    network.optimize.optimize_with_rolling_horizon(
        horizon=int(window),
        overlap=int(window) - int(step),
        solver_options={"mip_rel_gap": float(gap), "threads": 1, "output_flag": False},
    )
    seconds = time.perf_counter() - began
    print(json.dumps({"version": pypsa.__version__, "seconds": seconds, "cost": cost_of(network)}))


if __name__ == "__main__":
    {"export": export, "roll": roll}[sys.argv[1]](*sys.argv[2:])
