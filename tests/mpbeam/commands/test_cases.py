# SPDX-License-Identifier: MIT
"""--case and --position, against statics and the same loads written out by hand."""

import html
import unittest

from harness import LATTICE, LINEAR, WEB, CommandTest, codes, setting

SPAN = 3
GRAVITY = 9.80665
WEB_MASS = 7850 * 0.05 * 0.004 * 0.043
OWN_MASS = 7850 * 0.05 * 2 * 0.003 * SPAN + 25 * WEB_MASS
BEAM = setting(
    beam={"cells": 25},
    supports=[{"x": "start", "type": "pinned"}, {"x": "end", "type": "roller"}],
    loads=[],
)
WEIGHT = {"type": "self_weight"}


def force(x, fy):
    return {"type": "point", "x": x, "fy": fy}


def line(start, end, q, q_end):
    return {"type": "distributed", "from": start, "to": end, "q": q, "q_end": q_end}


def mass(x, kilograms):
    return {"type": "mass", "x": x, "mass": kilograms}


def case(name, *loads, **more):
    return {"name": name, "loads": loads, **more}


def combined(*cases, loads=(), **factors):
    """Options that analyse the combination 'all' of these cases."""
    combinations = [{"name": "all", "factors": factors}]
    return [*setting(loads=loads, cases=cases, combinations=combinations), "--case=all"]


# From x = 1 to x = 2: a load that grows from 10 to 50 N/m, and a force at each end.
CART = case("cart", line(1, 2, -10, -50), force(1, -7), force(2, -3), moving=True)
CARGO = case("cargo", {"type": "pressure", "p": "1 kPa"})
DESIGN = combined(CARGO, CART, cargo=1.35, cart=1.5)


class CaseTest(CommandTest):
    def run_on(self, command, *options):
        return self.result(command, WEB, *BEAM, *options)

    def assert_carries(self, options, *loads, gravity=0):
        """`loads` are downward resultants, as (x, force), beside the self-weight."""
        right = sum(x * value for x, value in loads) / SPAN
        left = sum(value for _, value in loads) - right
        # The lattice has a whole web at each end, where the beam model has half of one.
        for kind, own in (([], OWN_MASS), ([LATTICE], OWN_MASS + WEB_MASS)):
            half = own * gravity / 2
            reactions = self.run_on("solve", LINEAR, *kind, *options)["reactions"]
            self.assertAlmostEqual(reactions[0]["fy"], left + half, delta=5e-5)
            self.assertAlmostEqual(reactions[1]["fy"], right + half, delta=5e-5)

    def assert_same_state(self, options, loads, *common):
        ours = self.run_on("solve", *common, *options)
        by_hand = self.run_on("solve", *common, *setting(loads=loads))
        self.assertEqual(len(ours["nodes"]["x"]), len(by_hand["nodes"]["x"]))
        for field in ("ux", "uy", "phi"):
            expected = by_hand["nodes"][field]
            size = max(map(abs, expected))
            for value, wanted in zip(ours["nodes"][field], expected):
                self.assertAlmostEqual(value, wanted, delta=1e-8 * size)


