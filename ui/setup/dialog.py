"""The settings. The first time, they come filled in with the guesses, for one confirmation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QFormLayout,
    QLabel,
    QScrollArea,
    QTabWidget,
    QWidget,
)

from ...core.district.details import role_names
from ...core.district.statuses import chosen_meanings
from ...core.errors import AddressingError
from ...core.language import tr
from ...core.layers.field_mapping.roles import require
from ...core.layers.project.data_sources import stored_fields
from ...core.layers.project.layer_guessing import book_for, guess_with_doubts, recognise
from ...core.layers.project.settings import Settings, read_settings
from ...core.layers.project.standard_guessing import suggested_standard
from ...core.layers.project.status_fields import words_in
from ...core.layers.projection import Projector
from ...core.layers.reading.sampling import first_rows
from ...core.layers.tasks import Job
from ...core.layers.workspace.adding_fields import USUAL_ROLES, can_add_fields
from ...core.layers.workspace.workspace import Workspace
from ...core.model.features import Kind
from ...core.network.plane import Plane
from ...core.numbering.conventions import convention
from ...core.numbering.explanation import conventions_text
from ...core.records.book import Book
from ...core.records.book_file import BookFile, is_book
from ...core.records.layers import StatusWord
from ...core.standards.loader import from_data
from ..common.file_dialogs import geopackage_box
from ..common.manual import page_for
from ..common.messages import Action
from ..common.office import Office
from ..common.widgets import FormDialog, plain_label, small_label
from .address_preview import AddressPreview
from .layer_choice import LayerChoice
from .new_book import NewBookDialog
from .new_points import NewPoints
from .page import SettingsPage
from .page_list import PageList
from .rules_page import RulesPage
from .standard_page import StandardPage
from .status_words import StatusWords

_OF_READING = ("standard", "layers", "fields", "filters", "book", "rules")  # in `Settings`


class SettingsDialog(FormDialog):
    closes_with_workspace = False  # since saving the settings replaces it
    labels_chosen = pyqtSignal(bool)  # whether to label the layers once they are read

    def __init__(
        self,
        office: Office,
        pages: Sequence[type[SettingsPage]] = (),
        first: type[SettingsPage] | None = None,
    ) -> None:
        stored = read_settings(office.project)
        is_whole = stored is not None and all(map(office.project.mapLayer, stored.layers.values()))
        accept = tr("OK") if is_whole else tr("Use these layers")
        super().__init__(office, tr("Civic Addressing settings"), accept)
        guessed, found = (stored, {}) if stored and is_whole else guess_with_doubts(office.project)
        self.settings = _with_guesses(office.project, stored, guessed)
        self._is_first = stored is None
        self._trial: Workspace | None = None
        self.on_close.append(self._end_trial)
        self.choices = {
            kind: LayerChoice(
                kind,
                office.project.mapLayer(self.settings.layers.get(kind.value, "")),
                self.settings.fields.get(kind.value, {}),
                self.settings.filters.get(kind.value, ""),
            )
            for kind in Kind
        }
        for kind, recognised in found.items():
            if self.choices[kind].fields == recognised.roles:
                self.choices[kind].show_fields(*recognised)
        self.preview = AddressPreview()
        roads, sites = self.choices[Kind.ROADS], self.choices[Kind.SITES]
        self.new_points = NewPoints(office.project, roads, sites, is_ticked=self._is_first)
        self.standard = StandardPage(self.settings.standard)
        self.learned = plain_label()
        self.rules = RulesPage(stored or self.settings)
        self.statuses = {kind: StatusWords(kind) for kind in USUAL_ROLES}
        self.add_fields = {kind: QCheckBox(checked=self._is_first) for kind in USUAL_ROLES}
        for box in self.add_fields.values():
            box.setToolTip(
                tr(
                    "They let anyone who reads the layer tell a retired address from one in effect, "
                    "and one unit from another. Retiring, review and each feature's history need them."
                )
            )
        self.add_labels = QCheckBox(
            tr("Label numbers and road names on layers that have no labels"), checked=self._is_first
        )
        self.no_book = plain_label(
            tr("This file is missing. OK creates an empty one, with no history and no approvals.")
        )
        self.book = geopackage_box(self.settings.book)
        self.pages = PageList()
        self.added: dict[type[SettingsPage], SettingsPage] = {}  # those that have been shown
        self._lay_out()
        for page in pages:
            self.pages.add(tr(page.title), partial(self._make_page, page))
        for kind, layer_choice in self.choices.items():
            layer_choice.box.layerChanged.connect(lambda _, kind=kind: self._follow_layer(kind))
            layer_choice.fields_edited.connect(self._try_out)
            layer_choice.respect_filter.clicked.connect(lambda: self._try_out())
        self.book.fileChanged.connect(self._follow_book)
        self.standard.failed.connect(self.show_problem)
        self.rules.failed.connect(self.show_problem)
        self.new_points.changed.connect(self._offer_book)
        self._offer_book()
        # Reading the layers again is slow and closes other dialogs, so it waits for a reason.
        self._reads_layers = False
        self.pages.changed.connect(self._follow_page)
        self.pages.show_page(tr(first.title) if first and is_whole else tr("Layers"))

    def submit(self) -> None:
        if self.office.has_workspace and not self._reads_layers:
            self.office.choices.change_settings(
                **vars(self._save_pages(self.office.workspace.settings))
            )
            return
        settings = replace(self._checked_layers(), standard=self.standard.data())
        if self.new_points.is_wanted:
            self.new_points.add(from_data(settings.standard))
            settings = replace(self._checked_layers(), standard=settings.standard)
        settings = self.rules.with_shown(settings)
        words = [record for shown in self.statuses.values() for record in shown.records()]
        fields = {k: self._lacking(k) for k, box in self.add_fields.items() if box.isChecked()}
        fields = {kind: roles for kind, roles in fields.items() if roles}
        settings = self._save_pages(settings)
        if not fields and self._is_as_open(settings, words):
            self.office.choices.change_settings(**vars(settings))
        else:
            self.labels_chosen.emit(self.add_labels.isChecked())
            self.office.set_up(settings, records=words, new_fields=fields)

    def done(self, result: int) -> None:
        if not result:
            self.office.forget_waiting()
        super().done(result)

    def help_page(self) -> str:
        page = self.pages.current
        return page_for(type(page if isinstance(page, SettingsPage | RulesPage) else self))

    def _lay_out(self) -> None:
        titles = {
            Kind.ROADS: tr("Roads"),
            Kind.SITES: tr("Addresses"),
            Kind.ZONES: tr("Emergency zones"),
            Kind.DRIVEWAYS: tr("Driveways"),
        }
        first, fields = QWidget(), QTabWidget()
        form = QFormLayout(first)
        for kind, layer_choice in self.choices.items():
            form.addRow(titles[kind], layer_choice)
            if kind in USUAL_ROLES:
                layer_choice.column.addWidget(self.statuses[kind])
                layer_choice.column.addWidget(self.add_fields[kind])
            if kind is Kind.SITES:
                layer_choice.column.insertWidget(3, self.preview)
            scroll = QScrollArea(widgetResizable=True)
            scroll.setWidget(layer_choice.fields_page)
            fields.addTab(scroll, titles[kind])
        if self._is_first:
            form.addRow("", self.add_labels)
        form.addRow(tr("Numbering standard"), self.standard.base)
        form.addRow("", self.standard.rule)
        form.addRow("", self.learned)
        form.addRow("", self.rules.summary)
        form.addRow(tr("Companion file"), self.book)
        text = tr("The plugin keeps each address's history here. Back it up with your layers.")
        form.addRow("", small_label(text))
        form.addRow("", self.no_book)
        self.pages.add(tr("Layers"), first)
        self.pages.add(tr("Fields"), fields)
        self.pages.add(tr("Column rules"), self.rules)
        self.pages.add(tr("Numbering"), self.standard)
        self.form.addRow(self.pages)
        self.add_button(tr("New address book…"), self._new_book, apart=True)
        self.resize(920, 620)

    def _make_page(self, kind: type[SettingsPage]) -> QWidget:
        if kind.needs_layers and not self.office.is_ready:
            return _notice(
                tr(
                    "This page needs your layers. Choose them under Layers, and open Settings again."
                )
            )
        try:
            page = self.added[kind] = kind(self.office, self.settings)
        except AddressingError as error:
            return _notice(str(error))
        self.on_close.append(page.stop)
        page.left_for.connect(self._leave_for)
        return page

    def _leave_for(self, run: Action) -> None:
        office = self.office
        if not office.is_ready:  # there is nothing to save before the first set-up
            self.reject()
            with office.messages.reporting():
                run()
            return
        self.accept()
        if self.result():
            office.when_ready(run)

    def _is_as_open(self, settings: Settings, words: Sequence[StatusWord]) -> bool:
        """Whether the layers were read with these settings, and need not be read again."""
        if not (self.office.is_ready and self.no_book.isHidden()):
            return False
        now, book = self.office.workspace.settings, self.office.district.book
        same = all(getattr(settings, name) == getattr(now, name) for name in _OF_READING)
        return same and all(book.get(StatusWord, word.key) == word for word in words)

    def _follow_page(self, page: QWidget) -> None:
        if not (self._reads_layers or isinstance(page, SettingsPage | QLabel)):
            self._reads_layers = True
            self._try_out()

    def _save_pages(self, settings: Settings) -> Settings:
        """Returns the settings with the added pages' answers, and stores those for the book."""
        for page in self.added.values():
            try:
                settings = page.edited(settings)
            except AddressingError:
                self.pages.show_page(tr(page.title))
                raise
        for page in self.added.values():
            page.save()
        return settings

    def _layers(self) -> dict[Kind, QgsVectorLayer]:
        return {kind: c.layer for kind, c in self.choices.items() if c.layer is not None}

    def _lacking(self, kind: Kind) -> list[str]:
        """Returns the roles that a field could be added for."""
        chosen = self.choices[kind]
        if chosen.layer is None or not can_add_fields(chosen.layer):
            return []
        return [role for role in USUAL_ROLES[kind] if role not in chosen.fields]

    def _offer_fields(self) -> None:
        for kind, box in self.add_fields.items():
            names = role_names(self._lacking(kind))
            box.setText(tr("Add fields to this layer for: {names}").format(names=names))
            box.setVisible(bool(names))

    def _follow_book(self) -> None:
        """Show the status words, with the meanings that the chosen book has for them."""
        path = self.book.filePath()
        self.no_book.setVisible(bool(path) and not (self._is_first or Path(path).exists()))
        book = Book()
        if self.office.has_workspace and self.office.workspace.is_shared:
            book = self.office.workspace.record_buffer.book
            self.no_book.hide()
        elif is_book(path):
            book = Book(load=BookFile(path).read)
        for kind, shown in self.statuses.items():
            layer, field = self.choices[kind].layer, self.choices[kind].fields.get("status", "")
            words = words_in(layer, field) if field and layer is not None else set()
            shown.show_words(field, words, chosen_meanings(book, kind))

    def _checked_layers(self) -> Settings:
        layers = self._layers()
        if Kind.ROADS not in layers:
            raise AddressingError(tr("Choose the road layer, or make a new address book."))
        context = self.office.project.transformContext()
        for kind, layer in layers.items():
            fields = self.choices[kind].fields
            if (field := fields.get("uid")) and field not in stored_fields(layer):
                text = tr("{field} is not saved in “{layer}”, so it cannot be the unique ID.")
                raise AddressingError(text.format(field=field, layer=layer.name()))
            Projector(layer.crs(), context, Plane(0, 0), layer.name())  # raises for an unusable CRS
            require(
                kind,
                fields,
                partial(first_rows, layer),
                layer.name(),
                tr("Choose it under Fields."),
            )
        return replace(
            self.settings,
            layers={kind.value: layer.id() for kind, layer in layers.items()},
            fields={kind.value: self.choices[kind].fields for kind in layers},
            filters={k.value: text for k in layers if (text := self.choices[k].respected_filter)},
            book=self.book.filePath(),
            rules=self.rules.stored_for(layers),
        )

    def _follow_layer(self, kind: Kind) -> None:
        layers = self._layers()
        # Roads and addresses help to recognise each other, unless the other's are settled.
        together = (Kind.ROADS, Kind.SITES) if kind in USUAL_ROLES else (kind,)
        settled = [
            k
            for k in together
            if k is not kind and (self.choices[k].is_edited or not self._is_first)
        ]
        found = recognise(
            {k: layers[k] for k in together if k in layers},
            {k: self.choices[k].fields for k in settled},
        )
        for other in set(together) - set(settled):
            self.choices[other].show_fields(*found.get(other, ({},)))
        self._offer_book()
        self._try_out()

    def _offer_book(self) -> None:
        """At the first set-up, offer the layers' own book, or else one beside the addresses."""
        if self._is_first:
            path = book_for(self.office.project, self._layers())
            self.book.setFilePath(path if is_book(path) else self.new_points.companion or path)

    def _try_out(self) -> None:
        """Read the layers in a task, to say what scheme their addresses follow."""
        self._end_trial()
        self._offer_fields()
        self._follow_book()
        self.show_problem("")
        self.learned.clear()
        self.standard.show_learned(None if Kind.SITES in self._layers() else "")
        self.learned.setVisible(Kind.SITES in self._layers())
        if Kind.SITES not in self._layers():
            self._suggest_standard(is_learnable=False)
        try:
            settings = replace(self._checked_layers(), standard=Settings().standard)
            self._trial = Workspace(self.office.project, settings, is_trial=True)
        except AddressingError as error:
            self.show_problem(str(error))
            return
        self.learned.setText(tr("Reading the addresses…"))
        self._trial.loaded.connect(self._learn_scheme)
        self._trial.broken.connect(lambda error: self.show_problem(str(error)))
        self._trial.broken.connect(lambda _: self.learned.clear())
        try:
            self._trial.load()
        except AddressingError as error:
            self._trial.broken.emit(error)

    def _learn_scheme(self) -> None:
        if self._trial is None:
            return
        self.preview.read(self._trial.district.copy())
        district = self._trial.district.copy()
        self.rules.learn(self._trial)
        self._job = Job(
            tr("Learning the numbering scheme"),
            lambda _: (conventions_text(district), convention(district) is not None),
            self._show_scheme,
            lambda error: self.learned.setText(str(error)),
        ).start()

    def _show_scheme(self, result: tuple[str, bool]) -> None:
        text, is_learnable = result
        self.learned.setText(text)
        self.standard.show_learned(text if is_learnable else "")
        self._suggest_standard(is_learnable and Kind.SITES in self._layers())

    def _suggest_standard(self, is_learnable: bool) -> None:
        """At the first set-up, offer to continue the addresses, or else the local standard."""
        roads, context = self.choices[Kind.ROADS].layer, self.office.project.transformContext()
        if self._is_first and roads is not None:
            local = suggested_standard(roads, context)
            self.standard.suggest("learned" if is_learnable else local, local)

    def _end_trial(self) -> None:
        self.preview.clear()
        self.stop()
        self.rules.stop()
        if self._trial is not None:
            self._trial.close()
        self._trial = None

    def _new_book(self) -> None:
        NewBookDialog(self.office).open()
        super().done(0)


def _notice(text: str) -> QLabel:
    """Returns what is shown in place of a page that cannot be used yet."""
    label = plain_label(text)
    label.setAlignment(Qt.AlignmentFlag.AlignTop)
    label.setMargin(9)
    return label


def _with_guesses(project: QgsProject, stored: Settings | None, guessed: Settings) -> Settings:
    """Returns the stored settings, with a guess in place of each layer that is gone."""
    if stored is None or stored is guessed:
        return guessed
    layers = {k: layer for k, layer in stored.layers.items() if project.mapLayer(layer) is not None}
    fields = {kind: stored.fields.get(kind, {}) for kind in layers}
    for kind in (stored.layers.keys() - layers.keys()) & guessed.layers.keys():
        if guessed.layers[kind] not in layers.values():
            layers[kind], fields[kind] = guessed.layers[kind], guessed.fields[kind]
    return replace(stored, layers=layers, fields=fields)
