"""Writes to the owners of some addresses: the dialog that every such letter goes through."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import date
from itertools import count
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QSignalBlocker
from qgis.PyQt.QtWidgets import QPlainTextEdit

from ...core.documents.letters.wordings import ADDRESS
from ...core.documents.letters.writing import Mailing
from ...core.documents.parcels import Parcel
from ...core.documents.posting.stages import told_records
from ...core.errors import AddressingError, not_none
from ...core.language import tr
from ...core.layers.printing.documents import prepare_letters
from ...core.maintenance.history_notes import find_again
from ...core.maintenance.notices import file_name
from ...core.model.address_lines import read_address
from ...core.model.features import RETIRED, Site
from ...core.records.book import writes_of
from ..common.export_dialog import Preparing
from ..common.file_dialogs import beside_project, open_file
from ..common.office import Office
from ..common.point_picker import PickTool
from ..deliveries.layer_readers import table_units_reader
from .document_options import DocumentDialog, stationery_of
from .letterhead import ask_before_writing, is_ready_to_write, towns_to_ask, when_ready_to_write
from .wording import wording_in_use

_ID_COLUMN = 3  # of the table of warnings
_SAMPLE = 200  # addresses of a mailing that are looked at for a postcode with no town


def pick_address_to_write_to(office: Office) -> None:
    def picked(xy: tuple[float, float]) -> None:
        if not (site := office.map.site_at(xy)):
            raise AddressingError(tr("There is no address there."))
        write_address_letters(office, [site])

    PickTool(office, tr("Click the address that the letter is about."), picked)


def write_address_letters(
    office: Office,
    sites: Iterable[Site],
    recipient: Parcel | None = None,
    permit: str = "",
    then: Callable[[], object] | None = None,
    **options: Any,
) -> None:
    """Write the letter that gives each site's address, to its owners or else to `recipient`."""
    if not (addressed := [site for site in sites if site.address and site.status != RETIRED]):
        raise AddressingError(tr("There is no address in use to write about."))
    wording = wording_in_use(office, ADDRESS)
    options |= {"recipient": recipient, "with_map": True}
    title, values = tr(ADDRESS.title), {"permit": permit}
    write_to_owners(office, title, wording, addressed, values=values, then=then, **options)


def write_to_owners(
    office: Office,
    title: str,
    wording: str,
    sites: Iterable[Site],
    lots: Sequence[Parcel] = (),
    values: Mapping[str, str] | None = None,
    then: Callable[[], object] | None = None,
    **options: Any,
) -> None:
    """Write a wording to the owners of sites and of `lots`, and open the PDF.

    It stops only to ask for what is missing, or to show a warning. `values` fill the wording's own
    placeholders, `options` are other fields of `Mailing`, and `then` is called once it is written.
    """
    options = {"to_residents": True, "with_proposed": True, **options}
    mailing, chosen = Mailing(wording, lots=lots, values=values or {}, **options), list(sites)

    def begin() -> None:
        dialog = OwnerLettersDialog(office, title, mailing, chosen, then)
        dialog.show()
        dialog.accept()

    when_ready_to_write(office, begin)


