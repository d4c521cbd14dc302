"""The address map book and the intersection range map."""

from __future__ import annotations

from pathlib import Path
from typing import ClassVar

from qgis.PyQt.QtWidgets import QCheckBox, QSpinBox

from ...core.documents.atlas import MapOptions
from ...core.documents.map_book import map_book
from ...core.documents.map_page import SCALES
from ...core.documents.range_map import range_map
from ...core.language import format_number, tr
from ...core.layers.printing.atlas_printing import AtlasPrinter
from ...core.layers.printing.documents import AtlasMaker, prepare_map
from ..common.export_dialog import Preparing
from ..common.office import Office
from ..common.widgets import combo_box
from ..review.area_box import remember_sheets
from .document_options import DocumentDialog, stationery_of


class AtlasDialog(DocumentDialog):
    FILE: ClassVar[str]

    def __init__(self, office: Office, title: str, make: AtlasMaker) -> None:
        super().__init__(office, title)
        self._make = make
        scales = [(f"1:{format_number(scale)}", scale) for scale in SCALES if scale >= 1000]
        scales.insert(0, (tr("Whichever takes the fewest pages"), 0))
        self.ask("scale", tr("Scale"), combo_box(scales))
        self.ask("size", tr("Numbers"), QSpinBox(minimum=6, maximum=14, value=7, suffix=tr(" pt")))
        self.ask("view", "", QCheckBox(tr("Only what the map window shows")), keep=False)
        self.ask_proposed()
        layout = QCheckBox(tr("Add it to the project as a layout, to restyle"), checked=True)
        self.ask("layout", "", layout)
        self.ask("restyled", "", QCheckBox(tr("Keep my changes to its style"), checked=True))
        self.ask_where(self.FILE, "PDF (*.pdf)")

    def preparing(self) -> Preparing:
        make, restyled = self._make, self.answer("restyled")
        stationery = stationery_of(self.office.workspace)
        options = MapOptions(
            scale=self.answer("scale"),
            type_size=self.answer("size"),
            with_proposed=self.answer("proposed"),
            within=self.office.map.in_view() if self.answer("view") else None,
        )
        return lambda district, progress: prepare_map(
            make, district, options, stationery, progress, restyled
        )

    def written(self, path: Path, result: AtlasPrinter) -> None:
        if self.answer("layout"):
            text = tr("To restyle it, open Project › Layouts › {name}.")
            self.office.messages.say(text.format(name=result.add_to_project(path).name()))


class MapBookDialog(AtlasDialog):
    KEY, FILE = "map book", "address-map-book.pdf"

    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Address map book"), map_book)

    def written(self, path: Path, result: AtlasPrinter) -> None:
        remember_sheets(self.office, result.atlas.pages)
        super().written(path, result)


class RangeMapDialog(AtlasDialog):
    KEY, FILE = "range map", "intersection-range-map.pdf"

    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Intersection range map"), range_map)
