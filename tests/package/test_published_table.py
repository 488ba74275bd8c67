# SPDX-License-Identifier: MIT
"""Checks the table that examples/run prints.

tests/support/reference.c gives the sources of the deflections. At 100 N/m the corrugated
lattice is all but linear, so its figure is a tenth of the linear one at 1000 N/m.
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
        table = re.sub(" +", " ", output_of())
        for beam, lattice, warning in [
            ("web-clamped 1000 N/m 60.566 29.781", 29.234, ""),
            ("web-three-point 1000 N 55.815 28.216", 27.867, ""),
            ("hexagonal-clamped 1500 N/m 161.004 112.094", 111.341, ""),
            ("y-frame-clamped 100 N/m 122.405 87.934 88", 85.572, ""),
            ("corrugated-clamped 100 N/m 2.879 2.879 2.9", 2.922, ""),
            ("corrugated-clamped 1000 N/m 28.789 28.758", 59.271, " local_buckling"),
        ]:
            row = re.search(rf"\n{re.escape(beam)} ([\d.]+){warning}\n", table)
            self.assertIsNotNone(row, table)
            # Half of the last digit, and 0.1 % for the lattice's coarser elements.
            self.assertAlmostEqual(float(row[1]), lattice, delta=0.05 + lattice / 1000)

    def test_with_a_model_and_options(self):
        self.assertIn("-0.087934", output_of("y-frame-clamped", "--json"))


if __name__ == "__main__":
    unittest.main()
