# SPDX-License-Identifier: MIT
"""Checks that docs/warnings.md has a row for every warning, and none for any other name."""

import os
import re
import subprocess
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

# In a call that adds one of mpbeam's warnings, the code comes just before the message.
MPBEAM_CODE = re.compile(r'warn\w*\([^;{]*?"([a-z]+_[a-z_]+)",\s*["A-Z]')


def codes_under(heading):
    """The first column of the table under this heading."""
    page = (ROOT / "docs" / "warnings.md").read_text(encoding="utf-8")
    part = page.split(f"\n## {heading}\n")[1].split("\n#")[0]
    return set(re.findall(r"^\| `(\w+)` \|", part, re.MULTILINE))


class Register(unittest.TestCase):
    def test_the_library(self):
        names = subprocess.check_output(
            [os.environ["PRINT_WARNING_NAMES"]], text=True
        ).split()
        self.assertIn("local_buckling", names)
        self.assertEqual(codes_under("The library's warnings"), set(names))

    def test_mpbeam(self):
        codes = set()
        for source in (ROOT / "examples" / "mpbeam").rglob("*.c"):
            codes.update(MPBEAM_CODE.findall(source.read_text(encoding="utf-8")))
        self.assertIn("unused_key", codes)
        self.assertEqual(codes_under("Warnings about a model file"), codes)


if __name__ == "__main__":
    unittest.main()
