# SPDX-License-Identifier: MIT
"""Follows docs/tutorial.md with the program named by MPBEAM, and checks what the page says.

To extend the page, keep to these rules:

- A `yaml` block is a file. Its first line is a comment with the file's name.
- A `console` block holds commands, each after "$ " and followed by its output. A command goes on
  over the next line after a backslash or inside quotes. All run in one folder, from the top of the
  page down, and must exit with 0; add `|| echo "exit status $?"` to one that should not.
- "..." as the first line of an output stands for the description of the model that mpbeam prints
  first, down to the first empty line.
- A number in the prose must be, with its unit and to the last digit, in a block above it or under
  the heading "The job", which states what is given. Its sign may be left out.
- In a table row with a limit ("at most 8 mm"), each later cell is a result, and says "fails" if
  and only if it is beyond that limit.

This command writes the present output into the page, and names the numbers in the prose that no
longer agree with it:

    MPBEAM=build/examples/mpbeam/mpbeam python3 tests/docs/test_tutorial.py --refresh
"""

import difflib
import functools
import os
import re
import shlex
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

PAGE = Path(__file__).resolve().parents[2] / "docs" / "tutorial.md"
MPBEAM = Path(os.environ["MPBEAM"]).absolute()

BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
GIVEN = re.compile(r"^## The job\n.*?(?=^## )", re.MULTILINE | re.DOTALL)
NUMBER = r"\d+(?:\.\d+)?(?:e[+-]\d+)?"
UNIT = r"%|(?:mm|m|kg|[kMG]?(?:N|Pa)|Hz)\b"
FIGURE = re.compile(rf"(?<![\w.])({NUMBER})(?:\s?({UNIT}))?")
ELISION = "...\n"


def is_complete(command):
    try:
        shlex.split(command.rstrip("\n"))
    except ValueError:
        return False
    return True


def commands_in(block):
    """The commands of a console block, each with the output that is shown for it."""
    before, *entries = re.split(r"^\$ ", block, flags=re.MULTILINE)
    if before:
        raise ValueError(f"a console block must begin with a command:\n{block}")
    for entry in entries:
        command, *lines = entry.splitlines(keepends=True)
        while not is_complete(command):
            command += lines.pop(0)
        yield command, "".join(lines)


def output_of(command, folder):
    path = f"{MPBEAM.parent}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(
        ["bash", "-o", "pipefail", "-c", command],
        cwd=folder,
        env={**os.environ, "PATH": path, "LC_ALL": "C"},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    if done.returncode != 0:
        raise ValueError(f"$ {command}exited with {done.returncode}:\n{done.stderr}")
    return done.stdout + done.stderr


@functools.cache
def followed(page):
    """The page with the output that its commands really give."""

    def follow(block):
        language, text = block.groups()
        if language == "yaml":
            name = re.match(r"# ([\w-]+\.yaml)\n", text)
            if name is None:
                raise ValueError(f"a yaml block must begin with its name:\n{text}")
            Path(folder, name[1]).write_text(text, encoding="utf-8")
            return block[0]
        if language != "console":
            raise ValueError(f"nothing checks this block:\n{block[0]}")
        transcript = ""
        for command, shown in commands_in(text):
            output = output_of(command, folder)
            if shown.startswith(ELISION):
                output = ELISION + output.partition("\n\n")[2]
            transcript += f"$ {command}{output}"
        return f"```console\n{transcript}```"

    with tempfile.TemporaryDirectory() as folder:
        return BLOCK.sub(follow, page)


def wrong_output(page):
    lines = page.splitlines(keepends=True), followed(page).splitlines(keepends=True)
    return "".join(difflib.unified_diff(*lines, "shown", "printed"))


def unsupported_figures(page):
    """The numbers in the prose that are neither given nor in a block above them."""
    known = set(FIGURE.findall(GIVEN.search(page)[0]))
    unsupported = []
    # Splitting gives prose, language, block, prose, and so on.
    parts = BLOCK.split(page)
    for prose, block in zip(parts[::3], [*parts[2::3], ""], strict=True):
        figures = FIGURE.findall(re.sub(r"\]\(.*?\)", "]", prose))
        unsupported += [" ".join(one).strip() for one in figures if one not in known]
        known.update(FIGURE.findall(block))
    return unsupported


