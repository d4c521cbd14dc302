"""The matcher's entry point: `Matcher(district).match("12 Pine Rd, Alder")`, or `match_all`.

It compares with the addresses and roads that are in effect. It never guesses between two houses:
such a row is ambiguous, and has both as its candidates.
"""

from __future__ import annotations

from collections.abc import Sequence

from ..district.district import District
from ..progress import Progress, no_progress, sub_progress, with_progress
from .decisions import Decisions
from .hyphens import with_hyphen_settled
from .lookup import Lookup
from .readings import Readings
from .results import NONE, Listed, Match


class Matcher:
    """Holds indexes that are built as they are needed. Make a new one after any edit."""

    def __init__(self, district: District) -> None:
        self.lookup = Lookup(district)
        self._readings = Readings(self.lookup.names, self.lookup.towns)
        self._decisions = Decisions(self.lookup)
        self.district = self.lookup.district  # only what is in effect

    def match(self, listed: Listed | str) -> Match:
        """Returns the verdict on one row, or on one typed line. It never raises."""
        if isinstance(listed, str):
            listed = Listed(listed)
        if listed.problem:
            return Match(NONE, listed.parts, listed.problem)
        address, find = self._readings.of(listed), self.lookup.find
        match = find(address, listed.esn)
        if "-" in address.number:
            match = with_hyphen_settled(match, address, lambda other: find(other, listed.esn))
        return self._decisions.applied_to(match, listed.esn)

    def match_all(self, rows: Sequence[Listed], progress: Progress = no_progress) -> list[Match]:
        """Returns the verdict on each row, in order.

        The rows together also show what the list's own names for towns mean.
        """
        distinct = dict.fromkeys(rows)
        matches = {
            row: self.match(row) for row in with_progress(distinct, sub_progress(progress, 0, 0.9))
        }
        lookup, towns = self.lookup, self.lookup.towns
        listed_towns = {match.listed.community for match in matches.values()} - {""}
        if unknown := {town for town in listed_towns if not towns.is_known(town)}:
            addresses = (match.listed for match in matches.values() if match.is_address)
            houses = {(a.number, a.road.upper(), towns.key(a.community)): a for a in addresses}
            evidence = (
                (a.community, lookup.communities_with(a) if a.community in unknown else set())
                for a in with_progress(houses.values(), sub_progress(progress, 0.9, 0.95))
            )
            if towns.learn(evidence):
                again = [row for row, match in matches.items() if match.listed.community in unknown]
                for row in with_progress(again, sub_progress(progress, 0.95, 1)):
                    matches[row] = self.match(row)
        return [matches[row] for row in rows]
