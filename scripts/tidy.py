"""Runs clang-tidy on C++ files, given from the project's root, and remembers the clean ones.

Most of clang-tidy's time goes on library headers, so files that have the same flags are checked
together as one translation unit. A unit whose files' private names clash is split.
"""
import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / 'build'
CACHE = Path(os.environ.get('XDG_CACHE_HOME') or Path.home() / '.cache') / 'sojourn' / 'tidy'
JOBS = 2
FILES_PER_UNIT = 24
PROJECT_INCLUDE = re.compile(r'^#include "(.+)"', re.MULTILINE)
PRECOMPILED_HEADER = re.compile(r' -include ("[^"]*cmake_pch.hxx"|\S*cmake_pch.hxx)')
FINDING = re.compile(r'^(.+?):\d+:\d+: (?:warning|error): ', re.MULTILINE)

Flags = tuple[str, ...]


def sources_in(compiled: Path) -> list[Path]:
    """The file itself, unless CMake wrote it to compile a folder's sources together."""
    if compiled.parent.name != 'Unity':
        return [compiled]
    return [Path(name) for name in PROJECT_INCLUDE.findall(compiled.read_text(encoding='utf-8'))]


def read_flags() -> dict[Path, Flags]:
    """The flags that bear on meaning, for each file that the build compiles."""
    flags = {}
    for entry in json.loads((BUILD / 'compile_commands.json').read_text()):
        words = shlex.split(PRECOMPILED_HEADER.sub('', entry['command']))
        for source in sources_in(Path(entry['file'])):
            flags[source.resolve()] = tuple(word for word in words[1:words.index('-o')]
                                            if not word.startswith(('-W', '-O', '-m')))
    return flags


@functools.cache
def direct_includes(file: Path) -> list[Path]:
    named = [ROOT / name for name in PROJECT_INCLUDE.findall(file.read_text(encoding='utf-8'))]
    return [path for path in named if path.is_file()]


def with_includes(file: Path) -> list[Path]:
    found = [file]
    for current in found:
        found += [path for path in direct_includes(current) if path not in found]
    return found


@functools.cache
def tool_identity() -> bytes:
    version = subprocess.check_output(['clang-tidy', '--version'])
    return b''.join(re.findall(rb'version \S+', version)) + (ROOT / '.clang-tidy').read_bytes()


def clean_marker(source: Path, flags: Flags) -> Path:
    """A file that exists once this very content was found clean, in any checkout."""
    digest = hashlib.sha256(tool_identity() + ' '.join(flags).replace(str(ROOT), '').encode())
    for file in with_includes(source):
        digest.update(bytes(file.relative_to(ROOT)) + b'\0' + file.read_bytes() + b'\0')
    return CACHE / digest.hexdigest()


def sources_for(files: list[Path], compiled: dict[Path, Flags]) -> list[Path]:
    """The given sources, and for each header that none of them includes, one that does."""
    sources = [file for file in files if file.suffix == '.cpp']
    for source in sources:
        if source not in compiled:
            sys.exit(f'{source} is not part of the build; run scripts/test first')
    covered = {file for source in sources for file in with_includes(source)}
    for header in files:
        if header not in covered:
            users = [source for source in compiled if source.is_file()
                     and BUILD not in source.parents and header in with_includes(source)]
            sources += users[:1]
    return sorted(set(sources))


def run_tidy(sources: list[Path], flags: Flags, *options: str) -> tuple[bool, str]:
    with tempfile.NamedTemporaryFile('w', suffix='.cpp') as unit:
        unit.writelines(f'#include "{source}"  // NOLINT\n' for source in sources)
        unit.flush()
        done = subprocess.run(
            ['clang-tidy', '--quiet', f'--config-file={ROOT / ".clang-tidy"}',
             f'--header-filter=^{re.escape(str(ROOT))}/(app|core|editors|solvers|tests)/',
             *options, unit.name, '--', *flags, '-w', '-fdelayed-template-parsing'],
            capture_output=True, text=True, errors='replace', check=False)
    return done.returncode == 0, done.stdout or done.stderr


def check(sources: list[Path], flags: Flags) -> bool:
    markers = {source: clean_marker(source, flags) for source in sources}
    # Parsing alone finds a clash in a fraction of the time that the checks take.
    if len(sources) > 1 and not run_tidy(sources, flags, '--checks=-*,misc-unused-alias-decls')[0]:
        return all([check(sources[0::2], flags), check(sources[1::2], flags)])
    clean, output = run_tidy(sources, flags)
    blamed = {Path(name) for name in FINDING.findall(output)}
    if not clean:
        print(output.replace(f'{ROOT}/', ''), end='', flush=True)
    if clean or (blamed and blamed <= set(sources)):
        for source in set(sources) - blamed:
            markers[source].touch()
    return clean


def main() -> int:
    if not (BUILD / 'compile_commands.json').is_file():
        sys.exit('clang-tidy needs a build; run scripts/test first')
    CACHE.mkdir(parents=True, exist_ok=True)
    compiled = read_flags()
    pending: dict[Flags, list[Path]] = {}
    for source in sources_for([ROOT / name for name in sys.argv[1:]], compiled):
        if not clean_marker(source, compiled[source]).exists():
            pending.setdefault(compiled[source], []).append(source)
    with ThreadPoolExecutor(JOBS) as pool:
        checks = [pool.submit(check, sources[start:start + FILES_PER_UNIT], flags)
                  for flags, sources in pending.items()
                  for start in range(0, len(sources), FILES_PER_UNIT)]
    return 0 if all(done.result() for done in checks) else 1


if __name__ == '__main__':
    sys.exit(main())
