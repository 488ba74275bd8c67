# SPDX-License-Identifier: MIT
"""The figures and the verdicts of `check`."""

import unittest

import truss
from harness import CommandTest, codes, example, rows_of, setting
from truss import BOTTOM, CELL, SPAN, TOP, WIDTH, point, write_truss

T = 0.004
YIELD = 355e6
DECK = example("deck")


def only(result):
    (combination,) = result["combinations"]
    return combination


class Capacity(CommandTest):
    def check(self, force, limits, status=0, **blocks):
        model = write_truss(
            self.folder, loads=[point("middle", force)], limits=limits, **blocks
        )
        return self.result("check", model, status=status)

    def test_deflection_is_that_of_virtual_work(self):
        result = self.check(1000, {"deflection": "span/1000"})
        share = truss.deflection(1000, [T] * 4) / (SPAN / 1000)
        self.assertEqual(result["governing"], "deflection")
        self.assert_close(result["capacity"], 1 / share, 1e-6)
        self.assert_close(only(result)["limits"]["deflection"]["share"], share, 1e-6)
        self.assertIs(result["passed"], True)

    def test_a_chord_yields_at_its_force_from_statics(self):
        result = self.check(1000, {"utilisation": 0.2})
        force = 1000 * SPAN / 4 / truss.HEIGHT
        self.assertEqual(result["governing"], "utilisation")
        self.assert_close(result["capacity"], 0.2 * YIELD * WIDTH * T / force, 1e-6)

    def test_a_chord_buckles_at_the_load_of_euler(self):
        result = self.check(1000, {"buckling": 1.5})
        force = 1000 * SPAN / 4 / truss.HEIGHT
        self.assertEqual(result["governing"], "buckling")
        self.assert_close(
            result["capacity"], truss.euler_load(TOP, T) / force / 1.5, 1e-3
        )

    def test_a_limit_that_is_just_exceeded_fails(self):
        limit = truss.deflection(1000, [T] * 4)
        self.assertTrue(self.check(1000, {"deflection": limit * 1.0001})["passed"])
        result = self.check(1000, {"deflection": limit * 0.9999}, status=3)
        self.assertEqual((result["passed"], result["verdict"]), (False, "failed"))
        self.assertLess(result["capacity"], 1)

    def test_buckling_fails_without_a_limit_of_its_own(self):
        force = 2 * truss.euler_load(TOP, T) * truss.HEIGHT * 4 / SPAN
        result = self.check(force, {"deflection": "1 m"}, status=3)
        self.assertEqual(result["governing"], "buckling")
        self.assert_close(result["capacity"], 0.5, 1e-3)

    def test_a_lattice_that_buckles_on_its_path_fails(self):
        # OpenSees gives a linear buckling factor of 0.4503, and the path is nearly linear.
        options = setting(limits={"deflection": "1 m"})
        result = self.result("check", example("corrugated-clamped"), *options, status=3)
        self.assertEqual(result["governing"], "buckling")
        self.assert_close(result["capacity"], 0.4503, 0.01)

    def test_a_combination_is_solved_whole(self):
        # The lattice deflects by 29.2334 mm under 1000 N/m in an independent program. Half of the
        # load deflects it by much more than half of that.
        half = [{"type": "distributed", "q": -400}]
        options = setting(
            loads=[],
            cases=[{"name": "a", "loads": half}, {"name": "b", "loads": half}],
            combinations=[{"name": "both", "factors": {"a": 1, "b": 1.5}}],
            limits={"deflection": "30 mm"},
            core__yield_stress="1 GPa",
        )
        result = self.result("check", example("web-clamped"), *options)
        value = only(result)["limits"]["deflection"]["value"]
        self.assert_close(value, 29.2334e-3, 1e-3)

    def test_the_frequency_is_that_of_the_lattice_with_its_masses(self):
        # An independent program gives 12.962 Hz, and 8.5873 Hz with the mass.
        options = setting(
            supports=[
                {"x": "start", "type": "pinned", "face": "bottom"},
                {"x": "end", "type": "roller", "face": "bottom"},
            ],
            loads=[],
            cases=[
                {"name": "bare", "loads": [point("middle", 1)]},
                {
                    "name": "laden",
                    "loads": [{"type": "mass", "x": "middle", "mass": 5}],
                },
            ],
            limits={"frequency": "10 Hz"},
        )
        result = self.result("check", DECK, *options, status=3)
        bare, laden = result["combinations"]
        self.assert_close(bare["limits"]["frequency"]["value"], 12.962, 1e-3)
        self.assert_close(laden["limits"]["frequency"]["value"], 8.5873, 1e-3)
        self.assertEqual((bare["passed"], laden["passed"]), (True, False))
        self.assertEqual(result["governing"], "frequency")


