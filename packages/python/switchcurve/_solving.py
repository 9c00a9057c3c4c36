"""The functions that a user calls."""

import json
import warnings
from collections.abc import Mapping
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

from . import _command, _pypsa
from ._cases import Case, hand_over, is_table
from .errors import NoScheduleError, SwitchcurveWarning
from .progress import Listener
from .results import Explanation, Result, why_no_schedule

if TYPE_CHECKING:
    import pandas as pd
    import pypsa


def solve(
    case: "Case | None" = None, *, progress: bool | Listener = True, **options: Any
) -> Result:
    """Schedules a case, with a proved bound on how far from the best the schedule is.

    `case` is a path, a problem as a dict, or a dict of DataFrames named as our tables, which may
    also be given as keywords. The other keywords are the command's flags, such as `gap=0.001` and
    `time_limit=60`. `progress` may be a function, which is given each `Progress`.

    Ctrl-C ends the solve, and returns the best schedule so far.
    """
    return Result(*_ask("solve", case, options, progress))


def roll(
    case: "Case | None" = None,
    *,
    window: float,
    step: float,
    progress: bool | Listener = True,
    **options: Any,
) -> Result:
    """Schedules a long horizon `window` hours at a time, keeping the first `step` hours of each."""
    return Result(*_ask("roll", case, {**options, "window": window, "step": step}, progress))


def explain(
    case: "Case | None" = None,
    result: Result | None = None,
    *,
    unit: str,
    period: int | str | datetime,
    progress: bool | Listener = True,
    **options: Any,
) -> Explanation:
    """Says why a unit is on or off in a period, and what the reverse would cost.

    `period` is one of the case's times, or a number from 1. Without `result`, the case is solved
    first. `reverse=False` gives only the reasons, and saves a solve.
    """
    label = period.isoformat() if isinstance(period, datetime) else period
    asked = {**options, "unit": unit, "period": label, "result": result}
    data, _ = _ask("explain", case, asked, progress)
    if "reasons" not in data:
        raise NoScheduleError(why_no_schedule(Result(data)))
    return Explanation.from_data(data)


def optimize(
    network: "pypsa.Network", *, progress: bool | Listener = True, **options: Any
) -> Result:
    """Stands in for PyPSA's `network.optimize()`, for a fleet whose capacities are given.

    It writes dispatch, status, storage, flows and prices where PyPSA puts them, and returns the
    result. Where there is no schedule, it warns and leaves the network as it was.
    """
    with TemporaryDirectory(prefix="switchcurve-") as folder:
        flags = _pypsa.export(network, Path(folder))
        data, _ = _ask("solve", folder, {**flags, **options}, progress)
    result = Result(data, network.snapshots)
    if result.has_schedule:
        _pypsa.write_back(network, result)
    else:
        warnings.warn(why_no_schedule(result), SwitchcurveWarning, stacklevel=2)
    return result


def _ask(
    command: str, case: "Case | None", keywords: Mapping[str, Any], progress: bool | Listener
) -> "tuple[dict[str, Any], pd.Index[Any] | None]":
    """The command's answer, and the user's own index of periods."""
    tables = {name: value for name, value in keywords.items() if is_table(value)}
    options = {name: value for name, value in keywords.items() if name not in tables}
    with TemporaryDirectory(prefix="switchcurve-") as folder:
        given = hand_over(case, tables, Path(folder, "case"))
        for name, value in options.items():
            if isinstance(value, Result):
                options[name] = saved = Path(folder, f"{name}.json")
                saved.write_text(json.dumps(value.data))
        flags = _command.flags_of({**given.options, **options})
        data, said = _command.run([command, given.path, *flags], given.stdin, progress)
    for warning in said:
        warnings.warn(warning, SwitchcurveWarning, stacklevel=3)
    return data, given.index
