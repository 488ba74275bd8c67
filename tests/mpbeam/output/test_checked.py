# SPDX-License-Identifier: MIT
"""The report leads with the lattice's answer, and no other part contradicts that."""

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
from harness import LATTICE, LINEAR, WEB, setting
from page import ReportTest, text_of

READING = 3e-3  # of a chart's range: points are drawn to a tenth of a pixel


def figures_of(page):
    """The lines of each key figure, by its name."""
    return {
        card.find("dt").text: [line.text for line in card.iter("dd")]
        for card in page.root.find(".//dl")
    }


def check_of(page):
    return text_of(page.root.find(".//p[@id='check']"))


class Checked(ReportTest):
    def test_a_sagging_face_is_in_every_part(self):
        for run in (["solve"], ["solve", LATTICE], ["compare"]):
            with self.subTest(run=run):
                page = self.report(*run, *FACE_SAG)
                ((deflection, load),) = page.chart("path")[
                    "nonlinear lattice, anywhere"
                ]
                self.assert_close(deflection, -SAG, READING)
                self.assert_close(load, 10, READING)
                peaks = page.chart("deflection")["nonlinear lattice, peak of each cell"]
                x, lowest = min(peaks, key=lambda point: point[1])
                self.assert_close(lowest, SAG, READING)
                self.assert_close(x, 1.1, READING)
                if run == ["compare"]:
                    first = page.root.find(".//table")[-1][4].text
                else:
                    first = figures_of(page)["Deflection"][0]
                self.assert_close(float(first.removesuffix(" mm")) / 1000, SAG, 1e-3)

    def test_the_beam_stands_beside_the_lattice(self):
        page = self.report("solve", WEB, LINEAR, *setting(loads__0__q=-100))
        figures = figures_of(page)
        self.assertEqual(figures["Deflection"][0], "-6.0526 mm")
        self.assertIn("beam model: -6.0566 mm, error +0.07 %", figures["Deflection"])
        self.assertEqual(
            figures["Largest reaction"],
            ["144 N", "fy at x = 0 m", "beam model: 144 N (+0.00 %)"],
        )

    def test_the_reactions_are_those_of_the_lattice_model(self):
        """The buckled beam pulls on its supports far harder than the beam model does."""
        thrust = self.result("solve", CORRUGATED, LATTICE)["reactions"][0]["fx"]
        page = self.report("solve", CORRUGATED)
        self.assertRegex(check_of(page), "^BUCKLED")
        for text in (
            figures_of(page)["Largest reaction"][0],
            page.chapter("reactions").find("table")[1][1].text,
        ):
            self.assert_close(1000 * float(text.removesuffix(" kN")), thrust, 0.01)
        self.assertNotIn("not hold", text_of(page.chapter("stress")))

    def test_what_does_not_hold_is_marked(self):
        for model, verdict, caveat, of_reactions in (
            ([CORRUGATED, LINEAR], "UNSTABLE", "does not hold", "does not hold"),
            (COLLAPSING, "COLLAPSED", "% of the load", "not checked"),
            (MOVED_SUPPORT, "APPROXIMATE", "approximate", "not checked"),
            (OTHER_MODE, "APPROXIMATE", "approximate", "approximate"),
            (UNSOLVED, "NOT CHECKED", "not checked", "not checked"),
            ([WEB, "--no-recovery"], "NOT CHECKED", "not checked", "not checked"),
        ):
            with self.subTest(verdict):
                page = self.report("solve", *model)
                figures = figures_of(page)
                self.assertRegex(check_of(page), f"^{verdict}")
                for name in ("Deflection", "Peak stress"):
                    self.assertIn(caveat, " ".join(figures[name][:2]))
                self.assertIn(of_reactions, figures["Largest reaction"][1])
                self.assertIn(of_reactions, text_of(page.chapter("reactions")))
                self.assertRegex(text_of(page.chapter("stress")), f"{verdict}|skipped")

    def test_a_failed_run_marks_every_figure(self):
        reached = self.result("solve", *OVERLOADED, status=1)["load_factor"]
        page = self.report("solve", *OVERLOADED, status=1)
        self.assertRegex(check_of(page), "^NOT CHECKED at the full load")
        figures = figures_of(page)
        for name in figures.keys() - {"Mass"}:
            self.assertEqual(
                figures[name][1], f"at only {100 * reached:.3g} % of the load"
            )

    def test_rounding_is_shown_as_zero(self):
        page = self.report("solve", *STRAIGHT_COLUMN)
        self.assertEqual(figures_of(page)["Deflection"][0], "0 mm")

    def test_compare_prints_the_table_of_its_report(self):
        for model in (COLLAPSING, UNSOLVED):
            runs = self.result("compare", *model, status=1)["runs"]
            text = self.mpbeam("compare", *model, status=1).stdout
            lines = text.partition("\nRun ")[2].splitlines()[1:]
            table = self.report("compare", *model, status=1).root.find(".//table")
            for index, run in enumerate(runs):
                cells = [cell.text for cell in table[index + 1]][3:]
                self.assertEqual(cells[0], f"{100 * run['lattice_load_factor']:.3g} %")
                self.assertEqual(lines[index].split()[3:], " ".join(cells).split())

    def test_the_vtk_header_has_the_outcome(self):
        for model, words in (
            (COLLAPSING, b"converged, lattice collapsed: "),
            ([CORRUGATED, LINEAR], b"converged, lattice unstable: "),
            ([WEB, "--no-recovery"], b"converged: "),
        ):
            self.mpbeam("solve", *model, "--vtk=beam.vtk")
            self.assertIn(
                words, (self.folder / "beam.vtk").read_bytes().split(b"\n")[1]
            )

    def test_a_wrong_sign(self):
        page = self.report("compare", *opposed_cantilever(self))
        self.assertRegex(text_of(page.chapter("error")), r"WRONG SIGN.*-200\.00 %")
        self.assert_close(page.chart("error")["linear"][-1][1], -2, READING)


unittest.main()
