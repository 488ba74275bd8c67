# SPDX-License-Identifier: MIT
"""The example models against values from other programs.

tests/support/reference.c gives the sources of the deflections, stresses, buckling loads and
frequencies. The corrugated lattice first buckles within 1 % of its buckling factor.
"""

import unittest

from harness import LATTICE, LINEAR, WEB, CommandTest, codes, example, setting

# Midspan deflection in mm: linear beam, nonlinear beam, linear lattice.
DEFLECTIONS = {
    "web-clamped": (60.56584, 29.78116, 60.52623),
    "web-three-point": (55.81511, 28.21567, 55.29317),
    "hexagonal-clamped": (161.0037, 112.0944, 162.5124),
    "y-frame-clamped": (122.4053, 87.93406, 123.0548),
    "corrugated-clamped": (28.78893, 28.75825, 29.21846),
}
FINE = "--set=analysis.member_divisions=8"


class Published(CommandTest):
    def test_deflections(self):
        for name, figures in DEFLECTIONS.items():
            for options, mm in zip(([LINEAR], [], [LINEAR, LATTICE]), figures):
                with self.subTest(name=name, options=options):
                    result = self.result(
                        "solve", example(name), "--no-recovery", *options
                    )
                    self.assertEqual(result["status"], "converged")
                    self.assert_close(result["max_deflection"]["uy"], -mm / 1e3, 1e-6)

    def test_web_core_has_its_closed_form(self):
        core = self.result("core", WEB)
        expected = {
            (0, 0): 6.36e7,
            (1, 1): 29517.16,
            (1, 4): 118.0622,
            (2, 2): 18136.26,
            (3, 2): 1738.737,
            (4, 4): 165.7622,
        }
        for (row, column), value in expected.items():
            self.assert_close(core["stiffness"][row][column], value, 1e-6)
        area = 0.05 * (2 * 0.003 + 0.004 * 0.043 / 0.12)
        self.assert_close(core["mass_per_length"], 7850 * area, 1e-12)
        self.assert_close(core["equivalent"]["axial_stiffness"], 6.36e7, 1e-9)
        # Steiner's term and the faces' own bending.
        bending = 212e9 * 0.05 * (0.003 * 0.043**2 / 2 + 2 * 0.003**3 / 12)
        self.assert_close(core["equivalent"]["bending_stiffness"], bending, 1e-9)

    def test_stress_and_margin(self):
        result = self.result(
            "solve", WEB, LINEAR, LATTICE, "--set=core.yield_stress=355MPa"
        )
        self.assert_close(result["max_stress"]["value"], 762.8181e6, 1e-6)
        self.assert_close(result["max_utilisation"]["value"], 762.8181 / 355, 1e-6)
        self.assertIn("yield_exceeded", codes(result))
        self.assert_close(max(result["members"]["stress"]), 762.8181e6, 1e-6)

        result = self.result("solve", WEB)
        self.assert_close(result["max_stress"]["value"], 571.045e6, 0.003)
        self.assertIsNone(result["buckling_margin"])
        self.assertEqual(result["recovery"], "done")

    def test_the_buckled_core_warns_on_both_outputs(self):
        done = self.mpbeam("solve", example("corrugated-clamped"))
        self.assertIn("local_buckling", done.stdout)
        done = self.mpbeam("solve", example("corrugated-clamped"), "--csv", "-")
        self.assertIn("local_buckling", done.stderr)
        result = self.result("solve", example("corrugated-clamped"))
        self.assert_close(result["buckling_margin"], 0.4502, 0.01)
        self.assertIn("local_buckling", codes(result))

    def test_compare(self):
        result = self.result("compare", WEB, FINE, *setting(analysis__steps=7))
        steps = result["steps"]
        self.assertEqual(
            [step["load_factor"] for step in steps], [i / 7 for i in range(1, 8)]
        )
        for step in steps:
            share = step["load_factor"]
            self.assert_close(step["linear_beam"], -60.56584e-3 * share, 1e-6)
            self.assert_close(step["linear_lattice"], -60.52623e-3 * share, 1e-6)
            self.assert_close(step["linear_error_percent"], 0.06544, 1e-3)
        self.assert_close(steps[-1]["nonlinear_beam"], -29.78116e-3, 1e-6)
        self.assert_close(steps[-1]["nonlinear_lattice"], -29.23351e-3, 3e-6)
        self.assertAlmostEqual(steps[-1]["nonlinear_error_percent"], 1.8734, delta=5e-4)

    def test_compare_matches_loads_when_steps_are_cut(self):
        result = self.result(
            "compare", example("corrugated-clamped"), *setting(analysis__steps=10)
        )
        for index, mm in ((3, 11.870), (4, 16.685), (5, 23.518), (9, 59.271)):
            lattice = result["steps"][index]["nonlinear_lattice"]
            self.assert_close(lattice, -mm / 1e3, 0.003)

    def test_buckle(self):
        column = [example("column"), "--set=beam.imperfection=null"]
        result = self.result("buckle", *column, "--count", "2")
        self.assertEqual(len(result["factors"]), 2)
        self.assert_close(result["factors"][0], 1.1918, 1e-4)
        shape = result["shapes"][0]
        self.assert_close(shape["uy"][len(shape["x"]) // 2], 1, 1e-6)
        result = self.result("buckle", *column, LATTICE, FINE)
        self.assert_close(result["factors"][0], 1.1850, 1e-4)
        self.assertIn("joints", result["shapes"][0])
        pulled = self.result("buckle", *column, "--set=loads.0.fx=1kN")
        self.assertEqual((pulled["factors"], pulled["shapes"]), ([], []))

    def test_modes(self):
        result = self.result("modes", WEB, LATTICE)
        self.assertEqual(len(result["shapes"]), 3)
        for found, expected in zip(result["frequencies"], (13.361, 26.844, 41.540)):
            self.assert_close(found, expected, 1e-3)
        self.assert_close(self.result("modes", WEB)["frequencies"][0], 13.361, 0.009)

    def test_modes_about_the_loaded_state(self):
        """A pinned column's frequency falls as the root of 1 - P / Pcr."""
        column = [example("column"), "--set=beam.imperfection=null", "--count=1"]
        free = self.result("modes", *column)
        loaded = self.result("modes", *column, "--loaded")
        self.assertEqual((free["load_factor"], loaded["load_factor"]), (0, 1))
        ratio = loaded["frequencies"][0] / free["frequencies"][0]
        self.assert_close(ratio, (1 - 10 / 11.918) ** 0.5, 2e-3)


if __name__ == "__main__":
    unittest.main()
