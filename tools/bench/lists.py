"""Lists of a province's addresses, to match against it. One row in ten has no point."""

from __future__ import annotations

import csv
import random
from collections.abc import Iterable
from pathlib import Path

from osgeo import ogr

from .province import Place


def as_kept(place: Place, path: Path, count: int) -> Path:
    """A telephone company's list: in capitals, with each part in its own column."""
    rows = (
        (9_020_000_000 + row, number, road.upper(), town.upper())
        for row, (number, road, town) in enumerate(_addresses(place, count))
    )
    return _written(path, ("TN", "HOUSE_NO", "STREET", "COMMUNITY"), rows)


def as_typed(place: Place, path: Path, count: int) -> Path:
    """Whole lines, in any case and with any tail. One in ten is misspelt, and half spelt out."""
    chance = random.Random(1)

    def typed(number: int, road: str, town: str) -> str:
        if chance.random() < 0.1:
            at = chance.randrange(2, len(road) - 5)
            road = road[:at] + road[at] + road[at:]
        road = road.replace(" Rd", chance.choice((" Rd", " Rd.", " Road", " Road")))
        unit = chance.choice(("", "", "", "", "", "", " Apt 2", ", Unit B"))
        tail = chance.choice((f", {town}", f" {town} NS", f", {town}, NS"))
        return chance.choice((str.upper, str.lower, str))(f"{number} {road}{unit}{tail}")

    rows = enumerate(typed(*address) for address in _addresses(place, count))
    return _written(path, ("Account", "Service Address"), rows)


def _addresses(place: Place, count: int) -> list[tuple[int, str, str]]:
    with ogr.Open(str(place.addresses)) as dataset:
        every = [(row[0], row[1], row[2]) for row in dataset.GetLayer()]
    chosen = enumerate(random.Random(0).sample(every, count), 1)
    return [(number + 2 * (row % 10 == 0), road, town) for row, (number, road, town) in chosen]


def _written(path: Path, header: Iterable[str], rows: Iterable[Iterable[object]]) -> Path:
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([header, *rows])
    return path
