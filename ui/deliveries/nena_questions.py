"""The questions that the NENA export and the test of its readiness share, and their settings page."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

from qgis.core import Qgis
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import QFormLayout, QLineEdit, QTabWidget, QWidget

from ...core.exchange.nena.model import BOUNDARIES, COUNTRIES, PROVISIONING, VERSIONS
from ...core.exchange.nena.sender import country_of
from ...core.language import tr, translatable
from ...core.layers.project.settings import Settings
from ...core.records.agencies import SERVICES
from ..common.column_picker import list_box
from ..common.export_dialog import answer_in, show_answer
from ..common.layer_box import LayerBox
from ..common.office import Office
from ..common.widgets import choose, combo_box, plain_label
from ..setup.page import SettingsPage

KEY = "nena"  # of the answers, among the project's choices
Questions = Iterator[tuple[str, str, QWidget]]  # each answer's name, its label and its box


def question_tabs(
    office: Office, ask: Callable[[QFormLayout, str, str, QWidget], object]
) -> QTabWidget:
    """Returns a tab for each group of questions. `ask` puts one question in its tab's form."""
    tabs = QTabWidget()
    for title, questions in (
        (tr("Agency"), _agency()),
        (tr("Places"), _places()),
        (tr("Boundaries"), _boundaries()),
        (tr("Readiness"), _references(office)),
    ):
        tabs.addTab(page := QWidget(), title)
        form = QFormLayout(page)
        for question in questions:
            ask(form, *question)
    return tabs


class NenaPage(SettingsPage):
    title = translatable("NG9-1-1")
    needs_layers = True

    def __init__(self, office: Office, settings: Settings) -> None:
        super().__init__(office, settings)
        self._stored = settings.choices.get(KEY, {})
        self.asked: dict[str, QWidget] = {}
        self.form.addRow(plain_label(tr("The NENA export and its readiness tests use these.")))
        self.form.addRow(question_tabs(office, self._ask))

    def edited(self, settings: Settings) -> Settings:
        answers = {name: answer_in(self.office, box) for name, box in self.asked.items()}
        answers = settings.choices.get(KEY, {}) | answers
        return replace(settings, choices={**settings.choices, KEY: answers})

    def _ask(self, form: QFormLayout, name: str, label: str, box: QWidget) -> None:
        if name in self._stored:
            show_answer(box, self._stored[name])
        form.addRow(label, box)
        self.asked[name] = box


def _agency() -> Questions:
    hint = tr("Its domain name, such as example.org")
    yield "agency", tr("Agency"), QLineEdit(placeholderText=hint)
    country = combo_box(zip(COUNTRIES, COUNTRIES))
    state = QLineEdit(placeholderText=tr("Two letters"))
    state.textChanged.connect(
        lambda text: choose(country, country_of(text.strip().upper(), country.currentData()))
    )
    yield "country", tr("Country"), country
    yield "state", tr("State or province"), state
    yield "county", tr("County"), QLineEdit(placeholderText=tr("Only where the layers have none"))
    yield "version", tr("Version"), combo_box(zip(("3.0", "2.0a"), VERSIONS))


def _places() -> Questions:
    for name, label, hint in (
        ("municipality", tr("Municipality"), tr("Only if it is not the community")),
        ("community", tr("MSAG community"), tr("Only where the layers have none")),
        ("unincorporated", tr("Unincorporated communities"), tr("Separated by commas")),
    ):
        yield name, label, QLineEdit(placeholderText=hint)
    msag = QgsFileWidget()
    msag.lineEdit().setPlaceholderText(tr("The legacy fields take its spellings"))
    yield "msag", tr("MSAG"), msag


def _boundaries() -> Questions:
    for service in BOUNDARIES:
        box = LayerBox(Qgis.LayerFilter.PolygonLayer)
        box.setAllowEmptyLayer(True, tr("From the zones"))
        box.setCurrentIndex(0)
        yield service, tr("Provisioning") if service == PROVISIONING else tr(SERVICES[service]), box


def _references(office: Office) -> Questions:
    yield "ali", tr("Telephone list (ALI)"), list_box()
    for name, label, geometry in (
        ("neighbours", tr("Neighbours’ boundaries"), Qgis.LayerFilter.PolygonLayer),
        ("neighbour_roads", tr("Neighbours’ roads"), Qgis.LayerFilter.LineLayer),
    ):
        box = LayerBox(geometry, *office.workspace.layers.values())
        box.setCurrentIndex(0)
        yield name, label, box
