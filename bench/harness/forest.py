"""A seeded synthetic forest, and its planning problems as rows that both solvers are given."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

PERIODS = 5
YEARS = 10
INTEREST = 1.03
YIELDS = ("npv.0", "npv.5", *(f"income.{period}" for period in range(1, PERIODS + 1)), "vol.5")
ZONES = 3


@dataclass
class Forest:
    counts: Any
    zones: Any
    yields: dict[str, Any]

    @property
    def starts(self) -> Any:
        """The place of each unit's first schedule."""
        return np.cumsum(self.counts) - self.counts

    @property
    def megabytes(self) -> float:
        return 8 * len(self.yields) * int(self.counts.sum()) / 1e6

    def save(self, path: Path) -> Path:
        """Little-endian doubles: the number of units, their counts and zones, then each yield."""
        with path.open("wb") as file:
            for values in ([len(self.counts)], self.counts, self.zones, *self.yields.values()):
                np.asarray(values, dtype="<f8").tofile(file)
        return path


@dataclass
class Row:
    """Σ coefficient·total over a zone, or over all units for None, must be 0 or more."""

    terms: dict[str, float]
    zone: int | None = None

    def by_schedule(self, forest: Forest) -> Any:
        values = sum(factor * forest.yields[name] for name, factor in self.terms.items())
        if self.zone is None:
            return values
        return values * np.repeat(forest.zones == self.zone, forest.counts)

    def lines(self) -> list[str]:
        terms = " ".join(f"{factor:+g}*{name}" for name, factor in self.terms.items())
        return ["all:" if self.zone is None else f"zone={self.zone}:", f"{terms} > 0"]


def rows(problem: str) -> list[Row]:
    """The rows under which npv.0 is maximised: income never falls, overall or in any zone."""
    steps = [{f"income.{k + 1}": 1.0, f"income.{k}": -1.0} for k in range(1, PERIODS)]
    if problem == "nondeclining":
        return [Row(terms) for terms in steps]
    keeps_value = Row({"npv.5": 1.0, "npv.0": -0.8})
    return [*(Row(terms, zone) for zone in range(ZONES) for terms in steps), keeps_value]


def generate(units: int, seed: int) -> Forest:
    """Stands of 24 to 36 schedules, each a choice of when to thin, how hard, and when to fell."""
    random = np.random.default_rng(seed)
    counts = random.integers(24, 37, units)
    area: Any = np.repeat(random.lognormal(0.7, 0.6, units), counts)
    fertility: Any = np.repeat(random.uniform(180, 480, units), counts)
    age: Any = np.repeat(random.uniform(5, 110, units), counts)
    choice = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
    felling, thinning = choice % (PERIODS + 1), choice // (PERIODS + 1)
    taken = random.uniform(0.15, 0.4, len(choice))

    def stocked(years: Any) -> Any:
        return fertility * (1 - np.exp(-0.028 * years)) ** 3

    def price(years: Any) -> Any:
        return 20 + 40 * (1 - np.exp(-years / 50))

    volume = stocked(age)
    yields = {name: np.zeros(len(choice)) for name in YIELDS}
    for period in range(1, PERIODS + 1):
        fells = felling == period
        cut = volume * np.where(fells, 1, np.where(thinning == period, taken, 0))
        cash = area * (cut * price(age) * np.where(fells, 1, 0.8) - 1200 * fells - 40)
        yields[f"income.{period}"] = cash / YEARS
        yields["npv.0"] += cash / INTEREST ** (YEARS * (period - 0.5))
        age = np.where(fells, 0, age)
        volume += stocked(age + YEARS) - stocked(age) - cut
        age += YEARS
    yields["vol.5"] = area * volume
    yields["npv.5"] = area * (volume * price(age) + 6 * fertility)
    yields["npv.0"] += yields["npv.5"] / INTEREST ** (YEARS * PERIODS)
    return Forest(counts, random.integers(0, ZONES, units), yields)
