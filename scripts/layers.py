"""layers.py [ROOT]: checks the includes of the source folders against layers.toml."""
import sys
import tomllib
from fnmatch import fnmatchcase
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

from includes import ROOT, direct_includes

RULES = tomllib.loads(Path(__file__).with_suffix('.toml').read_text(encoding='utf-8'))
LAYERS: dict[str, list[str]] = RULES['layers']
SEEN_ONLY_BY: dict[str, list[str]] = RULES['seen_only_by']


def layer_of(folder: str) -> str | None:
    named = [layer for layer, patterns in LAYERS.items() if folder in patterns]
    fitting = [layer for layer, patterns in LAYERS.items()
               if any(fnmatchcase(folder, pattern) for pattern in patterns)]
    return next(iter(named + fitting), None)


def objection(user: str | None, used: str | None) -> str | None:
    """Why the one layer may not include the other."""
    if user is None or used is None:
        return 'one of the two is in no layer of scripts/layers.toml'
    if list(LAYERS).index(used) > list(LAYERS).index(user):
        return f'the layer {used} lies above {user}'
    if user != used and user not in SEEN_ONLY_BY.get(used, LAYERS):
        return f'the layer {used} is hidden from {user}'
    return None


def problems_in(root: Path) -> list[str]:
    problems = []
    uses: dict[str, dict[str, str]] = {}  # For each pair of folders, one include as an example.
    for top in ('core', 'solvers', 'editors', 'app'):
        for file in sorted([*(root / top).rglob('*.h'), *(root / top).rglob('*.cpp')]):
            for header in direct_includes(file, root):
                user, used = (str(path.parent.relative_to(root)) for path in (file, header))
                include = f'{file.relative_to(root)} includes {header.relative_to(root)}'
                if user != used:
                    uses.setdefault(user, {}).setdefault(used, include)
                if reason := objection(layer_of(user), layer_of(used)):
                    problems.append(f'{include}, but {reason}')
    try:
        TopologicalSorter(uses).prepare()
    except CycleError as error:
        cycle = error.args[1][::-1]
        problems.append('folders include each other: '
                        + '; '.join(uses[user][used] for user, used in zip(cycle, cycle[1:])))
    return problems


if __name__ == '__main__':
    sys.exit('\n'.join(problems_in(Path(sys.argv[1]) if sys.argv[1:] else ROOT)) or None)
