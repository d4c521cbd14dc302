"""What the papers are made from, and the order in which they list it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from datetime import date
from typing import Any

from ..district import District
from ..exchange.omissions import Omission, official_part
from ..model import Kind
from ..network.road import Road


def approved_part(
    district: District, with_proposed: bool, kinds: Iterable[Kind] = (Kind.ROADS, Kind.SITES)
) -> tuple[District, list[Omission]]:
    """All that is approved, even for a day still to come: these papers go out before that day."""
    return official_part(district, with_proposed, kinds, date.max)


def natural(text: str) -> list[Any]:
    """A sort key that is blind to case and accents, and counts numbers as numbers.

    >>> sorted(["Route 10", "Érable Rd", "Route 9", "elm St"], key=natural)
    ['elm St', 'Érable Rd', 'Route 9', 'Route 10']
    """
    plain = re.sub("[\u0300-\u036f'’]", "", unicodedata.normalize("NFKD", text)).casefold()
    parts = re.split("([0-9]{1,18})", plain)
    return [int(part) if index % 2 else part for index, part in enumerate(parts)]


def in_alphabetical_order(roads: Iterable[Road]) -> list[Road]:
    return sorted(roads, key=lambda road: (natural(road.name), road.communities))
