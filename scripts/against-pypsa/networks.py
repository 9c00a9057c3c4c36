"""Writes seeded random networks, and the cost that PyPSA finds for each, into a folder.

usage: python networks.py FOLDER COUNT SEED

They keep clear of the differences that docs/other-tools.md lists.
"""

import logging
import random
import sys
import warnings
from pathlib import Path

import pandas as pd
import pypsa

EMISSIONS = {"coal": 0.34, "gas": 0.2, "wind": 0.0}
SOLVER_OPTIONS = {"mip_rel_gap": 0.0, "threads": 1, "output_flag": False}


class Draft:
    """A network, and the dice that make it."""

    def __init__(self, seed: int) -> None:
        self.dice = random.Random(seed)
        self.n = pypsa.Network()
        self.buses: list[str] = []

    def chance(self, share: float) -> bool:
        return self.dice.random() < share

    def number(self, low: float, high: float) -> float:
        return round(self.dice.uniform(low, high), 2)

    def series(self, low: float, high: float) -> pd.Series:
        return pd.Series([self.number(low, high) for _ in self.n.snapshots], self.n.snapshots)

    def either(self, low: float, high: float) -> float | pd.Series:
        return self.series(low, high) if self.chance(0.3) else self.number(low, high)

    def maybe(self, share: float, **attributes: object) -> dict[str, object]:
        return attributes if self.chance(share) else {}

    def bus(self) -> str:
        return self.dice.choice(self.buses)


def add_snapshots(d: Draft) -> None:
    hours = d.dice.choice([0.25, 0.5, 1, 1, 2, 3])
    step = pd.Timedelta(hours=hours)
    d.n.set_snapshots(pd.date_range("2030-01-01", periods=d.dice.randint(3, 7), freq=step))
    d.n.snapshot_weightings.loc[:, :] = float(hours)
    if d.chance(0.2):
        d.n.snapshot_weightings["objective"] = d.either(0.5, 40)
    if d.chance(0.15):
        d.n.snapshot_weightings["generators"] = d.number(0.5, 4)
    if d.chance(0.15):
        d.n.snapshot_weightings["stores"] = d.number(0.5, 4)


def add_grid(d: Draft, carrier: str, size: int) -> list[str]:
    """Adds a ring of buses, each with a load and a dear way to meet or to shed any amount."""
    buses = [f"{carrier} {index}" for index in range(size)]
    d.buses += buses
    for bus in buses:
        d.n.add("Bus", bus, carrier=carrier, v_nom=380, x=d.number(0, 9), y=d.number(40, 50))
        d.n.add("Load", bus, bus=bus, p_set=d.series(10, 70))
        d.n.add("Generator", f"backup {bus}", bus=bus, p_nom=900, marginal_cost=300)
        sink = {"p_min_pu": -1, "p_max_pu": 0, "marginal_cost": -d.number(0, 60)}
        d.n.add("Generator", f"sink {bus}", bus=bus, p_nom=900, **sink)
    for index in range(size if size > 2 else size - 1):
        branch = {"bus0": buses[index], "bus1": buses[(index + 1) % size], "s_nom": d.number(15, 70)}
        if carrier == "AC" and d.chance(0.2):
            d.n.add("Transformer", f"T{index}", x=d.number(0.01, 0.05), tap_ratio=1.05, **branch)
        else:
            x = 0 if index == 0 and d.chance(0.2) else d.number(5, 40)
            rest = d.maybe(0.3, s_max_pu=d.either(0.6, 1))
            d.n.add("Line", f"{carrier} line {index}", x=x, r=d.number(1, 9), **branch, **rest)
    return buses


def add_generators(d: Draft) -> None:
    for index in range(d.dice.randint(2, 4)):
        least = d.number(0.2, 0.5)
        attributes = d.maybe(0.4, ramp_limit_up=d.number(0.2, 0.6), ramp_limit_down=0.4)
        if d.chance(0.7):
            was_on = d.chance(0.5)
            if attributes:
                attributes |= {"ramp_limit_start_up": least + 0.1, "ramp_limit_shut_down": least + 0.2}
            attributes |= {
                "committable": True,
                "p_min_pu": least,
                "start_up_cost": d.number(0, 500),
                "shut_down_cost": d.number(0, 80),
                "stand_by_cost": d.either(0, 90),
                "min_up_time": d.dice.randint(0, 3),
                "min_down_time": d.dice.randint(0, 3),
                "up_time_before": d.dice.randint(1, 3) if was_on else 0,
                "down_time_before": 0 if was_on else d.dice.randint(1, 3),
            }
        else:
            attributes |= d.maybe(0.3, up_time_before=0) | d.maybe(0.3, e_sum_max=d.number(40, 300))
            if "ramp_limit_up" not in attributes:
                attributes |= {"p_max_pu": d.either(0.5, 1)}
        d.n.add(
            "Generator",
            f"unit {index}",
            bus=d.bus(),
            carrier=d.dice.choice(["coal", "gas"]),
            efficiency=d.number(0.3, 0.6),
            p_nom=d.number(40, 120),
            marginal_cost=d.either(10, 70),
            **attributes,
        )
    d.n.add("Generator", "wind", bus=d.bus(), carrier="wind", p_nom=90, p_max_pu=d.series(0, 1))


