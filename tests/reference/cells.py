# SPDX-License-Identifier: MIT
"""The four published cells, drawn from their dimensions without the library's help.

Units are SI. A cell is centred on the origin, and every member is a steel strip.
"""

from dataclasses import dataclass
from itertools import pairwise

Point = tuple[float, float]

WIDTH = 0.05
DENSITY = 7850.0
STEEL = 210e9


@dataclass(frozen=True)
class Member:
    start: Point
    end: Point
    thickness: float
    modulus: float = STEEL
    spring: float | None = None  # rotational, between each end and its joint


@dataclass(frozen=True)
class Cell:
    length: float
    height: float
    members: list[Member]  # one on the left edge is shared with the cell before


def chain(points: list[Point], thickness: float) -> list[Member]:
    return [Member(start, end, thickness) for start, end in pairwise(points)]


def web() -> Cell:
    x, y = 0.06, 0.0215
    faces = [Member((-x, side * y), (x, side * y), 0.003, 212e9) for side in (-1, 1)]
    return Cell(2 * x, 2 * y, [*faces, Member((-x, -y), (-x, y), 0.004, 200e9, 2675)])


def thin_faced_web() -> Cell:
    """Not published: long cells with 0.5 mm faces, and rigid joints."""
    x, y = 0.1, 0.0215
    faces = [Member((-x, side * y), (x, side * y), 0.0005) for side in (-1, 1)]
    return Cell(2 * x, 2 * y, [*faces, Member((-x, -y), (-x, y), 0.002)])


def hexagonal() -> Cell:
    x, y, flat, wide = 0.075, 0.09, 0.025, 0.05
    zigzag = [(wide, y), (flat, y / 2), (wide, 0), (flat, -y / 2), (wide, -y)]
    members = []
    for side in (-1, 1):
        members += chain([(at, side * y) for at in (-x, -wide, wide, x)], 0.002)
        members += chain([(side * a, b) for a, b in zigzag], 0.002)
        members += chain([(side * wide, 0), (side * x, 0)], 0.002)
        members += chain([(-flat, side * y / 2), (flat, side * y / 2)], 0.002)
    return Cell(2 * x, 2 * y, members)


def y_frame() -> Cell:
    x, y, fork, flat, opening = 0.265, 0.22, 0.04, 0.04, 0.22
    lines: list[list[Point]] = [
        [(-x, -y), (0, -y), (x, -y)],
        [(-x, y), (-opening, y), (opening, y), (x, y)],
        [(0, -y), (0, fork)],
        [(-opening, y), (-flat, fork), (0, fork), (flat, fork), (opening, y)],
    ]
    return Cell(2 * x, 2 * y, [one for line in lines for one in chain(line, 0.006)])


def corrugated() -> Cell:
    x, y = 0.265, 0.22
    lines: list[list[Point]] = [
        [(-x, -y), (x, -y)],
        [(-x, y), (0, y), (x, y)],
        [(-x, -y), (0, y), (x, -y)],
    ]
    return Cell(2 * x, 2 * y, [one for line in lines for one in chain(line, 0.006)])
