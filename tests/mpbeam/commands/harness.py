# SPDX-License-Identifier: MIT
"""Runs the program named by MPBEAM as a user would."""

import csv
import io
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

MPBEAM = os.path.abspath(os.environ["MPBEAM"])
EXAMPLES = Path(__file__).resolve().parents[3] / "examples"
LINEAR = "--set=analysis.geometry=linear"
LATTICE = "--set=analysis.model=lattice"


def example(name):
    return str(EXAMPLES / "models" / f"{name}.yaml")


WEB = example("web-clamped")


def setting(**values):
    """Options that replace blocks, or keys written as block__key."""
    return [
        f"--set={key.replace('__', '.')}={json.dumps(value)}"
        for key, value in values.items()
    ]


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text)))


def codes(result):
    return [warning["code"] for warning in result["warnings"]]


def refuse_constant(name):
    raise ValueError(f"{name} is not JSON")


def parse_json(text):
    return json.loads(text, parse_constant=refuse_constant)


class CommandTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def mpbeam(self, *arguments, status=0, **options):
        options.setdefault("stdout", subprocess.PIPE)
        done = subprocess.run(
            [MPBEAM, *arguments],
            stderr=subprocess.PIPE,
            encoding="utf-8",
            cwd=self.folder,
            check=False,
            **options,
        )
        self.assertEqual(done.returncode, status, done.stderr)
        # A sanitizer also exits with 1, so look at what it would print.
        for line in done.stderr.splitlines():
            self.assertTrue(line.startswith("mpbeam: "), done.stderr)
        return done

    def result(self, *arguments, **options):
        return parse_json(self.mpbeam(*arguments, "--json", **options).stdout)

    def refusal(self, *arguments, **options):
        done = self.mpbeam(*arguments, status=2, **options)
        self.assertFalse(done.stdout)
        return done.stderr

    def assert_close(self, value, expected, tolerance):
        self.assertAlmostEqual(value, expected, delta=tolerance * abs(expected))

    def need_nlopt(self):
        if "with NLopt" not in self.mpbeam("--version").stdout:
            self.skipTest("built without NLopt")

    def need_umfpack(self):
        if "with UMFPACK" not in self.mpbeam("--version").stdout:
            self.skipTest("built without UMFPACK")
