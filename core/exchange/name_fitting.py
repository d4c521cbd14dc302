"""A road name in a format that has fewer parts than the name does. No word is ever dropped."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..model.features import Segment, Site, stored_parts
from ..model.table import Table
from ..names.keys import name_key
from ..names.parts import NameParts
from ..names.words import COMPASS

_BASE = NameParts._fields.index("base_name")


def own_parts(table: Table[Any], feature: Segment | Site) -> NameParts | None:
    """The layer's division of a name. With no field for the type, it has none worth keeping."""
    return stored_parts(feature) if "post_type" in table.roles else None


def parts_of(name: str, own: NameParts | None) -> NameParts | None:
    """The layer's own parts, unless they fall short of the whole name or are another name's."""
    return own if own and name_key(own.text) == name_key(name) else None


def joined(parts: NameParts, homeless: Iterable[int]) -> NameParts:
    """The parts at these places, and any between them and the base name, become part of it."""
    places = [_BASE, *homeless]
    first, last = min(places), max(places)
    words = ["" if first <= place <= last else word for place, word in enumerate(parts)]
    words[_BASE] = " ".join(filter(None, parts[first : last + 1]))
    return NameParts(*words)


def four_parts(parts: NameParts, type_width: int) -> tuple[str, str, str, str]:
    """Direction, name, type and direction.

    >>> four_parts(NameParts("Old", "", "Route", "", "9", "", "S"), 4)
    ('', 'Old Route 9', '', 'S')
    """
    homeless = [
        place
        for place, (role, word) in enumerate(zip(parts._fields, parts))
        if word
        and not (role in ("pre_dir", "post_dir") and word.upper() in COMPASS)
        and not (role == "post_type" and len(word) <= type_width)
    ]
    fitted = joined(parts, homeless)
    return fitted.pre_dir, fitted.base_name, fitted.post_type, fitted.post_dir
