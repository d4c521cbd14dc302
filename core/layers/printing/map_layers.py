"""The pages of a map as styled QGIS layers, which a layout or a letter then draws."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple, cast

import shapely
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsEllipseSymbolLayer,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextScope,
    QgsFeature,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsMarkerSymbol,
    QgsNullSymbolRenderer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRectangle,
    QgsRuleBasedLabeling,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QMetaType, QSize
from qgis.PyQt.QtGui import QColor, QFont, QFontDatabase, QFontMetricsF, QPainter
from shapely.geometry.base import BaseGeometry

from ...documents import map_page
from ...documents.map_drawing import kind_label
from ...documents.map_page import MapPage, Mark
from ...language import tr
from ...network.plane import Plane
from ...numbering.guides import ARROW, ORIGIN, TICK
from ..projection import bare_layer, from_wkb
from ..styles import BLUE, INK, KIND_COLOURS, show_labels, text_format

LABELS, POINTS, LINES, AREAS, SHEETS = "labels", "points", "lines", "areas", "sheets"
TEXT, DECIMAL = QMetaType.Type.QString, QMetaType.Type.Double
RED = "#b3261e"
_GEOMETRIES = {
    LABELS: Qgis.WkbType.Point,
    POINTS: Qgis.WkbType.Point,
    LINES: Qgis.WkbType.LineString,
    AREAS: Qgis.WkbType.Polygon,
}
_FAMILIES = ("Arial", "Liberation Sans", "Helvetica", "Noto Sans", "Ubuntu", "DejaVu Sans")
_ROUND = {"capstyle": "round", "joinstyle": "round"}
# From the bottom up. Roads are pale, so that a name reads on top of one.
_SYMBOLS: dict[str, dict[str, object]] = {
    map_page.LOT: {"color": "#f6f3e7", "outline_color": "#b5ab8a", "outline_width": 0.2},
    map_page.SHEET: {"style": "no", "outline_color": BLUE, "outline_width": 0.25},
    map_page.ENLARGEMENT: {"color": "230,90,60,18", "outline_color": "#f0c4bc"},
    map_page.PARCEL_LINE: {"color": "#b39b62", "width": 0.13},
    map_page.DRIVEWAY: {"color": "#d5cbb8", "width": 0.25},
    map_page.UNNAMED_ROAD: {"color": "#aab3bc", "width": 0.3, "line_style": "dash"},
    map_page.TRACK: {"color": "#a08c72", "width": 0.35, "line_style": "dot"},
    map_page.PRIVATE_ROAD: {"color": "#8fb59a", "width": 0.45, **_ROUND},
    map_page.RAMP: {"color": "#df8f8a", "width": 0.45, **_ROUND},
    map_page.ROAD: {"color": "#a3adb7", "width": 0.6, **_ROUND},
    map_page.NEW_ROAD: {"color": "#b07cc6", "width": 0.6, "line_style": "dash"},
    map_page.COLLECTOR: {"color": "#d9c65c", "width": 0.75, **_ROUND},
    map_page.MAIN_ROAD: {"color": "#e0a458", "width": 0.85, **_ROUND},
    map_page.FREEWAY: {"color": "#df8f8a", "width": 1.1, **_ROUND},
    map_page.FOCUS_LINE: {"color": RED, "width": 0.7, **_ROUND},
    map_page.LEADER: {"color": INK, "width": 0.12},
    TICK: {"name": "line", "size": 1.3, "outline_color": "#5c6873", "outline_width": 0.12},
    map_page.JUNCTION: {"size": 0.9, "color": INK, "outline_style": "no"},
    ORIGIN: {"size": 1.5, "color": "white", "outline_color": BLUE, "outline_width": 0.35},
    ARROW: {
        "symbol_name": "triangle",
        "symbol_width": 1.4,
        "symbol_height": 2.4,
        "color": BLUE,
        "outline_style": "no",
    },
    map_page.UNADDRESSED: {
        "name": "square",
        "size": 0.9,
        "color": "#9aa5af",
        "outline_style": "no",
    },
    map_page.UNNUMBERED: {
        "size": 1.3,
        "color": "white",
        "outline_color": RED,
        "outline_width": 0.25,
    },
    map_page.SITE: {"size": 1.5, "color": INK, "outline_color": "white", "outline_width": 0.1},
    map_page.FOCUS: {"size": 2.2, "color": RED, "outline_color": "white", "outline_width": 0.3},
}
_CASING = 0.2  # millimetres
_TURNED = {TICK: 90, ARROW: 0}  # from each symbol's own direction
_INKS = {
    map_page.NEW_NUMBER: "#7b2d9b",
    map_page.ROAD_NAME: "#1f4e79",
    map_page.SHEET: BLUE,
    map_page.ENLARGEMENT: RED,
    map_page.LOT: "#7a6a34",
    map_page.PARCEL_ID: "#8a6d22",
}
_SHAPES = (QgsMarkerSymbol, QgsLineSymbol, QgsFillSymbol)


@cache
def _family() -> str:
    try:
        installed = QFontDatabase.families()
    except TypeError:  # Qt 5 wants an instance
        installed = QFontDatabase().families()  # type: ignore[call-arg]
    return next((family for family in _FAMILIES if family in installed), QFont().family())


def document_font(bold: bool = False) -> QFont:
    font = QFont(_family())
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setStyleStrategy(QFont.StyleStrategy.PreferNoShaping)  # a search misses “ﬁ” as one glyph
    return font


@lru_cache(maxsize=50_000)
def ruler(text: str, bold: bool) -> float:
    """Returns the width of a text in the documents' font, as a `map_page.Ruler` does."""
    font = document_font(bold)
    font.setPixelSize(200)
    return QFontMetricsF(font).horizontalAdvance(text) / 200


