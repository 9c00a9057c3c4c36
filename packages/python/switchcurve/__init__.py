"""Unit commitment with a verified schedule, a proved bound and the reason for each decision.

The solver is the `switchcurve` command, which this package holds and runs on Node.js.
"""

from ._solving import explain, optimize, roll, solve
from .errors import (
    InputError,
    NodeNotFoundError,
    NoScheduleError,
    SwitchcurveError,
    SwitchcurveWarning,
)
from .progress import Progress
from .results import Explanation, Reason, Result

__all__ = [
    "Explanation",
    "InputError",
    "NoScheduleError",
    "NodeNotFoundError",
    "Progress",
    "Reason",
    "Result",
    "SwitchcurveError",
    "SwitchcurveWarning",
    "explain",
    "optimize",
    "roll",
    "solve",
]
