"""Hands a PyPSA network to the command's reader, and undoes that reading for the result.

The reader, in `packages/formats/src/pypsa`, decides what each component becomes and is called.
"""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from .errors import InputError
from .results import Result

if TYPE_CHECKING:
    from pypsa import Network

#: Each component that has a schedule, with the attribute that gives its size.
NOMINAL = {
    "Generator": "p_nom",
    "StorageUnit": "p_nom",
    "Store": "e_nom",
    "Link": "p_nom",
    "Line": "s_nom",
    "Transformer": "s_nom",
}
#: The minutes that a period can last.
SHORTEST_PERIOD, LONGEST_PERIOD = 5, 1440

Series = dict[str, pd.DataFrame]


def export(network: "Network", folder: Path) -> dict[str, object]:
    """Writes the network to a folder, and returns the flags that `write_back` relies on."""
    if not hasattr(network, "export_to_csv_folder"):
        raise InputError(f"expected a PyPSA network, but got a {type(network).__name__}")
    if not hasattr(network, "c"):
        raise InputError("optimize needs PyPSA 1.0 or later")
    # PyPSA's own catalogue turns each standard type into an impedance.
    network.calculate_dependent_values()
    with _quiet(logging.getLogger("pypsa")):
        network.export_to_csv_folder(folder)
    for component in (network.c.lines, network.c.transformers):
        if component.static["type"].any():
            path = folder / f"{component.list_name}.csv"
            table = pd.read_csv(path, dtype=str, keep_default_na=False)
            table.drop(columns="type").to_csv(path, index=False)
    return {"flows": len(network.c.buses.static) > 1}


@contextmanager
def _quiet(logger: logging.Logger) -> Iterator[None]:
    level = logger.level
    logger.setLevel(max(level, logging.ERROR))
    try:
        yield
    finally:
        logger.setLevel(level)


def write_back(network: "Network", result: Result) -> None:
    """Replaces the outputs of any earlier solve, so that none is left stale."""
    found = {
        "Generator": _generators(network, result),
        "StorageUnit": _storage_units(network, result),
        "Store": _stores(network, result),
        "Link": _links(network, result),
        "Line": _branches(network, result, "Line"),
        "Transformer": _branches(network, result, "Transformer"),
        "Load": {"p": network.get_switchable_as_dense("Load", "p_set")},
    }
    found["Bus"] = {"p": _injections(network, found), "marginal_price": _prices(network, result)}
    for name, series in found.items():
        component = network.c[name]
        outputs = component.defaults.index[component.defaults["status"] == "Output"]
        for attribute in {*series, *outputs.intersection(list(component.dynamic))}:
            frame = series.get(attribute, pd.DataFrame(index=network.snapshots, dtype=float))
            component.dynamic[attribute] = (frame + 0.0).rename_axis(columns="name")
    for name, nominal in NOMINAL.items():
        static = network.c[name].static
        given = ~static[f"{nominal}_extendable"]
        static.loc[given, f"{nominal}_opt"] = static.loc[given, nominal]

    constraints = network.c.global_constraints.static
    prices = {each["name"]: each["price"] for each in result.data.get("emissions", [])}
    constraints["mu"] = [0.0 - _first(prices.get(name, float("nan"))) for name in constraints.index]
    # PyPSA has no public way to set these.
    network._objective, network._objective_constant = result.cost, 0.0


def _first(series: Any) -> float:
    return float(series[0] if isinstance(series, list) else series)


def _columns(
    table: pd.DataFrame, names: "pd.Index[str]", read_as: list[str] | None = None
) -> pd.DataFrame:
    """A column for each name. What the result leaves out, such as an inactive component, is 0."""
    picked = table.reindex(columns=names if read_as is None else read_as, fill_value=0.0)
    return picked.set_axis(names, axis="columns")


def _names_apart(network: "Network", component: str, rival: str, prefix: str) -> list[str]:
    """Two kinds of component that share a list are told apart where their names clash."""
    others = network.c[rival].static
    taken = set(others.index[others["active"]])
    return [
        f"{prefix} {name}" if name in taken else name for name in network.c[component].static.index
    ]