class MovingLoads(CommandTest):
    def worst(self, axles, **keys):
        loads = [point(x, force) for x, force in axles]
        model = write_truss(
            self.folder,
            cases=[{"name": "truck", "moving": True, "loads": loads}],
            limits={"utilisation": 1},
            **keys,
        )
        return self.result("check", model)

    def assert_worst(self, result, axles, stress_under):
        def stress_at(position):
            return stress_under([(position + x, force) for x, force in axles])

        length = axles[-1][0]
        positions = (-length + (SPAN + length) * i / 20000 for i in range(20001))
        highest = max(map(stress_at, positions))
        self.assert_close(result["capacity"], YIELD / highest, 1e-3)
        self.assert_close(stress_at(result["position"]), highest, 1e-3)

    def test_a_wheel_bends_the_chord_between_its_joints(self):
        def stress(loads):
            ((x, force),) = loads
            cell = min(int(x / CELL), truss.CELLS - 1)
            along = x / CELL - cell
            bending = force * CELL * along * (1 - along) / (WIDTH * T**2 / 6)
            return bending - truss.bar_forces(loads)[TOP][cell] / (WIDTH * T)

        self.assert_worst(self.worst([(0, 500)]), [(0, 500)], stress)

    def test_axles_follow_the_influence_lines_of_the_bottom_chord(self):
        def stress(loads):
            return max(truss.bar_forces(loads)[BOTTOM]) / (WIDTH * 0.001)

        # The second pair is worst with one axle off the span.
        for axles in ([(0, 300), (0.137, 700)], [(0, 700), (0.61, 300)]):
            with self.subTest(axles=axles):
                result = self.worst(
                    axles,
                    thickness=(0.01, 0.001, T, T),
                    yield_stress=(100 * YIELD, YIELD, YIELD, YIELD),
                )
                self.assert_worst(result, axles, stress)

    def test_the_capacity_is_the_least_of_all_positions_on_a_nonlinear_path(self):
        # Tension stiffens the middle, so the worst position changes as the load grows.
        def check(x, moving):
            case = {"name": "wheel", "moving": moving, "loads": [point(x, 20)]}
            options = setting(
                beam={"cells": 6},
                core__height=0.008,
                core__face_thickness=0.0015,
                supports=[{"x": end, "type": "pinned"} for end in ("start", "end")],
                loads=[],
                cases=[case],
                limits={"utilisation": 1},
            )
            return self.result("check", DECK, *options)["capacity"]

        least = min(check(0.36 * i / 36, False) for i in range(1, 37))
        self.assertLess(check(0, True), least * 1.001)
        self.assertGreater(check(0, True), least * 0.98)

    def assert_least_of_standing_loads(self, model, length, stops, status):
        """The model's only case is a point load, which a sweep stands at each stop."""
        standing = (
            f"--vary=cases.0.loads.0.x={length / stops}:{length / 2}:{stops // 2}"
        )
        rows = rows_of(self.mpbeam("sweep", *model, standing).stdout)
        least = min(float(row["capacity"]) for row in rows)
        result = self.result(
            "check", *model, "--set=cases.0.moving=true", status=status
        )
        self.assertTrue(0.98 * least < result["capacity"] < 1.002 * least)

    def test_an_arch_snaps_through_elsewhere_than_where_its_margin_is_least(self):
        arch = setting(
            beam={"cells": 6, "imperfection": {"amplitude": "30 mm"}},
            core__height=0.08,
            core__core_thickness=0.001,
            core__yield_stress="10 GPa",
            supports=[{"x": end, "type": "pinned"} for end in ("start", "end")],
            loads=[{"type": "distributed", "q": -275}],
            cases=[{"name": "wheel", "loads": [point(0, 265)]}],
            analysis={"model": "lattice"},
        )
        for limits in {"buckling": 2}, {"buckling": 2, "utilisation": 0.03}:
            with self.subTest(limits):
                model = [DECK, *arch, *setting(limits=limits)]
                self.assert_least_of_standing_loads(model, 0.72, 48, status=3)

    def test_a_margin_too_large_to_be_found_still_has_a_worst_position(self):
        options = setting(
            beam={"cells": 6},
            loads=[],
            cases=[{"name": "wheel", "loads": [point(0, 1)]}],
            limits={"buckling": 3},
            analysis={"geometry": "linear"},
        )
        self.assert_least_of_standing_loads([DECK, *options], 0.72, 48, status=0)


