"""STREET, with its flags."""

from __future__ import annotations

from typing import NamedTuple, cast

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...district.district import District
from ...editing.segments.lines import reversed_shape
from ...errors import not_none
from ...formats.tables import Values, whole
from ...language import tr
from ...model.features import LEFT, RIGHT, SIDES, Kind, LineShape, Segment, other_side
from ...names.keys import name_key
from ...names.places import community_keys, split_zip
from ...omissions import NO_FIT, NOTE, Omission, omission_of, range_fault
from ...progress import Progress, with_progress
from ...records.review import SignOff
from ...review.signoff import SIGNED, road_states, with_branches
from ..zone_values import segments_with_zone_values
from .codes import route_number, street_type
from .names import Names
from .returned_tables import Delivery, ReturnedLayer, has_moved
from .tables import FLIP, SPLIT, STATE, county_id

_SIDE_FIELDS = ("FROM_ADD", "TO_ADD", "POST_ID", "CNTY_ID", "ZIP", "STATE", "ESN")
_ON_THE_LINE = 1.0  # metres


class SentStreet(NamedTuple):
    """A segment as it is delivered, for its sites to refer to."""

    id: int
    shape: LineShape
    is_flipped: bool  # by this export, so that its sides have changed places
    is_redrawn: bool  # since the download
    values: Values


class Streets:
    def __init__(self, delivery: Delivery) -> None:
        self.delivery, self.rows = delivery, ReturnedLayer(delivery, Kind.ROADS)
        self.names = Names(delivery, self.rows.is_native)
        self.sent: dict[int, SentStreet] = {}  # by fid
        self.unnamed: list[tuple[Segment, LineShape]] = []
        self._unknown_counties: set[str] = set()
        self._signed = _signed_off(delivery.originals.district)

    def fill(self, progress: Progress) -> None:
        delivery, rows = self.delivery, self.rows
        segments = (
            delivery.district.segments
            if rows.is_native
            else segments_with_zone_values(delivery.district, delivery.omissions)
        )
        named = []
        for segment, shape in cast("list[tuple[Segment, LineShape]]", rows.usable(segments)):
            stored = rows.stored(segment)
            is_known = (whole(stored.get("STREET_ID")) or 0) > 0 or stored.get("LABEL_ID")
            if is_known or any(map(segment.name_on, SIDES)):
                named.append((segment, shape, stored, rows.id_for(stored)))
            else:
                self.unnamed.append((segment, shape))
        parents = self._parents(named)
        split = set(parents.values())
        for segment, shape, stored, key in with_progress(named, progress):
            is_split = key in parents or key in split
            self._send(segment, shape, stored, key, parents.get(key, key), is_split)
        missing = [] if rows.original.is_partial else [k for k in rows.before if k not in rows.seen]
        rows.delete_missing()
        for key in missing:
            self.names.keep_joins(key)

    def _parents(self, named: list[tuple[Segment, LineShape, Values, int]]) -> dict[int, int]:
        """Returns, for each new piece of a street that was split, that street's id."""
        before, parents = self.rows.before, {}
        lengths = {key: shape.length for _, shape, _, key in named}
        cut = [
            key
            for key, row in before.items()
            if row.shape is not None and lengths.get(key, 0) < row.shape.length - _ON_THE_LINE
        ]
        tree = shapely.STRtree([not_none(before[key].shape).buffer(_ON_THE_LINE, 2) for key in cut])
        for _, shape, stored, key in named:
            if key in before:
                continue
            stored_id = whole(stored.get("STREET_ID"))
            if len(wholes := tree.query(shape, "covered_by")):
                parents[key] = cut[wholes[0]]
            elif stored_id in self.rows.shared and stored_id != key:
                parents[key] = stored_id or key  # QGIS's own tool copies the id to each piece
        return parents

    def _send(
        self,
        segment: Segment,
        shape: LineShape,
        stored: Values,
        key: int,
        parent: int,
        is_split: bool,
    ) -> None:
        delivery, before = self.delivery, self.rows.before.get(key)
        earlier = self.rows.before.get(parent)
        label = self.names.label_id(segment, stored)
        if label is None:
            reason = tr("It has no name that STREET_NAME can hold.")
            delivery.omissions.append(omission_of(segment, reason))
            return
        is_reversed = earlier is not None and _is_reversed(earlier.shape, shape)
        falls = self._falls(segment)
        # The state flips its own lines on request. A new or redrawn one is flipped here.
        is_flipped = falls and (key < 0 or is_reversed)
        is_asked = stored.get("FLIP_FLAG") == FLIP and not is_reversed
        own = delivery.own_values(segment)
        post_offices = {side: own.pop(f"{side}_POST_ID", "") for side in SIDES}
        values = stored | own | self._described(segment, stored, key, label)
        for side in SIDES:
            delivered = other_side(side) if is_flipped else side
            for name, value in self._side(segment, side, stored, key, post_offices[side]).items():
                values[f"{delivered}_{name}"] = value
        is_as_sent = key > 0 and before is not None and not _ranges_differ(values, before.values)
        odd = _left_is_odd(values)
        if odd is not None and not (is_as_sent and stored.get("LEFT_IS_OD") is None):
            values["LEFT_IS_OD"] = odd
        values["FLIP_FLAG"] = FLIP if (falls or is_asked) and not is_flipped else None
        if is_split:
            values["SPLIT_FLAG"] = SPLIT
        if is_flipped:
            shape = reversed_shape(shape)
        if kept := self.rows.send_feature(segment, values, shape):
            is_moved = before is not None and has_moved(before.shape, shape)
            is_redrawn = is_split or is_moved or is_reversed
            self.sent[segment.fid] = SentStreet(key, shape, is_flipped, is_redrawn, kept)
            self.names.join(segment, key, label, parent, is_flipped, is_flipped != is_reversed)

    def _described(self, segment: Segment, stored: Values, key: int, label: int) -> Values:
        delivery, name = self.delivery, segment.name or segment.left_name or segment.right_name
        communities = [segment.on(side, "community") for side in SIDES]
        county = county_id(segment.left_county) or delivery.county
        if len(community_keys(communities)) > 1:
            reason = tr("Its sides are in two communities, and MSAG_LLC holds only the left one.")
            delivery.omissions.append(omission_of(segment, reason, NO_FIT))
        values = {
            "STREET_ID": key,
            "LABEL_ID": label,
            "MSAG_LLC": delivery.msag_id(
                communities[0] or communities[1], county, stored.get("MSAG_LLC")
            ),
            "CONFIRMED": stored.get("CONFIRMED") or int(segment.fid in self._signed),
            "DELREC": delivery.deletion(Kind.ROADS, segment, stored),
        }
        if label != whole(stored.get("LABEL_ID")):
            values["LABEL"] = name
        if not self.rows.is_native or (segment.road_class and not segment.road_class.isdigit()):
            values["STREET_TYP"] = street_type(segment)
        routes = (route_number(each) for each in (name, segment.alias))
        if not self.rows.is_native and (route := next((r for r in routes if r[0]), None)):
            values["ROUTE_NUMB"], values["ROUTE_SUBN"] = route
        return values

    def _side(
        self, segment: Segment, side: str, stored: Values, key: int, post_office: str
    ) -> Values:
        delivery, before = self.delivery, self.rows.before.get(key)
        values = {name: stored.get(f"{side}_{name}") for name in _SIDE_FIELDS}
        if ends := segment.range_on(side):
            values["FROM_ADD"], values["TO_ADD"] = sorted(ends)
        elif not self.rows.is_native and (fault := range_fault(segment, side)):
            text = tr("{fault} The field is left blank.").format(fault=fault)
            delivery.omissions.append(omission_of(segment, text, NO_FIT))
        county, postcode = segment.on(side, "county"), split_zip(segment.on(side, "postcode"))[0]
        values["CNTY_ID"] = county_id(county) or delivery.county
        if county and not county_id(county) and county not in self._unknown_counties:
            self._unknown_counties.add(county)
            reason = tr(
                "It is not a county of West Virginia, so the county that you chose is written."
            )
            delivery.omissions.append(Omission(NO_FIT, county, reason))
        values |= {"ZIP": postcode, "ESN": segment.on(side, "esn")}
        # A line that was turned round has brought its sides' values with it.
        is_rezoned = before is not None and postcode not in (
            before.values.get(f"{either}_ZIP", "") for either in SIDES
        )
        if (key < 0 and not before and not values["POST_ID"]) or is_rezoned:
            community = segment.on(side, "community")
            values["POST_ID"] = delivery.post_id(
                postcode, community, values["CNTY_ID"], post_office
            )
        if key < 0:
            values["STATE"] = values["STATE"] or STATE
        return values

    def _falls(self, segment: Segment) -> bool:
        """Whether its numbers fall along the line as it is drawn."""
        ranges = filter(None, map(segment.range_on, SIDES))
        trends = {start > end for start, end in ranges if start != end}
        if len(trends) > 1:
            reason = tr("Its sides run opposite ways, which the state's form cannot show.")
            self.delivery.omissions.append(omission_of(segment, reason, NOTE))
        return trends == {True}


