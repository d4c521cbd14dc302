"""Numbers for intersections and bridges, which callers and responders use as references."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from itertools import groupby
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..district.district import District
from ..editing.addresses.assign import NEW, addressed
from ..editing.addresses.bulk import number_many
from ..editing.plan import Plan
from ..editing.rule_changes import point_fields
from ..errors import AddressingError
from ..language import tr, translatable
from ..lists import group_by
from ..model.features import PROPOSED, RETIRED, Kind, Site, other_side
from ..model.site_types import site_type
from ..model.table import Table
from ..network.classes import RoadClass, class_of, has_no_frontage
from ..network.road import Road
from ..numbering.conventions import unit_of
from ..numbering.proposals import propose
from ..numbering.results import Proposal
from ..numbering.schemes import scheme_of
from ..omissions import LEFT_OUT, NOTE, Omission
from ..progress import Progress, no_progress, sub_progress
from ..units import length_text
from .document import Block, Document, Grid, Text, long_date, without_empty_columns
from .intersections import ONE_INTERSECTION, meeting_places
from .source_data import natural_key

INTERSECTION, BRIDGE = translatable("Intersection"), translatable("Bridge")
_REACH = 30.0  # metres from a bridge to its road, and from a landmark to its address point
_SHORT_OF = 1.0  # metres
_NAMED = re.compile(r"\S (bridge|brg|viaduct)$", re.IGNORECASE)


class Landmark(NamedTuple):
    kind: str  # INTERSECTION or BRIDGE
    site: Site  # in the address layer, or new and on the centreline
    description: str
    number: str = ""
    note: str = ""

    @property
    def is_new(self) -> bool:
        """Whether the address layer lacks its number."""
        return not self.site.civic_number

    @property
    def status(self) -> str:
        if self.is_new:
            return tr("Not yet assigned") if self.number else tr("No number")
        return tr("Proposed") if self.site.status == PROPOSED else tr("Assigned")


class _Spot(NamedTuple):
    kind: str
    road: Road
    measure: float
    description: str
    note: str = ""
    reach: float = _REACH  # within which an address point of its kind stands for it


class Landmarks:
    """Every intersection and bridge, with the number that it has or would get.

    `bridges` are the shapes of a layer of bridges, in longitude and latitude.
    """

    def __init__(
        self,
        district: District,
        bridges: Sequence[BaseGeometry] = (),
        progress: Progress = no_progress,
    ) -> None:
        self._district = district
        self.omissions: list[Omission] = []
        shapes = shapely.transform(np.array(bridges, object), district.plane.project)
        spots = [*_intersections(district), *self._bridges(shapes.tolist())]
        found = self._numbered(self._with_sites(spots), sub_progress(progress, 0.3, 1))
        if not found:
            raise AddressingError(tr("No named roads meet, and no bridge was found."))
        self.all = sorted(found, key=lambda e: (natural_key(e.site.name), natural_key(e.number)))
        self.omissions += [
            Omission(NOTE, each.description, each.note, each.site.point)
            for each in self.all
            if each.note
        ]
        if not (bridges or any(each.kind == BRIDGE for each in found)):
            text = tr("The layers show no bridge. If you have a layer of bridges, choose it.")
            self.omissions.append(Omission(NOTE, "", text))

    @property
    def summary(self) -> str:
        kinds = [each.kind for each in self.all]
        return tr("Intersections: {0:,}. Bridges: {1:,}. Not yet assigned: {2:,}.").format(
            kinds.count(INTERSECTION), kinds.count(BRIDGE), sum(each.is_new for each in self.all)
        )

    def sheet(self) -> Grid:
        header = (tr("Number"), tr("Road"), tr("Kind"), tr("Place"), tr("Status"))
        rows = []
        for each in self.all:
            lon, lat = self._district.plane.lonlat(each.site.x, each.site.y)
            what = each.site.name, tr(each.kind), each.description, each.status
            rows.append((each.number, *what, round(lat, 5), round(lon, 5), each.note))
        return Grid((*header, tr("Latitude"), tr("Longitude"), tr("Note")), rows)

    def document(self) -> Document:
        """Returns the list to print. It is a draft while a number could still go to a house."""
        is_draft = any(e.site.status == PROPOSED or (e.is_new and e.number) for e in self.all)
        blocks: list[Block] = [Text(self.summary), without_empty_columns(self.sheet())]
        title = tr("Intersection and bridge numbers")
        return Document(title, blocks, long_date(date.today()), is_draft, landscape=True)

    def plan(self, progress: Progress = no_progress) -> Plan:
        """Plans to put the numbers that are not yet assigned in the address layer."""
        if "site_type" not in self._district.sites.roles:
            raise AddressingError(
                tr(
                    "The address layer has no field for the type of site, so these points would "
                    "be taken for buildings. Choose one under Settings > Fields."
                )
            )
        plan = number_many(self._district, [each.site for each in self.all], progress=progress)
        places: dict[object, str] = {each.site.point: each.description for each in self.all}
        rows = (r._replace(note=f"{places[r.shape]}. {r.note}".strip()) for r in plan.comparisons)
        return replace(plan, comparisons=tuple(rows))

    def _bridges(self, given: list[BaseGeometry]) -> Iterator[_Spot]:
        district, rules = self._district, self._district.standard.sites
        unit, kept = unit_of(district), []
        for road, shape in [*self._on_roads(given), *_bridge_segments(district)]:
            measures = road.line.locate(shapely.get_coordinates(shape)).measure
            start, end = float(measures.min()), float(measures.max())
            length = min(end - start, shape.length)  # a ring's measures start again
            middle = road.line.measure_of(shape.centroid.coords[0])
            if shape.length and length <= rules.bridge_above_metres:
                text = tr("It carries the road for no more than {0}, so it takes no number.")
                reason = text.format(length_text(rules.bridge_above_metres, unit))
                subject = tr("Bridge on {road}").format(road=road.name)
                self.omissions.append(Omission(LEFT_OUT, subject, reason, shape))
            else:
                kept.append((road, start, middle, end, length))
        for spans in group_by(kept, lambda span: span[0]).values():
            reached = -np.inf
            # Twin spans, and a bridge that both layers have, are one bridge: the longest.
            for road, start, middle, end, length in sorted(spans, key=lambda s: (s[1], -s[4])):
                if start < reached:
                    continue
                reached = end + ONE_INTERSECTION
                size = length_text(length, unit)
                if 0 < rules.bridge_ends_above_metres < length:
                    text = tr("End of a bridge {length} long").format(length=size)
                    yield from (_Spot(BRIDGE, road, at, text) for at in (start, end))
                else:
                    text = tr("Bridge {length} long").format(length=size) if length else tr(BRIDGE)
                    yield _Spot(BRIDGE, road, middle, text, reach=_REACH + length / 2)

    def _on_roads(self, bridges: list[BaseGeometry]) -> Iterator[tuple[Road, BaseGeometry]]:
        """Yields each bridge with the road that it lies along, and not one that passes under."""
        network = self._district.network
        for shape in bridges:
            xy = shapely.get_coordinates(shape)
            roads = network.roads_of_all(network.index.near(shape, _REACH))
            road = min(roads, key=lambda r: (r.line.locate(xy).offset.mean(), r.key), default=None)
            if road and _takes_numbers(road, road.line.measure_of(shape.centroid.coords[0])):
                yield road, shape
            else:
                reason = tr("It is not on a named road that takes numbers.")
                self.omissions.append(Omission(LEFT_OUT, tr(BRIDGE), reason, shape))

    def _with_sites(self, spots: list[_Spot]) -> list[Landmark]:
        """Gives each spot its address point or a new one, and adds the points that have no spot."""
        district = self._district
        kinds = {text: _kind_of(district, text) for text in set(district.sites.column("site_type"))}
        typed = district.sites.rows("fid", "site_type")
        sites = district.sites.many([fid for fid, text in typed if kinds[text]])
        unused = {site.fid: site for site in sites if site.is_placed and site.status != RETIRED}
        found = []
        for index, spot in enumerate(spots):
            new = Site(NEW + index, site_type=site_type(district.standard, spot.kind).code)
            new = _placed(district, new, spot.road, spot.measure)
            near = district.index(Kind.SITES).near(new.point, spot.reach) if unused else ()
            own = [
                unused[f] for f in near if f in unused and kinds[unused[f].site_type] == spot.kind
            ]
            site = min(own, key=new.distance_to, default=new)
            unused.pop(site.fid, None)
            note = "" if own else spot.note
            found.append(Landmark(spot.kind, site, spot.description, site.civic_number, note))
        for site in unused.values():
            kind = kinds[site.site_type]
            found.append(Landmark(kind, site, site.building_name or tr(kind), site.civic_number))
        return found

    def _numbered(self, found: list[Landmark], progress: Progress) -> list[Landmark]:
        """Proposes the missing numbers."""
        district = self._district
        new = [each for each in found if each.is_new]
        sites = [each.site for each in new]
        proposals = list(propose(district, Table.of(Site, sites), progress=progress)) if new else []
        retried = [_second_try(district, *pair) for pair in zip(sites, proposals)]
        if retried != sites:
            sites, proposals = retried, list(propose(district, Table.of(Site, retried)))
        numbered = [each for each in found if not each.is_new]
        for each, site, proposal in zip(new, sites, proposals):
            if proposal.number:
                whole = addressed(district, site, proposal)
                site = site._replace(name=whole.name)
                numbered.append(each._replace(site=site, number=whole.civic_number))
            else:
                numbered.append(each._replace(site=site, note=proposal.problem))
        return numbered


def _second_try(district: District, site: Site, proposal: Proposal) -> Site:
    """Returns a new point on the other side if no number is free, or just past the intersection if
    its number is beyond its segment's range. Any other site is returned as it is.
    """
    if site.fid in district.sites or not (proposal.reach and proposal.span):
        return site
    if not proposal.number:
        return site._replace(side=other_side(proposal.drawn_side))
    ends = proposal.span.range_on(proposal.reach.hand)
    if not ends or proposal.number <= max(ends):
        return site
    past = proposal.measure + 2 * _SHORT_OF * proposal.reach.direction
    return _placed(district, site, proposal.reach.road, past)


def _placed(district: District, site: Site, road: Road, measure: float) -> Site:
    """Puts a site on the centreline. An entrance of its own keeps a driveway from moving its number."""
    x, y = road.line.at(measure).tolist()
    return site._replace(x=x, y=y, name=road.name, **point_fields(district, "access", (x, y)))


def _intersections(district: District) -> Iterator[_Spot]:
    """Yields each place with three or more ways out, on the chief road that runs through it."""
    for place in meeting_places(district):
        built = [s for s in place.segments if s.status not in (PROPOSED, RETIRED)]
        ranks = {}
        for road in district.network.roads_of_all(segment.fid for segment in built):
            measure = road.line.measure_of(place.xy)
            fids = {segment.fid for segment in road.segments}
            own = place._replace(segments=[segment for segment in built if segment.fid in fids])
            if _takes_numbers(road, measure):
                importance = class_of(road.span_at(1, measure).segment).value
                ranks[road] = own.ways_out < 2, importance, -round(road.length), road.key, measure
        names = {road.key: road.name for road in sorted(ranks, key=ranks.__getitem__)}
        if len(names) > 1 and place._replace(segments=built).ways_out >= 3:
            road = min(ranks, key=ranks.__getitem__)
            note = tr("The roads cross and neither is split there, so one may pass over.")
            title = " / ".join(names.values())
            measure = _just_before(district, road, ranks[road][-1])
            yield _Spot(INTERSECTION, road, measure, title, note * place.may_be_bridge)


def _just_before(district: District, road: Road, measure: float) -> float:
    """Returns a measure just short of an intersection, so that one segment's range holds its number."""
    scheme = scheme_of(district, road)
    direction = 1 if scheme.problem else scheme.reach_at(1, measure).direction
    return min(max(measure - direction * _SHORT_OF, _SHORT_OF), road.length - _SHORT_OF)


