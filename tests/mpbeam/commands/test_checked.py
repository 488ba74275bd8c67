# SPDX-License-Identifier: MIT
"""The lattice's answer comes first, and nothing else is passed off as checked.

The figures of the published beams are from OpenSees, as in docs/validation.md.
"""

import re
import shlex
import unittest

from cases import (
    COLLAPSING,
    CORRUGATED,
    FACE_SAG,
    MOVED_SUPPORT,
    OTHER_MODE,
    OVERLOADED,
    SAG,
    STRAIGHT_COLUMN,
    UNSOLVED,
    opposed_cantilever,
)
from harness import LATTICE, LINEAR, WEB, CommandTest, example, rows_of, setting

ONE_DESIGN = "--vary=analysis.steps=20:20:1"
LATTICE_PEAKS = ("max_joint_deflection", "max_stress", "max_utilisation")


def millimetres(text):
    return [float(number) / 1000 for number in re.findall(r"(\S+) mm", text)]


class CheckedTest(CommandTest):
    def summary(self, *arguments, status=0):
        """The paragraphs of the results, by their labels."""
        text = self.mpbeam("solve", *arguments, status=status).stdout
        found = re.findall(r"^(\w+) +(.*(?:\n .*)*)", text, re.MULTILINE)
        return {label: " ".join(words.split()) for label, words in found}

    def table(self, name, *arguments):
        done = self.mpbeam("solve", *arguments, "--csv=-", f"--table={name}")
        return rows_of(done.stdout)

    def design(self, *arguments):
        (row,) = rows_of(self.mpbeam("sweep", *arguments, ONE_DESIGN).stdout)
        return row

    def matrix(self):
        core = self.result("core", WEB)
        keys = {key: core[key] for key in ("length", "stiffness")}
        return setting(core={"type": "matrix", **keys})


class Solve(CheckedTest):
    def test_the_lattice_leads_and_the_beam_follows(self):
        text = self.summary(WEB, LINEAR, "--set=loads.0.q=-100")["Deflection"]
        self.assertRegex(text, r"^-6\.0526 mm at x = 1\.44 m.* beam model: -6\.0566 mm")
        self.assertTrue(text.endswith("error +0.07 %"), text)

    def test_a_sagging_face(self):
        for options in ([], [LATTICE], [LATTICE, "--no-recovery"]):
            with self.subTest(options=options):
                result = self.result("solve", *FACE_SAG, *options)
                peak = result["max_joint_deflection"]
                self.assert_close(peak["uy"], SAG, 1e-3)
                self.assert_close(peak["x"], 1.1, 1e-3)
                self.assert_close(peak["y"], 0.05, 1e-9)
                self.assertGreater(result["max_deflection"]["uy"], SAG / 3)
                text = self.summary(*FACE_SAG, *options)["Deflection"]
                self.assert_close(millimetres(text)[0], SAG, 1e-3)

    def test_the_error_names_what_it_is_measured_against(self):
        text = self.summary(*FACE_SAG)["Deflection"]
        *_, sections, beam = millimetres(text)
        error = re.search(r"error (\S+) % against the sections", text)[1]
        self.assertAlmostEqual(float(error), 100 * (beam / sections - 1), delta=0.01)

    def test_a_peak_between_the_joints_of_a_member(self):
        """One web cell between clamps, loaded off centre: its top face is a built-in beam."""
        a, b = 0.08, 0.04
        load = [{"type": "point", "x": a, "fy": -100}]
        model = [WEB, LINEAR, *setting(beam__cells=1, loads=load)]
        sag = 2 * 100 * a**3 * b**2 / (3 * 23.85 * (3 * a + b) ** 2)
        for options in ([], [LATTICE, "--no-recovery"]):
            peak = self.result("solve", *model, *options)["max_joint_deflection"]
            self.assert_close(peak["uy"], -sag, 1e-6)
            self.assert_close(peak["x"], 2 * a * 0.12 / (3 * a + b), 1e-3)

    def test_a_buckled_lattice_has_its_numbers(self):
        result = self.result("solve", CORRUGATED)
        self.assertEqual(
            [result[key] for key in ("recovery", "outcome", "checked")],
            ["done", "buckled", True],
        )
        self.assertEqual(result["lattice_load_factor"], 1)
        self.assert_close(result["lattice_deflection"], -59.271e-3, 0.003)
        self.assert_close(result["max_deflection"]["uy"], -28.75825e-3, 1e-6)
        for options in ([], [LATTICE]):
            summary = self.summary(CORRUGATED, *options)
            share = re.search(r"^BUCKLED.* at (\S+) %", summary["Check"])[1]
            self.assert_close(float(share), 45.02, 0.01)
            largest, _, sections, *_ = millimetres(summary["Deflection"])
            self.assert_close(sections, -59.271e-3, 0.003)
            self.assertLess(largest, sections)

    def test_the_lattice_has_its_own_reactions(self):
        """Its end webs are whole, so it weighs one web more than the beam."""
        model = [example("deck"), LINEAR, *setting(loads=[{"type": "self_weight"}])]
        web, faces = (
            7850 * 9.80665 * 0.05 * area for area in (0.004 * 0.043, 0.006 * 0.12)
        )
        beam = 12 * (web + faces)
        lattice = beam + web / 2
        result = self.result("solve", *model)
        self.assert_close(result["reactions"][0]["fy"], beam, 1e-7)
        self.assertIn(
            f"at 0 m: fy {lattice:.5g} N; beam model: fy {beam:.5g} N"
            f" ({100 * (beam / lattice - 1):+.2f} %)",
            self.summary(*model)["Reactions"],
        )
        for options in ([], [LATTICE], [LATTICE, "--no-recovery"]):
            for rows in (
                self.result("solve", *model, *options)["lattice_reactions"],
                self.table("lattice_reactions", *model, *options),
            ):
                self.assert_close(float(rows[1]["fy"]), lattice, 1e-7)

    def test_a_roller_leaves_no_thrust(self):
        self.assertNotIn("fx", self.summary(example("deck"))["Reactions"])

    def test_no_buckling_is_a_finding(self):
        self.assertIn("no buckling was found", self.summary(WEB)["Check"])

    def test_rounding_is_shown_as_zero(self):
        for options in ([], [LATTICE], ["--no-recovery"]):
            text = self.summary(*STRAIGHT_COLUMN, *options)["Deflection"]
            self.assertRegex(text, "^0 mm")
        self.assertNotRegex(self.mpbeam("compare", *STRAIGHT_COLUMN).stdout, r"\de-\d")


