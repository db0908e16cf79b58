"""Tanh-sinh quadrature (Takahasi and Mori), which bears singularities at the ends of a piece."""
import math
from collections.abc import Callable, Iterable

Function = Callable[[float], float]
TOLERANCE = 1e-11


def nodes_of(level: int) -> list[tuple[float, float]]:
    """The nodes that a level adds in (0, 1/2], with their weights. The others mirror them."""
    step = 0.5 ** (level + 1)
    nodes = []
    for index in range(min(level, 1), int(4.5 / step), 2 if level else 1):
        share = 1 / (1 + math.exp(math.pi * math.sinh(index * step)))
        weight = step * math.pi * math.cosh(index * step) * share * (1 - share)
        nodes.append((share, weight if index else weight / 2))
    return nodes


LEVELS = [nodes_of(level) for level in range(5)]


def level_sum(function: Function, low: float, high: float, level: int) -> float:
    width = high - low
    return width * sum(weight * function(x) for share, weight in LEVELS[level]
                       for x in (low + width * share, high - width * share) if low < x < high)


def refined(function: Function, low: float, high: float, allowed: float, splits: int = 12) -> float:
    total = level_sum(function, low, high, 0)
    for level in range(1, len(LEVELS)):
        before, total = total, total / 2 + level_sum(function, low, high, level)
        if level > 1 and abs(total - before) <= max(allowed, TOLERANCE * abs(total)):
            return total
    if splits == 0:
        raise ArithmeticError(f'the quadrature does not settle between {low} and {high}')
    middle = (low + high) / 2
    return (refined(function, low, middle, allowed, splits - 1) +
            refined(function, middle, high, allowed, splits - 1))


def integral(function: Function, low: float, high: float, cuts: Iterable[float]) -> float:
    """To TOLERANCE, if the function has one sign and is smooth between the cuts."""
    if high <= low:
        return 0
    ends = sorted({low, high, *(cut for cut in cuts if low < cut < high)})
    pieces = [(function, a, b) for a, b in zip(ends, ends[1:]) if a * (1 + 1e-14) < b < math.inf]
    if high == math.inf:
        pieces.append((lambda u: function(ends[-2] / u) * ends[-2] / (u * u), 0, 1))
    size = abs(sum(level_sum(*piece, 0) for piece in pieces))
    return sum(refined(*piece, TOLERANCE * size / 10) for piece in pieces)
