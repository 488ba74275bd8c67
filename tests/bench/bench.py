"""Runs the sections of the benchmark that are named, or all of them, and prints their tables.

It fails on a wrong answer, but never on a slow one. `run` builds what it needs, and then calls it.
"""

import argparse
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import comparisons
import design
import growth
from harness import Setup


class Section(NamedTuple):
    measure: Callable[[Setup], None]
    subject: str
    needs: str = ""


SECTIONS = {
    "opensees": Section(
        comparisons.compare_with_opensees, "one answer, beside OpenSees", "opensees"
    ),
    "release": Section(
        comparisons.compare_with_release, "one answer, beside release 1.0.0", "release"
    ),
    "memory": Section(growth.measure_memory, "the memory of the check", "release"),
    "modes": Section(growth.measure_modes, "many modes"),
    "scaling": Section(growth.measure_scaling, "many cells and elements"),
    "loads": Section(growth.measure_loads, "many loads and supports"),
    "cancelling": Section(growth.measure_cancelling, "the longest wait to cancel"),
    "sweep": Section(growth.measure_sweep, "a sweep on two cores"),
    "optimize": Section(design.measure_optimize, "the lightest design, beside a sweep"),
}


def usage() -> str:
    lines = [f"  {name:12}{section.subject}" for name, section in SECTIONS.items()]
    return "\n".join(
        ["usage: tests/bench/run [SECTION...]", "The sections are:", *lines]
    )


def main() -> None:
    parser = argparse.ArgumentParser(add_help=False)
    parser.add_argument(
        "--needs", action="store_true", help="only print what must be built"
    )
    parser.add_argument("--setup", type=Path, nargs=3, help="the members of Setup")
    options, names = parser.parse_known_args()
    if not set(names) <= SECTIONS.keys() or not (options.needs or options.setup):
        sys.exit(usage())
    sections = [SECTIONS[name] for name in names or SECTIONS]
    if options.needs:
        print(*(section.needs for section in sections))
        return
    if os.getloadavg()[0] > 1:
        print(
            "Other programs are running, so these ratios will be rough.",
            file=sys.stderr,
        )
    for section in sections:
        section.measure(Setup(*options.setup))


if __name__ == "__main__":
    main()
