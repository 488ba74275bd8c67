# SPDX-License-Identifier: MIT
"""What the public headers declare."""

import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
HEADERS = sorted((ROOT / "include" / "micropolar").glob("*.h"))


def without_comments(text):
    return re.sub(r"/\*.*?\*/", "", text, flags=re.DOTALL)


CODE = without_comments("".join(path.read_text(encoding="utf-8") for path in HEADERS))
MACROS = dict(re.findall(r"^#define (MP_\w+) +(.*?) *$", CODE, re.MULTILINE))


def functions():
    """With or without MP_API, so that one which lacks it is missed among the exports."""
    return set(re.findall(r"\b(mp_\w+)\(", CODE))


def enumerators():
    """The text of each value; empty where the compiler is left to choose."""
    bodies = re.findall(r"\benum \w+ \{(.*?)\}", CODE, re.DOTALL)
    items = (item.partition("=") for body in bodies for item in body.split(","))
    return {name.strip(): value.strip() for name, _, value in items if name.strip()}


def structs():
    """The body of each struct that is not opaque."""
    return dict(re.findall(r"\bstruct (\w+) \{(.*?)\}", CODE, re.DOTALL))


def promised_values():
    """What callers compile in, and abidiff does not see or lets pass as a mere renaming."""
    values = {**MACROS, **enumerators()}
    lines = [
        f"{name} = {value}"
        for name, value in values.items()
        if name != "MP_API" and not name.startswith("MP_VERSION_")
    ]
    for struct, body in structs().items():
        names = re.findall(r"(\w+)(?:\[.*?\])?[,;]", body)
        lines += [f"{struct}.{name} is member {i}" for i, name in enumerate(names)]
    return lines
