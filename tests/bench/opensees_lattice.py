"""The hexagonal clamped lattice in OpenSees. Prints its time and deflection as JSON.

The frame is built here from the cell's dimensions, so that agreement with ours checks both.
Usage: opensees_lattice.py DIVISIONS STEPS SYSTEM
"""

import json
import sys
import time
from itertools import pairwise

import openseespy.opensees as ops  # type: ignore[import-untyped, import-not-found, unused-ignore]

Point = tuple[float, float]

CELLS, LOAD = 48, -1500.0
EDGE, TOP, FLAT, WIDE = 0.075, 0.09, 0.025, 0.05
WIDTH, THICKNESS, MODULUS = 0.05, 0.002, 210e9


def cell_members() -> list[tuple[Point, Point]]:
    members: list[tuple[Point, Point]] = []
    for side in (-1, 1):
        members += pairwise((x, side * TOP) for x in (-EDGE, -WIDE, WIDE, EDGE))
        zigzag = [
            (WIDE, TOP),
            (FLAT, TOP / 2),
            (WIDE, 0.0),
            (FLAT, -TOP / 2),
            (WIDE, -TOP),
        ]
        members += pairwise((side * x, y) for x, y in zigzag)
        members.append(((side * WIDE, 0.0), (side * EDGE, 0.0)))
        members.append(((-FLAT, side * TOP / 2), (FLAT, side * TOP / 2)))
    return members


class Frame:
    def __init__(self) -> None:
        self.nodes: dict[Point, int] = {}
        self.elements = 0

    def node(self, x: float, y: float) -> int:
        key = (round(x, 9), round(y, 9))
        if key not in self.nodes:
            self.nodes[key] = len(self.nodes) + 1
            ops.node(self.nodes[key], x, y)
        return self.nodes[key]

    def element(self, start: Point, end: Point) -> None:
        self.elements += 1
        first, second = self.node(*start), self.node(*end)
        area, inertia = WIDTH * THICKNESS, WIDTH * THICKNESS**3 / 12
        ops.element(
            "elasticBeamColumn", self.elements, first, second, area, MODULUS, inertia, 1
        )
        # The corotational element ignores member loads, so they are given as nodal ones.
        if start[1] == end[1] == TOP:
            length = end[0] - start[0]
            ops.load(first, 0.0, LOAD * length / 2, LOAD * length**2 / 12)
            ops.load(second, 0.0, LOAD * length / 2, -LOAD * length**2 / 12)


def build(divisions: int) -> Frame:
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Corotational", 1)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    frame = Frame()
    shares = [i / divisions for i in range(divisions + 1)]
    for cell in range(CELLS):
        centre = (2 * cell + 1) * EDGE
        for (x0, y0), (x1, y1) in cell_members():
            points = ((centre + x0 + t * (x1 - x0), y0 + t * (y1 - y0)) for t in shares)
            for start, end in pairwise(points):
                frame.element(start, end)
    for x in (0.0, 2 * CELLS * EDGE):
        for y in (-TOP, 0.0, TOP):
            ops.fix(frame.node(x, y), 1, 1, 1)
    return frame


def main() -> None:
    divisions, steps, system = int(sys.argv[1]), int(sys.argv[2]), sys.argv[3]
    frame = build(divisions)
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system(system)
    ops.test("RelativeTotalNormDispIncr", 1e-8, 25)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1 / steps)
    ops.analysis("Static")

    iterations = 0
    started = time.perf_counter()
    for _ in range(steps):
        if ops.analyze(1) != 0:
            sys.exit("OpenSees did not converge")
        iterations += ops.testIter()
    seconds = time.perf_counter() - started

    faces = [ops.nodeDisp(frame.node(CELLS * EDGE, y), 2) for y in (-TOP, TOP)]
    result = {
        "version": ops.version(),
        "seconds": seconds,
        "deflection": sum(faces) / 2,
        "iterations": iterations,
        "unknowns": ops.systemSize(),
    }
    print(json.dumps(result))


if __name__ == "__main__":
    main()
