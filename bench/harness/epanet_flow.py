"""Natural splitting by EPANET, whose Chezy-Manning law is the same square law.

A pascal is a metre of head, and a cubic metre of air one of water. An airway is a pipe whose length
gives it the airway's resistance. A fan curve that falls as a - c·Q² is a pump with that very curve,
and any other a pump through 60 points of its falling part. A fixed flow is a demand at each end.
"""

import math
import time
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Any

from epanet import toolkit

from harness.network import Branch, Network
from harness.report import typical

CURVE_POINTS = 60
ACCURACY = 1e-6


class Hydraulics:
    """An EPANET project. `iterating` is its last solve's time without the ordering."""

    def __init__(self, network: Network, path: Path, resistance_per_metre: float) -> None:
        self.network = network
        self.per_metre = resistance_per_metre
        self.iterating = math.nan
        path.write_text(_input_text(network, resistance_per_metre))
        self.project: Any = toolkit.createproject()
        toolkit.open(self.project, str(path), str(path.with_suffix(".rpt")), "")
        # The input file allows no accuracy below 1e-5.
        toolkit.setoption(self.project, toolkit.ACCURACY, ACCURACY)
        self.is_open = False

    def solve(self) -> float:
        """Orders the matrix and solves from EPANET's own start."""
        if self.is_open:
            toolkit.closeH(self.project)
        start = time.perf_counter()
        toolkit.openH(self.project)
        self.is_open = True
        return self._run(start, 10)

    def resolve(self, place: int, resistance: float) -> float:
        """Changes a resistance, and solves with the same ordering from the last flows."""
        link = toolkit.getlinkindex(self.project, f"b{place}")
        start = time.perf_counter()
        toolkit.setlinkvalue(self.project, link, toolkit.LENGTH, resistance / self.per_metre)
        return self._run(start, 0)

    def flows(self) -> list[float]:
        def flow(place: int) -> float:
            link = toolkit.getlinkindex(self.project, f"b{place}")
            return float(toolkit.getlinkvalue(self.project, link, toolkit.FLOW))

        branches = enumerate(self.network.branches)
        return [flow(j) if b.fixed_flow is None else b.fixed_flow for j, b in branches]

    def close(self) -> None:
        toolkit.deleteproject(self.project)

    def _run(self, start: float, flag: int) -> float:
        # EPANET warns of negative pressures, which are usual in a mine.
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            ordered = time.perf_counter()
            toolkit.initH(self.project, flag)
            toolkit.runH(self.project)
        end = time.perf_counter()
        self.iterating = end - ordered
        return end - start


@dataclass
class Timings:
    """Seconds for a solve, for its iterations alone and for a re-solve; and the flows of both."""

    seconds: float
    iterating: float
    again: float
    flows: list[float]
    varied_flows: list[float]


def measure(ready: Callable[[], None], network: Network, path: Path, place: int) -> Timings:
    """Solves, then doubles and restores one resistance in turn, ending with it doubled."""
    peer = Hydraulics(network, path, resistance_per_metre(path))
    ready()
    seconds, iterating = typical(
        lambda: (peer.solve(), peer.iterating), lambda run: run[0], most=999
    )
    flows = peer.flows()
    resistance, turns = network.branches[place].resistance, count()
    again = typical(
        lambda: peer.resolve(place, resistance * (2 - next(turns) % 2)), float, most=999
    )
    peer.resolve(place, 2 * resistance)
    return Timings(seconds, iterating, again, flows, peer.flows())


def resistance_per_metre(path: Path) -> float:
    """The resistance of a metre of the standard pipe, measured so that no constant is assumed."""
    pipe = Branch("pipe", "a", "b", 1.0)
    probe = Hydraulics(Network([pipe, Branch("back", "b", "a", 0.0, fixed_flow=10)]), path, 1.0)
    probe.solve()
    loss = toolkit.getlinkvalue(probe.project, 1, toolkit.HEADLOSS)
    probe.close()
    return float(loss) / 10**2


def _input_text(network: Network, per_metre: float) -> str:
    nodes = {name: f"n{k}" for k, name in enumerate(network.ends())}
    demands = dict.fromkeys(nodes.values(), 0.0)
    pipes, pumps, curves = [], [], []
    for j, branch in enumerate(network.branches):
        start, end = nodes[branch.start], nodes[branch.end]
        if branch.fixed_flow is not None:
            demands[start] += branch.fixed_flow
            demands[end] -= branch.fixed_flow
            continue
        if branch.has_curve:
            demands[f"f{j}"] = 0.0
            pumps.append(f"p{j} {start} f{j} HEAD c{j}")
            curves += [f"c{j} {flow!r} {branch.curve(flow)!r}" for flow in _curve_flows(branch)]
            start = f"f{j}"
        pipes.append(f"b{j} {start} {end} {max(branch.resistance, 1e-12) / per_metre!r} 3000 0.01")
    del demands["n0"]
    sections = {
        "JUNCTIONS": [f"{node} 0 {demand!r}" for node, demand in demands.items()],
        "RESERVOIRS": ["n0 0"],
        "PIPES": pipes,
        "PUMPS": pumps,
        "CURVES": curves,
        "OPTIONS": ["UNITS CMS", "HEADLOSS C-M", "TRIALS 200"],
        "REPORT": ["STATUS NO", "SUMMARY NO", "MESSAGES NO"],
    }
    return "".join(f"[{name}]\n" + "\n".join(lines) + "\n" for name, lines in sections.items())


def _curve_flows(fan: Branch) -> list[float]:
    a, b, c = fan.fan_a, fan.fan_b, fan.fan_c
    free_delivery = (b + math.sqrt(b * b - 4 * a * c)) / (-2 * c)
    if b == 0:
        return [0.0, free_delivery / 2, 0.99 * free_delivery]
    peak = max(0.0, b / (-2 * c))
    step = (free_delivery - peak) / CURVE_POINTS
    return [peak + k * step for k in range(CURVE_POINTS)]
