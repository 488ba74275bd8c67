# SPDX-License-Identifier: MIT
"""Input that would be passed over, and figures that would mislead, are pointed out."""

import unittest

from harness import LATTICE, LINEAR, WEB, CommandTest, codes, example, rows_of, setting

CUSTOM = example("custom-cell")
SIMPLE = [{"x": "start", "type": "pinned"}, {"x": "end", "type": "roller"}]


class Input(CommandTest):
    def messages(self, code, *arguments):
        warnings = self.result(*arguments)["warnings"]
        return " ".join(one["message"] for one in warnings if one["code"] == code)

    def test_keys_of_a_custom_core_that_do_nothing(self):
        member = "--set=core.members.3."
        own_moduli = [f"--set=core.members.{i}.modulus=200GPa" for i in (2, 3)]
        stiffness = [f"{member}axial_stiffness=2e7", f"{member}bending_stiffness=7"]
        ends = [f"{member}{end}_joint_stiffness=500" for end in ("from", "to")]
        for unused, cause, key in (
            ("--set=core.modulus=70GPa", own_moduli, "core.modulus"),
            (f"{member}modulus=70GPa", stiffness, "[3].modulus"),
            (f"{member}density=2700", [f"{member}mass_per_length=1"], "[3].density"),
            (f"{member}joint_stiffness=900", ends, "[3].joint_stiffness"),
        ):
            with self.subTest(key=key):
                run = ["unused_key", "core", CUSTOM, unused]
                self.assertIn(key, self.messages(*run, *cause))
                self.assertEqual(self.messages(*run, *cause[:-1]), "")

    def test_a_member_that_ends_in_the_air(self):
        stub = {"from": [0.04, -0.03], "to": [0.04, -0.01], "thickness": 0.002}
        options = setting(core__members__4=stub)
        self.assertIn("[4].to", self.messages("loose_end", "core", CUSTOM, *options))
        inner_surface = "--set=core.members.4.to=[40mm, 28mm]"
        message = self.refusal("core", CUSTOM, *options, inner_surface)
        self.assertIn("centre line, at (0.04, 0.03)", message)

    def test_a_spring_on_a_field_that_another_support_holds(self):
        for x, unused in (("end", True), ("middle", False)):
            spring = setting(supports__2={"x": x, "springs": {"uy": 1000}})
            found = codes(self.result("solve", WEB, *spring))
            self.assertEqual("unused_key" in found, unused)

    def test_loads_that_unloaded_frequencies_ignore(self):
        run = ["modes", WEB, "--set=loads.0.q=-100"]
        self.assertIn("unused_key", codes(self.result(*run)))
        self.assertNotIn("unused_key", codes(self.result(*run, "--loaded")))

    def test_static_settings_that_modes_ignore(self):
        for unused in ("geometry=nonlinear", "recovery=false"):
            option = f"--set=analysis.{unused}"
            self.assertIn("unused_key", codes(self.result("buckle", WEB, option)))
            run = ["modes", WEB, option]
            self.assertIn("unused_key", codes(self.result(*run)))
            self.assertNotIn("unused_key", codes(self.result(*run, "--loaded")))

    def test_core_says_that_segments_have_other_cores(self):
        model = example("two-spans")
        self.assertIn("segments[1].core", self.messages("unused_key", "core", model))
        alike = "--set=beam.segments.1.core=null"
        self.assertEqual(self.messages("unused_key", "core", model, alike), "")

    def test_removing_an_item_that_is_not_there(self):
        message = self.refusal("solve", WEB, "--set=loads.1=null")
        self.assertIn("loads[1]: there is no such item", message)

    def test_forgotten_units(self):
        for command, model, assignment, unit in (
            ("core", CUSTOM, "core.members.0.section_modulus=133", "133 mm3"),
            ("core", CUSTOM, "core.members.0.area=200", "200 mm2"),
            ("core", WEB, "core.density=7.85e-6", "kg/mm3"),
            ("core", WEB, "core.density=7.85e-9", "t/mm3"),
            ("solve", WEB, "supports.1.displacements.uy=-2", "-2 mm"),
        ):
            with self.subTest(assignment=assignment):
                run = [command, model, LINEAR, f"--set={assignment}"]
                self.assertIn(unit, self.messages("suspicious_unit", *run))
        made = self.mpbeam("new", "web", "--set=core.density=7.85")
        self.assertIn("g/cm3", made.stderr)

    def test_hints_do_not_mislead(self):
        vertical = setting(loads=[{"type": "point", "x": 1, "fz": -1}])
        self.assertIn("fx, fy", self.refusal("solve", WEB, *vertical))
        pressure = self.refusal("solve", WEB, "--set=loads.0.q=-3kPa")
        self.assertIn("times the width", pressure)

    def test_slashes_in_a_block_title_are_text(self):
        with open(WEB, encoding="utf-8") as file:
            rest = file.read().partition("core:\n")[2]
        model = f"title: >\n  Deck\n  // frame 12\n// a remark\ncore:\n{rest}"
        result = self.result("core", "-", input=model)
        self.assertEqual(result["title"], "Deck // frame 12")

    def test_a_study_with_too_few_supports_is_refused(self):
        rollers = setting(supports=[{"x": x, "type": "roller"} for x in (0, "end")])
        message = self.refusal("sweep", WEB, *rollers, "--vary=loads.0.q=-1:-2:2")
        self.assertIn("too few supports", message)


