# SPDX-License-Identifier: MIT
"""What the libraries named by SHARED and STATIC export, import and store."""

import os
import re
import subprocess
import unittest

from public_api import MACROS, ROOT, functions, without_comments

# Each of these computes and returns. Anything else might print, exit or keep a state.
HARMLESS = re.compile(
    r"""(amd|cholmod|umfpack_di)_(?!print|report|write|read|save|load)\w+
    | calloc | malloc | realloc | free | qsort | bsearch | v?snprintf | bcmp
    | mem(cpy|move|set|cmp|chr) | str(len|cmp|ncmp|chr|cpy|ncpy)
    | a?(sin|cos|tan)h? | sincos | atan2 | hypot | sqrt | cbrt | pow | exp2? | log(2|10|1p)?
    | expm1 | fabs | fmin | fmax | fmod | fma | remainder | copysign | frexp | ldexp | scalbn
    | ilogb | nextafter | ceil | floor | trunc | l{0,2}round | l{0,2}rint | nearbyint
    | __(mem\w+|v?snprintf)_chk | __stack_chk_(fail|guard)""",
    re.VERBOSE,
)


def output_of(*command):
    environment = {**os.environ, "LC_ALL": "C"}
    return subprocess.check_output(command, text=True, env=environment)


def symbols(library, *options):
    """(name, type) of each."""
    lines = output_of("nm", "--portability", *options, os.environ[library]).splitlines()
    return [tuple(line.split()[:2]) for line in lines if not line.endswith(":")]


class Symbols(unittest.TestCase):
    def test_headers_version_script_and_exports_agree(self):
        script = (ROOT / "lib" / "micropolar.map").read_text(encoding="utf-8")
        listed = re.findall(r"^\s+(\w+);", without_comments(script), re.MULTILINE)
        exported = [
            name
            for name, kind in symbols("SHARED", "--dynamic", "--defined-only")
            if kind != "A"
        ]
        self.assertIn("mp_solve_run", listed)
        self.assertCountEqual(listed, functions())
        self.assertCountEqual([name.split("@")[0] for name in exported], functions())
        for name in exported:
            self.assertIn("@@MICROPOLAR_", name)

    def test_soname_is_the_major_version(self):
        soname = f"[libmicropolar.so.{MACROS['MP_VERSION_MAJOR']}]"
        self.assertIn(soname, output_of("readelf", "--dynamic", os.environ["SHARED"]))

    def test_static_library_keeps_to_its_prefixes(self):
        names = {
            name for name, _ in symbols("STATIC", "--extern-only", "--defined-only")
        }
        self.assertEqual({n for n in names if not n.startswith("mpx_")}, functions())

    def test_nothing_prints_exits_or_aborts(self):
        imports = {
            name.split("@")[0]
            for name, kind in symbols("SHARED", "--dynamic", "--undefined-only")
            if kind == "U"
        }
        self.assertIn("cholmod_start", imports)
        self.assertEqual({n for n in imports if not HARMLESS.fullmatch(n)}, set())

    def test_no_writable_globals(self):
        table = output_of("size", "-A", os.environ["STATIC"])
        sections = re.findall(r"^(\.\S+) +([1-9]\d*) ", table, re.MULTILINE)
        self.assertIn(".text", dict(sections))
        writable = re.compile(r"\.[st]?(data|bss)(?!\.rel\.ro)")
        self.assertEqual([item for item in sections if writable.match(item[0])], [])


if __name__ == "__main__":
    unittest.main()
