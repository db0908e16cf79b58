"""scripts/layers.py, on small trees that each break one rule."""
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SCRIPT = Path(__file__).resolve().parents[2] / 'scripts' / 'layers.py'


def complaint(*includes: tuple[str, str]) -> str:
    with tempfile.TemporaryDirectory() as root:
        for user, used in includes:
            for folder in (user, used):
                Path(root, folder).mkdir(parents=True, exist_ok=True)
                Path(root, folder, 'a.h').touch()
            Path(root, user, 'a.cpp').write_text(f'#include "{used}/a.h"\n')
        done = subprocess.run([sys.executable, SCRIPT, root], capture_output=True, text=True)
    return done.stderr if done.returncode else ''


class Layers(unittest.TestCase):
    def test_a_new_solver_or_formalism_needs_no_line(self) -> None:
        self.assertEqual(complaint(('solvers', 'solvers/new'), ('solvers/new', 'solvers/common'),
                                   ('editors/new', 'core/formalisms/new')), '')

    def test_an_include_from_above_is_refused(self) -> None:
        self.assertIn('studies lies above methods', complaint(('solvers/new', 'solvers/study')))

    def test_a_solver_may_name_no_formalism(self) -> None:
        self.assertIn('is hidden from', complaint(('solvers/new', 'core/formalisms/san')))

    def test_a_cycle_within_a_layer_is_refused(self) -> None:
        ring = [('solvers/a', 'solvers/b'), ('solvers/b', 'solvers/c'), ('solvers/c', 'solvers/a')]
        self.assertEqual(complaint(*ring[:2]), '')
        self.assertIn('solvers/c/a.cpp includes solvers/a/a.h', complaint(*ring))

    def test_a_folder_in_no_layer_is_refused(self) -> None:
        self.assertIn('in no layer', complaint(('core/new', 'core/language')))


if __name__ == '__main__':
    unittest.main()
