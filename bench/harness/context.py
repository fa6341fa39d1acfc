"""The settings of a run, and where its inputs come from."""

import os
import platform
import re
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from harness import generate, network
from harness.report import Report

BENCH = Path(__file__).resolve().parent.parent


@dataclass(frozen=True)
class Context:
    out: Path
    shared: Path | None
    filters: list[str]
    time_limit: float
    quick: bool
    count: int
    seed: int
    peers: list[str]

    def wants(self, case: str) -> bool:
        return not self.filters or any(part in case for part in self.filters)

    def references(self, *patterns: str) -> list[Path]:
        """The wanted reference cases that match; none where their folder is absent."""
        if self.shared is None:
            return []
        found = [path for pattern in patterns for path in sorted(self.shared.glob(pattern))]
        return [path for path in found if self.wants(path.stem)]

    def warm_up_turns(self) -> Iterator[int]:
        """Counts turns for as long as a JVM needs to compile its hot code: at least three."""
        end = time.monotonic() + (1 if self.quick else 6)
        turn = 0
        while turn < 3 or time.monotonic() < end:
            yield turn
            turn += 1

    def input(self, name: str) -> Path:
        """The place for a generated input."""
        (self.out / "inputs").mkdir(parents=True, exist_ok=True)
        return self.out / "inputs" / name

    def generated_mine(self, levels: int, seed: int) -> Path:
        mine = generate.mine(levels, seed)
        return network.write(mine, self.input(f"generated{seed}-{len(mine.branches):03}.csv"))

    def mines(self) -> list[Path]:
        """The wanted mines, smallest first: the reference ones, or else generated ones."""
        if self.shared is not None:
            found = self.references("mines/*-[0-9]*.csv", "real/*-design.csv")
        else:
            found = [self.generated_mine(n, self.seed) for n in (2, 5, 10, 20, 50)]
        return sorted((path for path in found if self.wants(path.stem)), key=size)

    @contextmanager
    def report(self, name: str, title: str) -> Iterator[Report]:
        self.out.mkdir(parents=True, exist_ok=True)
        with (self.out / f"{name}.md").open("w", encoding="utf-8") as file:
            report = Report(file)
            report.say(f"## {name}: {title}")
            report.say(f"{_machine()}. Peers: {', '.join(self.peers).replace('==', ' ')}.")
            if self.quick or self.filters or self.time_limit != 60 or self.shared is None:
                report.say("Not the standard run: targets are judged on these cases and limits.")
            yield report


def size(path: Path) -> int:
    """The number of branches in a table."""
    return len(network.read(path).branches)


def _machine() -> str:
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    java = subprocess.run(["java", "--version"], capture_output=True, text=True, check=True)
    return (
        f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores,"
        f" load {os.getloadavg()[0]:.1f} at the start, {platform.system()},"
        f" {java.stdout.splitlines()[0]}"
    )
