"""Time and memory for the Kanban net's steady state beside the yardstick, generation included."""
import sys

from harness import KANBAN, report, solve, yardstick

CARDS = 5
THROUGHPUT = 0.3071247593  # From the Quantitative Verification Benchmark Set.


def main() -> None:
    by_hand = yardstick('solve', CARDS).seconds
    for threads, name in ((2, 'two threads'), (1, 'one thread')):
        run = solve(KANBAN, '--method', 'numerical', '--set', f'cards={CARDS}',
                    '--reward', 'throughput', '--threads', threads)
        result = run.experiment['results'][0]
        if not result['converged'] or abs(result['value'] / THROUGHPUT - 1) > 1e-6:
            sys.exit(f'The throughput should be {THROUGHPUT}: {result}')
        report(f'Steady state of Kanban {CARDS}, {name}',
               f'{run.seconds / by_hand:.2f} times the yardstick: {run.seconds:.1f} s against '
               f'{by_hand:.1f} s, {run.megabytes:.0f} MB',
               '1.2, in 500 MB' if threads == 2 else '')


if __name__ == '__main__':
    main()
