"""Gives HiGHS a recording of the design search's LPs. Recording.java describes the file."""

import math
import time
from pathlib import Path
from typing import Any

import highspy
import numpy as np

STRATEGIES = {"primal": 4, "dual": 1, "its own choice": 0}


def new_highs(**options: object) -> Any:
    highs = highspy.Highs()
    for name, value in {"output_flag": False, "threads": 1, "solver": "simplex", **options}.items():
        highs.setOptionValue(name, value)
    return highs


def optimum(highs: Any) -> float:
    """The objective after a run: +∞ if infeasible, and NaN without a verdict."""
    status = highs.getModelStatus()
    if status == highspy.HighsModelStatus.kOptimal:
        return float(highs.getObjectiveValue())
    return math.inf if status == highspy.HighsModelStatus.kInfeasible else math.nan


def replay(path: Path, strategy: str) -> tuple[float, list[float]]:
    """The seconds inside HiGHS's re-solves, and their objectives. First solves are left out."""
    seconds, objectives = 0.0, []
    highs, is_warm = new_highs(), False
    for line in path.read_text().splitlines():
        kind, *words = line.split()
        numbers = [float(word) for word in words]
        if kind == "new":
            highs, is_warm = new_highs(simplex_strategy=STRATEGIES[strategy], presolve="off"), False
        elif kind == "column":
            highs.addVar(*numbers)
        elif kind == "cost":
            highs.changeColCost(int(numbers[0]), numbers[1])
        elif kind == "bounds":
            highs.changeColBounds(int(numbers[0]), *numbers[1:])
        elif kind == "limits":
            highs.changeRowBounds(int(numbers[0]), *numbers[1:])
        elif kind == "row":
            columns = np.array(numbers[2::2], dtype=np.int32)
            highs.addRow(*numbers[:2], len(columns), columns, np.array(numbers[3::2]))
        else:
            start = time.perf_counter()
            highs.run()
            if is_warm:
                seconds += time.perf_counter() - start
                objectives.append(optimum(highs))
            is_warm = True
    return seconds, objectives
