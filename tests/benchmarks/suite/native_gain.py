"""What native code gains over the interpreter on unlike models, and the cost of size and start."""
import os
from pathlib import Path

from harness import ROOT, Run, report, solve

CASES = ROOT / 'tests' / 'cases'
MODELS = (
    ('heavy gate code and arrays', Path(__file__).parents[1] / 'models' / 'sorted_line.sojourn', 1),
    ('a nested Rep', CASES / 'compose' / 'nested.sojourn', 6),
    ('general delays', CASES / 'nonmarkov' / 'two_machines.sojourn', 8),
    ('a PEPA_k model', CASES / 'pepa' / 'clients_servers.sojourn', 8),
)


def simulate(model: Path, events: int, *options: object) -> Run:
    return solve(model, '--method', 'simulation', '--precision', '1e-9', '--max-events', events,
                 '--replications', '1e12', '--threads', 1, *options)


def main() -> None:
    for name, model, millions in MODELS:
        os.environ['SOJOURN_NATIVE'] = 'never'
        interpreted = simulate(model, millions * 1_000_000)
        del os.environ['SOJOURN_NATIVE']
        native = simulate(model, millions * 1_000_000)
        if native.experiment['results'] != interpreted.experiment['results']:
            raise SystemExit(f'native code changed the results of {model}')
        report(f'Simulate {name}',
               f'{interpreted.seconds / native.seconds:.1f} times the interpreter: '
               f'{native.experiment["events"] / native.seconds / 1e6:.1f} million events/s')

    few, many = (simulate(CASES / 'compose' / 'indexed_ring.sojourn', 8_000_000, '--set', f'n={n}')
                 for n in (100, 10_000))
    report('An event among 10,000 indexed replicas',
           f'{many.seconds / few.seconds:.2f} times one among 100, {many.megabytes:.0f} MB',
           '2, in 300 MB')
    small = min(solve(CASES / 'markov' / 'repairable.sojourn').seconds for _ in range(5))
    report('A small model, from start to answer', f'{small * 1e3:.0f} ms', '50 ms')


if __name__ == '__main__':
    main()
