# SPDX-License-Identifier: MIT
"""The designs that `optimize` finds."""

import itertools
import math
import unittest

import truss
from harness import CommandTest, example, rows_of, setting
from truss import LENGTHS, SPAN, THICKNESS_KEYS, WIDTH, point, write_truss

DECK = [
    example("deck"),
    *setting(
        beam={"cells": 12, "length": 1.44},
        core__length=None,
        loads=[{"type": "distributed", "q": -1000}, {"type": "self_weight"}],
        limits={"deflection": "span/300", "utilisation": 0.6, "buckling": 2},
    ),
]
FORCE = 50


def vary(*texts):
    return [f"--vary={text}" for text in texts]


def all_bars(values):
    return vary(*(f"{key}={values}" for key in THICKNESS_KEYS))


class OptimizeTest(CommandTest):
    def setUp(self):
        super().setUp()
        self.need_nlopt()


class KnownSolutions(OptimizeTest):
    def lightest(self, limits, *options, **keys):
        keys.setdefault("loads", [point("middle", FORCE)])
        model = write_truss(self.folder, limits=limits, **keys)
        result = self.result("optimize", model, *options)
        self.assertIs(result["passed"], True)
        return result

    def assert_design(self, result, thickness, tolerance):
        self.assertGreaterEqual(result["mass"], truss.mass(thickness) * (1 - 1e-6))
        self.assert_close(result["mass"], truss.mass(thickness), 1e-3)
        for key, expected in zip(THICKNESS_KEYS, thickness):
            self.assert_close(result["values"][key], expected, tolerance)

    def test_the_stiffest_truss_for_its_mass(self):
        # With a Lagrange multiplier on the deflection, each thickness is in proportion to the
        # square root of its bar's flexibility over its length.
        shape = [math.sqrt(c / s) for c, s in zip(truss.flexibilities(), LENGTHS)]
        scale = truss.deflection(FORCE, shape) / 1e-5
        result = self.lightest({"deflection": "0.01 mm"}, *all_bars("0.5mm:6mm"))
        self.assert_design(result, [scale * t for t in shape], 0.02)
        self.assertEqual(result["active_bounds"], {})

    def test_a_fully_stressed_truss(self):
        forces = truss.bar_forces([(SPAN / 2, FORCE)])
        thickness = [max(map(abs, own)) / (WIDTH * 0.6e6) for own in forces]
        result = self.lightest(
            {"utilisation": 0.5}, *all_bars("0.5mm:8mm"), yield_stress=(1.2e6,) * 4
        )
        self.assert_design(result, thickness, 1e-3)

    def test_struts_that_all_buckle_at_once(self):
        # The bottom chord is in tension, so it goes to its bound.
        forces = truss.bar_forces([(SPAN / 2, 40 * FORCE)])
        thickness = [
            max((2 * max(-min(own), 0) / truss.euler_load(bar, 1)) ** (1 / 3), 0.0005)
            for bar, own in enumerate(forces)
        ]
        result = self.lightest(
            {"buckling": 2},
            *all_bars("0.5mm:6mm"),
            loads=[point("middle", 40 * FORCE)],
        )
        self.assert_design(result, thickness, 0.01)

    def test_a_chord_under_moving_axles(self):
        axles = [(0, 300), (0.137, 700)]
        positions = (SPAN * i / 8000 - 0.137 for i in range(8001))
        force = max(
            max(truss.bar_forces([(at + x, load) for x, load in axles])[truss.BOTTOM])
            for at in positions
        )
        result = self.lightest(
            {"utilisation": 1},
            *vary(f"{THICKNESS_KEYS[truss.BOTTOM]}=0.5mm:6mm"),
            yield_stress=(1e10, 30e6, 1e10, 1e10),
            loads=[],
            cases=[
                {"name": "truck", "moving": True, "loads": [point(*a) for a in axles]}
            ],
        )
        (found,) = result["values"].values()
        self.assert_close(found, force / (WIDTH * 30e6), 1e-3)

    def test_stock_sizes_give_the_lightest_of_all(self):
        stock = [0.0008, 0.001, 0.0015, 0.002, 0.003, 0.004]
        best = min(
            truss.mass(design)
            for design in itertools.product(stock, repeat=4)
            if truss.deflection(FORCE, design) <= 1e-5
        )
        sizes = ",".join(map(str, stock))
        result = self.lightest({"deflection": "0.01 mm"}, *all_bars(sizes))
        self.assert_close(result["mass"], best, 1e-9)

    def test_more_choices_than_can_all_be_tried(self):
        # Stock of every tenth of a millimetre loses well under 1 % to the continuous optimum.
        shape = [math.sqrt(c / s) for c, s in zip(truss.flexibilities(), LENGTHS)]
        least = truss.mass(shape) * truss.deflection(FORCE, shape) / 1e-5
        result = self.lightest({"deflection": "0.01 mm"}, *all_bars("0.5mm:6mm:56"))
        self.assertTrue(least <= result["mass"] < 1.01 * least)

    def test_the_least_weight_that_keeps_a_bearing_from_lifting(self):
        # By moments about the inner bearing. It is best as far out as it may be, and the outer one
        # may pull with a hundredth of its reaction.
        force, length, inner = 30, 0.96, 0.72
        options = setting(
            beam={"cells": 8},
            supports=[
                {"x": "start", "type": "pinned", "face": "bottom"},
                {"x": inner, "type": "roller", "face": "bottom"},
            ],
            loads=[point("end", force), {"type": "self_weight", "gravity": 10}],
            limits={"utilisation": 1},
            analysis={"geometry": "linear"},
        )
        options += vary("core.face_thickness=1mm:8mm", "supports.1.x=0.55:0.72")
        result = self.result("optimize", example("deck"), *options)
        weight = force * (0.99 * length - inner) / (inner - 0.99 * length / 2)
        closing_web = (
            7850 * 0.004 * 0.043 * 0.05
        )  # has weight, but is no part of a cell's mass
        self.assert_close(result["mass"] + closing_web, weight / 10, 1e-3)
        self.assertEqual(result["active_bounds"], {"supports.1.x": "upper"})


