"""Styles for addressing. A layer's own style stays in its list of styles."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    Qgis,
    QgsCategorizedSymbolRenderer,
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ..language import tr
from ..model import NAME_PARTS, Kind
from ..numbering.guides import ARROW, ORIGIN, TICK
from .fields import FieldMap
from .guessing import GUIDE_PROPERTY

if TYPE_CHECKING:
    from .workspace import Workspace

STYLE_NAME = "Civic Addressing"
INK, BLUE = "#22303c", "#1769c4"
# For the kinds of site. They stay apart in print, and for the colour-blind.
KIND_COLOURS = ("#1b7f45", "#d55e00", "#0072b2", "#cc79a7", "#e6b400", "#56b4e9", "#8c564b")


def style_layers(workspace: Workspace) -> None:
    stylists = {
        Kind.ROADS: _roads,
        Kind.SITES: _sites,
        Kind.ZONES: _zones,
        Kind.DRIVEWAYS: _driveways,
    }
    for kind, layer in workspace.layers.items():
        styles = layer.styleManager()
        styles.addStyleFromLayer(STYLE_NAME)
        styles.setCurrentStyle(STYLE_NAME)
        stylists[kind](layer, workspace.roles(kind))
        layer.emitStyleChanged()
        layer.triggerRepaint()


def guide_layer(crs: QgsCoordinateReferenceSystem) -> QgsVectorLayer:
    """An empty layer for `numbering.guides`. It is drawn afresh, so it is never saved."""
    uri = "Point?field=kind:string&field=bearing:double&field=text:string"
    options = QgsVectorLayer.LayerOptions()
    options.skipCrsValidation = True
    layer = QgsVectorLayer(uri, tr("Numbering"), "memory", options)
    layer.setCrs(crs)
    layer.setCustomProperty(GUIDE_PROPERTY, True)
    layer.setCustomProperty("skipMemoryLayersCheck", 1)
    layer.setReadOnly(True)
    marks = [
        (
            ORIGIN,
            tr("Origin"),
            {"name": "circle", "size": "2.2", "color": "white", "outline_width": "0.6"},
        ),
        (
            ARROW,
            tr("Rising numbers"),
            {"name": "arrow", "size": "3.4", "color": BLUE, "outline_color": "white"},
        ),
        (
            TICK,
            tr("Interval"),
            {"name": "line", "size": "1.9", "angle": "90", "outline_color": "#6b7783"},
        ),
    ]
    categories = []
    for kind, label, properties in marks:
        symbol = QgsMarkerSymbol.createSimple({"outline_color": BLUE, **properties})
        turned = QgsProperty.fromExpression(f"bearing + {properties.get('angle', 0)}")
        symbol.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.Angle, turned)
        categories.append(QgsRendererCategory(kind, symbol, label))
    layer.setRenderer(QgsCategorizedSymbolRenderer("kind", categories))
    _label(
        layer, f"if(kind = '{TICK}', text, NULL)", text_format(6.5, "#5b86b8"), priority=1, dist=1.2
    )
    layer.setMapTipTemplate("[% replace(text, array('&', '<'), array('&amp;', '&lt;')) %]")
    return layer


def text_format(size: float, colour: str = INK, bold: bool = False) -> QgsTextFormat:
    text = QgsTextFormat()
    text.setSize(size)
    text.setColor(QColor(colour))
    text.setForcedBold(bold)
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.7)
    return text


def _field(roles: FieldMap, role: str) -> str:
    return QgsExpression.quotedColumnRef(roles[role]) if role in roles else "NULL"


def _label(layer: QgsVectorLayer, expression: str, text: QgsTextFormat, **options: Any) -> None:
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.isExpression = expression, True
    labels.setFormat(text)
    labels.lineSettings().setMergeLines(True)
    for name, value in options.items():
        setattr(labels, name, value)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def _roads(layer: QgsVectorLayer, roles: FieldMap) -> None:
    symbol = QgsLineSymbol.createSimple(
        {"color": "#8d99a5", "width": "1.5", "capstyle": "round", "joinstyle": "round"}
    )
    surface = QgsSimpleLineSymbolLayer.create(
        {"color": "white", "width": "1.0", "capstyle": "round", "joinstyle": "round"}
    )
    surface.setRenderingPass(1)
    symbol.appendSymbolLayer(surface)
    renderer = QgsSingleSymbolRenderer(symbol)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)
    parts = ", ' ', ".join(_field(roles, role) for role in NAME_PARTS)
    name = f"coalesce({_field(roles, 'name')}, nullif(trim(concat({parts})), ''))"
    sides = f"{_field(roles, 'left_name')} || ' / ' || {_field(roles, 'right_name')}"
    _label(
        layer, f"coalesce({sides}, {name})", text_format(8.5, "#3d4b58"),
        placement=Qgis.LabelPlacement.Curved, priority=6, dist=1.0, repeatDistance=150,
    )  # fmt: skip


def _sites(layer: QgsVectorLayer, roles: FieldMap) -> None:
    number = f"nullif(nullif(trim(to_string({_field(roles, 'number')})), ''), '0')"
    if "number" not in roles:
        number = f"nullif(regexp_substr({_field(roles, 'full_address')}, '^[0-9][^ ]*'), '')"
    kinds = [
        (tr("Numbered"), f"{number} IS NOT NULL", "#1b7f45"),
        (
            tr("Takes no address"),
            f"{number} IS NULL AND {_field(roles, 'addressable')} IS 0",
            "#9aa5af",
        ),
        (tr("No number yet"), "ELSE", "#f09a10"),
    ]
    root = QgsRuleBasedRenderer.Rule(None)
    is_points = layer.geometryType() == Qgis.GeometryType.Point
    for label, condition, colour in kinds:
        properties = {"color": colour, "outline_color": "white", "size": "2.3"}
        symbol = (QgsMarkerSymbol if is_points else QgsFillSymbol).createSimple(properties)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    label = f"{number} || coalesce(trim({_field(roles, 'suffix')}), '')"
    _label(
        layer,
        label,
        text_format(8.5, bold=True),
        priority=8,
        dist=1.2,
        scaleVisibility=True,
        minimumScale=16_000,
    )


def _zones(layer: QgsVectorLayer, roles: FieldMap) -> None:
    properties = {
        "style": "no",
        "outline_color": "#a569bd",
        "outline_style": "dash",
        "outline_width": "0.4",
    }
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(properties)))
    label = f"trim(concat({_field(roles, 'community')}, ' ', 'ESN ' || {_field(roles, 'esn')}))"
    _label(
        layer,
        label,
        text_format(9, "#a569bd"),
        placement=Qgis.LabelPlacement.Horizontal,
        priority=0,
    )


def _driveways(layer: QgsVectorLayer, _roles: FieldMap) -> None:
    symbol = QgsLineSymbol.createSimple({"color": "#c3b59b", "width": "0.5"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
