"""Styles for addressing. A layer's own style stays in its list of styles."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import TYPE_CHECKING

from qgis.core import (
    Qgis,
    QgsAbstractVectorLayerLabeling,
    QgsCategorizedSymbolRenderer,
    QgsCoordinateReferenceSystem,
    QgsEllipseSymbolLayer,
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsRuleBasedLabeling,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ..district.statuses import chosen_meanings
from ..errors import not_none
from ..language import tr
from ..model.features import NAME_PARTS, PROPOSED, RETIRED, Kind
from ..numbering.guides import ARROW, ORIGIN, TICK
from .field_mapping.roles import FieldMap
from .project.layer_guessing import GUIDE_PROPERTY
from .projection import bare_layer

if TYPE_CHECKING:
    from .workspace.workspace import Workspace

STYLE_NAME = "Civic Addressing"
INK, BLUE = "#22303c", "#1769c4"
# For the kinds of site. They stay apart in print, and for the colour-blind.
KIND_COLOURS = ("#1b7f45", "#d55e00", "#0072b2", "#cc79a7", "#e6b400", "#56b4e9", "#8c564b")
_GREY, _PURPLE = "#9aa5af", "#8e44ad"
_CLEAR_OF_RING = 2.0  # mm from a point to its label, which the ring of an open card would cover
_CLOSE = 2500  # the scale from which ranges show
_NAMED = 50_000  # and road names, since labelling a whole province would hold up the map


def style_layers(workspace: Workspace) -> None:
    book = workspace.record_buffer.book
    for kind, layer in workspace.layers.items():
        styles = layer.styleManager()
        styles.addStyleFromLayer(STYLE_NAME)
        styles.setCurrentStyle(STYLE_NAME)
        style_layer(layer, kind, workspace.roles(kind), chosen_meanings(book, kind))
        layer.emitStyleChanged()
        layer.triggerRepaint()


def label_unlabelled(workspace: Workspace) -> None:
    """Label the roads and the addresses, unless they have labels. Their symbols stay."""
    book = workspace.record_buffer.book
    for kind, layer in workspace.layers.items():
        if kind in (Kind.ROADS, Kind.SITES) and not layer.labelsEnabled():
            symbols = not_none(layer.renderer()).clone()
            style_layer(layer, kind, workspace.roles(kind), chosen_meanings(book, kind))
            layer.setRenderer(symbols)
            layer.triggerRepaint()


def style_layer(
    layer: QgsVectorLayer, kind: Kind, roles: FieldMap, meanings: Mapping[str, str]
) -> None:
    """Replace the layer's symbols and labels. `meanings` are those of its own status words."""
    stylists: dict[Kind, Callable[[QgsVectorLayer, FieldMap], None]] = {
        Kind.ROADS: partial(style_roads, meanings=meanings),
        Kind.SITES: partial(_sites, meanings=meanings),
        Kind.ZONES: _zones,
        Kind.DRIVEWAYS: _driveways,
    }
    stylists[kind](layer, roles)


def guide_layer(crs: QgsCoordinateReferenceSystem) -> QgsVectorLayer:
    """Returns an empty layer for `numbering.guides`. It is drawn afresh, so it is never saved."""
    uri = "Point?field=kind:string&field=bearing:double&field=text:string"
    layer = bare_layer(uri, tr("Numbering"))
    layer.setCrs(crs)
    layer.setCustomProperty(GUIDE_PROPERTY, True)
    layer.setCustomProperty("skipMemoryLayersCheck", 1)
    layer.setReadOnly(True)
    origin = {"name": "circle", "size": "2.2", "color": "white", "outline_width": "0.6"}
    arrow = {"symbol_name": "triangle", "symbol_width": "1.9", "symbol_height": "3.2"}
    tick = {"name": "line", "size": "1.9", "angle": "90", "outline_color": "#6b7783"}
    marks = [
        (ORIGIN, tr("Origin"), origin),
        (ARROW, tr("Rising numbers"), {**arrow, "color": BLUE, "outline_color": "white"}),
        (TICK, tr("Interval"), tick),
    ]
    categories = []
    for kind, label, properties in marks:
        symbol = QgsMarkerSymbol.createSimple({"outline_color": BLUE, **properties})
        if kind == ARROW:  # a simple marker's triangle has no clear point
            symbol.changeSymbolLayer(0, QgsEllipseSymbolLayer.create(properties))
        turned = QgsProperty.fromExpression(f"bearing + {properties.get('angle', 0)}")
        symbol.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.Angle, turned)
        categories.append(QgsRendererCategory(kind, symbol, label))
    layer.setRenderer(QgsCategorizedSymbolRenderer("kind", categories))
    numbers = _labels(
        f"if(kind = '{TICK}', text, NULL)", text_format(6.5, "#5b86b8"), priority=1, dist=1.2
    )
    numbers.obstacleSettings().setIsObstacle(False)  # the ticks would crowd the ranges out
    show_labels(layer, QgsVectorLayerSimpleLabeling(numbers))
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


