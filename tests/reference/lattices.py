# SPDX-License-Identifier: MIT
"""The figures that the C tests take from OpenSees. Deflections are in mm and stresses in MPa."""

from collections.abc import Sequence

import cells
import openseespy.opensees as ops  # type: ignore[import-untyped, import-not-found, unused-ignore]
from cells import Cell
from frame import CLAMPED, PINNED, ROLLER, Frame, Span, buckling_factor, converged


def clamped(cell: Cell, count: int, load: float) -> Span:
    return Span(cell, count, {0: CLAMPED, count: CLAMPED}, q=-load)


def column(cell: Cell, count: int) -> Span:
    """Compressed by 1 kN, which the faces share."""
    end = count * cell.length
    forces = {(end, side * cell.height / 2): (-500.0, 0.0) for side in (-1, 1)}
    return Span(cell, count, {0: PINNED, count: ROLLER}, forces=forces)


PUBLISHED = [
    clamped(cells.web(), 24, 1000),
    Span(cells.web(), 24, {0: PINNED, 24: PINNED}, forces={(1.44, 0.0215): (0, -1e3)}),
    clamped(cells.hexagonal(), 48, 1500),
    clamped(cells.y_frame(), 30, 100),
    clamped(cells.corrugated(), 30, 1000),
]
HEXAGONAL, CORRUGATED = 2, 4


def deflection_and_stress(frame: Frame) -> list[float]:
    return [1e3 * frame.largest_deflection(), 1e-6 * frame.peak_stress()]


def nonlinear(span: Span, coarsest: int) -> Sequence[float]:
    return converged(
        lambda n: deflection_and_stress(Frame(span, n, True).solve()), coarsest
    )


def buckling(span: Span, nonlinear_forces: bool = False) -> float:
    return converged(
        lambda n: [buckling_factor(Frame(span, n, nonlinear_forces).solve())], 8
    )[0]


def published(is_nonlinear: bool) -> list[Sequence[float]]:
    if is_nonlinear:
        return [nonlinear(span, 8) for span in PUBLISHED[:CORRUGATED]]
    # Linear elements are exact at their nodes, and the peak stresses lie at joints.
    return [deflection_and_stress(Frame(span, 2).solve()) for span in PUBLISHED]


def linear_deflections() -> list[float]:
    return [deflection for deflection, _ in published(False)]


def linear_stresses() -> list[float]:
    return [stress for _, stress in published(False)]


def nonlinear_deflections() -> list[float]:
    return [deflection for deflection, _ in published(True)]


def nonlinear_stresses() -> list[float]:
    return [stress for _, stress in published(True)]


def buckling_factors() -> list[float]:
    return [buckling(span) for span in PUBLISHED]


def frequencies() -> list[float]:
    """With eight elements a member, as in the tests."""
    return [value for span in PUBLISHED for value in Frame(span, 8).frequencies(4)]


def column_loads() -> list[float]:
    """In kN."""
    spans = [PUBLISHED[0], *PUBLISHED[HEXAGONAL:]]
    return [buckling(column(span.cell, span.cells)) for span in spans]


def hexagonal_margin() -> list[float]:
    return [buckling(PUBLISHED[HEXAGONAL], nonlinear_forces=True)]


def margin_on_the_way() -> list[float]:
    """Of the hexagonal beam at 600 N/m."""
    return [buckling(clamped(cells.hexagonal(), 48, 600), nonlinear_forces=True)]


def corrugated_path() -> list[float]:
    """The deflection at 400, 500, 600, 700 and 1000 N/m.

    Every state on the way is stable, and the steps are short enough not to jump to another path.
    """

    def follow(divisions: int) -> list[float]:
        frame = Frame(PUBLISHED[CORRUGATED], divisions, True)
        frame.prepare()
        frame.load_to(0.4, 0.1)
        deflections = []
        for load_factor in (0.4, 0.5, 0.6, 0.7, 1.0):
            frame.load_to(load_factor, 0.005)
            deflections.append(1e3 * frame.largest_deflection())
        return deflections

    return list(converged(follow, 8))


def push_between_joints() -> list[float]:
    """The buckling factor of a cantilever whose faces share 100 kN at x = 0.2."""
    forces = {(0.2, y): (-5e4, 0.0) for y in (-0.22, 0.22)}
    return [buckling(Span(cells.corrugated(), 12, {0: CLAMPED}, forces=forces))]


