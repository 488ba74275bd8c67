# SPDX-License-Identifier: MIT
"""The time of one answer, beside OpenSees and beside release 1.0.0.

The programs take turns, so that a change in the machine's speed affects both.
"""

import json
import sys
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from harness import (
    HERE,
    Result,
    Setup,
    output_of,
    require_agreement,
    result_with,
    row,
    table,
)

OPENSEES_SYSTEMS = ("ProfileSPD", "BandSPD", "SparseSYM", "UmfPack")
OPENSEES_DIVISIONS = 4  # the fewest that give the deflection within 0.1 %
SYSTEM_ROUNDS = 5
ROUNDS = 41


@dataclass(frozen=True)
class Answer:
    """The arguments of answer.c. Steps or elements of 0 leave the default."""

    core: str
    model: str
    steps: int = 1
    elements: int = 1
    repeats: int = 21

    def run(self, setup: Setup, library: Path) -> Result:
        arguments = (self.core, self.model, self.steps, self.elements, self.repeats)
        return result_with(library, setup.program("answer"), *arguments)


def medians(runs: list[Result]) -> tuple[float, float]:
    """The warm time, and that of the first answer in a new process."""
    return median(run["seconds"] for run in runs), median(run["first"] for run in runs)


def times_faster(ours: list[Result], theirs: list[float], key: str) -> float:
    """Pair by pair, since a shared machine can change its speed between pairs."""
    return median(
        seconds / float(run[key]) for run, seconds in zip(ours, theirs, strict=True)
    )


def deflection_of(name: str, runs: list[Result]) -> float:
    if "deflection" not in runs[0]:
        sys.exit(f"{name}: there is no deflection")
    return float(runs[0]["deflection"])


def milliseconds(seconds: float) -> str:
    return f"{1e3 * seconds:.3g} ms" if seconds < 0.1 else f"{1e3 * seconds:,.0f} ms"


def opensees(setup: Setup, steps: int, system: str) -> Result:
    script = HERE / "opensees_lattice.py"
    result: Result = json.loads(
        output_of(setup.opensees_python, script, OPENSEES_DIVISIONS, steps, system)
    )
    return result


def fastest_system(setup: Setup, steps: int) -> str:
    timings = [
        (float(opensees(setup, steps, system)["seconds"]), system)
        for _ in range(SYSTEM_ROUNDS)
        for system in OPENSEES_SYSTEMS
    ]
    return min(timings)[1]


def compare_steps_with_opensees(setup: Setup, steps: int) -> None:
    # Name, model, elements, and how closely the deflections must agree.
    cases = [
        ("checked beam", "checked", 1, 0.002),
        ("lattice, same accuracy", "lattice", 1, 0.002),
        ("lattice, same mesh", "lattice", OPENSEES_DIVISIONS, 0.001),
        ("bare beam", "beam", 1, 0.01),
    ]
    system = fastest_system(setup, steps)
    peer_runs: list[Result] = []
    our_runs: list[list[Result]] = [[] for _ in cases]
    for _ in range(ROUNDS):
        peer_runs.append(opensees(setup, steps, system))
        for runs, (_, model, elements, _) in zip(our_runs, cases, strict=True):
            answer = Answer("hexagonal", model, steps, elements, repeats=7)
            runs.append(answer.run(setup, setup.library))

    peer = peer_runs[0]
    peer_times = [float(run["seconds"]) for run in peer_runs]
    table(
        f"The hexagonal beam in {steps} load step{'s' * (steps > 1)}. "
        f"OpenSees {peer['version']} with {system}: "
        f"{milliseconds(median(peer_times))}, "
        f"{peer['iterations']} iterations, {peer['unknowns']} unknowns, "
        f"{-1e3 * peer['deflection']:.3f} mm",
        *("case", "first answer", "times faster", "warm", "times faster", "deflection"),
    )
    for runs, (name, _, _, tolerance) in zip(our_runs, cases, strict=True):
        difference = require_agreement(
            name, deflection_of(name, runs), peer["deflection"], tolerance
        )
        cells = [name]
        for key in ("first", "seconds"):
            cells.append(milliseconds(median(run[key] for run in runs)))
            cells.append(f"{times_faster(runs, peer_times, key):,.0f}")
        row(*cells, f"{100 * difference:+.2f} %")


def compare_with_opensees(setup: Setup) -> None:
    for steps in (1, 20):
        compare_steps_with_opensees(setup, steps)


def release_tolerance(answer: Answer) -> float:
    if answer.model == "checked":
        return 5e-4  # 1.0.0 left out the sag of the members between their joints
    if answer.model == "beam" and answer.core == "custom":
        return 1e-3  # 1.0.0 tied the edges of a custom cell
    return 1e-6


def compare_answer_with_release(
    setup: Setup, name: str, answer: Answer, target: int
) -> float:
    """Prints a row, and returns the deflection."""
    old_runs, new_runs = [], []
    for _ in range(ROUNDS):
        old_runs.append(answer.run(setup, setup.old_library))
        new_runs.append(answer.run(setup, setup.library))
    ours, theirs = deflection_of(name, new_runs), deflection_of(name, old_runs)
    difference = require_agreement(name, ours, theirs, release_tolerance(answer))
    cells = [name, str(target)]
    for key in ("seconds", "first"):
        old, new = ([run[key] for run in runs] for runs in (old_runs, new_runs))
        ratio = times_faster(new_runs, old, key)
        verdict = "" if ratio >= target else ", missed"
        cells += [milliseconds(median(times)) for times in (old, new)]
        cells.append(f"{ratio:.2f}{verdict}")
    row(*cells, f"{100 * difference:+.3f} %")
    return ours


def time_buckled_check(setup: Setup, lattice_deflection: float) -> None:
    """Release 1.0.0 gave no answer here, so the deflection is compared with the lattice's."""
    name = "corrugated beam checked through buckling, default settings"
    answer = Answer("buckled", "checked", steps=0, elements=0, repeats=3)
    runs = [answer.run(setup, setup.library) for _ in range(3)]
    difference = require_agreement(
        name, deflection_of(name, runs), lattice_deflection, 0.002
    )
    cells = [name, "none"]
    for seconds in medians(runs):
        cells += ["no answer", milliseconds(seconds), ""]
    row(*cells, f"{100 * difference:+.3f} % from the lattice")


def compare_with_release(setup: Setup) -> None:
    table(
        "Beside release 1.0.0, in one load step with one element a cell or member",
        *("case", "target"),
        *("warm, 1.0.0", "now", "times faster"),
        *("first answer, 1.0.0", "now", "times faster"),
        "deflection",
    )
    targets = {"hexagonal": 3, "web": 2, "y-frame": 2, "corrugated": 2, "custom": 2}
    for core, target in targets.items():
        for name, model in (("checked beam", "checked"), ("lattice", "lattice")):
            compare_answer_with_release(
                setup, f"{core} {name}", Answer(core, model), target
            )
    name = "corrugated lattice through buckling, default settings"
    buckled = Answer("buckled", "lattice", steps=0, elements=0, repeats=3)
    time_buckled_check(setup, compare_answer_with_release(setup, name, buckled, 2))
    for core in targets:
        compare_answer_with_release(setup, f"{core} bare beam", Answer(core, "beam"), 1)
