"""Which of community, ESN and postcode can be compared between addresses and roads."""

from __future__ import annotations

from ..district.district import District
from ..model.features import PLACE_ROLES
from ..names.places import place_key


def comparable_roles(district: District) -> list[str]:
    """Returns the roles that addresses and roads both have, with some value in common.

    Town names in one layer and town codes in the other would otherwise all differ.
    """

    def shared() -> list[str]:
        roles = []
        for role in PLACE_ROLES:
            sides = (district.segments.column(f"{side}_{role}") for side in ("left", "right"))
            on_roads = {place_key(role, value) for column in sides for value in set(column)} - {""}
            on_sites = {place_key(role, value) for value in set(district.sites.column(role))} - {""}
            if on_sites & on_roads:
                roles.append(role)
        return roles

    return district.cached_statistic("comparable roles", shared)
