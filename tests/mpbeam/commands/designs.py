# SPDX-License-Identifier: MIT
"""Models with limits, for the tests of what check, optimize and sweep write."""

import json
import signal
import subprocess
import time
from pathlib import Path

from harness import MPBEAM

CORE = {
    "type": "web",
    "length": "120 mm",
    "height": "43 mm",
    "width": "50 mm",
    "face_thickness": "3 mm",
    "core_thickness": "4 mm",
    "face_modulus": "210 GPa",
    "core_modulus": "210 GPa",
    "density": "7850 kg/m3",
    "yield_stress": "200 MPa",
}

# The faces share the force, so they yield at 20 kN for each millimetre of their thickness.
# The lightest that carry this load are 2.5 mm thick.
TIE = {
    "title": "Tie",
    "core": CORE,
    "beam": {"cells": 10},
    "supports": [{"x": "start", "type": "clamped"}],
    "loads": [{"type": "point", "x": "end", "fx": "50 kN"}],
    "limits": {"utilisation": 1},
    "analysis": {"geometry": "linear"},
}
FACES = "--vary=core.face_thickness=1mm,2mm,3mm,4mm"

# The wheel covers two of the twelve cells, so it is centred at the position 0.6 m.
WHEEL = {"type": "pressure", "p": "20 kPa", "from": 0, "to": "240 mm"}
DECK = {
    "title": "Deck",
    "core": CORE,
    "beam": {"cells": 12},
    "supports": [{"x": "start", "type": "pinned"}, {"x": "end", "type": "roller"}],
    "cases": [
        {"name": "cargo", "loads": [{"type": "pressure", "p": "2 kPa"}]},
        {"name": "wheel", "moving": True, "loads": [WHEEL]},
    ],
    "combinations": [
        {
            "name": "strength",
            "factors": {"cargo": 1.35, "wheel": 1.5},
            "limits": {"deflection": None},
        },
        {"name": "service", "factors": {"cargo": 1, "wheel": 1}},
    ],
    "limits": {
        "deflection": "1 mm",
        "utilisation": 1,
        "buckling": 1.5,
        "frequency": "8 Hz",
    },
    "analysis": {"geometry": "linear"},
}


def tie_mass(face):
    """In kilograms, for a thickness in millimetres."""
    return 7850e-9 * 50 * 10 * (2 * face * 120 + 4 * 43)


def write(test, model, name="model.json"):
    (test.folder / name).write_text(json.dumps(model), encoding="utf-8")
    return name


def has_nlopt():
    return "with NLopt" in subprocess.check_output([MPBEAM, "--version"], text=True)


def interrupt(test, *arguments, seconds):
    """Sends Ctrl-C once mpbeam has computed for so long, however busy the machine is."""
    if not Path("/proc/self/stat").exists():
        test.skipTest("needs /proc")
    with (test.folder / "stdout").open("w+", encoding="utf-8") as out:
        with subprocess.Popen(
            [MPBEAM, *arguments],
            stdout=out,
            stderr=subprocess.PIPE,
            text=True,
            cwd=test.folder,
        ) as process:
            stat = Path(f"/proc/{process.pid}/stat")
            while process.poll() is None:
                if int(stat.read_text().split()[13]) >= 100 * seconds:
                    process.send_signal(signal.SIGINT)
                    break
                time.sleep(0.01)
            messages = process.stderr.read()
        test.assertEqual(process.returncode, 1, messages)
        test.assertIn("cancelled", messages)
        out.seek(0)
        return out.read()
