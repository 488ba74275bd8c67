# SPDX-License-Identifier: MIT
"""Recomputes the reference values, and fails unless they round to those in the tests.

Usage: recompute.py [NAME...], where a name is that of a constant in the table below.
"""

import re
import sys
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from decimal import Decimal
from pathlib import Path

import closed_forms
import lattices
import portal
import shapes
import solids
import specimens

TESTS = Path(__file__).resolve().parents[1]

# For each file of tests, its constants and the functions that compute them.
SOURCES: dict[str, dict[str, Callable[[], Sequence[float]]]] = {
    "support/reference.c": {
        "corrugated_path_mm": lattices.corrugated_path,
        "lattice_buckling_factor": lattices.buckling_factors,
        "lattice_column_kn": lattices.column_loads,
        "lattice_hz": lattices.frequencies,
        "lattice_linear_mm": lattices.linear_deflections,
        "lattice_linear_mpa": lattices.linear_stresses,
        "lattice_nonlinear_mm": lattices.nonlinear_deflections,
        "lattice_nonlinear_mpa": lattices.nonlinear_stresses,
    },
    "check/test_bulkheads.c": {"rollers_mpa": specimens.rollers_between_joints},
    "check/test_deflection.c": {"face_sag_mm": lattices.face_sag},
    "check/test_differences.c": {"short_and_long_span_mm": lattices.two_spans},
    "check/test_divisions.c": {"taut_face_mpa": lattices.taut_face_stress},
    "check/test_margin.c": {"push_factor": lattices.push_between_joints},
    "core/test_near_points.c": {"one_apex_mm": lattices.one_apex},
    "core/test_stiffness.c": {
        "corrugated": lattices.corrugated_stiffness,
        "fitted": lattices.hexagonal_stiffness,
    },
    "eigen/test_free.c": {
        "free_roots": closed_forms.clamped_roots,
        "free_web_hz": specimens.free_web,
    },
    "eigen/test_modes.c": {
        "cantilever_roots": closed_forms.cantilever_roots,
        "clamped_pinned_roots": closed_forms.clamped_pinned_roots,
        "clamped_roots": closed_forms.clamped_roots,
    },
    "package/test_examples.py": {"PORTAL_FRAME": portal.results},
    "validation/test_capacity.c": {
        "margin_on_the_way": lattices.margin_on_the_way,
        "strip_deflections": closed_forms.von_karman_clamped,
        "strip_elastica": closed_forms.elastica,
        "taut_face_yield_mpa": lattices.taut_face_stress,
    },
    "validation/test_classical.c": {
        "clamped": closed_forms.von_karman_clamped,
        "pinned": closed_forms.von_karman_pinned,
    },
    "validation/test_frames.c": {"exact": closed_forms.elastica},
    "validation/test_limits.c": {"overloaded_web_mpa": lattices.overloaded_web_stress},
    "validation/test_periodic.c": {
        "libove_hubka_mn": closed_forms.libove_hubka,
        "trapezoid_mm": lattices.welded_trapezoid,
        "unlike_faces_mm": lattices.unlike_faces,
    },
    "validation/test_published.c": {"hexagonal_margin": lattices.hexagonal_margin},
    "validation/test_thick.c": {
        "chiral_n_per_mm": solids.thick_chiral,
        "solid_n_per_mm": solids.thick_cores,
    },
    "validation/test_specimens.c": {
        "added_mass_hz": specimens.added_mass,
        "bend_test_factor": specimens.bend_test_buckling,
        "bend_tests_mm_mpa": specimens.bend_tests,
        "hanging_mm_mpa": specimens.hanging_loads,
        "heated_mm_mpa": specimens.two_materials,
        "two_pins_mm_mpa_n": specimens.two_pins,
        "wide_bearing_mm_mpa_n": specimens.wide_bearing,
    },
    "validation/test_shapes.c": {
        "sample_mm": shapes.deflections,
        "sample_mpa": shapes.stresses,
        "sample_hz": shapes.frequencies,
        "sample_nonlinear_mm": shapes.nonlinear_deflections,
    },
}


def numbers_in_test(path: str, name: str) -> list[Decimal]:
    pattern = rf"const double {name}(?:\[\w*\])* =([^;]*);"
    if path.endswith(".py"):
        pattern = rf"\n{name} = \((.*)\)"
    found = re.findall(pattern, (TESTS / path).read_text())
    if len(found) != 1:
        sys.exit(f"{path} must define the constant {name} once")
    return [Decimal(number) for number in re.findall(r"[^\s{},]+", found[0])]


def rounds_to(computed: float, printed: Decimal) -> bool:
    last_digit = 10.0 ** int(printed.as_tuple().exponent)
    return abs(computed - float(printed)) <= last_digit / 2


def main() -> int:
    places = {name: path for path, constants in SOURCES.items() for name in constants}
    names = sys.argv[1:] or list(places)
    if not set(names) <= set(places):
        sys.exit(f"usage: tests/reference/run [NAME...]\nnames: {' '.join(places)}")
    printed = {name: numbers_in_test(places[name], name) for name in names}

    failed = False
    with ProcessPoolExecutor() as pool:
        jobs = {name: pool.submit(SOURCES[places[name]][name]) for name in names}
        for name, job in jobs.items():
            computed = job.result()
            same = len(computed) == len(printed[name]) and all(
                map(rounds_to, computed, printed[name])
            )
            failed |= not same
            print("agrees " if same else "DIFFERS", name, "in", places[name])
            print("   ", *(f"{value:.8g}" for value in computed), flush=True)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
