# SPDX-License-Identifier: MIT
"""Lays reports out in headless Chromium, and prints one."""

import html
import json
import re
import shutil
import subprocess
from pathlib import Path

from designs import DECK, FACES, TIE, has_nlopt, write
from external import run_tests_if
from harness import WEB
from models import CORES, awkward_reports, published
from page import ReportTest

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
SCRIPT = Path(__file__).with_name("layout.js").read_text(encoding="utf-8")


class Browser(ReportTest):
    def chromium(self, name, option):
        command = [
            CHROMIUM,
            "--headless",
            "--no-sandbox",  # which containers and root do not allow
            "--disable-gpu",
            "--disable-dev-shm-usage",
            "--disable-background-networking",
            "--host-resolver-rules=MAP * ~NOTFOUND",
            f"--user-data-dir={self.folder / 'profile'}",
            option,
            (self.folder / name).as_uri(),
        ]
        return subprocess.run(
            command, cwd=self.folder, capture_output=True, encoding="utf-8", check=True
        ).stdout

    def faults(self, pages):
        frames = "".join(
            f'<iframe title="{name}" width=820 srcdoc="{html.escape(source)}"></iframe>'
            for name, source in pages.items()
        )
        (self.folder / "all.html").write_text(
            f"<!DOCTYPE html><meta charset=utf-8><script>{SCRIPT}</script>{frames}",
            encoding="utf-8",
        )
        found = re.search(
            '<pre id="faults">(.*)</pre>', self.chromium("all.html", "--dump-dom")
        )
        return json.loads(html.unescape(found[1]))

    def test_layout(self):
        cases = {core: (["solve", published(core)], 0) for core in CORES}
        cases["compare"] = (["compare", WEB], 0)
        pages = {
            name: self.report(*arguments, status=status).source
            for name, (arguments, status) in {**cases, **awkward_reports()}.items()
        }
        spoiled = pages["web"].replace("text{font:12px", "text{font:40px")
        faults = self.faults({**pages, "spoiled": spoiled})
        self.assertRegex(" ".join(faults.pop("spoiled")), "cuts off.*overlaps")
        self.assertCountEqual(faults, pages)
        self.assertFalse({name: found for name, found in faults.items() if found})

    def test_layout_of_designs(self):
        tie, deck = write(self, TIE), write(self, DECK, "deck.json")
        fine = ["--vary=core.height=30mm:47mm:40", "--vary=core.width=20mm:93mm:130"]
        cases = {
            "check": (["check", deck], 3),
            "words": (["sweep", tie, FACES, "--vary=core.type=web,corrugated"], 0),
            "fine": (["sweep", tie, *fine], 0),
        }
        if has_nlopt():
            cases["optimize"] = (["optimize", tie, FACES], 0)
        pages = {
            name: self.report(*arguments, status=status).source
            for name, (arguments, status) in cases.items()
        }
        self.assertEqual(self.faults(pages), {name: [] for name in pages})

    def test_printing(self):
        self.report("solve", WEB)
        self.chromium("report.html", "--print-to-pdf=report.pdf")
        sheets = re.findall(
            rb"/Type /Page\b", (self.folder / "report.pdf").read_bytes()
        )
        self.assertIn(len(sheets), [3, 4])


run_tests_if(CHROMIUM, "chromium")
