# SPDX-License-Identifier: MIT
"""The threads of `check` and `optimize` change nothing but the time."""

import unittest

from harness import CommandTest
from truss import THICKNESS_KEYS, point, write_truss


class Jobs(CommandTest):
    def assert_same_for_any_jobs(self, command, *options):
        model = write_truss(
            self.folder,
            cases=[{"name": "wheel", "moving": True, "loads": [point(0, 300)]}],
            limits={"utilisation": 1, "deflection": "0.2 mm"},
            analysis={},
        )
        outputs = [
            self.mpbeam(command, model, *options, "--json", f"--jobs={jobs}").stdout
            for jobs in (1, 5)
        ]
        self.assertEqual(*outputs)

    def test_check(self):
        self.assert_same_for_any_jobs("check")

    def test_optimize(self):
        self.need_nlopt()
        self.assert_same_for_any_jobs(
            "optimize",
            f"--vary={THICKNESS_KEYS[0]}=2mm:6mm",
            f"--vary={THICKNESS_KEYS[1]}=1mm,2mm",
        )


if __name__ == "__main__":
    unittest.main()
