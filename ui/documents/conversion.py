"""A conversion's steps: the first letter, the package, its adoption, and the new addresses."""

from __future__ import annotations

from datetime import date

from qgis.PyQt.QtWidgets import QCheckBox, QLineEdit, QPlainTextEdit, QSpinBox

from ...core.district.district import District
from ...core.documents.adoption import adoption, earliest_effective, last_adoption
from ...core.documents.conversion import COVER_BLANKS, cover_template
from ...core.documents.letters.wordings import CONVERSION, FIRST
from ...core.documents.letters.writing import Mailing, to_every_owner
from ...core.errors import not_none
from ...core.language import tr
from ...core.layers.printing.documents import Package, prepare_letters, prepare_package
from ...core.layers.project.parcel_source import ParcelSource, parcel_source
from ...core.model.features import Kind
from ...core.numbering.conventions import unit_of
from ...core.omissions import PreparedExport
from ...core.progress import Progress
from ...core.records.agencies import Adoption
from ...core.units import METRES_IN, unit_suffix
from ..area_choice import AreaChoice, address_options
from ..common.export_dialog import Preparing
from ..common.office import Office
from ..common.widgets import FormDialog, combo_box, date_box, plain_label
from ..deliveries.layer_readers import table_units_reader
from .document_options import DocumentDialog, owner_sources, stationery_of
from .letters import MailDialog


class FirstLetterDialog(MailDialog):
    KEY = "first letter"

    def __init__(self, office: Office) -> None:
        super().__init__(office, tr(FIRST.title))
        self.ask_wording(tr("Wording"), FIRST.text(), FIRST.blanks)
        committee = QPlainTextEdit(tabChangesFocus=True)
        committee.setPlaceholderText(tr("A member and their telephone on each line, if you like"))
        committee.setFixedHeight(5 * self.fontMetrics().lineSpacing())
        self.ask("committee", tr("Committee"), committee)
        self.ask_where("first-letter.pdf", "PDF (*.pdf)")

    def preparing(self) -> Preparing:
        read, stationery = self.office.parcels.reader(), stationery_of(self.office.workspace)
        wording = self.answer("template").strip() or FIRST.text()
        values = {"committee": self.answer("committee").strip()}

        def prepare(district: District, progress: Progress) -> PreparedExport:
            parcels = read(progress).parcels
            return prepare_letters(
                district,
                parcels,
                to_every_owner(district, parcels, wording, values),
                stationery,
                progress,
            )

        return prepare


class PackageDialog(DocumentDialog):
    KEY = "conversion package"

    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Conversion package"), with_owners=True)
        self._unit = unit_of(office.district)
        address = QPlainTextEdit(tr("Postmaster"), tabChangesFocus=True)
        address.setFixedHeight(4 * self.fontMetrics().lineSpacing())
        self.ask("postmaster", tr("Addressed to"), address)
        self.ask_wording(tr("Cover letter"), cover_template(), COVER_BLANKS)
        posting = office.district.standard.posting
        width = QSpinBox(maximum=500, suffix=unit_suffix(self._unit))
        width.setValue(round(posting.width_metres / METRES_IN[self._unit]))
        width.setToolTip(tr("A house’s setback is measured from the edge of the right of way."))
        self.ask(f"width {self._unit}", tr("Right of way"), width)
        for widget in (width, not_none(self.form.labelForField(width))):
            widget.setVisible(posting.measured_from == "right-of-way")
        self.ask("owners", "", QCheckBox(tr("List the owners’ names and mailing addresses")), False)
        self.ask("sheets", tr("Spreadsheets"), combo_box([("Excel", ".xlsx"), ("CSV", ".csv")]))
        self.ask_proposed()
        self.ask_where("conversion-package")

    def preparing(self) -> Preparing:
        office, stationery = self.office, stationery_of(self.office.workspace)
        source, units = ParcelSource(), table_units_reader(office.workspace)
        if self.answer("owners"):
            source = parcel_source(office.project, office.workspace.settings)
        package = Package(
            self.answer("postmaster"),
            self.answer("template").strip(),
            self.answer(f"width {self._unit}") * METRES_IN[self._unit],
            self.answer("proposed"),
            self.answer("sheets"),
        )
        return lambda district, progress: prepare_package(
            district, source, package._replace(table_units=units(district)), stationery, progress
        )


class AdoptionDialog(FormDialog):
    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("The postmaster’s adoption"), tr("Record"))
        self.day = date_box()
        self.has_start = QCheckBox(tr("To be used from"))
        self.effective = date_box(earliest_effective(office.district))
        self.effective.setEnabled(False)
        self.has_start.toggled.connect(self.effective.setEnabled)
        self.postmaster, self.note = QLineEdit(), QLineEdit()
        self.form.addRow(plain_label(adoption_text(last_adoption(office.district))))
        self.form.addRow(tr("Adopted on"), self.day)
        self.form.addRow(self.has_start, self.effective)
        self.form.addRow(tr("Postmaster"), self.postmaster)
        self.form.addRow(tr("Note"), self.note)

    def submit(self) -> None:
        effective = self.effective.date().toPyDate() if self.has_start.isChecked() else None
        adopted = adoption(
            self.day.date().toPyDate(), effective, self.postmaster.text(), self.note.text()
        )
        self.office.workspace.record_buffer.require_file()
        self.office.workspace.set_records({(Adoption, adopted.key): adopted}, [])
        self.office.messages.say(adoption_text(adopted))


class LettersDialog(MailDialog):
    KEY = "letters"

    def __init__(self, office: Office) -> None:
        office.workspace.layer(Kind.SITES)
        super().__init__(office, tr(CONVERSION.title))
        adopted, start = last_adoption(office.district), earliest_effective(office.district)
        if adopted and adopted.effective >= date.today().isoformat():
            start = date.fromisoformat(adopted.effective)
        self.form.addRow(tr("Post office"), plain_label(adoption_text(adopted)))
        more = [(tr("Those that had another address"), "changed"), *address_options(office)]
        self.area = AreaChoice(self, tr("For"), self.forget_check, more)
        self.ask("day", tr("Sent on"), date_box())
        self.ask("effective", tr("In effect from"), date_box(start))
        self.ask_wording(tr("Wording"), CONVERSION.text(), CONVERSION.blanks)
        self.ask("map", "", QCheckBox(tr("Add a small map")))
        residents = QCheckBox(tr("Write to the property where no owner’s address is known"))
        residents.setChecked(not owner_sources(office))
        self.ask("residents", "", residents)
        self.ask_proposed()
        self.ask_where("letters.pdf", "PDF (*.pdf)")

    def preparing(self) -> Preparing:
        mailing = Mailing(
            self.answer("template").strip() or CONVERSION.text(),
            self.answer("effective"),
            self.answer("day"),
            only=self.area.area().fids,
            only_changed=self.area.choice == "changed",
            to_residents=self.answer("residents"),
            with_map=self.answer("map"),
            with_proposed=self.answer("proposed"),
        )
        return self.preparing_letters(mailing)


def adoption_text(adopted: Adoption | None) -> str:
    if not adopted:
        return tr("No adoption is recorded yet. Letters should wait for it.")
    text = tr("Adopted on {day}, by {name}.") if adopted.postmaster else tr("Adopted on {day}.")
    return f"{text.format(day=adopted.day, name=adopted.postmaster)} {adopted.note}".strip()
