"""The section of a card that lists the open findings of its address or its road."""

from __future__ import annotations

from functools import partial

import shapely
from qgis.PyQt.QtCore import QTimer

from ...core.checks.finding import Finding, worst_first
from ...core.district.buildings import building_of, is_part
from ...core.district.district import District
from ...core.errors import not_none
from ...core.language import tr
from ...core.layers.tasks import Job
from ...core.model.features import Kind
from ...core.review.exceptions import open_findings_of, still_open
from ..cards.card import Section
from ..cards.findings_label import FindingsLabel
from ..cards.subject import Subject
from ..common.widgets import column_in
from ..common.window import Window
from .dialogs import ExceptionDialog
from .live_findings import Inspector
from .remedies import show_remedies


class FindingsSection(Section):
    """They are the Review tab's if it has checked the layers, and are otherwise found in a task."""

    key = "findings"

    def __init__(self, window: Window, inspector: Inspector, rank: int) -> None:
        super().__init__()
        self.rank = rank
        self._window, self._office = window, window.office
        self._inspector, self.title = inspector, tr("Findings")
        self.label = FindingsLabel(_links)
        self.findings: list[Finding] = []
        self._job: Job | None = None
        self._subject: Subject | None = None
        # It waits until the inspector has taken an edit in, and so that a save starts one task.
        self._timer = QTimer(self, singleShot=True, interval=0, timeout=self._find)
        column_in(self, self.label)
        self.label.followed.connect(self._follow_link)

    def reset(self) -> None:
        self._subject = None
        self._stop()
        self.label.setText(tr("Checking…"))

    def display(self, subject: Subject) -> bool:
        self._subject = subject
        self._stop()
        self._timer.start()
        return True

    def _stop(self) -> None:
        self.findings = []  # their fids may be out of date, so their links do nothing meanwhile
        if self._job:
            self._job.abandon()
        self._job = None

    def _find(self) -> None:
        self._stop()
        if not (self._subject and self._office.is_ready and self.isVisible()):
            return
        district, inspection = self._office.district, self._inspector.inspection
        sites, segments = _fids_of(district, self._subject)
        if inspection is None:
            with self._office.messages.reporting():
                self._job = self._office.tasks.run(
                    tr("Checking {name}").format(name=self._subject.title),
                    lambda copy, _: open_findings_of(copy, sites, segments),
                    self._show,
                )
        else:
            mentioning = inspection.mentioning(Kind.SITES, sites)
            found = [f for f in mentioning if sites.intersection(f.sites[: f.blamed])]
            found += inspection.mentioning(Kind.ROADS, segments)
            self._show(worst_first(still_open(district, dict.fromkeys(found))))

    def _show(self, findings: list[Finding]) -> None:
        self.findings = findings
        self.label.show_findings(findings, tr("No open findings."))

    def _follow_link(self, link: str, index: int) -> None:
        if index < len(self.findings):
            self._office.when_ready(partial(self._settle, link, self.findings[index]))

    def _settle(self, link: str, finding: Finding) -> None:
        if link == "show":
            self._office.map.flash(shapely.Point(not_none(finding.xy)))
        elif link == "fix":
            show_remedies(self._window, [finding])
        else:
            ExceptionDialog(self._office, [finding]).show()


def _links(finding: Finding) -> dict[str, str]:
    show = {"show": tr("Show")} if finding.xy else {}
    return show | {"fix": tr("Fix…"), "exception": tr("Exception…")}


def _fids_of(district: District, subject: Subject) -> tuple[set[int], set[int]]:
    """Returns the sites and the segments whose findings a card lists."""
    if site := subject.site:
        sites = [site] if is_part(district, site) else building_of(district, site)
        return {each.fid for each in sites}, set()
    if road := subject.road:
        on_road = district.road_sites(road).sites
        return {each.fid for each in on_road}, {each.fid for each in road.segments}
    return set(), {subject.segment.fid} if subject.segment else set()
