# SPDX-License-Identifier: MIT
"""The four published cells and a few others, drawn from their dimensions without the library's help.

Units are SI. A cell is centred on the origin, and every member is a steel strip.
"""

from dataclasses import dataclass, replace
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


def n_truss() -> Cell:
    """Not published: a post on the edge, and a diagonal that rises to the right."""
    x, y = 0.1, 0.05
    return Cell(
        2 * x, 2 * y, chain([(x, -y), (-x, -y), (x, y), (-x, y), (-x, -y)], 0.002)
    )


def with_unlike_faces(walls: list[tuple[float, float]]) -> Cell:
    """Not published. Each wall is the x of its foot and of its head, from left to right."""
    x, y = 0.06, 0.03
    members = [Member((foot, -y), (head, y), 0.0015) for foot, head in walls]
    feet, heads = zip(*walls)
    members += chain([(at, -y) for at in (-x, *feet, x)], 0.002)
    members += chain([(at, y) for at in (-x, *heads, x)], 0.003)
    return Cell(2 * x, 2 * y, members)


def welded_trapezoid() -> Cell:
    """Not published. The modulus is that of plane strain, and each weld is a stiff link."""
    x, face, y, flat = 0.02, 0.014, 0.0125, 0.0133013 / 2
    modulus = 200e9 / (1 - 0.25**2)
    half: list[Point] = [(flat, y), (x - flat, -y), (x, -y)]
    sheet = [*((-a, b) for a, b in reversed(half)), (0, y), *half]
    plates = [
        *chain([(-x, -face), (x, -face)], 0.002),
        *chain([(-x, face), (0, face), (x, face)], 0.002),
        *chain(sheet, 0.001),
    ]
    welds = [
        Member((0, y), (0, face), 0.01, 100 * modulus),
        Member((-x, -face), (-x, -y), 0.01, 100 * modulus),
    ]
    members = [replace(plate, modulus=modulus) for plate in plates]
    return Cell(2 * x, 2 * face, members + welds)
