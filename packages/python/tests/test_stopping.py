import os
import signal
import subprocess
import sys

import pytest

import switchcurve

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="it sends POSIX signals")

#: A proof of the optimum of a hundred units, many of them alike, takes far longer than this test.
ENDLESS = {"gap": 0, "time_limit": 600}


@pytest.fixture
def started(monkeypatch):
    """Every process that the test starts."""
    processes = []

    class Recorded(subprocess.Popen):
        def __init__(self, *args, **kwargs):
            super().__init__(*args, **kwargs)
            processes.append(self)

    monkeypatch.setattr(subprocess, "Popen", Recorded)
    return processes


def assert_ended(processes):
    assert processes
    for process in processes:
        with pytest.raises(ProcessLookupError):
            os.kill(process.pid, 0)


def test_ctrl_c_returns_the_best_schedule_and_leaves_no_process(example, started):
    pressed = []

    def press_once(progress):
        if progress.cost is not None and not pressed:
            pressed.append(progress)
            signal.raise_signal(signal.SIGINT)

    result = switchcurve.solve(example("kazarlis-100"), progress=press_once, **ENDLESS)
    assert result.status == "stopped"
    assert result.cost <= pressed[0].cost * (1 + 1e-6)
    assert result.on.shape == (24, 100)
    assert_ended(started)


@pytest.mark.parametrize("error", [KeyboardInterrupt, ZeroDivisionError])
def test_a_second_ctrl_c_or_an_error_quits_at_once(example, started, error):
    def keep_raising(progress):
        raise error

    with pytest.raises(error):
        switchcurve.solve(example("kazarlis-100"), progress=keep_raising, **ENDLESS)
    assert_ended(started)


def test_a_long_solve_shows_its_progress_and_then_clears_it(example, capsys):
    switchcurve.solve(example("kazarlis-100"), gap=0, time_limit=3)
    *shown, cleared, _ = capsys.readouterr().err.split("\r")
    assert " s  cost " in shown[-1]
    assert cleared.isspace()