class MailDialog(DocumentDialog):
    """An export to be posted. It first has the edits saved and the letterhead filled in."""

    is_signed = True

    def __init__(self, office: Office, title: str) -> None:
        super().__init__(office, title, with_owners=True)

    def submit(self) -> None:
        office = self.office
        if not is_ready_to_write(office, self.is_signed):
            when_ready_to_write(office, self.accept, self.is_signed)
        elif towns := towns_to_ask(office, self._sample()):
            ask_before_writing(office, towns, self.accept)
        else:
            super().submit()

    def site_fids(self) -> Collection[int] | None:
        """Returns the addresses that it is about, or None for all."""
        return None

    def _sample(self) -> list[Site]:
        sites, fids = self.office.district.sites, self.site_fids()
        chosen = list(sites.column("fid") if fids is None else fids)
        return [sites[fid] for fid in chosen[:: len(chosen) // _SAMPLE + 1] if fid in sites]

    def written(self, path: Path, result: Any) -> None:
        """Record which owners were told how to post their numbers, if there is a book to write."""
        told = [
            (entry.site, letter.day, letter.deadline)
            for entry, letter in result or ()
            if letter.tells_how_to_post and not letter.draft
        ]
        if told and self.office.workspace.record_buffer.store:
            with self.office.messages.reporting():
                records = told_records(self.office.district, told)
                self.office.workspace.set_records(writes_of(records), [])

    def preparing_letters(self, mailing: Mailing) -> Preparing:
        workspace, read = self.office.workspace, self.office.parcels.reader()
        stationery, units = stationery_of(workspace), table_units_reader(workspace)
        return lambda district, progress: prepare_letters(
            district,
            read(progress).parcels,
            replace(mailing, table_units=units(district)),
            stationery,
            progress,
        )


class OwnerLettersDialog(MailDialog):
    """Letters whose wording and addresses are already chosen. A lone one can be sent elsewhere."""

    KEY = "letters to owners"

    def __init__(
        self,
        office: Office,
        title: str,
        mailing: Mailing,
        sites: list[Site],
        then: Callable[[], object] | None,
    ) -> None:
        super().__init__(office, title)
        self._mailing, self._sites, self._then = mailing, sites, then
        self._shown = ""  # what the plugin put in the box, as against what was typed
        self.mail_to = self.ask(
            "to", tr("Mail to"), QPlainTextEdit(tabChangesFocus=True), keep=False
        )
        self.mail_to.setFixedHeight(5 * self.fontMetrics().lineSpacing())
        self._show_mail_to(False)
        self.checked.connect(self._follow_check)
        self.listen(self._forget_mail_to, office.settings_changed)
        name = sites[0].address if len(sites) == 1 and sites[0].address else title
        self.ask_where(str(letter_path(office, name)), "PDF (*.pdf)", keep=False)

    def site_fids(self) -> Collection[int]:
        found = (find_again(self.office.district, site) for site in self._sites)
        return [site.fid for site in found if site]

    def preparing(self) -> Preparing:
        sites = [find_again(self.office.district, site) for site in self._sites]
        if None in sites:
            raise AddressingError(tr("An address has changed since this was begun. Begin again."))
        if (typed := self.answer("to").strip()) != self._shown:
            self._mailing = replace(self._mailing, recipient=_recipient(typed))
        only = {site.fid for site in sites if site}
        return self.preparing_letters(replace(self._mailing, only=only))

    def written(self, path: Path, result: object) -> None:
        super().written(path, result)
        if self._then:
            self._then()
        open_file(path)

    def _follow_check(self, is_shown: bool) -> None:
        if is_shown and self.prepared and len(self.prepared.details) == 1:
            self.table.hideColumn(_ID_COLUMN)  # it tells rows apart, and these are of one address
            ((_, letter),) = self.prepared.details
            self._shown = letter.to
            with QSignalBlocker(self.mail_to):
                self.mail_to.setPlainText(letter.to)
            self._show_mail_to(True)

    def _forget_mail_to(self) -> None:
        """Take away an address that was worked out from other settings. A typed one stays."""
        if self.answer("to").strip() == self._shown:
            self._show_mail_to(False)
        self.adjustSize()

    def _show_mail_to(self, is_shown: bool) -> None:
        for widget in (self.mail_to, not_none(self.form.labelForField(self.mail_to))):
            widget.setVisible(is_shown)


def _recipient(typed: str) -> Parcel | None:
    """Returns the name on the first line, if there is one, and the address under it."""
    first, _, rest = typed.partition("\n")
    has_street = [bool(read.number or read.box) for read in map(read_address, (first, rest))]
    if has_street == [True, False]:
        return Parcel(mailing=typed)
    return Parcel(owner=first.strip(), mailing=rest.strip()) if typed else None


def letter_path(office: Office, name: str) -> Path:
    """Returns a path for a new PDF among the office's letters."""
    stem = beside_project(office.project, "letters") / f"{date.today()}-{file_name(name)}"
    paths = (Path(f"{stem}.pdf" if n == 1 else f"{stem}-{n}.pdf") for n in count(1))
    return next(path for path in paths if not path.exists())
