import re
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import switchcurve


def problem(demand):
    cost = {"kind": "quadratic", "noLoad": 0, "linear": 10, "quadratic": 0}
    return {
        "demand": demand,
        "units": [{"name": "A", "minOutput": 0, "maxOutput": 100, "cost": cost}],
    }


def test_a_path_gives_the_optimum_of_the_thesis_and_its_files(example, tmp_path):
    out = [tmp_path / "day.json", tmp_path / "day.csv"]
    result = switchcurve.solve(example("meriched-ten-units"), time_limit=120, out=out)
    assert (result.status, round(result.cost, 2)) == ("optimal", 59_269.71)
    assert result.lower_bound <= result.cost
    assert result.gap <= 1e-7
    assert result.on.shape == (24, 10)
    assert list(result.on.index) == list(range(1, 25))
    assert all(path.exists() for path in out)


def test_dataframes_come_back_under_their_own_times(tables):
    result = switchcurve.solve(tables)
    hours = tables["demand"].index
    assert result.cost == pytest.approx(2230)
    pd.testing.assert_frame_equal(result.on, pd.DataFrame({"Base": 1, "Peak": [0, 1]}, index=hours))
    expected = pd.DataFrame({"Base": [60.0, 100.0], "Peak": [0.0, 20.0]}, index=hours)
    pd.testing.assert_frame_equal(result.output, expected)
    pd.testing.assert_frame_equal(
        result.prices, pd.DataFrame({"system": [10.0, 30.0]}, index=hours)
    )


def test_tables_may_be_keywords_and_names_stay_text(tables):
    names = ["007", 'Süd, "1"']
    demand = pd.Series([60.125, 120], index=pd.Index([0, 1], name="hour"))
    result = switchcurve.solve(units=tables["units"].set_axis(names), demand=demand)
    assert list(result.output.columns) == names
    assert result.output.loc[0, "007"] == pytest.approx(60.125)


def test_a_dict_may_hold_arrays_and_timestamps():
    times = pd.date_range("2026-01-01", periods=2, freq="h")
    result = switchcurve.solve({**problem(np.array([10, 20])), "times": times})
    assert result.cost == pytest.approx(300)
    assert list(result.output.index) == list(times)


def test_a_network_has_a_price_at_each_bus(example):
    case = example("small-network")
    result = switchcurve.solve(case)
    assert list(result.prices.columns) == list(
        pd.read_csv(case / "buses.csv", dtype=str).iloc[:, 0]
    )
    assert result.table("storage", "level").shape == (24, 1)


def test_an_infeasible_case_is_a_result_with_causes_and_no_frames():
    result = switchcurve.solve(problem([150]))
    assert (result.status, result.cost, result.has_schedule) == ("infeasible", None, False)
    with pytest.raises(switchcurve.NoScheduleError, match=re.escape(result.causes[0])):
        _ = result.output
    assert switchcurve.solve(problem([150]), shed_price=100).cost == pytest.approx(6000)


@pytest.mark.parametrize(
    ("case", "options", "words"),
    [
        ("no-such-folder", {}, "no-such-folder"),
        (problem([float("nan")]), {}, r"demand\[0\]: expected a finite number"),
        (problem(["many"]), {}, "demand"),
        (problem([50]), {"time_limt": 5}, "unknown option.*Did you mean --time-limit"),
        (problem([50]), {"gap": 5}, "--gap"),
        ([50], {}, "expected a path, a dict or DataFrames"),
        (None, {}, "there is no case"),
    ],
)
def test_bad_input_raises_our_message(case, options, words):
    with pytest.raises(switchcurve.InputError, match=words):
        switchcurve.solve(case, **options)


def test_a_warning_points_at_the_caller(tables):
    tables["units"]["colour"] = "red"
    with pytest.warns(switchcurve.SwitchcurveWarning, match="colour") as caught:
        switchcurve.solve(tables)
    assert caught[0].filename == __file__


def test_explain_takes_a_time_and_a_saved_result(tables):
    result = switchcurve.solve(tables)
    why = switchcurve.explain(tables, result, unit="Peak", period=result.on.index[0])
    assert (why.on, why.period) == (False, 1)
    assert why.cost_if_flipped == pytest.approx(2230 + 20)
    assert why.reasons[0].text
    needed = switchcurve.explain(tables, unit="Peak", period=2)
    assert (needed.on, needed.cost_if_flipped) == (True, None)


def test_a_solve_may_start_from_an_earlier_result(tables):
    earlier = switchcurve.solve(tables)
    tables["demand"] += 1
    assert switchcurve.solve(tables, start=earlier).cost == pytest.approx(2230 + 10 + 30)


def test_roll_covers_the_horizon(example):
    result = switchcurve.roll(example("meriched-ten-units"), window=12, step=6)
    assert result.cost == pytest.approx(59_269.71, abs=0.01)
    assert len(result.on) == 24


def test_a_missing_node_is_named_with_the_way_to_get_it(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.delenv("SWITCHCURVE_NODE", raising=False)
    with pytest.raises(switchcurve.NodeNotFoundError, match=r"no `node` on the PATH.*nodejs\.org"):
        switchcurve.solve(problem([50]))


@pytest.mark.skipif(sys.platform == "win32", reason="the stand-in is a shell script")
def test_an_old_node_is_refused(monkeypatch, tmp_path):
    old = tmp_path / "node"
    old.write_text("#!/bin/sh\necho v18.19.0\n")
    old.chmod(0o755)
    monkeypatch.setenv("SWITCHCURVE_NODE", str(old))
    with pytest.raises(switchcurve.NodeNotFoundError, match=r"v18\.19\.0.*20 or later"):
        switchcurve.solve(problem([50]))


@pytest.mark.parametrize("page", ["packages/python/README.md", "docs/python.md"])
def test_the_examples_print_what_their_comments_say(page, capsys):
    text = (Path(__file__).parents[3] / page).read_text()
    code = "\n".join(re.findall(r"^```python\n(.*?)^```$", text, re.S | re.M))
    expected = re.findall(r"^print\(.*\)  # (.*)$", code, re.M)
    exec(code, {})
    assert expected
    assert capsys.readouterr().out.splitlines() == expected
