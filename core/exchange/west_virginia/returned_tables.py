"""One table as it goes back to the state: its ids, its dates and its deletions."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from datetime import date
from functools import partial
from itertools import count
from typing import Any

import shapely
from shapely.geometry.base import BaseGeometry

from ...district.district import District
from ...formats.sheets import header_key
from ...formats.tables import Row, Values, whole
from ...language import tr
from ...model.features import F, Feature, Kind, kind_of
from ...names.places import same_place
from ...omissions import NO_FIT, NOTE, Omission, geometry_omissions, omission_of
from ..checked_rows import CheckedRows, Subject, about_name
from ..original_values import Originals
from ..update_dates import Update, updates
from .community_lists import Communities
from .download import Download
from .office_columns import OfficeColumns
from .tables import DELETE, IDENTIFYING_FIELDS, LAYERS, LAYOUTS, LONG_NAMES

_SAME_PLACE = 0.01  # metres


@dataclass
class Delivery:
    """What all the tables share as they are filled."""

    originals: Originals
    district: District  # what is in force, and the retired features
    retired: dict[Kind, set[int]]  # their fids
    county: int
    download: Download
    msag: Communities
    postal: Communities
    omissions: list[Omission]
    tables: dict[str, CheckedRows] = field(default_factory=dict)
    unlisted: Counter[tuple[str, str]] = field(default_factory=Counter)  # by list and name
    # For each layer that is not in the state's form.
    office_columns: dict[Kind, OfficeColumns] = field(default_factory=dict)

    def own_values(self, feature: Feature) -> Values:
        """Returns the fields that the office's own columns fill. See `OfficeColumns.values`."""
        columns = self.office_columns.get(kind_of(feature))
        return columns.values(feature) if columns else {}

    def is_native(self, kind: Kind) -> bool:
        return is_native(self.originals, kind)

    def deletion(self, kind: Kind, feature: Feature, stored: Values) -> str | None:
        return DELETE if feature.fid in self.retired[kind] else stored.get("DELREC")

    def msag_id(self, community: str, county: int | None, stored: object) -> object:
        """Returns a community's id. `stored` is kept if it is still right, or there is no name."""
        stored_name = self.msag.names.get(whole(stored) or 0, "")
        if not community or same_place("community", stored_name, community):
            return stored
        if stored is not None and whole(community) == whole(stored):
            return stored
        if (code := self.msag.id_of(community, county)) is None:
            self.unlisted["MSAG_LLC", community] += 1
        return code

    def post_id(
        self, postcode: str, community: str, county: int | None, post_office: str = ""
    ) -> int | None:
        """Returns a postal community's id. A known `post_office` comes before the others."""
        names = (post_office, postcode) if post_office else (postcode, community)
        code = self.postal.id_of(names[0], county) or self.postal.id_of(names[1], county)
        if code is None and any(names):
            self.unlisted["POSTAL_LLC", post_office or community or postcode] += 1
        return code

    def list_notes(self) -> list[Omission]:
        notes = []
        for name, listing, column in (
            ("MSAG_LLC", self.msag, "MSAG_LLC"),
            ("POSTAL_LLC", self.postal, "POST_ID"),
        ):
            text = tr("{cause} The row is left out of the list.")
            notes += [Omission(NOTE, "", text.format(cause=cause)) for cause in listing.odd_rows]
            lacking = [community for table, community in self.unlisted if table == name]
            if listing.rows:
                text = tr(
                    "The state's {name} list has no single entry for it, so {field} is blank."
                )
                reason = text.format(name=name, field=column)
                notes += [Omission(NO_FIT, community, reason) for community in lacking]
            elif lacking:
                text = tr("The state's {name} list was not given, so {field} is blank.")
                notes.append(Omission(NO_FIT, "", text.format(name=name, field=column)))
        return notes


