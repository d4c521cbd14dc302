"""The rows of the road centrelines and of the address points."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import cast

import shapely

from ...formats.sheets import header_key
from ...formats.tables import Values, whole
from ...language import tr
from ...model.features import SIDES, Kind, Segment, Site
from ...model.site_types import takes_address
from ...names.casing import mixed_case
from ...names.keys import name_key
from ...omissions import NO_FIT, NOTE, Omission, geometry_omissions, omission_of, range_fault
from ...progress import Progress, with_progress
from ...review.versions import RoadOrSite
from ..original_values import OriginalLayer, Originals
from ..update_dates import DATE_COLUMNS, Update, latest_time, updates
from .areas import Areas
from .centrelines import Centrelines
from .ids import PREFIX
from .layers import NewRow
from .model import LAYER_NAMES, RENAMED, VERSIONS, layout_of
from .rows import RowMaker, unit_fields
from .words import LEGACY_FIELDS, NAME_FIELDS, is_legacy_of

_RANGE_FIELDS = [f"{name}_{side}" for name in ("FromAddr", "ToAddr", "Parity") for side in SIDES]
_UNIT_FIELDS = ("Unit", "UnitPreTyp", "UnitValue")
# Always taken from the Segment or Site, which was read from these same fields.
_MODELLED = frozenset((*NAME_FIELDS, *_RANGE_FIELDS, *_UNIT_FIELDS, "Add_Number"))
# Worked out from these same fields, in the form that the standard's text asks for.
_RESPELT = frozenset(f"{name}{side}" for name in ("A2", "A3") for side in ("", "_L", "_R"))
_CONVERTED = frozenset(("RoadClass", "OneWay", "Place_Type"))
_POSTAL_COMMUNITY = ("Post_Comm", "PostCity", "PostalCity", "PostalCommunity", "PO_Name")
# The fields that are read from a layer that is not in NENA's model, with their other names.
_BORROWED: dict[str, Sequence[str]] = {
    "SpeedLimit": ("SpeedLimit", "Speed"),
    "NGUID": ("NGUID",),
    "PostCodeEx": ("PostCodeEx", "Post_Code4", "Zip4", "ZipPlus4", "Plus4"),
    "A5": ("A5", "Nbrhd_Comm", "Neighborhood", "Neighbourhood"),
    **{f"A5_{side}": (f"A5_{side}", f"NbrhdCom_{side}") for side in SIDES},
    **{name: (name,) for name in "Wing Room Seat Addtl_Loc AddDataURI Placement".split()},
    "Post_Comm": _POSTAL_COMMUNITY,
    **{f"PostComm_{side}": (f"PostComm_{side}", *_POSTAL_COMMUNITY) for side in SIDES},
}
_OLD_IDS = ("RCL_NGUID", "Site_NGUID")
_BUILDING_NAMES = [header_key(name) for name in ("building_name", "BldgName", "building_n")]


def _columns_of(kind: Kind) -> dict[str, Sequence[str]]:
    """Returns, for each field of version 3, the names that it has in any version."""
    fields = layout_of(LAYER_NAMES[kind], VERSIONS[0]).by_name
    names: dict[str, Sequence[str]] = {name: (name, RENAMED.get(name, name)) for name in fields}
    return names | {"NGUID": ("NGUID", *_OLD_IDS)}


COLUMNS = frozenset(DATE_COLUMNS) | {
    name
    for columns in (_BORROWED, *map(_columns_of, LAYER_NAMES))
    for names in columns.values()
    for name in names
}


def is_native(layer: OriginalLayer) -> bool:
    """Whether a layer is in NENA's model already. It then keeps the values that it has."""
    return layer.has("St_PosTyp") and layer.has("NGUID", *_OLD_IDS)