def _signed_off(district: District) -> set[int]:
    """Returns the fids of the segments of roads that are signed off and unchanged since."""
    keys = {name_key(record.road) for record in district.book.all(SignOff)}
    signed = (state for state in road_states(district, keys) if state.state == SIGNED)
    roads = filter(None, (district.road_at(state.name, state.xy) for state in signed))
    branches = (branch for road in roads for branch in with_branches(district, road))
    return {segment.fid for branch in branches for segment in branch.segments}


def _ranges_differ(one: Values, other: Values) -> bool:
    names = (f"{side}_{end}" for side in SIDES for end in ("FROM_ADD", "TO_ADD"))
    return any(whole(one.get(name)) != whole(other.get(name)) for name in names)


def _left_is_odd(values: Values) -> int | None:
    """Returns 1 if odd numbers are on the left, 0 if not, and None if the ranges do not tell."""
    answers = set()
    for side, turn in ((LEFT, 0), (RIGHT, 1)):
        low, high = (whole(values.get(f"{side}_{end}")) or 0 for end in ("FROM_ADD", "TO_ADD"))
        if high > 0 and (low <= 0 or low % 2 == high % 2):
            answers.add((high + turn) % 2)
    return answers.pop() if len(answers) == 1 else None


def _is_reversed(old: BaseGeometry | None, new: LineShape) -> bool:
    """Whether `new` runs against `old`, of which it may be only a piece."""
    if old is None or not has_moved(old, new):
        return False
    samples = shapely.line_interpolate_point(new, np.linspace(0.1, 0.9, 5), normalized=True)
    measures = shapely.line_locate_point(cast("LineShape", old), samples)
    return bool(np.sign(np.diff(measures)).sum() < 0)
