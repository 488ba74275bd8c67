# SPDX-License-Identifier: MIT
"""Design studies."""

import signal
import subprocess
import unittest

from designs import DECK, FACES, TIE, tie_mass, write
from harness import LINEAR, MPBEAM, WEB, CommandTest, example, rows_of

GRID = ["--vary=core.height=33mm:0.053 m:3", "--vary=loads.0.q=0:-1 kN/m:5"]
JUDGED = ["passed", "verdict", "capacity", "governing", "governing_combination"]


class Sweep(CommandTest):
    def rows(self, *arguments):
        return rows_of(self.mpbeam("sweep", WEB, *arguments).stdout)

    def test_the_last_key_changes_fastest(self):
        rows = self.rows(*GRID, LINEAR)
        self.assertEqual(
            [(float(row["core.height"]), float(row["loads.0.q"])) for row in rows],
            [(h, -250 * i) for h in (0.033, 0.043, 0.053) for i in range(5)],
        )
        self.assertEqual([int(row["design"]) for row in rows], list(range(15)))
        for i, row in enumerate(rows[5:10]):
            self.assert_close(float(row["max_deflection"]), -60.56584e-3 * i / 4, 1e-6)
        mass = 7850 * 0.05 * 24 * (2 * 0.003 * 0.12 + 0.004 * 0.053)
        self.assert_close(float(rows[-1]["mass"]), mass, 1e-12)
        self.assert_close(float(rows[9]["max_stress"]), 762.8181e6, 1e-6)
        self.assert_close(float(rows[9]["buckling_margin"]), 3.5422, 1e-3)
        self.assertEqual(rows[0]["buckling_margin"], "inf")

    def test_jobs_and_shards_change_nothing(self):
        whole = self.mpbeam("sweep", WEB, *GRID, "--jobs=1").stdout
        for jobs in ("2", "7", "64"):
            self.mpbeam("sweep", WEB, *GRID, "--jobs", jobs, "--csv=a.csv")
            self.assertEqual((self.folder / "a.csv").read_text("utf-8"), whole)
        for count in (4, 17):
            shards = [
                self.rows(*GRID, f"--shard={i + 1}/{count}") for i in range(count)
            ]
            self.assertEqual([row for shard in shards for row in shard], rows_of(whole))

    def test_more_designs_than_are_ever_held_at_once(self):
        tiny = ["--set=beam.cells=1", LINEAR, "--no-recovery", "--jobs=3"]
        rows = self.rows(*tiny, "--vary=loads.0.q=0:16999:17000")
        self.assertEqual([int(row["loads.0.q"]) for row in rows], list(range(17000)))

    def test_a_single_value_may_be_written_in_two_units(self):
        done = self.mpbeam(
            "sweep", WEB, LINEAR, "--vary=core.core_thickness=0.007m:0.7cm:1"
        )
        self.assertEqual(
            [row["core.core_thickness"] for row in rows_of(done.stdout)], ["0.007"]
        )

    def test_a_failed_design_is_a_row(self):
        rows = self.rows("--vary=core.face_thickness=0:3mm:2")
        self.assertEqual([row["status"] for row in rows], ["bad_input", "converged"])
        self.assertIn("core.face_thickness", rows[0]["message"])
        self.assertEqual(rows[0]["max_deflection"], "")
        self.assert_close(float(rows[1]["max_deflection"]), -29.78116e-3, 1e-6)

    def test_a_design_that_stops_short_has_no_figures(self):
        self.need_umfpack()
        rows = self.rows("--set=analysis.method=picard", "--vary=analysis.beta=0:0.3:2")
        self.assertEqual(
            [row["status"] for row in rows], ["no_convergence", "converged"]
        )
        self.assertEqual((rows[0]["max_deflection"], rows[0]["max_stress"]), ("", ""))

    def test_varying_a_setting_of_the_other_model_is_a_warning(self):
        done = self.mpbeam("sweep", WEB, "--vary=analysis.member_divisions=1:2:2")
        self.assertIn("it is for the lattice model", done.stderr)
        self.assertEqual(
            [row["warnings"] for row in rows_of(done.stdout)], ["unused_key"] * 2
        )

    def test_json_and_warnings(self):
        corrugated = example("corrugated-clamped")
        light, heavy = self.result(
            "sweep", corrugated, "--vary=loads[0].q=-100:-1000:2"
        )["designs"]
        self.assertEqual(heavy["values"], {"loads[0].q": -1000})
        self.assertIn({"code": "local_buckling"}, heavy["warnings"])
        self.assertEqual(light["warnings"], [])
        self.assertAlmostEqual(light["max_deflection"], -2.9e-3, delta=0.05e-3)

    def test_lists_words_and_whole_numbers(self):
        grid = [
            "--vary=core.type=web,corrugated",
            "--vary=core.height=53mm,0.043 m",
            "--vary=beam.cells=23:24",
        ]
        expected = [
            (core, height, cells)
            for core in ("web", "corrugated")
            for height in (0.053, 0.043)
            for cells in (23, 24)
        ]
        rows = self.rows(*grid, LINEAR)
        self.assertEqual(
            [
                (r["core.type"], float(r["core.height"]), int(r["beam.cells"]))
                for r in rows
            ],
            expected,
        )
        self.assert_close(float(rows[3]["max_deflection"]), -60.56584e-3, 1e-6)
        self.assertGreater(float(rows[7]["mass"]), float(rows[3]["mass"]))
        designs = self.result("sweep", WEB, *grid, LINEAR)["designs"]
        self.assertEqual([tuple(d["values"].values()) for d in designs], expected)

    def test_without_limits_the_columns_are_those_of_before(self):
        self.assertEqual(
            ",".join(self.rows("--vary=beam.cells=2:3")[0]),
            "design,beam.cells,status,load_factor,mass,max_deflection,max_stress,"
            "max_utilisation,buckling_margin,recovery,warnings,max_joint_deflection,"
            "lattice_deflection,lattice_load_factor,outcome,checked,message,title",
        )
        (design, _) = self.result("sweep", WEB, "--vary=beam.cells=2:3")["designs"]
        self.assertFalse(set(JUDGED) & set(design))

    def test_a_mistake_in_the_study_is_refused(self):
        for options, advice in (
            ([], "--vary"),
            (["--vary=core.hieght=0.03:0.05:3"], "'height'"),
            (["--vary=core.height=3kN:5kN:3"], "not a length"),
            (["--vary=core.height=30:50mm:3"], "units"),
            (["--vary=core.height=30mm:5kN:3"], "units"),
            (["--vary=core.height=0.03:0.05"], "FROM:TO:N"),
            (["--vary=core.height=0.03:0.05:0.01"], "whole number"),
            (["--vary=core.height=0.03:0.05:1"], "at least 2"),
            ([*GRID, "--vary=Core.Height=0.03:0.05:2"], "twice"),
            ([*GRID, "--vary=core.width=1:2:1e7"], "limit"),
            (["--vary=core.height=30,40,50mm"], "unit"),
            (["--vary=core.type=wob,wib"], "core.type"),
            (["--vary=beam.cells=8.5:12"], "whole numbers"),
            ([*GRID, "--report=a.html"], "no limits"),
            ([*GRID, "--case=wheel"], "--case"),
            ([*GRID, "--shard=0/2"], "from 1"),
            ([*GRID, "--shard=3/2"], "from 1"),
        ):
            with self.subTest(options=options):
                self.assertIn(advice, self.refusal("sweep", WEB, *options))

    def test_an_interrupt_keeps_whole_rows(self):
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            with self.subTest(signal=number):
                self.check_interrupt(number)

    def check_interrupt(self, number):
        # Under nohup, an ignored SIGHUP would be inherited.
        inherited = signal.signal(signal.SIGHUP, signal.SIG_DFL)
        self.addCleanup(signal.signal, signal.SIGHUP, inherited)
        with subprocess.Popen(
            [MPBEAM, "sweep", WEB, "--vary=loads.0.q=-1:-1000:1e6"],
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            encoding="utf-8",
        ) as process:
            text = process.stdout.readline() + process.stdout.readline()
            process.send_signal(number)
            rows = rows_of(text + process.stdout.read())
            messages = process.stderr.read()
        self.assertIn("cancelled", messages)
        self.assertNotIn("failed", messages)
        self.assertEqual(process.returncode, 1)
        self.assertEqual([int(row["design"]) for row in rows], list(range(len(rows))))
        self.assertEqual(rows[0]["status"], "converged")
        self.assertEqual(rows[-1]["title"], "Web core, clamped")


