"""One edit, as the field values and the geometry that go into a layer."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from qgis.core import (
    Qgis,
    QgsFeature,
    QgsGeometry,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)

from ..editing.plan import Edit
from ..errors import AddressingError
from ..language import tr
from ..model import Site
from .fields import FieldMap
from .filters import require_shown
from .followers import following_values
from .labels import TRIMMINGS, label_role, number_in_label
from .projection import Projector
from .second_ranges import second_range_values
from .tracing import traced
from .values import as_text, for_field

_CAN = Qgis.VectorProviderCapability


@dataclass
class Write:
    """It remembers what it replaced, so that it can be taken back without the undo stack."""

    layer: QgsVectorLayer
    fid: int | None
    attributes: dict[int, Any] = field(default_factory=dict)
    geometry: QgsGeometry | None = None
    remove: bool = False
    adds: bool = False
    before: QgsFeature | None = None

    def run(self, is_again: bool = False, now: QgsFeature | None = None) -> None:
        """`now` is the feature as it is, if that has been read already."""
        layer = self.layer
        if self.adds:
            context = layer.createExpressionContext()
            geometry = self.geometry or QgsGeometry()
            self._add(QgsVectorLayerUtils.createFeature(layer, geometry, self.attributes, context))
            return
        self.before = layer.getFeature(self.fid) if now is None else now
        if is_again and not self.before.isValid():  # deleted since
            return
        if self.remove:
            self._expect(layer.deleteFeature(self.fid))
            return
        for index, value in self.attributes.items():
            if as_text(value) != as_text(old := self.before.attribute(index)):
                self._expect(layer.changeAttributeValue(self.fid, index, value, old))
        if self.geometry is not None:
            self._expect(layer.changeGeometry(self.fid, self.geometry))

    def revert(self) -> None:
        """Put back whatever has not been changed again since."""
        layer, before = self.layer, self.before
        if before is None:
            layer.deleteFeature(self.fid)
        elif self.remove:
            self._add(QgsFeature(before))
        elif (now := layer.getFeature(self.fid)).isValid():
            for index, value in self.attributes.items():
                if as_text(now.attribute(index)) == as_text(value):
                    layer.changeAttributeValue(self.fid, index, before.attribute(index))
            if self.geometry is not None and now.geometry().equals(self.geometry):
                layer.changeGeometry(self.fid, before.geometry())

    def _add(self, feature: QgsFeature) -> None:
        added: list[int] = []
        note = added.append
        self.layer.featureAdded.connect(note)
        try:
            self._expect(self.layer.addFeature(feature))
        finally:
            self.layer.featureAdded.disconnect(note)
        self.fid = added[0] if added else feature.id()

    def _expect(self, succeeded: bool) -> None:
        if not succeeded:
            raise AddressingError(
                tr("“{0}” refused the change, so nothing was written.").format(self.layer.name())
            )


def prepare(
    layer: QgsVectorLayer,
    roles: FieldMap,
    projector: Projector,
    edit: Edit,
    feature: Any,
    values: dict[str, Any],
) -> Write:
    """Check everything that can be checked before the layer is touched."""
    write = Write(layer, edit.fid, remove=edit.remove, adds=edit.fid is None)
    for fid in (edit.fid, edit.copy_of):
        if fid is not None:
            require_shown(layer, fid)
    if edit.copy_of is not None:
        own = {*layer.primaryKeyAttributes(), layer.fields().indexOf(roles.get("uid", ""))}
        copied = enumerate(layer.getFeature(edit.copy_of).attributes())
        write.attributes = {index: value for index, value in copied if index not in own}
    if isinstance(feature, Site) and "number" in values:
        values = _whole_number(layer, roles, feature, values)
    for role in values.keys() & roles.keys():
        index = layer.fields().indexOf(roles[role])
        if index < 0:
            raise AddressingError(
                tr("“{0}” no longer has the field {1}.").format(layer.name(), roles[role])
            )
        write.attributes[index] = for_field(values[role], layer, index)
    write.attributes |= following_values(layer, roles, edit, write.attributes)
    write.attributes |= second_range_values(layer, roles, edit)
    if edit.shape is not None:
        write.geometry = _geometry(layer, traced(layer, projector, edit))
    _require_capabilities(write)
    return write


def _whole_number(
    layer: QgsVectorLayer, roles: FieldMap, site: Site, values: dict[str, Any]
) -> dict[str, Any]:
    """A suffix with no field of its own goes in with the number. It is never dropped."""
    homeless = [role for role in TRIMMINGS if getattr(site, role) and role not in roles]
    if not (site.number_text or homeless) or "number" not in roles:
        return values
    if layer.fields().field(roles["number"]).isNumeric():
        role = label_role(roles)
        if role and number_in_label(roles, site.number, getattr(site, role), site.unit):
            return values
        raise AddressingError(
            tr(
                "“{0}” holds only whole numbers and has no field for a suffix, so it cannot hold {1}."
            ).format(layer.name(), site.civic_number)
        )
    return {**values, "number": site.civic_number, "prefix": "", "suffix": ""}


def _geometry(layer: QgsVectorLayer, geometry: QgsGeometry) -> QgsGeometry:
    fitted = (
        geometry.coerceToType(layer.wkbType()) if geometry.type() == layer.geometryType() else []
    )
    if len(fitted) != 1:
        raise AddressingError(
            tr(
                "“{0}” cannot hold that kind of geometry. Click one of its features instead."
            ).format(layer.name())
        )
    return fitted[0]


def _require_capabilities(write: Write) -> None:
    layer = write.layer
    if write.adds or write.remove:
        needed = [_CAN.AddFeatures if write.adds else _CAN.DeleteFeatures]
    else:
        needed = [_CAN.ChangeAttributeValues] * bool(write.attributes)
        needed += [_CAN.ChangeGeometries] * (write.geometry is not None)
    able = layer.dataProvider().capabilities()
    if needed and (layer.readOnly() or not all(able & capability for capability in needed)):
        raise read_only(layer)


def read_only(layer: QgsVectorLayer) -> AddressingError:
    return AddressingError(
        tr("“{0}” is read-only. Export it to a GeoPackage, or make a new address book.").format(
            layer.name()
        )
    )
