"""Logs a discrepancy on the map, and follows it in the Review tab."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.PyQt.QtWidgets import QLineEdit

from ...core.documents.letter_templates import Letter
from ...core.documents.map_drawing import Drawing
from ...core.editing.plan import Plan
from ...core.errors import AddressingError
from ...core.language import labelled, tr
from ...core.maintenance import discrepancies as cases
from ...core.maintenance import letters
from ...core.maintenance.history_notes import sites_by_uid
from ...core.model.features import Kind, Site
from ...core.progress import Progress
from ...core.records.discrepancies import OUTCOMES, SOURCES, Discrepancy
from ...core.review.exceptions import open_findings_of
from ...core.review.versions import unchanged
from ..common.map_dialogs import show_beside_map
from ..common.office import Office
from ..common.point_picker import PickTool
from ..common.widgets import FormDialog, choice, plain_label
from ..common.window import Window
from .case_page import CasesPage
from .parcels_and_letters import ParcelShelf, print_letter


class DiscrepancyDialog(FormDialog):
    def __init__(self, page: DiscrepanciesPage, xy: Any, site: Site | None) -> None:
        super().__init__(page.office, tr("Log a discrepancy"), tr("Log it"))
        self._page, self._site = page, site
        self._xy = (site.x, site.y) if site else xy
        self.source = choice((tr(label), key) for key, label in SOURCES.items())
        self.posted = QLineEdit(maxLength=20, placeholderText=tr("On the sign, or from the caller"))
        self.text, self.reporter = QLineEdit(maxLength=500), QLineEdit(maxLength=120)
        self.reporter.setPlaceholderText(tr("A name, or a call's number"))
        self.warning = plain_label()
        self.form.addRow(tr("At"), plain_label((site and site.address) or tr("No address")))
        self.form.addRow(tr("Kind"), self.source)
        self.form.addRow(tr("Number in use"), self.posted)
        self.form.addRow(tr("What was reported"), self.text)
        self.form.addRow(tr("Reported by"), self.reporter)
        self.form.addRow(self.warning)
        self._known = []
        if site:
            found = open_findings_of(self.office.district, [site.fid])
            self._known = [f"⚠ {finding.message}" for finding in found[:3]]
        self.posted.textChanged.connect(self._warn)
        self._warn()

    def submit(self) -> None:
        office, district = self.office, self.office.district
        case = Discrepancy(
            source=self.source.currentData(),
            **{name: getattr(self, name).text().strip() for name in ("reporter", "text", "posted")},
        )
        site = self._site and unchanged(district, self._site)
        if (
            office.apply(cases.log(district, case, self._xy, site, office.workspace.who))
            is not None
        ):
            self._page.open(case.key)

    def _warn(self) -> None:
        site, district = self._site, self.office.district
        others = cases.bearers_of_posted(district, site, self.posted.text()) if site else []
        text = tr("⚠ {address} is another building, which is put at risk too.")
        lines = [*(text.format(address=other.address) for other in others[:1]), *self._known]
        self.warning.setText("\n".join(lines))


class StepDialog(FormDialog):
    """What was done about it and, to close it, how it ended."""

    def __init__(self, office: Office, case: Discrepancy, closing: bool) -> None:
        super().__init__(office, case.title, tr("Close it") if closing else tr("Add"))
        self._key, self._closing = case.key, closing
        self.outcome = choice((tr(label), key) for key, label in OUTCOMES.items())
        self.text = QLineEdit(maxLength=500)
        if closing:
            self.form.addRow(tr("Outcome"), self.outcome)
        self.form.addRow(tr("What was done"), self.text)

    def submit(self) -> None:
        def step(case: Discrepancy, who: str) -> Plan:
            if self._closing:
                return cases.close(case, who, self.outcome.currentData(), self.text.text())
            return cases.follow(case, who, self.text.text())

        _take_step(self.office, self._key, step)


class DiscrepanciesPage(CasesPage):
    def __init__(self, window: Window, shelf: ParcelShelf) -> None:
        super().__init__(window, tr("Discrepancies"))
        self._shelf = shelf
        self.add_button(tr("Log one"), self.pick)
        self._note = self.add_button(
            tr("Add a note…"), lambda: StepDialog(self.office, self.case, False).show()
        )
        self._notice = self.add_button(tr("Owner's notice"), self._notify)
        self._close = self.add_button(tr("Close it…"), self._close_or_reopen)
        self.follow_case(None)

    def pick(self) -> None:
        office = self.office
        prompt = tr("Click the address, or the place, that the report is about.")
        PickTool(office, prompt, lambda xy: self.log_at(xy, office.map.site_at(xy)))

    def log_at(self, xy: Any, site: Site | None) -> None:
        self.office.workspace.keeper.require_file()
        if site:
            self.office.workspace.require_fields({Kind.SITES: ["uid"]})
        show_beside_map(DiscrepancyDialog(self, xy, site))

    def every(self) -> list[Discrepancy]:
        return cases.discrepancies_of(self.office.district)

    def line_of(self, case: Discrepancy) -> str:
        source = tr(SOURCES.get(case.source, case.source))
        return f"{case.number}. {case.address or tr('No address')} · {source}\n{case.description}"

    def details_of(self, case: Discrepancy) -> list[str]:
        return [
            case.reporter and tr("Reported by {name}.").format(name=case.reporter),
            *(labelled(f"{day}, {who}", text) for day, who, text in case.trail),
        ]

    def follow_case(self, case: Discrepancy | None) -> None:
        for widget in (self._note, self._notice):
            widget.setEnabled(bool(case and not case.finished))
        self._close.setEnabled(bool(case))
        self._close.setText(tr("Reopen") if case and case.finished else tr("Close it…"))

    def _close_or_reopen(self) -> None:
        if self.case.finished:
            _take_step(self.office, self.case.key, cases.reopen)
        else:
            StepDialog(self.office, self.case, True).show()

    def _notify(self) -> None:
        office, key = self.office, self.case.key

        def picked(xy: Any) -> None:
            if not (site := office.map.site_at(xy)):
                raise AddressingError(tr("There is no address there."))
            _take_step(
                office, key, lambda case, who: cases.attach(office.district, case, site, who)
            )
            self._print(key, office.district.sites[site.fid])

        if site := sites_by_uid(office.district, [self.case.site]).get(self.case.site):
            self._print(key, site)
        else:
            PickTool(office, tr("Click the address whose owner is to be told."), picked)

    def _print(self, key: str, site: Site) -> None:
        office, read = self.office, self._shelf.reading()
        case: Any = office.district.book.get(Discrepancy, key)

        def make(drawing: Drawing, wording: str, progress: Progress) -> Letter:
            owners = read(progress).parcels.of(site).parcels
            return letters.owner_notice(drawing, site, case, owners, wording)

        def record() -> None:
            text = tr("The owner's notice was printed.")
            _take_step(office, key, lambda case, who: cases.follow(case, who, text))

        print_letter(office, letters.NOTICE, site.address, make, record)


def _take_step(office: Office, key: str, step: Callable[[Discrepancy, str], Plan]) -> None:
    """On the case as it now stands, so that no other step is lost."""
    if not (case := office.district.book.get(Discrepancy, key)):
        raise AddressingError(tr("The discrepancy is no longer there."))
    office.apply(step(case, office.workspace.who))
