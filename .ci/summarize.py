# SPDX-License-Identifier: MIT
"""Prints each step's outcome and the totals; fails if anything failed.

A step that ran Meson tests counts their CMocka and unittest cases. Any other counts once.
"""

import json
import re
import sys
from collections import Counter
from pathlib import Path


def count_cases(program: dict[str, str]) -> Counter[str]:
    if program["result"] == "SKIP":
        return Counter(skipped=1)
    output = (program.get("stdout") or "") + (program.get("stderr") or "")

    def total(pattern: str) -> int:
        return sum(map(int, re.findall(pattern, output, re.MULTILINE)))

    skipped = total(r"\bskipped=(\d+)") + total(r"^\[  SKIPPED \] (\d+) test")
    failed = total(r"\b(?:failures|errors)=(\d+)") + total(r"^ (\d+) FAILED TEST")
    ran = total(r"^Ran (\d+) test") + total(r"^\[=+\] (\d+) test\(s\) run")
    if program["result"] == "OK":
        return Counter(passed=max(ran, 1) - skipped, skipped=skipped)
    return Counter(
        passed=max(ran - skipped - failed, 0), failed=max(failed, 1), skipped=skipped
    )


def count_step(build: Path, outcome: str) -> Counter[str]:
    counts: Counter[str] = Counter()
    log = build / "meson-logs" / "testlog.json"
    if log.exists():
        for line in log.read_text(encoding="utf-8").splitlines():
            counts += count_cases(json.loads(line))
    counts[outcome] = max(counts[outcome], 1)
    return counts


def describe(counts: Counter[str]) -> str:
    skipped = f", {counts['skipped']} skipped" if counts["skipped"] else ""
    return f"{counts['passed']} passed, {counts['failed']} failed{skipped}"


def main(steps: Path) -> int:
    totals: Counter[str] = Counter()
    print("=== summary")
    for line in (steps / "outcomes").read_text(encoding="utf-8").splitlines():
        name, outcome, seconds = line.split()
        counts = count_step(steps / name, outcome)
        print(f"{name:<9} {outcome} in {seconds:>3} s ({describe(counts)})")
        totals += counts
    print(describe(totals))
    return 1 if totals["failed"] else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
