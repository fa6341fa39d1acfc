"""Natural splitting against EPANET: from nothing, and again after one change."""

import math
from pathlib import Path

from harness import epanet_flow, generate, jvm, limited, network
from harness.context import Context, size
from harness.jvm import Reply, Worker
from harness.network import Network
from harness.report import Report, brief, ratio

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
        " largest between the two in any flow, as a share of the largest flow. EPANET's time"
        " without its ordering is in brackets, and its limit is"
        f" {2 * context.time_limit:g} s. Brattice's flows are also checked against the laws, here."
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
    ours = worker.ask("split", path, place, max(3, min(999, 1_000_000 // len(mine.branches))))
    limit = 2 * context.time_limit
    peer = limited.within(
        limit, epanet_flow.measure, mine, context.input(f"{path.stem}.inp"), place
    )
    fault = _flaw(mine, ours)
    difference = math.nan
    if peer:
        pairs = ((ours["flows"], peer.flows), (ours["varied_flows"], peer.varied_flows))
        difference = max(_difference(*pair) for pair in pairs)
        fault = fault or (None if difference <= 1e-4 else "the flows differ")
    seconds = peer.seconds if peer else limit
    report.row(
        path.stem,
        f"{len(mine.branches):,}",
        brief(1000 * ours["seconds"]),
        f"{brief(1000 * seconds)} ({brief(1000 * peer.iterating)})" if peer else "time limit",
        ratio(seconds, ours["seconds"], not peer),
        brief(1000 * ours["again"]),
        *((brief(1000 * peer.again), ratio(peer.again, ours["again"])) if peer else ("-", "-")),
        f"{ours['iterations']} / {ours['iterations_again']}",
        brief(1000 * jvm.cold("solve", path)),
        f"{difference:.0e}" if peer else "-",
        report.verdict(fault) if peer or fault else "lawful",
    )
    return 0 if fault else seconds / ours["seconds"], ours["seconds"] / ours["again"]


def _flaw(mine: Network, ours: Reply) -> str | None:
    """Whether Brattice's flows break a law. A fixed flow takes whatever pressure it needs."""
    if ours["status"] != "converged":
        return f"Brattice ends with {ours['status']}"
    flows = ours["flows"]
    if any(abs(sum(sign * flows[j] for j, sign in ends)) > 1e-5 for ends in mine.ends().values()):
        return "air is lost at a node"
    free = [(b, q) for b, q in zip(mine.branches, flows, strict=True) if b.fixed_flow is None]
    drops = [b.resistance * q * abs(q) - b.curve(q) - b.nvp for b, q in free]
    lawful = Network([branch for branch, _ in free]).has_node_pressures(drops)
    return None if lawful else "the pressures round a mesh do not balance"


def _difference(ours: list[float], theirs: list[float]) -> float:
    return max(abs(a - b) for a, b in zip(ours, theirs, strict=True)) / max(map(abs, ours))
