"""Imports a file or a folder as a layer, and lists the rows that need a look."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsVectorLayer
from qgis.gui import QgsFileWidget, QgsProjectionSelectionWidget
from qgis.PyQt.QtWidgets import QDialogButtonBox, QLineEdit

from ...core.columns.recognition.lists import ListKind
from ...core.errors import AddressingError
from ...core.exchange.surveys import Survey
from ...core.language import tr
from ...core.layers.field_work.survey_import import read_survey, survey_layer
from ...core.progress import Progress, sub_progress
from ..common.column_picker import ColumnPicker, list_box
from ..common.office import Office
from ..common.text_table import TextTable
from ..common.widgets import combo_box, plain_label, show_text
from ..common.working_dialog import WorkingDialog


class ImportPointsDialog(WorkingDialog):
    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Import points"), tr("Import"))
        modes = QgsFileWidget.StorageMode
        self.kind = combo_box(
            [
                (tr("A CSV file, a spreadsheet or a GPX file"), modes.GetFile),
                (tr("A folder of geotagged photographs"), modes.GetDirectory),
            ]
        )
        self.path, self.tab, self.crs = (
            list_box(".gpx"),
            QLineEdit(),
            QgsProjectionSelectionWidget(),
        )
        self.kind.currentIndexChanged.connect(
            lambda: self.path.setStorageMode(modes(self.kind.currentData()))
        )
        self.tab.setPlaceholderText(tr("Only where a workbook has several lists"))
        self.crs.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.crs.setNotSetText(tr("None: the file has latitude and longitude"))
        self.summary, self.rows = plain_label(), TextTable(tr("Row"), tr("Address"), tr("Note"))
        self._layer_path = self._layer_id = ""  # of the last import
        self.form.addRow(tr("From"), self.kind)
        self.form.addRow("", self.path)
        self.form.addRow(tr("CRS of X and Y"), self.crs)
        self.form.addRow(tr("Sheet"), self.tab)
        self.columns = ColumnPicker(ListKind.POINTS)
        self.on_close.append(self.columns.stop)
        self.path.fileChanged.connect(lambda _: self._read_columns())
        self.tab.textEdited.connect(lambda _: self._read_columns())
        for widget in (self.columns, self.summary, self.rows):
            self.form.addRow(widget)
            widget.hide()

    def _read_columns(self) -> None:
        self.columns.read(self.path.filePath(), self.tab.text().strip())

    def submit(self) -> None:
        if not self.path.filePath():
            raise AddressingError(tr("Choose either a file or a folder of photographs."))
        path, crs, tab = Path(self.path.filePath()), self.crs.crs(), self.tab.text().strip()
        context, chosen = self.office.project.transformContext(), dict(self.columns.chosen)

        def work(progress: Progress) -> tuple[Survey, QgsVectorLayer]:
            survey, survey_crs = read_survey(
                path, crs, context, tab, sub_progress(progress, 0, 0.6), chosen
            )
            return survey, survey_layer(survey, survey_crs, sub_progress(progress, 0.6, 1))

        self.work_on(work, self._show)

    def _show(self, result: tuple[Survey, QgsVectorLayer]) -> None:
        survey, layer = result
        project, canvas = self.office.project, self.office.map.canvas
        if self._layer_path == self.path.filePath():  # the same file, corrected and read again
            earlier = project.mapLayer(self._layer_id)
            if earlier is not None and not earlier.isEditable():
                project.removeMapLayer(earlier)
        project.addMapLayer(layer)
        self._layer_path, self._layer_id = self.path.filePath(), layer.id()
        box = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        if not box.isNull() and not canvas.extent().contains(box):
            canvas.zoomToFeatureExtent(box)
        summary = " ".join((survey.summary, *survey.notices))
        problems = [point for point in survey.points if point.problem]
        if not problems:
            self.office.messages.say(summary)
            self.finish()
            return
        show_text(self.summary, summary)
        self.rows.show_rows([(point.row, point.address, point.problem) for point in problems])
        self.rows.show()
        self.buttons.setStandardButtons(QDialogButtonBox.StandardButton.Close)
        self.grow(820, 460)