class Limits(CommandTest):
    def rows(self, model, *arguments):
        return rows_of(self.mpbeam("sweep", write(self, model), *arguments).stdout)

    def test_each_design_is_judged(self):
        rows = self.rows(TIE, FACES)
        self.assertEqual(list(rows[0])[-8:], ["checked", *JUDGED, "message", "title"])
        self.assertEqual([row["passed"] for row in rows], ["false"] * 2 + ["true"] * 2)
        designs = self.result("sweep", "model.json", FACES)["designs"]
        for row, design, face in zip(rows, designs, (1, 2, 3, 4)):
            self.assertIs(design["passed"], face > 2.5)
            for found in (row, design):
                self.assertEqual(found["verdict"], "passed" if face > 2.5 else "failed")
                self.assertEqual(found["governing"], "utilisation")
                self.assert_close(float(found["capacity"]), face / 2.5, 1e-4)
                self.assert_close(float(found["mass"]), tie_mass(face), 1e-9)

    def test_the_figures_are_of_the_governing_combination_or_the_chosen_one(self):
        cases = [
            {"name": name, "loads": [{"type": "point", "x": "end", "fx": force}]}
            for name, force in (("light", 30e3), ("=heavy", 45e3), ("middle", 36e3))
        ]
        model = {**TIE, "loads": None, "cases": cases}
        for options, name, force in (
            ([], "'=heavy", 45e3),
            (["--case=middle"], "middle", 36e3),
        ):
            row = self.rows(model, FACES, *options)[2]
            self.assertEqual(row["governing_combination"], name)
            self.assert_close(float(row["max_stress"]), force / 300e-6, 1e-6)
            self.assert_close(float(row["capacity"]), 60e3 / force, 1e-4)
        row = self.rows({**model, "limits": None}, FACES, "--case=light")[2]
        self.assert_close(float(row["max_stress"]), 100e6, 1e-6)
        self.assertNotIn("passed", row)
        self.assertIn("--case", self.refusal("sweep", "model.json", FACES))

    def test_a_moving_case_is_at_its_worst(self):
        row = self.rows(DECK, "--vary=core.height=43mm,50mm", "--case=service")[0]
        centred = self.result("solve", "model.json", "--case=service", "--position=0.6")
        self.assert_close(
            float(row["max_joint_deflection"]),
            centred["max_joint_deflection"]["uy"],
            5e-3,
        )

    def test_jobs_change_nothing(self):
        grid = "--vary=core.height=30mm:60mm:5"
        self.assertEqual(
            self.rows(DECK, grid, "--jobs=1"), self.rows(DECK, grid, "--jobs=3")
        )

    def test_a_refused_design_has_not_passed(self):
        refused, _ = self.rows(TIE, "--vary=core.face_thickness=0,3mm")
        self.assertEqual(refused["status"], "bad_input")
        self.assertEqual([refused[key] for key in JUDGED], ["false", "", "", "", ""])

    def test_a_list_may_take_the_limits_away_from_the_first_design(self):
        rows = self.rows(TIE, "--vary=limits.utilisation=null,0.5,1")
        self.assertEqual([row["verdict"] for row in rows[1:]], ["failed", "passed"])

    def test_a_list_may_have_per_cents_and_a_range_may_not(self):
        tie = write(self, TIE)
        done = self.mpbeam("sweep", tie, "--vary=limits.utilisation=80%,90 %")
        self.assertEqual(
            [row["passed"] for row in rows_of(done.stdout)], ["false", "true"]
        )
        for values in ("limits.utilisation=80%:90%:2", "core.type=web:corrugated"):
            self.assertIn(
                "list other values with commas",
                self.refusal("sweep", tie, "--vary", values),
            )

    def test_a_doubt_is_named(self):
        options = ["--set=limits={deflection: 1 mm}", FACES]
        row = self.rows(TIE, *options)[0]
        self.assertEqual((row["passed"], row["verdict"]), ("false", "in_doubt"))
        self.assertIn("yield_exceeded", row["warnings"].split())

    def test_what_cannot_be_judged_is_refused(self):
        for option, advice in (
            ("--no-recovery", "limits are checked"),
            ("--report=-", "standard output"),
        ):
            self.assertIn(
                advice, self.refusal("sweep", write(self, TIE), FACES, option)
            )


if __name__ == "__main__":
    unittest.main()