class AgainstSweeps(OptimizeTest):
    def assert_beats_sweep(self, model, ranges, counts):
        grid = [f"{text}:{n}" if n else text for text, n in zip(ranges, counts)]
        rows = rows_of(self.mpbeam("sweep", *model, *vary(*grid)).stdout)
        best = min(float(row["mass"]) for row in rows if row["passed"] == "true")
        result = self.result("optimize", *model, *vary(*ranges), "--output=best.yaml")
        self.assertLessEqual(result["mass"], best)
        checked = self.result("check", "best.yaml")
        self.assertEqual(checked["mass"], result["mass"])
        self.assertEqual(checked["capacity"], result["capacity"])
        self.assertTrue(1 <= result["capacity"] < 1.005)
        return result

    def test_two_thicknesses(self):
        ranges = ["core.face_thickness=2mm:5mm", "core.core_thickness=2mm:8mm"]
        self.assert_beats_sweep(DECK, ranges, [16, 16])

    def test_whole_cells_at_a_fixed_span(self):
        ranges = ["beam.cells=10:18", "core.face_thickness=2mm:4mm"]
        result = self.assert_beats_sweep(DECK, ranges, [0, 21])
        self.assertIn(result["values"]["beam.cells"], range(10, 19))

    def test_a_limit_that_is_far_off_and_then_rises_steeply(self):
        # Down to a millimetre the faces use the most of any limit. Then the walls buckle.
        options = setting(
            core__type="corrugated",
            core__height=0.08,
            core__face_thickness=0.002,
            beam={"cells": 8},
            supports__1={"x": "end", "springs": {"uy": "29 kN/m"}},
            limits={"deflection": "40 mm", "utilisation": 0.6, "buckling": 3},
        )
        sizes = "--vary=core.core_thickness=0.3mm:6mm"
        model = [example("deck"), *options]
        fine = self.mpbeam("sweep", *model, "--vary=core.core_thickness=0.4mm:0.6mm:5")
        best = min(
            float(r["mass"]) for r in rows_of(fine.stdout) if r["passed"] == "true"
        )
        # A second choice takes the further starts, one of which would find the way by luck.
        types = "--vary=core.type=corrugated,web"
        self.assertLessEqual(
            self.result("optimize", *model, sizes, types)["mass"], best
        )

    def test_an_optimum_that_only_the_full_check_rules_out(self):
        # A soft spring lets the beam swing, which the quick shares take for a relief.
        options = setting(
            core__height=0.08,
            core__type="trapezoidal",
            core__flat_width=0.02,
            core__core_thickness=0.003,
            beam={"cells": 4},
            supports__1={"x": "end", "springs": {"uy": 1}},
            loads=[{"type": "pressure", "p": "150 kPa"}],
            limits={"utilisation": 0.6, "buckling": 3},
        )
        model = [example("deck"), *options, "--vary=core.face_thickness=1mm:8mm"]
        stiff = self.result("optimize", *model, "--set=supports.1.springs.uy=5e6")
        free = self.result("optimize", *model, "--vary=supports.1.springs.uy=500:5e6")
        self.assertLessEqual(free["mass"], 1.001 * stiff["mass"])

    def test_stock_sizes_of_faces_that_are_taut(self):
        options = setting(
            core__height=0.02,
            core__core_thickness=0.0005,
            beam={"cells": 6},
            supports=[{"x": end, "type": "clamped"} for end in ("start", "end")],
            loads=[{"type": "pressure", "p": "3 kPa"}],
            limits={"utilisation": 1},
        )
        model = [example("deck"), *options, "--vary=core.face_thickness=0.1mm:0.5mm:11"]
        rows = rows_of(self.mpbeam("sweep", *model).stdout)
        best = min(float(row["mass"]) for row in rows if row["passed"] == "true")
        self.assert_close(self.result("optimize", *model)["mass"], best, 1e-9)

    def test_the_thinnest_faces_pass_where_thicker_ones_fail(self):
        options = setting(
            core__height=0.08,
            beam={"cells": 8},
            loads=[
                {"type": "distributed", "q": 110},
                {"type": "point", "x": "end", "fx": 390},
            ],
            limits={"utilisation": 1},
        )
        model = [example("deck"), *options, "--vary=core.core_thickness=0.5mm,1mm"]
        thinnest = self.mpbeam("sweep", *model, "--set=core.face_thickness=0.4mm")
        row = rows_of(thinnest.stdout)[0]
        self.assertEqual(row["passed"], "true")
        result = self.result("optimize", *model, "--vary=core.face_thickness=0.4mm:8mm")
        self.assert_close(result["mass"], float(row["mass"]), 1e-9)


