"""NENA's NG9-1-1 layers."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import fields
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import QFormLayout, QWidget

from ...core.checks.msag_file import read_msag
from ...core.district.district import District
from ...core.exchange.nena.boundaries import BoundaryLayer
from ...core.exchange.nena.export import export_of
from ...core.exchange.nena.files import require_destination
from ...core.exchange.nena.model import BOUNDARIES, CRS, PROVISIONING
from ...core.exchange.nena.previous import require_submission
from ...core.exchange.nena.sender import Sender
from ...core.exchange.nena.submission import COLUMNS, Options, Submission, build_submission
from ...core.exchange.readiness.scorecard import Scorecard, score, with_scorecard
from ...core.language import tr
from ...core.layers.project.data_sources import file_of
from ...core.layers.reading.complete_reads import LayerFeatures
from ...core.layers.reading.original_values import read_boundary_layer
from ...core.layers.reading.shapes import outline_source
from ...core.omissions import PreparedExport, refuse_inputs
from ...core.progress import Progress, sub_progress
from ..approval.agencies import AgenciesDialog
from ..common.export_dialog import ExportDialog, Preparing
from ..common.office import Office
from ..common.widgets import choose, combo_box
from . import nena_questions
from .layer_readers import originals_reader, table_units_reader
from .scorecards import keep_scorecard, references_reader

Answers = Mapping[str, Any]  # the dialog's, as `office.choices.get(NenaDialog.KEY)` has them
_ENDING = re.compile(r"(\.gpkg|\.gdb)?(\.zip)?$", re.IGNORECASE)


class NenaDialog(ExportDialog):
    KEY = nena_questions.KEY

    def __init__(self, office: Office, show_scorecard: Callable[[Scorecard], object]) -> None:
        super().__init__(office, tr("NENA NG9-1-1 layers"))
        self._show_scorecard = show_scorecard
        self.tabs = nena_questions.question_tabs(office, self._ask_in)
        self.form.addRow(self.tabs)
        previous = QgsFileWidget()
        previous.lineEdit().setPlaceholderText(tr("Leave empty to use this project’s last export"))
        self.ask("previous", tr("Previous export"), previous, keep=False)
        edit = partial(self.attempt, self._edit_agencies)
        self.add_button(tr("Emergency agencies…"), edit, apart=True)
        self.scorecard_button = self.add_button(tr("Open the scorecard"), self._open_scorecard)
        self.scorecard_button.setToolTip(tr("Closes this, and shows each test’s findings."))
        self.scorecard_button.hide()
        self.checked.connect(self.scorecard_button.setVisible)
        self.ask_proposed()
        self.format = combo_box(
            [
                ("GeoPackage", ".gpkg"),
                (tr("GeoPackage, zipped"), ".gpkg.zip"),
                (tr("File geodatabase"), ".gdb"),
                (tr("File geodatabase, zipped"), ".gdb.zip"),
            ]
        )
        self.form.addRow(tr("Format"), self.format)
        self.where = self.ask_where("ng911.gpkg", tr("NENA layers") + " (*.gpkg *.gdb *.zip)")
        self._show_format()
        self.where.fileChanged.connect(self._show_format)
        self.format.currentIndexChanged.connect(self._rename_for_format)

    def preparing(self) -> Preparing:
        answers = {name: self.answer(name) for name in self.asked}
        sender_of(answers).require_complete()
        require_destination(self.path)
        refuse_inputs(self.path, map(file_of, _boundary_layers(self.office, answers).values()))
        if previous := answers["previous"]:
            require_submission(Path(previous))
        # Ids are carried on from the last export, even when this one is saved under a new name.
        last = self.office.choices.get(self.KEY).get("path", "")
        previous = previous or (last if last and Path(last).exists() else self.path)
        build = submission_builder(self.office, answers, Path(previous))
        read_references = references_reader(self.office, answers)

        def prepare(district: District, progress: Progress) -> PreparedExport:
            submission = build(district, sub_progress(progress, 0, 0.7))
            card = score(submission, read_references(), sub_progress(progress, 0.7, 1))
            return with_scorecard(export_of(submission), card)

        return prepare

    def written(self, path: Path, result: object) -> None:
        if self.prepared and self.office.workspace.record_buffer.store:
            keep_scorecard(self.office, self.prepared.details)

    def _ask_in(self, form: QFormLayout, name: str, label: str, box: QWidget) -> None:
        outer, self.form = self.form, form  # where `ask` adds its row
        self.ask(name, label, box)
        self.form = outer

    def _edit_agencies(self) -> None:
        answers = {name: self.answer(name) for name in BOUNDARIES if name != PROVISIONING}
        layers = _boundary_reader(self.office, answers)()
        further = {key: service for service in layers for key in layers[service].agencies(service)}
        dialog = AgenciesDialog(self.office, further)
        dialog.accepted.connect(self.forget_check)
        dialog.show()

    def _open_scorecard(self) -> None:
        if self.prepared:
            card = self.prepared.details
            self.remember_answers("path")  # which names the last file that was written
            self._show_scorecard(card)
            self.reject()

    def _show_format(self, *_: object) -> None:
        endings = _ENDING.findall(self.where.filePath().lower())
        kind, zipped = endings[0]
        self.format.blockSignals(True)
        choose(self.format, (kind or (".gdb" if zipped else ".gpkg")) + zipped)
        self.format.blockSignals(False)

    def _rename_for_format(self, *_: object) -> None:
        if path := self.where.filePath():
            self.where.setFilePath(_ENDING.sub("", path) + self.format.currentData())


def sender_of(answers: Answers) -> Sender:
    given = {field.name: answers[field.name] for field in fields(Sender) if answers.get(field.name)}
    return Sender(**given | {"state": given.get("state", "").upper()})


def submission_builder(
    office: Office, answers: Answers, previous: Path | None = None
) -> Callable[[District, Progress], Submission]:
    """Returns a function that works out the submission in a task. Any answer may be missing."""
    sender, msag = sender_of(answers), answers.get("msag")
    read = originals_reader(office.workspace, COLUMNS, CRS)
    units, boundaries = table_units_reader(office.workspace), _boundary_reader(office, answers)

    def build(district: District, progress: Progress) -> Submission:
        listed = read_msag(msag).entries if msag else ()
        proposed = bool(answers.get("proposed"))
        options = Options(proposed, previous, units(district), boundaries(), listed)
        originals = read(district, sub_progress(progress, 0, 0.3))
        return build_submission(originals, sender, options, sub_progress(progress, 0.3, 1))

    return build


def _boundary_layers(office: Office, answers: Answers) -> dict[str, QgsVectorLayer]:
    layers = {name: office.project.mapLayer(answers.get(name) or "") for name in BOUNDARIES}
    return {name: layer for name, layer in layers.items() if isinstance(layer, QgsVectorLayer)}


def _boundary_reader(office: Office, answers: Answers) -> Callable[[], dict[str, BoundaryLayer]]:
    context, layers = office.project.transformContext(), _boundary_layers(office, answers)
    sources = {name: outline_source(layer, LayerFeatures(layer)) for name, layer in layers.items()}
    return lambda: {name: read_boundary_layer(source, context) for name, source in sources.items()}