def _generators(network: "Network", result: Result) -> Series:
    static = network.c.generators.static
    made = _columns(result.output, static.index)
    made += _columns(result.table("renewables", "output"), static.index)
    power = made / static["sign"].replace(0, 1)
    committed = static[static["committable"]]
    if committed.empty:
        return {"p": power}
    status = _columns(result.on, committed.index).astype(float)
    before = status.shift()
    before.iloc[0] = ((committed["up_time_before"] > 0) & committed["active"]).astype(float)
    return {
        "p": power,
        "status": status,
        "start_up": (status - before).clip(lower=0),
        "shut_down": (before - status).clip(lower=0),
    }


def _storage_units(network: "Network", result: Result) -> Series:
    static = network.c.storage_units.static
    charge, discharge, level, spill = (
        _columns(result.table("storage", series), static.index) * static["active"]
        for series in ("charge", "discharge", "level", "spill")
    )
    # What it draws and stores none of is read as a flexible load.
    charge += _columns(result.table("flexibleLoads", "served"), static.index)
    return {
        "p": discharge - charge,
        "p_store": charge,
        "p_dispatch": discharge,
        "state_of_charge": level * _weights(network, "stores").iloc[0],
        "spill": spill,
    }


def _stores(network: "Network", result: Result) -> Series:
    static = network.c.stores.static
    names = _names_apart(network, "Store", "StorageUnit", "store")
    charge, discharge, level = (
        _columns(result.table("storage", series), static.index, names)
        for series in ("charge", "discharge", "level")
    )
    # A level that may fall under 0 is counted from its lowest.
    size = static["e_nom_opt"].where(static["e_nom_extendable"], static["e_nom"])
    least = (network.get_switchable_as_dense("Store", "e_min_pu") * size).min().fillna(0)
    initial = static["e_initial"].where(~static["e_cyclic"], 0)
    floor = pd.concat([least, initial], axis="columns").min(axis="columns").clip(upper=0)
    energy = level * _weights(network, "stores").iloc[0] + floor
    return {"p": discharge - charge, "e": energy * static["active"]}


def _links(network: "Network", result: Result) -> Series:
    static = network.c.links.static
    flows = result.table("links", "flow")
    flow = (
        _columns(flows, static.index)
        - _columns(result.table("links", "reverseFlow"), static.index)
        - _columns(flows, static.index, [f"{name} (reverse)" for name in static.index])
    )
    series = {"p0": flow}
    for port in ["1", *network.c.links.additional_ports]:
        efficiency = "efficiency" if port == "1" else f"efficiency{port}"
        connected = static.index[static[f"bus{port}"] != ""]
        taken = -flow * network.get_switchable_as_dense("Link", efficiency)
        series[f"p{port}"] = taken[connected].reindex(columns=static.index, fill_value=0.0)
    return series


def _branches(network: "Network", result: Result, component: str) -> Series:
    static = network.c[component].static
    names = None if component == "Line" else _names_apart(network, component, "Line", "transformer")
    flow = _columns(result.table("lines", "flow"), static.index, names) * static["active"]
    return {"p0": flow, "p1": -flow}


def _injections(network: "Network", found: dict[str, Series]) -> pd.DataFrame:
    """What each bus gives to its lines and transformers."""
    buses = network.c.buses.static.index
    total = pd.DataFrame(0.0, index=network.snapshots, columns=buses)
    for component in ("Line", "Transformer"):
        for end in "01":
            ends = network.c[component].static[f"bus{end}"]
            total += _columns(found[component][f"p{end}"].T.groupby(ends).sum().T, buses)
    return total


def _prices(network: "Network", result: Result) -> pd.DataFrame:
    buses = network.c.buses.static.index
    read_as = None if "buses" in result.data["prices"] else ["system"] * len(buses)
    return _columns(result.prices, buses, read_as).div(_weights(network, "objective"), axis="index")


def _weights(network: "Network", weighting: str) -> "pd.Series[float]":
    """How many of the reader's periods each snapshot stands for."""
    weightings: pd.DataFrame = network.snapshot_weightings
    lengths = [
        hours.iloc[0]
        for hours in (weightings["objective"], weightings["stores"])
        if hours.nunique() == 1
        and SHORTEST_PERIOD <= round(60 * hours.iloc[0], 3) <= LONGEST_PERIOD
    ]
    return weightings[weighting] / float(lengths[0] if lengths else 1)
