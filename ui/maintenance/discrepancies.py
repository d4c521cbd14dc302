"""Logs a discrepancy on the map, and follows it in the Review tab."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date

from qgis.PyQt.QtWidgets import QLineEdit

from ...core.documents.letters.wordings import NOTICE
from ...core.editing.plan import Plan
from ...core.errors import AddressingError, not_none
from ...core.language import labelled, tr
from ...core.maintenance import discrepancies as cases
from ...core.maintenance.history_notes import place_of
from ...core.model.features import Kind, Site
from ...core.records.discrepancies import OUTCOMES, SOURCES, Discrepancy
from ...core.review.approval import sites_by_uid
from ...core.review.exceptions import open_findings_of
from ...core.review.versions import require_unchanged
from ..cases.page import CasesPage
from ..common.map_dialogs import show_beside_map
from ..common.office import Office
from ..common.parcel_cache import ParcelCache
from ..common.point_picker import PickTool
from ..common.widgets import FormDialog, combo_box, plain_label
from ..common.window import Window
from ..documents.letters import write_to_owners
from ..documents.wording import wording_in_use


class DiscrepancyDialog(FormDialog):
    def __init__(self, page: DiscrepanciesPage, xy: tuple[float, float], site: Site | None) -> None:
        super().__init__(page.office, tr("Log a discrepancy"), tr("Add to the log"))
        self._page, self._site = page, site
        self._xy = (site.x, site.y) if site else xy
        self.source = combo_box((tr(label), key) for key, label in SOURCES.items())
        self.posted = QLineEdit(maxLength=20, placeholderText=tr("On the sign, or from the caller"))
        self.text, self.reporter = QLineEdit(maxLength=500), QLineEdit(maxLength=120)
        self.reporter.setPlaceholderText(tr("A name, or a call's number"))
        self.warning = plain_label()
        address = site.address if site else ""
        self.form.addRow(tr("Address"), plain_label(address or tr("No address")))
        self.form.addRow(tr("Kind"), self.source)
        self.form.addRow(tr("Number in use"), self.posted)
        self.form.addRow(tr("What was reported"), self.text)
        self.form.addRow(tr("Reported by"), self.reporter)
        self.form.addRow(self.warning)
        self._findings = open_findings_of(self.office.district, [site.fid])[:3] if site else []
        self.posted.textChanged.connect(self._warn)
        self._warn()

    def submit(self) -> None:
        office, district = self.office, self.office.district
        case = Discrepancy(
            source=self.source.currentData(),
            reporter=self.reporter.text().strip(),
            text=self.text.text().strip(),
            posted=self.posted.text().strip(),
        )
        site = require_unchanged(district, self._site) if self._site else None
        plan = cases.log(district, case, self._xy, site, office.workspace.who)
        if office.apply(plan) is not None:
            self._page.open(case.key)

    def _warn(self) -> None:
        site, district = self._site, self.office.district
        others = cases.sites_with_posted_number(district, site, self.posted.text()) if site else []
        text = tr("⚠ {address} is another building, which is put at risk too.")
        lines = [text.format(address=other.address) for other in others[:1]]
        lines += [f"⚠ {finding.message}" for finding in self._findings]
        self.warning.setText("\n".join(lines))


class StepDialog(FormDialog):
    """Asks what was done about a discrepancy and, when closing it, for the outcome."""

    def __init__(self, office: Office, case: Discrepancy, closing: bool) -> None:
        super().__init__(office, case.title, tr("Close it") if closing else tr("Add"))
        self._key, self._closing = case.key, closing
        self.outcome = combo_box((tr(label), key) for key, label in OUTCOMES.items())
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


class DiscrepanciesPage(CasesPage[Discrepancy]):
    def __init__(self, window: Window, parcels: ParcelCache) -> None:
        super().__init__(window, tr("Discrepancies"))
        self._parcels = parcels
        self.add_button(tr("New discrepancy"), self.pick)
        self._note = self.add_case_button(
            tr("Add a note…"), lambda case: StepDialog(self.office, case, False).show()
        )
        self._notice = self.add_case_button(tr("Owner's notice"), self._notify)
        self._close = self.add_case_button(tr("Close it…"), self._close_or_reopen)
        self.enable_buttons(None)

    def pick(self) -> None:
        office = self.office
        prompt = tr("Click the address, or the place, that the report is about.")
        PickTool(office, prompt, lambda xy: self.log_at(xy, office.map.site_at(xy)))

    def log_at(self, xy: tuple[float, float], site: Site | None) -> None:
        self.office.workspace.record_buffer.require_file()
        if site:
            self.office.workspace.require_fields({Kind.SITES: ["uid"]})
        show_beside_map(DiscrepancyDialog(self, xy, site))

    def all_cases(self) -> list[Discrepancy]:
        return cases.discrepancies_of(self.office.district)

    def line_of(self, case: Discrepancy) -> str:
        source = tr(SOURCES.get(case.source, case.source))
        return f"{case.number}. {case.address or tr('No address')} · {source}\n{case.description}"

    def details_of(self, case: Discrepancy) -> list[str]:
        return [
            case.reporter and tr("Reported by {name}.").format(name=case.reporter),
            *(labelled(f"{day}, {who}", text) for day, who, text in case.trail),
        ]

    def place_of(self, case: Discrepancy) -> tuple[float, float] | None:
        return place_of(self.office.district, case)

    def enable_buttons(self, case: Discrepancy | None) -> None:
        for widget in (self._note, self._notice):
            widget.setEnabled(bool(case and not case.finished))
        self._close.setEnabled(bool(case))
        self._close.setText(tr("Reopen") if case and case.finished else tr("Close it…"))

    def _close_or_reopen(self, case: Discrepancy) -> None:
        if case.finished:
            _take_step(self.office, case.key, cases.reopen)
        else:
            StepDialog(self.office, case, True).show()

    def _notify(self, case: Discrepancy) -> None:
        office, key = self.office, case.key

        def picked(xy: tuple[float, float]) -> None:
            if not (site := office.map.site_at(xy)):
                raise AddressingError(tr("There is no address there."))
            _take_step(office, key, lambda now, who: cases.attach(office.district, now, site, who))
            self._print(key, office.district.sites[site.fid])

        if site := sites_by_uid(office.district, [case.site]).get(case.site):
            self._print(key, site)
        else:
            PickTool(office, tr("Click the address whose owner is to be told."), picked)

    def _print(self, key: str, site: Site) -> None:
        office, case = self.office, not_none(self.office.district.book.get(Discrepancy, key))

        def record() -> None:
            text = tr("The owner's notice was printed.")
            _take_step(office, key, lambda case, who: cases.follow(case, who, text))

        write_to_owners(
            office,
            tr(NOTICE.title),
            wording_in_use(office, NOTICE),
            [site],
            values=cases.notice_values(office.district, site, case),
            then=record,
            as_of=date.today(),
            with_proposed=False,
            with_map=True,
        )


def _take_step(office: Office, key: str, step: Callable[[Discrepancy, str], Plan]) -> None:
    """Apply a step to the case as it is now, so that no other step is lost."""
    if not (case := office.district.book.get(Discrepancy, key)):
        raise AddressingError(tr("The discrepancy is no longer there."))
    office.apply(step(case, office.workspace.who))
