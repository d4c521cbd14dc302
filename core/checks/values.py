"""When two layers' communities, ESNs and postcodes are the same."""

from __future__ import annotations

import re
from functools import lru_cache

from ..district import District
from ..model import PLACE_ROLES


@lru_cache(maxsize=16384)
def folded(role: str, value: str) -> str:
    """
    >>> folded("esn", "0101"), folded("postcode", "04901-1234"), folded("community", "St. Ann")
    ('101', '4901', 'stann')
    """
    if role == "postcode" and re.fullmatch(r"\d{5}-?\d{4}", value):
        value = value[:5]
    return re.sub(r"[\W_]", "", value.casefold()).lstrip("0")


def same_value(role: str, one: str, other: str) -> bool:
    return folded(role, one) == folded(role, other)


def comparable(district: District) -> list[str]:
    """The roles that addresses and roads both have, and in the same terms.

    Town names in one layer and town codes in the other would otherwise all differ.
    """

    def shared() -> list[str]:
        roles = []
        for role in PLACE_ROLES:
            sides = (district.segments.column(f"{side}_{role}") for side in ("left", "right"))
            theirs = {folded(role, value) for column in sides for value in set(column)} - {""}
            ours = {folded(role, value) for value in set(district.sites.column(role))} - {""}
            if ours & theirs:
                roles.append(role)
        return roles

    return district.lasting("comparable roles", shared)
