"""Forest planning against HiGHS, which gets the expanded LP with a row for every unit."""

import math
import time
from collections.abc import Callable
from typing import Any

import highspy
import numpy as np

from harness import forest as forests
from harness import jvm, limited
from harness.context import Context
from harness.forest import Forest, Row
from harness.jvm import Reply, Worker
from harness.report import Report, brief, ratio, typical

CASES = ((10_000, "nondeclining"), (10_000, "zones"), (100_000, "nondeclining"))
QUICK_CASES = ((1000, "nondeclining"), (1000, "zones"), (3000, "nondeclining"))
BASE_HEAP_MB = 64


def run(context: Context, report: Report) -> None:
    report.say(
        "Generated forests of about 30 schedules a unit; 4 rows for non-declining income, 13 for"
        " the same by zone. Solver seconds, from data in memory, one thread each. Brattice's time"
        " includes its proof of optimality, in a JVM warm from another forest; cold is a new JVM"
        " that also loads the data. HiGHS has the better of its interior-point and simplex"
        f" methods, and a limit of {context.time_limit:g} s. Brattice's plan and prices are also"
        " checked by duality, here. Its heap is limited to 1.5 times the yields plus"
        f" {BASE_HEAP_MB} MB, and Solver is what it holds beside the forest."
    )
    report.table(
        *("Case", "Schedules", "Objective", "Brattice", "HiGHS", "Faster", "Cold"),
        *("Yields (MB)", "Heap (MB)", "Solver (MB)", "Agree"),
    )
    slow, large, judged = [], [], 0
    methods = ["ipm", "simplex"]
    for units, problem in QUICK_CASES if context.quick else CASES:
        case = f"{problem}-{units}"
        if context.wants(case):
            speed, share = _case(context, report, (units, problem), methods)
            slow += [case] if speed < 10 else []
            large += [case] if share > 0.25 else []
            judged += 1
    report.target("10 times faster than HiGHS", slow, judged)
    report.target("memory grows only with the data (a quarter more at most)", large, judged)


def _case(
    context: Context, report: Report, case: tuple[int, str], methods: list[str]
) -> tuple[float, float]:
    """Gives how many times faster Brattice is, and the solver's memory as a share of the data."""
    units, problem = case
    forest, rows = forests.generate(units, context.seed), forests.rows(problem)
    lines = ["npv.0 max", *(line for row in rows for line in row.lines())]
    question = (",".join(forests.YIELDS), context.time_limit, *lines)
    path = forest.save(context.input(f"forest-{units}.bin"))
    other = forests.generate(2000, context.seed + 1).save(context.input("forest-warm-up.bin"))
    heap = round(1.5 * forest.megabytes) + BASE_HEAP_MB
    with Worker(context.time_limit, f"{heap}m") as worker:
        for _ in context.warm_up_turns():
            worker.ask("plan", other, *question)
        ours = typical(lambda: worker.ask("plan", path, *question), lambda r: r["seconds"])
    cold = jvm.elapsed(jvm.java(f"{heap}m", "plan", path, *question))
    path.unlink()
    # The largest case would spend a whole limit on the method that lost on the smaller ones.
    seconds, objective = _highs(context, case, methods[:1] if units > 10_000 else methods, methods)
    solved = math.isfinite(objective)
    fault = _flaw(forest, rows, ours)
    if solved and not math.isclose(objective, ours["objective"], rel_tol=1e-7):
        fault = f"HiGHS has {objective}"
    report.row(
        f"{problem}-{units}",
        f"{forest.counts.sum():,}",
        f"{ours['objective']:,.2f}",
        brief(ours["seconds"]),
        f"{brief(seconds)} ({methods[0]})" if solved else "time limit",
        ratio(seconds, ours["seconds"], not solved),
        *(brief(cold), brief(forest.megabytes), heap, brief(ours["megabytes"])),
        report.verdict(fault),
    )
    return 0 if fault else seconds / ours["seconds"], ours["megabytes"] / forest.megabytes


def _flaw(forest: Forest, rows: list[Row], ours: Reply) -> str | None:
    """Whether the plan breaks a row, or the prices fail to prove it optimal."""
    if ours["status"] != "optimal":
        return f"Brattice ends with {ours['status']}"
    weights = np.zeros(forest.counts.sum())
    weights[np.array(ours["schedules"], dtype=int)] = ours["weights"]
    if weights.min() < 0 or not np.allclose(np.add.reduceat(weights, forest.starts), 1, 0, 1e-8):
        return "a unit's weights do not sum to 1"
    worth = forest.yields["npv.0"].copy()
    objective = worth @ weights
    for number, (row, price) in enumerate(zip(rows, ours["prices"][1:], strict=True), 2):
        values = row.by_schedule(forest)
        if values @ weights < -1e-8 * (np.abs(values) @ weights):
            return f"row {number} is violated"
        worth -= min(price, 0) * values
    bound = np.maximum.reduceat(worth, forest.starts).sum()
    if not np.allclose([objective, bound], ours["objective"], 1e-8, 0):
        return f"the plan is worth {objective}, and the prices bound it by {bound}"
    return None


def _highs(
    context: Context, case: tuple[int, str], tried: list[str], ranking: list[str]
) -> tuple[float, float]:
    """The best time and the optimum, or the limit and NaN. The winner moves up the ranking."""
    best, optimum = context.time_limit, math.nan
    for method in list(tried):
        # HiGHS can overrun its own limit by minutes on a large model.
        outcome = limited.within(best + 1, _solve, case, context.seed, method, best)
        seconds, objective = outcome or (best, math.nan)
        if math.isfinite(objective) and seconds < best:
            best, optimum = seconds, objective
            ranking.insert(0, ranking.pop(ranking.index(method)))
    return best, optimum


def _solve(
    ready: Callable[[], None], case: tuple[int, str], seed: int, method: str, limit: float
) -> tuple[float, float]:
    forest = forests.generate(case[0], seed)
    size, units = int(forest.counts.sum()), len(forest.counts)
    highs = highspy.Highs()
    options = {"output_flag": False, "threads": 1, "solver": method, "time_limit": float(limit)}
    for name, value in options.items():
        highs.setOptionValue(name, value)
    columns: Any = np.arange(size, dtype=np.int32)
    ones = np.ones(size)
    highs.addVars(size, np.zeros(size), np.full(size, highspy.kHighsInf))
    highs.changeColsCost(size, columns, -forest.yields["npv.0"])
    starts = forest.starts.astype(np.int32)
    highs.addRows(units, ones[:units], ones[:units], size, starts, columns, ones)
    for row in forests.rows(case[1]):
        values = row.by_schedule(forest)
        used: Any = np.flatnonzero(values).astype(np.int32)
        highs.addRow(0, highspy.kHighsInf, len(used), used, values[used])
    ready()
    start = time.perf_counter()
    highs.run()
    solved = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return time.perf_counter() - start, -highs.getObjectiveValue() if solved else math.nan