class Factors(CaseTest):
    def test_a_combination_equals_its_loads_written_out(self):
        def loads(first, second):
            return (
                [
                    {"type": "pressure", "p": 900 * first, "face": "bottom", "to": 2},
                    {"type": "temperature", "top": 8 * first, "bottom": 2 * first},
                    {"type": "self_weight", "gravity": 9 * first},
                ],
                [
                    line(0.5, 2.5, 20 * second, -60 * second),
                    {"type": "point", "x": 1, "fx": 50 * second, "m_phi": 4 * second},
                    {"type": "point", "x": 2, "fy": 30 * second, "m_psi": second},
                ],
            )

        a, b = loads(1, 1)
        cases = case("a", *a), case("b", *b), case("c", force(1, -500))
        options = combined(*cases, loads=[force(0.6, -20)], a=1.35, b=-0.5, c=0)
        a, b = loads(1.35, -0.5)
        expands = "--set=core.thermal_expansion=12e-6"
        self.assert_same_state(options, [force(0.6, -20), *a, *b], expands)

    def test_a_case_alone_comes_with_the_top_level_loads(self):
        options = [*DESIGN[:-1], *setting(loads=[force(1, -9)]), "--case=cargo"]
        self.assert_carries(options, (1, 9), (1.5, 1000 * 0.05 * SPAN))

    def test_set_finds_a_case_or_a_combination_by_its_name(self):
        options = combined(case("a", force(1, -1)), case("b", force(2, -1)), a=1, b=1)
        changes = ["--set=cases.b.loads.0.fy=-30", "--set=combinations.all.factors.a=3"]
        result = self.run_on("solve", *options, *changes, LINEAR)
        left = (3 * (SPAN - 1) + 30 * (SPAN - 2)) / SPAN
        self.assert_close(result["reactions"][0]["fy"], left, 1e-6)
        message = self.refusal(
            "solve", WEB, *BEAM, *options, "--set=cases.c.moving=true"
        )
        self.assertIn("no item named 'c'", message)

    def test_a_mass_weighs_with_the_factor_of_its_case(self):
        spread = {"type": "mass", "mass_per_length": 4, "from": 0, "to": 1}
        cases = case("own", WEIGHT), case("crew", mass(2, 10), spread)
        self.assert_carries(
            combined(*cases, loads=[mass(1, 6)], own=1.2, crew=1.6),
            (1, 1.2 * 6 * GRAVITY),
            (2, 1.6 * 10 * GRAVITY),
            (0.5, 1.6 * 4 * GRAVITY),
            gravity=1.2 * GRAVITY,
        )
        self.assert_carries(
            combined(cases[1], loads=[WEIGHT], crew=-2),
            (2, -2 * 10 * GRAVITY),
            (0.5, -2 * 4 * GRAVITY),
            gravity=GRAVITY,
        )

    def test_a_mass_is_not_factored_in_frequencies(self):
        crew = case("crew", mass(0, 10), WEIGHT, moving=True)
        options = combined(crew, case("fuel", mass(2, 50)), crew=1.6, fuel=0)
        ours = self.run_on("modes", *options, "--position=1.2m")
        by_hand = self.run_on("modes", *setting(loads=[mass(1.2, 10)]))
        self.assertEqual(ours["frequencies"], by_hand["frequencies"])

    def test_a_factor_divides_the_buckling_factor(self):
        thrust = {"type": "point", "x": "end", "fx": -1000}
        ours = self.run_on("buckle", *combined(case("thrust", thrust), thrust=4))
        plain = self.run_on("buckle", *setting(loads=[thrust]))
        self.assert_close(ours["factors"][0], plain["factors"][0] / 4, 1e-7)


class MovingCase(CaseTest):
    def at(self, position, *more):
        cart = {**CART, "loads": [*CART["loads"], *more]}
        return [*combined(cart, cart=2), f"--position={position}"]

    def test_it_is_where_it_is_written_without_a_position(self):
        options = combined(CART, cart=1)
        self.assert_carries(options, (1.5, 10), (1 + 2 / 3, 20), (1, 7), (2, 3))
        self.assertEqual(self.run_on("solve", *options)["case"]["position"], 1)

    def test_the_position_is_that_of_its_left_end(self):
        options = self.at("300 mm")
        self.assert_carries(options, (0.8, 20), (0.3 + 2 / 3, 40), (0.3, 14), (1.3, 6))

    def test_it_rolls_on(self):
        options = self.at("-0.25 m")
        self.assert_carries(options, (0.375, 30), (0.5, 22.5), (0.75, 6))
        self.assert_same_state(options, [line(0, 0.75, -40, -100), force(0.75, -6)])

    def test_it_rolls_off(self):
        options = self.at("2.4 m")
        self.assert_carries(options, (2.7, 12), (2.8, 14.4), (2.4, 14))
        self.assert_same_state(options, [line(2.4, 3, -20, -68), force(2.4, -14)])

    def test_a_force_exactly_at_an_end_stays(self):
        self.assert_carries(self.at("-1 m"), (0, 6))
        self.assert_carries(self.at("3 m"), (3, 14))

    def test_a_sliver_on_the_beam_is_no_error(self):
        for sliver in (1e-12, 1e-7, 1.3e-7, 3e-7, 4e-7, 1e-5):
            with self.subTest(sliver=sliver):
                self.assert_carries(self.at(sliver - 1), (sliver, 6 + 100 * sliver))
                self.assert_carries(self.at(3 - sliver), (3 - sliver, 14 + 20 * sliver))

    def test_loads_without_a_position_stay(self):
        options = self.at("3 m", {"type": "distributed", "q": -5})
        self.assert_carries(options, (3, 14), (1.5, 30))

    def test_a_mass_and_its_weight_are_cut_off_together(self):
        spread = {"type": "mass", "mass_per_length": 4, "to": 1}
        train = case("train", spread, mass(1, 9), moving=True)
        options = [*combined(train, loads=[WEIGHT], train=1.5), "--position=2.5m"]
        self.assert_carries(options, (2.75, 1.5 * 2 * GRAVITY), gravity=GRAVITY)
        self.assert_close(self.run_on("solve", *options)["added_mass"], 2, 1e-12)


