"""The export to any other schema, from an empty template and a saved mapping."""

from __future__ import annotations

from copy import deepcopy
from functools import partial
from pathlib import Path

from qgis.core import QgsExpressionContext, QgsExpressionContextUtils
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import QFormLayout, QLineEdit, QTabWidget, QWidget

from ...core.district.district import District
from ...core.errors import AddressingError
from ...core.exchange.nena.model import VERSIONS
from ...core.exchange.templates.files import require_destination
from ...core.exchange.templates.filling import prepare_template
from ...core.exchange.templates.mapping import Mapping, read_mapping, require_fit, save_mapping
from ...core.exchange.templates.proposing import OwnColumns, propose_mapping
from ...core.exchange.templates.template import Template, read_template
from ...core.formats.sheet_writer import require_suffix
from ...core.language import tr, translatable
from ...core.layers.reading.mapped_values import MappedValues
from ...core.omissions import PreparedExport
from ...core.progress import Progress, sub_progress
from ..common.export_dialog import ExportDialog, Preparing
from ..common.file_dialogs import beside_project
from ..common.office import Office
from ..common.widgets import small_label
from .mapping_editor import MappingEditor
from .nena import NenaDialog, submission_builder

_PLACES = {
    "agency": translatable("Agency's domain name"),
    "country": translatable("Country"),
    "state": translatable("State or province"),
    "county": translatable("County"),
    "community": translatable("MSAG community"),
}


class TemplateDialog(ExportDialog):
    KEY = "template"

    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Export to another schema"))
        workspace, outer = office.workspace, self.form
        self._own = {
            kind: OwnColumns(layer.fields().names(), workspace.roles(kind))
            for kind, layer in workspace.layers.items()
        }
        filters = tr("Templates") + " (*.gpkg *.shp *.zip gdb)"
        self.template = self.ask("template", tr("Empty template"), QgsFileWidget(filter=filters))
        hint = tr("A GeoPackage, a shapefile, a zip, or any file in a geodatabase")
        self.template.lineEdit().setPlaceholderText(hint)
        chooser = QgsFileWidget(filter="JSON (*.json)")
        chooser.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        chooser.setConfirmOverwrite(False)
        self.saved = self.ask("mapping", tr("Mapping file"), chooser)

        self.tabs, self.editor = QTabWidget(), MappingEditor(workspace.layers, self._own)
        self.tabs.addTab(self.editor, tr("Fields"))
        self.tabs.addTab(page := QWidget(), tr("Agency and places"))
        outer.addRow(self.tabs)
        self.form = QFormLayout(page)
        self._ask_agency()
        self.form = outer
        self.where = self.ask_where("", tr("Filled template") + " (*.gpkg *.gdb *.shp *.zip)")
        self.add_button(tr("Save the mapping"), partial(self.attempt, self._save), apart=True)
        self.editor.changed.connect(self.forget_check)
        self.template.fileChanged.connect(lambda: self.attempt(self._choose_template))
        self.saved.fileChanged.connect(lambda: self.attempt(self._choose_mapping))
        self.resize(720, 540)
        if self.answer("template"):
            self.attempt(self._open_template)

    def preparing(self) -> Preparing:
        template, office = self._template(), self.office
        template, mapping = read_template(template.path), deepcopy(self.editor.mapping)
        require_fit(mapping, template)
        require_destination(template, self.path)
        self._save()
        nena = office.choices.get(NenaDialog.KEY)
        own = {name: self.answer(name) for name in _PLACES}
        # Ids and dates are carried on from the last NENA export, so that the two agree.
        last = Path(nena["path"]) if nena.get("path") else None
        build = submission_builder(office, nena | own | {"version": VERSIONS[0]}, last)
        sources = {kind: office.workspace.source(kind) for kind in office.workspace.layers}
        scopes = QgsExpressionContext()
        scopes.appendScope(QgsExpressionContextUtils.globalScope())
        scopes.appendScope(QgsExpressionContextUtils.projectScope(office.project))
        transforms = office.project.transformContext()

        def prepare(district: District, progress: Progress) -> PreparedExport:
            submission = build(district, sub_progress(progress, 0, 0.7))
            values = MappedValues(district, submission.district, sources, transforms, scopes)
            stage = sub_progress(progress, 0.7, 1)
            return prepare_template(template, mapping, submission, values, stage)

        return prepare

    def _ask_agency(self) -> None:
        self.form.addRow(small_label(tr("These are needed only where a field takes them.")))
        known = self.office.choices.get(NenaDialog.KEY)
        for name, label in _PLACES.items():
            self.ask(name, tr(label), QLineEdit(known.get(name, "")))

    def _template(self) -> Template:
        if not self.editor.template:
            raise AddressingError(tr("Choose the recipient's empty template."))
        return self.editor.template

    def _choose_template(self) -> None:
        """Offer the files that go with a newly chosen template, and open it."""
        self.editor.show_mapping(None, {})
        if not Path(self.answer("template") or "?").exists():  # it may be half typed
            return
        template, project = read_template(self.answer("template")), self.office.project
        stem = template.path.name.partition(".")[0]
        self.saved.setFilePath(str(beside_project(project, f"{stem}.mapping.json")))
        self.where.setFilePath(str(beside_project(project, f"{stem}-filled{template.suffix}")))
        self._open_template()

    def _open_template(self) -> None:
        template = read_template(self.answer("template"))
        self.editor.show_mapping(template, propose_mapping(template, self._own))
        self._choose_mapping()

    def _choose_mapping(self) -> None:
        """Show a saved mapping. A new file's name leaves the one that is shown, to be saved there."""
        template, path = self.editor.template, self.answer("mapping")
        if template and path and Path(path).is_file():
            mapping = read_mapping(path)
            self.editor.show_mapping(template, kept := _within(mapping, template))
            if kept != mapping:
                raise AddressingError(
                    tr(
                        "The mapping has layers or fields that this template lacks. Check the fields."
                    )
                )

    def _save(self) -> None:
        self._template()
        if not (path := self.answer("mapping")):
            raise AddressingError(tr("Choose where to save the mapping."))
        require_suffix(Path(path), ".json")
        if Path(path).is_file():
            read_mapping(path)  # so that no other file is overwritten
        save_mapping(path, self.editor.mapping)
        kept = {name: self.answer(name) for name in ("template", "mapping")}
        self.office.choices.remember(self.KEY, self.office.choices.get(self.KEY) | kept)


def _within(mapping: Mapping, template: Template) -> Mapping:
    """Returns a mapping without what the template does not have."""
    kept = {name: deepcopy(layer) for name, layer in mapping.items() if name in template.layers}
    for name, layer in kept.items():
        known = template.layers[name].layout.by_name
        layer.fields = {field: origin for field, origin in layer.fields.items() if field in known}
    return kept
