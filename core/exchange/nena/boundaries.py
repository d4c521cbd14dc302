"""The boundary layers: each agency's area, and the area that the submission covers."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from ...district.district import District
from ...errors import AddressingError
from ...formats.sheets import header_key
from ...formats.tables import Values
from ...language import tr
from ...lists import group_by
from ...model.features import Kind, Zone
from ...model.selection import Selection
from ...omissions import LEFT_OUT, NO_FIT, NOTE, Omission, geometry_omissions, omission_of
from ...records.agencies import Agency
from ..update_dates import DATE_COLUMNS, latest_time
from .dissolving import dissolved
from .ids import derived_uid
from .layers import NewRow
from .model import BOUNDARIES, PROVISIONING
from .sender import Sender

_URNS = {
    "psap": "urn:emergency:service:sos.psap",
    "police": "urn:emergency:service:responder.police",
    "fire": "urn:emergency:service:responder.fire",
    "medical": "urn:emergency:service:responder.ems",
}
# By which a layer that holds several services tells each from the others.
_IN_URN = {"psap": r"psap|sos$", "police": "police", "fire": "fire", "medical": r"\bems|ambulance"}
_OWN_NAME_COLUMNS = {
    "psap": "PSAP PSAP_Name",
    "police": "Police Law Law_Name ESA_LAW",
    "fire": "Fire Fire_Name FireDept FireAgency ESA_FIRE",
    "medical": "EMS EMS_Name Medical Ambulance ESA_EMS",
}
_NAME_COLUMNS = "Agency AgencyName Agency_Nam Department Dept Name District Label"
_FROM_AGENCY = {"Agency_ID": "agency_id", "ServiceURI": "service_uri", "AVcard_URI": "vcard_uri"}
_KEPT = ("DiscrpAgID", "Effective", "Expire", "NGUID")
_KEPT_FOR_SERVICE = ("ServiceURN", "ServiceNum", "DsplayName", *_FROM_AGENCY)


class BoundaryLayer(NamedTuple):
    """A polygon layer that the office keeps for one service, or for the provisioning boundary."""

    name: str
    columns: Sequence[str]  # as `header_key` leaves them
    rows: Sequence[tuple[Values, BaseGeometry | None]]  # by those columns; in lon/lat

    def agency_column(self, service: str) -> str:
        """Returns the column of the agencies' names. Raises if that cannot be told."""
        filled = [c for c in self.columns if any(values[c] is not None for values, _ in self.rows)]
        for name in f"DsplayName {_OWN_NAME_COLUMNS[service]} {_NAME_COLUMNS}".split():
            if header_key(name) in filled:
                return header_key(name)
        texts = [c for c in filled if any(isinstance(values[c], str) for values, _ in self.rows)]
        if len(texts) != 1 and self.rows:
            text = tr(
                "Cannot tell which field of “{layer}” holds the agency's name. Call that field "
                "Agency or DsplayName."
            )
            raise AddressingError(text.format(layer=self.name))
        return "".join(texts)

    def rows_for(self, service: str) -> list[tuple[Values, BaseGeometry | None]]:
        """Returns its rows, without those whose ServiceURN is another service's."""
        column, pattern = header_key("ServiceURN"), _IN_URN.get(service, "")
        return [
            row
            for row in self.rows
            if not row[0].get(column) or re.search(pattern, str(row[0][column]))
        ]

    def agencies(self, service: str) -> list[str]:
        column = self.agency_column(service)
        return sorted({_text(values[column]) for values, _ in self.rows_for(service)} - {""})


class _Part(NamedTuple):
    shape: BaseGeometry  # on the plane
    key: str = ""  # of its agency
    stored: Values = {}  # noqa: RUF012


