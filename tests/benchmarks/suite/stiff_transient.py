"""Transient measures of stiff chains: how the time grows with rate × time, small and large."""
import math
import sys
import tempfile
from pathlib import Path

from harness import Run, report, solve

FAILURE = 1e-9
REPAIR = 3e-6


def model(queues: int, length: int, time: float) -> str:
    """A unit that seldom fails, beside fast queues whose service depends on it."""
    lines = [
        'format = 1', '[models.net]', 'kind = "san"', 'places.Down = 0',
        *(f'places.Q{queue} = 0' for queue in range(queues)),
        '[models.net.activities.fail]', f'delay = "exponential({FAILURE})"',
        'inhibitors = { Down = 1 }', 'outputs = { Down = 1 }',
        '[models.net.activities.repair]', f'delay = "exponential({REPAIR})"',
        'inputs = { Down = 1 }']
    for queue in range(queues):
        lines += [
            f'[models.net.activities.arrive{queue}]', f'delay = "exponential({500 + 50 * queue})"',
            f'inhibitors = {{ Q{queue} = {length} }}', f'outputs = {{ Q{queue} = 1 }}',
            f'[models.net.activities.serve{queue}]', 'delay = "exponential(1000 + 500 * Down)"',
            f'inputs = {{ Q{queue} = 1 }}']
    return '\n'.join([*lines, '[rewards.down]', 'rate = "Down"', f'instant = [{time}]', ''])


def run(queues: int, length: int, time: float, *options: object) -> tuple[Run, float]:
    """Returns the run and its true relative error."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / 'stiff.sojourn'
        path.write_text(model(queues, length, time))
        solved = solve(path, '--method', 'numerical', *options)
    result = solved.experiment['results'][0]
    truth = -FAILURE / (FAILURE + REPAIR) * math.expm1(-(FAILURE + REPAIR) * time)
    error = abs(result['value'] / truth - 1)
    if not result['converged'] or error > 1e-6:
        sys.exit(f'{result} is not {truth}')
    return solved, error


def main() -> None:
    for queues, length, short, long in ((2, 15, 1e3, 1e12), (3, 36, 1e3, 1e6)):
        first, _ = run(queues, length, short)
        second, error = run(queues, length, long)
        report(f'Stiff instant, {second.experiment["states"]:,} states, t = {long:.0e}',
               f'{second.seconds / first.seconds:.1f} times as long as t = {short:.0e}: '
               f'{second.seconds:.2f} s, {second.megabytes:.0f} MB, error {error:.0e}',
               'growth with log t')


if __name__ == '__main__':
    main()