class Doubts(CommandTest):
    def verdict(self, *options, status):
        result = self.result("check", *options, status=status)
        self.assertIs(result["passed"], status == 0)
        return result

    def test_a_bearing_that_lifts_anywhere_on_the_way_casts_doubt(self):
        # A load on the overhang lifts the far end, while the long span governs.
        model = write_truss(
            self.folder,
            supports=[
                {"x": "start", "type": "pinned", "face": "bottom"},
                {"x": 0.7, "type": "roller", "face": "bottom"},
            ],
            cases=[{"name": "wheel", "moving": True, "loads": [point(0, 100)]}],
            limits={"utilisation": 1},
        )
        result = self.verdict(model, status=3)
        self.assertEqual(result["verdict"], "in_doubt")
        self.assertIn("bearing_pulls", codes(result))
        accepted = self.verdict(model, "--set=limits.accept=[bearing_pulls]", status=0)
        self.assertIn("bearing_pulls", codes(accepted))

    def test_each_kind_of_doubt_keeps_a_design_from_passing(self):
        loose = {"deflection": "10 m"}
        inside = [{"x": 0.05, "type": "pinned"}, {"x": "end", "type": "roller"}]
        for code, changes in {
            "yield_exceeded": {"core__yield_stress": "10 MPa"},
            "support_inside_cell": {"supports": inside},
            "large_rotation": {
                "core__yield_stress": None,
                "beam": {"cells": 60},
                "loads": [{"type": "point", "x": "end", "fy": -250}],
                "supports": [{"x": "start", "type": "clamped"}],
                "analysis": {"geometry": "linear"},
            },
            "yield_unknown": {
                "core__yield_stress": None,
                "core__core_yield_stress": "355 MPa",
                "limits__utilisation": 1,
            },
        }.items():
            with self.subTest(code):
                options = setting(limits=loose, **changes)
                result = self.verdict(DECK, *options, status=3)
                self.assertEqual(result["verdict"], "in_doubt")
                self.assertIn(code, codes(result))

    def test_a_warning_about_the_beam_model_alone_does_not(self):
        options = setting(beam={"cells": 4}, limits={"utilisation": 1})
        self.assertIn("few_cells", codes(self.result("solve", DECK, *options)))
        self.assertNotIn("few_cells", codes(self.verdict(DECK, *options, status=0)))

    def test_a_column_past_its_critical_load_fails_whichever_model_is_named(self):
        # An independent program gives this web-core column 11.850 kN.
        for model in ("beam", "lattice"):
            options = setting(
                supports=[
                    {"x": "start", "type": "pinned"},
                    {"x": "end", "type": "roller"},
                ],
                loads=[{"type": "point", "x": "end", "fx": -20000}],
                limits={"buckling": 1},
                analysis={"model": model},
            )
            result = self.verdict(example("web-clamped"), *options, status=3)
            self.assertEqual(result["governing"], "buckling")
            self.assert_close(result["capacity"], 11850 / 20000, 0.005)


class Refusals(CommandTest):
    def test_a_model_without_limits(self):
        self.assertIn("add limits", self.refusal("check", example("web-clamped")))

    def test_a_limit_on_stress_without_a_yield_stress(self):
        options = setting(core__yield_stress=None, limits={"utilisation": 1})
        self.assertIn("yield_stress", self.refusal("check", DECK, *options))

    def test_a_limit_on_frequency_without_a_mass(self):
        options = setting(
            core__density=None, loads=[point("middle", 1)], limits={"frequency": 5}
        )
        self.assertIn("density", self.refusal("check", DECK, *options))

    def test_a_model_without_loads(self):
        options = setting(loads=[], limits={"utilisation": 1})
        self.assertIn("no loads", self.refusal("check", DECK, *options))

    def test_a_matrix_core(self):
        model = self.mpbeam("new", "matrix").stdout
        message = self.refusal("check", "-", "--set=limits.buckling=2", input=model)
        self.assertIn("a matrix has none", message)


if __name__ == "__main__":
    unittest.main()
