# SPDX-License-Identifier: MIT
"""Models that the tests of several writers share."""

from cases import COLLAPSING, FACE_SAG, MOVED_SUPPORT
from harness import LATTICE, LINEAR, WEB, example, setting

CORES = ["web", "hexagonal", "y-frame", "corrugated"]
WEB_STIFFNESS = [  # the closed form of the published web cell
    [6.36e7, 0, 0, 0, 0],
    [0, 29517.16, 0, 0, 118.0622],
    [0, 0, 18136.26, 1738.737, 0],
    [0, 0, 1738.737, 18136.26, 0],
    [0, 118.0622, 0, 0, 165.7622],
]
STEEL = {"width": 0.05, "modulus": 200e9, "density": 7850}
MATRIX = setting(core={"type": "matrix", "length": 0.12, "stiffness": WEB_STIFFNESS})
NOT_CONVERGING = setting(analysis={"max_iterations": 1, "tolerance": 1e-14})
MARKUP_TITLE = "*STEP, </title><script>alert(1)</script> & \"ü\" <b>'x'</b>"


def titled(title):
    return [f"--set=title={title}"]


def published(core):
    return example(f"{core}-clamped")


def frame_core(faces, web):
    """A custom cell of two faces and a shared web, each with the keys given."""
    return {
        "type": "custom",
        "length": 0.12,
        "height": 0.04,
        "members": [
            {"from": [-0.06, 0.02], "to": [0.06, 0.02], **faces},
            {"from": [-0.06, -0.02], "to": [0.06, -0.02], **faces},
            {"from": [0.06, -0.02], "to": [0.06, 0.02], **web},
        ],
    }


GIVEN_STIFFNESS = frame_core(
    {"axial_stiffness": 3e7, "bending_stiffness": 20},
    {"axial_stiffness": 5e7, "bending_stiffness": 30},
)


def awkward_reports():
    """The arguments and exit status of runs that a report must cope with."""
    crowd = [
        {
            "type": "point",
            "x": i / 100,
            "fx": 1,
            "fy": (-1) ** i,
            "m_phi": 1,
            "m_psi": 1,
        }
        for i in range(250)
    ]
    rollers = [{"x": 0.12 * i, "type": "roller"} for i in range(1, 24)]
    segments = [{"cells": 4, "core": {"height": 0.04 + i / 200}} for i in range(6)]
    solves = {
        "lattice": [published("y-frame"), LATTICE],
        "linear": [WEB, LINEAR],
        "matrix": [WEB, *MATRIX],
        "custom": [example("custom-cell")],
        "given stiffness": [WEB, *setting(core=GIVEN_STIFFNESS)],
        "segments": [example("two-spans"), LATTICE],
        "many segments": [WEB, *setting(beam={"segments": segments})],
        "no load": [WEB, "--set=loads=null"],
        "no recovery": [WEB, "--no-recovery"],
        "lattice without recovery": [WEB, LATTICE, "--no-recovery"],
        "one cell": [published("hexagonal"), LATTICE, *setting(beam__cells=1)],
        "flat cell": [published("y-frame"), LINEAR, *setting(core__length=8)],
        "tall cell": [WEB, *setting(core__height=2, loads__0__q=-1)],
        "tiny load": [WEB, *setting(loads__0__q=-1e-9)],
        "crowded": [
            WEB,
            *setting(loads=crowd, supports=[{"x": 0, "type": "pinned"}, *rollers]),
        ],
        "imperfect": [example("column"), *setting(analysis__method="arc_length")],
        "collapsed": COLLAPSING,
        "face sag": FACE_SAG,
        "moved support": MOVED_SUPPORT,
        "unstable": [published("corrugated"), LINEAR],
        "markup": [WEB, *titled(MARKUP_TITLE + "x" * 300)],
    }
    cases = {name: (["solve", *model], 0) for name, model in solves.items()}
    cases["failed"] = (["solve", WEB, *NOT_CONVERGING], 1)
    cases["failed comparison"] = (["compare", WEB, *NOT_CONVERGING], 1)
    cases["comparison with a sag"] = (["compare", *FACE_SAG], 0)
    cases["unloaded comparison"] = (["compare", WEB, "--set=loads=null"], 0)
    return cases
