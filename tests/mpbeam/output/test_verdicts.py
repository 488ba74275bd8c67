# SPDX-License-Identifier: MIT
"""What `check` prints, its JSON and its report."""

import re
import shlex
import unittest

from designs import DECK, TIE, interrupt, write
from harness import WEB, codes, parse_json, setting
from page import Page, ReportTest, styled, text_of


def pulled(**forces):
    """The tie with a case for each force, in kN. It yields at 60."""
    cases = [
        {"name": name, "loads": [{"type": "point", "x": "end", "fx": f"{force} kN"}]}
        for name, force in forces.items()
    ]
    return {**TIE, "loads": None, "cases": cases}


def row_of(summary, name):
    return re.split(r"\s{2,}", re.search(f"^{name} .*", summary, re.MULTILINE)[0])


class Summary(ReportTest):
    def summary(self, model, *options, status=0):
        return self.mpbeam("check", write(self, model), *options, status=status).stdout

    def test_a_row_for_each_combination(self):
        summary = self.summary(pulled(light=15, heavy=75), status=3)
        self.assertEqual(
            [row_of(summary, name) for name in ("Combination", "light", "heavy")],
            [
                [
                    "Combination",
                    "Utilisation",
                    "Buckling",
                    "Governs",
                    "Capacity",
                    "Result",
                ],
                ["light", "25 %", "0 %", "utilisation", "4.00", "passed"],
                ["heavy", "125 %", "0 %", "utilisation", "0.80", "FAILED"],
            ],
        )
        self.assertIn(
            "utilisation under 'heavy' is 125 % of yield, and must be at most 100 %",
            " ".join(summary.split()),
        )
        self.assertIn(
            "PASSED", self.summary(pulled(light=15, heavy=75), "--case=light")
        )

    def test_rounding_never_hides_a_failure(self):
        summary = self.summary(pulled(barely=60.00012), status=3)
        self.assertEqual(
            row_of(summary, "barely")[1:],
            ["100.1 %", "0 %", "utilisation", "0.99", "FAILED"],
        )
        self.assertIn(" 100.0002 % of yield,", summary)

    def test_the_table_fits_80_columns(self):
        for name in ("service", "ultimate-wheel", "a name too long for any column"):
            with self.subTest(name=name):
                summary = self.summary(
                    DECK, f"--set=combinations.1.name={name}", status=3
                )
                self.assertLessEqual(max(map(len, summary.splitlines())), 80)
                self.assertEqual(f"\n{name}\n" in summary, len(name) > 20)
                self.assertEqual(row_of(summary, "strength")[1], "-")

    def suggested(self, *options):
        """The result of the command that the summary gives, and that of the check."""
        summary = self.summary(DECK, *options, status=3).replace("\\\n", "")
        command = shlex.split(re.search("To see it +mpbeam (.*)", summary)[1])
        checked = self.result("check", "model.json", *options, status=3)
        return self.result(*command), checked["combinations"][1]["limits"]

    def test_the_suggested_command_gives_the_governing_state(self):
        name = "the driver's $HOME"
        solved, limits = self.suggested(
            "--set=core.height=50 mm", f"--set=combinations.1.name={name}"
        )
        self.assert_close(
            -solved["max_joint_deflection"]["uy"], limits["deflection"]["value"], 1e-6
        )
        modes, limits = self.suggested("--set=limits.frequency=5000 Hz")
        self.assert_close(modes["frequencies"][0], limits["frequency"]["value"], 1e-6)

    def test_a_doubt_is_marked_once_and_can_be_accepted(self):
        model, lax = pulled(first=70, second=80), "--set=limits={deflection: 1 mm}"
        summary = self.summary(model, lax, status=3)
        self.assertEqual(row_of(summary, "first")[-1], "IN DOUBT")
        self.assertIn(
            "yield_exceeded (CASTS DOUBT; in first, and also in second)", summary
        )
        self.assertEqual(summary.count("yield_exceeded ("), 1)
        self.assertIn("limits.accept", summary)
        summary = self.summary(model, lax, "--set=limits.accept=[yield_exceeded]")
        self.assertIn("yield_exceeded", summary)
        self.assertNotIn("DOUBT", summary)

    def test_a_warning_about_the_file_is_given_once(self):
        done = self.mpbeam(
            "check", write(self, pulled(a=75)), "--set=analysis.steps=3", status=3
        )
        self.assertEqual((done.stdout + done.stderr).count("unused_key"), 1)

    def test_bad_input(self):
        self.assertIn("limits", self.refusal("check", WEB))
        self.assertIn(
            "'wheel'", self.refusal("check", write(self, DECK), "--case=weel")
        )
        self.assertIn("--position", self.refusal("check", "model.json", "--position=1"))

    def test_an_interrupt_gives_no_verdict(self):
        slow = setting(
            beam__cells=3000, analysis__geometry="nonlinear", analysis__steps=5000
        )
        arguments = [
            "check",
            write(self, pulled(a=15, b=30)),
            *slow,
            "--json",
            "--report=a.html",
        ]
        result = parse_json(interrupt(self, *arguments, seconds=0.5))
        self.assertEqual((result["passed"], result["verdict"]), (False, "unsolved"))
        self.assertIsNone(result["capacity"])
        page = Page((self.folder / "a.html").read_text("utf-8"))
        self.assertIn("UNSOLVED", page.alerts("failure")[0])
        self.assertNotIn("not finish in every", page.alerts("failure")[0])


