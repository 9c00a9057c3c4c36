"""Hands a case to the command: by its path, on standard input, or as a folder of tables."""

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any, TypeAlias

import pandas as pd

from .errors import InputError

Table: TypeAlias = "pd.DataFrame | pd.Series[Any]"
#: A file or folder, a problem as in our JSON, or DataFrames by the names of our tables.
Case: TypeAlias = "str | os.PathLike[str] | Mapping[str, Any]"

#: What the first column of a table is called, where it is not `name`.
KEY_COLUMNS = {"demand": "hour", "profiles": "hour", "settings": "setting"}


@dataclass(frozen=True)
class Handover:
    """How the command is to find a case."""

    path: str
    stdin: bytes = b""
    options: Mapping[str, object] = field(default_factory=dict)
    #: The user's own labels for the periods, where a table's index has them.
    index: "pd.Index[Any] | None" = None


def is_table(value: object) -> bool:
    return isinstance(value, pd.DataFrame | pd.Series)


def hand_over(case: "Case | None", tables: Mapping[str, Table], folder: Path) -> Handover:
    """Whatever has to be written goes in `folder`."""
    if isinstance(case, str | os.PathLike):
        if set(tables) - {"demand"}:
            raise InputError("beside a path, only `demand` may be given as a DataFrame")
        index = _write_tables(tables, folder)
        options = {"demand": folder / "demand.csv"} if tables else {}
        return Handover(os.path.abspath(case), options=options, index=index)
    if case is not None and not isinstance(case, Mapping):
        advice = " For a PyPSA network, call optimize." if hasattr(case, "snapshots") else ""
        got = type(case).__name__
        raise InputError(
            f"expected a path, a dict or DataFrames by table, but got a {got}.{advice}"
        )
    given = {**(case or {}), **tables}
    if not given:
        raise InputError("there is no case: give a path, a dict or DataFrames by table")
    # A Series may also be one field of a problem, such as its demand.
    if not any(isinstance(value, pd.DataFrame) for value in given.values()):
        return Handover("-", stdin=_as_json(given))
    for name, value in given.items():
        if not is_table(value):
            raise InputError(f"the table {name} is a {type(value).__name__}, and not a DataFrame")
    return Handover(str(folder), options={"decimal": "point"}, index=_write_tables(given, folder))


def _write_tables(tables: Mapping[str, Table], folder: Path) -> "pd.Index[Any] | None":
    index = None
    folder.mkdir()
    for name, table in tables.items():
        if not str(name).replace("_", "").replace(" ", "").isalnum():
            raise InputError(f"{name!r} is not the name of a table")
        column = "value" if name == "settings" else name
        frame = table.to_frame(column) if isinstance(table, pd.Series) else table
        label = _index_label(name, frame)
        frame.to_csv(folder / f"{name}.csv", index=label is not None, index_label=label)
        if name == "demand" and label is not None:
            index = frame.index
    return index


def _index_label(name: str, frame: pd.DataFrame) -> str | list[str] | None:
    """The heading of a table's index, or `None` where the index only numbers the rows."""
    index, key = frame.index, KEY_COLUMNS.get(name, "name")
    if isinstance(index, pd.MultiIndex):
        return [str(level) for level in index.names]
    if isinstance(index, pd.DatetimeIndex | pd.PeriodIndex):
        return None if key in frame.columns else "hour"
    if index.name is not None:
        return None if index.name in frame.columns else str(index.name)
    return None if pd.api.types.is_integer_dtype(index) or key in frame.columns else key


def _as_json(problem: Mapping[str, Any]) -> bytes:
    def plain(value: Any) -> Any:
        if isinstance(value, date):
            return value.isoformat()
        if hasattr(value, "tolist"):
            return value.tolist()
        raise InputError(f"the case holds a {type(value).__name__}, which has no form in JSON")

    def finite(value: Any, place: str) -> Any:
        if isinstance(value, Mapping):
            return {key: finite(each, f"{place}.{key}") for key, each in value.items()}
        if isinstance(value, list | tuple | range):
            return [finite(each, f"{place}[{at}]") for at, each in enumerate(value)]
        if isinstance(value, float) and value - value != 0:
            raise InputError(f"{place.lstrip('.')}: expected a finite number, but got {value}")
        is_plain = value is None or isinstance(value, str | int | float)
        return value if is_plain else finite(plain(value), place)

    return json.dumps(finite(problem, "")).encode()