class NotChecked(CheckedTest):
    def test_a_linear_state_past_buckling(self):
        for options in ([], [LATTICE]):
            result = self.result("solve", CORRUGATED, LINEAR, *options)
            self.assertEqual(
                (result["outcome"], result["checked"]), ("unstable", False)
            )
            summary = self.summary(CORRUGATED, LINEAR, *options)
            self.assertRegex(summary["Check"], "^UNSTABLE.*geometry=nonlinear")
            for label in ("Deflection", "Reactions", "Stress"):
                self.assertIn("does not hold", summary[label])

    def test_a_collapsed_lattice(self):
        result = self.result("solve", *COLLAPSING)
        self.assertEqual((result["outcome"], result["checked"]), ("collapsed", False))
        reached = result["lattice_load_factor"]
        self.assertLess(reached, result["load_factor"])
        self.assertIsNone(result["lattice_reactions"][0]["fy"])
        summary = self.summary(*COLLAPSING)
        self.assertRegex(summary["Check"], "^COLLAPSED.*may collapse")
        for label in ("Deflection", "Stress", "Utilisation"):
            self.assertIn(f"at only {100 * reached:.3g} % of the load", summary[label])
        self.assertNotIn("error", summary["Deflection"])
        self.assertIn("not checked", summary["Reactions"])
        for name, share in (("nodes", 1), ("members", reached), ("joints", reached)):
            row = self.table(name, *COLLAPSING)[0]
            self.assert_close(float(row["load_factor"]), share, 1e-14)

    def test_json_has_no_peaks_at_part_of_the_load(self):
        for model in (COLLAPSING, UNSOLVED):
            compared = self.result("compare", *model, status=1)["runs"][2]
            for result in (self.result("solve", *model), compared):
                self.assertEqual(result["status"], "converged")
                for key in LATTICE_PEAKS:
                    self.assertIsNone(result[key], key)
                self.assertLess(result["buckling_margin"], 1)

    def test_an_unsolved_lattice(self):
        result = self.result("solve", *UNSOLVED)
        self.assertEqual(
            [result[key] for key in ("outcome", "checked", "lattice_load_factor")],
            ["unsolved", False, 0],
        )
        summary = self.summary(*UNSOLVED)
        self.assertRegex(
            summary["Check"], "^NOT CHECKED.*solver.*units.*geometry=linear"
        )
        beam = 1000 * result["max_deflection"]["uy"]
        self.assertEqual(
            summary["Deflection"],
            f"{beam:.5g} mm (beam model, not checked) at x = 1.44 m",
        )
        self.assertEqual(summary["Stress"], "not checked")
        self.assertIs(self.result("solve", *UNSOLVED, LINEAR)["checked"], True)

    def test_an_imperfection_that_is_not_the_lattices(self):
        result = self.result("solve", *OTHER_MODE)
        self.assertEqual((result["outcome"], result["checked"]), ("solved", False))
        self.assertEqual(self.design(*OTHER_MODE)["checked"], "false")
        summary = self.summary(*OTHER_MODE)
        self.assertRegex(summary["Check"], "^APPROXIMATE.*beam's buckling mode")
        for label in ("Deflection", "Reactions", "Stress"):
            self.assertIn("approximate", summary[label])
        self.assertIs(self.result("solve", *OTHER_MODE, LATTICE)["checked"], True)

    def test_a_failed_run_marks_every_figure(self):
        figures = ("Deflection", "Reactions", "Stress", "Buckling")
        for model, labels in (
            ([*COLLAPSING, LATTICE], (*figures, "Utilisation")),
            ([*UNSOLVED, LATTICE], figures),
            (OVERLOADED, figures),
            ([*OVERLOADED, "--no-recovery"], figures[:2]),
        ):
            with self.subTest(model=model):
                reached = self.result("solve", *model, status=1)["load_factor"]
                summary = self.summary(*model, status=1)
                self.assertRegex(summary["Check"], "^NOT CHECKED at the full load")
                self.assertNotIn("no buckling", summary["Check"])
                for label in labels:
                    self.assertIn(f"at only {100 * reached:.3g} %", summary[label])

    def test_a_beam_without_a_lattice(self):
        for options in (["--no-recovery"], self.matrix()):
            result = self.result("solve", WEB, *options)
            self.assertIs(result["checked"], False)
            for key in ("outcome", "lattice_load_factor", "max_joint_deflection"):
                self.assertIsNone(result[key])
            self.assertIsNone(result["lattice_reactions"][0]["fy"])
            summary = self.summary(WEB, *options)
            self.assertRegex(summary["Check"], "^NOT CHECKED")
            self.assertIn("-29.781 mm (beam model, not checked)", summary["Deflection"])
            self.assertIn("not checked", summary["Reactions"])
            self.refusal("solve", WEB, *options, "--csv=-", "--table=lattice_reactions")

    def test_a_lattice_without_recovery(self):
        run = [WEB, LATTICE, "--no-recovery"]
        self.assertIs(self.result("solve", *run)["checked"], False)
        self.assertRegex(
            self.summary(*run)["Check"],
            "^NOT CHECKED.*buckling.*leave out --no-recovery",
        )

    def test_a_moved_support(self):
        result = self.result("solve", *MOVED_SUPPORT)
        self.assertEqual((result["outcome"], result["checked"]), ("solved", False))
        self.assertIsNone(result["lattice_reactions"][1]["fy"])
        summary = self.summary(*MOVED_SUPPORT)
        self.assertRegex(summary["Check"], "^APPROXIMATE")
        self.assertIn("approximate", summary["Deflection"])
        self.assertIn("approximate", summary["Stress"])
        self.assertIn("not checked", summary["Reactions"])

    def test_a_run_that_stops_short(self):
        column = [
            example("column"),
            *setting(beam__imperfection=None, loads__0__fx=-2e4),
        ]
        result = self.result("solve", *column, status=1)
        self.assertIs(result["checked"], False)
        self.assert_close(result["lattice_load_factor"], 11.918 / 20, 0.01)


