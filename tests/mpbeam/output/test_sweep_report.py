# SPDX-License-Identifier: MIT
"""The report of a sweep, read from its drawings."""

import math
import re
import unittest

from designs import FACES, TIE, interrupt, tie_mass, write
from page import Page, ReportTest, box_of, points_of, styled, text_of, ticks_of


def along(ticks, pixel, scale=float):
    (start, low), *_, (end, high) = ticks
    return scale(low) + (scale(high) - scale(low)) * (pixel - start) / (end - start)


def ring_of(svg):
    ring = styled(svg, "lightest")[0]
    return float(ring.get("cx")), float(ring.get("cy"))


def marks_of(svg, verdict):
    (path,) = [e for e in styled(svg, "marks") if verdict in e.get("class")]
    return points_of(path)


def label_at(svg, axis, pixel):
    labels = styled(svg, f"{axis}-tick")
    return min(labels, key=lambda label: abs(float(label.get(axis)) - pixel)).text


class SweepReport(ReportTest):
    def sweep(self, *options):
        return self.report("sweep", write(self, TIE), *options)

    def assert_tie(self, svg, pixel, face):
        capacity = math.exp(along(ticks_of(svg, "x"), pixel[0], math.log))
        self.assert_close(capacity, face / 2.5, 2e-3)
        self.assert_close(along(ticks_of(svg, "y"), pixel[1]), tie_mass(face), 2e-3)

    def test_mass_against_capacity(self):
        page = self.sweep(FACES)
        svg = page.chapter("scatter").find("svg")
        for verdict, faces in (("failed", (1, 2)), ("passed", (3, 4))):
            self.assertEqual(len(marks_of(svg, verdict)), 2)
            for pixel, face in zip(marks_of(svg, verdict), faces):
                self.assert_tie(svg, pixel, face)
        self.assert_tie(svg, ring_of(svg), 3)
        (line, _), _ = points_of(styled(svg, "threshold")[0])
        self.assertIn((line, 1), ticks_of(svg, "x"))
        self.assertIsNone(page.chapter("map"))

    def test_the_ten_lightest_are_in_order(self):
        page = self.sweep("--vary=core.face_thickness=5.05mm:2.05mm:31")
        _, *rows = page.chapter("lightest").iter("tr")
        self.assertEqual(
            [int(text_of(row[0])) for row in rows], list(range(25, 15, -1))
        )
        self.assertEqual(text_of(rows[0][1]), "2.55 mm")

    def test_the_map(self):
        """A push of 50 kN would buckle these faces long before they yield."""
        page = self.sweep("--vary=loads.0.fx=-50kN,50kN", FACES)
        svg = page.chapter("map").find("svg")
        frame = box_of(styled(svg, "frame")[0])
        letters = {
            (
                label_at(svg, "y", float(e.get("y"))),
                label_at(svg, "x", float(e.get("x"))),
            ): e.text
            for e in styled(svg, "letter")
            if float(e.get("y")) > frame.top
        }
        self.assertEqual(
            letters,
            {
                (force, f"{face} mm"): letter
                for force, letter in (("-50 kN", "B"), ("50 kN", "U"))
                for face in (1, 2, 3, 4)
            },
        )
        middle = (frame.left + frame.right) / 2, (frame.top + frame.bottom) / 2
        pushed, thin, _ = (points_of(path) for path in styled(svg, "hatch"))
        self.assertEqual(
            (max(x for x, _ in pushed), min(y for _, y in pushed)),
            (frame.right, middle[1]),
        )
        self.assertEqual((max(x for x, _ in thin), max(y for _, y in thin)), middle)
        x, y = ring_of(svg)
        self.assertEqual(
            (label_at(svg, "x", x), label_at(svg, "y", y)), ("3 mm", "50 kN")
        )

    def test_ten_thousand_designs(self):
        page = self.sweep(
            "--set=beam.cells=2",
            "--vary=core.height=30mm:90mm:50",
            "--vary=core.face_thickness=1.005mm:4.985mm:200",
        )
        self.assertLess(len(page.source), 300e3)
        # From 1.005 mm in steps of 0.02 mm, the first 75 thicknesses are below 2.5 mm.
        self.assertIn(f"{50 * 125} of 10000 designs passed", page.alerts("success")[0])
        svg = page.chapter("map").find("svg")
        ticks = [
            (float(e.get("x")), float(e.text.split()[0])) for e in styled(svg, "x-tick")
        ]
        for x, _ in points_of(styled(svg, "frontier")[0]):
            self.assertAlmostEqual(along(ticks, x), 2.5, delta=0.04)

    def test_a_shard_draws_its_own_designs(self):
        page = self.sweep(
            FACES, "--vary=core.width=50mm,51mm", "--shard=3/4", "--csv=a.csv"
        )
        self.assertIn("2 of the grid's 8", page.alerts("warning")[0])
        self.assertIn(
            "is design 4: core.face_thickness = 3 mm, core.width = 50 mm",
            page.alerts("success")[0],
        )
        svg = page.chapter("map").find("svg")
        tile = box_of(styled(svg, "utilisation")[0])
        self.assertEqual(label_at(svg, "y", (tile.top + tile.bottom) / 2), "3 mm")
        self.assertEqual(
            len((self.folder / "a.csv").read_text("utf-8").splitlines()), 3
        )
        self.assertIn("0 of 0", self.sweep(FACES, "--shard=1/9").alerts("failure")[0])

    def test_designs_that_cannot_be_drawn_are_counted(self):
        page = self.sweep(
            "--vary=core.face_thickness=0,3mm", "--vary=loads.0.fx=0,50kN"
        )
        self.assertIn("2 could not be analysed", page.alerts("success")[0])
        self.assertRegex(
            text_of(page.chapter("scatter")), r"edge \(1 design\).*Not drawn: 2"
        )
        self.assertNotRegex(page.source, r"\b(nan|inf)\b")

    def test_after_an_interrupt(self):
        grid = [
            "--vary=core.face_thickness=4mm:3mm:1000",
            "--vary=core.height=40mm:50mm:1000",
        ]
        rows = interrupt(
            self, "sweep", write(self, TIE), *grid, "--report=a.html", seconds=0.5
        )
        page = Page((self.folder / "a.html").read_text("utf-8"))
        done = int(re.search(r"Only (\d+) of 1000000", page.alerts("warning")[0])[1])
        self.assertIn(f"{done} of {done} designs passed;", page.alerts("success")[0])
        self.assertEqual(rows.splitlines()[done].split(",")[3], "converged")


if __name__ == "__main__":
    unittest.main()
