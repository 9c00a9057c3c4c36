"""Runs the bundled command, and turns what it says into values, warnings and exceptions."""

import json
import os
import queue
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import IO, Any

from ._node import find_node
from .errors import InputError, SwitchcurveError
from .progress import Listener, Progress, listener_for

COMMAND = Path(__file__).parent / "_bundle" / "bin.js"
BAD_INPUT = 2
#: The exit statuses that come with a result: a schedule, infeasible, and stopped with none.
ANSWERED = (0, 3, 4)
SECONDS_BETWEEN_UPDATES = 0.5


def flags_of(options: Mapping[str, object]) -> list[str]:
    """`time_limit=5` is `--time-limit=5`, `from_` is `--from`, and `branching=False` is negated."""
    flags = []
    for name, value in options.items():
        flag = name.rstrip("_").replace("_", "-")
        if name in ("branching", "reverse"):
            flags += [f"--no-{flag}"] if value is False else []
        elif isinstance(value, bool) or value is None:
            flags += [f"--{flag}"] if value else []
        else:
            values = [str(each) for each in (value if isinstance(value, list | tuple) else [value])]
            flags += [
                f"--{flag}={each}" for each in (values if name == "out" else [",".join(values)])
            ]
    return flags


def run(
    arguments: Sequence[str], stdin: bytes, progress: bool | Listener
) -> tuple[dict[str, Any], list[str]]:
    """The command's JSON and its warnings. No process outlives the call."""
    if not COMMAND.exists():
        raise SwitchcurveError(f"{COMMAND} is missing. Build the repository, and install again.")
    command = [find_node(), str(COMMAND), *arguments, "--json", "--progress"]
    pipe = subprocess.PIPE
    with (
        listener_for(progress) as listener,
        subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe) as process,
    ):
        try:
            conversation = _Conversation(process, stdin, listener)
            interrupted = conversation.wait()
        finally:
            process.kill()

    if process.returncode in ANSWERED and conversation.stdout:
        return json.loads(conversation.stdout), conversation.warnings
    if interrupted:
        raise KeyboardInterrupt
    message = "\n".join(conversation.errors) or f"Node.js ended with status {process.returncode}"
    raise (InputError if process.returncode == BAD_INPUT else SwitchcurveError)(message)


class _Conversation:
    """A thread serves each pipe, so that none can block another and Ctrl-C loses no output."""

    def __init__(self, process: "subprocess.Popen[bytes]", stdin: bytes, listener: Listener):
        self.stdout = b""
        self.warnings: list[str] = []
        self.errors: list[str] = []
        self._process = process
        self._listener = listener
        self._began = time.monotonic()
        self._latest = Progress(seconds=0)
        self._lines: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        self._threads = [
            threading.Thread(target=self._write, args=(process.stdin, stdin), daemon=True),
            threading.Thread(target=self._read_answer, args=(process.stdout,), daemon=True),
            threading.Thread(target=self._read_lines, args=(process.stderr,), daemon=True),
        ]
        self._has_ended = False
        for thread in self._threads:
            thread.start()

    def wait(self) -> bool:
        """Whether Ctrl-C asked for the best schedule so far. A second Ctrl-C is raised."""
        try:
            self._listen()
            return False
        except KeyboardInterrupt:
            # On Windows, the console has already passed the key on.
            if os.name == "posix":
                self._process.send_signal(signal.SIGINT)
            self._listen()
            return True

    def _listen(self) -> None:
        while not (self._has_ended and self._lines.empty()):
            with suppress(queue.Empty):
                self._take(
                    self._lines.get(timeout=SECONDS_BETWEEN_UPDATES).decode(errors="replace")
                )
            self._listener(replace(self._latest, seconds=time.monotonic() - self._began))
        for thread in self._threads:
            thread.join()
        self._process.wait()

    def _take(self, line: str) -> None:
        kind, _, text = line.rstrip().partition(": ")
        if kind == "warning":
            self.warnings.append(text)
        elif kind == "error":
            self.errors.append(text)
        elif kind == "progress" and text.startswith('{"seconds"'):
            said = json.loads(text)
            names = ("seconds", "cost", "lowerBound", "gap", "periodsSolved", "periods")
            self._latest = Progress(*(said.get(name) for name in names))
        elif line.startswith("(Did you mean") and self.errors:
            self.errors[-1] += f" {line.rstrip()}"
        else:
            sys.stderr.write(line)

    @staticmethod
    def _write(pipe: IO[bytes], content: bytes) -> None:
        # A command that refuses its options ends before it reads.
        with suppress(OSError), pipe:
            pipe.write(content)

    def _read_answer(self, pipe: IO[bytes]) -> None:
        self.stdout = pipe.read()

    def _read_lines(self, pipe: IO[bytes]) -> None:
        with suppress(ValueError):
            for line in pipe:
                self._lines.put(line)
        self._has_ended = True
        self._lines.put(b"")
