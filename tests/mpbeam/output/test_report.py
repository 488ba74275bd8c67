# SPDX-License-Identifier: MIT
"""What the report says and draws, against statics and the published beams."""

import itertools
import math
import re
import unittest

from harness import LATTICE, LINEAR, WEB, example, rows_of, setting
from models import (
    MARKUP_TITLE,
    MATRIX,
    NOT_CONVERGING,
    awkward_reports,
    published,
    titled,
)
from page import ReportTest, points_of, scale_of, styled, text_of, ticks_of

READING = 3e-3  # of a chart's range: points are drawn to a tenth of a pixel
CORRUGATED = published("corrugated")


class Charts(ReportTest):
    def assert_follows(self, line, expected, size):
        self.assertGreater(len(line), 10)
        for x, value in line:
            self.assertAlmostEqual(value, expected(x), delta=READING * size)

    def test_load_and_deflection(self):
        lines = self.report("solve", WEB).chart("path")
        for name, deflection in {"linear": 60.56584, "nonlinear": 29.78116}.items():
            self.assert_close(lines[f"{name} beam"][-1][0], deflection / 1000, READING)
            self.assert_close(lines[f"{name} beam"][-1][1], 1000, READING)
        self.assertEqual(len(lines["nonlinear beam"]), 21)

    def test_comparison(self):
        page = self.report("compare", published("y-frame"))
        ends = {name: line[-1][0] for name, line in page.chart("path").items()}
        expected = {
            "linear beam": 122.4053e-3,
            "linear lattice": 123.0548e-3,
            "nonlinear beam": 87.93406e-3,
            "nonlinear lattice": 85.5715e-3,
        }
        for name, deflection in expected.items():
            self.assert_close(ends[name], deflection, READING)
        for geometry, line in page.chart("error").items():
            ratio = expected[f"{geometry} beam"] / expected[f"{geometry} lattice"]
            self.assertAlmostEqual(line[-1][1], ratio - 1, delta=2e-4)

    def test_force_diagrams_of_a_simple_span(self):
        supports = [{"x": 0, "type": "pinned"}, {"x": "end", "type": "roller"}]
        loads = [
            {"type": "distributed", "q": -100},
            {"type": "point", "x": "end", "fx": 700},
        ]
        model = [LINEAR, *setting(supports=supports, loads=loads)]
        cases = [
            (WEB, 2.88, []),
            (WEB, 2.88, [LATTICE]),
            (example("custom-cell"), 3, [LATTICE]),
        ]
        cases += [
            (published("hexagonal"), 7.2, [LATTICE]),
            (CORRUGATED, 15.9, [LATTICE]),
        ]
        for path, span, kind in cases:
            with self.subTest(path=path, kind=kind):
                self.assert_simple_span(self.report("solve", path, *model, *kind), span)

    def assert_simple_span(self, page, span):
        self.assert_follows(page.chart("axial")["N"], lambda x: 700, 700)
        self.assert_follows(
            page.chart("shear")["V"], lambda x: 100 * (x - span / 2), 100 * span
        )
        self.assert_follows(
            page.chart("moment")["M − P"], lambda x: 50 * x * (x - span), 12.5 * span**2
        )

    def test_forces_of_a_far_bent_lattice(self):
        """The tip force keeps its direction, and its moment arm shrinks as the beam bends."""
        model = setting(
            supports=[{"x": 0, "type": "clamped"}],
            loads=[{"type": "point", "x": "end", "fy": -3000}],
        )
        page = self.report("solve", WEB, LATTICE, *model)
        self.assert_follows(page.chart("shear")["V"], lambda x: -3000, 3000)
        self.assert_follows(page.chart("axial")["N"], lambda x: 0, 1)
        rows = self.mpbeam(
            "solve", WEB, LATTICE, *model, "--csv=-", "--table=joints"
        ).stdout
        tip = max(rows_of(rows), key=lambda row: (float(row["x"]), float(row["y"])))
        arm = float(tip["x"]) + float(tip["ux"])
        self.assertLess(arm, 0.97 * 2.88)
        self.assert_close(page.chart("moment")["M − P"][0][1], 3000 * arm, READING)

    def test_a_long_line_keeps_its_peak(self):
        """Half of the force on a short span goes through a 1000th of the beam."""
        model = setting(
            beam__cells=2000,
            supports=[{"x": 120, "type": "pinned"}, {"x": 120.24, "type": "roller"}],
            loads=[{"type": "point", "x": 120.12, "fy": -800}],
        )
        line = self.report("solve", WEB, LINEAR, *model, "--no-recovery").chart(
            "shear"
        )["V"]
        self.assertLess(len(line), 2000)
        self.assert_close(max(value for _, value in line), 400, READING)
        self.assert_close(min(value for _, value in line), -400, READING)


