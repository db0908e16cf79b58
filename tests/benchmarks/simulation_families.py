"""Families of models with exact answers, for the coverage of simulated intervals."""
import math
import random
import re
from collections.abc import Callable
from dataclasses import dataclass

from harness import ROOT


@dataclass
class Member:
    """A project, and the value of its last result of that statistic."""
    text: str
    truth: float
    precision: float = 0.02
    statistic: str = 'mean'
    max_events: int | None = None


Family = Callable[[random.Random], Member]
FAMILIES: dict[str, Family] = {}
# Plain simulation cannot be expected to answer these. It must only not be wrong.
MAY_GIVE_UP: set[str] = set()


def family(make: Family) -> Family:
    FAMILIES[make.__name__] = make
    return make


def hard(make: Family) -> Family:
    MAY_GIVE_UP.add(make.__name__)
    return family(make)


def known_case(name: str, max_events: int | None = None) -> Member:
    text = (ROOT / 'tests' / 'cases' / 'honest' / f'{name}.sojourn').read_text(encoding='utf-8')
    return Member(text, float(re.findall(r'(?m)^#: .* = (\S+)$', text)[0]), 0.01,
                  max_events=max_events)


def net(places: str, reward: str, **activities: str) -> str:
    """A project of one net. Each argument is the inside of a TOML table."""
    lines = ['format = 1', f'rewards.r = {{ {reward} }}', '[models.m]', 'kind = "san"',
             f'places = {{ {places} }}']
    lines += [f'activities.{name} = {{ {body} }}' for name, body in activities.items()]
    return '\n'.join(lines) + '\n'


def move(delay: str, source: str = '', target: str = '', more: str = '') -> str:
    parts = [f'delay = "{delay}"'] if delay else []
    parts += [f'inputs.{place} = 1' for place in source.split()]
    parts += [f'outputs.{place} = 1' for place in target.split()]
    return ', '.join(parts + ([more] if more else []))


def steady(rate: str) -> str:
    return f'rate = "{rate}", steady_state = true'


def fleet(count: int, life: str, repair: str, reward: str) -> str:
    return net('Up = 1, Down = 0, Failed = 0', reward, fail=move(life, 'Up', 'Down Failed'),
               mend=move(repair, 'Down Failed', 'Up')) + (
        f'[models.all]\nkind = "rep"\nmodel = "m"\ncount = {count}\nshared = ["Failed"]\n')


def at_least(least: int, count: int, chance: float) -> float:
    return sum(math.comb(count, k) * chance ** k * (1 - chance) ** (count - k)
               for k in range(least, count + 1))


def single_server(load: float, service: str, second_moment: float, precision: float) -> Member:
    """By Pollaczek and Khinchine, for a service of mean 1."""
    return Member(net('N = 0', steady('N'), arrive=move(f'exponential({load})', '', 'N'),
                      serve=move(service, 'N')),
                  load + load * load * second_moment / (2 * (1 - load)), precision)


def unavailability(life: float, repair: str, mean_repair: float, precision: float) -> Member:
    return Member(net('Up = 1, Down = 0', steady('Down'),
                      fail=move(f'exponential({1 / life})', 'Up', 'Down'),
                      mend=move(repair, 'Down', 'Up')), mean_repair / (life + mean_repair),
                  precision)


def two_stages(second: str, mean: float, precision: float) -> Member:
    return Member(net('A = 1, B = 0, C = 0', 'first_time = "C"',
                      a=move('exponential(1)', 'A', 'B'), b=move(second, 'B', 'C')), 1 + mean,
                  precision)


def two_tasks(first: str, second: str, period: float) -> Member:
    """Each is busy for 1 in its period, which is 10 for the first."""
    return Member(net('A = 1, B = 0, C = 1, D = 0', steady('B || D'), a=move(first, 'A', 'B'),
                      b=move('deterministic(1)', 'B', 'A'), c=move(second, 'C', 'D'),
                      d=move('deterministic(1)', 'D', 'C')), 1 - 0.9 * (1 - 1 / period))


@family
def young_fleet(_: random.Random) -> Member:
    return known_case('young_fleet')


@family
def slow_counter(_: random.Random) -> Member:
    return known_case('slow_counter')


@family
def split_long_run(_: random.Random) -> Member:
    return known_case('split_long_run')


