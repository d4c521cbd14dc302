"""Prints an atlas through its QGIS layout, and puts that layout into a project."""

from __future__ import annotations

import shutil
import weakref
from collections.abc import Iterator, Sequence
from datetime import date
from functools import partial
from itertools import islice
from pathlib import Path
from tempfile import mkdtemp

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsField,
    QgsFields,
    QgsLayoutExporter,
    QgsLayoutRenderContext,
    QgsMapLayer,
    QgsNullSymbolRenderer,
    QgsPrintLayout,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QMetaType
from shapely.geometry.base import BaseGeometry

from ...district.district import District
from ...documents.atlas import Atlas
from ...documents.document import PAPERS, Letterhead, long_date
from ...errors import AddressingError, not_none
from ...files import replacing
from ...language import tr
from ...numbering.conventions import unit_of
from ...progress import Progress, sub_progress
from ..main_thread import on_main_thread, tidy_on_main_thread
from ..project.data_sources import file_of
from ..project.layer_guessing import GUIDE_PROPERTY
from . import map_layers as parts
from .backgrounds import credit_of, draw_background
from .cover_page import draw_cover
from .map_layout import (
    BACKGROUND,
    MAP_PROPERTY,
    PART_PROPERTY,
    fits,
    new_layout,
    show_background,
    show_layers,
)
from .pdf_canvas import DPI, PdfCanvas, printing
from .typesetting import Typesetter

_SHEET_WORDS = ("sheet", "heading", "subheading", "title", "note", "scale_text", "draft")
_ROWS_A_STEP = 40


