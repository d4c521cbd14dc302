"""Checks written features against their layer's constraints, which only QGIS's forms enforce."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from qgis.core import QgsExpression, QgsFeature, QgsFeatureRequest, QgsField, QgsVectorLayer
from qgis.core import QgsFieldConstraints as Constraints

from ...errors import AddressingError, not_none
from ...language import tr
from ..reading.filters import filter_of, unfiltered
from ..values import as_text, is_computed, is_null
from .domains import domains_of, fields_with_domains

NOT_NULL = Constraints.Constraint.ConstraintNotNull
UNIQUE = Constraints.Constraint.ConstraintUnique
_EXPRESSION = Constraints.Constraint.ConstraintExpression
_MOST_LOOKED_UP = 200  # values, past which the whole column is read


class Written(NamedTuple):
    now: QgsFeature
    # The feature before the edit, or the one that it is a copy of. A fault that this already had
    # is not the edit's, and does not stop it.
    earlier: QgsFeature | None

    def differs(self, index: int) -> bool:
        if self.earlier is None:
            return True
        return as_text(self.now.attribute(index)) != as_text(self.earlier.attribute(index))

    @property
    def is_new(self) -> bool:
        return self.earlier is None or self.earlier.id() != self.now.id()


def has_constraint(field: QgsField, constraint: Constraints.Constraint) -> bool:
    return bool(field.constraints().constraints() & constraint)


def require_constraints(layer: QgsVectorLayer, rows: Sequence[Written]) -> None:
    """Raises, naming the field, if a row breaks a constraint that the layer enforces."""
    fields, provider = layer.fields(), layer.dataProvider()
    values: dict[str, list[object]] = {}
    with_domains = fields_with_domains(layer)
    for index, field in enumerate(fields):
        has_rules = field.constraints().constraints() or field.name() in with_domains
        if is_computed(fields, index) or not has_rules:
            continue
        stored = provider.fields().indexOf(field.name())
        clause = provider.defaultValueClause(stored) if stored >= 0 else ""
        # What the data source is to supply is not known until the save.
        known = [row for row in rows if not _is_supplied(row.now.attribute(index), clause)]
        changed = [row.now.attribute(index) for row in known if row.differs(index)]
        if _is_enforced(field, NOT_NULL) and not field.isReadOnly() and any(map(is_null, changed)):
            text = tr(
                "The field {field} of “{layer}” must have a value, and this would leave it blank. "
                "If the plugin does not fill that field, give it a default value in the layer's "
                "properties."
            )
            raise _refusal(text.format(field=field.name(), layer=layer.name()))
        if _is_enforced(field, UNIQUE):
            added = (row.now.attribute(index) for row in known if row.is_new or row.differs(index))
            _require_unique(layer, field, [value for value in added if not is_null(value)])
        if _is_enforced(field, _EXPRESSION):
            _require_expression(layer, index, known)
        if filled := [value for value in changed if as_text(value)]:
            values[field.name()] = filled
    for name, domain in domains_of(layer, values).items():
        for value in (value for value in values[name] if not domain.allows(value)):
            text = tr("The field {field} of “{layer}” does not allow “{value}”, only {allowed}.")
            words = {"value": as_text(value), "allowed": domain.description}
            raise _refusal(text.format(field=name, layer=layer.name(), **words))


def _is_supplied(value: object, clause: str) -> bool:
    return hasattr(value, "defaultValueClause") or (bool(clause) and value == clause)


def _is_enforced(field: QgsField, constraint: Constraints.Constraint) -> bool:
    is_soft = Constraints.ConstraintStrength.ConstraintStrengthSoft
    strength = field.constraints().constraintStrength(constraint)
    return has_constraint(field, constraint) and strength != is_soft


def _require_unique(layer: QgsVectorLayer, field: QgsField, values: list[object]) -> None:
    if not values:
        return
    request = QgsFeatureRequest().setSubsetOfAttributes([field.name()], layer.fields())
    request.setFlags(request.flags() | QgsFeatureRequest.Flag.NoGeometry)
    if len(values) <= _MOST_LOOKED_UP:
        listed = ", ".join(map(QgsExpression.quotedValue, values))
        request.setFilterExpression(f"{QgsExpression.quotedColumnRef(field.name())} IN ({listed})")
    holders = {feature.id(): feature[field.name()] for feature in _with_hidden(layer, request)}
    counts = Counter(map(as_text, holders.values()))
    for value in (value for value in map(as_text, values) if counts[value] > 1):
        text = tr(
            "The field {field} of “{layer}” must be unique, and another feature has “{value}”."
        )
        raise _refusal(text.format(field=field.name(), layer=layer.name(), value=value))


def _with_hidden(layer: QgsVectorLayer, request: QgsFeatureRequest) -> Iterator[QgsFeature]:
    """Yields the hidden features too. If one comes twice, the last has its unsaved edits."""
    if filter_of(layer):
        edits = not_none(layer.editBuffer())
        # A filter that cannot be read past is one that the settings say to respect.
        with suppress(AddressingError):
            clone = unfiltered(layer)
            if clone.fields().names() == layer.fields().names():
                for feature in clone.getFeatures(request):
                    fid = feature.id()
                    if not edits.isFeatureDeleted(fid):
                        is_changed = edits.isFeatureAttributesChanged(fid)
                        yield layer.getFeature(fid) if is_changed else feature
    yield from layer.getFeatures(request)


def _require_expression(layer: QgsVectorLayer, index: int, rows: Sequence[Written]) -> None:
    field, context = layer.fields()[index], layer.createExpressionContext()
    rule = field.constraints().constraintExpression()
    expression = QgsExpression(rule)

    def holds(feature: QgsFeature) -> bool:
        context.setFeature(feature)
        value = expression.evaluate(context)
        return not is_null(value) and bool(value)

    for row in rows:
        if not holds(row.now) and (row.differs(index) or holds(not_none(row.earlier))):
            text = tr("“{value}” breaks the constraint on the field {field} of “{layer}”: {rule}.")
            words = {"value": as_text(row.now.attribute(index)), "field": field.name()}
            rule = field.constraints().constraintDescription().rstrip(".") or rule
            raise _refusal(text.format(layer=layer.name(), rule=rule, **words))


def _refusal(reason: str) -> AddressingError:
    return AddressingError(f"{reason} {tr('Nothing was changed.')}")
