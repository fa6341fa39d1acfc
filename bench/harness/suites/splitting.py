"""Natural splitting against EPANET: from nothing, and again after one change."""

import math
from itertools import count
from pathlib import Path

from harness import epanet_flow, generate, jvm, network
from harness.context import Context, size
from harness.epanet_flow import Hydraulics
from harness.jvm import Worker
from harness.report import Report, brief, ratio, typical

HEAP = "512m"
REAL_MINES = ("real/hongshagang-46.csv", "real/hongshagang-155.csv", "real/jinchuan-1001.csv")


def run(context: Context, report: Report) -> None:
    paths = context.references(*REAL_MINES)
    for branches in (1000, 10_000) if context.quick else (1000, 10_000, 100_000):
        if context.wants(f"grid-{branches}"):
            grid = generate.grid(branches, context.seed)
            paths.append(network.write(grid, context.input(f"grid-{branches}.csv")))
    report.say(
        "Solver milliseconds with the ordering of the matrix, without reading the file; short runs"
        f" are repeated for their median. The JVM is warm, in a heap of {HEAP.upper()}B. A re-solve"
        " follows the doubling or halving of one resistance, from the last flows and ordering. Cold"
        " is the whole `./brattice solve` command. EPANET stops at a relative flow change of"
        f" {epanet_flow.ACCURACY:g}, and Brattice at its own, tighter test. Difference is the"
        " largest between the two in any flow, as a share of the largest flow."
    )
    report.table(
        *("Case", "Branches", "Brattice", "EPANET", "Faster", "Re-solve, Brattice"),
        *("Re-solve, EPANET", "Faster", "Iterations, first / again", "Cold", "Difference", "Agree"),
    )
    with Worker(context.time_limit, HEAP) as worker:
        warm = network.write(generate.grid(2000, context.seed + 1), context.input("warm-up.csv"))
        for _ in context.warm_up_turns():
            for path in (warm, *context.references(*REAL_MINES)):
                worker.ask("split", path, 10, 10)
        speeds = {path: _case(context, report, worker, path) for path in paths}
    for branches in (1000, 100_000):
        judged = [path for path in paths if math.isclose(size(path), branches, rel_tol=0.05)]
        slower = [path.stem for path in judged if speeds[path][0] < 1]
        report.target(f"no slower than EPANET at {branches:,} branches", slower, len(judged))
    no_gain = [path.stem for path in paths if speeds[path][1] <= 1]
    report.target("a re-solve is quicker than the first solve", no_gain, len(paths))


def _case(context: Context, report: Report, worker: Worker, path: Path) -> tuple[float, float]:
    """Gives how many times faster Brattice is than EPANET, and its re-solve than its solve."""
    mine = network.read(path)
    plain = [j for j, b in enumerate(mine.branches) if b.fixed_flow is None and not b.has_curve]
    place = plain[len(plain) // 2]
    ours = worker.ask("split", path, place, max(3, min(200, 200_000 // len(mine.branches))))
    per_metre = epanet_flow.resistance_per_metre(context.input("probe.inp"))
    peer = Hydraulics(mine, context.input(f"{path.stem}.inp"), per_metre)
    seconds = typical(peer.solve, float)
    difference = _difference(ours["flows"], peer.flows())
    resistance, turns = mine.branches[place].resistance, count()
    again = typical(lambda: peer.resolve(place, resistance * (2 - next(turns) % 2)), float)
    if next(turns) % 2 == 0:
        peer.resolve(place, 2 * resistance)
    difference = max(difference, _difference(ours["varied_flows"], peer.flows()))
    peer.close()
    fault = None if ours["status"] == "converged" else f"Brattice ends with {ours['status']}"
    fault = fault or (None if difference <= 1e-4 else "the flows differ")
    report.row(
        path.stem,
        f"{len(mine.branches):,}",
        *(brief(1000 * ours["seconds"]), brief(1000 * seconds), ratio(seconds, ours["seconds"])),
        *(brief(1000 * ours["again"]), brief(1000 * again), ratio(again, ours["again"])),
        f"{ours['iterations']} / {ours['iterations_again']}",
        brief(1000 * jvm.cold("solve", path)),
        f"{difference:.0e}",
        report.verdict(fault),
    )
    return 0 if fault else seconds / ours["seconds"], ours["seconds"] / ours["again"]


def _difference(ours: list[float], theirs: list[float]) -> float:
    return max(abs(a - b) for a, b in zip(ours, theirs, strict=True)) / max(map(abs, ours))
