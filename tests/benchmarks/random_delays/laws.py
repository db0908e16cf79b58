"""The distributions of delays, from their textbook formulas, and random ones of each kind."""
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from random import Random

from .quadrature import Function, integral

Tails = Callable[[float], tuple[float, float]]


@dataclass
class Law:
    text: str
    tails: Tails  # P(X <= t) and P(X > t) inside the range, each with its own digits.
    density: Function
    low: float = 0
    high: float = math.inf
    kinks: list[float] = field(default_factory=list)
    atoms: dict[float, float] = field(default_factory=dict)
    mirrored: Function | None = None  # The density at `high` less its argument, if singular there.

    def cdf(self, t: float) -> float:
        return self.both_tails(t)[0]

    def survival(self, t: float) -> float:
        return self.both_tails(t)[1]

    def both_tails(self, t: float) -> tuple[float, float]:
        if t >= self.high:
            return 1, 0
        return (0, 1) if t < self.low or t <= 0 else self.tails(t)

    def quantile(self, share: float) -> float:
        low, high = math.log(max(self.low, 1e-30)), math.log(min(self.high, 1e12))
        for _ in range(40):
            middle = (low + high) / 2
            low, high = (middle, high) if self.cdf(math.exp(middle)) < share else (low, middle)
        return math.exp(high)

    @cached_property
    def cuts(self) -> list[float]:
        """Times between which it is smooth, and none of its peaks is narrow."""
        if self.atoms:
            return [*self.atoms]
        shares = (0.5,) if self.high < math.inf else (1e-5, 0.5, 1 - 1e-3, 1 - 1e-10)
        return [self.low, self.high, *self.kinks, *map(self.quantile, shares)]

    def expect(self, function: Function, cuts: Iterable[float] = (),
               until: float = math.inf) -> float:
        """The mean of a function of the delay, which counts as 0 above `until`."""
        if self.atoms:
            return sum(mass * function(x) for x, mass in self.atoms.items() if x <= until)
        cuts = [*cuts, *self.cuts]
        end, rest = min(self.high, until), 0.0
        if self.mirrored:
            mirrored = self.mirrored
            last = math.nextafter(self.high, 0)
            rest = integral(lambda y: mirrored(y) * function(min(self.high - y, last)),
                            self.high - end, self.high / 2, [self.high - cut for cut in cuts])
            end = min(end, self.high / 2)
        return rest + integral(lambda x: (f := self.density(x)) and f * function(x),
                               self.low, end, cuts)

    @cached_property
    def mean(self) -> float:
        return self.expect(lambda x: x)

    @cached_property
    def variance(self) -> float:
        return self.expect(lambda x: (x - self.mean) ** 2)


def from_hazard(text: str, cumulative: Function, rate: Function, low: float = 0) -> Law:
    return Law(text, lambda t: (-math.expm1(-cumulative(t)), math.exp(-cumulative(t))),
               lambda t: (left := math.exp(-cumulative(t))) and left * rate(t), low)


def exponential(rate: float) -> Law:
    return from_hazard(f'exponential({rate})', lambda t: rate * t, lambda t: rate)


def weibull(shape: float, scale: float, age: float = 0) -> Law:
    def cumulative(t: float) -> float:
        t = min(t, 1e9 * scale)
        if age == 0:
            return math.pow(t / scale, shape)
        return math.pow(age / scale, shape) * math.expm1(shape * math.log1p(t / age))

    text = f'conditional_weibull({shape}, {scale}, {age})' if age else f'weibull({shape}, {scale})'
    return from_hazard(text, cumulative,
                       lambda t: shape / scale * math.pow((t + age) / scale, shape - 1))


def pareto(shape: float, scale: float) -> Law:
    return from_hazard(f'pareto({shape}, {scale})', lambda t: shape * math.log(t / scale),
                       lambda t: shape / t, scale)


