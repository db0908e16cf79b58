"""How often converged results hold the truth. Arguments name the families to run, if not all."""
import json
import os
import random
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import random_delays
from harness import NOT_CONVERGED, PROGRAMS, report
from simulation_families import FAMILIES, MAY_GIVE_UP

SEEDS = 200
LEAST_COVERAGE = 0.91
LEAST_CONVERGED = 0.95


def covers(name: str, seed: int) -> bool | None:
    """Whether the interval holds the truth; None if it has not converged."""
    member = FAMILIES[name](random.Random(seed))
    with tempfile.TemporaryDirectory() as folder:
        model = Path(folder) / f'{name}.sojourn'
        model.write_text(member.text, encoding='utf-8')
        cap = ['--max-events', member.max_events] if member.max_events else []
        command = [PROGRAMS / 'sojourn', 'solve', model, '--method', 'simulation', '--seed', seed,
                   '--precision', member.precision, '--threads', 1, '--json', '-', *cap]
        done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False)
    if done.returncode not in (0, NOT_CONVERGED):
        sys.exit(f'{name} failed with the seed {seed}:\n{done.stderr}')
    result = [each for each in json.loads(done.stdout)['experiments'][0]['results']
              if each['statistic'] == member.statistic][-1]
    return bool(result['low'] <= member.truth <= result['high']) if result['converged'] else None


def run_family(name: str, seeds: int = SEEDS) -> bool:
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        outcomes = list(pool.map(lambda seed: covers(name, seed), range(1, seeds + 1)))
    covered = outcomes.count(True)
    converged = seeds - outcomes.count(None)
    share = f'{covered} cover ({covered / converged:.1%})' if converged else 'none is wrong'
    report(f'Coverage: {name}', f'{converged} of {seeds} converge, {share}',
           f'{LEAST_COVERAGE:.0%}')
    return covered >= LEAST_COVERAGE * converged and (
        name in MAY_GIVE_UP or converged >= LEAST_CONVERGED * seeds)


def main() -> None:
    short = [name for name in sys.argv[1:] or FAMILIES if not run_family(name)]
    if len(sys.argv) == 1 and not random_delays.run():
        short.append('random delays')
    if short:
        sys.exit(f'Short of the goal: {", ".join(short)}')


if __name__ == '__main__':
    main()
