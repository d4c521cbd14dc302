"""The roads and addresses as a GeoPackage of NENA's two layers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import datetime, timezone
from functools import partial
from pathlib import Path
from typing import cast

import shapely
from shapely.geometry.base import BaseGeometry

from ...district.buildings import TableUnits, unit_sites
from ...files import replacing
from ...formats.datasets import new_geopackage, writing
from ...formats.sheet_writer import require_suffix
from ...formats.tables import Values, as_time, spatial_reference, whole, write_table
from ...language import tr
from ...model.features import SIDES, Kind, Segment
from ...model.site_types import takes_address
from ...names.keys import name_key
from ...omissions import (
    NO_FIT,
    NOTE,
    Omission,
    PreparedExport,
    geometry_omissions,
    in_force_part,
    omission_of,
    range_fault,
)
from ...progress import Progress, no_progress, sub_progress, with_progress
from ...review.versions import RoadOrSite, reviewed_table
from ..checked_rows import CheckedRows
from ..msag import DRAFT
from ..original_values import Originals
from ..update_dates import DATE_COLUMNS, Update, updates
from ..zone_values import segments_with_zone_values, sites_with_zone_values
from .ids import PREFIX, earlier_ids, fingerprints_of, nguids
from .model import CRS, LAYER_NAMES, RENAMED, VERSIONS, layout_of
from .rows import RowMaker, Sender
from .words import LEGACY_FIELDS, NAME_FIELDS, is_legacy_of

_UNKNOWN = "Unknown"
_RANGE_FIELDS = [f"{name}_{side}" for name in ("FromAddr", "ToAddr", "Parity") for side in SIDES]
# Always taken from the Segment or Site, which was read from these same fields.
_MODELLED = frozenset((*NAME_FIELDS, *_RANGE_FIELDS, "Add_Number"))
# A row is left out if one of these does not fit, since it would then be another address.
_VITAL = frozenset((*NAME_FIELDS, "AddNum_Pre", "Add_Number", "AddNum_Suf"))
_OPTIONS = ("FID=OBJECTID", "GEOMETRY_NAME=Shape")
_CONVERTED = frozenset(("RoadClass", "OneWay", "Place_Type"))
# The fields that are read from a layer that is not in NENA's model, with their other names.
_BORROWED: dict[str, Sequence[str]] = {
    "DateUpdate": DATE_COLUMNS,
    "A2": ("County", "CountyName"),
    "SpeedLimit": ("SpeedLimit", "Speed"),
    "NGUID": ("NGUID",),
}
_OLD_IDS = ("RCL_NGUID", "Site_NGUID")


def _columns_of(kind: Kind) -> dict[str, Sequence[str]]:
    """Returns, for each field of version 3, the names that it has in any version."""
    names: dict[str, Sequence[str]] = {
        name: (name, RENAMED.get(name, name)) for name in layout_of(kind, VERSIONS[0]).by_name
    }
    return names | {"NGUID": ("NGUID", *_OLD_IDS)}


COLUMNS = frozenset(
    name
    for columns in (_BORROWED, *map(_columns_of, LAYER_NAMES))
    for names in columns.values()
    for name in names
)


def prepare_nena(
    originals: Originals,
    sender: Sender,
    with_proposed: bool = False,
    previous: Path | None = None,
    progress: Progress = no_progress,
    table_units: TableUnits | None = None,
) -> PreparedExport:
    """Works out both layers, and returns the export.

    `originals` holds COLUMNS, in NENA's CRS. `previous` is the last export, whose ids are kept.
    """
    district, omissions = in_force_part(originals.district, with_proposed)
    row_maker, tables = RowMaker(district, sender), []
    for kind, start, end in ((Kind.ROADS, 0, 0.25), (Kind.SITES, 0.25, 1)):
        layer = _Layer(kind, originals, row_maker, with_proposed, omissions)
        features: list[RoadOrSite]
        if layer.is_native:
            features = [*reviewed_table(district, kind)]
        elif kind is Kind.ROADS:
            features = [*segments_with_zone_values(district, omissions)]
        else:
            features = [*sites_with_zone_values(district)]
        if kind is Kind.SITES and table_units:
            for unit in unit_sites(sites_with_zone_values(district), table_units):
                features.append(unit._replace(uid=unit.uid and f"{unit.uid}-{unit.unit}"))
        layer.fill(features, previous, sub_progress(progress, start, end))
        tables.append(layer.table)
    summary = tr("Road segments: {roads:,}. Address points: {sites:,}.").format(
        roads=len(tables[0].rows), sites=len(tables[1].rows)
    )
    return PreparedExport(summary, omissions, partial(_write, tables, with_proposed))


class _Layer:
    def __init__(
        self,
        kind: Kind,
        originals: Originals,
        row_maker: RowMaker,
        is_draft: bool,
        omissions: list[Omission],
    ) -> None:
        self.kind, self.originals, self.omissions = kind, originals, omissions
        self.sender, self.is_draft = row_maker.sender, is_draft
        self.row_maker = row_maker
        self.table = CheckedRows(layout_of(kind, self.sender.version, is_draft), omissions)
        original = originals[kind]
        # A layer in NENA's model keeps all that it has, so that its data comes back unchanged.
        self.is_native = original.has("St_PosTyp") and original.has("NGUID", *_OLD_IDS)
        borrowed = {name: names for name, names in _BORROWED.items() if name in _columns_of(kind)}
        self.stored = original.reader(_columns_of(kind) if self.is_native else borrowed)
        self.updates = updates(originals.district, kind)
        self.now = datetime.now(timezone.utc).isoformat(timespec="seconds")
        self.counts: Counter[str] = Counter()

    def fill(self, features: list[RoadOrSite], previous: Path | None, progress: Progress) -> None:
        features = sorted(filter(self._is_usable, features), key=lambda f: (f.fid < 0, abs(f.fid)))
        shapes = self.originals.shapes(self.kind, features)
        watched = with_progress(features, sub_progress(progress, 0, 0.5))
        rows = [self._values(feature, shape) for feature, shape in zip(watched, shapes)]
        uids = [str(values.get("NGUID") or f.uid) for values, f in zip(rows, features)]
        earlier = earlier_ids(previous, self.kind)
        ids = nguids(self.kind, uids, fingerprints_of(rows, shapes), self.sender.agency, earlier)
        for row, feature in enumerate(with_progress(features, sub_progress(progress, 0.6, 1))):
            values, rows[row] = rows[row] | {"NGUID": ids[row]}, {}
            # Unselected features got ids too, so that no id depends on what is selected.
            if self.originals.selection.has(self.kind, feature.fid):
                self.table.add(values, partial(omission_of, feature), shapes[row], _VITAL)
        self.omissions += self._notes(uids)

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

    def _values(self, feature: RoadOrSite, shape: BaseGeometry) -> Values:
        if isinstance(feature, Segment):
            values = self.row_maker.segment(feature)
        else:
            point = cast("shapely.Point", shape)
            values = self.row_maker.site(feature)
            values |= {"Longitude": round(point.x, 7), "Latitude": round(point.y, 7)}
        stored = self.stored(feature)
        update = self.updates.get(feature.uid)
        if self.is_native:
            values |= self._kept(feature, stored, values, update)
        else:
            stored["SpeedLimit"] = whole(stored.get("SpeedLimit"))
            values |= {name: value for name, value in stored.items() if value}
        times = (as_time(stored.get("DateUpdate")), update and as_time(update.when))
        values["DateUpdate"] = max(
            filter(None, times), key=datetime.fromisoformat, default=self.now
        )
        values["DiscrpAgID"] = values.get("DiscrpAgID") or self.sender.agency
        return self._in_version(feature, values) | ({"Draft": DRAFT} if self.is_draft else {})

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
            if kept[name] and kept[name] not in self.table.layout.domains[name]:
                del kept[name]
        for name in ("Longitude", "Latitude"):
            if isinstance(kept.get(name), float) and abs(kept[name] - values[name]) > 2e-5:
                del kept[name]
        changed = update.roles if update else frozenset()
        if (is_new or "unit" in changed) and kept.get("Unit"):
            kept = {name: v for name, v in kept.items() if name not in ("UnitPreTyp", "UnitValue")}
        if not is_legacy_of(kept, feature.name):
            if "name" in changed:
                return {name: value for name, value in kept.items() if name not in LEGACY_FIELDS}
            text = tr("Its legacy name, which is kept, is not its present name.")
            self.omissions.append(omission_of(feature, text, NOTE))
        return kept

    def _needs(self, name: str) -> bool:
        required = self.table.layout.required
        return name in required or RENAMED.get(name) in required

    def _in_version(self, feature: RoadOrSite, values: Values) -> Values:
        """Returns the values without blanks, under the field names of the chosen version."""
        columns, renamed = self.table.layout.by_name, {}
        if "UnitValue" not in columns and not values.get("Unit"):
            unit = (values.get("UnitPreTyp"), values.get("UnitValue"))
            values["Unit"] = " ".join(map(str, filter(None, unit)))
        for name, value in values.items():
            if value is None or value == "":
                continue
            if name in columns or name in RENAMED:
                renamed[name if name in columns else RENAMED[name]] = value
            elif name not in ("AddNum_Cmp", "UnitPreTyp", "UnitValue"):
                text = tr("This version has no field {field}, for “{value}”.")
                self.omissions.append(
                    omission_of(feature, text.format(field=name, value=value), NO_FIT)
                )
        for name in self.table.layout.required:
            if name not in renamed and name.startswith(("County", "Inc")):
                renamed[name] = _UNKNOWN
                self.counts[name] += 1
        return renamed

    def _notes(self, uids: list[str]) -> Iterator[Omission]:
        layer = LAYER_NAMES[self.kind]
        for name, count in self.counts.items():
            text = tr(
                "{field} is required and not known, so it reads “Unknown”. Give the county and the "
                "municipality. Rows: {count:,}."
            )
            yield Omission(NOTE, "", text.format(field=f"{layer}.{name}", count=count))
        given = list(filter(None, uids))
        missing = tr(
            "{layer}: features with no unique ID: {count:,}. Their NGUIDs come from their "
            "positions. Export over this file next time, so that a feature keeps its ID when it is moved."
        )
        repeated = tr("{layer}: features that repeat another's id, and get a new NGUID: {count:,}.")
        old = tr(
            "{layer}: ids that are not in NENA's present form, and are put into it: {count:,}."
        )
        for count, text in (
            (len(uids) - len(given), missing),
            (len(given) - len(set(given)), repeated),
            (sum(not uid.startswith(PREFIX) for uid in given) if self.is_native else 0, old),
        ):
            if count:
                yield Omission(NOTE, "", text.format(layer=layer, count=count))


def _write(tables: list[CheckedRows], is_draft: bool, path: Path, progress: Progress) -> None:
    require_suffix(path, ".gpkg")
    options = [*_OPTIONS, f"DESCRIPTION={DRAFT}"] if is_draft else [*_OPTIONS]
    with replacing(path) as draft, writing(path):
        reference = spatial_reference(CRS)
        with new_geopackage(draft) as dataset:
            for table, stage in zip(tables, ((0, 0.25), (0.25, 1))):
                stage_progress = sub_progress(progress, *stage)
                write_table(dataset, table.layout, table.rows, reference, options, stage_progress)
        progress(1)
