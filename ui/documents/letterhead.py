"""The letterhead: its page of the settings, and asking for it before the first letter."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QPixmap
from qgis.PyQt.QtWidgets import QFileDialog, QFormLayout, QLabel, QLineEdit, QWidget

from ...core.district.district import District
from ...core.documents.document import TOWN_OF, Letterhead
from ...core.documents.letters.postal_addresses import (
    layers_have,
    office_state,
    postcodes_without_town,
)
from ...core.errors import AddressingError
from ...core.language import tr, translatable
from ...core.layers.printing.documents import Stationery
from ...core.layers.printing.logo import logo_image, read_logo
from ...core.layers.project.settings import Settings
from ...core.maintenance.history_notes import find_again
from ...core.model.features import Kind, Site
from ...core.names.places import split_zip
from ...core.names.regions import region_code, region_of_postcode
from ..common.office import Office
from ..common.widgets import (
    FormDialog,
    button,
    column_in,
    combo_box,
    in_a_row,
    plain_label,
    small_label,
)
from ..setup.page import SettingsPage

# By the letterhead's key: the label, and what the empty box says.
_LINES = {
    "name": (translatable("Office's name"), translatable("Such as Town of Alder")),
    "address": (translatable("Office's address"), translatable("Street, town and postcode")),
    "phone": (translatable("Telephone"), ""),
    "email": (translatable("Email"), ""),
    "officer": (translatable("Signed by"), translatable("The name under “Sincerely”")),
    "title": (translatable("Their title"), translatable("Such as Addressing Officer")),
    "community": (translatable("Town in addresses"), translatable("If all are in one town")),
    "state": (translatable("State or province"), translatable("Such as ME or NS")),
    "postcode": (translatable("ZIP or postal code"), translatable("If all have the same one")),
}
_OFFICE = ("name", "address", "phone", "email", "officer", "title")
_PLACE = ("community", "state", "postcode")
_REQUIRED = ("name", "officer", "state")


class LogoBox(QWidget):
    """Shows the logo, with buttons that choose or remove it. `stored` is as the settings keep it."""

    def __init__(self, stored: str) -> None:
        super().__init__()
        self._picture = plain_label()
        self._picture.setMinimumHeight(40)
        self._remove = button(tr("Remove"), lambda: self._show(""))
        choose = button(tr("Choose a picture…"), self._ask_file)
        column_in(self, in_a_row(self._picture, choose, self._remove, stretched=self._picture))
        self._show(stored)

    def use_file(self, path: str) -> None:
        try:
            self._show(read_logo(path))
        except AddressingError as error:
            self._picture.setText(str(error))

    def _ask_file(self) -> None:
        filters = f"{tr('Pictures')} (*.png *.jpg *.jpeg *.svg *.gif *.bmp *.tif *.tiff)"
        if path := QFileDialog.getOpenFileName(self, tr("Logo"), "", filters)[0]:
            self.use_file(path)

    def _show(self, stored: str) -> None:
        self.stored = stored
        self._remove.setVisible(bool(stored))
        if (image := logo_image(stored)).isNull():
            self._picture.setText(tr("None"))
        else:
            smoothly = Qt.TransformationMode.SmoothTransformation
            small = image.scaled(160, 40, Qt.AspectRatioMode.KeepAspectRatio, smoothly)
            self._picture.setPixmap(QPixmap.fromImage(small))


class LetterheadPage(SettingsPage):
    title = translatable("Letterhead")

    def __init__(self, office: Office, settings: Settings) -> None:
        super().__init__(office, settings)
        stored = settings.letterhead
        self.form.addRow(plain_label(tr("This heads every letter, list and map that you print.")))
        self.lines = _add_lines(self.form, _OFFICE, stored)
        self.logo = LogoBox(stored.get("logo", ""))
        self.form.addRow(tr("Logo"), self.logo)
        papers = [(tr("US Letter"), "letter"), (tr("A4"), "a4")]
        self.paper = combo_box(papers, Stationery.of(stored, office.project).paper)
        self.form.addRow(tr("Paper"), self.paper)
        self.form.addRow(QLabel())
        self.form.addRow(
            plain_label(
                tr("These complete an address whose town, state or postcode is not in your layers.")
            )
        )
        towns = sorted(key for key in stored if key.startswith(TOWN_OF))
        self.lines |= _add_lines(self.form, [*_PLACE, *towns], stored)

    def edited(self, settings: Settings) -> Settings:
        typed = {**_typed(self.lines), "logo": self.logo.stored, "paper": self.paper.currentData()}
        kept = {key: text for key, text in typed.items() if text or key in settings.letterhead}
        return replace(settings, letterhead=kept)


class BeforeWritingDialog(FormDialog):
    """Asks for these lines of the letterhead, and to save any edits."""

    def __init__(self, office: Office, keys: list[str]) -> None:
        is_unsaved = office.workspace.has_unsaved
        accept = tr("Save edits and continue") if is_unsaved else tr("Continue")
        super().__init__(office, tr("Before you write to anyone"), accept)
        self.setMinimumWidth(500)
        stored = office.workspace.settings.letterhead
        if keys:
            self.form.addRow(plain_label(tr("A letter needs these, and you are asked only once.")))
        state = office_state(Letterhead.of(stored)) or _likely_state(office.district)
        self.lines = _add_lines(self.form, keys, {**stored, "state": state})
        self.logo = LogoBox(stored.get("logo", "")) if "name" in keys else None
        if self.logo:
            self.form.addRow(tr("Logo (optional)"), self.logo)
        if keys:
            self.form.addRow(
                "", small_label(tr("You can change them later under Settings > Letterhead."))
            )
        if is_unsaved:
            text = tr(
                "There are unsaved edits. They must be saved first, so that nobody is given an "
                "address that is then undone."
            )
            self.form.addRow(plain_label(text))
        self.follow(lambda *_: None)  # it holds no feature, so a new reading does not outdate it

    def submit(self) -> None:
        office, typed = self.office, _typed(self.lines)
        for key in (key for key in _REQUIRED if typed.get(key) == ""):
            self.lines[key].setFocus()
            raise AddressingError(tr("Fill in “{label}”.").format(label=tr(_LINES[key][0])))
        if self.logo:
            typed["logo"] = self.logo.stored
        if typed:
            stored = office.workspace.settings.letterhead
            office.choices.change_settings(letterhead={**stored, **typed})
        if office.workspace.has_unsaved:
            _save_keeping_selection(office)


def is_ready_to_write(office: Office, is_signed: bool = True) -> bool:
    return not (office.workspace.has_unsaved or _to_ask(office, is_signed))


def when_ready_to_write(office: Office, then: Callable[[], object], is_signed: bool = True) -> None:
    """Call `then` once every edit is saved and the letterhead has what a letter needs.

    Without `is_signed`, it needs only what ends an address.
    """
    if is_ready_to_write(office, is_signed):
        then()
    else:
        ask_before_writing(office, _to_ask(office, is_signed), then)


def ask_before_writing(office: Office, keys: list[str], then: Callable[[], object]) -> None:
    dialog = BeforeWritingDialog(office, keys)
    dialog.accepted.connect(lambda: office.when_ready(then))
    dialog.show()


def towns_to_ask(office: Office, sites: Iterable[Site]) -> list[str]:
    """Returns a key for each postcode of these sites that has no town and was never asked about."""
    stored = office.workspace.settings.letterhead
    postcodes = postcodes_without_town(office.district, sites, Letterhead.of(stored))
    return [TOWN_OF + code for code in postcodes if TOWN_OF + code not in stored]


def _to_ask(office: Office, is_signed: bool) -> list[str]:
    """Returns the keys to ask for. One that may stay blank is stored even so, and not asked again."""
    stored = office.workspace.settings.letterhead
    head = Letterhead.of(stored)
    keys = [] if not is_signed or (head.name and head.officer) else list(_OFFICE)
    for key in _PLACE:
        if key == "state":
            keys += [] if office_state(head) else [key]
        elif key not in stored and not layers_have(office.district, key):
            keys.append(key)
    return keys


def _likely_state(district: District) -> str:
    """Returns the state of most of the ZIP codes, or else the standard's, or ""."""
    postcodes = district.sites.sample("postcode", 200) + district.segments.sample(
        "left_postcode", 200
    )
    states = Counter(filter(None, (region_of_postcode(split_zip(code)[0]) for code in postcodes)))
    of_standard = (region.partition("/")[2] for region in district.standard.regions)
    return max(states, key=states.__getitem__, default=region_code(next(of_standard, "")))


