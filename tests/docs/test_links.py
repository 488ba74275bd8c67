# SPDX-License-Identifier: MIT
"""Every relative link in the README and the manual leads to a file, and to a heading in it."""

import re
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MANUAL = sorted((ROOT / "docs").glob("*.md"))


def prose_of(page):
    text = page.read_text(encoding="utf-8")
    return re.sub(r"^ *```.*?^ *```$", "", text, flags=re.MULTILINE | re.DOTALL)


def anchors_in(page):
    """The anchors that GitHub gives to headings. A repeated one gets -1, -2 and so on."""
    anchors = []
    for heading in re.findall(r"^#+ +(.*?) *$", prose_of(page), re.MULTILINE):
        anchor = name = re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
        repeats = 0
        while anchor in anchors:
            repeats += 1
            anchor = f"{name}-{repeats}"
        anchors.append(anchor)
    return anchors


def links_in(page):
    text = re.sub(r"`[^`]*`", "", prose_of(page))
    inline = re.findall(r"\]\(([^)\s]+)", text)
    by_reference = re.findall(r"^\[[^]]+\]: +(\S+)", text, re.MULTILINE)
    return [link for link in inline + by_reference if not re.match(r"\w+:", link)]


def broken_links(page):
    broken = []
    for link in links_in(page):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors_in(target)):
            broken.append(link)
    return broken


class Links(unittest.TestCase):
    def test_every_link_resolves(self):
        for page in [ROOT / "README.md", *MANUAL]:
            with self.subTest(page=page.name):
                self.assertEqual(broken_links(page), [])

    def test_the_readme_links_to_every_page(self):
        links = links_in(ROOT / "README.md")
        self.assertTrue(MANUAL)
        self.assertEqual([p.name for p in MANUAL if f"docs/{p.name}" not in links], [])

    def test_broken_links_are_found(self):
        text = """\
# The `core` block, again
## Twice
## Twice
```sh
# Comment
[code](not-a-link.md)
```
[a](#the-core-block-again) [`b`](page.md#twice-1) [c](https://example.org/x) `[d](code)`
[e](#comment) [f](page.md#twice-2) ![g](gone.png) [h, over
two lines](gone.md#twice)

[i]: lost.md
"""
        with tempfile.TemporaryDirectory() as folder:
            page = Path(folder, "page.md")
            page.write_text(text, encoding="utf-8")
            self.assertEqual(
                broken_links(page),
                ["#comment", "page.md#twice-2", "gone.png", "gone.md#twice", "lost.md"],
            )


if __name__ == "__main__":
    unittest.main()
