"""Adds the fields for the unique ID, the status and the unit to a layer that lacks them.

They are written straight to the data source, because the book is changed to match and so they
cannot be left unsaved. If this is cut short it can be run again, and uses the same fields.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection
from dataclasses import replace
from typing import TYPE_CHECKING

from qgis.core import Qgis, QgsDefaultValue, QgsField, QgsVectorLayer
from qgis.PyQt.QtCore import QMetaType

from ...district.details import LAYER_ROLES, Roles
from ...district.details_format_1 import after_moving
from ...errors import AddressingError
from ...language import tr
from ...model.features import IN_EFFECT, STATUSES, Feature, Kind
from ...model.table import Table
from ...progress import Progress, no_progress, sub_progress, with_progress
from ...records.book import Writes, new_key
from ..field_mapping.roles import FieldMap
from ..storage.replay import writing_directly
from ..unique_ids import UUID_DEFAULT
from ..values import Attributes, as_text, for_field
from .unsaved_edits import UnsavedEdits

if TYPE_CHECKING:
    from .workspace import Workspace

# What set-up offers. Any other of LAYER_ROLES is offered when an action first needs it.
USUAL_ROLES = {Kind.SITES: ("uid", "status", "unit"), Kind.ROADS: ("uid", "status")}
# By role: its names, of at most a shapefile's ten characters; its width; the values it is given.
_FIELDS = {
    "uid": (("uuid", "civic_uuid"), 38, r"[0-9a-fA-F{}-]{36,38}"),
    "status": (("status", "civic_stat"), 12, "|".join(STATUSES)),
    "unit": (("unit", "civic_unit"), 75, ""),
    "building": (("building", "civic_bldg"), 75, ""),
}
_BATCH = 2000  # rows, between which the window is told of the progress


def can_add_fields(layer: QgsVectorLayer) -> bool:
    able = layer.dataProvider().capabilities()
    return layer.supportsEditing() and bool(able & Qgis.VectorProviderCapability.AddAttributes)


def add_fields(workspace: Workspace, roles: Roles, progress: Progress = no_progress) -> None:
    """Add and fill the fields, and read the layers again. Unsaved edits are kept, as one undo step.

    Whatever else of LAYER_ROLES a companion file of format 1 holds for these layers moves too.
    """
    workspace.record_buffer.require_file()
    with workspace.saver.locking(roles):
        workspace.catch_up()
        wanted = {kind: {*needed, *workspace.unmoved(kind).roles} for kind, needed in roles.items()}
        for kind, needed in wanted.items():
            _require_writable(workspace.layer(kind), bool(needed - workspace.roles(kind).keys()))
        tables = {kind: workspace.recorder.saved_table(kind) for kind in wanted}
        fields = dict(workspace.settings.fields)
        writes: Writes = {}
        with workspace.refresher.paused(), workspace.refresher.stamps.own_write():
            edits = UnsavedEdits(workspace)
            try:
                for done, (kind, needed) in enumerate(wanted.items()):
                    stage = sub_progress(progress, done / len(wanted), (done + 1) / len(wanted))
                    fields[kind.value] = _fill(workspace, kind, tables[kind], needed, stage)
                    writes |= after_moving(
                        workspace.record_buffer.book, kind, workspace.unmoved(kind)
                    )
            finally:
                edits.make_again()
            _store(workspace, fields, writes)
    workspace.refresher.read_again()


def _require_writable(layer: QgsVectorLayer, adds: bool) -> None:
    if not layer.supportsEditing() or (adds and not can_add_fields(layer)):
        text = tr("No field can be added to “{layer}”. Export it to a GeoPackage, and use that.")
        raise AddressingError(text.format(layer=layer.name()))


def _fill(
    workspace: Workspace,
    kind: Kind,
    table: Table[Feature],
    roles: Collection[str],
    progress: Progress,
) -> FieldMap:
    """Add and fill one layer's fields. Returns all its fields by role."""
    layer, fields = workspace.layer(kind), dict(workspace.roles(kind))
    moving = {details.uid for details in workspace.unmoved(kind).details}
    with writing_directly(layer) as provider:
        added = [role for role in LAYER_ROLES[kind] if role in roles and role not in fields]
        for role in added:
            fields[role] = _add_field(layer, role, fields.values())
        rows: dict[int, Attributes] = defaultdict(dict)
        for role in roles:
            index = provider.fields().indexOf(fields[role])
            shown_index = layer.fields().indexOf(fields[role])
            for fid, uid, value in zip(*map(table.column, ("fid", "uid", role))):
                if role in added:
                    rows[fid][index] = _first_value(table, role, value)
                elif uid in moving:
                    first = _first_value(table, role, value)
                    rows[fid][index] = for_field(first, layer, shown_index)
        fids = list(rows)
        for start in with_progress(range(0, len(fids), _BATCH), progress):
            batch = {fid: rows[fid] for fid in fids[start : start + _BATCH]}
            if not provider.changeAttributeValues(batch):
                raise _not_added(layer)
    # So that a feature drawn with QGIS's own tools has them too.
    for role, expression in (("uid", UUID_DEFAULT), ("status", f"'{IN_EFFECT}'")):
        if role in added:
            index = layer.fields().indexOf(fields[role])
            layer.setDefaultValueDefinition(index, QgsDefaultValue(expression))
    return fields


def _first_value(table: Table[Feature], role: str, value: str) -> str | None:
    """Returns a new field's value. A status is never NULL: `status <> 'retired'` would hide it."""
    if role == "status":
        return table.status_words.get(value or IN_EFFECT, value or IN_EFFECT)
    return value or (new_key() if role == "uid" else None)


def _add_field(layer: QgsVectorLayer, role: str, in_use: Collection[str]) -> str:
    """Add a role's field, and return its name. One that an earlier attempt left is used again."""
    provider, (names, width, pattern) = layer.dataProvider(), _FIELDS[role]
    for name in names:
        if layer.fields().lookupField(name) < 0:
            if not provider.addAttributes([QgsField(name, QMetaType.Type.QString, len=width)]):
                raise _not_added(layer)
            layer.updateFields()
            return provider.fields()[provider.fields().lookupField(name)].name()
        index = provider.fields().indexOf(name)
        if index >= 0 and name not in in_use and provider.fields()[index].length() == width:
            values = filter(None, map(as_text, provider.uniqueValues(index)))
            if all(re.fullmatch(pattern, value) for value in values):
                return name
    text = tr(
        "“{layer}” has a field called {name} already. Choose it in the settings, or rename it."
    )
    raise AddressingError(text.format(layer=layer.name(), name=names[-1]))


def _store(workspace: Workspace, fields: dict[str, FieldMap], writes: Writes) -> None:
    """Name the new fields in the book, in the same write that takes the old values out of it."""
    settings = replace(workspace.settings, fields=fields)
    review = workspace.setup.is_review_on(workspace.record_buffer.book)
    workspace.saver.write_records({**writes, **workspace.setup.records(settings, review)})
    workspace.use_settings(settings)


def _not_added(layer: QgsVectorLayer) -> AddressingError:
    text = tr("The new fields could not be written to “{layer}”. {cause}")
    cause = " ".join(layer.dataProvider().errors()[-1:])
    return AddressingError(text.format(layer=layer.name(), cause=cause))
