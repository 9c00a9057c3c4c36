"""How a solve is getting on."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

#: A solve that ends sooner than this shows nothing.
QUIET_SECONDS = 2


@dataclass(frozen=True)
class Progress:
    """The best cost and bound so far. A roll gives the periods that it has solved."""

    seconds: float
    cost: float | None = None
    lower_bound: float | None = None
    gap: float | None = None
    periods_solved: int | None = None
    periods: int | None = None

    def __str__(self) -> str:
        if self.periods:
            return f"{self.seconds:.0f} s  {self.periods_solved or 0} of {self.periods} periods"
        cost, bound, gap = (
            "…" if value is None else format(value, form)
            for value, form in [(self.cost, ",.2f"), (self.lower_bound, ",.2f"), (self.gap, ".3%")]
        )
        return f"{self.seconds:.0f} s  cost {cost}  bound {bound}  gap {gap}"


Listener = Callable[[Progress], object]


@contextmanager
def listener_for(progress: bool | Listener) -> Iterator[Listener]:
    """The user's own listener, one that does nothing, or one that redraws a line."""
    width = 0

    def show(latest: Progress) -> None:
        nonlocal width
        if progress and latest.seconds >= QUIET_SECONDS:
            line = str(latest).ljust(width)
            width = len(line)
            print(f"\r{line}", end="", file=sys.stderr, flush=True)

    try:
        yield progress if callable(progress) else show
    finally:
        if width:
            print(f"\r{' ' * width}\r", end="", file=sys.stderr, flush=True)
