"""What a solve and an explanation return."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

import pandas as pd

from .errors import NoScheduleError

Status = Literal["optimal", "within-gap", "stopped", "infeasible", "unknown"]


class Result:
    """A verified schedule with a proved bound, or the reason that there is none.

    Each DataFrame has a row for each period, under the case's own times, and raises
    `NoScheduleError` where the status is `infeasible` or `unknown`.
    """

    def __init__(self, data: Mapping[str, Any], index: "pd.Index[Any] | None" = None):
        #: The whole result, as the command's `--json` prints it.
        self.data = data
        self.status: Status = data["status"]
        self.cost: float | None = data.get("cost")
        #: No schedule costs less. `None` where nothing is proved.
        self.lower_bound: float | None = data.get("lowerBound")
        #: `(cost - lower_bound) / abs(cost)`.
        self.gap: float | None = data.get("gap")
        #: The solve alone, without reading or writing.
        self.seconds: float = data["seconds"]
        #: Why an infeasible case has no schedule.
        self.causes: list[str] = [cause["message"] for cause in data.get("causes", [])]
        self.warnings: list[str] = list(data.get("warnings", []))
        self._index = index

    @property
    def has_schedule(self) -> bool:
        return self.status not in ("infeasible", "unknown")

    @cached_property
    def on(self) -> pd.DataFrame:
        """1 or 0, with a column for each unit."""
        return self.table("units", "on").astype(int)

    @cached_property
    def output(self) -> pd.DataFrame:
        """MW, with a column for each unit."""
        return self.table("units", "output")

    @cached_property
    def prices(self) -> pd.DataFrame:
        """The cost of one more MWh, with a column for each bus or area, or else `system`."""
        prices = self._schedule["prices"]
        places = prices.get("buses") or prices.get("areas") or [{"name": "system", **prices}]
        return self._frame(places, "energy")

    def table(self, entries: str, series: str) -> pd.DataFrame:
        """Any series of any list in the result, such as `table("storage", "level")`."""
        listed = self._schedule.get(entries, [])
        return self._frame([entry for entry in listed if series in entry], series)

    @cached_property
    def times(self) -> "pd.Index[Any]":
        """The label of each period: the case's own, or else its number from 1."""
        periods = len(self._schedule["prices"]["energy"])
        if self._index is not None and len(self._index) == periods:
            return self._index
        times = self.data.get("times")
        if times is None:
            return pd.RangeIndex(1, periods + 1, name="period")
        if not isinstance(times[0], str) or times[0][4:5] != "-":
            labels: pd.Index[Any] = pd.Index(times, name="time")
            return labels
        # pandas has no index for several offsets, as where the clocks change, but UTC.
        offsets = {pd.Timestamp(time).utcoffset() for time in times}
        dates = pd.to_datetime(times, format="ISO8601", utc=len(offsets) > 1)
        return pd.DatetimeIndex(dates, name="time")

    @property
    def _schedule(self) -> Mapping[str, Any]:
        if self.has_schedule:
            return self.data
        raise NoScheduleError(why_no_schedule(self))

    def _frame(self, entries: Sequence[Mapping[str, Any]], series: str) -> pd.DataFrame:
        rows = [entry[series] for entry in entries]
        names = [entry["name"] for entry in entries]
        return pd.DataFrame(rows, index=names, columns=self.times, dtype=float).T

    def __repr__(self) -> str:
        names = ("cost", "lower_bound", "gap") if self.has_schedule else ("causes",)
        fields = ", ".join(f"{name}={getattr(self, name)!r}" for name in ("status", *names))
        return f"Result({fields})"


def why_no_schedule(result: Result) -> str:
    if result.status == "infeasible":
        return f"the case is infeasible: {'; '.join(result.causes)}"
    return "the solve stopped before it found a schedule"


@dataclass(frozen=True)
class Reason:
    kind: str
    text: str


@dataclass(frozen=True)
class Explanation:
    """Why a unit is on or off in a period, and what the reverse would cost."""

    unit: str
    #: Counted from 1.
    period: int
    on: bool
    #: MW.
    output: float
    #: Strongest first.
    reasons: list[Reason]
    #: Of the schedule that is explained.
    cost: float
    #: `None` where the reverse is infeasible, or was not solved. `data["flipStatus"]` says which.
    cost_if_flipped: float | None
    #: The whole explanation, as the command's `--json` prints it.
    data: Mapping[str, Any] = field(repr=False)

    @classmethod
    def from_data(cls, data: Mapping[str, Any]) -> "Explanation":
        reasons = [Reason(each["kind"], each["text"]) for each in data["reasons"]]
        decision = {name: data[name] for name in ("unit", "period", "on", "output", "cost")}
        return cls(
            **decision, reasons=reasons, cost_if_flipped=data.get("costIfFlipped"), data=data
        )
