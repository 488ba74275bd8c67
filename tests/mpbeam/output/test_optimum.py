# SPDX-License-Identifier: MIT
"""What `optimize` prints and writes."""

import os
import re
import shlex
import unittest

from designs import FACES, TIE, has_nlopt, interrupt, tie_mass, write
from harness import codes, parse_json, setting
from page import Page, ReportTest, styled, text_of

RANGES = ["--vary=core.face_thickness=1mm:4mm", "--vary=core.core_thickness=4mm:6mm"]
TOO_THIN = "--vary=core.face_thickness=1mm:2mm"


@unittest.skipIf(has_nlopt(), "built with NLopt")
class WithoutNlopt(ReportTest):
    def test_the_command_says_what_is_missing(self):
        self.assertIn("without NLopt", self.mpbeam("--version").stdout)
        self.assertIn(
            "install NLopt", self.refusal("optimize", write(self, TIE), FACES)
        )


@unittest.skipUnless(has_nlopt(), "built without NLopt")
class Optimum(ReportTest):
    def setUp(self):
        super().setUp()
        self.tie = write(self, TIE)

    def summary(self, *options, status=0):
        return " ".join(
            self.mpbeam("optimize", self.tie, *options, status=status).stdout.split()
        )

    def test_json(self):
        result = self.result(
            "optimize", self.tie, *RANGES, "--vary=core.type=corrugated,web"
        )
        self.assertEqual(result["values"].pop("core.type"), "web")
        self.assert_close(result["values"]["core.face_thickness"], 2.5e-3, 2e-3)
        self.assert_close(result["mass"], tie_mass(2.5), 2e-3)
        self.assertEqual(result["active_limits"], ["utilisation"])
        self.assertEqual(result["active_bounds"], {"core.core_thickness": "lower"})
        self.assertEqual((result["passed"], result["cancelled"]), (True, False))
        self.assertLess(set(self.result("check", self.tie)), set(result))

    def test_the_summary_names_active_limits_and_bounds(self):
        summary = self.summary(*RANGES)
        self.assertIn("core.core_thickness = 4 mm, at its lower bound", summary)
        self.assertEqual(summary.count("bound"), 1)
        self.assertRegex(summary, "Active utilisation, at (99.9|100.0) %")
        self.assertIn("--output FILE", summary)

    def test_with_stock_sizes_the_nearest_limit_is_named(self):
        self.assertIn("none; the nearest is utilisation, at 83 %", self.summary(FACES))
        self.assertEqual(self.result("optimise", self.tie, FACES)["active_limits"], [])

    def test_each_limit_that_is_missed_has_a_line(self):
        options = [TOO_THIN, "--set=limits.frequency=1kHz"]
        summary = self.mpbeam("optimize", self.tie, *options, status=3).stdout
        self.assertRegex(summary, r"Misses +utilisation, at \d+ %\n +frequency, at")

    def test_no_limit_is_nearest_if_none_can_be_reached(self):
        options = setting(limits={"buckling": 2}, core__yield_stress=None)
        self.assertIn(
            "none; the loads come near no limit", self.summary(FACES, *options)
        )

    def test_listed_sizes_are_written_like_others(self):
        summary = self.summary(FACES, "--output=best.yaml")
        self.assertIn("= 3 mm (1 mm, 2 mm, 3 mm, 4 mm)", summary)
        text = (self.folder / "best.yaml").read_text("utf-8")
        self.assertIn("face_thickness: 3 mm", text)

    def test_the_command_to_see_it_has_quotes_only_where_it_must(self):
        summary = self.summary(FACES, "--vary=core.thermal_expansion=1e-5 1/K,1e-5 1/K")
        command = re.search("To see it mpbeam (.*?) Warning", summary)[1]
        self.assertIn("--set core.face_thickness=3mm ", command)
        self.assertIn("expansion=1e-5 1/K'", command)
        solved = self.result(*shlex.split(command.replace("\\", "")))
        self.assert_close(solved["mass"], tie_mass(3), 1e-9)

    def test_warnings_about_the_varied_keys_are_given(self):
        for vary, code, words in (
            ("core.thermal_expansion=1e-5:2e-5", "unused_key", "has no effect"),
            ("core.height=30,40", "suspicious_unit", "a bare 30 means 30 m"),
            ("core.type=web,corugated", "value_left_out", "did you mean 'corrugated'?"),
        ):
            with self.subTest(vary=vary):
                options = [FACES, "--vary", vary]
                self.assertIn(words, self.summary(*options))
                done = self.mpbeam("optimize", self.tie, *options, "--json")
                self.assertEqual(codes(parse_json(done.stdout)).count(code), 1)
                self.assertIn(words, done.stderr)
        valid = self.result(
            "optimize", self.tie, FACES, "--vary=core.type=web,corrugated"
        )
        self.assertEqual(codes(valid), [])

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_the_report_is_written_although_the_model_file_is_lost(self):
        self.summary(FACES, "--output=/dev/full", "--report=a.html", status=2)
        self.assertTrue((self.folder / "a.html").exists())

    def test_jobs_change_nothing(self):
        self.assertEqual(
            self.summary(*RANGES, "--jobs=1"), self.summary(*RANGES, "--jobs=5")
        )

    def test_the_written_design_passes(self):
        options = [*RANGES, "--set=loads.0.fx=70kN"]
        self.assertIn("solve best.yaml", self.summary(*options, "--output=best.yaml"))
        self.assert_close(
            self.result("check", "best.yaml")["mass"], tie_mass(3.5), 2e-3
        )
        printed = self.mpbeam("optimize", self.tie, *options, "--output=-").stdout
        self.assertEqual(printed, (self.folder / "best.yaml").read_text("utf-8"))
        self.assertIn(
            "overwrite", self.refusal("optimize", self.tie, FACES, "--output", self.tie)
        )

    def test_segments_of_the_written_design_still_follow_the_core(self):
        beam = {
            "segments": [{"cells": 4}, {"cells": 6, "core": {"core_thickness": "5 mm"}}]
        }
        self.summary(FACES, *setting(beam=beam), "--output=best.yaml")
        text = (self.folder / "best.yaml").read_text("utf-8")
        self.assertEqual(text.count("face_thickness"), 1)

    def test_nothing_feasible_is_no_answer(self):
        (self.folder / "best.yaml").write_text("old")
        summary = self.summary(TOO_THIN, "--output=best.yaml", status=3)
        for words in (
            "NO FEASIBLE",
            "Nearest core.face_thickness = 2 mm",
            "utilisation, at 125 %",
        ):
            self.assertIn(words, summary)
        self.assertEqual((self.folder / "best.yaml").read_text(), "old")
        self.assertEqual(self.summary(TOO_THIN, "--output=-", status=3), "")
        self.assertIs(
            self.result("optimize", self.tie, TOO_THIN, status=3)["passed"], False
        )
        page = self.report("optimize", self.tie, TOO_THIN, status=3)
        self.assertIn("NOT AN ANSWER", page.alerts("failure")[0])
        self.assertEqual(page.alerts("success"), [])

    def test_a_lighter_design_in_doubt_is_mentioned(self):
        """With five cells, a bulkhead in the middle is inside one."""
        options = [
            *setting(core__length=None, beam__length="1.2 m"),
            "--set=supports.1={x: middle, type: roller}",
            "--vary=beam.cells=5,10",
        ]
        lighter = tie_mass(3) - 5 * 7850e-9 * 50 * 4 * 43
        self.assertIn(
            f"{lighter:.5g} kg kept to the limits, but the warning support_inside_cell",
            self.summary(*options),
        )
        result = self.result("optimize", self.tie, *options)
        self.assert_close(result["doubtful_mass"], lighter, 1e-9)
        self.assert_close(result["mass"], tie_mass(3), 1e-9)

    def test_the_report_places_each_value_in_its_range(self):
        page = self.report("optimize", self.tie, FACES, RANGES[1])
        _, face, web = page.chapter("design").iter("tr")
        self.assertEqual(styled(face, "range")[0][0].get("style"), "width:66.7%")
        self.assertEqual(styled(web, "range")[0][0].get("style"), "width:0.0%")
        self.assertEqual([text_of(row[-1]) for row in (face, web)], ["-", "lower"])
        self.assertIn(f"{tie_mass(3):.5g} kg", page.alerts("success")[0])
        self.assertIn("166.67 MPa", text_of(page.chapter("governing")))

    def test_an_interrupt_keeps_the_best_so_far(self):
        slow = setting(beam__cells=100, analysis={"model": "lattice", "steps": 200})
        ranges = [
            "--vary=core.face_thickness=2.6mm:4mm",
            RANGES[1],
            "--vary=core.height=40mm:90mm",
        ]
        files = ["--json", "--output=best.yaml", "--report=a.html"]
        arguments = ["optimize", self.tie, *slow, *ranges, "--jobs=1"]
        before = os.times().children_user
        self.mpbeam(*arguments)
        halfway = (os.times().children_user - before) / 2
        result = parse_json(interrupt(self, *arguments, *files, seconds=halfway))
        self.assertEqual((result["cancelled"], result["passed"]), (True, True))
        self.assertIn(
            "may not be the lightest", (self.folder / "best.yaml").read_text("utf-8")
        )
        self.assertEqual(self.result("check", "best.yaml")["mass"], result["mass"])
        page = Page((self.folder / "a.html").read_text("utf-8"))
        self.assertIn("may not be the lightest", page.alerts("warning")[0])
        self.assertIsNotNone(page.chapter("beam"))


if __name__ == "__main__":
    unittest.main()
