"""EMERGENCY_ZONE, AGENCY and UNNAMED_ROAD."""

from __future__ import annotations

from functools import partial

import shapely

from ...formats.tables import Row, whole
from ...language import tr
from ...lists import group_pairs
from ...model.features import SIDES, Kind, LineShape, Segment, Zone
from ...omissions import NO_FIT, omission_of
from ...records.agencies import Agency
from .codes import DRIVEWAY, street_type
from .returned_tables import Delivery, ReturnedLayer, ReturnedTable
from .tables import county_id

# By a zone's role: its field, and the agency's type. The specification has no type for a PSAP.
SERVICES = {
    "police": ("ESA_LAW", 1),
    "fire": ("ESA_FIRE", 2),
    "medical": ("ESA_EMS", 3),
    "psap": ("ESA_PSAP", None),
}


def fill_zones(delivery: Delivery) -> None:
    agencies = _Agencies(delivery)
    if not len(delivery.district.zones) and not delivery.is_native(Kind.ZONES):
        _send_downloaded(ReturnedTable(delivery, "EMERGENCY_ZONE"))
        return
    rows = ReturnedLayer(delivery, Kind.ZONES)
    # The ESN is the key, so a zone in several pieces is one row.
    usable = rows.usable(delivery.district.zones)
    pieces = group_pairs((whole(zone.esn) or zone.esn, (zone, shape)) for zone, shape in usable)
    for zone, _ in pieces.pop("", []):
        delivery.omissions.append(omission_of(zone, tr("It has no ESN.")))
    for esn, parts in pieces.items():
        zone, shape = parts[0]
        if len(parts) > 1:
            valid = shapely.get_parts(shapely.make_valid([piece for _, piece in parts]))
            shape = shapely.union_all(valid[shapely.get_dimensions(valid) == 2])
        if len({tuple(getattr(part, role) for role in SERVICES) for part, _ in parts}) > 1:
            reason = tr("Its pieces name different agencies. Those of the first are sent.")
            delivery.omissions.append(omission_of(zone, reason, NO_FIT))
        values = rows.stored(zone) | delivery.own_values(zone) | {"ESN": esn}
        values["CNTY_ID"] = values.get("CNTY_ID") or delivery.county
        for role, (name, _) in SERVICES.items():
            values[name] = agencies.id_of(zone, role, rows.is_native) or values.get(name)
        rows.send(
            values, partial(omission_of, zone), shape, ["ESN"], rows.update_of(zone).when[:10]
        )
    rows.delete_missing()


def fill_unnamed(delivery: Delivery, segments: list[tuple[Segment, LineShape]]) -> None:
    """Fills UNNAMED_ROAD with the driveways, and the road segments that have no name."""
    driveways = ReturnedLayer(delivery, Kind.DRIVEWAYS)
    rows: ReturnedTable = driveways
    if not driveways.is_native:
        rows = ReturnedTable(delivery, "UNNAMED_ROAD")
        _send_downloaded(rows)
    usual = {"UNROAD_TYP": DRIVEWAY, "CNTY_ID": delivery.county}
    for driveway, shape in driveways.usable(delivery.district.driveways):
        stored = {name: v for name, v in driveways.stored(driveway).items() if v is not None}
        stored |= delivery.own_values(driveway)
        key = driveways.id_for(stored) if driveways.is_native else rows.new_id()
        rows.send(usual | stored | {"UNROAD_ID": key}, partial(omission_of, driveway), shape)
    for segment, shape in segments:
        if any(map(segment.range_on, SIDES)):
            reason = tr("It has no name, so it goes in UNNAMED_ROAD, without its range.")
            delivery.omissions.append(omission_of(segment, reason, NO_FIT))
        own = delivery.own_values(segment)
        values = {
            **{name: own[name] for name in ("COMMENTS", "UPDATED") if name in own},
            "CNTY_ID": county_id(segment.left_county) or delivery.county,
            "UNROAD_ID": rows.new_id(),
            "UNROAD_TYP": street_type(segment),
            "DELREC": delivery.deletion(Kind.ROADS, segment, {}),
        }
        rows.send(usual | values, partial(omission_of, segment), shape)
    rows.delete_missing()


def _send_downloaded(rows: ReturnedTable) -> None:
    for row in rows.downloaded:
        rows.send_row(row)


class _Agencies:
    def __init__(self, delivery: Delivery) -> None:
        self.book, self.rows = delivery.district.book, ReturnedTable(delivery, "AGENCY")
        self._ids: dict[tuple[str, int | None], int] = {}
        for row in self.rows.downloaded:
            agency = self.book.get(Agency, str(row.values.get("AGENCY_ID")))
            changes = {"AGENCY_NAM": agency.name} if agency and agency.name else {}
            if kept := self.rows.send_row(row, **changes):
                key = kept.get("AGENCY_NAM", "").casefold(), kept.get("AGENCY_TYP")
                self._ids[key] = kept["AGENCY_ID"]

    def id_of(self, zone: Zone, role: str, is_native: bool) -> int | str:
        text, kind = getattr(zone, role), SERVICES[role][1]
        if not text or (is_native and whole(text) is not None):
            return text
        name = (self.book.get(Agency, text) or Agency()).name or text
        if (name.casefold(), kind) not in self._ids:
            key = self._ids[name.casefold(), kind] = self.rows.new_id()
            self.rows.send_row(Row({"AGENCY_ID": key, "AGENCY_NAM": name, "AGENCY_TYP": kind}))
        return self._ids[name.casefold(), kind]
