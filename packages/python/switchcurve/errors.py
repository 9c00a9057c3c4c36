"""What can go wrong. Each message is the command's own."""


class SwitchcurveError(Exception):
    """Something failed in switchcurve, or in a plug-in."""


class InputError(SwitchcurveError, ValueError):
    """The case or an option is wrong. The message names the place and the cause."""


class NodeNotFoundError(SwitchcurveError):
    """The solver runs on Node.js, which is missing or too old."""


class NoScheduleError(SwitchcurveError):
    """A schedule was asked of a result that has none."""


class SwitchcurveWarning(UserWarning):
    """Something about the case or the result that its user should know."""
