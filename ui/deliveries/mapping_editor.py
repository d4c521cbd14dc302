"""Shows each field of a template's layers, and lets the user choose what it takes."""

from __future__ import annotations

from collections.abc import Mapping as AnyMapping
from functools import partial

from qgis.core import QgsExpressionContext, QgsExpressionContextScope, QgsVectorLayer
from qgis.gui import QgsExpressionBuilderDialog
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QLabel, QLineEdit, QTreeWidgetItem, QWidget

from ...core.exchange.templates.mapping import (
    COLUMN,
    CONSTANT,
    CONTENTS,
    EXPRESSION,
    KINDS,
    ORIGIN_TEXTS,
    VALUE,
    Mapping,
    Origin,
    suits,
)
from ...core.exchange.templates.proposing import OwnColumns, propose_fields
from ...core.exchange.templates.template import Template, TemplateLayer
from ...core.exchange.templates.values import DESCRIPTIONS, value_names
from ...core.formats import tables
from ...core.language import labelled, tr, translatable
from ...core.model.features import Kind
from ...core.records.agencies import SERVICES
from ..common.widgets import (
    button,
    choose,
    column_in,
    combo_box,
    fill_combo_box,
    in_a_row,
    list_widget,
)

_CONTENT_TEXTS = {
    "addresses": translatable("Addresses"),
    "roads": translatable("Roads"),
    "provisioning": translatable("Provisioning"),
    **SERVICES,
}
_TYPE_TEXTS = {
    tables.TEXT: translatable("text"),
    tables.WHOLE: translatable("whole number"),
    tables.DECIMAL: translatable("decimal"),
    tables.DATE: translatable("date"),
    tables.TIME: translatable("date and time"),
}