class Figures(CommandTest):
    def test_one_matrix_cell_leaves_the_lattice_unchecked(self):
        core = self.result("core", WEB)
        matrix = {key: core[key] for key in ("length", "stiffness", "mass_per_length")}
        segments = [{"cells": 23}, {"cells": 1, "core": {"type": "matrix", **matrix}}]
        mixed = setting(beam={"segments": segments})
        for command in ("buckle", "modes"):
            self.assertIs(self.result(command, WEB)["checked"], True)
            self.assertIs(self.result(command, WEB, *mixed)["checked"], False)
            self.assertIn("lower modes", self.mpbeam(command, WEB, *mixed).stdout)
        for options, recovery in (([], "done"), (mixed, "unavailable")):
            study = self.mpbeam("sweep", WEB, *options, "--vary=loads.0.q=-1:-2:2")
            self.assertEqual(rows_of(study.stdout)[0]["recovery"], recovery)

    def test_equal_peaks_up_and_down_are_no_error(self):
        loads = [
            {"type": "point", "x": 0.72, "fy": -200},
            {"type": "point", "x": 2.16, "fy": 200},
        ]
        for step in self.result("compare", WEB, *setting(loads=loads))["steps"]:
            self.assertLess(abs(step["nonlinear_error_percent"]), 5)

    def test_rounding_is_no_error(self):
        pull = setting(
            supports=SIMPLE, loads=[{"type": "point", "x": "end", "fx": 1e3}]
        )
        for step in self.result("compare", WEB, *pull)["steps"]:
            self.assertIsNone(step["linear_error_percent"])
            self.assertIsNone(step["nonlinear_error_percent"])

    def test_a_face_that_sags_between_nodes_is_reported(self):
        """One web cell between clamps: its top face is a built-in beam."""
        load = [{"type": "point", "x": "middle", "fy": -100}]
        run = ["solve", WEB, LATTICE, LINEAR, *setting(beam__cells=1, loads=load)]
        peak = self.result(*run)["max_joint_deflection"]
        self.assert_close(peak["uy"], -100 * 0.12**3 / (192 * 23.85), 1e-9)
        self.assert_close(peak["x"], 0.06, 1e-9)
        self.assertIn("Deflection  -0.037736 mm", self.mpbeam(*run).stdout)

    def test_a_margin_without_a_shape_is_an_empty_table(self):
        done = self.mpbeam("solve", WEB, "--csv=-", "--table=buckling_shape")
        self.assertTrue(done.stdout.startswith("cell,member,"))
        self.assertEqual(rows_of(done.stdout), [])

    def test_direct_iteration_does_not_guess_the_critical_load(self):
        self.need_umfpack()
        column = setting(
            supports=SIMPLE,
            loads=[{"type": "point", "x": "end", "fx": -15e3}],
            analysis={"method": "picard", "steps": 2},
        )
        result = self.result("solve", WEB, *column, status=1)
        self.assertIsNone(result["critical_load_factor"])
        self.assertIn("stability_lost", codes(result))


if __name__ == "__main__":
    unittest.main()
