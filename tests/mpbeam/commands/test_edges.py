# SPDX-License-Identifier: MIT
"""The key core.edges, and the warning for a cell that must keep the tie."""

import unittest

from harness import LINEAR, WEB, CommandTest, codes, example, rows_of, setting

HEXAGONAL = example("hexagonal-clamped")


def cell(*walls, **keys):
    """Faces of 2 and 3 mm, and walls that are each given by the x of the foot and of the head."""
    members = [
        {"from": [-0.06, y], "to": [0.06, y], "thickness": thickness}
        for y, thickness in ((-0.03, 0.002), (0.03, 0.003))
    ] + [
        {"from": [foot, -0.03], "to": [head, 0.03], "thickness": 0.0015, **keys}
        for foot, head in walls
    ]
    size = {"length": 0.12, "height": 0.06, "width": 0.05}
    return {"type": "custom", **size, "modulus": 210e9, "members": members}


SPAN = [
    WEB,
    LINEAR,
    *setting(
        supports=[{"x": "start", "type": "pinned"}, {"x": "end", "type": "roller"}],
        loads=[{"type": "distributed", "q": -100}],
    ),
]
TRUSS = [*SPAN, *setting(core=cell((-0.045, -0.015), (0.045, 0.015)))]
MECHANISM = [*SPAN, *setting(core=cell((-0.015, 0.015), joint_stiffness="hinge"))]

# The beam model of the truss, from the separate implementation.
TIED, PERIODIC = -2.83785e-3, -3.89001e-3


class Edges(CommandTest):
    def assert_deflection(self, expected, *arguments):
        result = self.result("solve", *arguments)
        self.assert_close(result["max_deflection"]["uy"], expected, 2e-6)

    def test_a_custom_cell_is_periodic_unless_it_is_tied(self):
        self.assert_deflection(PERIODIC, *TRUSS)
        self.assert_deflection(PERIODIC, *TRUSS, "--set=core.edges=periodic")
        self.assert_deflection(TIED, *TRUSS, "--set=core.edges=tied")

    def test_a_published_shape_is_tied_unless_it_is_periodic(self):
        """C33, from OpenSees if tied and from the separate implementation if periodic."""
        for edges, expected in (
            (None, 94314.64),
            ("tied", 94314.64),
            ("periodic", 84496.90),
        ):
            result = self.result("core", HEXAGONAL, *setting(core__edges=edges))
            self.assert_close(result["stiffness"][2][2], expected, 1e-7)

    def test_a_segment_inherits_the_edges_or_has_its_own(self):
        for core, expected in (
            ({"density": 7850}, TIED),
            ({"edges": "periodic"}, PERIODIC),
        ):
            beam = {"segments": [{"cells": 12, "core": core}] * 2}
            self.assert_deflection(
                expected, *TRUSS, *setting(core__edges="tied", beam=beam)
            )

    def test_a_sweep_keeps_the_edges(self):
        widths = "--vary=core.width=50mm:100mm:2"
        done = self.mpbeam("sweep", *TRUSS, "--set=core.edges=tied", widths)
        narrow, wide = rows_of(done.stdout)
        self.assert_close(float(narrow["max_deflection"]), TIED, 2e-6)
        self.assert_close(float(wide["max_deflection"]), TIED / 2, 2e-6)

    def test_new_models_have_periodic_edges(self):
        for core in "web", "hexagonal", "y_frame", "corrugated", "custom":
            self.assertRegex(
                self.mpbeam("new", core).stdout, r"\n  edges: periodic +# "
            )
        self.assertNotIn("edges", self.mpbeam("new", "matrix").stdout)
        changed = self.mpbeam("new", "web", "--set=core.edges=tied").stdout
        self.assertRegex(changed, r"\n  edges: tied\b")

    def test_a_wrong_value_is_refused_with_the_right_ones(self):
        for value in "free", "true", "1":
            message = self.refusal("core", WEB, f"--set=core.edges={value}")
            self.assertRegex(message, "core.edges.*periodic.*tied")

    def test_a_matrix_has_no_edges(self):
        message = self.refusal("new", "matrix", "--set=core.edges=tied")
        self.assertRegex(message, "core.edges.*matrix core has no cell")

    def test_a_mechanism_keeps_the_tie_and_warns_once(self):
        for edges in None, "periodic", "tied":
            for command in "core", "solve":
                result = self.result(command, *MECHANISM, *setting(core__edges=edges))
                self.assertEqual(codes(result).count("edges_tied"), 1)
        self.assertEqual(
            codes(self.result("core", *TRUSS, "--set=core.edges=tied")), []
        )


if __name__ == "__main__":
    unittest.main()
