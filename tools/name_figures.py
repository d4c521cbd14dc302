"""Measures the name parser and the likeness search.

    python tools/name_figures.py NAMES.csv

The file has a whole name in PRIMARYNAME, and its official parts in PD, ST and SD.
"""

from __future__ import annotations

import csv
import random
import statistics
import sys
import time

import plugin_package  # noqa: F401
import shapely

from civic_addressing.core.checks.names.verdicts import check_names, check_proposed_name
from civic_addressing.core.district.district import District
from civic_addressing.core.model.features import Segment
from civic_addressing.core.model.table import Table
from civic_addressing.core.names.keys import name_key
from civic_addressing.core.names.likeness import SimilarNameIndex, likeness
from civic_addressing.core.names.parts import split_name
from civic_addressing.core.network.plane import Plane
from civic_addressing.core.standards.loader import built_in
from civic_addressing.core.standards.spelling import list_parts, standard_parts, type_of

COUNT = 20_000
SAMPLE = 200


def agreement(rows: list[dict[str, str]]) -> None:
    """Whether East Hill Rd has a direction is for its town to say, so such names are left out."""
    standard, same = built_in("west-virginia"), 0
    rows = [
        r for r in rows if not r["PRIMARYNAME"].startswith(("NORTH ", "SOUTH ", "EAST ", "WEST "))
    ]
    split = list_parts([row["PRIMARYNAME"] for row in rows], standard.names)
    for row in rows:
        parts = standard_parts(row["PRIMARYNAME"], standard, split[row["PRIMARYNAME"]])
        found = (parts.pre_dir, type_of(parts.post_type, standard.names), parts.post_dir)
        same += found == (
            row["PD"].strip(),
            type_of(row["ST"].strip(), standard.names),
            row["SD"].strip(),
        )
    print(f"Parts agree on {same:,} of {len(rows):,} names ({same / len(rows):.2%}).")


def padded(names: list[str], rng: random.Random) -> list[str]:
    """Up to COUNT different names, by pairing the first word of one with the rest of another."""
    by_key = {name_key(name): name for name in names if name_key(name)}
    while len(by_key) < COUNT:
        one, other = (split_name(rng.choice(names)) for _ in range(2))
        name = f"{one.base_name.split()[0]} {other.base_name.split()[-1]} {other.post_type}"
        by_key.setdefault(name_key(name), name)
    return list(by_key.values())[:COUNT]


def likeness_at_scale(names: list[str], rng: random.Random) -> None:
    keys = [name_key(name) for name in names]
    started = time.process_time()
    index = SimilarNameIndex(keys)
    print(f"Filing {len(keys):,} names: {time.process_time() - started:.1f} s.")
    compared = statistics.mean(len(index.candidates(key)) for key in keys)
    print(f"A name is compared with {compared:.1f} others on average.")
    sample = rng.sample(keys, SAMPLE)
    pairs = [
        (key, other) for key in sample for other in keys if other != key and likeness(key, other)
    ]
    found = sum(other in index.candidates(key) for key, other in pairs)
    print(
        f"Comparing {SAMPLE} names with every other finds {len(pairs)} likenesses; the index {found}."
    )

    town = {"left_community": "Alder", "right_community": "Alder"}
    segments = [
        Segment(fid, shapely.LineString([(x, y), (x + 150, y)]), name=name, **town)
        for fid, name in enumerate(names)
        for x, y in [(fid % 140 * 200, fid // 140 * 200)]
    ]
    district = District(built_in("nova-scotia"), Plane(-63, 45), Table.of(Segment, segments))
    check_proposed_name(district, "Pine Rd")
    times = []
    for name in rng.sample(names, SAMPLE):
        started = time.process_time()
        check_proposed_name(district, name, community="Alder")
        times.append(1000 * (time.process_time() - started))
    print(f"A verdict: median {statistics.median(times):.1f} ms, longest {max(times):.0f} ms.")
    started = time.process_time()
    findings = check_names(district)
    print(
        f"Checking every name: {time.process_time() - started:.1f} s, {len(findings):,} findings."
    )


def main(path: str) -> None:
    with open(path, encoding="utf-8", newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["PRIMARYNAME"].strip()]
    agreement(rows)
    rng = random.Random(1)
    likeness_at_scale(padded([row["PRIMARYNAME"] for row in rows], rng), rng)


if __name__ == "__main__":
    main(sys.argv[1])
