"""The version is that of the bundled command, without which a wheel would be useless."""

import json
from pathlib import Path

from setuptools import setup

manifest = Path("switchcurve/_bundle/package.json")
if not manifest.exists():
    raise SystemExit("The solver is not built. Run `pnpm run setup` in the repository first.")
setup(version=json.loads(manifest.read_text())["version"], license="MIT")
