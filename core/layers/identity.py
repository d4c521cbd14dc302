"""Lasting identities, in the form that a layer's own id field holds."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import chain, count

from qgis.core import QgsDefaultValue, QgsField, QgsVectorLayer
from qgis.PyQt.QtCore import QMetaType

from ..errors import AddressingError
from ..language import tr
from ..records import new_key

UUID_FIELD = "uuid"
UUID_DEFAULT = "uuid('WithoutBraces')"


def uid_maker(
    field: QgsField | None, existing: list[str], earlier: Iterable[str] = ()
) -> Callable[[], str]:
    """A UUID where it fits. Otherwise a negative number, which is how states mark a new record.

    `earlier` has those of deleted features, whose history a new one must not inherit.
    """
    model = next(filter(None, existing), "")
    if field is not None and (field.isNumeric() or 0 < field.length() < max(36, len(model))):
        used = chain(existing, earlier)
        taken = (int(uid) for uid in used if uid.startswith("-") and uid[1:].isdigit())
        numbers = count(min(taken, default=0) - 1, -1)
        return lambda: str(next(numbers))
    if model.startswith("{"):
        return lambda: "{" + new_key().upper() + "}"
    if model.startswith("urn:") and model.count(":") >= 6:  # NENA: its local id, between the rest
        head, _, agency = model.rsplit(":", 2)
        return lambda: f"{head}:{new_key()}:{agency}"
    return new_key


def add_uuid_field(layer: QgsVectorLayer, known: dict[int, str]) -> str:
    """Add the field and fill it, as one unsaved edit. `known` uids, by fid, are kept."""
    name = UUID_FIELD if layer.fields().lookupField(UUID_FIELD) < 0 else "civic_uuid"
    if not (layer.isEditable() or layer.startEditing()):
        raise AddressingError(
            tr("“{0}” is read-only, so no field can be added.").format(layer.name())
        )
    layer.beginEditCommand(tr("Add a lasting id"))
    if not layer.addAttribute(QgsField(name, QMetaType.Type.QString, len=36)):
        layer.destroyEditCommand()
        raise AddressingError(tr("No field can be added to “{0}”.").format(layer.name()))
    index = layer.fields().indexOf(name)
    for fid in layer.allFeatureIds():
        layer.changeAttributeValue(fid, index, known.get(fid) or new_key(), None, True)
    layer.endEditCommand()
    layer.setDefaultValueDefinition(index, QgsDefaultValue(UUID_DEFAULT))
    return name
