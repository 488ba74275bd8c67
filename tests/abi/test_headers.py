# SPDX-License-Identifier: MIT
"""The public headers: alone, in company, and against the rest of the tree."""

import os
import re
import subprocess
import unittest

from public_api import HEADERS, MACROS, ROOT, enumerators, functions

STRICT = ["-Wall", "-Wextra", "-pedantic", "-Wundef", "-Wshadow", "-Werror"]
UMBRELLA = "micropolar/micropolar.h"


def compile_includes(language, standard, headers, *flags):
    compiler = os.environ["C_COMPILER" if language == "c" else "CXX_COMPILER"].split()
    source = "".join(f"#include <{header}>\n" for header in headers)
    options = ["-x", language, f"-std={standard}", f"-I{ROOT / 'include'}", *flags]
    return subprocess.run(
        [*compiler, *options, *STRICT, "-fsyntax-only", "-"],
        input=source,
        capture_output=True,
        text=True,
        check=False,
    )


class Headers(unittest.TestCase):
    def assert_compiles(self, language, standard, headers, *flags):
        if language == "c++" and "CXX_COMPILER" not in os.environ:
            self.skipTest("no C++ compiler")
        done = compile_includes(language, standard, headers, *flags)
        self.assertEqual(done.returncode, 0, f"{headers}: {done.stderr}")

    def assert_each_compiles_alone(self, language, standard, *flags):
        self.assertTrue(HEADERS)
        for path in HEADERS:
            twice = [f"micropolar/{path.name}"] * 2
            self.assert_compiles(language, standard, twice, *flags)

    def assert_compiles_beside(self, other):
        if "CI" not in os.environ and compile_includes("c", "c99", [other]).returncode:
            self.skipTest(f"{other} is not installed")
        for language, standard in ("c", "c99"), ("c++", "c++11"):
            self.assert_compiles(language, standard, [other, UMBRELLA])
            self.assert_compiles(language, standard, [UMBRELLA, other])

    def test_alone_as_c99(self):
        self.assert_each_compiles_alone("c", "c99", "-Wstrict-prototypes")

    def test_alone_as_cpp(self):
        self.assert_each_compiles_alone("c++", "c++11", "-Wold-style-cast")
        self.assert_compiles("c++", "c++20", [UMBRELLA])

    def test_beside_gmp(self):
        self.assert_compiles_beside("gmp.h")

    def test_beside_libtommath(self):
        self.assert_compiles_beside("tommath.h")

    def test_structs_have_no_padding(self):
        """A member added in padding would not change `size`, so nobody could tell."""
        self.assert_compiles("c", "c99", [UMBRELLA], "-Wpadded")

    def test_umbrella_and_installation_have_every_header(self):
        umbrella = (ROOT / "include" / UMBRELLA).read_text(encoding="utf-8")
        installed = (ROOT / "include" / "meson.build").read_text(encoding="utf-8")
        names = {f"micropolar/{path.name}" for path in HEADERS}
        self.assertEqual({UMBRELLA, *re.findall(r"#include <(.*)>", umbrella)}, names)
        self.assertEqual(set(re.findall(r"'(micropolar/.*)'", installed)), names)

    def test_version_agrees_with_meson(self):
        parts = [MACROS[f"MP_VERSION_{part}"] for part in ("MAJOR", "MINOR", "PATCH")]
        self.assertEqual(".".join(parts), os.environ["VERSION"])
        self.assertEqual(MACROS["MP_VERSION_STRING"], f'"{os.environ["VERSION"]}"')

    def test_every_enumerator_is_given_its_value(self):
        self.assertIn("MP_OK", enumerators())
        for name, value in enumerators().items():
            self.assertRegex(value, r"^-?\d+$", name)

    def test_every_function_meets_the_fault_tests(self):
        sources = (ROOT / "tests" / "faults").glob("test_*_arguments.c")
        tested = "".join(path.read_text(encoding="utf-8") for path in sources)
        self.assertEqual(functions() - set(re.findall(r"\w+", tested)), set())


if __name__ == "__main__":
    unittest.main()
