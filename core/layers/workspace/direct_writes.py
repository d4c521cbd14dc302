"""Writes edits straight to the data source, past the edit buffer and the user's unsaved edits."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from qgis.core import QgsFeature, QgsVectorLayer

from ...district.district import District
from ...editing.plan import Edit, outcome
from ...errors import AddressingError
from ...language import tr
from ..projection import Projector
from ..storage.replay import writing_directly
from ..values import Attributes, for_field
from ..writing.writer import prepare
from .applying import as_stored

if TYPE_CHECKING:
    from .workspace import Workspace


def write_directly(workspace: Workspace, saved: District, edits: Sequence[Edit]) -> None:
    """Write edits that add features or set plain values. `saved` is the layers as saved."""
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
                attributes = {}
                for role in values.keys() & roles.keys():
                    index = layer.fields().indexOf(roles[role])
                    attributes[index] = for_field(values[role], layer, index)
                changed[edit.fid] = _for_provider(layer, attributes)
        with writing_directly(layer) as provider:
            is_written = not added or provider.addFeatures(added)[0]
            if not (is_written and (not changed or provider.changeAttributeValues(changed))):
                text = tr("The outside edits of “{layer}” cannot be recorded. {cause}")
                cause = " ".join(provider.errors()[-1:])
                raise AddressingError(text.format(layer=layer.name(), cause=cause))


def _for_provider(layer: QgsVectorLayer, attributes: Attributes) -> Attributes:
    """Returns them by the data source's field indexes, which lack virtual and joined fields."""
    stored, names = layer.dataProvider().fields(), layer.fields().names()
    indexed = ((stored.indexOf(names[index]), value) for index, value in attributes.items())
    return {index: value for index, value in indexed if index >= 0}
