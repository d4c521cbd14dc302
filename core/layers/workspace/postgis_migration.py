"""Copies an office's layers and its book into a new PostGIS schema, and opens one."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerExporter,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QMetaType

from ...district.district import District
from ...errors import AddressingError
from ...language import tr
from ...model.features import Kind
from ...progress import Progress, sub_progress, with_progress
from ...records.attachments import Attachment, AttachmentContent
from ...records.book import TABLE_NAMES, new_key
from ...records.book_file import record_rows
from ...records.layers import FeatureDetails, LayerSetup, LayerSnapshot, SnapshotRows
from ...review.approval import REVIEWED_KINDS
from ...review.versions import DEPENDENT_ROLES, NAME_ROLES, versioned_roles
from ..postgis.database import MARK, Database, database_errors
from ..postgis.scripts import FORMAT, creation_script
from ..project.settings import Settings
from ..reading.complete_reads import LayerFeatures
from ..reading.filters import filter_of
from ..storage.new_book import TABLES, book_fields, book_layers, fields_in, type_of_role
from ..values import FeatureSource

if TYPE_CHECKING:
    from .workspace import Workspace

_NAME = re.compile(r"(?!pg_)[a-z_][a-z0-9_]{0,62}")
# The book's own two, and those that PostgreSQL keeps for itself.
_RESERVED_COLUMNS = ("fid", "geom", "xmin", "xmax", "cmin", "cmax", "ctid", "tableoid")
_LONGEST_NAME = 63  # bytes
_TYPES = {str: QMetaType.Type.QString, int: QMetaType.Type.Int, float: QMetaType.Type.Double}
_GEOMETRIES = {
    Kind.SITES: Qgis.WkbType.Point,
    Kind.ZONES: Qgis.WkbType.MultiPolygon,
    Kind.DRIVEWAYS: Qgis.WkbType.MultiLineString,
}
_SHARED_SETTINGS = ("standard", "review", "letterhead")
# Feature details have fields there, and the database's own rules see every edit.
NOT_MOVED = (FeatureDetails, LayerSetup, LayerSnapshot, SnapshotRows)
_BATCH = 2000


@dataclass
class _Origin:
    """What a task needs of a layer."""

    features: FeatureSource | None  # None for a layer that the office does not have
    geometry: Qgis.WkbType
    crs: QgsCoordinateReferenceSystem
    others: dict[int, QgsField]  # by index, the fields that play no role


class PostgisMigration:
    """A move to PostGIS. Make it on the main thread, and call `run` in a task.

    A run that fails leaves nothing behind.
    """

    def __init__(
        self, workspace: Workspace, database: Database, editors: str, approvers: str
    ) -> None:
        for name in (database.schema, editors, approvers):
            require_name(name)
        if editors == approvers:
            raise AddressingError(tr("Editors and approvers need a database role each."))
        if workspace.has_unsaved:
            raise AddressingError(tr("Save or discard the edits first."))
        self.database, self._roles = database, {"editors": editors, "approvers": approvers}
        self._settings = {name: getattr(workspace.settings, name) for name in _SHARED_SETTINGS}
        self._origins = {kind: _origin(workspace, kind) for kind in Kind}

    def run(self, district: District, progress: Progress) -> None:
        database = self.database
        database.install_postgis()
        with database_errors():
            if database.schema in database.connection.schemas():
                text = tr("The schema {name} exists already. Choose another name.")
                raise AddressingError(text.format(name=database.schema))
            database.connection.createSchema(database.schema)
        try:
            self._fill(district, progress)
        except BaseException:
            with suppress(AddressingError):
                self.undo()
            raise

    def undo(self) -> None:
        """Drop the schema that `run` made."""
        with database_errors():
            self.database.connection.dropSchema(self.database.schema, True)

    def _fill(self, district: District, progress: Progress) -> None:
        total, done = sum(len(district.table(kind)) + 1 for kind in Kind) / 0.8, 0
        for kind in Kind:
            size = len(district.table(kind))
            self._copy_layer(
                district, kind, sub_progress(progress, done / total, (done + size) / total)
            )
            done += size
        self.database.run(creation_script(self.database.schema, district.standard))
        types = [t for t in TABLE_NAMES if t not in (*NOT_MOVED, AttachmentContent)]
        rows = record_rows({(t, r.key): r for t in types for r in district.book.all(t)})
        for start in with_progress(range(0, len(rows), _BATCH), sub_progress(progress, 0.8, 0.9)):
            self.database.call("civic_store", rows[start : start + _BATCH])
        documents = district.book.all(Attachment)
        for key in (each.key for each in with_progress(documents, sub_progress(progress, 0.9, 1))):
            content = district.book.get(AttachmentContent, key)
            self.database.call("civic_store", record_rows({(AttachmentContent, key): content}))
        progress(1)  # the last chance to cancel
        reviewed = {TABLES[kind]: _reviewed(district, kind) for kind in REVIEWED_KINDS}
        about = {"format": FORMAT, "mark": MARK, "settings": self._settings, "reviewed": reviewed}
        self.database.call("civic_open", about | self._roles)

    def _copy_layer(self, district: District, kind: Kind, progress: Progress) -> None:
        origin, fields = self._origins[kind], QgsFields()
        columns = _columns(district, kind)
        for role, name in book_fields(kind).items():
            # A value that is not the number that it should be is kept, to be reported.
            is_text = any(type(value) is str for value in columns[role] if value != "")
            fields.append(QgsField(name, _TYPES[str if is_text else type_of_role(role)]))
        for field in origin.others.values():
            fields.append(QgsField(_free_name(field.name(), fields), field.type()))
        uri = self.database.table_uri(kind, with_password=True).uri(False)
        exporter = QgsVectorLayerExporter(uri, "postgres", fields, origin.geometry, origin.crs)
        places = {fid: row for row, fid in enumerate(district.table(kind).column("fid"))}
        for count, feature in enumerate(_features(origin, fields, columns, places)):
            if not count % _BATCH:
                progress(count / len(places))
            if not exporter.addFeature(feature, QgsVectorLayerExporter.Flag.FastInsert):
                break
        if exporter.errorCode() or not exporter.flushBuffer() or exporter.errorCount():
            text = tr("The table {name} could not be copied. {cause}")
            raise AddressingError(text.format(name=TABLES[kind], cause=exporter.errorMessage()))


def require_name(name: str) -> None:
    if not _NAME.fullmatch(name):
        text = tr("“{name}” is not a valid name. Use lowercase letters, digits and underscores.")
        raise AddressingError(text.format(name=name))


def add_shared_layers(project: QgsProject, database: Database, settings: Settings) -> Settings:
    """Add the book's layers. Returns `settings` with them, and with the team's standard."""
    with database_errors():
        tables = database.connection.tables(database.schema)
    if not any(table.comment() == MARK for table in tables):
        text = tr("The schema {name} holds no address book that this login may read.")
        raise AddressingError(text.format(name=database.schema))
    database.open()
    uris = {kind: database.table_uri(kind).uri(False) for kind in Kind}
    layers = book_layers(uris, "postgres", database.schema)
    project.addMapLayers(list(layers.values())[::-1])
    return replace(
        settings,
        layers={kind.value: layer.id() for kind, layer in layers.items()},
        fields=fields_in(layers),
        **{name: database.settings[name] for name in _SHARED_SETTINGS},
    )


def _free_name(name: str, fields: QgsFields) -> str:
    """Returns the name, cut to PostgreSQL's length, with "_old" added until it is not taken."""
    taken, ending = {*_RESERVED_COLUMNS, *map(str.lower, fields.names())}, ""
    while True:
        free = name.encode()[: _LONGEST_NAME - len(ending)].decode(errors="ignore") + ending
        if free.lower() not in taken:
            return free
        ending += "_old"