class AtlasPrinter:
    """An atlas to print. With `restyled`, it takes the style of the project's last one.

    The layers in `background` are drawn behind each page, the first on top.
    """

    def __init__(
        self,
        atlas: Atlas,
        district: District,
        head: Letterhead,
        project: QgsProject,
        restyled: bool = True,
        background: Sequence[QgsMapLayer] = (),
    ) -> None:
        self._background = background
        self.atlas, self._head, self._project, self._restyled = atlas, head, project, restyled
        self._plane, self._unit = district.plane, unit_of(district)
        self._file = Path(mkdtemp(prefix="civic-map-")) / "map.gpkg"
        weakref.finalize(self, shutil.rmtree, self._file.parent, True)
        self._layout: QgsPrintLayout | None = None
        self._layers: dict[str, QgsVectorLayer] = {}

    def print(self, path: Path, progress: Progress) -> AtlasPrinter:
        """Write the PDF. A task draws on the main thread, in steps that keep the window alive.

        That includes the appendices. A PDF keeps each font that it uses until it is finished, and
        Qt's fonts belong to the thread that loaded them.
        """
        atlas = self.atlas
        share = 0.5 if self._background else 0
        self._save_layers(sub_progress(progress, 0, share))
        progress = sub_progress(progress, share, 1)
        with printing(path, PAPERS[atlas.options.paper], atlas.title) as canvas:
            try:
                on_main_thread(partial(self._open, canvas), partial(progress, 0))
                for index in range(len(atlas.pages)):
                    check = partial(progress, 0.95 * index / len(atlas.pages))
                    on_main_thread(partial(self._turn_to, canvas, index), check)
                    on_main_thread(partial(self._draw, canvas), check)
                for appendix in atlas.appendices:
                    steps = Typesetter(canvas, appendix, self._head).steps()
                    while on_main_thread(partial(_set_rows, steps), partial(progress, 0.95)):
                        pass
            finally:
                tidy_on_main_thread(partial(self._close, canvas))
        return self

    def add_to_project(self, pdf: Path) -> QgsPrintLayout:
        """Add the layout in place of the last one, with its layers in a file beside the PDF."""
        project, atlas = self._project, self.atlas
        earlier, old_layout = self._earlier_layers(), self._earlier_layout()
        # Two names take turns, since Windows will not replace a file that is open.
        in_use = {Path(file_of(layer)) for layer in earlier.values()}
        paths = (pdf.with_suffix(suffix) for suffix in (".layers.gpkg", ".layers-2.gpkg"))
        path = next(path for path in paths if path not in in_use)
        with replacing(path) as draft:
            shutil.copyfile(self._file, draft)
        layers = self._open_layers(path, earlier)
        root = project.layerTreeRoot()
        group = root.findGroup(atlas.title) or root.addGroup(atlas.title)
        group.setItemVisibilityChecked(False)
        group.setExpanded(False)
        for layer in layers.values():
            group.addLayer(project.addMapLayer(layer, False))
        layout = self._make_layout(layers)
        layout.setName(old_layout.name() if old_layout else atlas.title)
        if old_layout:
            project.layoutManager().removeLayout(old_layout)
        project.removeMapLayers([layer.id() for layer in earlier.values()])
        if project.layoutManager().layoutByName(layout.name()):
            layout.setName(project.layoutManager().generateUniqueTitle())
        project.layoutManager().addLayout(layout)
        return layout

    def _save_layers(self, progress: Progress) -> None:
        atlas, head, crs = self.atlas, self._head, parts.plane_crs(self._plane)
        today = long_date(date.today())
        draft = tr("DRAFT") if atlas.options.with_proposed else ""
        heading = head.name or atlas.title
        below = f"{atlas.title} · {today}" if head.name else today
        rows: list[tuple[BaseGeometry, list[object]]] = []
        for index, page in enumerate(atlas.pages):
            number, picture = index + (2 if atlas.cover else 1), None
            if self._background:
                check = partial(progress, index / len(atlas.pages))
                picture = draw_background(self._background, self._project, crs, page.frame, check)
            scale = tr("North is up · 1:{scale:,.0f} · Page {number}")
            scale = scale.format(scale=page.frame.scale, number=number)
            words = [heading, below, page.title, page.note, scale, draft]
            rows.append((page.frame.box(), [number, page.name, *words, picture]))
        fields = {"page": QMetaType.Type.Int, **dict.fromkeys(_SHEET_WORDS, parts.TEXT)}
        fields[BACKGROUND] = QMetaType.Type.QByteArray
        sheets = parts.Part(Qgis.WkbType.Polygon, fields, rows)
        self._file.unlink(missing_ok=True)
        for name, part in {**parts.parts_of(atlas.pages), parts.SHEETS: sheets}.items():
            _add_layer(self._file, name, part, crs)

    def _earlier_layers(self) -> dict[str, QgsVectorLayer]:
        return {
            layer.customProperty(PART_PROPERTY): layer
            for layer in self._project.mapLayers().values()
            if layer.customProperty(MAP_PROPERTY) == self.atlas.key
        }

    def _earlier_layout(self) -> QgsPrintLayout | None:
        layouts = self._project.layoutManager().printLayouts()
        return next((x for x in layouts if x.customProperty(MAP_PROPERTY) == self.atlas.key), None)

    def _open_layers(
        self, path: Path, earlier: dict[str, QgsVectorLayer]
    ) -> dict[str, QgsVectorLayer]:
        titles = {
            parts.LABELS: tr("Labels"),
            parts.POINTS: tr("Points"),
            parts.LINES: tr("Lines"),
            parts.AREAS: tr("Frames"),
            parts.SHEETS: tr("Sheets"),
        }
        layers = {}
        for part, title in titles.items():
            layer = layers[part] = QgsVectorLayer(f"{path}|layername={part}", title, "ogr")
            layer.setReadOnly(True)
            layer.setCustomProperty(MAP_PROPERTY, self.atlas.key)
            layer.setCustomProperty(PART_PROPERTY, part)
            layer.setCustomProperty(GUIDE_PROPERTY, "map")  # so set-up never takes it for roads
            if part == parts.SHEETS:
                layer.setRenderer(QgsNullSymbolRenderer())
                continue
            parts.style_part(part, layer, self.atlas.site_kinds)
            if self._restyled and part in earlier:
                parts.copy_style(earlier[part], layer)
        return layers

    def _make_layout(self, layers: dict[str, QgsVectorLayer]) -> QgsPrintLayout:
        earlier = self._earlier_layout()
        if self._restyled and earlier and fits(earlier, self.atlas.options):
            layout = not_none(earlier.clone())
        else:
            layout = new_layout(self._project, self.atlas.options, self._unit)
        layout.setCustomProperty(MAP_PROPERTY, self.atlas.key)
        show_layers(layout, layers)
        show_background(layout, bool(self._background))
        return layout

    def _open(self, canvas: PdfCanvas) -> None:
        """Draw any cover, and make the layout ready for the sheets."""
        if self.atlas.cover:
            credits = [credit_of(layer) for layer in self._background if not sip.isdeleted(layer)]
            draw_cover(canvas, self.atlas, self.atlas.cover, self._head, credits)
        self._layers = self._open_layers(self._file, self._earlier_layers())
        self._layout = self._make_layout(self._layers)
        context, flags = self._layout.renderContext(), QgsLayoutRenderContext.Flag
        context.setDpi(DPI)
        # These are QGIS 3.40's names, which later versions keep as aliases.
        context.setFlag(flags.FlagUseAdvancedEffects, False)  # type: ignore[attr-defined]
        context.setFlag(flags.FlagForceVectorOutput, True)  # type: ignore[attr-defined]
        self._layout.atlas().beginRender()

    def _turn_to(self, canvas: PdfCanvas, index: int) -> None:
        if not not_none(self._layout).atlas().seekTo(index):
            problem = tr(
                "The layout’s atlas has lost a sheet. Untick “Keep my changes to its style”, and "
                "make the map again."
            )
            raise AddressingError(problem)
        canvas.new_page(landscape=True)

    def _draw(self, canvas: PdfCanvas) -> None:
        canvas.painter.save()
        QgsLayoutExporter(self._layout).renderPage(canvas.painter, 0)
        canvas.painter.restore()

    def _close(self, canvas: PdfCanvas) -> None:
        canvas.finish()
        for item in (self._layout, *self._layers.values()):
            if item is not None:
                sip.delete(item)
        self._layout, self._layers = None, {}


def _set_rows(steps: Iterator[bool]) -> bool:
    """Typeset a few more rows, and return whether there may be more."""
    return sum(islice(steps, _ROWS_A_STEP)) == _ROWS_A_STEP


def _add_layer(path: Path, name: str, part: parts.Part, crs: QgsCoordinateReferenceSystem) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.layerName = name
    if path.exists():
        options.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )
    fields = QgsFields([QgsField(*column) for column in part.fields.items()])
    writer = QgsVectorFileWriter.create(
        str(path), fields, part.geometry, crs, QgsCoordinateTransformContext(), options
    )
    if writer.hasError() or not (writer.addFeatures(part.features()) and writer.flushBuffer()):
        problem = tr("The map’s layers cannot be written. {cause}")
        raise AddressingError(problem.format(cause=writer.errorMessage()))
