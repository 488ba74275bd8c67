# SPDX-License-Identifier: MIT
"""The search for the lightest design, beside a sweep of the same ranges with the same limits."""

import csv
import json
import math
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from harness import MODELS, Result, Setup, output_of, require_agreement, row, table

# Each key has its range, and the number of values that the sweep gives it.
RANGES = {
    "core.height": ("30mm:90mm", 7),
    "core.face_thickness": ("2mm:5mm", 7),
    "core.core_thickness": ("2mm:5mm", 4),
}
# Both beams have 24 cells.
PROBLEMS = {
    "fixed": (
        MODELS / "deck.yaml",
        "--set=limits.deflection=10mm",
        "--set=limits.utilisation=0.45",
        "--set=limits.buckling=2",
    ),
    "moving": (MODELS / "wheel-deck.yaml",),
}
ROUNDS = 3


def timed(*command: object) -> tuple[float, str]:
    started = time.perf_counter()
    output = output_of(*command)
    return time.perf_counter() - started, output


def optimized(setup: Setup, name: str) -> tuple[dict[int, float], Result]:
    """The median time for each number of jobs, and the design, which has passed `check`."""
    ranges = [f"--vary={key}={ends}" for key, (ends, _) in RANGES.items()]
    seconds: dict[int, list[float]] = {1: [], 2: []}
    outputs = set()
    with tempfile.TemporaryDirectory() as folder:
        design = Path(folder, "design.yaml")
        search = (setup.mpbeam, "optimize", *PROBLEMS[name], *ranges, "--json")
        for _ in range(ROUNDS):
            for jobs, times in seconds.items():
                elapsed, output = timed(*search, "--output", design, "--jobs", jobs)
                times.append(elapsed)
                outputs.add(output)
        # This ends the benchmark unless the design passes, since the exit status is then 3.
        checked = json.loads(output_of(setup.mpbeam, "check", design, "--json"))
    if len(outputs) != 1:
        sys.exit(f"{name} load: the optimum depends on the run or the number of jobs")
    optimum: Result = json.loads(outputs.pop())
    require_agreement(f"{name} load, mass", optimum["mass"], checked["mass"], 1e-9)
    return {jobs: median(times) for jobs, times in seconds.items()}, optimum


def swept(setup: Setup, name: str) -> tuple[float, float]:
    """The time of one sweep on two cores, and the least mass that passed in it."""
    grid = [f"--vary={key}={ends}:{count}" for key, (ends, count) in RANGES.items()]
    seconds, output = timed(setup.mpbeam, "sweep", *PROBLEMS[name], *grid, "--jobs", 2)
    designs = csv.DictReader(output.splitlines())
    masses = [float(design["mass"]) for design in designs if design["passed"] == "true"]
    if not masses:
        sys.exit(f"{name} load: no design of the sweep passed")
    return seconds, min(masses)


def measure_optimize(setup: Setup) -> None:
    grid_size = math.prod(count for _, count in RANGES.values())
    table(
        f"The lightest design, beside a sweep of {grid_size} designs on two cores"
        " (the target for the fixed load is about 1 s)",
        "load",
        "designs",
        "one core",
        "two cores",
        "time, against the sweep's",
        "mass, against the sweep's best",
    )
    for name in PROBLEMS:
        seconds, optimum = optimized(setup, name)
        sweep_seconds, sweep_mass = swept(setup, name)
        mass = optimum["mass"]
        if mass > sweep_mass * (1 + 1e-9):
            sys.exit(f"{name} load: {mass} kg is more than the sweep's {sweep_mass} kg")
        row(
            name,
            str(optimum["designs"]),
            f"{seconds[1]:.2f} s",
            f"{seconds[2]:.2f} s",
            f"{seconds[2] / sweep_seconds:.2g} (of {sweep_seconds:.1f} s)",
            f"{mass / sweep_mass:.3f} (of {sweep_mass:.4g} kg)",
        )
