"""Markdown that is printed and saved line by line, and the arithmetic of timings."""

import math
import statistics
from collections.abc import Callable, Sequence
from typing import TextIO, TypeVar

T = TypeVar("T")


class Report:
    def __init__(self, file: TextIO) -> None:
        self.file = file
        self.faults = 0

    def say(self, text: str) -> None:
        self._line("\n" + text)

    def table(self, *headers: str) -> None:
        self._line("")
        self.row(*headers)
        self._line("|" + "---|" * len(headers))

    def row(self, *cells: object) -> None:
        self._line("| " + " | ".join(str(cell).replace("|", "\\|") for cell in cells) + " |")

    def verdict(self, fault: str | None) -> str:
        """The cell that says whether two answers agree. A fault fails the run."""
        self.faults += fault is not None
        return "yes" if fault is None else f"**NO**: {fault}"

    def target(self, wording: str, misses: Sequence[str], judged: int, figure: str = "") -> None:
        """States a target as met or missed on `judged` cases, or as not measured."""
        if judged == 0:
            outcome = "not measured"
        else:
            outcome = "**missed** on " + ", ".join(misses) if misses else "**met**"
        self.say(f"- Target, {wording}: {outcome}{f' ({figure})' if figure and judged else ''}.")

    def _line(self, text: str) -> None:
        print(text, flush=True)
        print(text, file=self.file, flush=True)


def brief(value: float) -> str:
    """To three significant digits, without an exponent; a dash where there is no figure."""
    if not math.isfinite(value):
        return "-"
    decimals = max(0, 2 - math.floor(math.log10(abs(value)))) if value else 0
    return f"{value:,.{decimals}f}"


def ratio(peer: float, ours: float, at_least: bool = False) -> str:
    """How many times faster Brattice is; `at_least` where the peer stopped at its limit."""
    return f"{'≥ ' if at_least else ''}{brief(peer / ours)}×"


def shifted_mean(seconds: Sequence[float], shift: float) -> float:
    return statistics.geometric_mean(value + shift for value in seconds) - shift


def typical(
    run: Callable[[], T], seconds: Callable[[T], float], budget: float = 1.0, most: int = 9
) -> T:
    """The median of up to `most` runs, repeated while they have taken under `budget` seconds."""
    runs = [run()]
    while len(runs) < most and sum(map(seconds, runs)) < budget:
        runs.append(run())
    return sorted(runs, key=seconds)[len(runs) // 2]
