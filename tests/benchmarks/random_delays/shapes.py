"""Random models of unlike shapes, each with results that renewal theory gives as integrals."""
import math
from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction

from .laws import (Chooser, Law, deterministic, exponential, gamma, gamma_tails, lognormal,
                   trapezoid, uniform, weibull)
from .quadrature import integral


@dataclass
class Case:
    """A net with a token in its first place and those in lower case, and its true results."""
    places: str
    activities: list[str] = field(default_factory=list)
    rewards: list[str] = field(default_factory=list)
    truths: dict[tuple[str, str], float] = field(default_factory=dict)
    regenerates: bool = True

    def add(self, name: str, law: Law, source: str, target: str = '', more: str = '') -> None:
        keys = [f'delay = "{law.text}"', source and f'inputs.{source} = 1',
                target and f'outputs.{target} = 1', more]
        self.activities.append(f'activities.{name} = {{ {", ".join(filter(None, keys))} }}')

    def ask(self, keys: str, **truths: float) -> None:
        name = f'r{len(self.rewards)}'
        self.rewards.append(f'rewards.{name} = {{ {keys} }}')
        self.truths |= {(name, statistic): truth for statistic, truth in truths.items()}

    def text(self) -> str:
        places = ', '.join(f'{name} = {int(index == 0 or name.islower())}'
                           for index, name in enumerate(self.places.split()))
        return '\n'.join(['format = 1', *self.rewards, '[models.m]', 'kind = "san"',
                          f'places = {{ {places} }}', *self.activities, ''])


def at_most_one_clock(*laws: Law) -> bool:
    return sum(not law.text.startswith('exponential') for law in laws) < 2


def times_for(choose: Chooser, *laws: Law) -> list[float]:
    """Times in the body or the tails of the laws' sum, or just beside an end of its range."""
    def one() -> float:
        ends = [sum(choose.choice((law.low, law.high)) for law in laws) for _ in range(2)]
        ends = [end for end in ends if 0 < end < math.inf]
        if ends and choose.random() < 0.3:
            return choose.typed(ends[0] * (1 + choose.choice((-1, 1)) * choose.about(1e-3, 0.1)), 3)
        share = choose.choice((1e-3, 0.05, 0.3, 0.5, 0.7, 0.95, 0.999))
        time = sum(law.quantile(share) * choose.uniform(0.8, 1.2) for law in laws)
        return choose.typed(max(time, sum(law.mean for law in laws) / 50))

    return sorted({one() for _ in range(choose.choice((1, 1, 2, 3)))})


def sum_tail(first: Law, second: Law, t: float, above: bool) -> float:
    """P(X + Y > t), or its complement."""
    if second.atoms:
        first, second = second, first
    tail = second.survival if above else second.cdf
    within = first.expect(lambda x: tail(t - x), [t - cut for cut in second.cuts], t)
    return within + (first.survival(t) if above else 0)


def wins(winner: Law, rivals: list[Law], until: float = math.inf) -> float:
    return winner.expect(lambda x: math.prod(rival.survival(x) for rival in rivals),
                         [cut for rival in rivals for cut in rival.cuts], until)


def shortest(laws: list[Law], until: float = math.inf, power: int = 1) -> float:
    """A moment of the least of the delays and `until`."""
    return integral(lambda t: power * t ** (power - 1) * math.prod(x.survival(t) for x in laws), 0,
                    min(until, *(law.high for law in laws)), [c for law in laws for c in law.cuts])