class Boundaries:
    """Makes the rows of the five layers, and adds to `omissions` what they lack."""

    def __init__(
        self,
        district: District,
        selection: Selection,
        own: Mapping[str, BoundaryLayer],
        sender: Sender,
        omissions: list[Omission],
    ) -> None:
        self.district, self.own, self.sender, self.omissions = district, own, sender, omissions
        zones = selection.of(Kind.ZONES, district.zones)
        omissions += geometry_omissions(zones)
        self.zones = [zone for zone in zones if zone.shape is not None]
        agencies = list(district.book.all(Agency))
        self.agencies = {_folded(a.name): a for a in agencies if a.name}
        self.agencies |= {_folded(a.key): a for a in agencies}
        self._reported: set[str] = set()

    def rows(self) -> dict[str, list[NewRow]]:
        """Returns each layer's rows, by the layer's name."""
        parts = {service: self._parts(service) for service in BOUNDARIES}
        if not parts[PROVISIONING]:
            covering = next(filter(None, parts.values()), [])
            parts[PROVISIONING] = [_Part(part.shape) for part in covering]
        rows = {
            name: [*self._rows(service, parts[service])] for service, name in BOUNDARIES.items()
        }
        if empty := [name for name in rows if not rows[name]]:
            text = tr(
                "These required layers are empty: {layers}. Give zones that name their agencies, "
                "or a boundary layer for each."
            )
            self.omissions.append(Omission(NOTE, "", text.format(layers=", ".join(empty))))
        return rows

    def _parts(self, service: str) -> list[_Part]:
        if service in self.own:
            return [*self._own_parts(service, self.own[service])]
        shapes = [(zone, zone.shape) for zone in self.zones if zone.shape is not None]
        if service == PROVISIONING:
            return [_Part(shape) for _, shape in shapes]
        parts = [_Part(shape, getattr(z, service)) for z, shape in shapes if getattr(z, service)]
        text = tr("It has no agency for {layer}, which has a gap there.")
        reason = text.format(layer=BOUNDARIES[service])
        for zone in self.zones if parts else ():
            if not getattr(zone, service):
                self.omissions.append(omission_of(zone, reason, NOTE))
        return parts

    def _own_parts(self, service: str, layer: BoundaryLayer) -> Iterator[_Part]:
        is_service = service != PROVISIONING
        column = layer.agency_column(service) if is_service else ""
        names = (*_KEPT, *_KEPT_FOR_SERVICE) if is_service else _KEPT
        for values, lonlat in layer.rows_for(service):
            key = _text(values.get(column))
            shape = lonlat and shapely.transform(lonlat, self.district.plane.project)
            subject = f"{layer.name}: {key}" if key else layer.name
            if not shape or shapely.get_dimensions(shape) != 2:
                self.omissions.append(Omission(LEFT_OUT, subject, tr("It has no usable geometry.")))
            elif is_service and not key:
                self.omissions.append(Omission(LEFT_OUT, subject, tr("It names no agency."), shape))
            else:
                stored = {name: values.get(header_key(name)) for name in names}
                stored["DateUpdate"] = latest_time(values.get(header_key(n)) for n in DATE_COLUMNS)
                yield _Part(shape, key, {name: value for name, value in stored.items() if value})

    def _rows(self, service: str, parts: list[_Part]) -> Iterator[NewRow]:
        def identity(part: _Part) -> tuple[str, ...]:
            """A polygon with an NGUID or a service URI of its own stays apart from others."""
            own = (str(part.stored.get(name, "")) for name in ("NGUID", "ServiceURI"))
            return _folded(self._agency(part.key).key), *own

        groups = sorted(group_by(parts, identity).items())
        shapes = [[part.shape for part in group] for _, group in groups]
        for (key, group), lonlat in zip(groups, dissolved(shapes, self.district.plane)):
            if lonlat.is_empty:
                continue
            shape = shapely.transform(lonlat, self.district.plane.project)
            values = {name: v for part in reversed(group) for name, v in part.stored.items()}
            values["DateUpdate"] = latest_time(part.stored.get("DateUpdate") for part in group)
            zone = Zone(0, shape)
            if service != PROVISIONING:
                values = self._of_agency(service, self._agency(group[0].key), values, shape)
                zone = zone._replace(**{service: values["DsplayName"]})
            uid = str(values.get("NGUID") or derived_uid(service, *key))
            yield NewRow(values, lonlat, uid, zone)

    def _agency(self, key: str) -> Agency:
        return self.agencies.get(_folded(key)) or Agency(key)

    def _of_agency(
        self, service: str, agency: Agency, stored: Values, shape: BaseGeometry
    ) -> Values:
        values = {
            "DsplayName": agency.name or agency.key,
            "ServiceURN": _URNS[service],
            "ServiceNum": "911",
            **{field: getattr(agency, name) for field, name in _FROM_AGENCY.items()},
            **stored,
        }
        if self.sender.version == "2":
            values |= {"Country": self.sender.country, "State": self.sender.state}
        missing = ", ".join(field for field in _FROM_AGENCY if not values[field])
        if missing and agency.key not in self._reported:
            self._reported.add(agency.key)
            text = tr(
                "{fields} must be given, and is left empty. Enter it under Emergency agencies."
            )
            reason = text.format(fields=missing)
            self.omissions.append(Omission(NO_FIT, values["DsplayName"], reason, shape))
        return values


def _text(value: object) -> str:
    text = str(int(value) if isinstance(value, float) and value.is_integer() else value or "")
    return " ".join(text.split())


def _folded(name: str) -> str:
    return " ".join(name.casefold().split())