def wrong_verdicts(page):
    """The results in tables that are on the other side of their limit than they say."""
    rows = re.findall(r"\| at (most|least) (.*?) \| (.*) \|$", page, re.MULTILINE)
    if not rows:
        raise ValueError("the page has no table of limits and results")
    wrong = []
    for side, limit, results in rows:
        bound, unit = FIGURE.match(limit).groups()
        for result in results.split(" | "):
            value, own_unit = FIGURE.match(result).groups()
            excess = float(value) - float(bound)
            fails = excess > 0 if side == "most" else excess < 0
            if own_unit != unit or fails != ("fails" in result):
                wrong.append(result)
    return wrong


class Tutorial(unittest.TestCase):
    page = PAGE.read_text(encoding="utf-8")

    def test_commands_print_what_is_shown(self):
        difference = wrong_output(self.page)
        self.assertFalse(bool(difference), f"see --refresh in {__file__}\n{difference}")

    def test_figures_in_the_prose_come_from_the_output(self):
        self.assertEqual(unsupported_figures(self.page), [])

    def test_verdicts_follow_from_the_limits(self):
        self.assertEqual(wrong_verdicts(self.page), [])


class Mistakes(unittest.TestCase):
    """Each check must notice a mistake in a small page that is otherwise right."""

    # Two faces of 50 x 3 mm and a web of 40 x 50 x 4 mm every 100 mm are 380 mm2.
    page = """\
## The job
The mass may be 4 kg/m.
## The cell
```yaml
# cell.yaml
core: {type: web, length: 100 mm, height: 40 mm, width: 50 mm, density: 8000,
  face_thickness: 3 mm, core_thickness: 4 mm, face_modulus: 2e11, core_modulus: 2e11}
```
```console
$ mpbeam core cell.yaml \\
    | grep Mass
Mass        3.04 kg/m
```
The beam weighs 3.04 kg/m.
| mass | at most 4 kg/m | 3.04 kg/m |
"""

    def test_the_page_is_right(self):
        self.assertEqual(wrong_output(self.page), "")
        self.assertEqual(unsupported_figures(self.page), [])
        self.assertEqual(wrong_verdicts(self.page), [])

    def test_wrong_output_is_found_and_refreshed(self):
        page = self.page.replace("Mass        3.04", "Mass        3.05")
        self.assertIn("-Mass        3.05 kg/m", wrong_output(page))
        self.assertEqual(followed(page), self.page)

    def test_the_file_is_taken_from_the_page(self):
        page = self.page.replace("width: 50 mm", "width: 100 mm")
        self.assertIn("+Mass        6.08 kg/m", wrong_output(page))

    def test_a_command_that_fails_inside_a_pipe(self):
        page = self.page.replace("cell.yaml \\\n    | grep Mass", "other.yaml | cat")
        self.assertRaisesRegex(ValueError, "exited with 2", followed, page)

    def test_a_wrong_number_or_unit_in_the_prose(self):
        for figure in ("3.05 kg", "3.0 kg", "3.04 mm"):
            page = self.page.replace("weighs 3.04 kg", f"weighs {figure}")
            self.assertEqual(unsupported_figures(page), [figure])

    def test_a_wrong_verdict(self):
        page = self.page.replace("at most", "at least")
        self.assertEqual(wrong_verdicts(page), ["3.04 kg/m"])
        page = self.page.replace("3.04 kg/m |", "3.04 kg/m, fails |")
        self.assertEqual(wrong_verdicts(page), ["3.04 kg/m, fails"])


def refresh():
    page = followed(Tutorial.page)
    PAGE.write_text(page, encoding="utf-8")
    stale = unsupported_figures(page) + wrong_verdicts(page)
    sys.exit(f"Correct these in the prose: {'; '.join(stale)}" if stale else 0)


if __name__ == "__main__":
    if sys.argv[1:] == ["--refresh"]:
        refresh()
    unittest.main()
