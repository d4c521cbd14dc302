"""Fits a road name to a format that has fewer parts than the name does, dropping no word."""

from __future__ import annotations

from ..model.features import Feature, stored_parts
from ..model.table import Table
from ..names.keys import name_key
from ..names.parts import NameParts
from ..names.words import COMPASS
from ..review.versions import RoadOrSite


def layer_parts(table: Table[Feature], feature: RoadOrSite) -> NameParts | None:
    """Returns the layer's own split of a name, or None if it has no field for the type."""
    return stored_parts(feature) if "post_type" in table.roles else None


def parts_of(name: str, parts: NameParts | None) -> NameParts | None:
    """Returns `parts` if they make up the whole of `name`, and otherwise None."""
    return parts if parts and name_key(parts.text) == name_key(name) else None


def four_parts(parts: NameParts, type_width: int) -> tuple[str, str, str, str]:
    """Returns the name as its leading direction, base name, type and trailing direction.

    >>> four_parts(NameParts("Old", "", "Route", "", "9", "", "S"), 4)
    ('', 'Old Route 9', '', 'S')
    """
    misfits = [
        place
        for place, (role, word) in enumerate(zip(parts._fields, parts))
        if word
        and not (role in ("pre_dir", "post_dir") and word.upper() in COMPASS)
        and not (role == "post_type" and len(word) <= type_width)
    ]
    fitted = parts.joined(misfits)
    return fitted.pre_dir, fitted.base_name, fitted.post_type, fitted.post_dir
