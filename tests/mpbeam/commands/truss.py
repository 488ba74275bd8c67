# SPDX-License-Identifier: MIT
"""A pin-jointed truss on two supports. It is statically determinate, so the method of sections
gives every force, whatever the thicknesses."""

import json
import math

CELLS, CELL, HEIGHT, WIDTH = 8, 0.1, 0.06, 0.05
SPAN = CELLS * CELL
MODULUS, DENSITY = 210e9, 7850

TOP, BOTTOM, DIAGONAL, POST = range(4)
ENDS = [((-1, 1), (1, 1)), ((-1, -1), (1, -1)), ((-1, -1), (1, 1)), ((1, -1), (1, 1))]
LENGTHS = [CELL, CELL, math.hypot(CELL, HEIGHT), HEIGHT]
THICKNESS_KEYS = [f"core.members.{bar}.thickness" for bar in range(4)]


def write_truss(folder, thickness=(0.004,) * 4, yield_stress=(355e6,) * 4, **blocks):
    """Writes truss.yaml, with `blocks` in place of its own."""
    members = [
        {
            "from": [start[0] * CELL / 2, start[1] * HEIGHT / 2],
            "to": [end[0] * CELL / 2, end[1] * HEIGHT / 2],
            "thickness": thickness[bar],
            "yield_stress": yield_stress[bar],
            "joint_stiffness": "hinge",
        }
        for bar, (start, end) in enumerate(ENDS)
    ]
    model = {
        "core": {
            "type": "custom",
            "length": CELL,
            "height": HEIGHT,
            "width": WIDTH,
            "modulus": MODULUS,
            "density": DENSITY,
            "members": members,
        },
        "beam": {"cells": CELLS},
        "supports": [{"x": "start", "type": "pinned"}, {"x": "end", "type": "roller"}],
        "analysis": {"geometry": "linear"},
        **blocks,
    }
    (folder / "truss.yaml").write_text(json.dumps(model), encoding="utf-8")
    return "truss.yaml"


def point(x, force):
    return {"type": "point", "x": x, "fy": -force}


def moment(joint, loads):
    """At a joint, counted from the left, from the influence line of a simple span. Each load is
    (x, force), and those off the span do not count."""
    at = joint * CELL
    return sum(
        force * min(x, at) * (SPAN - max(x, at)) / SPAN
        for x, force in loads
        if 0 <= x <= SPAN
    )


def bar_forces(loads):
    """For each type of bar, its force in each cell, positive in tension. The end posts are the
    rigid bulkheads, so the first cell has none."""
    moments = [moment(joint, loads) for joint in range(CELLS + 1)]
    shears = [(moments[i + 1] - moments[i]) / CELL for i in range(CELLS)]
    return [
        [-value / HEIGHT for value in moments[:-1]],
        [value / HEIGHT for value in moments[1:]],
        [-value * LENGTHS[DIAGONAL] / HEIGHT for value in shears],
        shears[1:],
    ]


def flexibilities():
    """By virtual work, a force P at the middle deflects it by P times the sum of these, each
    divided by its bar's thickness."""
    return [
        sum(force**2 for force in forces) * length / (MODULUS * WIDTH)
        for forces, length in zip(bar_forces([(SPAN / 2, 1)]), LENGTHS)
    ]


def deflection(force, thickness):
    return force * sum(c / t for c, t in zip(flexibilities(), thickness))


def euler_load(bar, thickness):
    return math.pi**2 * MODULUS * WIDTH * thickness**3 / 12 / LENGTHS[bar] ** 2


def mass(thickness):
    return DENSITY * WIDTH * CELLS * sum(t * s for t, s in zip(thickness, LENGTHS))
