"""Writes edits straight to the data source, past the edit buffer and the user's unsaved edits."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from qgis.core import QgsFeature, QgsVectorLayer

from ...district.district import District
from ...editing.plan import Edit, outcome
from ...errors import AddressingError
from ...language import tr
from ..projection import Projector
from ..storage.replay import writing_directly
from ..values import for_field
from ..writing.writer import prepare
from .applying import as_stored

if TYPE_CHECKING:
    from .workspace import Workspace


def write_directly(workspace: Workspace, saved: District, edits: Sequence[Edit]) -> None:
    """Each edit adds a feature, or sets plain values. `saved` is the layers as they are saved."""
    for kind in {edit.kind for edit in edits}:
        layer, roles = workspace.layer(kind), workspace.roles(kind)
        context = workspace.project.transformContext()
        projector = Projector(layer.crs(), context, saved.plane, layer.name())
        added, changed = [], {}
        for edit in (edit for edit in edits if edit.kind is kind):
            feature, values = outcome(saved, edit)
            values = as_stored(saved, edit, values)
            if edit.fid is None:
                write = prepare(layer, roles, projector, edit, feature, values)
                added.append(QgsFeature(layer.dataProvider().fields()))
                added[-1].setGeometry(write.geometry)
                for index, value in _for_provider(layer, write.attributes).items():
                    added[-1].setAttribute(index, value)
            else:
                indexes = {
                    layer.fields().indexOf(roles[r]): r for r in values.keys() & roles.keys()
                }
                own = {index: for_field(values[r], layer, index) for index, r in indexes.items()}
                changed[edit.fid] = _for_provider(layer, own)
        with writing_directly(layer) as provider:
            is_written = not added or provider.addFeatures(added)[0]
            if not (is_written and (not changed or provider.changeAttributeValues(changed))):
                text = tr("The outside edits of “{layer}” cannot be recorded. {cause}")
                cause = " ".join(provider.errors()[-1:])
                raise AddressingError(text.format(layer=layer.name(), cause=cause))


def _for_provider(layer: QgsVectorLayer, attributes: dict[int, Any]) -> dict[int, Any]:
    """By the data source's own field indexes, which lack the virtual and the joined fields."""
    stored, names = layer.dataProvider().fields(), layer.fields().names()
    indexed = ((stored.indexOf(names[index]), value) for index, value in attributes.items())
    return {index: value for index, value in indexed if index >= 0}
