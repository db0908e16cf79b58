"""Runs clang-tidy for C++ files, given from the project's root, and remembers what was clean.

It checks the very units that the build compiles, most of which are a whole folder. A file's
verdict therefore depends neither on the other files given nor on what is remembered.
"""
import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from includes import ROOT, with_includes

BUILD = ROOT / 'build'
CACHE = Path(os.environ.get('XDG_CACHE_HOME') or Path.home() / '.cache') / 'sojourn' / 'tidy'
PRECOMPILED_HEADER = re.compile(r' -include ("[^"]*cmake_pch.hxx"|\S*cmake_pch.hxx)')


@dataclass
class Unit:
    main: Path
    flags: list[str]  # Those that bear on meaning.
    files: list[Path]  # The project's own, headers included.


def read_units() -> list[Unit]:
    units = {}
    for entry in json.loads((BUILD / 'compile_commands.json').read_text(encoding='utf-8')):
        main = Path(entry['file']).resolve()
        words = shlex.split(PRECOMPILED_HEADER.sub('', entry['command']))
        flags = [word for word in words[1:words.index('-o')]
                 if not word.startswith(('-W', '-O', '-m'))]
        if main.is_file():
            files = [file.resolve() for file in with_includes(main) if BUILD not in file.parents]
            units[main] = Unit(main, flags, files)
    return list(units.values())


@functools.cache
def tool_identity() -> bytes:
    """The checks, and the libraries' headers by way of the installed packages."""
    version = re.findall(rb'version \S+', subprocess.check_output(['clang-tidy', '--version']))
    packages = subprocess.run("dpkg-query -W 'lib*-dev' 'qt6-*-dev' 'nlohmann-*'", shell=True,
                              capture_output=True, check=False).stdout
    return b''.join([*version, packages, (ROOT / '.clang-tidy').read_bytes(),
                     Path(__file__).read_bytes()])


def clean_marker(unit: Unit) -> Path:
    """A file that exists once this very content was found clean, in any checkout."""
    digest = hashlib.sha256(tool_identity() + ' '.join(unit.flags).replace(str(ROOT), '').encode())
    for file in unit.files:
        digest.update(bytes(file.relative_to(ROOT)) + b'\0' + file.read_bytes() + b'\0')
    return CACHE / digest.hexdigest()


def check(unit: Unit) -> bool:
    marker = clean_marker(unit)
    if marker.exists():
        return True
    done = subprocess.run(
        ['clang-tidy', '--quiet', f'--config-file={ROOT / ".clang-tidy"}',
         f'--header-filter=^{re.escape(str(ROOT))}/(app|core|editors|solvers|tests)/',
         unit.main, '--', *unit.flags, '-w', '-fdelayed-template-parsing'],
        capture_output=True, text=True, errors='replace', check=False)
    if done.returncode == 0:
        marker.touch()
    else:
        print((done.stdout or done.stderr).replace(f'{ROOT}/', ''), end='', flush=True)
    return done.returncode == 0


def main() -> int:
    if not (BUILD / 'compile_commands.json').is_file():
        sys.exit('clang-tidy needs a build; run scripts/test first')
    CACHE.mkdir(parents=True, exist_ok=True)
    wanted = {ROOT / name for name in sys.argv[1:]}
    units = [unit for unit in read_units() if wanted.intersection(unit.files)]
    for missed in sorted(wanted.difference(*(unit.files for unit in units))):
        sys.exit(f'{missed} is not part of the build; run scripts/test first')
    # The largest first, so that no core is left with one at the end.
    units.sort(key=lambda unit: -len(unit.files))
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        return 0 if all(list(pool.map(check, units))) else 1


if __name__ == '__main__':
    sys.exit(main())