def add_storage(d: Draft) -> None:
    for name in ["pumped", "reservoir"]:
        if d.chance(0.5):
            continue
        attributes = d.maybe(0.4, cyclic_state_of_charge=True) or {"state_of_charge_initial": 15}
        attributes |= d.maybe(0.4, standing_loss=d.either(0, 0.05))
        attributes |= {"efficiency_store": d.either(0.7, 1)}
        if name == "reservoir":
            attributes |= {"inflow": d.either(0, 50), "spill_cost": d.number(0, 5)}
            attributes |= d.dice.choice([{"p_min_pu": 0}, {"efficiency_store": 0}, {}])
        d.n.add(
            "StorageUnit",
            name,
            bus=d.bus(),
            p_nom=d.number(15, 50),
            max_hours=d.dice.randint(1, 5),
            efficiency_dispatch=d.either(0.8, 1),
            marginal_cost=d.either(0, 6),
            **attributes,
        )
    if d.chance(0.6):
        attributes = d.maybe(0.4, e_cyclic=True) or {"e_initial": 30}
        attributes |= d.dice.choice([{"standing_loss": 0.03}, {"e_min_pu": -0.5}, {}])
        attributes |= d.maybe(0.4, marginal_cost=d.either(0, 20))
        attributes |= d.maybe(0.3, e_max_pu=d.series(0.5, 1))
        d.n.add("Store", "tank", bus=d.bus(), carrier="fuel", e_nom=d.number(60, 160), **attributes)


def add_links(d: Draft, ends: list[list[str]]) -> None:
    for index, (bus0, bus1) in enumerate(ends):
        attributes = d.maybe(0.6, p_min_pu=d.either(-1, 0.2))
        attributes |= d.maybe(0.6, efficiency=d.either(0.6, 1.1)) or d.maybe(0.1, efficiency=-0.4)
        attributes |= d.maybe(0.4, marginal_cost=d.either(0, 5))
        attributes |= d.maybe(0.3, p_max_pu=d.either(0.3, 1))
        others = [bus for bus in d.buses if bus not in (bus0, bus1)]
        if others and d.chance(0.3):
            attributes |= {"bus2": d.dice.choice(others), "efficiency2": d.either(-0.3, 0.5)}
        attributes |= {"p_nom": d.number(10, 50)}
        attributes = d.maybe(0.1, p_nom=float("inf"), p_min_pu=-1) or attributes
        d.n.add("Link", f"link {index}", bus0=bus0, bus1=bus1, **attributes)


def add_constraints(d: Draft) -> None:
    hours = d.n.snapshot_weightings.generators.sum()
    if d.chance(0.5):
        d.n.add("GlobalConstraint", "cap", sense="<=", constant=round(hours * d.number(5, 70), 2))
    for carrier, most in [("gas", 40 * hours), ("wind", 25 * hours), ("fuel", 25)]:
        if d.chance(0.15):
            d.n.add(
                "GlobalConstraint",
                f"{carrier} limit",
                type="operational_limit",
                carrier_attribute=carrier,
                sense=d.dice.choice(["<=", ">=", "=="]),
                constant=d.number(0, most),
            )


def random_network(seed: int) -> pypsa.Network:
    d = Draft(seed)
    add_snapshots(d)
    for carrier, tonnes in EMISSIONS.items():
        d.n.add("Carrier", carrier, co2_emissions=tonnes)
    main = add_grid(d, "AC", d.dice.randint(1, 4))
    ends = [d.dice.sample(main, 2)] if len(main) > 1 and d.chance(0.5) else []
    if d.chance(0.7):
        other = add_grid(d, "DC", d.dice.choice([1, 1, 3]))
        ends += [[d.dice.choice(main), d.dice.choice(other)] for _ in range(d.dice.randint(1, 2))]
    add_generators(d)
    add_storage(d)
    add_links(d, ends)
    add_constraints(d)
    return d.n


def main(folder: Path, count: int, first_seed: int) -> None:
    logging.disable(logging.WARNING)
    warnings.simplefilter("ignore")
    with (folder / "expected.csv").open("w", buffering=1) as expected:
        for seed in range(first_seed, first_seed + count):
            n = random_network(seed)
            suffix, export = [
                ("", n.export_to_csv_folder),
                (".nc", n.export_to_netcdf),
                (".xlsx", n.export_to_excel),
            ][seed % 3]
            export(folder / f"{seed}{suffix}")
            # As n.optimize(), less the voltage angles, which it cannot find where x is 0.
            model = n.optimize.create_model()
            _, status = model.solve("highs", io_api="direct", **SOLVER_OPTIONS)
            cost = model.objective.value if status == "optimal" else ""
            expected.write(f"{seed}{suffix},{status},{cost}\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3]))