@hard
def costly_outage(_: random.Random) -> Member:
    return known_case('costly_outage', 1_000_000)


@hard
def rare_cost(_: random.Random) -> Member:
    return known_case('rare_cost', 2_000_000)


@hard
def heavy_tail(_: random.Random) -> Member:
    return known_case('heavy_tail', 2_000_000)


@family
def drifting_clocks(draw: random.Random) -> Member:
    period = 10 + draw.uniform(0.001, 0.004)
    return two_tasks('deterministic(9)', f'deterministic({period - 1!r})', period)


@family
def jittering_clocks(_: random.Random) -> Member:
    return two_tasks('uniform(8.8, 9.2)', 'normal(9, 0.01)', 10)


@family
def maintenance_under_load(draw: random.Random) -> Member:
    period = draw.uniform(200, 600)
    return Member(net('Up = 1, Down = 0', 'impulses.job = "1", steady_state = true',
                      job=move('exponential(10)', 'Up', 'Up'),
                      stop=move(f'deterministic({period!r})', 'Up', 'Down'),
                      resume=move('deterministic(40)', 'Down', 'Up')), 10 * period / (period + 40))


@family
def wear_while_busy(_: random.Random) -> Member:
    """A tool is busy half the time that it is up, and is changed after so much work."""
    uptime = 2 * 2000 * math.gamma(1.25)
    return Member(net('Idle = 1, Busy = 0, Worn = 0', steady('!Worn'),
                      start=move('exponential(1)', 'Idle', 'Busy'),
                      finish=move('exponential(1)', 'Busy', 'Idle'),
                      wear=move('weibull(4, 2000)', 'Busy', 'Worn', 'policy = "prs"'),
                      change=move('deterministic(300)', 'Worn', 'Busy')), uptime / (uptime + 300))


@family
def draining_stock(_: random.Random) -> Member:
    """Once the first stock is gone, it is an M/M/1 queue at a load of 0.6."""
    return Member(net('Stock = 4000', 'impulses.sell = "1", steady_state = true',
                      supply=move('exponential(0.6)', '', 'Stock'),
                      sell=move('exponential(1)', 'Stock')), 0.6)


@family
def slow_weather(_: random.Random) -> Member:
    return Member(net('Calm = 1, Storm = 0', 'impulses.call = "1", steady_state = true',
                      call=move('exponential(Storm ? 12 : 10)'),
                      worsen=move('exponential(0.002)', 'Calm', 'Storm'),
                      clear=move('exponential(0.006)', 'Storm', 'Calm')), 10.5)


@family
def random_population(_: random.Random) -> Member:
    """Two or five machines, each up 4/5 of the time."""
    return Member(net('Up = 0, Down = 0', steady('Up'), fail=move('exponential(Up)', 'Up', 'Down'),
                      mend=move('exponential(4 * Down)', 'Down', 'Up')) +
                  'initial_cases = [{ probability = 0.9, function = "Up = 2;" }, '
                  '{ probability = 0.1, function = "Up = 5;" }]\n', 0.8 * 2.3, 0.03)


@family
def gamblers_ruin(_: random.Random) -> Member:
    """From 3, with odds of 3 to 1, up to 6 or down to 0. A clock ticks on for ever."""
    playing = 'inhibitors.Money = 6'
    return Member(net('Money = 3', steady('Money'), tick=move('exponential(1)'),
                      win=move('exponential(3)', 'Money', '', f'outputs.Money = 2, {playing}'),
                      lose=move('exponential(1)', 'Money', '', playing)),
                  6 * (1 - 3 ** -3) / (1 - 3 ** -6))


@family
def overloaded_server(_: random.Random) -> Member:
    return Member(net('N = 0', 'impulses.serve = "1", steady_state = true',
                      arrive=move('exponential(1.5)', '', 'N'), serve=move('erlang(2, 2)', 'N')), 1)


@family
def busy_queue(_: random.Random) -> Member:
    return single_server(0.85, 'exponential(1)', 2, 0.04)


@family
def lognormal_service(_: random.Random) -> Member:
    return single_server(0.4, 'lognormal(-0.75, 1.5)', math.exp(1.5), 0.04)


@family
def pareto_service(_: random.Random) -> Member:
    return single_server(0.5, 'pareto(3.2, 2.2 / 3.2)', 2.2 ** 2 / (3.2 * 1.2), 0.02)


