"""Finds Node.js."""

import functools
import os
import re
import shutil
import subprocess

from .errors import NodeNotFoundError

OLDEST_NODE = 20
ADVICE = (
    f"switchcurve needs Node.js {OLDEST_NODE} or later. Install it from https://nodejs.org or with "
    "`conda install -c conda-forge nodejs`, or set SWITCHCURVE_NODE to its path."
)


def find_node() -> str:
    """The path of a Node.js that is new enough."""
    name = os.environ.get("SWITCHCURVE_NODE")
    path = shutil.which(name or "node")
    if path is None:
        lack = f"SWITCHCURVE_NODE is {name}, which is not a program" if name else None
        raise NodeNotFoundError(f"{lack or 'There is no `node` on the PATH'}. {ADVICE}")
    _check_version(path)
    return path


@functools.cache
def _check_version(path: str) -> None:
    answer = subprocess.run([path, "--version"], capture_output=True, text=True, check=False)
    major = re.match(r"v(\d+)\.", answer.stdout)
    if major is None or int(major[1]) < OLDEST_NODE:
        found = f"version {answer.stdout.strip()}" if major else "not Node.js"
        raise NodeNotFoundError(f"{path} is {found}. {ADVICE}")
