"""Brattice's side: a JVM that stays warm between cases, and the cold command."""

import json
import math
import os
import select
import subprocess
import time
from typing import Any

from harness.context import BENCH

Reply = dict[str, Any]
# A full collection leaves no dead objects behind, so that the heap in use can be measured.
EXACT_HEAP = "-XX:MarkSweepDeadRatio=0"


def java(heap: str, *arguments: object) -> list[str]:
    """The command that starts the worker. BRATTICE_CLASSPATH names another build to measure."""
    library = BENCH.parent / "src" / "target"
    parts = [BENCH / "target/classes", library / "classes", BENCH / "target/lib/*"]
    path = os.environ.get("BRATTICE_CLASSPATH") or os.pathsep.join(map(str, parts))
    options = [f"-Xmx{heap}", "-XX:+UseSerialGC", EXACT_HEAP, "-Dshut.up.ojAlgo=true", "-cp", path]
    return ["java", *options, "org.brattice.bench.Worker", *map(str, arguments)]


class WorkerError(Exception):
    """A request that Brattice refused, failed on, or did not answer in time."""


class Worker:
    """A JVM that takes a request a line and answers each with a line of JSON."""

    def __init__(self, time_limit: float, heap: str = "2g") -> None:
        self.command = java(heap)
        self.patience = 2 * time_limit + 60
        self.process: subprocess.Popen[str] | None = None

    def __enter__(self) -> "Worker":
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def ask(self, *request: object) -> Reply:
        if self.process is None:
            self.process = subprocess.Popen(
                self.command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8"
            )
        requests, replies = self.process.stdin, self.process.stdout
        assert requests and replies
        print(*request, sep="\t", file=requests, flush=True)
        ready = select.select([replies], [], [], self.patience)[0]
        line = replies.readline() if ready else ""
        if not line:
            self.stop()
            raise WorkerError("the JVM ended" if ready else f"no answer in {self.patience:.0f} s")
        reply: Reply = json.loads(line)
        if "error" in reply:
            raise WorkerError(" ".join(reply["error"].split()))
        return reply

    def stop(self) -> None:
        if self.process is not None:
            self.process.kill()
            self.process.communicate()
            self.process = None


def elapsed(command: list[str]) -> float:
    """The wall time of a whole command, in seconds; NaN where it gives no result."""
    start = time.perf_counter()
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    seconds = time.perf_counter() - start
    return seconds if '"status"' in done.stdout else math.nan


def cold(*arguments: object) -> float:
    """The wall time of `./brattice ARGUMENTS --json`: start, read, solve and print."""
    script = BENCH.parent / "brattice"
    return elapsed([str(script), *map(str, arguments), "--json"]) if script.exists() else math.nan
