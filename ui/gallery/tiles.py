"""What a gallery offers, and the groups that it is shown in."""

from __future__ import annotations

from enum import Enum
from typing import NamedTuple

from ...core.language import translatable
from ..common.messages import Action


class Group(Enum):
    MAPS = translatable("Maps")
    LETTERS = translatable("Letters and notices")
    LISTS = translatable("Lists and reports")
    DELIVERIES = translatable("Data for 9-1-1 and the state")
    IMPORTS = translatable("Add to your layers")
    COMPARISONS = translatable("Compare with your layers")


EXPORT_GROUPS = (Group.MAPS, Group.LETTERS, Group.LISTS, Group.DELIVERIES)
IMPORT_GROUPS = (Group.IMPORTS, Group.COMPARISONS)


class Tile(NamedTuple):
    group: Group
    title: str
    sentence: str  # what it makes or does, and for whom
    run: Action
    needs_layers: bool = True
    # For a tile that only one state or province uses, such as "US/Maine". Unless the standard has
    # that among its `regions`, it is shown only on request, or by a search.
    region: str = ""
