"""One edit, as the field values and the geometry that go into a layer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from qgis.core import NULL, Qgis, QgsFeature, QgsGeometry, QgsVectorLayer

from ...editing.plan import Edit
from ...editing.segments.lines import TracedEdit
from ...errors import AddressingError, not_none
from ...language import tr
from ...model.address_lines import split_road
from ...model.civic_numbers import number_of
from ...model.features import Feature, Kind, Site
from ..field_mapping.roles import FieldMap
from ..projection import Projector
from ..reading.features_by_id import Features, features_by_id
from ..reading.filters import require_shown
from ..reading.label_parsing import AFFIX_ROLES, label_role, number_in_label
from ..values import Attributes, as_text, for_field, is_computed, is_null
from .computed_fields import derived_roles, require_computed
from .constraints import NOT_NULL, UNIQUE, Written, has_constraint, require_constraints
from .defaults import Defaults, stored_default
from .layer_rows import from_cell
from .prefixed_numbers import in_own_fields, prefixed_range_values
from .stored_vertices import traced

_CAN = Qgis.VectorProviderCapability


@dataclass
class _Planned:
    """What a write that comes from a plan needs in order to be completed and checked."""

    edit: Edit
    roles: FieldMap
    projector: Projector
    # By field index, the values that cannot be written, and that the layer must give by itself.
    expected: Attributes = field(default_factory=dict)
    earlier: QgsFeature | None = None  # the feature that is changed or copied
    copied: set[int] = field(default_factory=set)  # the fields that are as `earlier` has them

    @property
    def fids(self) -> list[int | None]:
        """The features that the write is worked out from."""
        edit = self.edit
        if not isinstance(edit, TracedEdit):
            return [edit.fid, edit.copy_of]
        return [edit.fid, edit.copy_of, *edit.traces, *(fid for fid, _ in edit.joins)]


@dataclass
class Write:
    """A change to one feature. It keeps what it replaced, to be reverted without the undo stack.

    One that `prepare` did not make writes exactly what it is given, with no defaults or checks.
    """

    layer: QgsVectorLayer
    fid: int | None
    attributes: Attributes = field(default_factory=dict)
    geometry: QgsGeometry | None = None
    remove: bool = False
    adds: bool = False
    before: QgsFeature | None = None
    planned: _Planned | None = None

    def run(self, now: QgsFeature | None, defaults: Defaults | None = None) -> None:
        """Write to the layer. `now` is the feature as it is, unless the write adds one."""
        layer = self.layer
        if self.adds or now is None:
            self._add(self.new_feature(defaults))
            return
        self.before = now
        if self.remove:
            self._expect(layer.deleteFeature(not_none(self.fid)))
            return
        if defaults and self.planned and (self._changes(now) or self.geometry is not None):
            self.attributes |= defaults.for_changed(self._applied_to(now), self.attributes)
        # QGIS would apply the defaults after each single value, and over the values just written.
        if self.geometry is not None:
            self._expect(layer.changeGeometry(not_none(self.fid), self.geometry, True))
        for index, value in self._changes(now).items():
            self._expect(self._change(index, value, now))

    def new_feature(self, defaults: Defaults | None) -> QgsFeature:
        """Returns the feature that the write adds, with the layer's defaults if it was planned."""
        feature = self._applied_to(QgsFeature(self.layer.fields()))
        if defaults and self.planned:
            self.attributes |= defaults.for_new(feature, self.planned.copied)
        return self._applied_to(feature)

    def revert(self, now: QgsFeature) -> None:
        """Put back whatever has not been changed again since."""
        layer, before = self.layer, self.before
        if before is None:
            layer.deleteFeature(not_none(self.fid))
        elif self.remove:
            self._add(QgsFeature(before))
        elif now.isValid():
            for index, value in self.attributes.items():
                if as_text(now.attribute(index)) == as_text(value):
                    self._change(index, before.attribute(index), now)
            if self.geometry is not None and now.geometry().equals(self.geometry):
                layer.changeGeometry(not_none(self.fid), before.geometry(), True)

    def _changes(self, now: QgsFeature) -> Attributes:
        if not self.planned:
            return self.attributes
        values = self.attributes.items()
        return {i: value for i, value in values if as_text(value) != as_text(now.attribute(i))}

    def _change(self, index: int, value: object, now: QgsFeature) -> bool:
        # Given no old value, an undo asks the layer for it, which is slow after a bulk edit.
        old = NULL if is_null(now.attribute(index)) else now.attribute(index)
        return self.layer.changeAttributeValue(not_none(self.fid), index, value, old, True)

    def _applied_to(self, feature: QgsFeature) -> QgsFeature:
        changed = QgsFeature(feature)
        for index, value in self.attributes.items():
            changed.setAttribute(index, value)
        if self.geometry is not None:
            changed.setGeometry(self.geometry)
        return changed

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
    feature: Feature,
    values: dict[str, Any],
) -> Write:
    """Returns a write of the edit's own values. `complete` adds what follows from the features."""
    planned, fields = _Planned(edit, roles, projector), layer.fields()
    write = Write(layer, edit.fid, remove=edit.remove, adds=edit.fid is None, planned=planned)
    if isinstance(feature, Site) and "number" in values:
        values = _whole_number(layer, roles, feature, values)
    for role in values.keys() & roles.keys():
        index, value = fields.indexOf(roles[role]), values[role]
        if index < 0:
            raise AddressingError(
                tr("“{0}” no longer has the field {1}.").format(layer.name(), roles[role])
            )
        is_virtual = is_computed(fields, index)
        # A data source that gives the ids replaces a new feature's on saving.
        if is_virtual or (fields.at(index).isReadOnly() and not (write.adds and role == "uid")):
            if role not in derived_roles(layer, roles):
                if as_text(value) or not write.adds:
                    planned.expected[index] = value
                continue
            if is_virtual:
                continue
        write.attributes[index] = for_field(value, layer, index)
    for name, text in edit.columns.items():
        if (index := fields.indexOf(name)) < 0:
            raise AddressingError(
                tr("“{0}” no longer has the field {1}.").format(layer.name(), name)
            )
        write.attributes[index] = from_cell(text, layer, index)
    if edit.shape is not None and edit.fid is None and edit.copy_of is None:
        write.geometry = _geometry(layer, projector.geometry(edit.shape))
    _require_capabilities(write, edit.shape is not None)
    return write


