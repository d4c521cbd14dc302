"""The office's columns and QGIS's expressions, for the fields of a template. Safe in a task."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextScope,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
)
from shapely.geometry.base import BaseGeometry

from ...district.district import District
from ...errors import AddressingError
from ...exchange.nena.model import CRS
from ...exchange.templates.mapping import COLUMN, CONTENTS, EXPRESSION, KINDS, LayerMapping
from ...exchange.templates.values import value_names
from ...formats.tables import Values
from ...language import tr
from ...model.features import IN_EFFECT, Feature, Kind, Site, shape_of
from ...review.versions import has_moved, versioned_roles
from ..projection import transformed
from ..values import as_plain, as_text
from .reader import Source

_OWN_VARIABLES = {"", "feature", "geometry", "id", "element", "counter", "parent"}  # of QGIS


@dataclass
class MappedValues:
    """`district` is as the layers have it, and `in_force` is what is delivered."""

    district: District
    in_force: District
    sources: Mapping[Kind, Source]
    transforms: QgsCoordinateTransformContext
    scopes: QgsExpressionContext  # the global and the project's, made on the main thread

    def shapes(self, shapes: Sequence[BaseGeometry | None], crs: str) -> list[BaseGeometry | None]:
        ends = QgsCoordinateReferenceSystem(CRS), QgsCoordinateReferenceSystem.fromWkt(crs)
        transform = QgsCoordinateTransform(*ends, self.transforms)
        if not transform.isValid():
            raise AddressingError(
                tr("The template's CRS is a local one, with no position on the earth.")
            )
        moved = np.array(shapes, object)
        xyz, owners = shapely.get_coordinates(moved, include_z=True, return_index=True)
        xyz[:, :2] = transformed(xyz[:, :2], transform)
        broken = owners[~np.isfinite(xyz[:, :2]).all(axis=1)]
        moved = shapely.set_coordinates(moved, np.nan_to_num(xyz))
        moved[broken] = None
        return moved.tolist()

    def roles_used(self, mapped: LayerMapping) -> set[str]:
        source, columns = self._source(mapped), self._columns(mapped)
        roles = (
            {role for role, name in source.roles.items() if name in columns} if source else set()
        )
        if source and "number" in roles and "suffix" not in source.roles:
            roles.add("number_label")
        expressions = map(QgsExpression, mapped.texts(EXPRESSION))
        return roles.union(*(expression.referencedVariables() for expression in expressions))

    def cells(self, mapped: LayerMapping) -> Callable[[Feature, Values], tuple[Values, list[str]]]:
        source, origins = self._source(mapped), mapped.fields.items()
        fields = source.fields if source else QgsFields()
        columns = {name: o.text for name, o in origins if o and o.kind == COLUMN}
        expressions = {n: QgsExpression(o.text) for n, o in origins if o and o.kind == EXPRESSION}
        indexes = [fields.lookupField(name) for name in self._columns(mapped)]
        rows = {}
        if source and (indexes or expressions):
            request = QgsFeatureRequest().setSubsetOfAttributes(indexes)
            rows = {feature.id(): feature for feature in source.features.getFeatures(request)}
        context, scope = QgsExpressionContext(self.scopes), QgsExpressionContextScope()
        context.appendScope(scope)
        context.setFields(fields)
        variables = {name for e in expressions.values() for name in e.referencedVariables()}
        variables -= {*_OWN_VARIABLES, *context.variableNames()}

        def cells_of(feature: Feature, values: Values) -> tuple[Values, list[str]]:
            row, faults = rows.get(feature.fid) or QgsFeature(fields), list[str]()
            if source and rows:
                row = self._as_in_force(source, row, indexes, faults)
            cells = {name: as_plain(row[column]) for name, column in columns.items()}
            for name in variables:
                scope.setVariable(name, values.get(name))
            context.setFeature(row)
            for name, expression in expressions.items():
                cells[name] = as_plain(expression.evaluate(context))
                if expression.hasEvalError():
                    text = tr("The expression for {field} fails, so it is left blank. {error}")
                    faults.append(text.format(field=name, error=expression.evalErrorString()))
            return {n: int(v) if isinstance(v, bool) else v for n, v in cells.items()}, faults

        return cells_of

    def _source(self, mapped: LayerMapping) -> Source | None:
        return self.sources.get(KINDS[mapped.contents]) if mapped.contents in KINDS else None

    def _columns(self, mapped: LayerMapping) -> set[str]:
        """Returns the office's columns that are used. Raises for a wrong one or a bad expression."""
        source, found = self._source(mapped), set()
        fields = source.fields if source else QgsFields()
        offered = {*value_names(CONTENTS[mapped.contents][0]), *self.scopes.variableNames()}
        for name, origin in mapped.fields.items():
            columns = {origin.text} if origin and origin.kind == COLUMN else set()
            if origin and origin.kind == EXPRESSION:
                if (expression := QgsExpression(origin.text)).hasParserError():
                    text = tr("The expression for {0} cannot be read. {1}")
                    raise AddressingError(text.format(name, expression.parserErrorString().strip()))
                wrong = set(expression.referencedVariables()) - offered - _OWN_VARIABLES
                if wrong and "with_variable" not in expression.referencedFunctions():
                    text = tr("The expression for {0} uses @{1}, which is not a NENA value.")
                    raise AddressingError(text.format(name, min(wrong)))
                columns = set(expression.referencedColumns())
                if QgsFeatureRequest.ALL_ATTRIBUTES in columns:
                    columns = set(fields.names())
            for column in columns:
                if (index := fields.lookupField(column)) < 0:
                    text = tr("{0} takes the column {1}, which your layer does not have.")
                    raise AddressingError(text.format(name, column))
                found.add(fields[index].name())
        return found

    def _as_in_force(
        self, source: Source, row: QgsFeature, indexes: list[int], faults: list[str]
    ) -> QgsFeature:
        """Returns a row without the change that waits for approval or for its day, if it has one.

        Only the roles' old values are known. Another column that repeats a new one is left blank.
        """
        if self.in_force is self.district:
            return row
        now, then = (d.table(source.kind).get(row.id()) for d in (self.district, self.in_force))
        if not now or not then or now == then:
            return row
        row, roles = QgsFeature(row), (*versioned_roles(self.district, source.kind), "status")
        changed = [role for role in roles if getattr(now, role) != getattr(then, role)]
        old = {source.roles[role]: getattr(then, role) for role in changed if role in source.roles}
        if isinstance(then, Site) and "number_text" in changed and "number" in source.roles:
            old[source.roles["number"]] = then.number_text or then.number
        if "status" in source.roles:
            words = self.district.table(source.kind).status_words
            old[source.roles["status"]] = words.get(IN_EFFECT, IN_EFFECT)
        news = [as_text(getattr(now, role)) for role in changed if role != "status"]
        waiting = [re.compile(rf"(?i)(?<![\w.-]){re.escape(new)}(?![\w.-])") for new in news if new]
        for index in indexes:
            if (name := source.fields[index].name()) in old:
                row[index] = None if old[name] == "" else old[name]
            elif name not in source.roles.values() and any(
                w.search(as_text(row[index])) for w in waiting
            ):
                row[index] = None
                text = tr("{column} holds a change that is not in effect yet, so it is left blank.")
                faults.append(text.format(column=name))
        if has_moved(now, then) and (shape := shape_of(then)):
            row.setGeometry(source.projector(self.transforms, self.district.plane).geometry(shape))
        return row