def race(choose: Chooser, size: float) -> Case:
    laws = [choose.continuous(size * choose.about(0.7, 2.5)), choose.law(size)]
    laws += [choose.continuous(2 * size)] if choose.random() < 0.2 else []
    case = Case('Busy Won', regenerates=at_most_one_clock(*laws))
    for index, law in enumerate(laws):
        case.add(f'a{index}', law, 'Busy', '' if index else 'Won')
    kind = choose.random()
    if kind < 0.6:
        for t in times_for(choose, laws[1]) if kind < 0.4 else [choose.about(2 * size, 4 * size)]:
            case.ask(f'rate = "Won", instant = [{t}]', mean=wins(laws[0], laws[1:], t))
            case.ask(f'rate = "Busy", interval = [[0, {t}]]', mean=shortest(laws, t))
    elif kind < 0.8:
        case.ask('first_time = "Won", while = "Busy"', ever=wins(laws[0], laws[1:]))
    else:
        mean = shortest(laws)
        case.ask('first_time = "!Busy", variance = true', mean=mean,
                 variance=shortest(laws, power=2) - mean * mean)
    return case


def sequence(choose: Chooser, size: float) -> Case:
    laws = [choose.law(size), choose.continuous(size * choose.about(0.15, 3))]
    choose.shuffle(laws)
    first, second = laws
    case = Case('A B C')
    case.add('a', first, 'A', 'B')
    case.add('b', second, 'B', 'C')
    kind = choose.random()
    if kind < 0.15:
        case.ask('first_time = "C", variance = true', mean=first.mean + second.mean,
                 variance=first.variance + second.variance)
    for t in times_for(choose, *laws) if kind >= 0.15 else []:
        if kind < 0.4:
            case.ask(f'first_time = "C", cdf = [{t}]', cdf=sum_tail(first, second, t, False))
        else:
            above = kind < 0.7
            case.ask(f'rate = "{"!C" if above else "C"}", instant = [{t}]',
                     mean=sum_tail(first, second, t, above))
    return case


def three_stages(choose: Chooser, size: float) -> Case:
    """The first two are uniform, or one of them is fixed, so that one integral is left."""
    fixed = choose.random() < 0.5
    first = choose.bounded(size) if fixed else choose.flat(size)
    middle, last = choose.fixed(size) if fixed else choose.flat(size), choose.continuous(size)
    case = Case('A B C D')
    for name, law, source, target in zip('abc', (first, middle, last), 'ABC', 'BCD'):
        case.add(name, law, source, target)
    t, above = times_for(choose, first, middle, last)[0], choose.random() < 0.5
    truth = (middle.expect(lambda x: sum_tail(first, last, round(t - x, 10), above)) if fixed
             else sum_tail(trapezoid(first, middle), last, t, above))
    case.ask(f'rate = "{"!D" if above else "D"}", instant = [{t}]', mean=truth)
    return case


def near_miss(choose: Chooser, size: float) -> Case:
    """A race that is decided where one density ends: by a timeout, a steep tail or another end."""
    work = choose.bounded(size)
    near = choose.typed(work.high * (1 + choose.choice((-1, -1, 1)) * choose.about(1e-3, 0.1)), 3)
    rival = choose.choice((
        deterministic(near), uniform(near, choose.about(1.2 * near, 3 * near)),
        lognormal(round(math.log(near) + choose.uniform(0, 0.5), 2), choose.about(0.005, 0.05)),
        weibull(choose.about(5, 20), choose.about(near, 2 * near))))
    case = Case('Busy Lost', regenerates=False)
    case.add('work', work, 'Busy')
    case.add('rival', rival, 'Busy', 'Lost')
    if choose.random() < 0.6:
        case.ask(f'rate = "Lost", instant = [{choose.about(2 * near, 5 * near)}]',
                 mean=wins(rival, [work]))
    else:
        case.ask('first_time = "Lost", while = "Busy"', ever=wins(rival, [work]))
    return case


def deadline(choose: Chooser, size: float) -> Case:
    """Two stages in a row, which a timer cuts short."""
    first, second = choose.continuous(size), choose.continuous(size * choose.about(0.3, 3))
    limit = times_for(choose, first, second)[-1]
    case = Case('A B C timer Missed', regenerates=False)
    case.add('a', first, 'A', 'B', 'inhibitors.Missed = 1')
    case.add('b', second, 'B', 'C', 'inhibitors.Missed = 1')
    case.add('expire', deterministic(limit), 'timer', 'Missed', 'inhibitors.C = 1')
    case.ask(f'rate = "Missed", instant = [{2 * limit}]', mean=sum_tail(first, second, limit, True))
    return case


