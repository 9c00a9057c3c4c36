from pathlib import Path

import pandas as pd
import pytest

REPOSITORY = Path(__file__).parents[3]


@pytest.fixture
def example():
    return lambda name: REPOSITORY / "examples" / "cases" / name


@pytest.fixture
def tables():
    """Base costs 5 + 10 P up to 100 MW, and Peak 20 + 30 P up to 50 MW: 605 + 1,625 in all."""
    hours = pd.date_range("2026-07-15 06:00", periods=2, freq="h", tz="Europe/Berlin")
    units = pd.DataFrame(
        {"p_min": 0, "p_max": [100, 50], "no_load_cost": [5, 20], "linear_cost": [10, 30]},
        index=["Base", "Peak"],
    )
    return {"units": units, "demand": pd.DataFrame({"demand": [60, 120]}, index=hours)}
