# SPDX-License-Identifier: MIT
"""Checks the table that examples/run prints.

tests/support/reference.c gives the sources of the deflections.
"""

import re
import subprocess
import tempfile
import unittest
from pathlib import Path

RUN = Path(__file__).resolve().parents[2] / "examples" / "run"


def output_of(*arguments):
    with tempfile.TemporaryDirectory() as elsewhere:
        return subprocess.check_output([RUN, *arguments], cwd=elsewhere, text=True)


class PublishedTable(unittest.TestCase):
    def test_without_a_model(self):
        table = re.sub(" +", " ", output_of()).splitlines()
        for row in [
            "web-clamped 1000 N/m 60.566 29.781",
            "web-three-point 1000 N 55.815 28.216",
            "hexagonal-clamped 1500 N/m 161.004 112.094",
            "y-frame-clamped 100 N/m 122.405 87.934 88",
            "corrugated-clamped 100 N/m 2.879 2.879 2.9",
            "corrugated-clamped 1000 N/m 28.789 28.758 local_buckling",
        ]:
            self.assertIn(row, table)

    def test_with_a_model_and_options(self):
        self.assertIn("-0.087934", output_of("y-frame-clamped", "--json"))


if __name__ == "__main__":
    unittest.main()
