"""Seeded random non-Markovian models, solved by both exact methods and checked by quadrature."""
import json
import subprocess
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

from harness import NOT_CONVERGED, PROGRAMS, report

from .shapes import Case, case_of

REFERENCE_ERROR = 1e-9
# Far fewer than by default, so that a result which cannot converge costs seconds and not minutes.
MOST_STATES = 200_000


def results_of(case: Case, method: str, program: Path) -> list[Any] | None:
    """None if the method refuses the model for the size of its grid."""
    with tempfile.TemporaryDirectory() as folder:
        model = Path(folder) / 'model.sojourn'
        model.write_text(case.text())
        done = subprocess.run([str(program), 'solve', str(model), '--method', method, '--json', '-',
                               '--threads', '1', '--max-states', str(MOST_STATES)],
                              capture_output=True, text=True)
    if done.returncode in (0, NOT_CONVERGED):
        return list(json.loads(done.stdout)['experiments'][0]['results'])
    if 'a grid with a step' in done.stderr:
        return None
    raise RuntimeError(f'{method} failed on\n{case.text()}\n{done.stderr}')


def verdict_on(result: Any, truth: float) -> str:
    if not result['converged']:
        return 'not converged'
    slack = REFERENCE_ERROR * abs(truth)
    return 'inside' if float(result['low']) - slack <= truth <= float(result['high']) + slack \
        else 'outside'


def run(count: int = 2000, first: int = 0, program: Path = PROGRAMS / 'sojourn') -> bool:
    """Whether every converged result of these seeds holds the truth in its interval."""
    tallies: dict[str, Counter[str]] = {'regenerative': Counter(), 'discretized': Counter()}
    for seed in range(first, first + count):
        shape, case = case_of(seed)
        for method in tallies if case.regenerates else ['discretized']:
            results = results_of(case, method, program)
            if results is None:
                tallies[method]['refused'] += len(case.truths)
            for result in results or []:
                truth = case.truths.get((result['reward'], result['statistic']))
                if truth is None:
                    continue
                tallies[method][verdict := verdict_on(result, truth)] += 1
                if verdict == 'outside':
                    report(f'Seed {seed}, {shape}, {method}, {result["reward"]}',
                           f'{truth!r} is outside [{result["low"]!r}, {result["high"]!r}]')
    for method, tally in tallies.items():
        converged = tally['inside'] + tally['outside']
        report(f'{count} random models: {method}',
               f'{converged} of {tally.total()} results converged '
               f'({converged / max(tally.total(), 1):.1%}), {tally["refused"]} refused, '
               f'{tally["outside"]} outside their interval', 'none outside')
    return all(tally['inside'] and not tally['outside'] for tally in tallies.values())
