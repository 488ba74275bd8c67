# SPDX-License-Identifier: MIT
"""Follows docs/tutorial.md with the program named by MPBEAM, and checks what the page says.

To extend the page, keep to these rules:

- A `yaml` block is a file. Its first line is a comment with the file's name.
- A `console` block holds commands, each after "$ " and followed by its output. A command goes on
  over the next line after a backslash or inside quotes. All run in one folder, from the top of the
  page down, and must exit with 0; add `|| echo "exit status $?"` to one that should not.
- "..." as the first line of an output stands for the description of the model that mpbeam prints
  first, down to the first empty line. As the last line, it stands for all after that empty line.
- A block that runs `mpbeam optimize` is skipped in a build without NLopt, so no other block may
  use its files. The search may take another path with another compiler. So the numbers in that
  block's output need only agree to 1 %, or to one in the last digit of a rounded share or
  capacity, and the count of designs and the line breaks may be any.
- A number in the prose must be, with its unit and to the last digit, in a block above it or under
  the heading "The job", which states what is given. Its sign may be left out.

This command writes the present output into the page, and names the numbers in the prose that no
longer agree with it:

    MPBEAM=build/examples/mpbeam/mpbeam python3 tests/docs/test_tutorial.py --refresh
"""

import difflib
import functools
import math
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
SEARCH = "mpbeam optimize"
DESIGN_COUNT = re.compile(r"of \d+ analysed")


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
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        check=False,
    )
    if done.returncode != 0:
        raise ValueError(f"$ {command}exited with {done.returncode}:\n{done.stdout}")
    return done.stdout


@functools.cache
def can_optimize():
    return "with NLopt" in output_of("mpbeam --version", ".")


def elided(output, shown):
    """The output without the parts that the page leaves out."""
    first, _, rest = output.partition("\n\n")
    if shown.startswith(ELISION):
        return ELISION + rest
    if shown.endswith(ELISION):
        return f"{first}\n{ELISION}"
    return output


def is_near(shown, printed, following):
    """Whether two numbers agree. A share in % and a capacity such as 1.07 are coarsely rounded."""
    decimals = len(shown.partition(".")[2])
    rounded = following.startswith(" %") or decimals == 2
    last_digit = 1.5 * 10**-decimals if rounded else 0
    return math.isclose(float(shown), float(printed), rel_tol=0.01, abs_tol=last_digit)


def nearly_agree(shown, printed):
    """Whether two outputs of a search have the same words, and nearly the same numbers."""

    def split(text):
        # Splitting gives words, a number, words, and so on.
        text = " ".join(text.replace("\\\n", "").split())
        return re.split(f"({NUMBER})", DESIGN_COUNT.sub("of some analysed", text))

    ours, theirs = split(shown), split(printed)
    return ours[::2] == theirs[::2] and all(
        map(is_near, ours[1::2], theirs[1::2], ours[2::2])
    )


@functools.cache
def followed(page, exactly=False):
    """The page with the output that its commands really give.

    Unless `exactly` is set, the output of a search stays as it is shown if that is near enough.
    """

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
        searches = SEARCH in text
        if searches and not can_optimize():
            return block[0]
        transcript = ""
        for command, shown in commands_in(text):
            output = elided(output_of(command, folder), shown)
            if searches and not exactly and nearly_agree(shown, output):
                output = shown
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


class Tutorial(unittest.TestCase):
    page = PAGE.read_text(encoding="utf-8")

    def test_commands_print_what_is_shown(self):
        difference = wrong_output(self.page)
        self.assertFalse(bool(difference), f"see --refresh in {__file__}\n{difference}")

    def test_figures_in_the_prose_come_from_the_output(self):
        self.assertEqual(unsupported_figures(self.page), [])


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
"""

    def test_the_page_is_right(self):
        self.assertEqual(wrong_output(self.page), "")
        self.assertEqual(unsupported_figures(self.page), [])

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


class Searches(unittest.TestCase):
    """The output of a search may differ a little from the page, and no more."""

    shown = (
        "of 94 analysed.\nface = 2.86985 mm\ncells = 27\nloading  32 %  1.07  passed\n"
    )

    # With no limit near, the lightest cell has the thinnest faces: 380 mm2 over 1 m, as above.
    page = """\
```yaml
# beam.yaml
core: {type: web, length: 100 mm, height: 40 mm, width: 50 mm, density: 8000,
  face_thickness: 5 mm, core_thickness: 4 mm, face_modulus: 2e11, core_modulus: 2e11}
beam: {cells: 10}
supports: [{x: start, type: pinned}, {x: end, type: roller}]
loads: [{type: self_weight}]
limits: {deflection: 10 mm}
```
```console
$ mpbeam optimize beam.yaml --vary core.face_thickness=3mm,4mm | grep Mass
Mass        3.05 kg
```
"""

    def test_small_differences_are_allowed(self):
        changes = {"94": "120", "2.86985": "2.85", "32 %": " 33 %", "1.07": "1.08"}
        for old, new in changes.items():
            with self.subTest(new=new):
                self.assertTrue(nearly_agree(self.shown, self.shown.replace(old, new)))

    def test_other_differences_are_found(self):
        for old, new in (
            ("2.86985", "2.83"),
            ("27", "28"),
            ("32 %", "34 %"),
            ("1.07", "1.09"),
            ("mm", "m"),
            ("passed", "FAILED"),
            ("cells = 27\n", ""),
        ):
            with self.subTest(new=new):
                self.assertFalse(nearly_agree(self.shown, self.shown.replace(old, new)))

    def test_a_search_on_a_page_is_run_and_compared(self):
        if not can_optimize():
            self.skipTest("this build has no NLopt")
        self.assertEqual(wrong_output(self.page), "")
        self.assertIn("Mass        3.04 kg", followed(self.page, exactly=True))
        page = self.page.replace("3.05 kg", "3.1 kg")
        self.assertIn("+Mass        3.04 kg", wrong_output(page))


def refresh():
    page = followed(Tutorial.page, exactly=True)
    PAGE.write_text(page, encoding="utf-8")
    stale = unsupported_figures(page)
    sys.exit(f"Correct these in the prose: {'; '.join(stale)}" if stale else 0)


if __name__ == "__main__":
    if sys.argv[1:] == ["--refresh"]:
        refresh()
    unittest.main()