def gamma_tails(shape: float, x: float) -> tuple[float, float]:
    """By the power series below the mean, and by Legendre's continued fraction above it."""
    front = math.exp(shape * math.log(x) - x - math.lgamma(shape))
    if x < shape + 1:
        term = total = 1 / shape
        while term > 1e-17 * total:
            shape += 1
            term *= x / shape
            total += term
        return front * total, 1 - front * total
    rest = 0.0
    for n in range(int(12 + 90 / x + 4 * math.sqrt(shape)), 0, -1):
        rest = n * (n - shape) / (x + 2 * n + 1 - shape - rest)
    above = front / (x + 1 - shape - rest)
    return 1 - above, above


def gamma(shape: float, scale: float, text: str = '') -> Law:
    return Law(text or f'gamma({shape}, {scale})', lambda t: gamma_tails(shape, t / scale),
               lambda t: math.exp(shape * math.log(t / scale) - t / scale - math.lgamma(shape)) / t)


def erlang(stages: int, rate: float) -> Law:
    return gamma(stages, 1 / rate, f'erlang({stages}, {rate})')


def bell(z: float) -> float:
    return math.exp(-z * z / 2) / math.sqrt(2 * math.pi)


def bell_tails(z: float) -> tuple[float, float]:
    return math.erfc(-z / math.sqrt(2)) / 2, math.erfc(z / math.sqrt(2)) / 2


def normal(mean: float, variance: float) -> Law:
    deviation = math.sqrt(variance)
    cut_off, kept = bell_tails(-mean / deviation)

    def tails(t: float) -> tuple[float, float]:
        below, above = bell_tails((t - mean) / deviation)
        return (below - cut_off) / kept, above / kept

    return Law(f'normal({mean}, {variance})', tails,
               lambda t: bell((t - mean) / deviation) / deviation / kept)


def lognormal(mu: float, variance: float) -> Law:
    sigma = math.sqrt(variance)
    return Law(f'lognormal({mu}, {variance})', lambda t: bell_tails((math.log(t) - mu) / sigma),
               lambda t: bell((math.log(t) - mu) / sigma) / (sigma * t))


def uniform(low: float, high: float) -> Law:
    width = high - low
    return Law(f'uniform({low}, {high})', lambda t: ((t - low) / width, (high - t) / width),
               lambda t: 1 / width, low, high)


def triangular(low: float, mode: float, high: float) -> Law:
    def density(t: float) -> float:
        rise = (t - low) / (mode - low) if t < mode else (high - t) / (high - mode)
        return 2 * rise / (high - low)

    def tails(t: float) -> tuple[float, float]:
        corner = density(t) * (t - low if t < mode else high - t) / 2
        return (corner, 1 - corner) if t < mode else (1 - corner, corner)

    return Law(f'triangular({low}, {mode}, {high})', tails, density, low, high, [mode])


def trapezoid(first: Law, second: Law) -> Law:
    """The sum of two uniform delays."""
    narrow, wide = sorted((first.high - first.low, second.high - second.low))
    low, high = first.low + second.low, first.high + second.high

    def within(reach: float) -> float:
        if reach > wide:
            return 1 - within(narrow + wide - reach)
        return (reach * reach / (2 * narrow) if reach < narrow else reach - narrow / 2) / wide

    return Law('', lambda t: (within(t - low), within(high - t)),
               lambda t: min(t - low, narrow, high - t) / (narrow * wide), low, high,
               [low + narrow, low + wide])


def beta(a: float, b: float) -> Law:
    scale = math.exp(math.lgamma(a + b) - math.lgamma(a) - math.lgamma(b))

    def density(x: float, p: float, q: float) -> float:
        return scale * math.pow(x, p - 1) * math.pow(1 - x, q - 1)

    def below(x: float, p: float, q: float) -> float:
        term, total, n = 1.0, 1.0, 0
        while term > 1e-17 * total:
            term *= (p + q + n) / (p + 1 + n) * x
            total, n = total + term, n + 1
        return total * density(x, p, q) * x * (1 - x) / p

    def tails(t: float) -> tuple[float, float]:
        if t < a / (a + b):
            return (share := below(t, a, b)), 1 - share
        return 1 - (share := below(1 - t, b, a)), share

    return Law(f'beta({a}, {b})', tails, lambda t: density(t, a, b), 0, 1,
               mirrored=lambda y: density(y, b, a))


