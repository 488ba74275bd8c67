# SPDX-License-Identifier: MIT
"""The command line, the summary, output files, signals and the terminal."""

import os
import pty
import re
import resource
import shutil
import signal
import subprocess
import unittest
from pathlib import Path

from harness import (
    EXAMPLES,
    LATTICE,
    LINEAR,
    MPBEAM,
    WEB,
    CommandTest,
    codes,
    example,
    parse_json,
    rows_of,
    setting,
)

CORES = ("web", "hexagonal", "y_frame", "corrugated", "custom", "matrix")
CORES += ("trapezoidal", "sinusoidal", "honeycomb")


class Usage(CommandTest):
    def test_mistakes_are_explained(self):
        for arguments, advice in (
            ([], "--help"),
            (["slove", WEB], "'solve'"),
            ([WEB], "command comes first"),
            (["solve"], "needs a model file"),
            (["solve", "absent.yaml"], "absent.yaml: No such file"),
            (["solve", "."], "Is a directory"),
            (["solve", WEB, "--jsno"], "'--json'"),
            (["solve", WEB, "--csv"], "needs a value"),
            (["solve", WEB, "--csv", "--json"], "needs a value"),
            (["solve", WEB, "--csv=a", "--csv=b"], "twice"),
            (["solve", WEB, "--csv=-", "--json"], "standard output"),
            (["solve", WEB, "--table=steps"], "--csv"),
            (["solve", WEB, LATTICE, "--csv=a", "--table=elements"], "members"),
            (["solve", WEB, "--no-recovery", "--csv=a", "--table=members"], "recovery"),
            (["solve", WEB, "--set", "core.height=50", "mm"], "quotes"),
            (["core", WEB, "--count=2"], "does not take"),
            (["modes", WEB, "--count=0"], "from 1 to 1000"),
            (["new", "hexagnal"], "'hexagonal'"),
            (["new", "web", "--set", "core.hieght=1"], "'height'"),
        ):
            with self.subTest(arguments=arguments):
                self.assertIn(advice, self.refusal(*arguments))

    def test_the_version_is_one_line_that_starts_as_in_release_1_0_0(self):
        self.assertRegex(
            self.mpbeam("--version").stdout,
            r"\Ampbeam \S+ \(libmicropolar \S+, with(out)? UMFPACK\).*\n\Z",
        )

    def test_help_and_both_manuals_have_the_same_options(self):
        def options_in(text):
            return set(re.findall(r"--[a-z][a-z-]+", text))

        page = (EXAMPLES / "mpbeam" / "mpbeam.1").read_text(encoding="utf-8")
        manual = (EXAMPLES.parent / "docs" / "commands.md").read_text("utf-8")
        options = options_in(self.mpbeam("solve", "--help").stdout)
        self.assertEqual(options_in(page.replace("\\-", "-")), options)
        self.assertEqual(options_in(manual), options)

    def test_new_models_solve_without_warnings(self):
        for core in CORES:
            with self.subTest(core=core):
                model = self.mpbeam("new", core.upper()).stdout
                self.assertEqual(self.result("core", "-", input=model)["type"], core)
                self.assertEqual(self.result("solve", "-", input=model)["warnings"], [])

    def test_the_commented_lines_of_a_new_model_work(self):
        for core in (*CORES, "cardboard"):
            with self.subTest(core=core):
                template = self.mpbeam("new", core).stdout
                model = re.sub(r"(?m)^( +)# (- |\w+: )", r"\1\2", template)
                result = self.result("solve", "-", LINEAR, input=model)
                self.assertEqual(len(result["reactions"]), 4)
                self.assertEqual(result["added_mass"], 0.1)
                self.assertNotIn("unused_key", codes(result))
                self.assertEqual("type: temperature" in model, core != "matrix")
                self.assertEqual("through:" in model, core == "custom")
                self.assertEqual("top_face:" in model, core not in ("custom", "matrix"))

    def test_a_new_model_takes_changes(self):
        title = "It's #1: [a], ü"
        changes = [
            "core.length=0.1",
            "loads.0.q=-2 kN/m",
            "supports.1=null",
            f"title={title}",
        ]
        flags = [word for change in changes for word in ("--set", change)]
        for core in ("web", "custom", "matrix"):
            with self.subTest(core=core):
                model = self.mpbeam("new", core, *flags, "--set", "beam.cells=2").stdout
                self.assertIn("# or linear", model)
                result = self.result("solve", "-", input=model)
                self.assertEqual(result["title"], title)
                self.assertEqual(len(result["reactions"]), 1)
                self.assertAlmostEqual(result["reactions"][0]["fy"], 400, places=5)

    def test_a_noun_leads_to_its_command(self):
        self.assertIn("did you mean 'buckle'?", self.refusal("buckling", WEB))

    def test_every_example_fits_a_screen(self):
        for path in sorted((EXAMPLES / "models").glob("*.yaml")):
            with self.subTest(model=path.name):
                command = "modes" if path.stem == "modal-test" else "solve"
                lines = self.mpbeam(command, str(path)).stdout.splitlines()
                self.assertLessEqual(max(map(len, lines)), 80)
                self.assertLessEqual(len(lines), 30)

    def test_summaries_have_units(self):
        summary = self.mpbeam("solve", WEB).stdout
        for part in ("212 GPa", "-29.781 mm", " mm at x = 1.44 m", "fy 1.44 kN", "MPa"):
            self.assertIn(part, summary)
        self.assertIn("29517.16", self.mpbeam("core", WEB).stdout)
        self.assertRegex(self.mpbeam("modes", WEB, LATTICE).stdout, r"13\.36\d* Hz")
        self.assertRegex(
            self.mpbeam("buckle", example("column")).stdout, r"1\.19\d* times"
        )
        self.assertRegex(
            self.mpbeam("compare", WEB).stdout,
            r"\n1 +-60\.566 +-60\.526 +\+0\.07 % +-29\.781 +-29\.2\d* +\+1\.\d\d %",
        )

    def test_json_keys_of_the_contract(self):
        result = self.result("solve", example("web-three-point"))
        self.assertEqual((result["format"], result["model"]), (1, "beam"))
        self.assertEqual(list(result["nodes"]), ["x", "ux", "uy", "phi", "psi"])
        self.assertEqual(
            list(result["elements"]), ["x", "N", "M", "Qs", "Qa", "P", "V"]
        )
        self.assertEqual(
            list(result["reactions"][0]), ["x", "fx", "fy", "m_phi", "m_psi", "y"]
        )
        self.assertLessEqual(
            {"load_factor", "iterations", "max_deflection"}, set(result["steps"][0])
        )
        self.assertLessEqual({"value", "cell", "member"}, set(result["max_stress"]))
        self.assertNotIn("seconds", result)
        self.assert_close(result["elements"]["V"][0], -500, 1e-6)


