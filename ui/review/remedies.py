"""Offers a finding's remedies in order of cost, or the fixes of many findings in one preview."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from qgis.core import Qgis
from qgis.PyQt.QtWidgets import QPushButton, QVBoxLayout, QWidget

from ...core.checks.catalogue import title
from ...core.checks.finding import Finding
from ...core.district.district import District
from ...core.editing.plan import Plan
from ...core.errors import AddressingError, not_none
from ...core.language import labelled, tr
from ...core.maintenance.moved_sites import moved_keeping_address
from ...core.model.features import Kind
from ...core.progress import Progress
from ...core.remedies.batch import fix_plan
from ...core.remedies.choices import remedies_of, require_features, tried
from ...core.remedies.remedy import Candidate, Cost, Question, Remedy
from ...core.remedies.trial import Trial
from ..common.office import Office
from ..common.point_picker import PickTool
from ..common.preview import offer_plan
from ..common.widgets import (
    OfficeDialog,
    button,
    column_in,
    lay_out,
    plain_label,
    scroll_area,
    small_label,
)
from ..common.window import Window
from ..roads.rename import RenameDialog
from .dialogs import ExceptionDialog


def show_remedies(window: Window, findings: Sequence[Finding]) -> None:
    """Show one finding's remedies, or preview the fixes of several. Both are tried in a task."""
    office, findings = window.office, list(findings)

    with office.messages.reporting():
        if len(findings) == 1:
            office.tasks.run(
                tr("Trying the fixes"),
                lambda copy, _: remedies_of(copy, findings[0]),
                lambda remedies: RemediesDialog(window, findings[0], remedies).show(),
            )
        elif findings:
            office.tasks.run(
                tr("Trying the fixes"),
                lambda copy, progress: fix_plan(copy, findings, progress),
                partial(_preview, office),
            )


class RemediesDialog(OfficeDialog):
    """A button for each remedy. It closes on any edit, after which they may no longer hold."""

    opens_at_left = True

    def __init__(self, window: Window, finding: Finding, remedies: list[Remedy]) -> None:
        super().__init__(window.office, labelled(tr("Fix"), title(finding.code)))
        self._window, self._finding = window, finding
        self.choices: list[QPushButton] = []
        contents = QWidget()
        column = column_in(contents)
        for remedy in (remedy for remedy in remedies if not remedy.objection):
            label = f"{len(self.choices) + 1}. {remedy.label}…".replace("&", "&&")
            choice = button(label, partial(self._choose, remedy))
            choice.setStyleSheet("text-align: left; padding: 5px 8px")
            choice.setAutoDefault(True)
            self.choices.append(choice)
            lay_out(column, choice, small_label(f"{remedy.note} {remedy.doubt}".strip()))
            column.addSpacing(4)
        if refused := [remedy for remedy in remedies if remedy.objection]:
            column.addWidget(plain_label(tr("These fixes were tested, and do not work here:")))
            lay_out(column, *(small_label(labelled(r.label, r.objection)) for r in refused))
        column.addStretch()
        advice = small_label(tr("The fixes that affect residents least come first."))
        message, area = plain_label(finding.message), scroll_area(contents)
        lay_out(QVBoxLayout(self), message, advice, area, self.buttons, stretched=area)
        width = min(640, max(460, contents.minimumSizeHint().width() + 40))
        height = contents.heightForWidth(width - 40) + message.heightForWidth(width - 24)
        self.resize(width, min(520, height + 100))
        self.choices[0].setFocus()
        self.follow(lambda *_: self.reject())

    def _choose(self, remedy: Remedy) -> None:
        self.accept()
        with self.office.messages.reporting():
            _follow(self._window, self._finding, remedy)


def _follow(window: Window, finding: Finding, remedy: Remedy) -> None:
    """Preview the remedy's plan, or ask its question."""
    office = window.office
    if remedy.plan:
        _preview(office, remedy.plan)
    elif remedy.question is Question.REASON:
        ExceptionDialog(office, [finding]).show()
    elif remedy.question is Question.NAMING_CASE:
        window.parts["road_naming"].begin_at(finding.xy)
    elif remedy.question is Question.NAME:
        if road := office.district.network.matching_road(not_none(remedy.road)):
            RenameDialog(office, road).show()
    else:
        require_features(office.district, [finding])
        prompt = tr("Click where the building at {address} stands.")
        if remedy.question is Question.DRIVEWAY:
            prompt = tr("Click where the driveway of {address} meets the road.")
        address = office.district.sites[finding.sites[0]].address
        PickTool(office, prompt.format(address=address), partial(_move, office, finding, remedy))


def _move(office: Office, finding: Finding, remedy: Remedy, xy: tuple[float, float]) -> None:
    def work(copy: District, _: Progress) -> Plan:
        require_features(copy, [finding])
        site, is_access = copy.sites[finding.sites[0]], remedy.question is Question.DRIVEWAY
        make = partial(moved_keeping_address, copy, site, xy, is_access)
        result = tried(Trial(copy), finding, Candidate(Cost.POSITION, remedy.label, make))[0]
        if not result.plan:
            raise AddressingError(labelled(tr("Nothing was changed"), result.objection))
        new = tr("Its entrance is set") if is_access else tr("Moved")
        rows = (row._replace(note=new) for row in result.plan.comparisons)
        return replace(result.plan, comparisons=tuple(rows))

    office.tasks.run(remedy.label, work, partial(_preview, office))


def _preview(office: Office, plan: Plan) -> None:
    if dialog := offer_plan(office, plan):
        dialog.applied.connect(partial(_offer_letters, office))


def _offer_letters(office: Office, plan: Plan) -> None:
    """Offer to tell the residents, if the plan that was applied gives anybody another address."""
    edits = (edit for edit in plan.edits if edit.kind is Kind.SITES)
    fids = [not_none(e.fid) for e in edits if e.values.keys() & {"number", "name", "unit"}]
    if not (sites := office.district.sites.many(fids)):
        return

    def write() -> None:
        office.messages.withdraw(prompt)
        office.letters_wanted.emit(sites)

    text = tr("New addresses, whose residents must be told: {count}.").format(count=len(sites))
    prompt = office.messages.prompt(text, tr("Write the letters…"), write, Qgis.MessageLevel.Info)
