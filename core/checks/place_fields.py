"""Which of community, ESN and postcode can be compared between addresses and roads."""

from __future__ import annotations

from ..district.district import District
from ..model.features import PLACE_ROLES
from ..names.places import place_key


def comparable(district: District) -> list[str]:
    """The roles that addresses and roads both have, and in the same terms.

    Town names in one layer and town codes in the other would otherwise all differ.
    """

    def shared() -> list[str]:
        roles = []
        for role in PLACE_ROLES:
            sides = (district.segments.column(f"{side}_{role}") for side in ("left", "right"))
            theirs = {place_key(role, value) for column in sides for value in set(column)} - {""}
            ours = {place_key(role, value) for value in set(district.sites.column(role))} - {""}
            if ours & theirs:
                roles.append(role)
        return roles

    return district.lasting("comparable roles", shared)
