"""The conversion package, and the supplements that follow it."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import date, datetime
from pathlib import Path

from qgis.PyQt.QtWidgets import QCheckBox, QPlainTextEdit, QSpinBox

from ...core.documents import conversion, supplement
from ...core.errors import AddressingError, not_none
from ...core.language import tr
from ...core.layers.printing.conversion_package import Package, prepare_package
from ...core.layers.project.parcel_source import ParcelSource, parcel_source
from ...core.numbering.conventions import unit_of
from ...core.review.history import history_end, timestamp
from ...core.units import METRES_IN, unit_suffix
from ..common.export_dialog import Preparing
from ..common.office import Office
from ..common.widgets import combo_box, date_box
from ..deliveries.layer_readers import table_units_reader
from .document_options import DocumentDialog, stationery_of

# The project's choices have here, for each package's time: its KEY, and where the history ended.
_MADE = "packages made"


class _PostmasterDialog(DocumentDialog):
    """A subclass asks for the letter and the contents, and gives `package`."""

    def package(self, usual: Package) -> Package:
        """Returns `usual` with the answers to the subclass's own questions."""
        raise NotImplementedError

    def ask_letter(self, wording: str, blanks: Iterable[str]) -> None:
        known = self.office.choices.get(PackageDialog.KEY).get("postmaster")
        address = QPlainTextEdit(known or tr("Postmaster"), tabChangesFocus=True)
        address.setFixedHeight(4 * self.fontMetrics().lineSpacing())
        self.ask("postmaster", tr("Addressed to"), address)
        self.ask_wording(tr("Cover letter"), wording, blanks)

    def ask_contents(self) -> None:
        self.ask("owners", "", QCheckBox(tr("List the owners’ names and mailing addresses")), False)
        self.ask("sheets", tr("Spreadsheets"), combo_box([("Excel", ".xlsx"), ("CSV", ".csv")]))
        self.ask_proposed()

    def preparing(self) -> Preparing:
        office, stationery = self.office, stationery_of(self.office.workspace)
        source, units = ParcelSource(), table_units_reader(office.workspace)
        if self.answer("owners"):
            source = parcel_source(office.project, office.workspace.settings)
        usual = Package(
            self.answer("postmaster"),
            self.answer("template").strip(),
            with_proposed=self.answer("proposed"),
            sheet_suffix=self.answer("sheets"),
        )
        package, self._until = self.package(usual), history_end(office.district)
        return lambda district, progress: prepare_package(
            district, source, package._replace(table_units=units(district)), stationery, progress
        )

    def written(self, path: Path, result: None) -> None:
        if not self.answer("proposed"):
            made = {timestamp(): [self.KEY, self._until.isoformat()]}
            self.office.choices.remember(_MADE, self.office.choices.get(_MADE) | made)


class PackageDialog(_PostmasterDialog):
    KEY = "conversion package"

    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Conversion package"), with_owners=True)
        self._unit = unit_of(office.district)
        self.ask_letter(conversion.cover_template(), conversion.COVER_BLANKS)
        posting = office.district.standard.posting
        width = QSpinBox(maximum=500, suffix=unit_suffix(self._unit))
        width.setValue(round(posting.width_metres / METRES_IN[self._unit]))
        width.setToolTip(tr("A house’s setback is measured from the edge of the right of way."))
        self.ask(f"width {self._unit}", tr("Right of way"), width)
        for widget in (width, not_none(self.form.labelForField(width))):
            widget.setVisible(posting.measured_from == "right-of-way")
        self.ask_contents()
        self.ask_where("conversion-package")

    def package(self, usual: Package) -> Package:
        width = self.answer(f"width {self._unit}")
        return usual._replace(right_of_way=width * METRES_IN[self._unit])


class SupplementDialog(_PostmasterDialog):
    KEY = "supplementary package"

    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Supplementary package"), with_owners=True)
        options, usual = [], ""
        for when, (key, until) in sorted(office.choices.get(_MADE).items(), reverse=True):
            is_supplement = key == self.KEY
            text = (
                tr("The supplement made on {0}") if is_supplement else tr("The package made on {0}")
            )
            options.append((text.format(when[:16].replace("T", " ")), until))
            # Today's supplement is probably being made again, and has not been sent.
            if not (is_supplement and when.startswith(date.today().isoformat())):
                usual = usual or until
        last = combo_box([*options, (tr("One made on the day below"), "")], usual)
        self.ask("last", tr("Last package sent"), last, keep=False)
        day = self.ask("day", tr("Made on"), date_box())
        day.setEnabled(not usual)
        last.currentIndexChanged.connect(lambda _: day.setEnabled(not last.currentData()))
        self.ask_letter(supplement.cover_template(), supplement.COVER_BLANKS)
        self.ask_contents()
        self.ask_where(f"supplement-{date.today()}", keep=False)

    def package(self, usual: Package) -> Package:
        if self.office.workspace.has_unsaved:
            raise AddressingError(tr("Save your edits first, so that the list includes them."))
        if not (last := self.answer("last")) and self.answer("day") >= date.today():
            raise AddressingError(tr("Enter the earlier day on which the last package was made."))
        return usual._replace(since=datetime.fromisoformat(last) if last else self.answer("day"))
