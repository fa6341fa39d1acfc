"""The design problem for SCIP: node pressures, the signed square law and on/off variables."""

import math
import re
import tempfile
from pathlib import Path
from typing import Any

from pyscipopt import Model, quicksum

from harness import ranges
from harness.designs import Answer
from harness.network import Branch, Network

STATUSES = {"optimal": "optimal", "gaplimit": "optimal", "timelimit": "time_limit"}


def _with_signed_powers(model: Any) -> Any:
    """The same model with each |Q|·Q as SCIP's own `signpower`, whose envelope it knows.

    That makes SCIP up to ten times faster. PySCIPOpt has no call for it, so the model takes a turn
    through SCIP's text format.
    """
    rewritten = Model()
    rewritten.hideOutput()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "design.cip")
        model.writeProblem(str(path), verbose=False)
        text = re.sub(r"abs\(\((<\w+>)\)\)\*\(\1\)", r"signpower(\1,2)", path.read_text())
        if re.search(r"abs\(\(<\w+>\)\)\*\(<|>\)\*abs\(", text):
            raise SystemExit("This SCIP writes |Q|·Q in a form that the benchmark does not know.")
        path.write_text(text)
        rewritten.readProblem(str(path))
    return rewritten


class DesignModel:
    def __init__(self, network: Network) -> None:
        self.model = Model()
        self.model.hideOutput()
        self.head = ranges.pressure_limit(network)
        self.installed: dict[str, Any] = {}
        self.powers: list[Any] = []
        ends = network.ends()
        pressures = {node: self._variable(-self.head, self.head) for node in ends}
        self.model.addCons(pressures[network.branches[0].start] == 0)
        flows = []
        for branch, limits in zip(network.branches, ranges.flow_ranges(network), strict=True):
            flows.append(self._branch(branch, limits, pressures))
        for at_node in ends.values():
            self.model.addCons(quicksum(sign * flows[j] for j, sign in at_node) == 0)
        if network.max_fans is not None and self.installed:
            self.model.addCons(quicksum(self.installed.values()) <= network.max_fans)
        fixed = quicksum(b.fan_cost * self.installed[b.branch] for b in network.branches if b.fan)
        self.model.setObjective(network.price * quicksum(self.powers) + fixed)

    def solve(self, gap: float, time_limit: float) -> Answer:
        model = _with_signed_powers(self.model)
        # SCIP divides by the smaller of objective and bound, Brattice by the objective.
        model.setParam("limits/gap", gap / (1 - gap))
        model.setParam("limits/time", time_limit)
        model.setParam("lp/threads", 1)
        model.setParam("limits/maxsol", 10_000)
        model.optimize()
        status = STATUSES.get(model.getStatus(), model.getStatus())
        bound = model.getDualbound()
        if model.isInfinity(abs(bound)):
            bound = math.copysign(math.inf, bound)
        if model.getNSols() == 0:
            return Answer(status, math.inf, bound, model.getSolvingTime(), math.inf, [])
        first = min(model.getSolTime(solution) for solution in model.getSols())
        values = {variable.name: model.getVal(variable) for variable in model.getVars()}
        fans = [site for site, on in self.installed.items() if values[on.name] > 0.5]
        return Answer(status, model.getObjVal(), bound, model.getSolvingTime(), first, fans)

    def _branch(self, branch: Branch, limits: ranges.Range, pressures: dict[str, Any]) -> Any:
        low, high = limits
        flow = self._variable(min(low, high), high)
        if low > high:
            self.model.addCons(flow >= low)
        square = flow * flow if low >= 0 else -flow * flow if high <= 0 else flow * abs(flow)
        drop = pressures[branch.start] - pressures[branch.end] + branch.nvp
        if branch.fan:
            drop += self._site(branch, flow, limits)
        if branch.has_curve:
            drop += self._existing_fan(branch, flow, square, low)
        if branch.regulator:
            drop -= self._regulator(flow, limits)
        self.model.addCons(drop == (branch.resistance * square if branch.resistance else 0))
        return flow

    def _site(self, branch: Branch, flow: Any, limits: ranges.Range) -> Any:
        on = self.model.addVar(vtype="B", lb=int(branch.fan == "required"))
        most = branch.fan_max_pressure
        pressure = self._variable(0, most)
        self._zero_unless(pressure, most, on)
        self._zero_unless(-flow, -limits[0], on, when=False)
        self.model.addCons(pressure >= branch.fan_min_pressure * on)
        power = self._power(flow, pressure, 0)
        self.model.addCons(power >= branch.fan_min_power * on)
        self.installed[branch.branch] = on
        return pressure

    def _existing_fan(self, branch: Branch, flow: Any, square: Any, low: float) -> Any:
        pressure = self._variable(-math.inf, math.inf)
        curve = branch.fan_a
        if branch.fan_b:
            curve += branch.fan_b * (flow if low >= 0 else (flow + abs(flow)) / 2)
        if branch.fan_c:
            curve += branch.fan_c * square
        self.model.addCons(pressure == curve)
        self._power(flow, pressure, -math.inf)
        return pressure

    def _regulator(self, flow: Any, limits: ranges.Range) -> Any:
        """A pressure with the sign of the flow, and of either sign where the air stands still."""
        low, high = limits
        pressure = self._variable(0 if low > 0 else -self.head, 0 if high < 0 else self.head)
        if low <= 0 <= high:
            forward = self.model.addVar(vtype="B")
            self._zero_unless(flow, high, forward)
            self._zero_unless(pressure, self.head, forward)
            self._zero_unless(-flow, -low, forward, when=False)
            self._zero_unless(-pressure, self.head, forward, when=False)
        return pressure

    def _power(self, flow: Any, pressure: Any, least: float) -> Any:
        power = self._variable(least, math.inf)
        self.model.addCons(power == flow * pressure / 1000)
        self.powers.append(power)
        return power

    def _zero_unless(self, value: Any, most: float, switch: Any, when: bool = True) -> None:
        """Lets `value` rise above 0, as far as `most`, only where the switch equals `when`."""
        if math.isinf(most):
            self.model.addConsIndicator(value <= 0, switch, activeone=not when)
        elif most > 0:
            self.model.addCons(value <= most * (switch if when else 1 - switch))

    def _variable(self, low: float, high: float) -> Any:
        return self.model.addVar(
            lb=None if math.isinf(low) else low, ub=None if math.isinf(high) else high
        )
