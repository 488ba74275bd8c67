# SPDX-License-Identifier: MIT
"""For tests that need another program."""

import os
import sys
import unittest

SKIPPED = 77


def run_tests_if(found, package):
    """Without the tool the tests are skipped, except in CI, where that is a failure."""
    if not found:
        print(f"this test needs {package}", file=sys.stderr)
        sys.exit(1 if "CI" in os.environ else SKIPPED)
    unittest.main(module="__main__")
