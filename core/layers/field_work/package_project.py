"""The QGIS project of a field package: styles, short forms and default values, with no Python."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsAttributeEditorField,
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsProject,
    QgsReferencedRectangle,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...checks.finding import ERROR
from ...errors import AddressingError, not_none
from ...field.package import Outbound
from ...field.provisional import number_expression, road_expression
from ...field.signs import conditions
from ...field.work_list import outcomes
from ...language import tr
from ...standards.standard import Standard
from .. import styles
from ..projection import Projector
from ..unique_ids import UUID_DEFAULT
from .package_file import (
    NEW_ROADS,
    PARCELS,
    PIECES,
    ROAD_NAMES,
    ROADS,
    SIGNS,
    SITES,
    WORK_LIST,
    file_of,
)

PROJECT_FILE = "field.qgs"
_NOW = "format_date(now(), 'yyyy-MM-dd') || 'T' || format_date(now(), 'HH:mm:ss')"
# Each app sets its own. An unknown variable is NULL.
_USER = "coalesce(@cloud_username, @mergin_username, @mm_username)"
# Mergin Maps gives the phone's accuracy even to a point that is placed by hand, and says which
# it was. QField does not have that variable, and gives such a point no accuracy.
_FIX = {
    "accuracy": "if(coalesce(@position_from_gps, true), @position_horizontal_accuracy, NULL)",
    "fix_x": "x($geometry)",
    "fix_y": "y($geometry)",
}
_REPORTED = "#8e44ad"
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
        WORK_LIST: tr("Work list"),
        SIGNS: tr("Road signs"),
        ROAD_NAMES: tr("Wrong road names"),
        NEW_ROADS: tr("New roads"),
        ROADS: tr("Roads"),
        **({PARCELS: tr("Parcels")} if package.parcels else {}),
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
        _work_list(layers[WORK_LIST])
        _road_reports(layers[ROAD_NAMES], layers[NEW_ROADS], layers[PIECES], standard)
        if package.parcels:
            _parcels(layers[PARCELS])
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
    given = {"number": number, "provisional": number, "road": road, "provisional_road": road}
    _form(layer, labels, {**given, **_FIX, "verified": "false"})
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
    _form(layer, labels, {**_FIX, "road": road, "condition": "'good'"})
    _choices(layer, "condition", {label: code for code, label in conditions().items()})
    layer.setDisplayExpression('"legend"')
    layer.setRenderer(QgsSingleSymbolRenderer(_marker("diamond", "#1769c4")))


def _work_list(layer: QgsVectorLayer) -> None:
    _form(layer, {"finding": tr("Finding"), "message": tr("Details"), "outcome": tr("Answer")}, {})
    form = layer.editFormConfig()
    for name in ("finding", "message"):
        form.setReadOnly(layer.fields().indexOf(name), True)
    layer.setEditFormConfig(form)
    _widget(layer, "message", "TextEdit", {"IsMultiline": True})
    answers = {label: code for code, label in outcomes().items()}
    _choices(layer, "outcome", {tr("Not looked at yet"): "", **answers})
    layer.setDisplayExpression('coalesce("message", "note")')
    root = QgsRuleBasedRenderer.Rule(None)
    is_open = "coalesce(outcome, '') = '' AND coalesce(note, '') = ''"
    for label, condition, colour in (
        (tr("To do: an error"), f"{is_open} AND \"severity\" = '{ERROR}'", "#c62828"),
        (tr("To do"), f"{is_open} AND \"severity\" IS NOT '{ERROR}'", "#b26a00"),
        (tr("Answered"), "ELSE", "#9aa5af"),
    ):
        # A ring, so that the address within it can be seen.
        ring = {
            "color": "transparent",
            "outline_color": colour,
            "outline_width": "0.8",
            "size": "7",
        }
        symbol = QgsMarkerSymbol.createSimple(ring)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def _road_reports(
    names: QgsVectorLayer, lines: QgsVectorLayer, pieces: QgsVectorLayer, standard: Standard
) -> None:
    road = road_expression(pieces.id(), standard.numbering.reach_metres)
    _form(names, {"road": tr("Name on the map"), "name": tr("Name on the sign")}, {"road": road})
    names.setRenderer(QgsSingleSymbolRenderer(_marker("triangle", _REPORTED)))
    _form(lines, {"name": tr("Name on the sign, if any")}, {})
    line = QgsLineSymbol.createSimple({"color": _REPORTED, "width": "0.9", "line_style": "dash"})
    lines.setRenderer(QgsSingleSymbolRenderer(line))
    for layer in (names, lines):
        layer.setDisplayExpression('"name"')


def _parcels(layer: QgsVectorLayer) -> None:
    outline = {"style": "no", "outline_color": "#b9b2a0", "outline_width": "0.2"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(outline)))
    text = styles.text_format(7, "#7d7562")
    styles.label_layer(layer, '"parcel"', text, scaleVisibility=True, minimumScale=1500, priority=1)
    layer.setDisplayExpression('"parcel"')
    for name, label in (("parcel", tr("Parcel ID")), ("address", tr("Address"))):
        layer.setFieldAlias(layer.fields().indexOf(name), label)
    layer.setReadOnly(True)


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
    once = {**defaults, "row_key": UUID_DEFAULT}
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