def plane_crs(plane: Plane) -> QgsCoordinateReferenceSystem:
    lon, lat = plane.centre
    return QgsCoordinateReferenceSystem.fromProj(
        f"+proj=sterea +lat_0={lat} +lon_0={lon} +k=1 +datum=WGS84 +units=m +no_defs"
    )


class Part(NamedTuple):
    """The geometry type, the fields and the rows of one layer."""

    geometry: Qgis.WkbType
    fields: dict[str, QMetaType.Type]
    rows: list[tuple[BaseGeometry, list[object]]]  # a shape, and its values

    def features(self) -> list[QgsFeature]:
        features = []
        for wkb, (_, values) in zip(shapely.to_wkb([shape for shape, _ in self.rows]), self.rows):
            features.append(QgsFeature())
            features[-1].setGeometry(from_wkb(wkb))
            features[-1].setAttributes(values)
        return features


def parts_of(drawn: Sequence[MapPage]) -> dict[str, Part]:
    """Returns the layers of these pages by name, from the top down."""
    fields = {"sheet": TEXT, "kind": TEXT, "text": TEXT, "angle": DECIMAL, "size": DECIMAL}
    parts = {name: Part(geometry, fields, []) for name, geometry in _GEOMETRIES.items()}
    for page in drawn:
        for mark in page.marks:
            name = _part(mark)
            shapes = shapely.get_parts(mark.shape) if name == AREAS else [mark.shape]
            parts[name].rows.extend((shape, [page.name, mark.kind, *mark[2:]]) for shape in shapes)
    return parts


def style_part(part: str, layer: QgsVectorLayer, site_kinds: Sequence[str] = ()) -> None:
    """Give the layer a rule for each kind of mark, which shows only the atlas's current page."""
    kinds = layer.uniqueValues(layer.fields().indexOf("kind"))
    if part == LABELS:
        _style_labels(layer, sorted(kinds))
    else:
        _style_marks(layer, kinds, site_kinds)


def copy_style(old: QgsVectorLayer, new: QgsVectorLayer) -> None:
    """Carry a user's symbols and fonts over, for each kind of mark that both layers have."""
    for earlier, rule in _same_rules(old.renderer(), new.renderer()):
        rule.setActive(earlier.active())
        if earlier.symbol():
            rule.setSymbol(earlier.symbol().clone())
    for earlier, rule in _same_rules(old.labeling(), new.labeling()):
        rule.setActive(earlier.active())
        if earlier.settings():
            rule.setSettings(QgsPalLayerSettings(earlier.settings()))


def _same_rules(old: object, new: object) -> list[tuple[Any, Any]]:
    if not (hasattr(old, "rootRule") and hasattr(new, "rootRule")):
        return []
    earlier = {rule.filterExpression(): rule for rule in old.rootRule().children()}
    rules = {rule.filterExpression(): rule for rule in new.rootRule().children()}
    return [(earlier[key], rule) for key, rule in rules.items() if key in earlier]


def _memory_layer(name: str, part: Part) -> QgsVectorLayer:
    """Returns a styled layer of a part, filled without its `dataProvider()`.

    In a task, PyQt confuses an object that QGIS made with a deleted one at the same address.
    """
    fields = (
        f"field={f}:{'string' if kind == TEXT else 'double'}" for f, kind in part.fields.items()
    )
    uri = f"{QgsWkbTypes.displayString(part.geometry)}?{'&'.join(fields)}"
    layer = bare_layer(uri, name)
    layer.setCrs(QgsCoordinateReferenceSystem())
    layer.startEditing()
    layer.addFeatures(part.features())
    layer.commitChanges()
    style_part(name, layer)
    return layer


