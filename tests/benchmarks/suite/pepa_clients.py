"""The exact solution of a PEPA model whose product would have 2 to the power 1,010 states."""
import sys

from harness import ROOT, report, solve

EXAMPLE = ROOT / 'resources' / 'examples' / 'pepa_clients.sojourn'


def main() -> None:
    # The servers can do 10.9 requests in a unit of time, and the clients ask for up to 10 or 100.
    for think in (0.01, 0.1):
        run = solve(EXAMPLE, '--method', 'numerical', '--set', 'clients=1000', '--set',
                    'servers=10', '--set', f'think={think}', '--reward', 'throughput')
        if not run.experiment['results'][0]['converged']:
            sys.exit(f'{run.experiment["results"][0]} did not converge')
        report(f'Solve 1,000 PEPA clients, 10 servers, think = {think}',
               f'{run.seconds * 1e3:.0f} ms, {run.experiment["states"]:,} states', '1 s')


if __name__ == '__main__':
    main()
