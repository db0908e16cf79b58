"""A study of 10,000 experiments of a queue with 100 states, plain and kept on disk."""
import sys
import tempfile
from pathlib import Path

from harness import report, solve

ROOM = 99
MODEL = f'''format = 1
globals = {{ arrival = 1.0, service = 1.0 }}
[models.queue]
kind = "san"
places = {{ Room = {ROOM}, Jobs = 0 }}
activities.arrive = {{ delay = "exponential(arrival)", inputs.Room = 1, outputs.Jobs = 1 }}
activities.serve = {{ delay = "exponential(service)", inputs.Jobs = 1, outputs.Room = 1 }}
[rewards]
length = {{ rate = "Jobs", steady_state = true }}
early = {{ rate = "Jobs", instant = [10] }}
[studies.grid]
kind = "range"
values.arrival = {{ from = 0.51, to = 1.5, step = 0.01 }}
values.service = {{ from = 0.51, to = 1.5, step = 0.01 }}
'''


def mean_length(load: float) -> float:
    weights = [load ** jobs for jobs in range(ROOM + 1)]
    return sum(jobs * weight for jobs, weight in enumerate(weights)) / sum(weights)


def main() -> None:
    ways: dict[str, list[str]] = {'': [], ', one thread': ['--threads', '1'], ', kept': ['--keep']}
    for name, options in ways.items():
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / 'queue.sojourn'
            path.write_text(MODEL)
            run = solve(path, '--study', 'grid', *options)
        experiments = run.output['experiments']
        for experiment in experiments:
            truth = mean_length(experiment['globals']['arrival'] / experiment['globals']['service'])
            if abs(experiment['results'][0]['value'] / truth - 1) > 1e-6:
                sys.exit(f'{experiment} is not {truth}')
        report(f'{len(experiments):,} experiments of {run.experiment["states"]} states{name}',
               f'{run.seconds:.2f} s, {run.megabytes:.0f} MB', 'under 10 s')


if __name__ == '__main__':
    main()
