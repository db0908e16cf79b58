"""What the project's C++ files include of each other."""
import functools
import re
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
QUOTED_INCLUDE = re.compile(r'^#include "(.+)"', re.MULTILINE)


@functools.cache
def direct_includes(file: Path, root: Path = ROOT) -> list[Path]:
    named = [root / name for name in QUOTED_INCLUDE.findall(file.read_text(encoding='utf-8'))]
    return [path for path in named if path.is_file()]


def with_includes(file: Path) -> list[Path]:
    """The file, and all that it includes at any depth."""
    found = {file: None}
    waiting = [file]
    while waiting:
        fresh = [path for path in direct_includes(waiting.pop()) if path not in found]
        found.update(dict.fromkeys(fresh))
        waiting += fresh
    return list(found)
