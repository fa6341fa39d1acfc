"""The parts of the benchmark that need no peer: above all, that its checks can fail."""

import io
import math
import sys
from pathlib import Path

import pytest

sys.path.insert(0, str(Path(__file__).parents[1]))

from harness import generate, network, ranges
from harness.designs import Answer, disagreement
from harness.network import Branch, Network
from harness.report import Report, shifted_mean

# 10 m³/s through R = 2 needs 200 Pa, which is 2 kW.
LOOP = Network(
    [
        Branch("face", "a", "b", 2, min_flow=10, regulator="allowed"),
        Branch("main", "b", "a", 0, fan="required", fan_max_pressure=800, fan_cost=50),
    ],
    power_cost=100,
)
RIGHT = {
    "status": "optimal",
    "objective": 250.0,
    "bound": 250.0,
    "seconds": 1,
    "first_seconds": 1,
    "fans": ["main"],
    "flows": [10, 10],
    "fan_pressures": [0, 200],
    "regulator_pressures": [0, 0],
}


def peer(status="optimal", objective=250.0, bound=250.0):
    return Answer(status, objective, bound, 1, 1, [])


def test_equal_answers_and_an_open_gap_agree():
    assert disagreement(LOOP, RIGHT, peer()) is None
    assert disagreement(LOOP, RIGHT, peer("time_limit", math.inf, 100)) is None


@pytest.mark.parametrize(
    ("change", "other", "message"),
    [
        ({}, peer(objective=240, bound=240), "Brattice's bound"),
        ({}, peer(objective=260, bound=260), "SCIP's bound"),
        ({}, peer("infeasible", math.inf, math.inf), "SCIP's bound"),
        ({"status": "infeasible", "objective": math.inf}, peer(), "Brattice's bound"),
        ({"flows": [9, 9]}, peer(), "limit of branch face"),
        ({"flows": [10, 11]}, peer(), "loses air"),
        ({"fan_pressures": [0, 190]}, peer(), "pressure law"),
        ({"fan_pressures": [0, 190], "regulator_pressures": [-10, 0]}, peer(), "branch face"),
        ({"objective": 249.0}, peer(), "costs 250"),
    ],
)
def test_a_wrong_answer_is_caught(change, other, message):
    assert message in disagreement(LOOP, RIGHT | change, other)


def test_ranges_follow_from_the_data_and_are_never_capped():
    assert ranges.flow_ranges(LOOP) == [(10, 20), (10, 20)]
    unlimited = Network([LOOP.branches[0], Branch("main", "b", "a", 0, fan="required")])
    assert ranges.flow_ranges(unlimited) == [(10, math.inf), (10, math.inf)]


def test_generated_networks_are_seeded_and_survive_a_file(tmp_path):
    for make in (generate.tangle, lambda s: generate.mine(5, s), lambda s: generate.grid(100, s)):
        assert make(1) == make(1) != make(2)
        saved = network.write(make(3), tmp_path / "network.csv")
        assert network.read(saved).branches == make(3).branches


def test_a_target_without_cases_is_not_called_met():
    text = io.StringIO()
    Report(text).target("speed", [], 0)
    assert "not measured" in text.getvalue()
    assert shifted_mean([0, 3], 1) == pytest.approx(1)
