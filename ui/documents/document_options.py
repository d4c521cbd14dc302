"""What the documents' dialogs share: the letterhead, the source of owners, and the wording."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from qgis.core import Qgis
from qgis.PyQt.QtGui import QContextMenuEvent
from qgis.PyQt.QtWidgets import QFormLayout, QLineEdit, QPlainTextEdit, QTabWidget, QWidget

from ...core.columns.recognition.lists import ListKind
from ...core.language import tr
from ...core.layers.printing.documents import Stationery
from ...core.layers.project.parcel_source import (
    LIST_REFERENCE,
    REFERENCE,
    parcel_layer,
    parcel_sheet,
    road_names,
)
from ...core.layers.workspace.workspace import Workspace
from ..common.column_picker import ColumnPicker, list_box
from ..common.export_dialog import ExportDialog
from ..common.file_dialogs import absolute_path
from ..common.layer_box import LayerBox
from ..common.office import Office
from ..common.widgets import (
    FormDialog,
    button,
    combo_box,
    in_a_row,
    plain_label,
    small_label,
)


class StationeryDialog(FormDialog):
    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Letterhead and parcels"), tr("Save"))
        self.setMinimumWidth(520)
        self.tabs = QTabWidget()
        self.form.addRow(self.tabs)
        self._add_letterhead(self._page(tr("Letterhead")))
        self._add_parcels(self._page(tr("Parcels and owners")))

    def submit(self) -> None:
        office, layer = self.office, self.layer.currentLayer()
        head = {key: box.text().strip() for key, box in self.lines.items()}
        parcels = {**dict.fromkeys(self.fields.boxes, ""), **self.fields.columns} if layer else {}
        parcels["layer"] = "" if layer is None else layer.id()
        parcels["list"] = absolute_path(office.project, self.list.filePath())
        office.choices.change_settings(
            letterhead={**head, "paper": self.paper.currentData()},
            references={
                **office.workspace.settings.references,
                REFERENCE: parcels,
                LIST_REFERENCE: self.columns.chosen,
            },
        )

    def _page(self, title: str) -> QFormLayout:
        self.tabs.addTab(page := QWidget(), title)
        return QFormLayout(page)

    def _add_letterhead(self, form: QFormLayout) -> None:
        stationery = stationery_of(self.office.workspace)
        labels = {
            "name": tr("Town or county"),
            "address": tr("Address"),
            "phone": tr("Telephone"),
            "email": tr("Email"),
            "officer": tr("Signed by"),
            "title": tr("Title"),
        }
        self.lines = {key: QLineEdit(getattr(stationery.head, key)) for key in labels}
        for key, label in labels.items():
            self.lines[key].setMaxLength(120)
            form.addRow(label, self.lines[key])
        self.paper = combo_box([(tr("Letter"), "letter"), (tr("A4"), "a4")], stationery.paper)
        form.addRow(tr("Paper"), self.paper)

    def _add_parcels(self, form: QFormLayout) -> None:
        project, settings = self.office.project, self.office.workspace.settings
        chosen, filters = settings.references.get(REFERENCE, {}), Qgis.LayerFilter
        self.layer = LayerBox(filters.PolygonLayer | filters.NoGeometry)
        self.layer.setLayer(parcel_layer(project, settings))
        form.addRow(tr("Parcel layer"), self.layer)
        self._roads = roads = road_names(self.office.district) if self.office.is_ready else set()
        self.fields, self.columns = (ColumnPicker(ListKind.OWNERS, roads) for _ in range(2))
        form.addRow(self.fields)
        self.list = list_box()
        self.list.setFilePath(chosen.get("list", ""))
        form.addRow(tr("List of owners"), self.list)
        hint = small_label(tr("A list is joined by its map and lot, or by its new address."))
        form.addRow("", hint)
        form.addRow(self.columns)
        self._show_fields(chosen)
        self._read_list(settings.references.get(LIST_REFERENCE, {}))
        self.layer.layerChanged.connect(lambda _: self._show_fields({}))
        self.list.fileChanged.connect(lambda _: self._read_list({}))
        self.on_close.append(self.columns.stop)

    def _show_fields(self, chosen: dict[str, str]) -> None:
        layer = self.layer.chosen
        self.fields.show_sheet(None if layer is None else parcel_sheet(layer, self._roads), chosen)

    def _read_list(self, chosen: dict[str, str]) -> None:
        self.columns.read(absolute_path(self.office.project, self.list.filePath()), chosen=chosen)


class TemplateEdit(QPlainTextEdit):
    """A letter's wording. Its right-click menu puts in a blank, or restores the usual text."""

    def __init__(self, usual: str, blanks: Iterable[str]) -> None:
        super().__init__(usual)
        self.usual, self.blanks = usual, [f"{{{blank}}}" for blank in blanks]
        self.setTabChangesFocus(True)
        self.setMinimumHeight(100)
        hint = tr("Right-click to insert a placeholder, or to restore the usual wording.")
        self.hint = small_label(hint)  # for the form to put under it

    def toPlainText(self) -> str:
        """Returns the text with its no-break spaces, which Qt would make plain."""
        return self.document().toRawText().replace("\u2029", "\n").replace("\u2028", "\n")

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = self.createStandardContextMenu()
        menu.addSeparator()
        for blank in self.blanks:
            menu.addAction(blank, lambda blank=blank: self.insertPlainText(blank))
        menu.addAction(tr("Restore the usual wording"), lambda: self.setPlainText(self.usual))
        menu.exec(self.viewport().mapToGlobal(event.pos()))
        menu.deleteLater()


class DocumentDialog(ExportDialog):
    """An export's dialog that begins with the letterhead in use, and a button to change it."""

    def __init__(self, office: Office, title: str, with_owners: bool = False) -> None:
        super().__init__(office, title, tr("Make"))
        self._with_owners, self._about = with_owners, plain_label()
        change = button(tr("Change…"), self._change_stationery)
        self.form.addRow(tr("Letterhead"), in_a_row(self._about, change, stretched=self._about))
        self._follow_stationery()

    def ask_wording(self, label: str, usual: str, blanks: Iterable[str]) -> None:
        box = self.ask("template", label, TemplateEdit(usual, blanks))
        box.setPlainText(box.toPlainText().strip() or usual)
        box.hint.setWordWrap(False)
        self.form.addRow("", box.hint)

    def _change_stationery(self) -> None:
        dialog = StationeryDialog(self.office)
        dialog.accepted.connect(self._follow_stationery)
        dialog.show()

    def _follow_stationery(self) -> None:
        office, stationery = self.office, stationery_of(self.office.workspace)
        paper = tr("A4") if stationery.paper == "a4" else tr("Letter")
        text = tr("{name}, on {paper} paper.").format(
            name=stationery.head.name or tr("Blank"), paper=paper
        )
        if self._with_owners:
            settings = office.workspace.settings
            layer = parcel_layer(office.project, settings)
            names = [] if layer is None else [layer.name()]
            if file := Path(settings.references.get(REFERENCE, {}).get("list", "")).name:
                names.append(file)
            owners = tr("Owners from: {sources}.") if names else tr("No parcels are chosen.")
            text += " " + owners.format(sources=", ".join(names))
        self._about.setText(text)
        self.forget_check()


def stationery_of(workspace: Workspace) -> Stationery:
    return Stationery.of(workspace.settings.letterhead, workspace.project)
