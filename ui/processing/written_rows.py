"""The rows that a plan would write to an algorithm's input layers, which are left as they are."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache, partial

from qgis.core import (
    QgsDefaultValue,
    QgsFeature,
    QgsFeatureRequest,
    QgsMemoryProviderUtils,
    QgsVectorLayer,
)

from ...core.columns.rules.layer_rules import LayerRules
from ...core.district.district import District
from ...core.editing.plan import Edit, outcome
from ...core.errors import not_none
from ...core.layers.user import user_name
from ...core.layers.values import as_text
from ...core.layers.workspace.applying import as_stored
from ...core.layers.writing.column_rules import (
    attributes_of,
    dependents_of,
    layer_rules,
    polygon_layers,
    polygon_rows,
)
from ...core.layers.writing.defaults import Defaults
from ...core.layers.writing.layer_rows import default_expression
from ...core.layers.writing.writer import Write, prepare
from ...core.model.features import Feature, Kind
from .run import Run

_INPUTS = {Kind.ROADS: "ROADS", Kind.SITES: "ADDRESSES"}


def input_rules(run: Run, district: District) -> dict[Kind, LayerRules]:
    """Returns the column rules of ROADS and ADDRESSES, with those that the project stores for them."""
    context, project = run.context.transformContext(), run.context.project()
    rules: dict[Kind, LayerRules] = {}
    for kind, name in _INPUTS.items():
        if not run.input(name) or (layer := run.layer(name)) is None:
            continue
        source, settings = run.sources.required(name), run.settings_for(kind, layer)

        def take() -> LayerRules:
            ruled = layer_rules(layer, source, district.plane, context, settings)  # noqa: B023
            others = polygon_layers(project, layer) if project and layer.project() else []
            ruled.polygons = polygon_rows(others, district.plane, context)
            return ruled

        rules[kind] = run.required_input(name).on_layers_thread(take)
        rules[kind].user = user_name()
        rules[kind].roads = rules.get(Kind.ROADS) if kind is Kind.SITES else None
    return rules


class WrittenRows:
    """Edits with all that follows from them. They are worked out on empty copies of the layers."""

    def __init__(
        self, run: Run, district: District, rules: dict[Kind, LayerRules], edits: Sequence[Edit]
    ) -> None:
        self._run, self._copy_of = run, cache(self._empty_copy)
        context = run.context.transformContext()
        sources = {kind: run.sources.required(name) for kind, name in _INPUTS.items()}
        projectors = {kind: s.projector(context, district.plane) for kind, s in sources.items()}

        def prepared(edit: Edit) -> tuple[Edit, Feature, Write]:
            feature, values = outcome(district, edit)
            target = self._copy_of(edit.kind), sources[edit.kind].roles, projectors[edit.kind]
            return edit, feature, prepare(*target, edit, feature, as_stored(district, edit, values))

        made = list(map(prepared, edits))
        self.results = dependents_of(district, rules.get, made)
        made += [prepared(row.edit) for row, _ in self.results[len(made) :]]
        self._writes: dict[Kind, list[Write]] = {kind: [] for kind in _INPUTS}
        for (edit, _, write), (_, dependents) in zip(made, self.results):
            write.attributes |= attributes_of(dependents.values, write.layer)
            self._writes[edit.kind].append(write)

    def added(self, kind: Kind) -> Iterator[QgsFeature]:
        """Yields the new rows, in order."""
        copy, source = self._copy_of(kind), self._run.sources.required(_INPUTS[kind])
        defaults, provider = Defaults(copy, source.roles), copy.dataProvider()
        # A default may count on from the layer's highest value.
        needs_rows = any(field.defaultValueDefinition().isValid() for field in source.fields)
        if needs_rows:
            provider.addFeatures(list(source.features.getFeatures(QgsFeatureRequest())))
        for write in self._writes[kind]:
            feature = write.new_feature(defaults)
            if needs_rows:
                provider.addFeatures([QgsFeature(feature)])
            yield feature

    def every_row(self, kind: Kind) -> Iterator[QgsFeature]:
        """Yields each row that the input gives, in order, with its changes."""
        name = _INPUTS[kind]
        given = self._run.required_input(name)
        defaults = Defaults(self._copy_of(kind), self._run.sources.required(name).roles)
        changes = {write.fid: write.attributes for write in self._writes[kind]}
        fids = self._run.sources.whole_fids(name) if given.is_partial else {}
        for feature in given.features.getFeatures():
            if values := changes.get(fids.get(feature.id(), feature.id())):
                for index, value in values.items():
                    if as_text(value) != as_text(feature.attribute(index)):
                        feature.setAttribute(index, value)
                for index, value in defaults.for_changed(feature, values).items():
                    feature.setAttribute(index, value)
            yield feature

    def _empty_copy(self, kind: Kind) -> QgsVectorLayer:
        """Returns a layer in memory with the input's fields and default values."""
        name = _INPUTS[kind]
        given, layer = self._run.required_input(name), not_none(self._run.layer(name))
        source = self._run.sources.required(name)
        copy = not_none(
            QgsMemoryProviderUtils.createMemoryLayer(
                source.name, source.fields, given.given.wkbType(), source.crs, False
            )
        )
        for index, field in enumerate(source.fields):
            expression = given.on_layers_thread(partial(default_expression, layer, index))
            on_update = field.defaultValueDefinition().applyOnUpdate()
            copy.setDefaultValueDefinition(index, QgsDefaultValue(expression, on_update))
        return copy