def _add_lines(
    form: QFormLayout, keys: Iterable[str], stored: Mapping[str, str]
) -> dict[str, QLineEdit]:
    lines = {}
    for key in keys:
        if key.startswith(TOWN_OF):
            label = tr("Town for {postcode}").format(postcode=key.removeprefix(TOWN_OF))
            hint = tr("As the post office writes it")
        else:
            label, hint = (text and tr(text) for text in _LINES[key])
        lines[key] = QLineEdit(stored.get(key, ""), maxLength=120, placeholderText=hint)
        form.addRow(label, lines[key])
    return lines


def _typed(lines: Mapping[str, QLineEdit]) -> dict[str, str]:
    return {key: box.text().strip() for key, box in lines.items()}


def _save_keeping_selection(office: Office) -> None:
    """Save, and select the same addresses again: a new one gets another fid."""
    layer = office.workspace.layers.get(Kind.SITES)
    fids = [] if layer is None else layer.selectedFeatureIds()
    added = [office.district.sites[fid] for fid in fids if fid < 0 and fid in office.district.sites]
    office.workspace.save()
    if layer is not None and added and office.is_ready:
        again = filter(None, (find_again(office.district, site) for site in added))
        layer.selectByIds([*(fid for fid in fids if fid >= 0), *(site.fid for site in again)])
