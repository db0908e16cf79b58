"""Set-up time against the number of indexed replicas, and the exact solution of a large Rep."""
import tempfile
from pathlib import Path

from harness import ROOT, report, solve

RING = ROOT / 'tests' / 'cases' / 'compose' / 'indexed_ring.sojourn'
CREW = '''format = 1
[models.unit]
kind = "san"
places = { Up = 1, Down = 0 }
activities.fail = { delay = "exponential(0.001)", inputs.Up = 1, outputs.Down = 1 }
[models.unit.activities.repair]
delay = "exponential(1.2 / Down)"
inputs.Down = 1
inhibitors.Up = 1
outputs.Up = 1
[models.farm]
kind = "rep"
model = "unit"
count = 1000
shared = ["Down"]
[rewards.down]
rate = "Down"
steady_state = true
'''


def set_up_seconds(replicas: int) -> float:
    """Everything before the first event: lowering, instantiation, dependencies, first rates."""
    runs = [solve(RING, '--method', 'simulation', '--set', f'n={replicas}', '--max-events', 1,
                  '--threads', 1) for _ in range(3)]
    return float(min(sum(run.experiment['seconds'].values()) for run in runs))


def main() -> None:
    for replicas in (100, 1000, 10_000, 100_000):
        seconds = set_up_seconds(replicas)
        report(f'Set up {replicas} indexed replicas',
               f'{seconds * 1e3:.1f} ms, {seconds / replicas * 1e6:.1f} us each',
               '50 ms' if replicas == 1000 else '')
    with tempfile.TemporaryDirectory() as folder:
        model = Path(folder) / 'crew.sojourn'
        model.write_text(CREW)
        run = solve(model, '--method', 'numerical')
    report('Solve 1,000 units that share a repair crew',
           f'{run.seconds * 1e3:.0f} ms, {run.experiment["states"]} states', '1 s')


if __name__ == '__main__':
    main()