class Advice(CheckedTest):
    def test_the_command_in_an_input_file_runs(self):
        for method in ("picard", "newton"):
            model = [WEB, LINEAR, f"--set=analysis.method={method}"]
            text = self.mpbeam("export", *model, "--inp=-").stdout.replace("\n** ", " ")
            options = shlex.split(re.search("'mpbeam solve (.*?)'", text)[1])
            self.mpbeam("solve", *model, *options)
            self.assertTrue(rows_of((self.folder / "FILE").read_text("utf-8")))

    def test_a_matrix_core_is_not_sent_to_the_lattice(self):
        for command in ("solve", "buckle"):
            text = " ".join(self.mpbeam(command, WEB, *self.matrix()).stdout.split())
            self.assertIn("as a custom core", text)
            self.assertNotRegex(text, "lattice model|model=lattice|compare")


class Compare(CheckedTest):
    def test_the_largest_deflection_anywhere(self):
        result = self.result("compare", *FACE_SAG, "--csv=steps.csv")
        rows = rows_of((self.folder / "steps.csv").read_text("utf-8"))
        for run in result["runs"][2:]:
            self.assert_close(run["max_joint_deflection"]["uy"], SAG, 1e-3)
        self.assert_close(float(rows[-1]["nonlinear_max_joint_deflection"]), SAG, 1e-3)
        # The face's compression is 1/80 of its buckling load, and adds that share to its sag.
        for step in result["steps"]:
            for geometry in ("linear", "nonlinear"):
                found = step[f"{geometry}_max_joint_deflection"]
                self.assert_close(found, step["load_factor"] * SAG, 0.015)
        text = self.mpbeam("compare", *FACE_SAG).stdout
        row = re.search("^nonlinear lattice.*", text, re.MULTILINE)[0]
        self.assert_close(millimetres(row)[0], SAG, 1e-3)

    def test_the_old_columns_keep_their_places(self):
        header = self.mpbeam("compare", WEB, "--csv=-").stdout.partition("\n")[0]
        self.assertRegex(
            header,
            "^load_factor,linear_beam,linear_lattice,linear_error_percent,"
            "nonlinear_beam,nonlinear_lattice,nonlinear_error_percent,.*,title$",
        )

    def test_a_wrong_sign(self):
        model = opposed_cantilever(self)
        steps = self.result("compare", *model, "--csv=steps.csv")["steps"]
        rows = rows_of((self.folder / "steps.csv").read_text("utf-8"))
        for step in [*steps, *rows]:
            beam, lattice = float(step["linear_beam"]), float(step["linear_lattice"])
            self.assert_close(beam, -lattice, 1e-6)
            self.assert_close(float(step["linear_error_percent"]), -200, 1e-6)
            self.assert_close(float(step["nonlinear_error_percent"]), -200, 0.01)
        text = self.mpbeam("compare", *model).stdout
        self.assertRegex(text, r"(?s)-200\.00 %.*WRONG SIGN")
        self.assertRegex(
            self.summary(*model, LINEAR)["Deflection"], r"-200\.00 %.*WRONG SIGN"
        )
        self.assertNotIn("WRONG SIGN", self.mpbeam("compare", WEB).stdout)

    def test_nearly_equal_peaks_are_not_a_wrong_sign(self):
        """The beam's peak is on the left and the lattice's on the right, by a hair.

        The left load is inside a cell, where only the beam has a node.
        """
        loads = [
            {"type": "point", "x": 0.78, "fy": -200},
            {"type": "point", "x": 2.16, "fy": 200},
        ]
        differing = 0
        for force in range(196, 216, 2):
            loads[1]["fy"] = force
            model = [WEB, *setting(loads=loads, analysis__steps=1)]
            (step,) = self.result("compare", *model, "--no-recovery")["steps"]
            ratio = step["linear_beam"] / step["linear_lattice"]
            differing += ratio < 0
            error = 100 * (abs(ratio) - 1)
            self.assertAlmostEqual(step["linear_error_percent"], error)
            if ratio < 0:
                self.assertIn(
                    f"{error:+.2f} %", self.summary(*model, LINEAR)["Deflection"]
                )
        self.assertGreater(differing, 0)


