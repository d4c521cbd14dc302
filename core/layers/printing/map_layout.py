"""The QGIS layout of a map book or a range map: one page, and an atlas of its sheets."""

from __future__ import annotations

from typing import TypeVar, cast

from qgis.core import (
    Qgis,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutObject,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsProject,
    QgsProperty,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...documents.atlas import FOOT_MARGIN, HEAD_MARGIN, SIDE_MARGIN, MapOptions
from ...documents.document import PAPERS
from ...errors import not_none
from ...units import unit_suffix
from ..styles import INK
from .map_layers import AREAS, LINES, POINTS, RED, SHEETS, document_font
from .pdf_canvas import GREY, NAVY

MAP_PROPERTY = "civic_addressing/map"  # on a layout and on its layers, the atlas's key
PART_PROPERTY = "civic_addressing/map_part"
BACKGROUND = "background"  # the sheets' field with a picture, and the item that shows it
_LEFT, _RIGHT = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight
_SCALE_WIDTH = 58.0
Item = TypeVar("Item", bound=QgsLayoutItem)


def new_layout(project: QgsProject, options: MapOptions, unit: str) -> QgsPrintLayout:
    """Returns a layout. Its texts are attributes, so that no name is read as an expression."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    paper, (width, height) = PAPERS[options.paper], options.map_size
    not_none(layout.pageCollection().page(0)).setPageSize(QgsLayoutSize(paper.height, paper.width))
    left, foot = SIDE_MARGIN, paper.width - FOOT_MARGIN + 1.5
    right = left + width - _SCALE_WIDTH

    view = _placed(layout, QgsLayoutItemMap(layout), "map", left, HEAD_MARGIN, width, height)
    view.setFrameEnabled(True)
    view.setFrameStrokeColor(QColor(NAVY))
    view.setFrameStrokeWidth(QgsLayoutMeasurement(0.3))
    # QGIS counts the blank above and below the figures, and would drop a number at the edge.
    view.setMapFlags(QgsLayoutItemMap.MapItemFlags(QgsLayoutItemMap.MapItemFlag.ShowPartialLabels))
    view.setAtlasDriven(True)
    view.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Auto)
    view.setAtlasMargin(0)

    for field, box, text, align in (
        ("heading", (left, 8, width - 95, 7), _text(14, NAVY, True), _LEFT),
        ("subheading", (left, 15, width - 95, 5), _text(8.5, GREY), _LEFT),
        ("draft", (right - 35, 8, 30, 7), _text(14, RED, True), _RIGHT),
        ("title", (right, 8, _SCALE_WIDTH, 7), _text(14, INK, True), _RIGHT),
        ("note", (right - 35, 15, _SCALE_WIDTH + 35, 5), _text(8.5, GREY), _RIGHT),
        ("scale_text", (right, foot + 11, _SCALE_WIDTH, 5), _text(7.5, GREY), _RIGHT),
    ):
        label = _placed(layout, QgsLayoutItemLabel(layout), field, *box)
        label.setText(f'[% "{field}" %]')
        label.setTextFormat(text)
        label.setHAlign(align)

    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(view)
    bar.setStyle("Line Ticks Up")
    bar.setUnits(Qgis.DistanceUnit.Feet if unit == "ft" else Qgis.DistanceUnit.Meters)
    bar.setUnitLabel(unit_suffix(unit).strip())
    bar.setSegmentSizeMode(Qgis.ScaleBarSegmentSizeMode.FitWidth)
    bar.setNumberOfSegments(2)
    bar.setMinimumBarWidth(18)
    bar.setMaximumBarWidth(46)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(_text(7, INK))
    _placed(layout, bar, "scale bar", right + 2, foot + 1, _SCALE_WIDTH - 2, 8)

    legend = QgsLayoutItemLegend(layout)
    legend.setTitle("")
    legend.setColumnCount(6)
    legend.setSplitLayer(True)
    legend.setBoxSpace(0.5)
    legend.setSymbolWidth(5)
    legend.setSymbolHeight(2.5)
    legend.setBackgroundEnabled(False)
    legend.rstyle(QgsLegendStyle.Style.SymbolLabel).setTextFormat(_text(6.5, INK))
    legend.rstyle(QgsLegendStyle.Style.SymbolLabel).setMargin(QgsLegendStyle.Side.Left, 1)
    legend.rstyle(QgsLegendStyle.Style.Symbol).setMargin(QgsLegendStyle.Side.Top, 1.2)
    _placed(layout, legend, "legend", left, foot, width - _SCALE_WIDTH, 18)
    return layout


def fits(layout: QgsPrintLayout, options: MapOptions) -> bool:
    """Whether a layout that the user has restyled can still show sheets on this paper."""
    page, paper = not_none(layout.pageCollection().page(0)), PAPERS[options.paper]
    return (
        isinstance(layout.itemById("map"), QgsLayoutItemMap)
        and abs(page.rect().width() - paper.height) + abs(page.rect().height() - paper.width) < 3
    )


def show_layers(layout: QgsPrintLayout, layers: dict[str, QgsVectorLayer]) -> None:
    """Put these layers on the layout's map. Any that the user added stay, beneath them."""
    view, sheets = cast(QgsLayoutItemMap, layout.itemById("map")), layers[SHEETS]
    added = [layer for layer in view.layers() if not layer.customProperty(MAP_PROPERTY)]
    view.setCrs(sheets.crs())
    view.setKeepLayerSet(True)
    view.setLayers([layer for layer in layers.values() if layer is not sheets] + added)
    view.zoomToExtent(sheets.extent())
    atlas = layout.atlas()
    atlas.setCoverageLayer(sheets)
    atlas.setPageNameExpression('"sheet"')
    atlas.setSortFeatures(True)
    atlas.setSortExpression('"page"')
    atlas.setEnabled(True)
    if isinstance(legend := layout.itemById("legend"), QgsLayoutItemLegend):
        legend.setAutoUpdateModel(False)
        root = legend.model().rootGroup()
        root.removeAllChildren()
        for part in (POINTS, LINES, AREAS):
            QgsLegendRenderer.setNodeLegendStyle(
                root.addLayer(layers[part]), QgsLegendStyle.Style.Hidden
            )
    layout.renderContext().setTextRenderFormat(Qgis.TextRenderFormat.AlwaysText)
    # What QGIS's own export dialog starts from.
    layout.setCustomProperty("pdfTextFormat", int(Qgis.TextRenderFormat.AlwaysText))
    layout.setCustomProperty("forceVector", 1)
    layout.setCustomProperty("singleFile", True)


def show_background(layout: QgsPrintLayout, is_wanted: bool) -> None:
    """Put each sheet's picture under the map, wherever the user has moved that, or remove it."""
    view = cast(QgsLayoutItemMap, layout.itemById("map"))
    if (earlier := layout.itemById(BACKGROUND)) is not None:
        layout.removeLayoutItem(earlier)
    if is_wanted:
        picture = QgsLayoutItemPicture(layout)
        picture.setPictureAnchor(QgsLayoutItem.ReferencePoint.Middle)
        picture.dataDefinedProperties().setProperty(
            QgsLayoutObject.DataDefinedProperty.PictureSource, QgsProperty.fromField(BACKGROUND)
        )
        box = view.mapRectToScene(view.rect())
        _placed(layout, picture, BACKGROUND, box.x(), box.y(), box.width(), box.height())
        layout.moveItemToBottom(picture)
        view.setBackgroundEnabled(False)
    layout.undoStack().stack().clear()


def _placed(layout: QgsPrintLayout, item: Item, name: str, *box: float) -> Item:
    x, y, width, height = box
    item.setId(name)
    layout.addLayoutItem(item)
    item.attemptMove(QgsLayoutPoint(x, y))
    item.attemptResize(QgsLayoutSize(width, height))
    return item


def _text(size: float, colour: str, bold: bool = False) -> QgsTextFormat:
    text = QgsTextFormat()
    text.setFont(document_font(bold))
    text.setForcedBold(bold)
    text.setSize(size)
    text.setColor(QColor(colour))
    return text
