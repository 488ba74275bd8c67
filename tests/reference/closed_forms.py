# SPDX-License-Identifier: MIT
"""Exact solutions that the C tests quote as decimals, because they need a root or an integral."""

from collections.abc import Callable
from itertools import pairwise
from math import asin, cos, cosh, hypot, pi, sin, sinh, sqrt, tan

Function = Callable[[float], float]


def root(function: Function, low: float, high: float) -> float:
    negative_at_low = function(low) < 0
    if negative_at_low == (function(high) < 0):
        raise ValueError(f"no root is bracketed between {low} and {high}")
    for _ in range(50):
        middle = (low + high) / 2
        if (function(middle) < 0) == negative_at_low:
            low = middle
        else:
            high = middle
    return (low + high) / 2


def integral(function: Function, low: float, high: float) -> float:
    """Simpson's rule."""
    step = (high - low) / 2000
    inner = sum((4 if i % 2 else 2) * function(low + i * step) for i in range(1, 2000))
    return step / 3 * (function(low) + inner + function(high))


def von_karman_deflection(q: float, is_clamped: bool) -> float:
    """Midspan deflection of a beam whose ends are held axially: L = 100, A = 1, E = 30e6.

    With N = k^2 EI and x measured from midspan, EI w'''' - N w'' = q has the slope
    w' = q / N (c sinh(k x) - x), where c follows from w' = 0 or w'' = 0 at the ends.
    N is then the root of N L / EA = the integral of w'^2 / 2 over the span.
    """
    half, ea, ei = 50.0, 30e6, 30e6 / 12

    def slope(k: float, x: float) -> float:
        c = half / sinh(k * half) if is_clamped else 1 / (k * cosh(k * half))
        return q / (k * k * ei) * (c * sinh(k * x) - x)

    def misfit(k: float) -> float:
        stretch = integral(lambda x: slope(k, x) ** 2, 0, half)
        return k * k * ei * 2 * half / ea - stretch

    k = root(misfit, 1e-3, 1)
    return -integral(lambda x: slope(k, x), 0, half)


def von_karman_pinned() -> list[float]:
    return [von_karman_deflection(q, False) for q in (1, 2, 5, 10)]


def von_karman_clamped() -> list[float]:
    return [von_karman_deflection(q, True) for q in (1, 2, 5, 10)]


def elastica_tip(load: float) -> list[float]:
    """The load P L^2 / EI, then w / L and u / L, of a cantilever under a transverse tip force.

    The slope t obeys t'^2 = 2 load (sin tip - sin t). Putting 1 + sin t = 2 m sin^2 a, with
    2 m = 1 + sin tip, turns the length and the deflection into elliptic integrals over a.
    """

    def over_a(m: float, power: float) -> float:
        first = asin(1 / sqrt(2 * m))
        return integral(lambda a: float((1 - m * sin(a) ** 2) ** power), first, pi / 2)

    m = root(lambda m: over_a(m, -0.5) - sqrt(load), 0.5001, 0.999)
    return [load, 1 - 2 * over_a(m, 0.5) / sqrt(load), 1 - sqrt((4 * m - 2) / load)]


def elastica() -> list[float]:
    return [value for load in (1, 2, 5, 10) for value in elastica_tip(load)]


def clamped_pinned_roots() -> list[float]:
    """tan kL = kL, for a column."""
    return [root(lambda x: tan(x) - x, n * pi, (n + 0.49) * pi) for n in (1, 2, 3)]


def cantilever_roots() -> list[float]:
    """cos kL cosh kL = -1, for a vibrating beam."""
    return [root(lambda x: cos(x) * cosh(x) + 1, n * pi, n * pi + pi) for n in range(3)]


def clamped_roots() -> list[float]:
    """cos kL cosh kL = 1, for a vibrating beam."""
    return [
        root(lambda x: cos(x) * cosh(x) - 1, n * pi, n * pi + pi) for n in (1, 2, 3)
    ]


def trapezoid_shear_stiffness(
    length: float, flat: float, face: float, sheet: float
) -> float:
    """Libove and Hubka's D_Q across the corrugations of a symmetric sandwich, in MN/m.

    Sizes are in mm. The sheet is 25 deep and has sharp corners, E = 200 GPa and nu = 0.25. The
    terms b3, b4 and b6 are the flexibilities of the sheet from one weld to the next, in bending
    and in stretching. They are integrals along it, with y and z measured from its middle.
    """
    depth = 25.0
    p, h, t = length / 2 / depth, (depth + face + sheet) / depth, sheet / depth
    corner = (p - flat / depth) / 2
    path = [(-p / 2, -0.5), (-corner, -0.5), (corner, 0.5), (p / 2, 0.5)]
    b3 = b4 = b6 = 0.0
    for (y0, z0), (y1, z1) in pairwise(path):
        y, z, dy, dz = (y0 + y1) / 2, (z0 + z1) / 2, y1 - y0, z1 - z0
        piece = hypot(dy, dz)
        stretching = t * t / (12 * piece)
        b3 += piece * (y * y + dy * dy / 12) + stretching * dz * dz
        b4 += piece * (y * z + dy * dz / 12) - stretching * dy * dz
        b6 += piece * (z * z + dz * dz / 12) + stretching * dy * dy
    b7 = (face / sheet) ** 3
    bracket = (
        h * p * b3 - 2 * p * p * b4 + (6 * b7 * (b3 * b6 - b4 * b4) + p**3 * b6) / h
    )
    s = (6 * b3 * b7 / p + p * p) / (12 * bracket)
    return s * h * depth * 200 / (1 - 0.25**2) * t**3


def libove_hubka() -> list[float]:
    sizes = [(50, 10.566, 1, 1), (40, 13.3013, 2, 1), (50, 10.566, 2.5, 2.5)]
    return [trapezoid_shear_stiffness(*size) for size in sizes]