class Output(CaseTest):
    def test_every_result_names_its_case(self):
        options = [*DESIGN, "--position=-40cm"]
        factors = {"cargo": 1.35, "cart": 1.5}
        for command in ("solve", "compare", "buckle", "modes"):
            with self.subTest(command=command):
                self.assertEqual(
                    self.run_on(command, *options)["case"],
                    {"name": "all", "factors": factors, "position": -0.4},
                )
        for command, *output in (
            ["solve"],
            ["compare"],
            ["buckle"],
            ["modes"],
            ["solve", "--report=-"],
            ["compare", "--report=-"],
            ["export", "--inp=-"],
        ):
            with self.subTest(command=command, output=output):
                text = self.mpbeam(command, WEB, *BEAM, *options, *output).stdout
                self.assertIn("all, with the left end of cart at x = -0.4 m", text)
                self.assertIn("1.35 x cargo + 1.5 x cart", text)

    def test_a_model_without_cases_names_none(self):
        self.assertIsNone(self.result("solve", WEB)["case"])
        self.assertNotIn("\nCase", self.mpbeam("solve", WEB).stdout)

    def test_a_name_is_not_taken_for_markup(self):
        options = setting(cases=[case("<b>Räder", force(1, -1))])
        done = self.mpbeam("solve", WEB, *options, "--case=<b>Räder", "--report=-")
        self.assertIn("<b>Räder", html.unescape(done.stdout))
        self.assertNotIn("<b>R", done.stdout)


class Mistakes(CaseTest):
    def test_cases_are_never_left_out_quietly(self):
        loaded = [*DESIGN[:-1], *setting(loads=[force(1, -9)])]
        self.assert_carries(loaded, (1, 9))
        for command in ("solve", "compare", "buckle", "modes"):
            self.assertIn("cases_left_out", codes(self.run_on(command, *loaded)))
        exported = self.mpbeam("export", WEB, *loaded, "--inp=-")
        self.assertIn("--case with one of: 'cargo', 'cart', 'all'", exported.stderr)

    def test_an_analysis_that_would_have_no_load_is_refused(self):
        for command, *more in (
            ["solve"],
            ["compare"],
            ["buckle"],
            ["modes", "--loaded"],
            ["export", "--inp=-"],
        ):
            message = self.refusal(command, WEB, *BEAM, *DESIGN[:-1], *more)
            self.assertIn("--case with one of: 'cargo', 'cart', 'all'", message)
        self.assertEqual(codes(self.run_on("modes", *DESIGN[:-1])), ["cases_left_out"])

    def test_wrong_options(self):
        for options, cause in (
            (["--case=crago"], "did you mean 'cargo'?"),
            (["--case=cargo", "--position=1m"], "nothing in 'cargo' moves"),
            (["--position=1m"], "with --case"),
            (["--case=all", "--position=3.01m"], "runs from -1 to 3 m"),
            (["--case=all", "--position=-1.01m"], "runs from -1 to 3 m"),
            (["--case=all", "--position=400"], "a bare number is in metres"),
            (["--case=all", "--position=1kN"], "not a length"),
        ):
            with self.subTest(options=options):
                message = self.refusal("solve", WEB, *BEAM, *DESIGN[:-1], *options)
                self.assertIn(cause, message)
        self.assertIn("has no 'cases'", self.refusal("solve", WEB, "--case=cargo"))

    def test_messages_point_into_the_case(self):
        def message(command, *loads, status, more=()):
            options = combined(CARGO, case("b", *loads), cargo=0, b=2)
            done = self.mpbeam(
                command, WEB, *BEAM, *options, *more, "--json", status=status
            )
            return done.stderr

        heat = {"type": "temperature", "top": 5}
        no_mass = ["--set=core.density=null"]
        for found, place in (
            (message("solve", heat, status=2), "cases[1].loads[0]"),
            (message("solve", WEIGHT, status=2, more=no_mass), "cases[1].loads[0]"),
            (message("solve", mass(1, 1), status=0), "cases[1].loads[0]: this mass"),
            (message("buckle", mass(1, 1), status=2), "cases[1].loads: buckling"),
            (message("modes", force(1, 1), status=0), "cases[1].loads: have no effect"),
        ):
            self.assertIn(place, found)

    def test_a_bare_deflection_limit_that_looks_like_millimetres(self):
        for limit, suspicious in ((0.149, False), (0.151, True), ("2 m", False)):
            result = self.run_on("core", *setting(limits={"deflection": limit}))
            self.assertEqual("suspicious_unit" in codes(result), suspicious)


if __name__ == "__main__":
    unittest.main()
