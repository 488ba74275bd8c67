# SPDX-License-Identifier: MIT
"""Compares a debug build of the library with the released ABI, or records it as that.

Usage: compare.py LIBRARY [--update]

Allowed: new functions, types and constants, and members at the end of a struct that
begins with `size`. abidiff's own rule for appended members would also hide other changes
to that struct, so such members are cut from the dump and abidiff judges all the rest.
"""

import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

from public_api import promised_values, structs

BASELINE = Path(__file__).with_name("baseline.abi")
VALUES = Path(__file__).with_name("baseline.txt")
DUMP = [
    "abidw",
    "--exported-interfaces-only",
    "--no-architecture",
    "--no-corpus-path",
    "--no-elf-needed",
    "--no-show-locs",
    "--type-id-style",
    "hash",
]


def keep_public_part(corpus):
    """Leaves one nameless unit with the exported functions and the types that they show.

    abidw's own filter goes by a header's base name, which private headers share.
    """
    units = corpus.findall("abi-instr")
    items = [item for unit in units for item in unit]
    types = {item.get("id"): item for item in items}
    for struct in list(corpus.iter("class-decl")):
        if struct.get("name") not in structs():
            struct[:] = []
            struct.attrib.pop("size-in-bits", None)
            struct.set("is-declaration-only", "yes")
    kept = [item for item in items if item.get("elf-symbol-id")]
    for item in kept:
        used = (part.get("type-id") for part in item.iter() if part.get("type-id"))
        kept.extend(types.pop(key) for key in used if key in types)
    for unit in units[1:]:
        corpus.remove(unit)
    units[0].attrib = {"address-size": units[0].get("address-size")}
    units[0][:] = sorted(
        kept, key=lambda x: (x.tag, x.get("name", ""), x.get("id", ""))
    )


def dump(library):
    corpus = ElementTree.fromstring(subprocess.check_output([*DUMP, library]))
    keep_public_part(corpus)
    described = {item.get("elf-symbol-id") for item in corpus.iter("function-decl")}
    missing = [
        symbol.get("name")
        for symbol in corpus.iter("elf-symbol")
        if f"{symbol.get('name')}@@{symbol.get('version')}" not in described
    ]
    if missing:
        sys.exit(f"No debug information, so nothing to compare, for: {missing}")
    return corpus


def cut_appended_members(corpus, released):
    released_bits = {
        struct.get("name"): int(struct.get("size-in-bits"))
        for struct in released.iter("class-decl")
        if struct.find("data-member[@layout-offset-in-bits='0']/*[@name='size']")
        is not None
    }
    for struct in corpus.iter("class-decl"):
        bits = released_bits.get(struct.get("name"))
        if bits is not None and int(struct.get("size-in-bits", 0)) > bits:
            struct.set("size-in-bits", str(bits))
            for member in struct.findall("data-member"):
                if int(member.get("layout-offset-in-bits")) >= bits:
                    struct.remove(member)


def write(corpus, path):
    ElementTree.indent(corpus)
    # libabigail recognises its format by the single quotes of the first tag.
    text = ElementTree.tostring(corpus, encoding="unicode").replace('"', "'")
    path.write_text(text + "\n", encoding="utf-8")


def is_compatible(corpus):
    cut_appended_members(corpus, ElementTree.parse(BASELINE).getroot())
    with tempfile.TemporaryDirectory() as folder:
        current = Path(folder) / "current.abi"
        write(corpus, current)
        command = ["abidiff", "--no-default-suppression", "--no-added-syms"]
        differs = subprocess.call([*command, BASELINE, current]) != 0
    promised = VALUES.read_text(encoding="utf-8").splitlines()
    broken = sorted(set(promised) - set(promised_values()))
    for line in broken:
        print(f"No longer true: {line}")
    return not differs and not broken


def main(library, *options):
    corpus = dump(library)
    if options == ("--update",):
        write(corpus, BASELINE)
        VALUES.write_text("\n".join(promised_values()) + "\n", encoding="utf-8")
        print(f"Wrote {BASELINE.name} and {VALUES.name}.")
    elif is_compatible(corpus):
        print("The ABI is compatible with the baseline.")
    else:
        sys.exit("This would break programs that are built against the last release.")


if __name__ == "__main__":
    main(*sys.argv[1:])
