"""The dialogs that send a package to the field and import the edits made to it."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import QModelIndex
from qgis.PyQt.QtWidgets import QCheckBox, QLineEdit

from ...core.editing.plan import Plan
from ...core.errors import AddressingError
from ...core.field.merge_state import FIELD, OFFICE, Question
from ...core.field.package import whole_area
from ...core.field.package_import import import_field_edits
from ...core.field.work_list import ALL, FOR_A_VISIT, NONE
from ...core.language import tr
from ...core.layers.field_work.package_export import package_folder, send_package
from ...core.layers.field_work.package_file import read_packages
from ...core.layers.project.parcel_source import parcel_layer
from ...core.model.features import Kind
from ...core.progress import Progress, sub_progress
from ..area_choice import VIEW, AreaChoice
from ..common.choices import Choices
from ..common.file_dialogs import beside_project
from ..common.map_dialogs import show_clear_of
from ..common.map_overlay import AMBER
from ..common.office import Office
from ..common.preview import offer_plan
from ..common.text_table import TextTable
from ..common.widgets import button, combo_box, in_a_row, plain_label, small_label
from ..common.working_dialog import WorkingDialog


def _folder_widget(choices: Choices) -> QgsFileWidget:
    widget = QgsFileWidget()
    widget.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
    widget.setFilePath(choices.get("field packages").get("folder", ""))
    return widget


def _chosen_folder(office: Office, widget: QgsFileWidget) -> Path:
    if not widget.filePath():
        raise AddressingError(tr("Choose a folder."))
    office.choices.remember("field packages", {"folder": widget.filePath()})
    return beside_project(office.project, widget.filePath())  # unless it is absolute


class SendDialog(WorkingDialog):
    def __init__(self, office: Office) -> None:
        office.workspace.require_fields({Kind.SITES: ["uid"]})
        super().__init__(office, tr("Send to the field"), tr("Send"))
        self.area = AreaChoice(self, tr("Area"), lambda: None, first=VIEW)
        self.folder = _folder_widget(office.choices)
        self.crew = QLineEdit(
            placeholderText=tr("The crew's name, also used for the package's folder")
        )
        self.scope = combo_box(
            [
                (tr("Findings that a visit can settle, and comments"), FOR_A_VISIT),
                (tr("All open findings, and comments"), ALL),
                (tr("None"), NONE),
            ]
        )
        layer = parcel_layer(office.project, office.workspace.settings)
        has_parcels = layer is not None and layer.isSpatial()
        self.parcels = QCheckBox(
            tr("Parcel outlines and IDs, without their owners")
            if has_parcels
            else tr("Parcels (choose their layer in Settings first)"),
            checked=has_parcels,
            enabled=has_parcels,
        )
        hint = tr("Copy the package's folder to the phone, and open it in QField or Mergin Maps.")
        self.form.addRow(tr("Crew"), self.crew)
        self.form.addRow(tr("Work list"), self.scope)
        self.form.addRow("", self.parcels)
        self.form.addRow(tr("In the folder"), self.folder)
        self.form.addRow("", small_label(hint))

    def submit(self) -> None:
        crew, district = self.crew.text().strip(), self.office.district.copy()
        target = package_folder(_chosen_folder(self.office, self.folder), crew)
        area, scope = self.area.area().shape or whole_area(district), self.scope.currentData()
        read_parcels = self.office.parcels.reader() if self.parcels.isChecked() else None

        def work(progress: Progress) -> str:
            lots = read_parcels(sub_progress(progress, 0, 0.1)).parcels.all if read_parcels else []
            return send_package(district, area, target, scope, lots, sub_progress(progress, 0.1, 1))

        def announce(summary: str) -> None:
            self.office.messages.say(summary)
            self.finish()

        self.work_on(work, announce)


class ImportEditsDialog(WorkingDialog):
    """It asks for the folder, then for any decisions, and then shows the preview."""

    opens_at_left = True  # the map shows what each decision is about

    def __init__(self, office: Office) -> None:
        office.workspace.require_fields({Kind.SITES: ["uid"]})
        super().__init__(office, tr("Import field edits"), tr("Preview"))
        self.questions: list[Question] = []
        self.answers: dict[str, str] = {}
        self.folder = _folder_widget(office.choices)
        self.hint = plain_label(tr("One package's folder, or a folder that holds several crews'."))
        versions = tr("As sent"), tr("In the office"), tr("From the field")
        self.table = TextTable(tr("Why"), *versions, tr("Crew"), tr("Decision"))
        self.choices = {a: button("", partial(self._answer, a)) for a in (OFFICE, FIELD)}
        self.why = plain_label()
        for widget in self.choices.values():
            widget.hide()
        self.form.addRow(tr("Folder"), self.folder)
        self.form.addRow(self.hint)
        self.form.addRow(self.table)
        self.form.addRow(in_a_row(self.why, *self.choices.values(), stretched=self.why))
        self.table.wrap()
        self.table.hide()
        self.table.selectionModel().currentRowChanged.connect(self._show_question)

    def submit(self) -> None:
        self.office.workspace.record_buffer.require_file()
        folder = _chosen_folder(self.office, self.folder)
        anchor = self.office.workspace.photo_base_file
        copy, answers = self.office.district.copy(), dict(self.answers)

        def work(progress: Progress) -> tuple[Plan, list[Question]]:
            return import_field_edits(copy, read_packages(folder), anchor, answers, progress)

        def offer(result: tuple[Plan, list[Question]]) -> None:
            plan, questions = result
            if {q.key for q in questions} <= {q.key for q in self.questions}:
                offer_plan(self.office, plan)
                self.finish()
            else:
                self._ask(questions)

        self.work_on(work, offer)

    def _ask(self, questions: list[Question]) -> None:
        self.questions = questions
        self.hint.setText(tr("These need a decision. One that you leave is shown again next time."))
        self.table.show()
        self.grow(740, 440)
        self._list(0)

    def _list(self, current: int) -> None:
        rows = []
        for q in self.questions:
            decision = q.choices.get(self.answers.get(q.key, ""), "")
            rows.append((q.why, q.sent, q.office, q.field, q.crew, decision))
        self.table.show_rows(rows)
        self.table.selectRow(min(current, len(self.questions) - 1))

    def _show_question(self, index: QModelIndex) -> None:
        question = self.questions[index.row()]
        self.why.setText(question.why)
        for answer, widget in self.choices.items():
            widget.setText(question.choices.get(answer, ""))
            widget.setVisible(answer in question.choices)
        self.overlay.clear()
        if question.shape is not None and self.office.is_ready:
            self.overlay.show_shape(question.shape, AMBER)
            show_clear_of(self, question.shape, 80)

    def _answer(self, answer: str) -> None:
        rows = [index.row() for index in self.table.selectionModel().selectedRows()]
        label = self.choices[answer].text()
        for question in map(self.questions.__getitem__, rows):
            if question.choices.get(answer) == label:
                self.answers[question.key] = answer
        self._list(max(rows, default=-1) + 1)
