# SPDX-License-Identifier: MIT
"""Fails unless the API reference describes everything that the public headers declare.

Usage: check.py XML_FOLDER

Doxygen's own warnings are not enough. They miss enumerators without a comment, headers
without an @file, and comments that name a function which does not exist.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

HEADERS = Path(__file__).resolve().parents[2] / "include" / "micropolar"
COMMENT = re.compile(r"/\*.*?\*/", re.DOTALL)
PUBLIC_NAME = re.compile(r"\b(?:mp|MP)_\w+")
# A parameter of such a type has units or limits.
NUMERIC_TYPE = re.compile(r"\b(?:double|size_t|int|unsigned)\b")
# Its limit is the same everywhere, and is stated once under "Results".
SHARED_PARAMETER = "capacity"


def declared_names(code: str) -> set[str]:
    """Read without Doxygen, to catch what it leaves out. A member is "struct.member"."""
    names = set(PUBLIC_NAME.findall(code))
    for struct, body in re.findall(r"\bstruct (\w+) \{(.*?)\}", code, re.DOTALL):
        members = re.findall(r"(\w+)(?:\[.*?\])*[,;]", body)
        names.update(f"{struct}.{member}" for member in members)
    return names


def has_text(element: Element | None) -> bool:
    return element is not None and bool("".join(element.itertext()).strip())


def entries(folder: Path) -> Iterator[tuple[str, Element]]:
    """The name and the XML of each entry that a reader can reach from the topics."""
    for path in sorted(folder.glob("group_*.xml")):
        group = ElementTree.parse(path)
        for entry in *group.iter("memberdef"), *group.iter("enumvalue"):
            yield entry.findtext("name", ""), entry
        for link in group.iter("innerclass"):
            page = ElementTree.parse(folder / f"{link.get('refid')}.xml")
            for struct in page.iter("compounddef"):
                yield f"{link.text}", struct
            for member in page.iter("memberdef"):
                yield f"{link.text}.{member.findtext('name')}", member


def unexplained_parameters(function: Element) -> Iterator[str]:
    explained = {
        item.findtext(".//parametername")
        for item in function.iterfind(".//parameterlist[@kind='param']/parameteritem")
        if has_text(item.find("parameterdescription"))
    }
    for parameter in function.iterfind("param"):
        name = parameter.findtext("declname", "")
        is_numeric = NUMERIC_TYPE.search(parameter.findtext("type", ""))
        if is_numeric and name != SHARED_PARAMETER and name not in explained:
            yield name


def main(folder: Path) -> int:
    text = "".join(path.read_text(encoding="utf-8") for path in HEADERS.glob("*.h"))
    declared = declared_names(COMMENT.sub("", text))
    mentioned = set(PUBLIC_NAME.findall(" ".join(COMMENT.findall(text))))
    reference = dict(entries(folder))
    functions = {n: e for n, e in reference.items() if e.get("kind") == "function"}

    faults = [f"{name} is under no topic" for name in declared - reference.keys()]
    faults += [
        f"{name} has no description"
        for name, entry in reference.items()
        if not has_text(entry.find("briefdescription"))
    ]
    faults += [
        f"{name} needs an @param with the units or limits of {parameter}"
        for name, function in functions.items()
        for parameter in unexplained_parameters(function)
    ]
    faults += [f"{name} is mentioned but not declared" for name in mentioned - declared]
    if faults:
        print(*sorted(faults), sep="\n", file=sys.stderr)
        return 1
    print(f"Described: {len(declared)} declarations, with {len(functions)} functions.")
    return 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