def _origin(workspace: Workspace, kind: Kind) -> _Origin:
    layer: QgsVectorLayer = workspace.layers.get(kind, workspace.layer(Kind.ROADS))
    if kind not in workspace.layers:
        return _Origin(None, _GEOMETRIES[kind], layer.crs(), {})
    if filter_of(layer):
        text = tr("“{layer}” has a filter. Clear it, so that every feature is copied.")
        raise AddressingError(text.format(layer=layer.name()))
    if not layer.crs().authid().startswith("EPSG"):
        text = tr("The CRS of “{layer}” has no EPSG code, so PostGIS does not know it.")
        raise AddressingError(text.format(layer=layer.name()))
    taken = {name for role, name in workspace.roles(kind).items() if role in book_fields(kind)}
    others = {
        index: field
        for index, field in enumerate(layer.dataProvider().fields())
        if field.name() not in taken and field.name().lower() != "fid"
    }
    is_point = layer.geometryType() == Qgis.GeometryType.Point
    geometry = layer.wkbType() if is_point else QgsWkbTypes.multiType(layer.wkbType())
    return _Origin(LayerFeatures(layer), geometry, layer.crs(), others)


def _columns(district: District, kind: Kind) -> dict[str, list[object]]:
    table = district.table(kind)
    columns = {role: table.column(role) for role in book_fields(kind)}
    seen = {""}
    for row, uid in enumerate(columns["uid"]):
        columns["uid"][row] = new_key() if uid in seen else uid
        seen.add(uid)
    if kind is Kind.SITES:
        texts = table.column("number_text")
        columns["number"] = [text or number for text, number in zip(texts, columns["number"])]
        columns["addressable"] = [int(v) if v in ("0", "1") else v for v in columns["addressable"]]
    return columns


def _features(
    origin: _Origin, fields: QgsFields, columns: dict[str, list[object]], places: dict[int, int]
) -> Iterator[QgsFeature]:
    count = 0
    for old in origin.features.getFeatures() if origin.features else ():
        if (row := places.get(old.id())) is None:
            break
        feature, geometry = QgsFeature(fields), QgsGeometry(old.geometry())
        values = [None if column[row] == "" else column[row] for column in columns.values()]
        feature.setAttributes([*values, *map(old.attribute, origin.others)])
        if not geometry.isEmpty():
            if QgsWkbTypes.isMultiType(origin.geometry):
                geometry.convertToMultiType()
            feature.setGeometry(geometry)
        count += 1
        yield feature
    if count != len(places):
        raise AddressingError(tr("The layers were edited while this was worked out. Try again."))


def _reviewed(district: District, kind: Kind) -> str:
    """Returns a pattern that matches the roles whose change needs approval."""
    roles = {*versioned_roles(district, kind), *NAME_ROLES, "lon", "lat"} - set(DEPENDENT_ROLES)
    return "^({})$".format("|".join(sorted(roles)))