class FeatureRows:
    """Makes the rows of one of the two layers, and adds to `omissions` what it leaves out."""

    def __init__(
        self,
        kind: Kind,
        originals: Originals,
        maker: RowMaker,
        areas: Areas,
        centrelines: Centrelines,
        omissions: list[Omission],
    ) -> None:
        self.kind, self.originals, self.omissions = kind, originals, omissions
        self.maker, self.areas, self.centrelines = maker, areas, centrelines
        self.layout = layout_of(LAYER_NAMES[kind], maker.sender.version)
        original = originals[kind]
        self.is_native = is_native(original)
        borrowed = {name: names for name, names in _BORROWED.items() if name in _columns_of(kind)}
        self.stored = original.reader(_columns_of(kind) if self.is_native else borrowed)
        self.dates = original.reader({name: (name,) for name in DATE_COLUMNS})
        self.updates = updates(originals.district, kind)
        self.names_buildings = original.roles.get("building_name") in _BUILDING_NAMES

    def rows(self, features: Sequence[RoadOrSite], progress: Progress) -> list[NewRow]:
        usable = sorted(filter(self._is_usable, features), key=lambda f: (f.fid < 0, abs(f.fid)))
        shapes, rows = self.originals.shapes(self.kind, usable), []
        for feature, shape in zip(with_progress(usable, progress), shapes):
            if isinstance(feature, Segment):
                values = self.maker.segment(feature, self.is_native)
                values |= self.areas.of_segment(feature)
            else:
                values = self._site(feature, cast("shapely.Point", shape))
            values = self._with_stored(feature, values)
            uid = str(values.get("NGUID") or feature.uid)
            is_chosen = self.originals.selection.has(self.kind, feature.fid)
            rows.append(NewRow(values, shape, uid, feature, is_chosen))
        self.omissions += self._id_notes([row.uid for row in rows])
        return rows

    def _is_usable(self, feature: RoadOrSite) -> bool:
        if lost := geometry_omissions([feature]):
            self.omissions += lost
            return False
        if reason := self._fault(feature):
            self.omissions.append(omission_of(feature, reason))
        return not reason

    def _fault(self, feature: RoadOrSite) -> str:
        if isinstance(feature, Segment):
            names = {name_key(feature.name_on(side)) for side in SIDES}
            if not any(names):
                return tr("It has no name, which NENA requires.")
            for fault in filter(None, (range_fault(feature, side) for side in SIDES)):
                text = tr("{fault} It is written as 0 to 0.").format(fault=fault)
                self.omissions.append(omission_of(feature, text, NO_FIT))
            if len((names | {name_key(feature.name)}) - {""}) > 1:
                text = tr("A side has a name of its own, and NENA has one name for a segment.")
                self.omissions.append(omission_of(feature, text, NO_FIT))
        elif feature.number_text and feature.number is None:
            return tr("Its number has no whole part.")
        elif not (self.is_native or feature.building_name or (feature.number and feature.name)):
            if not (feature.number or takes_address(self.originals.district.standard, feature)):
                return tr("It is a site that takes no address.")
            return tr("It has no road name.") if feature.number else tr("It has no number.")
        return ""

    def _site(self, site: Site, point: shapely.Point) -> Values:
        line = self.centrelines.of(site)
        values = {
            **(line.name if line else self.maker.name(site, self.is_native)),
            **self.maker.site(site, line.segment.name if line else site.name),
            **self.areas.of_site(site),
            "Longitude": round(point.x, 7),
            "Latitude": round(point.y, 7),
        }
        # In version 3, Site is the name of an outdoor area, such as a park or a campus.
        if self.names_buildings and self.maker.sender.version == "3" and not site.building:
            values |= {"Structure": site.building_name, "Site": ""}
        return values

    def _with_stored(self, feature: RoadOrSite, values: Values) -> Values:
        """Returns the row with what the layer holds beyond the model, and without blanks."""
        stored, update = self.stored(feature), self.updates.get(feature.uid)
        if self.is_native:
            values |= self._kept(feature, stored, values, update)
        else:
            stored["SpeedLimit"] = max(whole(stored.get("SpeedLimit")) or 0, 0)
            for name, value in stored.items():
                if value and name == "PostCodeEx":
                    digits = whole(value)  # a number field has lost its leading zeros
                    values[name] = values[name] or (value if digits is None else f"{digits:04}")
                elif value:
                    is_place = name.startswith(("Post", "A5"))
                    values[name] = mixed_case(str(value)) if is_place else value
        if isinstance(feature, Site):
            unit = feature.unit or stored.get("Unit") or stored.get("UnitValue") or ""
            kind = str(stored.get("UnitPreTyp") or "") if unit else ""
            values |= unit_fields(str(unit), kind, self.maker.sender)
        values["DateUpdate"] = latest_time((*self.dates(feature).values(), update and update.when))
        return {name: value for name, value in values.items() if value is not None and value != ""}

    def _kept(
        self, feature: RoadOrSite, stored: Values, values: Values, update: Update | None
    ) -> Values:
        """Returns the layer's stored values, without those that an edit has made out of date."""
        is_new = feature.fid < 0 or not stored.get("DateUpdate") or (update and update.is_added)
        kept = {
            name: value
            for name, value in stored.items()
            if name not in _MODELLED and (value is not None or not (is_new or self._needs(name)))
        }
        for name in _CONVERTED & kept.keys():
            if kept[name] and kept[name] not in self.layout.domains[name]:
                del kept[name]
        for name in _RESPELT & kept.keys():
            if kept[name] and (name[:2] == "A2" or kept[name] == "Unknown"):
                del kept[name]
        for name in ("MSAGComm", "MSAGComm_L", "MSAGComm_R"):
            if kept.get(name):
                kept[name] = self.maker.msag.community(str(kept[name]), feature.name)
        for name in ("Longitude", "Latitude"):
            if isinstance(kept.get(name), float) and abs(kept[name] - values[name]) > 2e-5:
                del kept[name]
        if not is_legacy_of(kept, feature.name):
            if update and "name" in update.roles:
                return {name: value for name, value in kept.items() if name not in LEGACY_FIELDS}
            text = tr("Its legacy name, which is kept, is not its present name.")
            self.omissions.append(omission_of(feature, text, NOTE))
        return kept

    def _needs(self, name: str) -> bool:
        return name in self.layout.required or RENAMED.get(name) in self.layout.required

    def _id_notes(self, uids: list[str]) -> Iterator[Omission]:
        given = Counter(filter(None, uids))
        missing = tr(
            "{layer}: features with no unique ID: {count:,}. Their NGUIDs come from their "
            "positions. Export over this file next time, so that a feature keeps its ID when it is moved."
        )
        repeated = tr("{layer}: features that repeat another's ID, and get a new NGUID: {count:,}.")
        old = tr(
            "{layer}: IDs that are not in NENA's present form, and are put into it: {count:,}."
        )
        for count, text in (
            (len(uids) - given.total(), missing),
            (given.total() - len(given), repeated),
            (sum(not uid.startswith(PREFIX) for uid in given) if self.is_native else 0, old),
        ):
            if count:
                yield Omission(NOTE, "", text.format(layer=self.layout.name, count=count))
