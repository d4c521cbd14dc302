"""A conversion's steps: the first letter, the adoption of its package, and the new addresses."""

from __future__ import annotations

from datetime import date

from qgis.PyQt.QtWidgets import QCheckBox, QLineEdit, QPlainTextEdit

from ...core.district.district import District
from ...core.documents.adoption import adoption, earliest_effective, last_adoption
from ...core.documents.letters.wordings import CONVERSION, FIRST
from ...core.documents.letters.writing import Mailing, to_every_owner
from ...core.language import tr
from ...core.layers.printing.documents import prepare_letters
from ...core.model.features import Kind
from ...core.omissions import PreparedExport
from ...core.progress import Progress
from ...core.records.agencies import Adoption
from ..area_choice import AreaChoice, address_options
from ..common.export_dialog import Preparing
from ..common.office import Office
from ..common.widgets import FormDialog, date_box, plain_label
from .document_options import owner_sources, stationery_of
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
