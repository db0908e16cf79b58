"""Events a second on the Kanban net beside the yardstick, and memory against a run's length."""
from harness import KANBAN, Run, report, solve, yardstick

EVENTS = 32_000_000


def simulate(events: int, *options: object) -> Run:
    return solve(KANBAN, '--method', 'simulation', '--set', 'cards=5', '--reward', 'throughput',
                 '--precision', '1e-9', '--max-events', events, *options)


def main() -> None:
    by_hand = EVENTS / yardstick('simulate', 5, EVENTS).seconds
    long_run = simulate(EVENTS, '--threads', 1)
    ours = long_run.experiment['events'] / long_run.seconds
    report('Simulate Kanban 5, one thread',
           f'{ours / by_hand:.2f} of the yardstick: {ours / 1e6:.1f} against '
           f'{by_hand / 1e6:.1f} million events/s', '0.1')
    short_run = simulate(EVENTS // 100, '--threads', 1)
    report('Memory of a run 100 times as long',
           f'{long_run.megabytes / short_run.megabytes:.2f} times: {long_run.megabytes:.1f} MB',
           '1')


if __name__ == '__main__':
    main()
