# SPDX-License-Identifier: MIT
"""The structure of lib/ that docs/architecture.md describes."""

import graphlib
import posixpath
import re
import unittest
from pathlib import Path

LIB = Path(__file__).resolve().parents[2] / "lib"

# A folder may include only those in later rows.
ROWS = [
    ["api"],
    ["check"],
    ["static", "eigen"],
    ["beam", "lattice"],
    ["model"],
    ["mesh"],
    ["core"],
    ["element", "linalg"],
    ["base"],
]
ROW_OF = {folder: row for row, folders in enumerate(ROWS) for folder in folders}


def code_of(path):
    text = path.read_text(encoding="utf-8")
    return re.sub(r"/\*.*?\*/", "", text, flags=re.DOTALL)


CODE = {p.relative_to(LIB).as_posix(): code_of(p) for p in LIB.rglob("*.[ch]")}


def folder_of(name):
    return name.split("/")[0]


def includes(name):
    found = re.findall(r'^#include ["<](.+)[">]', CODE[name], re.MULTILINE)
    folders = ("", folder_of(name))
    paths = (posixpath.normpath(posixpath.join(f, h)) for h in found for f in folders)
    return [path for path in paths if path in CODE]


def external_functions(name):
    """Those that a source file defines, or that a header declares."""
    pattern = r"^(?!static|typedef)\w[^\n(;{]*?\b(mpx?_\w+)\(|^(mpx?_\w+)\("
    return {"".join(found) for found in re.findall(pattern, CODE[name], re.MULTILINE)}


class Layout(unittest.TestCase):
    def test_a_folder_includes_only_the_rows_below(self):
        self.assertEqual({folder_of(name) for name in CODE}, set(ROW_OF))
        for name in CODE:
            for header in includes(name):
                own, other = folder_of(name), folder_of(header)
                allowed = own == other or ROW_OF[other] > ROW_OF[own]
                self.assertTrue(allowed, f"{name} includes {header}")

    def test_the_drivers_know_no_kind_no_mesh_and_no_fields(self):
        names = r"\bmp_(mesh|field)\b|\bMP_(FIELD_COUNT|U[XY]|PHI|PSI)"
        for name, code in CODE.items():
            if folder_of(name) in ("model", "static", "eigen"):
                self.assertIsNone(re.search(names, code), name)
                allowed = {folder_of(name), "model", "linalg", "base"}
                self.assertLessEqual(set(map(folder_of, includes(name))), allowed, name)

    def test_only_the_table_of_kinds_names_a_kind(self):
        naming = {n for n in CODE if re.search(r"MP_MESH_|mesh->kind", CODE[n])}
        self.assertEqual(naming, {"api/kinds.c"})
        casting = {n for n in CODE if re.search(r"mpx_(beam|lattice) \*\)", CODE[n])}
        self.assertEqual(set(map(folder_of, casting)), {"beam", "lattice", "check"})

    def test_only_linalg_includes_suitesparse(self):
        pattern = (
            r"#include <(suitesparse/)?(\w*amd|cholmod|umfpack|SuiteSparse\w*)\.h>"
        )
        folders = {folder_of(name) for name in CODE if re.search(pattern, CODE[name])}
        self.assertEqual(folders, {"linalg"})

    def test_a_module_declares_its_functions_in_its_own_header(self):
        self.assertIn("mpx_commit", external_functions("static/convergence.c"))
        for name in CODE:
            if name.endswith(".c"):
                header = name[:-1] + "h"
                shared = {f for f in external_functions(name) if f.startswith("mpx_")}
                declared = external_functions(header) if header in CODE else set()
                self.assertEqual(shared, declared, name)

    def test_no_modules_use_each_other_in_a_circle(self):
        home = {f: n[:-2] for n in CODE for f in external_functions(n)}
        uses = {name[:-2]: set() for name in CODE}
        for name, code in CODE.items():
            words = re.findall(r"\w+", re.sub(r'"(?:\\.|[^"\\\n])*"', "", code))
            used = {home[word] for word in words if word in home}
            uses[name[:-2]] |= used - {name[:-2]}
        self.assertIn("static/convergence", uses["static/newton"])
        graphlib.TopologicalSorter(uses).prepare()  # raises CycleError


if __name__ == "__main__":
    unittest.main()