def draw_map(painter: QPainter, page: MapPage, dots_per_mm: float) -> None:
    """Draw a page with its top left corner at the painter's origin. This is safe in a task."""
    frame, layers = page.frame, [_memory_layer(*item) for item in parts_of([page]).items()]
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setOutputDpi(dots_per_mm * 25.4)
    size = QSize(round(frame.width * dots_per_mm), round(frame.height * dots_per_mm))
    settings.setOutputSize(size)
    settings.setExtent(QgsRectangle(*frame.box().bounds))
    settings.setBackgroundColor(QColor(0, 0, 0, 0))
    settings.setTextRenderFormat(Qgis.TextRenderFormat.AlwaysText)
    settings.setFlag(Qgis.MapSettingsFlag.ForceVectorOutput, True)
    settings.setFlag(Qgis.MapSettingsFlag.UseAdvancedEffects, False)
    scope = QgsExpressionContextScope()
    scope.setVariable("atlas_pagename", page.name)
    context = QgsExpressionContext()
    context.appendScope(scope)
    settings.setExpressionContext(context)
    painter.save()
    painter.setClipRect(0, 0, size.width(), size.height())
    QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
    painter.restore()


def _part(mark: Mark) -> str:
    return LABELS if mark.size else (POINTS, LINES, AREAS)[shapely.get_dimensions(mark.shape)]


def _filter(kind: str) -> str:
    return f"kind = {QgsExpression.quotedString(kind)} AND sheet = coalesce(@atlas_pagename, sheet)"


def _style_marks(layer: QgsVectorLayer, kinds: set[str], site_kinds: Sequence[str]) -> None:
    typed = [map_page.SITE + label for label in site_kinds]
    typed += sorted(kinds - set(_SYMBOLS) - set(typed))
    looks = {kind: look for kind, look in _SYMBOLS.items() if kind != map_page.FOCUS}
    for index, kind in enumerate(typed):
        colour = KIND_COLOURS[index % len(KIND_COLOURS)] if site_kinds else INK
        looks[kind] = {**_SYMBOLS[map_page.SITE], "color": colour}
    looks[map_page.FOCUS] = _SYMBOLS[map_page.FOCUS]
    root = QgsRuleBasedRenderer.Rule(None)
    for level, (kind, look) in enumerate(item for item in looks.items() if item[0] in kinds):
        properties = {key: str(value) for key, value in look.items()}
        symbol = _SHAPES[layer.geometryType()].createSimple(properties)
        if kind == ARROW:  # a simple marker's triangle has no clear point
            symbol.changeSymbolLayer(0, QgsEllipseSymbolLayer.create(properties))
        symbol.symbolLayer(0).setRenderingPass(level + 1)
        if kind in map_page.ROADS:  # a white edge sets it off from any background
            width = float(properties["width"]) + 2 * _CASING
            casing = QgsSimpleLineSymbolLayer(QColor("white"), width)
            casing.setLocked(True)
            symbol.insertSymbolLayer(0, casing)
        if kind in _TURNED:
            angle = QgsProperty.fromExpression(f"angle + {_TURNED[kind]}")
            cast(QgsMarkerSymbol, symbol).setDataDefinedAngle(angle)
        label = tr("Other address") if kind == map_page.SITE and typed else kind_label(kind)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, _filter(kind), label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def _style_labels(layer: QgsVectorLayer, kinds: list[str]) -> None:
    layer.setRenderer(QgsNullSymbolRenderer())
    root = QgsRuleBasedLabeling.Rule(None)
    for kind in kinds:
        text = text_format(7, _INKS.get(kind, INK))
        is_bold = kind not in (map_page.RANGE, map_page.PARCEL_ID)
        text.setFont(document_font(is_bold))
        text.setForcedBold(is_bold)
        text.setForcedItalic(kind in (map_page.NEW_NUMBER, map_page.PARCEL_ID))
        # Numbers keep clear of everything, and a halo on each would treble the file.
        text.buffer().setEnabled(kind in (map_page.ROAD_NAME, map_page.SHEET, map_page.LOT))
        labels = QgsPalLayerSettings()
        labels.fieldName, labels.placement = "text", Qgis.LabelPlacement.OverPoint
        labels.setFormat(text)
        # Each already has a place of its own, so QGIS must not drop any.
        labels.placementSettings().setOverlapHandling(
            Qgis.LabelOverlapHandling.AllowOverlapAtNoCost
        )
        labels.obstacleSettings().setIsObstacle(False)
        for key, field in (("Size", "size"), ("LabelRotation", "angle")):
            labels.dataDefinedProperties().setProperty(
                getattr(QgsPalLayerSettings.Property, key), QgsProperty.fromField(field)
            )
        root.appendChild(QgsRuleBasedLabeling.Rule(labels, 0, 0, _filter(kind), kind_label(kind)))
    show_labels(layer, QgsRuleBasedLabeling(root))