def parallel(choose: Chooser, size: float) -> Case:
    """Two parts that fail independently, one of them after a dormant time."""
    first, second = choose.law(size), choose.continuous(size * choose.about(0.5, 2))
    dormant = exponential(choose.about(0.5 / size, 4 / size))
    case = Case('A B C other', regenerates=False)
    case.add('wake', dormant, 'A', 'B')
    case.add('a', first, 'B', 'C')
    case.add('b', second, 'other')
    t = times_for(choose, second)[-1]
    case.ask(f'rate = "C && !other", instant = [{t}]',
             mean=sum_tail(first, dormant, t, False) * second.cdf(t))
    return case


def alternating_renewal(choose: Chooser, size: float) -> Case:
    up, down = choose.law(size), choose.continuous(size * choose.about(0.02, 1))
    case = Case('Up Down')
    case.add('fail', up, 'Up', 'Down')
    case.add('mend', down, 'Down', 'Up')
    case.ask('rate = "Down", steady_state = true', mean=down.mean / (up.mean + down.mean))
    case.ask('impulses.fail = 1, steady_state = true', mean=1 / (up.mean + down.mean))
    return case


def uniform_sum_cdf(law: Law, count: int, t: float) -> float:
    """The Irwin-Hall distribution, in exact arithmetic as its terms cancel."""
    x = (Fraction(t) - count * Fraction(law.low)) / (Fraction(law.high) - Fraction(law.low))
    return float(sum((-1) ** k * math.comb(count, k) * (x - k) ** count
                     for k in range(count + 1) if k < x) / math.factorial(count))


def renewal_count(choose: Chooser, size: float) -> Case:
    t = choose.about(size, 8 * size)
    if choose.random() < 0.6:
        law = choose.flat(size)
        count = sum(uniform_sum_cdf(law, n, t) for n in range(1, 50))
    else:
        shape = choose.about(0.5, 30)
        scale = choose.typed(size / shape)
        law = gamma(shape, scale)
        count = sum(gamma_tails(n * shape, t / scale)[0] for n in range(1, 200))
    case = Case('Up')
    case.add('renew', law, 'Up', 'Up')
    case.ask(f'impulses.renew = 1, interval = [[0, {t}]]', mean=count)
    return case


def age_replacement(choose: Chooser, size: float) -> Case:
    life, age = choose.continuous(size * choose.about(0.8, 3)), choose.law(size)
    repair = choose.continuous(size * choose.about(0.1, 0.5))
    case = Case('Up Down', regenerates=at_most_one_clock(life, age))
    case.add('fail', life, 'Up', 'Down', 'interrupt = "Turn != old(Turn)"')
    case.activities.append('output_gates.renew.function = "Turn = 1 - Turn;"')
    case.places += ' Turn'
    case.add('replace', age, 'Up', 'Up', 'output_gates = ["renew"]')
    case.add('mend', repair, 'Down', 'Up')
    fails, lasts = wins(life, [age]), shortest([life, age])
    if fails > 0 and choose.random() < 0.4:
        case.ask('first_time = "Down"', mean=lasts / fails)
    else:
        down = fails * repair.mean
        case.ask('rate = "Down", steady_state = true', mean=down / (lasts + down))
    return case


def periodic_test(choose: Chooser, size: float) -> Case:
    """A test renews the part at every multiple of a period."""
    life, period = choose.continuous(size * choose.about(0.7, 5)), choose.typed(size)
    case = Case('Up Turn', regenerates=at_most_one_clock(life, deterministic(period)))
    case.add('fail', life, 'Up', '', 'interrupt = "Turn != old(Turn)"')
    case.activities.append('output_gates.renew.function = "Up = 1; Turn = 1 - Turn;"')
    case.add('test', deterministic(period), '', '', 'output_gates = ["renew"]')
    if choose.random() < 0.5:
        since = choose.about(0.05 * period, 0.95 * period)
        t = float(f'{choose.randrange(6) * period + since:.12g}')
        case.ask(f'rate = "!Up", instant = [{t}]', mean=life.cdf(since))
    else:
        case.ask('rate = "!Up", steady_state = true',
                 mean=integral(life.cdf, 0, period, life.cuts) / period)
    return case


