"""Follows each page as a reader would. docs/architecture.md says what each kind of block means."""
import json
import re
import shutil
import tempfile
import tomllib
import unittest
from collections import Counter
from pathlib import Path
from typing import Any

from manual_pages import EXAMPLES, PAGES, ROOT, Block, blocks_of, run, text_of

# The commands that are not run, and why. Any other must be one of `sojourn`.
PASSED_OVER = {
    r'scripts/(test|package|lint|screenshots|fuzz)\b|scripts/run\s*(#|$)|cmake ':
        'builds the project',
    r'SOJOURN_FUZZ_TARGET=': 'needs the fuzzer, which is built apart',
    r'sudo apt-get ': 'installs for the whole machine',
    r'scripts/benchmark\b|(xvfb-run .*)?build/bin/[\w-]+-benchmark': 'takes minutes',
    r'mpirun --host |srun ': 'needs a cluster',
    r'sojourn-studio\b': 'waits for a user',
}

# `scripts/run` builds and then runs `sojourn`. Kanban with five cards has 2.5 million states.
REPLACED = {'scripts/run ': 'sojourn '}

# Well below what the manual has, so that only a fault in finding the blocks gives fewer.
FEWEST = {'command': 30, 'output': 8, 'toml': 15, 'pepa': 1, 'c': 1, 'cpp': 2}


def merged(project: dict[str, Any], more: dict[str, Any]) -> dict[str, Any]:
    for key, value in more.items():
        tables = isinstance(value, dict) and isinstance(project.get(key), dict)
        project[key] = merged(project[key], value) if tables else value
    return project


def as_toml(value: Any) -> str:
    if isinstance(value, dict):
        return '{' + ', '.join(entries_of(value)) + '}'
    if isinstance(value, list):
        return '[' + ', '.join(map(as_toml, value)) + ']'
    return json.dumps(value, ensure_ascii=False)


def entries_of(table: dict[str, Any]) -> list[str]:
    return [f'{as_toml(key)} = {as_toml(value)}' for key, value in table.items()]


def shows(shown: str, printed: str) -> bool:
    """Spacing does not count, and `…` stands for anything."""
    pieces = [re.escape(' '.join(piece.split())) for piece in shown.split('…')]
    return re.fullmatch('.*'.join(pieces), ' '.join(printed.split())) is not None


def status_of(shown: str) -> int:
    return 1 if ' error: ' in shown else 3 if 'NOT CONVERGED' in shown else 0


class Reader:
    """Works through one page, in a copy of the examples' folder."""

    def __init__(self, test: unittest.TestCase, folder: Path, done: Counter[str]) -> None:
        self.test = test
        self.folder = folder
        self.done = done
        shutil.copytree(EXAMPLES, folder, ignore=shutil.ignore_patterns('*.runs'))
        # The README's commands start from the top of the checkout.
        (folder / 'resources').mkdir()
        (folder / 'resources' / 'examples').symlink_to(folder)

    def follow(self, block: Block) -> None:
        steps = {'sh': self.commands, 'console': self.session, 'toml': self.project,
                 'pepa': self.pepa, 'c': self.declarations, 'cpp': self.excerpt}
        # tests/install/check builds the program and the CMake file of library.md.
        if block.kind != 'text' and not block.place.startswith('library.md:'):
            self.test.assertIn(block.kind, steps, 'say what kind of block this is')
            steps[block.kind](block)
            self.done[block.kind] += 1

    def expect(self, command: str, status: int = 0) -> str:
        outcome = run(command, self.folder)
        self.test.assertEqual(outcome.returncode, status, f'{command}\n{outcome.stdout}')
        return outcome.stdout

    def command(self, line: str, status: int = 0) -> str:
        for written, quicker in REPLACED.items():
            line = line.replace(written, quicker)
        self.test.assertRegex(line, '^sojourn ', 'list it in PASSED_OVER, or mark the block text')
        self.done['command'] += 1
        return self.expect(line, status)

    def commands(self, block: Block) -> None:
        for line in block.text.replace('\\\n', ' ').splitlines():
            if line[:1] not in '#' and not any(re.match(rule, line) for rule in PASSED_OVER):
                self.command(line)

    def session(self, block: Block) -> None:
        self.test.assertRegex(block.text, r'^\$ ')
        for step in re.split(r'^\$ ', block.text, flags=re.MULTILINE)[1:]:
            line, _, shown = step.partition('\n')
            printed = self.command(line, status_of(shown))
            self.test.assertTrue(shows(shown, printed), f'{line} prints:\n{printed}')
            self.done['output'] += 1

    def check(self, file: str, text: str) -> None:
        (self.folder / file).write_text(text, encoding='utf-8')
        self.test.assertEqual(self.expect(f'sojourn check {file}'),
                              f'{file}: no errors, 0 warnings\n')

    def project(self, block: Block) -> None:
        self.test.assertTrue(block.file, 'name the project that this is, or is added to')
        text = block.text
        if 'format' not in (more := tomllib.loads(text)):
            project = tomllib.loads(text_of(self.folder / block.file))
            text = '\n'.join(entries_of(merged(project, more)))
        self.check(block.file, text)

    def pepa(self, block: Block) -> None:
        self.check('block.pepa', block.text)
        self.expect('sojourn solve block.pepa')

    def declarations(self, block: Block) -> None:
        project = {'format': 1, 'declarations': block.text, 'models': {'net': {'kind': 'san'}}}
        self.check('block.sojourn', '\n'.join(entries_of(project)))

    def excerpt(self, block: Block) -> None:
        self.test.assertTrue(block.text in text_of(ROOT / block.file), f'not in {block.file}')


class Blocks(unittest.TestCase):
    def test_every_page_can_be_followed(self) -> None:
        done: Counter[str] = Counter()
        with tempfile.TemporaryDirectory() as scratch:
            for path in PAGES:
                reader = Reader(self, Path(scratch) / path.stem, done)
                for block in blocks_of(path):
                    with self.subTest(block.place):
                        reader.follow(block)
        print(', '.join(f'{kind}: {done[kind]}' for kind in FEWEST))
        for kind, fewest in FEWEST.items():
            self.assertGreaterEqual(done[kind], fewest, kind)

    def test_output_is_compared(self) -> None:
        self.assertTrue(shows('…\nup  0.25…  […]\n', 'first\nsecond\nup 0.2501 [0, 1]\n'))
        self.assertFalse(shows('…\nup  0.25…\n', 'first\nup 0.26\n'))
        self.assertFalse(shows('up 0.25\n', 'warning\nup 0.25\n'))
