"""The QGIS project of a field package: styles, short forms and default values, with no Python."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsAttributeEditorField,
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsProject,
    QgsReferencedRectangle,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...errors import AddressingError, not_none
from ...field.package import Outbound
from ...field.provisional import number_expression, road_expression
from ...field.signs import conditions
from ...language import tr
from ...standards.standard import Standard
from .. import styles
from ..projection import Projector
from ..unique_ids import UUID_DEFAULT
from .package_file import PIECES, ROADS, SIGNS, SITES, file_of

PROJECT_FILE = "field.qgs"
_NOW = "format_date(now(), 'yyyy-MM-dd') || 'T' || format_date(now(), 'HH:mm:ss')"
# Each app sets its own. An unknown variable is NULL.
_USER = "coalesce(@cloud_username, @mergin_username, @mm_username)"
_PHOTO = {"DocumentViewer": 1, "RelativeStorage": 1, "FileWidget": True, "FileWidgetButton": True}


def write_project(
    folder: Path, package: Outbound, projector: Projector, standard: Standard
) -> None:
    """Write the project beside the package's GeoPackage, which must be there already."""
    project = QgsProject()
    project.setFileName(str(folder / PROJECT_FILE))
    project.setFilePathStorage(Qgis.FilePathType.Relative)
    project.setTitle(package.crew)
    project.setCrs(projector.crs)
    project.setBackgroundColor(QColor("#f3f4ec"))
    titles = {
        SITES: tr("Addresses"),
        SIGNS: tr("Road signs"),
        ROADS: tr("Roads"),
        PIECES: tr("Numbering"),
    }
    layers = {
        name: QgsVectorLayer(f"{folder / file_of(name)}|layername={name}", title, "ogr")
        for name, title in titles.items()
    }
    try:
        for layer in layers.values():
            project.addMapLayer(layer, False)
            project.layerTreeRoot().addLayer(layer)
        _backdrop(project, layers[ROADS], layers[PIECES])
        _addresses(layers[SITES], layers[PIECES], standard)
        _signs(layers[SIGNS], layers[PIECES], standard)
        view = QgsReferencedRectangle(projector.geometry(package.area).boundingBox(), projector.crs)
        project.viewSettings().setDefaultViewExtent(view)
        project.viewSettings().setPresetFullExtent(view)
        if not project.write():
            raise AddressingError(tr("{0} cannot be written. {1}").format(folder, project.error()))
    finally:
        project.clear()  # closes the GeoPackage, so that it is whole in one file


def _backdrop(project: QgsProject, roads: QgsVectorLayer, pieces: QgsVectorLayer) -> None:
    styles.style_roads(roads, {"name": "road"})
    not_none(project.layerTreeRoot().findLayer(pieces)).setItemVisibilityChecked(False)
    pieces.setFlags(QgsMapLayer.LayerFlag.Removable)  # neither searched nor identified
    for layer in (roads, pieces):
        layer.setReadOnly(True)


def _addresses(layer: QgsVectorLayer, pieces: QgsVectorLayer, standard: Standard) -> None:
    reach = standard.numbering.reach_metres
    number = number_expression(pieces.id(), layer.id(), reach)
    labels = {
        "number": tr("Number (provisional, if new)"),
        "road": tr("Road"),
        "unit": tr("Unit"),
        "site_type": tr("Site type"),
        "building_name": tr("Building name"),
        "verified": tr("Verified on site"),
        "posted_number": tr("Number posted"),
    }
    road = road_expression(pieces.id(), reach)
    _form(
        layer, labels, {"number": number, "provisional": number, "road": road, "verified": "false"}
    )
    _widget(layer, "verified", "CheckBox", {})
    types = {tr(entry.label): entry.code for entry in standard.sites.types}
    if types:
        used = layer.uniqueValues(layer.fields().indexOf("site_type"))
        others = sorted(code for code in used if code and code not in types.values())
        _choices(layer, "site_type", {tr("Not given"): "", **types, **{c: c for c in others}})
    layer.setDisplayExpression('trim(concat("number", \' \', "road", \' \', "unit"))')
    root = QgsRuleBasedRenderer.Rule(None)
    for label, condition, colour in (
        (tr("Verified"), '"verified" OR "checked" IS NOT NULL', "#1b7f45"),
        (tr("Not verified"), "ELSE", "#f09a10"),
    ):
        symbol = _marker("circle", colour)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    text = styles.text_format(10, bold=True)
    styles.label_layer(layer, '"number"', text, dist=1.5, scaleVisibility=True, minimumScale=16_000)


def _signs(layer: QgsVectorLayer, pieces: QgsVectorLayer, standard: Standard) -> None:
    labels = {"legend": tr("It says"), "road": tr("On the road"), "condition": tr("Condition")}
    road = road_expression(pieces.id(), standard.numbering.reach_metres)
    _form(layer, labels, {"road": road, "condition": "'good'"})
    _choices(layer, "condition", {label: code for code, label in conditions().items()})
    layer.setDisplayExpression('"legend"')
    layer.setRenderer(QgsSingleSymbolRenderer(_marker("diamond", "#1769c4")))


def _form(layer: QgsVectorLayer, labels: dict[str, str], defaults: dict[str, str]) -> None:
    """Give the layer a form with just these fields, a photograph and a note."""
    fields, form = layer.fields(), layer.editFormConfig()
    form.setLayout(Qgis.AttributeFormLayout.DragAndDrop)
    form.clearTabs()
    for name, label in {**labels, "photo": tr("Photograph"), "note": tr("Note")}.items():
        layer.setFieldAlias(fields.indexOf(name), label)
        form.addTab(QgsAttributeEditorField(name, fields.indexOf(name), None))
    layer.setEditFormConfig(form)
    _widget(layer, "photo", "ExternalResource", _PHOTO)
    once = {**defaults, "row_key": UUID_DEFAULT, "accuracy": "@position_horizontal_accuracy"}
    for name, expression in {**once, "who": _USER, "recorded": _NOW}.items():
        default = QgsDefaultValue(expression, applyOnUpdate=name not in once)
        layer.setDefaultValueDefinition(fields.indexOf(name), default)


def _widget(layer: QgsVectorLayer, name: str, kind: str, options: Mapping[str, object]) -> None:
    layer.setEditorWidgetSetup(
        layer.fields().indexOf(name), QgsEditorWidgetSetup(kind, dict(options))
    )


def _choices(layer: QgsVectorLayer, name: str, codes: dict[str, str]) -> None:
    _widget(layer, name, "ValueMap", {"map": [{label: code} for label, code in codes.items()]})


def _marker(shape: str, colour: str) -> QgsMarkerSymbol:
    properties = {"name": shape, "color": colour, "outline_color": "white", "size": "3.4"}
    return QgsMarkerSymbol.createSimple(properties)
