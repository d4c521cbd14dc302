"""The other names of the roads, as rows of version 2's table of aliases."""

from __future__ import annotations

from collections.abc import Iterator
from typing import cast

from ...lists import group_by
from ...model.features import SIDES, Kind, Segment
from ...names.keys import name_key
from ...names.places import community_key, community_keys
from ...records.roads import Alias
from ..original_values import Originals
from .ids import derived_uid
from .layers import Layer, NewRow
from .rows import RowMaker

COLUMNS = tuple(f"{stem}{number}" for stem in ("Alias", "AltName") for number in range(1, 6))


def alias_rows(originals: Originals, roads: Layer, maker: RowMaker) -> Iterator[NewRow]:
    """Yields a row for each other name of each segment: from the layer, the book and its sides."""
    in_book = (alias for alias in originals.district.book.all(Alias) if not alias.in_part)
    by_road = group_by(in_book, lambda alias: name_key(alias.road))
    further = originals[Kind.ROADS].reader({name: (name,) for name in COLUMNS})
    for row, segment in zip(roads.rows, cast("list[Segment]", roads.features)):
        own = name_key(segment.name or segment.left_name or segment.right_name)
        places = community_keys(segment.on(side, "community") for side in SIDES)
        stored = [text for text in further(segment).values() if isinstance(text, str)]
        names = [name.strip() for text in (segment.alias, *stored) for name in text.split(";")]
        names += [segment.left_name, segment.right_name]
        names += [
            alias.name
            for alias in by_road.get(own, ())
            if not (places and alias.community) or community_key(alias.community) in places
        ]
        by_key = {name_key(name): name for name in reversed(names)}
        for key in sorted(by_key.keys() - {"", own}):
            values = {f"A{field}": part for field, part in maker.parts(by_key[key]).items()}
            values["RCL_NGUID"] = row.values["NGUID"]
            yield NewRow(values, None, derived_uid(row.values["NGUID"], key), segment)