def two_spans() -> list[float]:
    """The deflection under the load in the short span, and the largest in the long one."""
    forces = {(17.5 * 0.53, 0.22): (0.0, -100.0), (42 * 0.53, 0.22): (0.0, -150.0)}
    supports = {0: PINNED, 36: ROLLER, 48: ROLLER}

    def deflections(divisions: int) -> list[float]:
        span = Span(cells.corrugated(), 48, supports, forces=forces)
        frame = Frame(span, divisions, True).solve()
        return [1e3 * frame.deflection(42), 1e3 * frame.largest_deflection()]

    return list(converged(deflections, 4))


def face_sag() -> list[float]:
    """Under 10 N in the middle of a panel of an N-truss."""
    span = Span(
        cells.n_truss(), 12, {0: PINNED, 12: ROLLER}, forces={(1.1, 0.05): (0, -10.0)}
    )

    def sag(divisions: int) -> list[float]:
        frame = Frame(span, divisions, True).solve()
        return [-1e3 * ops.nodeDisp(frame.joint(1.1, 0.05), 2)]

    return list(converged(sag, 4))


def one_apex() -> list[float]:
    """The largest deflection anywhere in a row of triangles whose apex is off centre."""
    x, y, apex = 0.05, 0.03, 0.016667
    members = [
        *cells.chain([(-x, y), (apex, y), (x, y)], 0.004),
        *cells.chain([(-x, -y), (x, -y)], 0.004),
        *cells.chain([(-x, -y), (apex, y), (x, -y)], 0.002),
    ]
    span = Span(Cell(2 * x, 2 * y, members), 20, {0: PINNED, 20: ROLLER}, q=-500)
    Frame(span, 16, True).solve()
    return [-1e3 * min(ops.nodeDisp(node, 2) for node in ops.getNodeTags())]


def taut_face_stress() -> list[float]:
    return [nonlinear(clamped(cells.thin_faced_web(), 24, 100), 32)[1]]


def overloaded_web_stress() -> list[float]:
    """The clamped web beam at ten times its published load."""
    return [nonlinear(clamped(cells.web(), 24, 1e4), 16)[1]]


def simple_span_deflection(cell: Cell, count: int, load: float) -> float:
    span = Span(cell, count, {0: PINNED, count: ROLLER}, q=-load)
    return 1e3 * Frame(span, 1).solve().largest_deflection()


def unlike_faces() -> list[float]:
    truss, slanted = [(-0.045, -0.015), (0.045, 0.015)], [(-0.015, 0.015)]
    drawn = map(cells.with_unlike_faces, (truss, slanted))
    return [simple_span_deflection(cell, 24, 100) for cell in drawn]


def welded_trapezoid() -> list[float]:
    """Under 10 kPa."""
    return [simple_span_deflection(cells.welded_trapezoid(), 30, 1e4 * cells.WIDTH)]


def cell_stiffness(cell: Cell) -> list[float]:
    """C11, C12, C15, C22, C25, C33, C34, C44 and C55 of a cell with no member on its edges.

    Each unit strain moves the edge joints as docs/theory.md says. Cij is the work of the
    reactions to strain j on the motions of strain i, divided by the length of the cell.
    """
    motions, reactions = [], []
    for strain in range(5):
        frame = Frame(Span(cell, 1, {}), 1)
        held = []
        for boundary, x in enumerate((-cell.length / 2, cell.length / 2)):
            for y, joint in frame.edge_joints(boundary).items():
                ux = (x, x * y, y / 2, -y / 2, 0.0)[strain]
                uy = (0.0, 0.0, x / 2, x / 2, 0.0)[strain]
                rotation = (0.0, 0.0, 0.0, 0.0, x)[strain]
                held += [(joint, 1, ux), (joint, 2, uy), (joint, 3, rotation)]
        for constraint in held:
            ops.sp(*constraint)
        frame.solve("Transformation")
        ops.reactions()
        motions.append([value for _, _, value in held])
        reactions.append([ops.nodeReaction(joint, dof) for joint, dof, _ in held])
    pairs = [divmod(entry - 11, 10) for entry in (11, 12, 15, 22, 25, 33, 34, 44, 55)]
    return [
        sum(a * b for a, b in zip(motions[i], reactions[j])) / cell.length
        for i, j in pairs
    ]


def hexagonal_stiffness() -> list[float]:
    return cell_stiffness(cells.hexagonal())


def corrugated_stiffness() -> list[float]:
    return cell_stiffness(cells.corrugated())