class Drawings(ReportTest):
    def test_cell_dimensions(self):
        cell = self.report("solve", published("y-frame")).chapter("cell")
        self.assertCountEqual(
            map(text_of, cell.iter("text")),
            [
                "length 530 mm",
                "height 440 mm",
                "face_thickness 6 mm",
                "core_thickness 6 mm",
                "flat_width 80 mm",
                "leg_height 260 mm",
                "opening_width 440 mm",
            ],
        )
        xs, ys = zip(
            *(p for member in styled(cell, "member") for p in points_of(member))
        )
        self.assert_close((max(xs) - min(xs)) / (max(ys) - min(ys)), 530 / 440, READING)

    def test_a_force_stands_where_it_acts(self):
        for force in [-100, 100]:
            load = setting(loads=[{"type": "point", "x": 0.72, "fy": force}])
            svg = self.report("solve", WEB, *load).chapter("beam").find("svg")
            (arrow,) = styled(svg, "load")
            tail, _, _, tip, *_ = points_of(arrow)
            self.assert_close(scale_of(svg, "x")(tip[0]), 0.72, READING)
            self.assertEqual(tip[1] < tail[1], force > 0)

    def test_stress_colours_and_magnification(self):
        stress = self.report("solve", WEB, LINEAR, LATTICE).chapter("stress")
        overview, close_up, legend = stress.iter("svg")
        marker = next(close_up.iter("circle"))
        peak = (float(marker.get("cx")), float(marker.get("cy")))
        bands = {p.get("class") for p in close_up.iter("path") if peak in points_of(p)}
        ranges = [
            [scale_of(legend, "x")(x) for x, _ in points_of(styled(legend, band)[0])]
            for band in bands
        ]
        self.assertTrue(any(low < 762.8e6 < high for low, high in ranges), ranges)

        rest = [p for path in styled(overview, "rest") for p in points_of(path)]
        drawn = [p for path in overview.iter("path") for p in points_of(path)]
        pixels_per_metre = (max(rest)[0] - min(rest)[0]) / 2.88
        sag = max(y for _, y in drawn) - max(y for _, y in rest)
        factor = float(re.search(r"magnified (\S+) times", text_of(stress))[1])
        self.assert_close(sag / pixels_per_metre / factor, 60.52623e-3, 0.01)

    def test_buckling_shape_comes_with_its_warning(self):
        page = self.report("solve", CORRUGATED)
        self.assertIn("local_buckling", page.alerts("warning")[0])
        margin = re.search(r"at (\S+) times", text_of(page.chapter("buckling")))[1]
        self.assert_close(float(margin), 0.4502, 0.01)
        self.assertIn("do not rely", text_of(page.chapter("diagrams")))
        page = self.report("solve", published("hexagonal"))
        self.assertEqual(page.alerts("warning"), [])
        self.assertIsNone(page.chapter("buckling"))

    def test_a_long_beam_has_a_close_up_and_a_small_file(self):
        model = setting(
            beam__cells=1000,
            loads=[{"type": "point", "x": 90.03, "fy": -1}],
            supports=[{"x": 89.4, "type": "clamped"}, {"x": 90.6, "type": "clamped"}],
        )
        page = self.report("solve", published("hexagonal"), LINEAR, *model)
        self.assertLess(len(page.source), 250_000)
        cells = re.search(r"cells (\d+) to (\d+)", text_of(page.chapter("stress")))
        first, last = map(int, cells.groups())
        self.assertTrue(590 < first < last < 610, (first, last))


class Words(ReportTest):
    def test_title_is_text(self):
        root = self.report("solve", WEB, *titled(MARKUP_TITLE)).root
        self.assertEqual(root.find(".//title").text, MARKUP_TITLE)
        self.assertEqual(root.find(".//h1").text, MARKUP_TITLE)
        self.assertIsNone(root.find(".//script"))

    def test_failure_comes_first(self):
        page = self.report("solve", WEB, *NOT_CONVERGING, status=1)
        self.assertIn("FAILED (no_convergence)", text_of(page.root.find("body")[2]))
        self.assertIn("% of the load", page.chapter("diagrams").find("h2").text)
        self.assertEqual(self.report("solve", WEB).alerts("failure"), [])

    def test_what_was_not_checked(self):
        page = self.report("solve", WEB, *MATRIX)
        self.assertEqual(text_of(page.root.find(".//dl")).count("not checked"), 4)
        self.assertIn("no members", text_of(page.chapter("stress")))

    def test_awkward_runs(self):
        for name, (arguments, status) in awkward_reports().items():
            with self.subTest(name):
                page = self.report(*arguments, status=status)
                self.assertNotRegex(page.source, r"(?i)(?<![a-z])(nan|inf)(?![a-z])")
                self.assertNotRegex(page.source, r"href|src=|url\(|@import")
                self.assertEqual(bool(page.alerts("failure")), status != 0)
                for chapter in [
                    "cell",
                    "beam",
                    "stress",
                    "path",
                    "diagrams",
                    "reactions",
                ]:
                    self.assertIsNotNone(page.chapter(chapter))
                for svg in page.root.iter("svg"):
                    self.assert_round(ticks_of(svg, "x"))
                    self.assert_round(ticks_of(svg, "y"))

    def assert_round(self, ticks):
        for (_, low), (_, high) in itertools.pairwise(ticks):
            step = high - low
            self.assertRegex(f"{step:.6e}", r"^[125]\.000000e")
            self.assertAlmostEqual(math.remainder(low / step, 1), 0)


unittest.main()