@family
def pareto_repair(_: random.Random) -> Member:
    return unavailability(50, 'pareto(1.7, 1)', 1.7 / 0.7, 0.05)


@family
def rare_long_repair(_: random.Random) -> Member:
    return unavailability(100, 'hyperexponential(1, 2e-4, 0.9999)', 0.9999 + 0.5, 0.15)


@family
def pareto_first_time(_: random.Random) -> Member:
    return two_stages('pareto(1.6, 1)', 1.6 / 0.6, 0.05)


@family
def lognormal_first_time(_: random.Random) -> Member:
    return two_stages('lognormal(0, 5)', math.exp(2.5), 0.1)


@hard
def penalties_of_all_sizes(draw: random.Random) -> Member:
    penalty = 10 ** draw.uniform(1, 6)
    down = 1 / (1 + 200 * math.gamma(1.5))
    return Member(fleet(6, 'weibull(2, 200)', 'uniform(0.5, 1.5)',
                        steady(f'Failed + (Failed >= 4 ? {penalty!r} : 0)')),
                  6 * down + penalty * at_least(4, 6, down), 0.05, max_events=1_000_000)


@hard
def penalty_at_an_instant(draw: random.Random) -> Member:
    penalty = 10 ** draw.uniform(1, 6)
    down = -math.expm1(-0.2 ** 2)
    return Member(fleet(6, 'weibull(2, 100)', 'deterministic(1000)',
                        f'rate = "Failed + {penalty!r} * (Failed > 3)", instant = [20]'),
                  6 * down + penalty * at_least(4, 6, down), 0.05, max_events=100_000)


@hard
def rare_claim(draw: random.Random) -> Member:
    """One failure in 100,000 is a costly one."""
    claim = 10 ** draw.uniform(2, 7)
    return Member(net('Up = 1', f'impulses = {{ fail = "1", "fail.2" = "{claim!r}" }}, '
                      'interval = [[0, 10]]',
                      fail=move('exponential(1)', more='cases = [{ probability = "1 - 1e-5" }, '
                                '{ probability = 1e-5 }]')), 10 * (1 + 1e-5 * claim),
                  max_events=3_000_000)


@family
def age_replacement(_: random.Random) -> Member:
    """Replacing costs 1 at the age of 60, and 5 on failure."""
    survives = math.exp(-0.6 ** 2)
    cycle = 100 * math.sqrt(math.pi) / 2 * math.erf(0.6)
    return Member(net('Up = 1, Out = 0', 'impulses = { fail = "5", retire = "1" }, '
                      'steady_state = true', fail=move('weibull(2, 100)', 'Up', 'Out'),
                      retire=move('deterministic(60)', 'Up', 'Out'), renew=move('', 'Out', 'Up')),
                  (5 - 4 * survives) / cycle)


@family
def variance_of_a_pool(_: random.Random) -> Member:
    return Member(net('N = 0', steady('N') + ', variance = true',
                      arrive=move('exponential(4)', '', 'N'), leave=move('exponential(N)', 'N')),
                  4, 0.03, 'variance')


@family
def tail_of_a_queue(_: random.Random) -> Member:
    return Member(net('N = 0', steady('N') + ', between = [[6, 1000]]',
                      arrive=move('exponential(0.6)', '', 'N'), serve=move('exponential(1)', 'N')),
                  0.6 ** 6, 0.05, 'between')


@family
def two_of_three_mission(_: random.Random) -> Member:
    return Member(fleet(3, 'weibull(1.5, 100)', 'deterministic(1000)',
                        'rate = "Failed >= 2", instant = [30]'),
                  at_least(2, 3, -math.expm1(-0.3 ** 1.5)), 0.05)


@family
def downtime_in_a_year(_: random.Random) -> Member:
    return Member(fleet(1, 'exponential(0.2)', 'exponential(9.8)',
                        'rate = "Failed", interval = [[0, 1]]'),
                  0.02 * (1 + math.expm1(-10) / 10), 0.05)


@family
def duplex_lifetime(_: random.Random) -> Member:
    return Member(fleet(2, 'exponential(0.1)', 'exponential(2)', 'first_time = "Failed == 2"'),
                  (3 * 0.1 + 2) / (2 * 0.1 ** 2), 0.04)
