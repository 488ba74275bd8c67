# SPDX-License-Identifier: MIT
"""Models whose lattice differs from their beam, as arguments for a command."""

from harness import WEB, example, setting

CORRUGATED = example("corrugated-clamped")
SIMPLE = [{"x": "start", "type": "pinned"}, {"x": "end", "type": "roller"}]

# A truss with a load between two joints of its top face. An OpenSees frame of the same members
# sags by SAG under the load.
SAG = -0.1112e-3
FACE_SAG = [
    WEB,
    *setting(
        core={
            "type": "custom",
            "length": 0.2,
            "height": 0.1,
            "width": 0.05,
            "modulus": 210e9,
            "members": [
                {"from": start, "to": end, "thickness": 0.002}
                for start, end in (
                    ([-0.1, 0.05], [0.1, 0.05]),
                    ([-0.1, -0.05], [0.1, -0.05]),
                    ([-0.1, -0.05], [0.1, 0.05]),
                    ([0.1, -0.05], [0.1, 0.05]),
                )
            ],
        },
        beam__cells=12,
        supports=SIMPLE,
        loads=[{"type": "point", "x": 1.1, "fy": -10}],
    ),
]

# A moment that winds the middle joints up until their members give way.
COLLAPSING = [
    example("deck"),
    *setting(beam__cells=2, loads=[{"type": "point", "x": "middle", "m_psi": 1e4}]),
]

# Joint springs so stiff that rounding swamps the members of the lattice.
UNSOLVED = [WEB, *setting(core__joint_stiffness=1e20)]

# A column under 2.5 times its buckling load, at which the analysis fails.
OVERLOADED = [example("column"), *setting(loads__0__fx=-3e4)]

# A column whose lattice buckles between its joints, long before the beam does.
OTHER_MODE = [
    CORRUGATED,
    *setting(
        supports=SIMPLE,
        loads=[{"type": "point", "x": "end", "fx": -2e4}],
        beam__imperfection={"shape": "mode", "amplitude": 0.002},
    ),
]

STRAIGHT_COLUMN = [example("column"), *setting(beam__imperfection=None)]

MOVED_SUPPORT = [example("deck"), *setting(supports__1__x=2.8)]


def opposed_cantilever(test):
    """One cell whose tip goes as far up in one linear model as down in the other.

    The models' tips move by a under a unit force and b under a unit moment. By
    superposition, a moment of -(sum of a) / (sum of b) per unit force makes their sum zero.
    """

    def model(**load):
        return [
            WEB,
            *setting(
                beam__cells=1,
                supports=[{"x": "start", "type": "clamped"}],
                loads=[{"type": "point", "x": "end", **load}],
                analysis={"steps": 2, "elements_per_cell": 1},
            ),
        ]

    def summed(**load):
        step = test.result("compare", *model(**load))["steps"][-1]
        return step["linear_beam"] + step["linear_lattice"]

    return model(fy=1, m_phi=-summed(fy=1) / summed(m_phi=1))