def complete(layer: QgsVectorLayer, writes: Sequence[Write]) -> Features:
    """Add to planned writes what follows from the layer's features, and return those features."""
    fids = (fid for w in writes for fid in (w.planned.fids if w.planned else [w.fid]))
    features = features_by_id(layer, fids)
    for write in writes:
        if write.planned:
            _complete(write, write.planned, features)
    return features


def run_all(layer: QgsVectorLayer, writes: Sequence[Write], features: Features) -> None:
    """Run the writes for the first time. `features` is what `complete` returned."""
    planned = next((write.planned for write in writes if write.planned), None)
    defaults = Defaults(layer, planned.roles) if planned else None
    for write in writes:
        if write.adds or write.fid is None:
            write.run(None, defaults)
        else:
            now = features.pop(write.fid, None)  # a second write to it must see the first
            write.run(layer.getFeature(write.fid) if now is None else now, defaults)


def check(layer: QgsVectorLayer, writes: Sequence[Write]) -> None:
    """Raises unless the layer now shows what was planned, and its constraints are kept.

    It follows the writing, because a join or an expression may depend on any of the changes.
    """
    written = [
        (w.fid, w.planned) for w in writes if w.planned and w.fid is not None and not w.remove
    ]
    features = features_by_id(layer, (fid for fid, _ in written))
    written = [(fid, planned) for fid, planned in written if features[fid].isValid()]
    for fid, planned in written:
        require_computed(layer, features[fid], planned.expected)
    require_constraints(
        layer, [Written(features[fid], planned.earlier) for fid, planned in written]
    )