def finite_queue(choose: Chooser, size: float) -> Case:
    """M/G/1/K. At departures, the flows up and down across each level are equal."""
    service, room = choose.law(size), choose.randint(2, 8)
    rate = choose.about(0.1 / size, 1.5 / size)
    more_than = [service.expect(lambda x: gamma_tails(k + 1, rate * x)[0]) for k in range(room)]
    left = [1.0]
    for level in range(1, room):
        upward = sum(share * more_than[level - max(jobs, 1)] for jobs, share in enumerate(left))
        left.append(upward / (1 - more_than[0]))
    cycle = left[0] + rate * service.mean * sum(left)

    def lost(free: int) -> float:
        return service.expect(lambda x: rate * x * gamma_tails(free, rate * x)[0] -
                              free * gamma_tails(free + 1, rate * x)[0])

    full = sum(share * lost(room - max(jobs, 1)) for jobs, share in enumerate(left)) / cycle
    case = Case('Open Jobs')
    case.add('arrive', exponential(rate), '', 'Jobs', f'inhibitors.Jobs = {room}')
    case.add('serve', service, 'Jobs')
    case.ask(f'rate = "Jobs == {room}", steady_state = true', mean=full)
    case.ask('rate = "Jobs", steady_state = true',
             mean=room * full + sum(jobs * share for jobs, share in enumerate(left)) / cycle)
    return case


def cold_standby(choose: Chooser, size: float) -> Case:
    """The pair fails when the spare does so before the other's repair is over."""
    repair, rate = choose.law(size), choose.about(1e-5 / size, 1 / size)
    case = Case('Open Broken')
    case.add('fail', exponential(rate), '', 'Broken', 'inhibitors.Broken = 2')
    case.add('mend', repair, 'Broken')
    case.ask('first_time = "Broken == 2"',
             mean=(1 + 1 / repair.expect(lambda x: -math.expm1(-rate * x))) / rate)
    return case


def preempted_task(choose: Chooser, size: float) -> Case:
    """A task on a server that breaks down, which starts afresh, resumes or repeats."""
    policy = choose.choice(('prd', 'prs', 'pri'))
    work = choose.bounded(size) if policy == 'pri' else choose.law(size)
    breaks, mends = choose.about(0.05 / size, 2 / size), choose.about(0.5 / size, 10 / size)
    case = Case('Busy Down', regenerates=policy == 'prd')
    case.add('work', work, 'Busy', '', f'inhibitors.Down = 1, policy = "{policy}"')
    case.add('stop', exponential(breaks), '', 'Down', 'inhibitors.Down = 1')
    case.add('mend', exponential(mends), 'Down')
    if policy == 'prd':
        breakdowns = 1 / work.expect(lambda x: math.exp(-breaks * x)) - 1
    elif policy == 'prs':
        breakdowns = breaks * work.mean
    else:
        breakdowns = work.expect(lambda x: math.expm1(breaks * x))
    case.ask('first_time = "!Busy"', mean=breakdowns * (1 / breaks + 1 / mends))
    return case


SHAPES: list[Callable[[Chooser, float], Case]] = [
    race, sequence, deadline, race, sequence, parallel, alternating_renewal, race, sequence,
    renewal_count, age_replacement, periodic_test, finite_queue, cold_standby, preempted_task,
    three_stages, near_miss]


def case_of(seed: int) -> tuple[str, Case]:
    choose = Chooser(seed)
    shape = SHAPES[seed % len(SHAPES)]
    return shape.__name__, shape(choose, choose.choice((0.5, 1, choose.about(0.1, 1000))))
