"""The manual names all that the product has, and nothing that it lacks."""
import json
import re
import unittest
from collections.abc import Iterable
from typing import Any

from manual_pages import EXAMPLES, PAGES, ROOT, code_spans, page, run, text_of

FLAG = r'(?<![\w-])(?:--[a-z][a-z-]*|-o\b)'

# Flags of mpirun, srun and cmake.
FOREIGN_FLAGS = {'--bind-to', '--mca', '--kill-on-bad-exit', '--preset'}


def words_in(text: str) -> set[str]:
    return set(re.findall(r'[\w-]+', ' '.join(code_spans(text))))


def help_by_command() -> dict[str, str]:
    commands = re.findall(r'^  ([a-z]+)  ', run('sojourn --help').stdout, re.MULTILINE)
    return {command: run(f'sojourn {command} --help').stdout for command in commands}


def keys_of(value: Any) -> set[str]:
    """Of JSON at any depth, but for the user's own names."""
    if isinstance(value, list):
        return {key for element in value for key in keys_of(element)}
    if isinstance(value, dict):
        inner = [each for key, each in value.items() if key not in ('globals', 'bounds')]
        return set(value) | keys_of(inner)
    return set()


class Reference(unittest.TestCase):
    def expect_among(self, found: Iterable[str], known: Iterable[str], fewest: int) -> None:
        names = set(found)
        self.assertEqual(sorted(names - set(known)), [])
        self.assertGreaterEqual(len(names), fewest)

    def test_each_command_has_all_its_flags_in_its_section(self) -> None:
        opening, *rest = page('command-line').split('\n## ')
        sections = {section.partition('\n')[0]: section for section in rest}
        helps = help_by_command()
        self.expect_among(helps, sections, 8)
        for command, text in helps.items():
            # These two say that they take the options of `solve`.
            solves = command in ('report', 'plot')
            described = opening + sections[command] + sections['solve'] * solves
            with self.subTest(command):
                self.expect_among(re.findall(FLAG, text), re.findall(FLAG, described), 1)

    def test_each_choice_of_a_flag_is_described(self) -> None:
        lists = re.findall(r'(?:NAME|KIND) .*(?:: |One of )(.*, .*)',
                           '\n'.join(help_by_command().values()))
        self.expect_among(', '.join(lists).split(', '), words_in(page('command-line')), 20)

    def test_no_page_has_a_flag_that_the_program_lacks(self) -> None:
        helps = help_by_command()
        known = re.findall(FLAG, '\n'.join([run('sojourn --help').stdout, *helps.values()]))
        text = '\n'.join(map(text_of, PAGES))
        spans = [span for span in code_spans(text) if span.startswith(('-', 'sojourn '))]
        self.expect_among(re.findall(FLAG, ' '.join(spans)), {*known, *FOREIGN_FLAGS}, 30)
        # This takes in the commands that are passed over.
        for command, rest in re.findall(rf'\bsojourn ({"|".join(helps)}) ([^`\n]*)', text):
            with self.subTest(f'sojourn {command} {rest}'):
                self.expect_among(re.findall(FLAG, rest), re.findall(FLAG, helps[command]), 0)

    def test_each_key_of_the_project_file_is_described(self) -> None:
        # Every word that the readers quote is a key, or a choice such as "fixed_point".
        patterns = ('project_file/*_part.cpp', 'formalisms/*/*_file.cpp', 'project/format/lay*')
        readers = [file for pattern in patterns for file in (ROOT / 'core').glob(pattern)]
        keys = re.findall(r'"([a-z_]+)"', '\n'.join(map(text_of, readers)))
        studies = page('studies')
        self.expect_among(keys, words_in(page('project-file') + studies), 100)

    def test_each_key_of_the_json_is_described(self) -> None:
        commands = ['solve screening.sojourn --study screen', 'states workers.sojourn',
                    'solve queue_sweep.sojourn --study rates',
                    'solve fixed_point.sojourn --connection network']
        outputs = [json.loads(run(f'sojourn {command} --json - 2>/dev/null').stdout)
                   for command in commands]
        self.expect_among(keys_of(outputs), words_in(page('command-line')), 50)

    def test_each_example_is_listed(self) -> None:
        files = [*EXAMPLES.glob('*.sojourn'), *(EXAMPLES / 'import').iterdir()]
        names = [str(file.relative_to(EXAMPLES)) for file in files if file.suffix != '.runs']
        listed = re.findall(r'\| `(\S+)` \|', page('examples'))
        self.assertCountEqual(listed, names)
        # Later titles in a file are those of its plots.
        titles = [re.findall(r'^title = "(.*)"', text_of(file), re.MULTILINE)[0]
                  for file in EXAMPLES.glob('*.sojourn')]
        self.expect_among(titles, re.findall(r'^\| (.*?) \|', page('examples'), re.MULTILINE), 12)

    def test_each_path_that_is_named_exists(self) -> None:
        tops = 'app|cmake|core|docs|editors|resources|scripts|solvers|tests|translations'
        spans = code_spans('\n'.join(map(text_of, PAGES)))
        paths = re.findall(rf'^(?:{tops})/[a-z0-9_./-]*(?= |$)', '\n'.join(spans), re.MULTILINE)
        self.expect_among(paths, [path for path in paths if (ROOT / path).exists()], 50)

    def test_the_architecture_has_each_folder(self) -> None:
        folders = [str(folder.relative_to(ROOT)) for layer in ('app', 'core', 'editors', 'solvers')
                   for folder in (ROOT / layer).iterdir() if folder.is_dir()]
        self.expect_among(folders, code_spans(page('architecture')), 30)