class Files(CommandTest):
    def names(self):
        return sorted(path.name for path in self.folder.iterdir())

    def test_csv_holds_what_json_holds(self):
        for table, kind in (("nodes", []), ("elements", []), ("members", [LATTICE])):
            result = self.result("solve", WEB, *kind, "--csv=a.csv", "--table", table)
            rows = rows_of((self.folder / "a.csv").read_text("utf-8"))
            self.assertEqual(list(rows[0]), [*result[table], "load_factor", "title"])
            for name, values in result[table].items():
                self.assertEqual(len(rows), len(values))
                for row, value in zip(rows, values):
                    if value is None:
                        self.assertEqual(row[name], "")
                    else:
                        self.assert_close(float(row[name]), value, 1e-14)

    def test_the_other_tables(self):
        def table(name, model=WEB):
            return rows_of(
                self.mpbeam("solve", model, "--csv=-", "--table", name).stdout
            )

        self.assert_close(float(table("reactions")[1]["fy"]), 1440, 1e-7)
        self.assertEqual(list(table("reactions")[0])[5:], ["load_factor", "y", "title"])
        self.assert_close(
            float(table("steps")[-1]["max_deflection"]), -29.78116e-3, 1e-6
        )
        self.assert_close(
            min(float(row["uy"]) for row in table("joints")), -29.5e-3, 0.03
        )
        shape = table("buckling_shape", example("corrugated-clamped"))
        largest = max(float(row[u]) for row in shape for u in ("ux", "uy"))
        self.assert_close(largest, 1, 0.05)  # the peak may lie between two points
        last = rows_of(self.mpbeam("compare", WEB, "--csv=-").stdout)[-1]
        self.assert_close(float(last["linear_lattice"]), -60.52623e-3, 1e-6)

    def test_a_title_stays_text(self):
        title = ' =A1, "é";@B\x1b]0;x\x07\n2'
        option = f"--set=title={title}"
        self.assertEqual(
            self.result("core", WEB, option)["title"], '=A1, "é";@B ]0;x  2'
        )
        self.assertNotIn("\x1b", self.mpbeam("solve", WEB, option).stdout)
        self.assertNotIn("\x1b", self.refusal("solve", WEB, "--set=\x1b[2J=1"))
        row = rows_of(self.mpbeam("solve", WEB, option, "--csv=-").stdout)[0]
        self.assertEqual(row["title"], "'=A1, \"é\";'@B ]0;x  2")

    def test_a_code_page_gives_the_same_result_and_is_mentioned(self):
        text = Path(WEB).read_text("utf-8").replace("Web core", "Br\u00fccke")
        (self.folder / "m.yaml").write_text(text, "cp1252")
        clean = self.mpbeam("solve", "-", "--json", input=text)
        legacy = self.mpbeam("solve", "m.yaml", "--json")
        self.assertEqual(legacy.stdout, clean.stdout)
        self.assertIn("Windows-1252", legacy.stderr)
        self.assertNotIn("Windows-1252", clean.stderr)

    def test_the_model_is_never_overwritten(self):
        model = Path(shutil.copy(WEB, self.folder / "m.yaml"))
        (self.folder / "soft").symlink_to("m.yaml")
        os.link(model, self.folder / "hard")
        for name in ("m.yaml", "./m.yaml", "soft", "hard"):
            self.assertIn("overwrite", self.refusal("solve", "m.yaml", "--csv", name))
        with model.open() as file:
            self.assertIn(
                "overwrite", self.refusal("solve", "-", "--csv=soft", stdin=file)
            )
        with model.open("a") as file:
            self.assertIn("is the model", self.refusal("solve", "m.yaml", stdout=file))
        self.assertEqual(model.read_bytes(), Path(WEB).read_bytes())

    def test_two_outputs_cannot_share_a_file(self):
        self.assertIn("both name", self.refusal("solve", WEB, "--csv=a", "--vtk=./a"))
        with (self.folder / "a").open("w") as file:
            self.assertIn(
                "own output", self.refusal("solve", WEB, "--csv=a", stdout=file)
            )

    def test_replacing_keeps_links_and_permissions(self):
        target = self.folder / "target.csv"
        target.write_text("old")
        target.chmod(0o640)
        (self.folder / "link.csv").symlink_to("target.csv")
        self.mpbeam("solve", WEB, "--csv=link.csv")
        self.assertTrue(target.read_text("utf-8").startswith("x,ux,uy,"))
        self.assertEqual(target.stat().st_mode & 0o777, 0o640)
        self.assertEqual(self.names(), ["link.csv", "target.csv"])

    def test_a_failed_write_keeps_the_old_file_and_the_results(self):
        def limit_file_size():
            resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

        (self.folder / "a.csv").write_text("old")
        done = self.mpbeam(
            "solve", WEB, "--csv=a.csv", status=2, preexec_fn=limit_file_size
        )
        self.assertIn("cannot write a.csv", done.stderr)
        self.assertIn("-29.781 mm", done.stdout)
        self.assertEqual((self.folder / "a.csv").read_text(), "old")
        self.assertEqual(self.names(), ["a.csv"])
        self.assertIn("cannot write", self.refusal("solve", WEB, "--csv=absent/a.csv"))

    def test_a_failed_write_to_standard_output_is_an_error(self):
        (self.folder / "read-only").touch()
        for arguments in (
            ["--help"],
            ["new", "web"],
            ["solve", WEB],
            ["solve", WEB, "--json"],
            ["sweep", WEB, "--vary=beam.cells=20:21:2"],
        ):
            with (self.folder / "read-only").open() as file:
                message = self.refusal(*arguments, stdout=file)
            self.assertEqual(message.count("cannot write standard output"), 1)


class Terminal(CommandTest):
    def test_the_bar_shows_and_an_interrupt_keeps_what_converged(self):
        long_run = setting(analysis__steps=100000, beam__cells=200)
        terminal, screen = pty.openpty()
        self.addCleanup(os.close, terminal)
        with subprocess.Popen(
            [MPBEAM, "solve", WEB, LATTICE, *long_run, "--json"],
            stdout=subprocess.PIPE,
            stderr=screen,
        ) as process:
            os.close(screen)
            shown = b""
            while shown.count(b"%") < 3:
                shown += os.read(terminal, 100)
            process.send_signal(signal.SIGINT)
            result = parse_json(process.communicate()[0])
        self.assertIn(b"solving [", shown)
        self.assertEqual((process.returncode, result["status"]), (1, "cancelled"))
        self.assertLess(result["load_factor"], 1)
        lift = sum(reaction["fy"] for reaction in result["reactions"])
        self.assert_close(lift, 24000 * result["load_factor"], 1e-5)


if __name__ == "__main__":
    unittest.main()