def two_phases(text: str, first: float, second: float, share: float) -> Law:
    """A weighted sum of two exponentials. With a share outside [0, 1] they are in a row."""
    def mixed(term: Function) -> float:
        return share * term(first) + (1 - share) * term(second)

    return Law(text, lambda t: (mixed(lambda rate: -math.expm1(-rate * t)),
                                mixed(lambda rate: math.exp(-rate * t))),
               lambda t: mixed(lambda rate: rate * math.exp(-rate * t)), kinks=[10 / first])


def table(text: str, atoms: dict[float, float]) -> Law:
    return Law(text, lambda t: (sum(mass for x, mass in atoms.items() if x <= t),
                                sum(mass for x, mass in atoms.items() if x > t)),
               lambda t: 0, min(atoms), max(atoms), atoms=atoms)


def deterministic(value: float) -> Law:
    return table(f'deterministic({value})', {value: 1})


class Chooser(Random):
    """Draws numbers and laws as people write them, with few digits or many."""

    def typed(self, value: float, fewest_digits: int = 2) -> float:
        return float(f'{value:.{fewest_digits + self.choice((0, 0, 1, 1, 2))}g}')

    def about(self, low: float, high: float) -> float:
        return self.typed(low * math.pow(high / low, self.random()))

    def fixed(self, size: float) -> Law:
        value = self.typed(size)
        if self.random() < 0.8:
            return deterministic(value)
        return table(f'empirical({{{value}, {2 * value}}}, {{3, 1}})',
                     {value: 0.75, 2 * value: 0.25})

    def flat(self, size: float) -> Law:
        return uniform(self.about(0.1 * size, 0.9 * size), self.about(1.1 * size, 2 * size))

    def bounded(self, size: float) -> Law:
        if 0.2 < size < 1.5 and self.random() < 0.5:
            return beta(self.about(0.5, 8), self.about(0.5, 8))
        reach = min(self.about(0.06, 1.5), 1)
        low, high = self.typed(size * (1 - reach)), self.typed(size * (1 + reach))
        if self.random() < 0.6:
            return uniform(low, high)
        mode = self.choice((low, high, *[self.typed(self.uniform(low, high))] * 4))
        return triangular(low, min(max(mode, low), high), high)

    def phases(self, size: float) -> Law:
        slow = self.typed(1 / size)
        fast = self.typed(slow * self.about(1.5, 300))
        if self.random() < 0.5:
            return two_phases(f'hypoexponential({fast}, {slow})', fast, slow, slow / (slow - fast))
        share = self.about(0.02, 0.8)
        return two_phases(f'hyperexponential({fast}, {slow}, {share})', fast, slow, share)

    def continuous(self, size: float) -> Law:
        """One whose values are about `size`."""
        shape, stages = self.about(0.4, 40), self.randint(2, 12)
        kinds: list[Callable[[], Law]] = [
            *[lambda: self.bounded(size)] * 5,
            *[lambda: lognormal(round(math.log(size), 2), self.about(0.005, 2))] * 2,
            *[lambda: weibull(self.about(0.5, 8), self.typed(size))] * 2,
            lambda: weibull(self.about(0.6, 4), self.typed(size), self.about(size / 100, size)),
            lambda: gamma(shape, self.typed(size / shape)),
            lambda: erlang(stages, self.typed(stages / size)),
            lambda: normal(self.typed(size), self.typed((size * self.about(0.05, 1)) ** 2)),
            lambda: pareto(self.about(2.5, 8), self.typed(0.7 * size)),
            lambda: self.phases(size),
            lambda: exponential(self.typed(1 / size))]
        return self.choice(kinds)()

    def law(self, size: float) -> Law:
        return self.fixed(size) if self.random() < 0.2 else self.continuous(size)
