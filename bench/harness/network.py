"""The branch table, read without Brattice so that the peers get an independent copy.

Only plain SI files with the standard column names are understood; anything else is refused.
"""

import csv
import math
from dataclasses import dataclass, fields
from pathlib import Path

TEXT_COLUMNS = {"branch", "start", "end", "fan", "regulator"}
HEADERS = {"start": "from", "end": "to"}


@dataclass
class Branch:
    """A row of the table: flows in m³/s, pressures in Pa, power in kW."""

    branch: str
    start: str
    end: str
    resistance: float
    fixed_flow: float | None = None
    min_flow: float = -math.inf
    max_flow: float = math.inf
    nvp: float = 0.0
    fan_a: float = 0.0
    fan_b: float = 0.0
    fan_c: float = 0.0
    fan: str = ""
    fan_min_pressure: float = 0.0
    fan_max_pressure: float = math.inf
    fan_min_power: float = 0.0
    fan_cost: float = 0.0
    regulator: str = ""

    @property
    def limits(self) -> tuple[float, float]:
        if self.fixed_flow is not None:
            return self.fixed_flow, self.fixed_flow
        return self.min_flow, self.max_flow

    @property
    def has_curve(self) -> bool:
        return (self.fan_a, self.fan_b, self.fan_c) != (0, 0, 0)

    def curve(self, flow: float) -> float:
        """The pressure of the existing fan; 0 where there is none."""
        return self.fan_a + self.fan_b * max(flow, 0) + self.fan_c * flow * abs(flow)


@dataclass
class Network:
    branches: list[Branch]
    power_cost: float | None = None
    max_fans: int | None = None

    @property
    def price(self) -> float:
        """What a kW of air power adds to the objective."""
        return 1.0 if self.power_cost is None else self.power_cost

    def ends(self) -> dict[str, list[tuple[int, int]]]:
        """For each node, its branches by position: +1 where one leaves, -1 where it enters."""
        ends: dict[str, list[tuple[int, int]]] = {}
        for j, branch in enumerate(self.branches):
            ends.setdefault(branch.start, []).append((j, 1))
            ends.setdefault(branch.end, []).append((j, -1))
        return ends

    def has_node_pressures(self, drops: list[float]) -> bool:
        """Whether these pressure drops, by branch, sum to 0 round every mesh."""
        ends = self.ends()
        pressures: dict[str, float] = {}
        for root in ends:
            stack = [] if root in pressures else [(root, 0.0)]
            while stack:
                node, pressure = stack.pop()
                if node not in pressures:
                    pressures[node] = pressure
                    for j, sign in ends[node]:
                        other = self.branches[j].end if sign > 0 else self.branches[j].start
                        stack.append((other, pressure - sign * drops[j]))
                elif abs(pressures[node] - pressure) > 1e-3:
                    return False
        return True


def read(path: Path) -> Network:
    lines = path.read_text(encoding="utf-8").splitlines()
    network = Network([])
    for line in lines:
        if line.startswith("# power_cost:"):
            network.power_cost = float(line.partition(":")[2])
    names = {HEADERS.get(field.name, field.name): field.name for field in fields(Branch)}
    for row in csv.DictReader(line for line in lines if not line.startswith("#")):
        branch = Branch("", "", "", 0.0)
        for header, cell in row.items():
            if header not in names:
                raise SystemExit(f"{path}: the benchmark does not read the column '{header}'.")
            if cell:
                name = names[header]
                setattr(branch, name, cell if name in TEXT_COLUMNS else float(cell))
        network.branches.append(branch)
    return network


def write(network: Network, path: Path) -> Path:
    """Saves the columns in use. The limit on the number of fans is not part of a table."""
    defaults = {field.name: field.default for field in fields(Branch)}
    used = [n for n in defaults if any(getattr(b, n) != defaults[n] for b in network.branches)]
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", encoding="utf-8", newline="") as file:
        if network.power_cost is not None:
            file.write(f"# power_cost: {network.power_cost}\n")
        table = csv.writer(file, lineterminator="\n")
        table.writerow(HEADERS.get(name, name) for name in used)
        for branch in network.branches:
            cells = vars(branch)
            table.writerow("" if cells[name] == defaults[name] else cells[name] for name in used)
    return path
