"""The manual's pages, and the blocks of code in them."""
import re
import subprocess
import textwrap
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / 'resources' / 'examples'
PAGES = [ROOT / 'README.md', *sorted((ROOT / 'docs').glob('*.md'))]

BLOCK = re.compile(
    r'^```(?P<info>[^\n]*)\n(?P<fenced>.*?)^```$|(?<=\n\n)(?P<indented>(?: {4}[^\n]*\n)+)',
    re.MULTILINE | re.DOTALL)


@dataclass(frozen=True)
class Block:
    place: str
    kind: str
    file: str
    text: str


def text_of(path: Path) -> str:
    return path.read_text(encoding='utf-8')


def page(name: str) -> str:
    return text_of(ROOT / 'docs' / f'{name}.md')


def blocks_of(path: Path) -> list[Block]:
    text = text_of(path)
    blocks = []
    for match in BLOCK.finditer(text):
        line = text.count('\n', 0, match.start()) + 1
        kind, _, file = ('sh' if match['indented'] else match['info']).partition(' ')
        code = textwrap.dedent(match['indented'] or match['fenced'])
        blocks.append(Block(f'{path.name}:{line}', kind, file, code))
    return blocks


def code_spans(text: str) -> list[str]:
    """What stands between single backticks."""
    return re.findall(r'`([^`]+)`', BLOCK.sub('', text))


def run(command: str, folder: Path = EXAMPLES) -> subprocess.CompletedProcess[str]:
    """Runs a line of bash. Its messages are mixed into its output, as on a terminal."""
    return subprocess.run(['bash', '-o', 'pipefail', '-c', command], cwd=folder, encoding='utf-8',
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, timeout=120, check=False)