class Json(ReportTest):
    def test_the_keys(self):
        result = self.result("check", write(self, pulled(light=15, heavy=75)), status=3)
        light, heavy = result["combinations"]
        self.assertEqual((result["format"], result["title"]), (1, "Tie"))
        self.assertEqual(result["governing_combination"], "heavy")
        for found, passed, capacity in (
            (result, False, 0.8),
            (heavy, False, 0.8),
            (light, True, 4),
        ):
            self.assertIs(found["passed"], passed)
            self.assertEqual(found["verdict"], "passed" if passed else "failed")
            self.assertEqual(
                (found["governing"], found["position"]), ("utilisation", None)
            )
            self.assert_close(found["capacity"], capacity, 1e-4)
            self.assert_close(abs(found["place"]["y"]), 0.0215, 1e-9)
        self.assertEqual(list(light["limits"]), ["utilisation", "buckling"])
        self.assert_close(light["limits"]["utilisation"]["share"], 0.25, 1e-6)
        self.assertEqual(
            light["limits"]["buckling"],
            {"limit": 1, "value": None, "share": 0, "position": None, "place": None},
        )
        self.assertIsNone(light["message"])
        self.assertEqual((codes(light), codes(heavy)), ([], ["yield_exceeded"]))

    def test_like_warnings_are_listed_once(self):
        model = write(self, pulled(a=70, b=70, c=90))
        options = setting(limits={"deflection": "1 mm"}, analysis__steps=3)
        warnings = self.result("check", model, *options, status=3)["warnings"]
        self.assertCountEqual(
            [(w["code"], w["casts_doubt"], w["combinations"]) for w in warnings],
            [
                ("unused_key", False, []),
                ("yield_exceeded", True, ["c"]),
                ("yield_exceeded", True, ["a", "b"]),
            ],
        )

    def test_a_moving_case_has_a_position_for_any_jobs(self):
        result = self.result("check", write(self, DECK), "--jobs=1", status=3)
        self.assertAlmostEqual(result["position"], 0.6, delta=0.06)
        self.assertEqual(
            self.result("check", "model.json", "--jobs=3", status=3), result
        )


class Report(ReportTest):
    def test_bars_and_the_governing_state(self):
        model = pulled(
            **{"light": 15, "<b>&": 66, **{f"case {i}": 30 for i in range(25)}}
        )
        page = self.report("check", write(self, model), status=3)
        self.assertIn(
            "FAILED: A limit is exceeded under '<b>&'", page.alerts("failure")[0]
        )
        _, light, heavy, *rest = page.chapter("shares").iter("tr")
        self.assertEqual(len(rest), 25)
        # The style sheet puts the limit at 80 % of a bar.
        self.assertIn("left:80%", page.source)
        for row, width, style in ((light, 20, "bar"), (heavy, 88, "bar over")):
            bar = styled(row, "bar")[0]
            self.assertEqual(
                (bar.get("class"), bar[0].get("style")), (style, f"width:{width}.0%")
            )
        self.assertIn("220 MPa", text_of(page.chapter("governing")))
        self.assertIn("66 kN", text_of(page.chapter("beam")))
        self.assertNotRegex(page.source, "<script|http|url\\(")

    def test_limits_and_cases(self):
        page = self.report("check", write(self, DECK), status=3)
        rows = [
            [text_of(cell) for cell in row] for row in page.chapter("limits").iter("tr")
        ]
        self.assertEqual(
            rows[1],
            [
                "strength",
                "1.35 x cargo + 1.5 x wheel",
                "-",
                "at most 100 % of yield",
                "at least 1.5",
                "at least 8 Hz",
            ],
        )
        self.assertEqual(rows[2][2], "at most 1 mm")
        self.assertEqual(
            rows[5], ["wheel (moving)", "pressure 20 kPa (down) from 0 m to 0.24 m"]
        )


if __name__ == "__main__":
    unittest.main()