class ReturnedTable:
    """A table's rows. `before` has those of the download by id, which is their first field."""

    def __init__(self, delivery: Delivery, name: str, follows_download: bool = True) -> None:
        self.delivery, self.name = delivery, name
        self.table = delivery.tables[name] = CheckedRows(LAYOUTS[name], delivery.omissions)
        self.key = LAYOUTS[name].fields[0].name
        self.downloaded = delivery.download.rows(name) if follows_download else []
        self.before: dict[Any, Row] = {row.values.get(self.key): row for row in self.downloaded}
        self.before.pop(None, None)
        self.seen: set[object] = set()
        self.reserve([])

    def reserve(self, ids: Iterable[object]) -> None:
        """Makes new ids start below these, and below those of the download."""
        known = (key for key in (*self.before, *ids) if isinstance(key, int))
        self._ids = count(min(0, min(known, default=0)) - 1, -1)

    def new_id(self) -> int:
        return next(self._ids)

    def send(
        self,
        values: Values,
        subject: Subject,
        shape: BaseGeometry | None = None,
        vital: Collection[str] = (),
        day: str = "",
    ) -> Values | None:
        """Adds a row as `CheckedRows.add` does. If it has changed, UPDATED becomes `day` or today."""
        before = self.before.get(values.get(self.key))
        self.seen.add(values.get(self.key))
        kept = self.table.add(values, subject, shape, vital)
        if kept is not None:
            today = date.today().isoformat()
            if before is None:
                kept["UPDATED"] = day or kept.get("UPDATED") or today
            elif _undated(kept) != _undated(before.values) or has_moved(before.shape, shape):
                kept["UPDATED"] = day or today
            elif day:
                kept["UPDATED"] = max(day, kept.get("UPDATED", ""))
        return kept

    def send_row(self, row: Row, **changes: object) -> Values | None:
        """Adds a row that does not come from a feature of the office's layers."""
        values = row.values | changes
        return self.send(values, about_name(f"{self.name} {values.get(self.key)}"), row.shape)

    def delete_missing(self) -> None:
        """Adds, marked for deletion, the download's rows that the office no longer has."""
        can_delete = "DELREC" in self.table.layout.by_name
        for key, row in self.before.items():
            if key in self.seen:
                continue
            if not can_delete:
                reason = tr("It is gone from your data. Ask the state to delete it.")
                self.delivery.omissions.append(Omission(NOTE, f"{self.name} {key}", reason))
            elif self.send_row(row, DELREC=DELETE) and row.values.get("DELREC") != DELETE:
                reason = tr("It is gone from your data, so it is marked for deletion.")
                self.delivery.omissions.append(Omission(NOTE, f"{self.name} {key}", reason))


class ReturnedLayer(ReturnedTable):
    """A table that is made from one of the office's layers."""

    def __init__(self, delivery: Delivery, kind: Kind) -> None:
        self.kind, self.is_native = kind, delivery.is_native(kind)
        super().__init__(delivery, LAYERS[kind], self.is_native)
        self.original = delivery.originals[kind]
        names = {n: (n, LONG_NAMES.get(n, n)) for n in self.table.layout.by_name if self.is_native}
        self.stored = self.original.reader(names)
        self.updates = updates(delivery.originals.district, kind)
        self.shared: set[int] = set()  # the ids that several features have
        self._given: set[int] = set()
        if self.is_native:
            place = self.original.columns.index(header_key(self.key))
            self.seen = {whole(row[place]) for row in self.original.rows.values()}
            self.reserve(self.seen)

    def usable(self, features: Iterable[F]) -> list[tuple[F, BaseGeometry]]:
        """Returns the selected features that have a geometry, saved ones first.

        Each is paired with its shape in the state's CRS.
        """
        placed, selected = [], self.delivery.originals.selection.of(self.kind, features)
        for feature in sorted(selected, key=lambda f: (f.fid < 0, abs(f.fid))):
            if lost := geometry_omissions([feature]):
                self.delivery.omissions += lost
            else:
                placed.append(feature)
        shapes = self.delivery.originals.shapes(self.kind, placed)
        return list(zip(placed, shapely.force_2d(shapes).tolist() if placed else []))

    def id_for(self, stored: Values) -> int:
        """Returns the stored id for the first feature with it, and otherwise a negative one."""
        key = whole(stored.get(self.key))
        if key and key in self._given:
            self.shared.add(key)
        elif key:
            self._given.add(key)
            return key
        return self.new_id()

    def update_of(self, feature: Feature) -> Update:
        return self.updates.get(feature.uid) or Update("", frozenset())

    def send_feature(
        self, feature: Feature, values: Values, shape: BaseGeometry, vital: Collection[str] = ()
    ) -> Values | None:
        day = self.update_of(feature).when[:10]
        if (
            not day
            and self.is_native
            and whole(self.stored(feature).get(self.key)) != values[self.key]
        ):
            day = date.today().isoformat()
        return self.send(values, partial(omission_of, feature), shape, vital, day)

    def delete_missing(self) -> None:
        if not self.original.is_partial:
            super().delete_missing()
        elif self.before.keys() - self.seen:
            text = tr("The layer is filtered, so the {table} records that it lacks are not sent.")
            self.delivery.omissions.append(Omission(NOTE, "", text.format(table=self.name)))


def is_native(originals: Originals, kind: Kind) -> bool:
    """Whether a layer is in the state's form, so that its ids are the state's."""
    original, table = originals[kind], LAYERS[kind]
    return original.has(LAYOUTS[table].fields[0].name) and original.has(*IDENTIFYING_FIELDS[table])


def has_moved(old: BaseGeometry | None, new: BaseGeometry | None) -> bool:
    """Whether two shapes differ. A line and a multi-line of one part are the same."""
    if old is None or new is None:
        return old is not new
    if shapely.get_dimensions(new) == 2:  # a shapefile has its own direction for rings
        old, new = shapely.normalize(old), shapely.normalize(new)
    one, other = shapely.get_coordinates(old), shapely.get_coordinates(new)
    return one.shape != other.shape or bool(abs(one - other).max() > _SAME_PLACE)


def _undated(values: Values) -> Values:
    return {name: value for name, value in values.items() if name != "UPDATED"}
