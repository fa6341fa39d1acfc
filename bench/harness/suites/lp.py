"""The simplex against HiGHS and ojAlgo: on Netlib, and on the design search's own re-solves."""

import math
import statistics
import time
from pathlib import Path

from harness import highs_replay, jvm
from harness.context import Context, size
from harness.jvm import Worker, WorkerError
from harness.report import Report, brief, ratio, typical

MOST_SOLVES = 3000


def run(context: Context, report: Report) -> None:
    limit = min(context.time_limit, 10)
    with Worker(limit) as worker, Worker(0) as rival:
        _netlib(context, report, worker, rival)
        _resolves(context, report, worker, rival)


def _same(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=1e-6, abs_tol=1e-5)


def _netlib(context: Context, report: Report, worker: Worker, rival: Worker) -> None:
    paths = context.references("netlib/*.mps")
    paths = [path for path in paths if not context.quick or path.stat().st_size < 30_000]
    if not paths:
        report.say("No Netlib file is among the cases; those come from `../shared`.")
        return
    report.say(
        "Netlib, in solver milliseconds from nothing; short runs are repeated for their median."
        " Each JVM is warm, from passes over the same files. HiGHS runs its dual simplex after"
        " presolve. Cold is the whole `./brattice lp` command."
    )
    report.table("Case", "Brattice", "HiGHS", "Faster", "ojAlgo", "Faster", "Cold", "Agree")
    for _ in context.warm_up_turns():
        for path in paths:
            worker.ask("lp", path)
    for _ in context.warm_up_turns():
        for path in sorted(paths, key=lambda path: path.stat().st_size)[:10]:
            _ojalgo(rival, path, 1)
    against_highs, against_ojalgo = [], []
    for path in paths:
        ours, peer, other = _three(worker, rival, path, min(context.time_limit, 10))
        is_right = _same(other[1], peer[1])
        report.row(
            path.stem,
            *(brief(1000 * ours[0]), brief(1000 * peer[0]), ratio(peer[0], ours[0])),
            brief(1000 * other[0])
            if is_right
            else "no optimum"
            if math.isnan(other[1])
            else "wrong",
            ratio(other[0], ours[0]) if is_right else "-",
            brief(1000 * jvm.cold("lp", path)),
            report.verdict(None if _same(ours[1], peer[1]) else f"{ours[1]} and {peer[1]}"),
        )
        against_highs.append(peer[0] / ours[0])
        against_ojalgo += [other[0] / ours[0]] if is_right else []
    for name, ratios in (("HiGHS", against_highs), ("ojAlgo", against_ojalgo)):
        if ratios:
            report.say(
                f"Against {name}: {brief(statistics.geometric_mean(ratios))}× in geometric mean,"
                f" and slower on {sum(value < 1 for value in ratios)} of {len(ratios)}."
            )


def _three(worker: Worker, rival: Worker, path: Path, limit: float) -> list[tuple[float, float]]:
    """The seconds and objective of Brattice, HiGHS and ojAlgo."""

    def brattice() -> tuple[float, float]:
        reply = worker.ask("lp", path)
        return reply["seconds"], reply["objective"]

    def highs() -> tuple[float, float]:
        solver = highs_replay.new_highs()
        solver.readModel(str(path))
        start = time.perf_counter()
        solver.run()
        return time.perf_counter() - start, highs_replay.optimum(solver)

    runs = (brattice, highs, lambda: _ojalgo(rival, path, limit))
    return [typical(run, lambda outcome: outcome[0]) for run in runs]


def _ojalgo(rival: Worker, path: Path, limit: float) -> tuple[float, float]:
    try:
        reply = rival.ask("ojalgo", path, limit)
    except WorkerError:
        return limit, math.nan
    return reply["seconds"], reply["objective"]


def _resolves(context: Context, report: Report, worker: Worker, rival: Worker) -> None:
    sizes = range(20, 30) if context.quick else range(50, 211)
    mines = [path for path in context.mines() if context.filters or size(path) in sizes]
    # One mine of each hundred branches, unless the cases are named.
    mines = mines if context.filters else list({size(p) // 100: p for p in mines}.values())
    report.say(
        f"The design search's first {MOST_SOLVES:,} LPs, recorded and replayed, in microseconds for"
        " each re-solve. The first solve of each LP is left out. The JVM is warm, from an earlier"
        " replay. Brattice's time includes the changes to the LP, and HiGHS's does not; HiGHS has"
        " the best of its simplex strategies. ojAlgo is given a sample of the LPs, each as a new"
        " model with no warm start."
    )
    report.table(
        "Case",
        "Re-solves",
        "Largest LP",
        "Brattice",
        "HiGHS",
        "Faster",
        "ojAlgo",
        "Faster",
        "Agree",
    )
    speeds = {path.stem: _replay(context, report, worker, rival, path) for path in mines}
    slower = [case for case, speed in speeds.items() if speed < 1]
    judged = sum(not math.isnan(speed) for speed in speeds.values())
    report.target("warm re-solves at least as fast as HiGHS", slower, judged)


def _replay(context: Context, report: Report, worker: Worker, rival: Worker, mine: Path) -> float:
    recording = context.input(f"{mine.stem}.lps")
    # Recording rewrites the simplex's class, so it has a JVM of its own.
    with Worker(context.time_limit) as recorder:
        recorder.ask("record", mine, recording, MOST_SOLVES, context.time_limit)
    worker.ask("replay", recording)
    ours = typical(lambda: worker.ask("replay", recording), lambda reply: reply["seconds"])
    if not ours["objectives"]:
        report.row(mine.stem, 0, *"-" * 7)
        return math.nan
    runs = {name: highs_replay.replay(recording, name) for name in highs_replay.STRATEGIES}
    strategy = min(runs, key=lambda name: runs[name][0])
    seconds, objectives = runs[strategy]
    pairs = list(zip(ours["objectives"], objectives, strict=True))
    differing = sum(not _same(a, b) and not math.isnan(b) for a, b in pairs)
    other = rival.ask("replay-ojalgo", recording, min(context.time_limit, 5))
    right = sum(
        _same(a, objectives[int(k)])
        for k, a in zip(other["places"], other["objectives"], strict=True)
    )
    each, others_each = ours["seconds"] / len(pairs), other["seconds"] / len(other["places"])
    report.row(
        mine.stem,
        f"{len(pairs):,}",
        f"{ours['rows']} × {ours['columns']}",
        brief(1e6 * each),
        f"{brief(1e6 * seconds / len(pairs))} ({strategy})",
        ratio(seconds, ours["seconds"]),
        f"{brief(1e6 * others_each)} ({right} of {len(other['places'])} right)",
        ratio(others_each, each),
        report.verdict(f"{differing} objectives differ" if differing else None),
    )
    return float(seconds / ours["seconds"])