class Sweep(CheckedTest):
    def test_checked_figures(self):
        row = self.design(*FACE_SAG)
        self.assertEqual((row["outcome"], row["checked"]), ("solved", "true"))
        self.assert_close(float(row["max_joint_deflection"]), SAG, 1e-3)
        (design,) = self.result("sweep", CORRUGATED, ONE_DESIGN)["designs"]
        self.assertEqual((design["outcome"], design["checked"]), ("buckled", True))
        self.assert_close(design["lattice_deflection"], -59.271e-3, 0.003)
        self.assert_close(design["max_deflection"], -28.75825e-3, 1e-6)

    def test_a_collapsed_design_has_no_figures_of_the_lattice(self):
        row = self.design(*COLLAPSING)
        self.assertEqual((row["outcome"], row["checked"]), ("collapsed", "false"))
        self.assertLess(float(row["lattice_load_factor"]), 1)
        for name in LATTICE_PEAKS:
            self.assertEqual(row[name], "")

    def test_without_recovery(self):
        row = self.design(*FACE_SAG, "--no-recovery")
        self.assertEqual((row["outcome"], row["checked"]), ("", "false"))
        self.assertEqual(row["max_joint_deflection"], "")
        row = self.design(*FACE_SAG, "--no-recovery", LATTICE)
        self.assert_close(float(row["max_joint_deflection"]), SAG, 1e-3)

    def test_the_old_columns_keep_their_places(self):
        self.assertRegex(
            ",".join(self.design(WEB)),
            "^design,analysis.steps,status,load_factor,mass,max_deflection,max_stress,"
            "max_utilisation,buckling_margin,recovery,warnings,.*,message,title$",
        )


class Core(CheckedTest):
    def test_edges(self):
        for options, edges in (
            ([], "tied"),
            (["--set=core.edges=periodic"], "periodic"),
            (self.matrix(), None),
        ):
            core = self.result("core", WEB, *options)
            self.assertEqual((core["edges"], core["needs_tie"]), (edges, False))
            line = re.search(
                "Edges +(\\w+).*", self.mpbeam("core", WEB, *options).stdout
            )
            self.assertEqual(line and line[1], edges)
            self.assertTrue(not line or "periodic" in line[0])


if __name__ == "__main__":
    unittest.main()