def _bridge_segments(district: District) -> Iterator[tuple[Road, BaseGeometry]]:
    """Yields each run of a road's segments that are above the ground, or named as a bridge."""

    def is_raised(level: str) -> bool:
        return level.isdigit() and int(level) > 0

    levels = list(district.segments.rows("fid", "level"))
    raised = {fid for fid, level in levels if is_raised(level)}
    if 2 * len(raised) > len(levels):  # a layer in which the ground is level 1
        ground = min(int(level) for _, level in levels if is_raised(level))
        raised = {fid for fid, level in levels if fid in raised and int(level) > ground}
    raised.update(fid for fid, name in district.segments.rows("fid", "name") if _NAMED.search(name))
    for road in district.network.roads_of_all(sorted(raised)):
        for is_bridge, run in groupby(road.spans, lambda span: span.segment.fid in raised):
            spans = list(run)
            if is_bridge and _takes_numbers(road, (spans[0].start + spans[0].end) / 2):
                yield road, shapely.LineString(road.line.between(spans[0].start, spans[-1].end))


def _takes_numbers(road: Road, measure: float) -> bool:
    segment = road.span_at(1, measure).segment
    is_built = segment.status not in (PROPOSED, RETIRED)
    return is_built and class_of(segment) is not RoadClass.FREEWAY and not has_no_frontage(segment)


def _kind_of(district: District, text: str) -> str:
    """Returns INTERSECTION or BRIDGE for a stored type of site that is one, and otherwise ""."""
    label = site_type(district.standard, text).label
    return next((k for k in (INTERSECTION, BRIDGE) if re.search(rf"\b{k}\b", label, re.I)), "")
