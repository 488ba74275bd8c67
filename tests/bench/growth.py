# SPDX-License-Identifier: MIT
"""How time and memory grow with the size of a model, and with the number of its parts."""

import json
import sys
import time
from collections.abc import Callable
from functools import partial
from statistics import median

from harness import (
    MODELS,
    Result,
    Setup,
    output_of,
    require_agreement,
    result_with,
    row,
    table,
)


def scaled(setup: Setup, kind: str, spans: int, elements: int, repeats: int) -> Result:
    """The run of median time, for the hexagonal beam with spans of 48 cells."""
    command = (setup.program("scaling"), "hexagonal", kind, spans, elements)
    runs = [result_with(setup.library, *command) for _ in range(repeats)]
    return sorted(runs, key=lambda run: float(run["seconds"]))[repeats // 2]


def measure_memory(setup: Setup) -> None:
    table(
        "Peak memory of the check, above that of the solved beam",
        "cells",
        "1.0.0",
        "now",
    )
    for core, spans in (("hexagonal", 50), ("hexagonal", 200), ("web", 400)):
        old, new = (
            result_with(library, setup.program("scaling"), core, "beam", spans, 1)
            for library in (setup.old_library, setup.library)
        )
        name = f"{new['cells']:,} {core}"
        require_agreement(name, new["deflection"], old["deflection"], 1e-6)
        sizes = (run["recovery_bytes"] / run["cells"] for run in (old, new))
        row(name, *(f"{size / 1e3:.1f} kB a cell" for size in sizes))


def measure_modes(setup: Setup) -> None:
    def seconds(kind: str, count: int) -> float:
        settings = ("--set", "beam.cells=100", "--set", f"analysis.model={kind}")
        model = MODELS / "web-clamped.yaml"
        started = time.perf_counter()
        output = output_of(setup.mpbeam, "modes", model, *settings, "--count", count)
        elapsed = time.perf_counter() - started
        if f"Mode {count} " not in output:
            sys.exit(f"the {kind} has fewer than {count} modes")
        return elapsed

    table(
        "`mpbeam modes` on 100 web cells", "model", "250 modes", "1,000 modes", "ratio"
    )
    for kind in ("beam", "lattice"):
        rounds = [(seconds(kind, 250), seconds(kind, 1000)) for _ in range(3)]
        few, many = map(median, zip(*rounds, strict=True))
        row(kind, f"{few:.2f} s", f"{many:.2f} s", f"{many / few:.1f}")


def compare_sizes(
    name: str, small: Result, large: Result, cost: Callable[[Result], float]
) -> None:
    require_agreement(name, large["deflection"], small["deflection"], 1e-4)
    ratio = cost(large) / cost(small)
    row(name, f"{ratio:.2f} x ({1e9 * cost(small):.0f} to {1e9 * cost(large):.0f} ns)")


def measure_scaling(setup: Setup) -> None:
    def per_iteration(run: Result) -> float:
        return float(run["seconds"] / run["elements"] / run["iterations"])

    def per_recovery(run: Result) -> float:
        return float(run["recovery"] / run["cells"])

    sized = partial(scaled, setup)
    table("Scaling", "case", "measured")
    small, large = sized("beam", 1, 209, 5), sized("beam", 1, 20834, 1)
    compare_sizes(
        "Beam element and iteration, 10^4 to 10^6 elements", small, large, per_iteration
    )
    row("Memory for a beam element", f"{large['bytes'] / large['elements']:.0f} bytes")

    small, large = sized("lattice", 10, 4, 3), sized("lattice", 100, 4, 1)
    compare_sizes(
        "Lattice element and iteration, 480 to 4,800 cells", small, large, per_iteration
    )
    small, large = sized("beam", 10, 1, 3), sized("beam", 100, 1, 3)
    compare_sizes("Recovery for a cell, 480 to 4,800 cells", small, large, per_recovery)


def growth_of(
    setup: Setup, kind: str, thing: str, count: int
) -> dict[str, list[float]]:
    """For each analysis, its time and its longest gap between progress callbacks."""
    times: dict[str, list[float]] = json.loads(
        output_of(setup.program("growth"), kind, thing, count)
    )
    return times


def measure_loads(setup: Setup) -> None:
    table("Many loads and supports", "how many", "time, and its growth")
    things = ("distributed", "points", "pressures", "masses", "functions")
    sizes = dict.fromkeys((*things, "springs", "bearings", "segments"), 2000)
    for thing, few in {**sizes, "pads": 250}.items():
        small, large = (
            sum(
                seconds
                for kind in ("beam", "lattice")
                for seconds, _ in growth_of(setup, kind, thing, count).values()
            )
            for count in (few, 4 * few)
        )
        row(f"{few:,} and {4 * few:,} {thing}", f"{small:.2f} s, {large / small:.1f} x")


def measure_cancelling(setup: Setup) -> None:
    table("Cancelling", "model", "longest wait")
    counts = {"cells": 50000, "rows": 200, "modes": 200, "pads": 1000}
    for thing, count in counts.items():
        for kind in ("beam", "lattice"):
            times = growth_of(setup, kind, thing, count)
            gap = max(gap for name, (_, gap) in times.items() if name != "create")
            row(f"{kind} of {count} {thing}", f"{gap:.2f} s")


def measure_sweep(setup: Setup) -> None:
    sweep = (setup.mpbeam, "sweep", MODELS / "hexagonal-clamped.yaml")
    faces = ("--vary", "core.face_thickness=0.002:0.004:25")
    cores = ("--vary", "core.core_thickness=0.002:0.004:20")
    seconds: dict[int, list[float]] = {1: [], 2: []}
    outputs = set()
    for _ in range(3):
        for jobs, times in seconds.items():
            started = time.perf_counter()
            outputs.add(output_of(*sweep, *faces, *cores, "--jobs", jobs))
            times.append(time.perf_counter() - started)
    if len(outputs) != 1:
        sys.exit("the sweep's output depends on the number of jobs")
    table("Sweep", "case", "times faster than on one core")
    row("500 designs on two cores", f"{median(seconds[1]) / median(seconds[2]):.2f}")