def number_expression(prefix: str, number: str, suffix: str) -> str:
    """Returns a QGIS expression for what `number_label` gives, from an expression for each part."""
    zero = f"if(length(to_string({number})) = 1, '0', '')"
    before = f"""CASE
        WHEN regexp_match({prefix}, '^[1-9][0-9]*-?$') THEN replace({prefix}, '-', '') || '-' || {zero}
        WHEN regexp_match({prefix}, '..[[:alpha:]]{{2}}$') THEN {prefix} || ' '
        ELSE {prefix} END"""
    after = f"regexp_replace({suffix}, '^([0-9]|[[:alpha:]]{{3,}}$)', ' \\\\1')"  # never 5351/2
    return f"if({number} IS NULL, NULL, concat({before}, {number}, {after}))"


def _field(roles: FieldMap, role: str) -> str:
    return QgsExpression.quotedColumnRef(roles[role]) if role in roles else "NULL"


def _labels(expression: str, text: QgsTextFormat, **options: object) -> QgsPalLayerSettings:
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.isExpression = expression, True
    labels.setFormat(text)
    for name, value in options.items():
        setattr(labels, name, value)
    return labels


def label_layer(
    layer: QgsVectorLayer, expression: str, text: QgsTextFormat, **options: object
) -> None:
    show_labels(layer, QgsVectorLayerSimpleLabeling(_labels(expression, text, **options)))


def show_labels(layer: QgsVectorLayer, labeling: QgsAbstractVectorLayerLabeling) -> None:
    layer.setLabeling(labeling)
    layer.setLabelsEnabled(True)


def _has_status(roles: FieldMap, meanings: Mapping[str, str] | None, status: str) -> str:
    words = sorted(
        {status, *(word for word, meaning in (meanings or {}).items() if meaning == status)}
    )
    listed = ", ".join(map(QgsExpression.quotedString, words))
    return f"replace(lower(trim(coalesce({_field(roles, 'status')}, ''))), '_', ' ') IN ({listed})"


def _draw_by_rules(layer: QgsVectorLayer, kinds: Iterable[tuple[str, str, QgsSymbol]]) -> None:
    """Draw each feature as the first kind whose condition it meets.

    A kind is left out if the layer has none of the fields that its condition needs.
    """
    root = QgsRuleBasedRenderer.Rule(None)
    earlier: list[str] = []
    for label, condition, symbol in kinds:
        if QgsExpression(condition).referencedColumns() or condition == "TRUE":
            rule = " AND ".join([f"({condition})", *(f"NOT ({other})" for other in earlier)])
            root.insertChild(0, QgsRuleBasedRenderer.Rule(symbol, 0, 0, rule, label))
            earlier.append(condition)
    layer.setRenderer(QgsRuleBasedRenderer(root))


def _cased(casing: str, surface: str) -> QgsLineSymbol:
    ends = {"capstyle": "round", "joinstyle": "round"}
    symbol = QgsLineSymbol.createSimple({"color": casing, "width": "1.5", **ends})
    top = not_none(QgsSimpleLineSymbolLayer.create({"color": surface, "width": "1.0", **ends}))
    top.setRenderingPass(1)
    symbol.appendSymbolLayer(top)
    return symbol


def style_roads(
    layer: QgsVectorLayer, roles: FieldMap, meanings: Mapping[str, str] | None = None
) -> None:
    parts = ", ' ', ".join(_field(roles, role) for role in NAME_PARTS)
    whole = f"nullif(trim({_field(roles, 'name')}), '')"
    sides = " || ' / ' || ".join(
        f"nullif({_field(roles, role)}, '')" for role in ("left_name", "right_name")
    )
    composed = f"nullif(trim(regexp_replace(concat({parts}), ' +', ' ')), '')"
    name = f"coalesce({sides}, {whole}, {composed})"
    dashed = QgsLineSymbol.createSimple({"color": _GREY, "width": "0.4", "line_style": "dash"})
    _draw_by_rules(
        layer,
        [
            (tr("Retired"), _has_status(roles, meanings, RETIRED), dashed),
            (tr("Proposed"), _has_status(roles, meanings, PROPOSED), _cased(_PURPLE, "#f1e3f7")),
            (tr("No name"), f"{name} IS NULL", _cased("#c9b38a", "#f6ecd6")),
            (tr("Road"), "TRUE", _cased("#8d99a5", "white")),
        ],
    )
    placement = Qgis.LabelPlacement
    text = text_format(8.5, "#1f4e79")
    text.buffer().setSize(1.1)  # or a dark line shows between the words, like a hyphen
    names = _labels(name, text, placement=placement.Curved, priority=7, repeatDistance=150)
    names.lineSettings().setMergeLines(True)
    flags = Qgis.LabelLinePlacementFlag
    names.lineSettings().setPlacementFlags(Qgis.LabelLinePlacementFlags(flags.OnLine))
    root = QgsRuleBasedLabeling.Rule(None)
    root.appendChild(QgsRuleBasedLabeling.Rule(names, 0, _NAMED, description=tr("Names")))
    for side, flag, title in (
        ("left", flags.AboveLine, tr("Left ranges")),
        ("right", flags.BelowLine, tr("Right ranges")),
    ):
        start, end = (f"try(to_int({_field(roles, f'{side}_{e}')}))" for e in ("from", "to"))
        low, high = f"min({start}, {end})", f"max({start}, {end})"
        label = f"if({low} >= 0 AND {high} > 0, {low} || '–' || {high}, NULL)"
        text = text_format(7.5, "#6b5b3e")
        ranges = _labels(label, text, placement=placement.Line, priority=3, dist=1)
        ranges.lineSettings().setPlacementFlags(Qgis.LabelLinePlacementFlags(flag))
        if f"{side}_from" in roles:
            root.appendChild(QgsRuleBasedLabeling.Rule(ranges, 0, _CLOSE, description=title))
    show_labels(layer, QgsRuleBasedLabeling(root))


