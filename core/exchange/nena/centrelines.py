"""The centreline whose name an address point carries, letter for letter."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ...formats.tables import Values
from ...language import tr
from ...lists import group_by, group_pairs
from ...model.features import SIDES, Segment, Site
from ...names.keys import name_key
from ...omissions import NOTE, Omission, omission_of
from ..frontages import REACH, Frontages
from .layers import NewRow
from .words import LEGACY_FIELDS, NAME_FIELDS


class Centreline(NamedTuple):
    segment: Segment
    name: Values  # the eight parts and the four legacy fields, as they are written


class Centrelines:
    def __init__(self, frontages: Frontages) -> None:
        self._frontages = frontages
        self._lines: dict[int, Centreline] = {}
        self._by_key: dict[str, list[Centreline]] = {}

    def add(self, rows: Iterable[NewRow]) -> None:
        """Takes in the rows of the road layer."""
        for values, _, _, segment, _ in rows:
            if isinstance(segment, Segment):
                name = {field: values.get(field) for field in (*NAME_FIELDS, *LEGACY_FIELDS)}
                self._lines[segment.fid] = Centreline(segment, name)
        roads = group_by(self._lines.values(), lambda line: _key(line.segment))
        # Only where a road's segments are spelt in several ways does it matter which is taken.
        self._by_key = {
            key: lines
            for key, lines in roads.items()
            if any(x.name != lines[0].name for x in lines)
        }

    def of(self, site: Site) -> Centreline | None:
        """Returns the nearest segment of the site's road that holds its number, or the nearest.

        It is None if the road has no centreline, or if the site's side has a name of its own.
        """
        frontage = self._frontages.get(site.fid)
        if not frontage or not (line := self._lines.get(frontage.segment)):
            return None
        key, own = _key(line.segment), name_key(site.name)
        if own != key and any(own == name_key(line.segment.name_on(side)) for side in SIDES):
            return None
        if key not in self._by_key or _holds(line.segment, site):
            return line
        holding = (other for other in self._by_key[key] if _holds(other.segment, site))
        near = min(holding, key=lambda x: site.point.distance(x.segment.shape), default=line)
        return near if site.point.distance(near.segment.shape) <= REACH else line

    def notes(self, sites: Sequence[Site]) -> Iterator[Omission]:
        """Yields a note for each road name of the points that is replaced, or has no centreline."""
        lines = ((site, self.of(site)) for site in sites if site.name and site.number)
        groups = group_pairs(
            ((name_key(site.name), line.segment.name if line else ""), site)
            for site, line in lines
            if not line or _key(line.segment) != name_key(site.name)
        )
        for (_, road), group in groups.items():
            subject = tr("{road} (points: {count:,})").format(road=group[0].name, count=len(group))
            reason = tr("No centreline has this road name.")
            if road:
                text = tr("It is another name of {road}, whose name the points are given.")
                reason = text.format(road=road)
            yield omission_of(group[0], reason, NOTE)._replace(subject=subject)


def _key(segment: Segment) -> str:
    return name_key(segment.name or segment.left_name or segment.right_name)


def _holds(segment: Segment, site: Site) -> bool:
    ranges = filter(None, map(segment.range_on, SIDES))
    return any(min(ends) <= (site.number or 0) <= max(ends) for ends in ranges)
