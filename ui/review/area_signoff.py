"""The dialog that signs off all the roads of an area at once."""

from __future__ import annotations

import shapely
from qgis.core import Qgis
from qgis.PyQt.QtCore import QModelIndex, QTimer
from qgis.PyQt.QtWidgets import QCheckBox, QLineEdit

from ...core.checks.finding import ERROR, NOTICE, WARNING
from ...core.district.district import District
from ...core.errors import AddressingError
from ...core.language import tr
from ...core.layers.user import remember_reviewer, reviewer
from ...core.progress import Progress
from ...core.review.area_signoff import Candidate, candidates, roads_in, sign_off_all
from ...core.review.areas import findings_in
from ...core.review.exceptions import still_open
from ..area_choice import POLYGONS, VIEW, AreaChoice, community_options
from ..common.map_overlay import AMBER, BLUE, GREY
from ..common.office import Office
from ..common.text_table import TextTable
from ..common.widgets import FormDialog, combo_box, plain_label
from .live_findings import Inspector

_MOST_DRAWN = 3000  # roads
_PROMPT_SECONDS = 30
_ALLOWED = ((), (NOTICE,), (NOTICE, WARNING))


class AreaSignOffDialog(FormDialog):
    opens_at_left = True

    def __init__(self, office: Office, inspector: Inspector, area: str) -> None:
        """`area` is the first choice of the AreaChoice."""
        super().__init__(office, tr("Sign off an area"), tr("Sign off"))
        self._inspector = inspector
        towns = community_options(office)
        self.area = AreaChoice(self, tr("Area"), self._mark_out_of_date, towns, area)
        titles = (
            tr("With no open finding"),
            tr("With no open error or warning"),
            tr("With no open error"),
        )
        self.allowed = combo_box(zip(titles, range(len(_ALLOWED))))
        self.partial = QCheckBox(tr("Also roads that run on beyond the area"))
        self.partial.setToolTip(tr("A road is always signed off along its whole length."))
        self.who, self.summary = QLineEdit(reviewer(), maxLength=200), plain_label()
        self.table = TextTable(tr("Road"), tr("Result"), cells=_cells)
        self.table.setMinimumHeight(120)
        self.table.setColumnWidth(0, 200)
        self.form.addRow(tr("Roads"), self.allowed)
        self.form.addRow("", self.partial)
        self.form.addRow(tr("Your name"), self.who)
        self.column.setStretch(0, 0)
        self.column.insertWidget(1, self.summary)
        self.column.insertWidget(2, self.table, 1)
        self.resize(440, 500)
        self._timer = QTimer(self, singleShot=True, interval=150, timeout=self._work_out)
        self.on_close.append(self._timer.stop)
        own = (self.allowed.currentIndexChanged, self.partial.toggled)
        self.follow(self._mark_out_of_date, inspector.reset, *own)
        canvas = office.map.canvas
        self.listen(lambda: self._follow_map(VIEW), canvas.extentsChanged)
        self.listen(lambda _: self._follow_map(POLYGONS), canvas.selectionChanged)
        self.table.doubleClicked.connect(self._show_road)
        self._mark_out_of_date()

    def submit(self) -> None:
        self.office.workspace.catch_up()
        if not self.accept_button.isEnabled():
            raise AddressingError(tr("The layers have changed. Look at the list again."))
        plan = sign_off_all(self.table.rows, self.who.text())
        if self.office.apply(plan) is not None:
            remember_reviewer(self.who.text())
            _offer_to_save(self.office, len(plan.put))

    def _follow_map(self, choice: str) -> None:
        if self.area.choice == choice:
            self._mark_out_of_date()

    def _mark_out_of_date(self, *_: object) -> None:
        self.stop()
        self.accept_button.setEnabled(False)
        self.summary.setText(tr("Checking…"))
        self._timer.start()

    def _work_out(self) -> None:
        if not self.office.is_ready:
            return
        with self.office.messages.reporting():
            self.office.workspace.catch_up()
            if (inspection := self._inspector.inspection) is None:
                return  # it says when it has finished
            self._timer.stop()
            try:
                area = self.area.area()
            except AddressingError as error:
                self.table.contents.show([])
                self.summary.setText(str(error))
                return
            findings, states = list(inspection), self._inspector.all_states
            allowed, with_partial = _ALLOWED[self.allowed.currentData()], self.partial.isChecked()
            self.partial.setEnabled(area.shape is not None or bool(area.community))

            def work(district: District, progress: Progress) -> tuple[list[Candidate], int, int]:
                unsettled = still_open(district, findings)
                roads = list(roads_in(district, states, unsettled, area, progress))
                on_roads = {finding for road in roads for finding in road.findings}
                rest = set(findings_in(district, unsettled, area)) - on_roads
                found = candidates(district, roads, allowed, with_partial)
                return found, len(roads), sum(finding.severity == ERROR for finding in rest)

            self.overlay.clear()
            if area.shape is not None:
                self.overlay.line(area.shape, GREY, 2, dashed=True)
            self.start_task(tr("Listing the roads to sign off"), work, lambda r: self._show(*r))

    def _show(self, found: list[Candidate], total: int, other_errors: int) -> None:
        ready = sum(not candidate.obstacle for candidate in found)
        text = tr(
            "Roads ready, in blue: {0:,}. Not ready, in orange: {1:,}. Signed off already: {2:,}."
        )
        lines = [text.format(ready, len(found) - ready, total - len(found))]
        if other_errors:
            text = tr(
                "Errors on none of these roads, such as unknown road names, stay open: {0:,}."
            )
            lines.append(text.format(other_errors))
        self.summary.setText("\n".join(lines))
        self.table.contents.show(found)
        self.accept_button.setEnabled(bool(ready))
        for colour, is_ready in ((BLUE, True), (AMBER, False)):
            shapes = [c.road.shape for c in found[:_MOST_DRAWN] if bool(c.record) == is_ready]
            if shapes:
                lines_of = shapely.line_merge(shapely.multilinestrings(shapely.get_parts(shapes)))
                self.overlay.line(lines_of, colour, 2.5)

    def _show_road(self, index: QModelIndex) -> None:
        with self.office.messages.reporting():
            self.office.map.flash(self.table.rows[index.row()].road.shape)


def _offer_to_save(office: Office, signed: int) -> None:
    def save() -> None:
        office.messages.withdraw(prompt)
        office.save()

    text = tr("Roads signed off: {0:,}. Save your edits to keep this.").format(signed)
    prompt = office.messages.prompt(text, tr("Save"), save, Qgis.MessageLevel.Info, _PROMPT_SECONDS)


def _cells(candidate: Candidate) -> tuple[str, str]:
    return candidate.road.state.label, candidate.obstacle or tr("Ready to sign off")