def _sites(layer: QgsVectorLayer, roles: FieldMap, meanings: Mapping[str, str]) -> None:
    number = f"nullif(nullif(nullif(trim(to_string({_field(roles, 'number')})), ''), '0'), '-1')"
    if "number" not in roles:
        number = f"nullif(regexp_substr({_field(roles, 'full_address')}, '^[NSEW]?[0-9][^ ]*'), '')"
    is_retired = _has_status(roles, meanings, RETIRED)
    is_proposed = _has_status(roles, meanings, PROPOSED)
    takes_none = f"{number} IS NULL AND {_field(roles, 'addressable')} IS 0"
    kinds = [
        (tr("Retired"), is_retired, "white", _GREY),
        (tr("Proposed"), is_proposed, _PURPLE, "white"),
        (tr("Takes no address"), takes_none, _GREY, "white"),
        (tr("No number yet"), f"{number} IS NULL", "#f09a10", "white"),
        (tr("Numbered"), "TRUE", KIND_COLOURS[0], "white"),
    ]
    is_points = layer.geometryType() == Qgis.GeometryType.Point
    make = (QgsMarkerSymbol if is_points else QgsFillSymbol).createSimple
    _draw_by_rules(
        layer,
        [
            (label, condition, make({"color": fill, "outline_color": edge, "size": "2.3"}))
            for label, condition, fill, edge in kinds
        ],
    )
    prefix, suffix, unit = (f"trim({_field(roles, role)})" for role in ("prefix", "suffix", "unit"))
    close_up = f"if(@map_scale <= {_CLOSE}, ', ' || nullif({unit}, ''), NULL)"
    # The spaces keep neighbours from reading as one number.
    label = f"concat(' ', {number_expression(prefix, number, suffix)}, {close_up}, ' ')"
    text = text_format(8.5, bold=True)
    labels = _labels(f"if({number} IS NULL, NULL, {label})", text, dist=_CLEAR_OF_RING)
    labels.placement = Qgis.LabelPlacement.OrderedPositionsAroundPoint
    labels.scaleVisibility, labels.minimumScale = True, 16_000
    ink = f"CASE WHEN {is_retired} THEN '{_GREY}' WHEN {is_proposed} THEN '{_PURPLE}' END"
    # The labels of stacked points all overlap, so that only one shows: the building's own if it
    # has a point. Close up, the count of units is drawn below the stack.
    positions = f"""CASE WHEN {unit} <> '' THEN 'T' WHEN @map_scale <= {_CLOSE} THEN 'TR,TL,T'
        ELSE 'TR,TL,BR,BL,R,L,T,B' END"""
    for key, expression in (
        (QgsPalLayerSettings.Property.Priority, f"if({unit} <> '', 5, 8)"),
        (QgsPalLayerSettings.Property.PredefinedPositionOrder, positions),
        (QgsPalLayerSettings.Property.Color, ink),
        (QgsPalLayerSettings.Property.Strikeout, is_retired),
    ):
        labels.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(expression))
    show_labels(layer, QgsVectorLayerSimpleLabeling(labels))


def _zones(layer: QgsVectorLayer, roles: FieldMap) -> None:
    outline = {"outline_color": "#d08b8b", "outline_style": "dash", "outline_width": "0.3"}
    symbol = QgsFillSymbol.createSimple({"style": "no", **outline})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    label = f"trim(concat({_field(roles, 'community')}, ' ', 'ESN ' || {_field(roles, 'esn')}))"
    text = text_format(9, "#b06666")
    label_layer(layer, label, text, placement=Qgis.LabelPlacement.Horizontal, priority=0)


def _driveways(layer: QgsVectorLayer, _roles: FieldMap) -> None:
    symbol = QgsLineSymbol.createSimple({"color": "#c3b59b", "width": "0.5"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