def _complete(write: Write, planned: _Planned, features: Features) -> None:
    layer, edit, roles = write.layer, planned.edit, planned.roles
    fid = edit.copy_of if edit.fid is None else edit.fid
    if fid is None:
        write.attributes |= prefixed_range_values(layer, roles, write.attributes, None, edit.values)
        return
    for needed in planned.fids:
        if needed is not None and not features[needed].isValid():
            require_shown(layer, needed)
            text = tr("A feature that this would change is no longer in “{layer}”. Try again.")
            raise AddressingError(text.format(layer=layer.name()))
    planned.earlier, fields = features[fid], layer.fields()
    if edit.remove:
        return
    write.attributes |= prefixed_range_values(
        layer, roles, write.attributes, planned.earlier, edit.values
    )
    if edit.kind is Kind.SITES and "name" in roles:
        write.attributes |= _name_with_unit(write, planned, features[fid])
    if write.adds:
        planned.copied = _copied_fields(layer, roles) - write.attributes.keys()
        write.attributes |= {index: planned.earlier.attribute(index) for index in planned.copied}
    else:
        for index in [index for index, value in write.attributes.items() if value is None]:
            if has_constraint(fields.at(index), NOT_NULL) and _blank_is_empty_text(layer, index):
                write.attributes[index] = ""
    if edit.shape is not None:
        write.geometry = _geometry(layer, traced(layer, planned.projector, edit, features))


def _name_with_unit(write: Write, planned: _Planned, earlier: QgsFeature) -> Attributes:
    """Returns the name to write, for an address whose unit is stored in its road's name.

    The unit stays there through a rename, and leaves when the unit's own field is written.
    """
    index = write.layer.fields().indexOf(planned.roles["name"])
    stored = as_text(earlier.attribute(index))
    road, unit = split_road(stored)
    if not unit:
        return {}
    has_moved = "unit" in planned.roles and "unit" in planned.edit.values
    name = as_text(write.attributes.get(index, road)) + ("" if has_moved else stored[len(road) :])
    return {} if name == stored else {index: for_field(name, write.layer, index)}


def _copied_fields(layer: QgsVectorLayer, roles: FieldMap) -> set[int]:
    """Returns the fields to copy: all but those that identify a feature, which get defaults."""
    fields, keys = layer.fields(), layer.primaryKeyAttributes()
    return {
        index
        for index, column in enumerate(fields)
        if not (is_computed(fields, index) or column.isReadOnly() or index in keys)
        if column.name() != roles.get("uid")
        if column.name() in roles.values() or not has_constraint(column, UNIQUE)
    }


def _blank_is_empty_text(layer: QgsVectorLayer, index: int) -> bool:
    """Whether the field's blank is "", as in a column that is declared NOT NULL DEFAULT ''."""
    value, clause = stored_default(layer, index)
    return value == "" or clause.startswith("''")


def _whole_number(
    layer: QgsVectorLayer, roles: FieldMap, site: Site, values: dict[str, Any]
) -> dict[str, Any]:
    """Returns the values, with a prefix or suffix that has no field put in with the number.

    It is never dropped: a number field that cannot hold it is an error.
    """
    without_field = [role for role in AFFIX_ROLES if getattr(site, role) and role not in roles]
    if not (site.number_text or without_field) or "number" not in roles:
        return values
    if layer.fields().field(roles["number"]).isNumeric():
        if parts := in_own_fields(layer, roles, number_of(site)):
            return values | parts
        role = label_role(roles)
        if role and number_in_label(roles, site.number, getattr(site, role), site.unit):
            return values
        raise AddressingError(
            tr(
                "“{0}” holds only whole numbers and has no field for a prefix or suffix, so it cannot hold {1}."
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


def _require_capabilities(write: Write, has_shape: bool) -> None:
    layer = write.layer
    if write.adds or write.remove:
        needed = [_CAN.AddFeatures if write.adds else _CAN.DeleteFeatures]
    else:
        needed = [_CAN.ChangeAttributeValues] if write.attributes else []
        needed += [_CAN.ChangeGeometries] if has_shape else []
    able = layer.dataProvider().capabilities()
    if needed and (layer.readOnly() or not all(able & capability for capability in needed)):
        raise read_only(layer)


def read_only(layer: QgsVectorLayer) -> AddressingError:
    return AddressingError(
        tr("“{0}” is read-only. Export it to a GeoPackage, or make a new address book.").format(
            layer.name()
        )
    )