class MappingEditor(QWidget):
    """The controls under the list set the origin of the selected field."""

    changed = pyqtSignal()

    def __init__(self, layers: AnyMapping[Kind, QgsVectorLayer], own: AnyMapping[Kind, OwnColumns]):
        super().__init__()
        self._layers, self._own = layers, own
        self.template: Template | None = None
        self.mapping: Mapping = {}
        self.layer, self.contents = combo_box([]), combo_box([])
        self.fields = list_widget((tr("Name"), tr("Type"), tr("Filled from")), (130, 200))
        self.fields.setMinimumHeight(120)
        kinds = ((tr(text), kind) for kind, text in ORIGIN_TEXTS.items())
        self.kind, self.choice = combo_box([(tr("Nothing"), ""), *kinds]), combo_box([])
        self.text = QLineEdit()
        self.builder = button(tr("Build…"), self._build_expression)
        top = in_a_row(
            QLabel(tr("Layer")),
            self.layer,
            QLabel(tr("Filled with")),
            self.contents,
            stretched=self.layer,
        )
        bottom = in_a_row(
            QLabel(tr("The selected field takes")), self.kind, self.choice, self.text, self.builder
        )
        bottom.setStretch(2, 1)
        bottom.setStretch(3, 1)
        column_in(self, top, self.fields, bottom, stretched=self.fields)
        self.layer.activated.connect(self._show_layer)
        self.contents.activated.connect(self._choose_contents)
        self.fields.currentItemChanged.connect(self._show_field)
        self.kind.activated.connect(self._choose_kind)
        self.choice.activated.connect(self._store)
        self.text.textEdited.connect(self._store)
        self.show_mapping(None, {})

    def show_mapping(self, template: Template | None, mapping: Mapping) -> None:
        self.template, self.mapping = template, mapping
        names = sorted(template.layers if template else (), key=lambda name: name not in mapping)
        fill_combo_box(self.layer, zip(names, names))
        self.setEnabled(bool(names))
        self._show_layer()

    @property
    def _shown(self) -> TemplateLayer | None:
        return self.template.layers.get(self.layer.currentData()) if self.template else None

    def _show_layer(self, *_: object) -> None:
        layer = self._shown
        mapped = self.mapping.get(layer.name) if layer else None
        options = ((tr(_CONTENT_TEXTS[c]), c) for c in CONTENTS if layer and suits(layer, c))
        fill_combo_box(self.contents, [(tr("Nothing"), ""), *options], mapped and mapped.contents)
        self.fields.clear()
        for column in layer.layout.fields if layer and mapped else ():
            holds = [tr(_TYPE_TEXTS[column.type])]
            holds += [str(column.width)] * (column.type == tables.TEXT and column.width > 0)
            holds += [tr("from a list")] * (layer is not None and column.name in layer.codes)
            holds += [tr("required")] * column.is_required
            origin = mapped.fields.get(column.name) if mapped else None
            QTreeWidgetItem(self.fields, [column.name, ", ".join(holds), _origin_text(origin)])
        self.fields.setCurrentItem(self.fields.topLevelItem(0))
        self._show_field()

    def _choose_contents(self, *_: object) -> None:
        if not (layer := self._shown):
            return
        mapped, contents = self.mapping.pop(layer.name, None), self.contents.currentData()
        if contents:
            is_same = mapped is not None and mapped.contents == contents
            self.mapping[layer.name] = (
                mapped if mapped and is_same else propose_fields(layer, contents, self._own)
            )
        self._show_layer()
        self.changed.emit()

    def _show_field(self, *_: object) -> None:
        item, mapped = self.fields.currentItem(), self.mapping.get(self.layer.currentData())
        origin = mapped.fields.get(item.text(0)) if item and mapped else None
        self.kind.setEnabled(bool(item and mapped))
        choose(self.kind, origin.kind if origin else "")
        self._show_controls(origin.text if origin else "")

    def _choose_kind(self, *_: object) -> None:
        self._show_controls("")
        self._store()

    def _show_controls(self, text: str) -> None:
        kind, contents = self.kind.currentData(), self.contents.currentData()
        options = [("", "")]
        if kind == VALUE and contents:
            options += [(_value_text(n), n) for n in value_names(CONTENTS[contents][0])]
        elif kind == COLUMN and KINDS.get(contents) in self._own:
            options += [(name, name) for name in self._own[KINDS[contents]].names]
        fill_combo_box(self.choice, options, text)
        self.text.setText(text)
        self.text.setPlaceholderText('upper(@St_Name) || "COLUMN"' * (kind == EXPRESSION))
        self.text.setVisible(kind in (CONSTANT, EXPRESSION))
        self.choice.setVisible(kind not in (CONSTANT, EXPRESSION))
        self.choice.setEnabled(bool(kind))
        self.builder.setVisible(kind == EXPRESSION)

    def _store(self, *_: object) -> None:
        item, kind = self.fields.currentItem(), self.kind.currentData()
        text = self.choice.currentData() if kind in (VALUE, COLUMN) else self.text.text()
        if item and (mapped := self.mapping.get(self.layer.currentData())):
            origin = mapped.fields[item.text(0)] = Origin(kind, text) if kind and text else None
            item.setText(2, _origin_text(origin))
            self.changed.emit()

    def _build_expression(self) -> None:
        contents = self.contents.currentData()
        names, scope = value_names(CONTENTS[contents][0]), QgsExpressionContextScope("NENA")
        for name in names:
            scope.setVariable(name, "")
        context = QgsExpressionContext([scope])
        context.setHighlightedVariables(list(names))
        layer = self._layers.get(KINDS[contents]) if contents in KINDS else None
        dialog = QgsExpressionBuilderDialog(layer, self.text.text(), self, "generic", context)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.accepted.connect(partial(self._take_expression, dialog))
        dialog.open()

    def _take_expression(self, dialog: QgsExpressionBuilderDialog) -> None:
        self.text.setText(dialog.expressionText())
        self._store()


def _value_text(name: str) -> str:
    description = DESCRIPTIONS.get(name.removesuffix("_L").removesuffix("_R"))
    return f"{name} ({tr(description)})" if description else name


def _origin_text(origin: Origin | None) -> str:
    if not origin:
        return ""
    text = _value_text(origin.text) if origin.kind == VALUE else origin.text
    return labelled(tr(ORIGIN_TEXTS[origin.kind]), text)
