"""In tests/benchmarks: python3 -m random_delays [--count N] [--first SEED] [--show SEED]"""
import argparse
import sys
from pathlib import Path

from harness import PROGRAMS

from . import run
from .shapes import case_of

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument('--count', type=int, default=2000)
parser.add_argument('--first', type=int, default=0)
parser.add_argument('--program', type=Path, default=PROGRAMS / 'sojourn')
parser.add_argument('--show', type=int, metavar='SEED', help='print one model and its true results')
options = parser.parse_args()
if options.show is None:
    sys.exit(0 if run(options.count, options.first, options.program) else 1)
case = case_of(options.show)[1]
print(case.text(), *(f'# {" ".join(key)} = {x!r}' for key, x in case.truths.items()), sep='\n')
