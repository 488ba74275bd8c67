# SPDX-License-Identifier: MIT
"""What the sections share: running a program, checking its answer, and printing a table."""

import json
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

Result = dict[str, Any]

HERE = Path(__file__).resolve().parent
MODELS = HERE.parents[1] / "examples" / "models"
LIBRARY = Path("lib") / "libmicropolar.so.1"


@dataclass(frozen=True)
class Setup:
    build: Path
    old_build: Path  # of release 1.0.0
    opensees_python: Path

    @property
    def library(self) -> Path:
        return self.build / LIBRARY

    @property
    def old_library(self) -> Path:
        return self.old_build / LIBRARY

    @property
    def mpbeam(self) -> Path:
        return self.build / "examples" / "mpbeam" / "mpbeam"

    def program(self, name: str) -> Path:
        return self.build / "tests" / "bench" / f"bench-{name}"


def output_of(*command: object, environment: dict[str, str] | None = None) -> str:
    words = [str(word) for word in command]
    done = subprocess.run(
        words, capture_output=True, text=True, check=False, env=environment
    )
    if done.returncode != 0:
        sys.exit(f"{' '.join(words)} failed:\n{done.stderr}")
    return done.stdout


def result_with(library: Path, *command: object) -> Result:
    """Runs a program with this library, and fails if it reports that it used another."""
    # A run path in the program can outrank LD_LIBRARY_PATH, but not a preloaded library.
    # LD_PRELOAD cannot hold a space, which the folders above the project may have.
    environment = {**os.environ, "LD_PRELOAD": os.path.relpath(library)}
    result: Result = json.loads(output_of(*command, environment=environment))
    if Path(result["library"]).resolve() != library.resolve():
        sys.exit(f"{command[0]} loaded {result['library']} instead of {library}")
    return result


def require_agreement(name: str, ours: float, theirs: float, tolerance: float) -> float:
    difference = ours / theirs - 1
    if not abs(difference) <= tolerance:
        sys.exit(f"{name}: the answers differ: {ours} against {theirs}")
    return difference


def row(*cells: str) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


def table(title: str, *columns: str) -> None:
    print(f"\n{title}\n")
    row(*columns)
    print("|---" * len(columns) + "|", flush=True)