class Outcomes(OptimizeTest):
    def test_nothing_is_feasible(self):
        options = vary("core.face_thickness=0.5mm:1mm", "core.core_thickness=1mm:2mm")
        result = self.result("optimize", *DECK, *options, "--output=x.yaml", status=3)
        self.assertIs(result["passed"], False)
        self.assertEqual(list(result["values"].values()), [0.001, 0.002])
        self.assertFalse((self.folder / "x.yaml").exists())

    def test_a_design_does_not_yield_for_want_of_a_limit(self):
        options = setting(limits={"deflection": "1 m"})
        options += vary("core.face_thickness=0.5mm:5mm")
        self.mpbeam("optimize", *DECK, *options, "--output=best.yaml")
        utilisation = self.result("solve", "best.yaml")["max_utilisation"]["value"]
        self.assertTrue(0.995 < utilisation <= 1)

    def test_a_range_that_is_partly_no_model(self):
        model = [*DECK, "--set=loads.0.q=-500"]
        wide = self.result("optimize", *model, *vary("core.face_thickness=0:500mm"))
        narrow = self.result("optimize", *model, *vary("core.face_thickness=2mm:6mm"))
        self.assert_close(wide["mass"], narrow["mass"], 1e-3)

    def test_refusals_name_their_cause(self):
        for cause, options in {
            "height": vary("core.hieght=30mm:60mm"),
            "whole numbers": vary("beam.cells=8.5:20"),
            "density": [*vary("core.height=30mm:60mm"), "--set=core.density=null"],
            "add limits": [*vary("core.height=30mm:60mm"), "--set=limits=null"],
            "yield_stress": [
                *vary("core.height=30mm:60mm"),
                "--set=core.yield_stress=null",
            ],
            "twice": vary("core.height=30mm:60mm", "core.height=40mm,50mm"),
        }.items():
            with self.subTest(cause):
                self.assertIn(cause, self.refusal("optimize", *DECK, *options))


if __name__ == "__main__":
    unittest.main()
