"""SITE: a point for each structure, tied to its street."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable
from typing import NamedTuple, cast

import shapely
from shapely.geometry.base import BaseGeometry

from ...district.buildings import in_one_structure
from ...district.road_sites import ROAD_ROLES
from ...district.same_address import number_key
from ...field.verification import latest_verifications
from ...formats.tables import Values, whole
from ...language import tr
from ...model.civic_numbers import read_number
from ...model.features import Kind, Site, other_side
from ...model.site_types import site_type, takes_address
from ...names.keys import name_key
from ...names.places import split_zip
from ...omissions import NO_FIT, omission_of
from ...progress import Progress, sub_progress, with_progress
from ...review.versions import names_come_from_segments
from ..zone_values import sites_with_zone_values
from .codes import OTHER_SITE, site_code
from .returned_tables import Delivery, ReturnedLayer, has_moved
from .streets import SentStreet, Streets
from .tables import STATE

_VITAL = ("ADDRESS_NU", "ADDR_LABEL")


class Structure(NamedTuple):
    """A row of SITE, with the features that it stands for: its own first, then its units."""

    values: Values
    sites: list[Site]
    is_new: bool  # not in the download


class _Draft(NamedTuple):
    sites: list[Site]
    shape: shapely.Point
    stored: Values
    key: int
    post_office: str  # its name, where the layer has a column for it


class Sites:
    def __init__(self, delivery: Delivery, streets: Streets) -> None:
        self.delivery, self.streets = delivery, streets
        self.rows = ReturnedLayer(delivery, Kind.SITES)
        self.structures: list[Structure] = []
        self.unit_comments: dict[int, str] = {}  # by fid
        self._visited = latest_verifications(delivery.district)
        self._by_id = {sent.id: fid for fid, sent in streets.sent.items()}
        self._is_linked = names_come_from_segments(delivery.district)

    def fill(self, progress: Progress) -> None:
        district, rows = self.delivery.district, self.rows
        sites = district.sites if rows.is_native else sites_with_zone_values(district)
        drafts = self._drafts(rows.usable(sites))
        unlinked = [draft.sites[0] for draft in drafts if not self._keeps_link(draft)]
        places = self._places(unlinked, sub_progress(progress, 0, 0.4))
        unlinked_fids = {site.fid for site in unlinked}
        for draft in with_progress(drafts, sub_progress(progress, 0.4, 1)):
            site = draft.sites[0]
            values = draft.stored | self._described(draft)
            if site.fid in unlinked_fids:
                values |= self._link(draft, places.get(site.fid))
            if kept := rows.send_feature(site, values, draft.shape, _VITAL):
                is_new = draft.key < 0 and draft.key not in rows.before
                self.structures.append(Structure(kept, draft.sites, is_new))
        rows.delete_missing()

    def _drafts(self, placed: list[tuple[Site, BaseGeometry]]) -> list[_Draft]:
        """Groups the sites into rows. A unit with no site at the state joins its address's row."""
        drafts: list[_Draft] = []
        by_address: dict[Hashable, list[_Draft]] = defaultdict(list)
        has_units = any(site.unit for site, _ in placed)
        retired = self.delivery.retired[Kind.SITES]
        for site, shape in sorted(placed, key=lambda p: (bool(p[0].unit), p[0].fid in retired)):
            stored, structure = self.rows.stored(site), None
            own = self.delivery.own_values(site)
            if site.unit and "COMMENTS" in own:
                self.unit_comments[site.fid] = own.pop("COMMENTS")
            address = (number_key(site), name_key(site.name)) if has_units else None
            if site.unit and site.number and whole(stored.get("SITE_ID")) not in self.rows.before:
                near = (
                    draft
                    for draft in by_address[address]
                    if in_one_structure(site, draft.sites[0])
                    and (site.fid in retired or draft.sites[0].fid not in retired)
                )
                structure = next(near, None)
            if structure:
                structure.sites.append(site)
                continue
            point, post_office = cast("shapely.Point", shape), own.pop("POST_ID", "")
            drafts.append(
                _Draft([site], point, stored | own, self.rows.id_for(stored), post_office)
            )
            if has_units:
                by_address[address].append(drafts[-1])
        return drafts

    def _keeps_link(self, draft: _Draft) -> bool:
        """Whether the site's street, side and distance stay as the state has them."""
        site, before = draft.sites[0], self.rows.before.get(draft.key)
        key = whole(draft.stored.get("STREET_ID"))
        if not self.rows.is_native or not self.streets.rows.is_native or draft.key < 0:
            return False
        if before and (
            has_moved(before.shape, draft.shape) or before.values.get("STREET_ID") != key
        ):
            return False
        if self.rows.update_of(site).roles & {"lon", "lat", "segment"}:
            return False
        if key not in self._by_id:  # none, a neighbouring county's, or one that was deleted
            return key not in self.streets.rows.before and (self._is_linked or not site.name)
        fid = self._by_id[key]
        sent, segment = self.streets.sent[fid], self.delivery.district.segments[fid]
        street_key = name_key(segment.name_on(site.side))
        is_named = self._is_linked or name_key(site.name) in ("", street_key)
        return is_named and not (sent.is_redrawn or sent.is_flipped)

    def _places(self, sites: list[Site], progress: Progress) -> dict[int, tuple[int, str]]:
        """Returns, by site fid, the fid of the segment that it faces and the side as drawn."""
        district, names = self.delivery.district, {site.name for site in sites}
        roads = {
            road: None for name in sorted(names) if name for road in district.roads_called(name)
        }
        if "" in names and not district.sites.roles & ROAD_ROLES:
            roads = dict.fromkeys(district.network)
        places = {}
        for road in with_progress(roads, progress):
            road_sites = district.road_sites(road)
            hands, measures = road_sites.place.hand.tolist(), road_sites.place.measure.tolist()
            for site, hand, measure in zip(road_sites.sites, hands, measures):
                span = road.span_at(int(hand), measure)
                places[site.fid] = span.segment.fid, span.side(hand) if hand else site.side
        return places

    def _link(self, draft: _Draft, place: tuple[int, str] | None) -> Values:
        site, stored = draft.sites[0], draft.stored
        linked = self._by_id.get(whole(stored.get("STREET_ID")) or 0)
        # Near a junction, the office's own choice of segment is kept.
        if place and self._is_linked and linked is not None and place[0] != linked:
            place = place if self.streets.sent[linked].is_redrawn else (linked, site.side)
        sent = self.streets.sent.get(place[0]) if place else None
        if place and sent:
            side = other_side(place[1]) if sent.is_flipped else place[1]
            return self._on_street(draft, sent, side)
        if site.name and not stored.get("STREET_ID"):
            reason = tr("Its road is not among the streets, so the name goes in COMMENTS.")
            self.delivery.omissions.append(omission_of(site, reason, NO_FIT))
            comment = str(stored.get("COMMENTS") or "")
            return {
                "COMMENTS": comment
                if site.name in comment
                else f"{site.name}. {comment}".removesuffix(". ")
            }
        if site.number and linked is None and not site.name:
            reason = tr("It has a number and no street.")
            self.delivery.omissions.append(omission_of(site, reason, NO_FIT))
        return {}

    def _on_street(self, draft: _Draft, sent: SentStreet, side: str) -> Values:
        values = {
            "STREET_ID": sent.id,
            "SIDE": side,
            "DISTANCE_A": round(shapely.line_locate_point(sent.shape, draft.shape)),
        }
        if draft.key < 0 and draft.key not in self.rows.before and side:
            site = draft.sites[0]
            given = {"ESN": site.esn, "ZIP": site.postcode, "CNTY_ID": draft.stored.get("CNTY_ID")}
            for name in (name for name, value in given.items() if not value):
                values[name] = sent.values.get(f"{side}_{name}")
            values["CNTY_ID"] = values.get("CNTY_ID") or given["CNTY_ID"] or self.delivery.county
        return values

    def _described(self, draft: _Draft) -> Values:
        delivery, site, stored = self.delivery, draft.sites[0], draft.stored
        standard, before = delivery.district.standard, self.rows.before.get(draft.key)
        county = whole(stored.get("CNTY_ID")) or delivery.county
        postcode, extension = split_zip(site.postcode)
        uids = [member.uid for member in draft.sites if member.uid]
        values = {
            "SITE_ID": draft.key,
            "SITE_TYPE": self._type(site),
            "ESN": site.esn,
            "ADDR_LABEL": self._label(site, stored),
            "ADDRESS_NU": stored.get("ADDRESS_NU") if site.number is None else site.number,
            "CNTY_ID": county,
            "ZIP": postcode,
            "ZIPP4": extension or stored.get("ZIPP4"),
            "PARCEL_NUM": site.parcel,
            "MSAG_LLC": delivery.msag_id(site.community, county, stored.get("MSAG_LLC")),
            "DELREC": delivery.deletion(Kind.SITES, site, stored),
            "CONFIRMED": int(stored.get("CONFIRMED") == 1 or any(u in self._visited for u in uids)),
        }
        if stored.get("ADDRESSABL") is None:
            values["ADDRESSABL"] = int(bool(site.number) or takes_address(standard, site))
        is_new = draft.key < 0 and not before
        has_new_zip = before and before.values.get("ZIP", "") != postcode
        if (is_new and not stored.get("POST_ID")) or has_new_zip:
            values["POST_ID"] = delivery.post_id(
                postcode, site.community, county, draft.post_office
            )
        if is_new:
            values |= {"STATE": stored.get("STATE") or STATE, "PHOTO": stored.get("PHOTO") or 0}
        return values

    def _label(self, site: Site, stored: Values) -> str:
        """Returns ADDR_LABEL. The state's, such as "5124 ½", is kept while it fits the number."""
        label = str(stored.get("ADDR_LABEL") or "")
        read = read_number(label)
        if site.number is None:
            return site.civic_number or label
        if not self.rows.is_native or (label and (not read or read.number != site.number)):
            return site.civic_number
        has_parts = "suffix" in self.delivery.district.sites.roles
        is_edited = read and has_parts and read != read_number(site.civic_number)
        is_new = (whole(stored.get("SITE_ID")) or -1) < 0
        if is_edited or (is_new and not label):
            return site.civic_number
        return label or (site.civic_number if site.suffix or site.prefix else "")

    def _type(self, site: Site) -> str:
        if not site.site_type:
            return ""
        label = site_type(self.delivery.district.standard, site.site_type).label
        if not (code := site_code(site.site_type, label)):
            reason = tr("The state has no site type for “{type}”, so it is given 98, Other.")
            self.delivery.omissions.append(omission_of(site, reason.format(type=label), NO_FIT))
        return code or OTHER_SITE
