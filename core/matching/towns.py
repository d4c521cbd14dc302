"""Whether a row's town and postcode allow it to be at an address of the layers.

A list's town is often the postal one, which the layers may not know or may use for a neighbour.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from ..district.district import District
from ..language import tr
from ..model.address_lines import Address
from ..model.features import SIDES, side_role
from ..names.places import community_key, community_keys, place_key
from ..records.list_decisions import SAME_TOWN, ListDecision
from .spelling import Vocabulary

_KIND_OF_TOWN = re.compile(
    r"^(?:the )?(?:town|city|village|township|borough|municipality|ville) (?:of|de) "
    r"|\s(?:\(.*\)|town|city|twp\.?|township|boro|borough)$",
    re.IGNORECASE,
)
# A list shows that a town is another name for a community if this share of its addresses exist,
_MOST = 0.8
# and it has this many of them: fewer where the names are alike, as East Alder and Alder are.
_ENOUGH, _ENOUGH_IF_ALIKE = 10, 3


class Place(NamedTuple):
    """Where the layers put a point, or one side of a segment. What they do not say is ""."""

    community: str = ""
    postcode: str = ""
    esn: str = ""


class Towns:
    def __init__(self, district: District) -> None:
        self._district = district
        self.of_points = community_keys(_values(district, "sites", "community"))
        self.of_zones = community_keys(_values(district, "zones", "community"))
        roles = (side_role(side, "community") for side in SIDES)
        self.of_roads = community_keys(_values(district, "segments", *roles))
        self.known = self.of_points | self.of_zones | self.of_roads
        # Whether the roads give communities in another way than the points do, as by codes.
        self.differ_by_layer = bool(self.of_points) and self.of_points.isdisjoint(self.of_roads)
        self._keys: dict[str, str] = {}
        # The towns that may mean another community, and those that the list has shown not to.
        self._same = {
            (self.key(decision.listed_community), community_key(decision.community))
            for decision in district.book.all(ListDecision)
            if decision.action == SAME_TOWN
        }
        self._elsewhere: set[str] = set()

    def key(self, town: str) -> str:
        """Returns a listed town's key, which is a known community's if it is a spelling of one."""
        if town not in self._keys:
            keys = [community_key(town), community_key(_KIND_OF_TOWN.sub("", town.strip()))]
            known = [key for key in keys if key in self.known]
            if not known:
                near = self._vocabulary.near(keys[1])
                known = [*near] if len(near) == 1 and all(near.values()) else []
            self._keys[town] = known[0] if known else keys[1]
        return self._keys[town]

    def is_known(self, town: str) -> bool:
        return self.key(town) in self.known

    def allows(self, listed: Address, place: Place, is_road_there: bool) -> bool:
        """Returns whether a row may be in this place.

        `is_road_there` says that the listed town has a road of the listed name.
        """
        town, community = self.key(listed.community), community_key(place.community)
        if town and town == community:
            return True
        given, own = (place_key("postcode", text) for text in (listed.postcode, place.postcode))
        if (town, community) in self._same and not is_road_there:
            return True
        if town and community:
            is_postal = town not in self.known or (town, given) in self._postcodes
            return bool(given) and given == own and is_postal and not is_road_there
        if given and own:
            return given == own
        return town not in self._elsewhere

    def note(self, listed: Address, place: Place) -> str:
        """Returns how a place that is allowed differs from the listed one, or ""."""
        community = community_key(place.community)
        if listed.community and community and self.key(listed.community) != community:
            text = tr("The list’s town is {listed}, and the layers’ is {community}.")
            return text.format(listed=listed.community, community=place.community)
        if not (listed.postcode and place.postcode):
            return ""
        postcodes = {place_key("postcode", text) for text in (listed.postcode, place.postcode)}
        if len(postcodes - {""}) > 1:
            return tr("Its postcode in the layers is {postcode}.").format(postcode=place.postcode)
        return ""

    def learn(self, addresses: Iterable[tuple[str, set[str]]]) -> bool:
        """Learns what a list's towns mean. Returns whether that changes anything.

        Each of `addresses` is a listed town, and the communities in which that address exists.
        A neighbouring town shares a few addresses with the layers, but not nearly all.
        """
        totals: Counter[str] = Counter()
        found: dict[str, Counter[str]] = defaultdict(Counter)
        for town, communities in addresses:
            if key := self.key(town):
                totals[key] += 1
                found[key].update({*map(community_key, communities)})
        before = len(self._same), len(self._elsewhere)
        for town in totals.keys() - self.known:
            count, enough = totals[town], _MOST * totals[town]
            for community in (key for key, n in found[town].items() if key and n >= enough):
                is_alike = community in town and count >= _ENOUGH_IF_ALIKE
                if is_alike or (count >= _ENOUGH and community not in totals):
                    self._same.add((town, community))
            # Where the layers name no community, they are taken to be of the list's main town.
            main = max(totals, key=lambda key: found[key][""])
            is_main = found[town][""] == found[main][""] or Vocabulary([main]).near(town).get(main)
            if not is_main and found[town][""] < max(_ENOUGH_IF_ALIKE, enough):
                self._elsewhere.add(town)
        return before != (len(self._same), len(self._elsewhere))

    @cached_property
    def _vocabulary(self) -> Vocabulary:
        return Vocabulary(self.known)

    @cached_property
    def _postcodes(self) -> set[tuple[str, str]]:
        """Each community's key, with each postcode that is used in it."""
        pairs = set(self._district.sites.rows("community", "postcode"))
        for side in SIDES:
            roles = side_role(side, "community"), side_role(side, "postcode")
            pairs.update(self._district.segments.rows(*roles))
        return {(community_key(town), place_key("postcode", code)) for town, code in pairs}


def _values(district: District, layer: str, *roles: str) -> set[str]:
    table = getattr(district, layer)
    return {value for role in roles if table.has(role) for value in table.column(role)}
