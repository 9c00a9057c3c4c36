#!/usr/bin/env bash
# Lints and type-checks the Python package, and tests its wheel against PyPSA. Build the repository first.
# It makes its own environment, unless PYTHON names an interpreter that has all of NEEDED.
set -euo pipefail
cd "$(dirname "$0")"

NEEDED=('pypsa>=1' highspy pytest ruff mypy pandas-stubs pip 'setuptools>=70.1')
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

if [ -z "${PYTHON:-}" ]; then
  PYTHON=$scratch/env/bin/python
  if command -v micromamba >/dev/null; then
    micromamba create --quiet --yes --no-pyc --prefix "$scratch/env" --channel conda-forge "${NEEDED[@]}"
  else
    python3 -m venv "$scratch/env"
    "$PYTHON" -m pip install --quiet "${NEEDED[@]}"
  fi
fi

"$PYTHON" -m ruff check --config pyproject.toml . ../../benchmarks
"$PYTHON" -m ruff format --check --config pyproject.toml . ../../benchmarks
"$PYTHON" -m mypy

# The tests import the installed wheel, and never the sources beside them.
"$PYTHON" -m pip wheel --quiet --no-build-isolation --no-deps --no-index --wheel-dir "$scratch" .
"$PYTHON" -m pip install --quiet --no-deps --no-index --target "$scratch/site" "$scratch"/*.whl
tests=$PWD/tests
cd "$scratch"
PYTHONPATH=$scratch/site MPLBACKEND=agg "$PYTHON" -m pytest --quiet "$tests" "$@"
