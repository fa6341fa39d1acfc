"""Ranges for flows and pressures that follow from a network's data, so cut off no design.

Any flow is a sum of loops in which the air runs one way round. Along such a loop the losses equal
the drives, so no branch loses more than H, the sum of the greatest drives of all branches. That
gives R·Q² ≤ H. Between two nodes joined by moving air or by still, open airways the pressure
differs by at most H as well; parts that stoppings seal off can be shifted into the same range.
Where the data give no limit the range stays infinite.
"""

import math

from harness.network import Branch, Network

Range = tuple[float, float]


def greatest_drive(branch: Branch) -> float:
    """The most pressure, in Pa, that the branch's fan and natural draught can add either way."""
    drive = abs(branch.nvp) + (branch.fan_max_pressure if branch.fan else 0.0)
    if branch.fan_c > 0 or (branch.fan_c == 0 and branch.fan_b > 0):
        return math.inf
    hump = branch.fan_b**2 / (-4 * branch.fan_c) if branch.fan_b > 0 else 0.0
    return drive + abs(branch.fan_a) + hump


def pressure_limit(network: Network) -> float:
    """H, in Pa."""
    return sum(greatest_drive(branch) for branch in network.branches)


def flow_ranges(network: Network) -> list[Range]:
    """The range of each flow. An empty one, low above high, shows that there is no design."""
    head = pressure_limit(network)
    ranges = []
    for branch in network.branches:
        low, high = branch.limits
        if branch.fan == "required":
            low = max(low, 0.0)
        reach = math.sqrt(head / branch.resistance) if branch.resistance > 0 else math.inf
        ranges.append((max(low, -reach), min(high, reach)))
    nodes = list(network.ends().values())
    for _ in range(len(nodes)):
        before = list(ranges)
        for ends in nodes:
            _balance(ends, ranges)
        if ranges == before or any(low > high for low, high in ranges):
            break
    return ranges


def _balance(ends: list[tuple[int, int]], ranges: list[Range]) -> None:
    """Narrows each flow at a node to what the others can supply, less a margin for rounding."""
    for end in ends:
        j, sign = end
        others = [sorted(-sign * s * q for q in ranges[k]) for k, s in ends if (k, s) != end]
        low = sum(other[0] for other in others)
        high = sum(other[1] for other in others)
        old_low, old_high = ranges[j]
        ranges[j] = (
            low if low > old_low + 1e-6 else old_low,
            high if high < old_high - 1e-6 else old_high,
        )
