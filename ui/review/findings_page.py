"""The list of findings, with its filters, fixes and exceptions."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from functools import cache, partial

import shapely
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QHBoxLayout,
    QMenu,
    QPushButton,
    QSizePolicy,
    QWidget,
)

from ...core.checks.catalogue import title
from ...core.checks.finding import ERROR, NOTICE, SEVERITIES, WARNING, Finding
from ...core.language import tr
from ...core.network.road import Road
from ...core.review.areas import Area, findings_in, search
from ...core.review.exceptions import (
    exception_for,
    lapsed_exception,
    still_open,
    withdraw_exceptions,
)
from ..cards.subject import Subject, of_segment, of_site
from ..common.widgets import button, column_in, combo_box, plain_label, show_text, small_label
from ..common.window import Window
from .dialogs import ExceptionDialog
from .drawing import draw_findings, shapes_of
from .live_findings import Inspector
from .msag_dialog import CompareDialog
from .page import ReviewPage
from .remedies import show_remedies
from .tree import FindingsTree

_MOST_ZOOMED_TO = 500
_MOST_CHANGED_SINGLY = 200  # for more findings than this, the list is filled afresh


class FindingsPage(ReviewPage):
    def __init__(self, window: Window, inspector: Inspector) -> None:
        super().__init__(window, inspector)
        self._window = window
        self._matching: set[Finding] = set()  # all that pass the filters but those of severity
        self._area = Area()
        self._counts: Counter[str] = Counter()
        self.tree = FindingsTree()
        self.grouping = combo_box([(tr("By road"), "road"), (tr("By check"), "check")])
        self.severities = {s: QPushButton(self.tree.icons[s], "") for s in SEVERITIES}
        for toggle in self.severities.values():
            toggle.setCheckable(True)
            toggle.setChecked(True)
            toggle.toggled.connect(self._show_matching)
        self.search.setPlaceholderText(tr("Search the findings"))
        self.search.setToolTip(tr("Type part of an address, a road, a check or a reason."))
        self.showing = combo_box([(tr("Open findings"), False), (tr("Exceptions"), True)])
        self.status, self.detail = small_label(), plain_label()
        self.detail.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.detail.setMinimumHeight(4 * self.fontMetrics().lineSpacing())
        self.fix_button = button(tr("Fix…"), self.fix)
        self.card_button = button(tr("Open its card"), self._open_card)
        self.exception_button = button("", self._toggle_exception)
        self.all_button = button(tr("Select all"), self._select_all)
        self.more = QPushButton(tr("More"))
        self.more.setMenu(self._more_menu())
        self._lay_out()
        self.tree.setToolTip(
            tr(
                "Hold Ctrl or Shift to select several.\n"
                "Keys: N next, P previous, F fix, E mark as an exception."
            )
        )
        self.tree.moved.connect(self._zoom_to_chosen)
        self.tree.itemClicked.connect(lambda *_: self._zoom_to_chosen())
        self.tree.itemDoubleClicked.connect(lambda *_: self._open_card())
        self.tree.fix_wanted.connect(self.fix)
        self.tree.exception_wanted.connect(self._toggle_exception)
        self.grouping.currentIndexChanged.connect(self._show_matching)
        self.showing.currentIndexChanged.connect(self.refresh)
        inspector.reset.connect(self.refresh)
        inspector.changed.connect(self._on_changed)
        inspector.exceptions_changed.connect(self._on_exceptions)
        self.refresh()

    def road(self) -> Road | None:
        chosen = self.tree.chosen
        return self.office.district.road_at(chosen[0].road, chosen[0].xy) if chosen else None

    def refresh(self, *_: object) -> None:
        if self.inspector.is_busy:
            self._update_controls()  # the old list stays, so that the reviewer keeps their place in it
        elif self.is_live or self.inspector.inspection is None:
            self._area = self.area_in_view()
            self._matching = set(self._filtered(self.inspector.inspection or ()))
            self._counts = Counter(finding.severity for finding in self._matching)
            self._show_matching()

    def fix(self) -> None:
        if self.is_live:
            show_remedies(self._window, self.tree.chosen)

    def _subject(self) -> Subject | None:
        """Returns the address that the current finding is about, or else its road."""
        if not (self.is_live and (finding := self.tree.finding)):
            return None
        district = self.office.district
        if site := next(
            filter(None, map(district.sites.get, finding.sites[: finding.blamed])), None
        ):
            return of_site(district, site)
        segment = next(filter(None, map(district.segments.get, finding.segments)), None)
        return of_segment(district, segment, finding.xy) if segment else None

    def _open_card(self) -> None:
        if subject := self._subject():
            self._window.parts["cards"].show_subject(subject)

    def _toggle_exception(self) -> None:
        if not (self.is_live and (findings := self.tree.chosen)):
            return
        if self.showing.currentData():
            self.office.apply(withdraw_exceptions(self.office.district, findings))
        else:
            ExceptionDialog(self.office, findings).show()

    def _select_all(self) -> None:
        self.tree.selectAll()
        self.tree.setFocus()

    def draw(self) -> None:
        draw_findings(self.overlay, self.office.district, self.tree.chosen)

    def _more_menu(self) -> QMenu:
        menu = QMenu(self)
        add = partial(self.office.add_entry, menu)
        add(tr("Check everything again"), self.inspector.check_everything)
        add(tr("Compare with an MSAG…"), self._choose_msag)
        stop = add(tr("Stop comparing"), lambda: self.inspector.compare_with(None))
        menu.aboutToShow.connect(lambda: stop.setVisible(bool(self.inspector.msag)))
        return menu

    def _choose_msag(self) -> None:
        CompareDialog(self.office, self.inspector.compare_with).show()

    def _lay_out(self) -> None:
        rows: tuple[list[QWidget], ...] = (
            [self.search, self.more],
            [self.showing, self.grouping],
            list(self.severities.values()),
            [self.in_view, self.fishbones],
            [self.status],
            [self.tree],
            [self.detail],
            [self.fix_button, self.card_button],
            [self.exception_button],
            [self.all_button, self.correct_button],
        )
        stretches: dict[QWidget, int] = {self.more: 0, self.severities[WARNING]: 5}
        layout = column_in(self)
        for widgets in rows:
            row = QHBoxLayout()
            for widget in widgets:
                row.addWidget(widget, stretches.get(widget, 4))
            layout.addLayout(row, int(widgets == [self.tree]))
        # Their texts change, and must not widen the dock.
        for widget in (
            self.fix_button,
            self.exception_button,
            self.detail,
            *self.severities.values(),
        ):
            policy = widget.sizePolicy()
            policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
            widget.setSizePolicy(policy)

    def _filtered(self, findings: Iterable[Finding]) -> list[Finding]:
        if not (findings := list(findings)):
            return []
        district = self.office.district
        findings = search(district, findings_in(district, findings, self._area), self.search.text())
        if self.showing.currentData():
            return [finding for finding in findings if exception_for(district, finding)]
        return still_open(district, findings)

    def _shown(self, findings: Iterable[Finding]) -> list[Finding]:
        wanted = {severity for severity, toggle in self.severities.items() if toggle.isChecked()}
        return [finding for finding in findings if finding.severity in wanted]

    def _show_matching(self, *_: object) -> None:
        shown, no_road = self._shown(self._matching), tr("No road")
        if self.grouping.currentData() == "road":
            self.tree.show_all(shown, lambda finding: finding.road or no_road)
        else:
            cached_title = cache(title)
            self.tree.show_all(shown, lambda finding: cached_title(finding.code))
        self._update_controls()

    def _on_changed(self, gone: list[Finding], new: list[Finding]) -> None:
        if self.is_live:
            self._change([f for f in gone if f in self._matching], self._filtered(new))

    def _on_exceptions(self) -> None:
        if self.is_live:
            now = set(self._filtered(self.inspector.inspection or ()))
            self._change(list(self._matching - now), list(now - self._matching))

    def _change(self, gone: list[Finding], new: list[Finding]) -> None:
        self._matching.difference_update(gone)
        self._matching.update(new)
        self._counts.update(finding.severity for finding in new)
        self._counts.subtract(finding.severity for finding in gone)
        # The map stays where it is, so that the reviewer sees what the fix did.
        if len(gone) + len(new) > _MOST_CHANGED_SINGLY:
            self._show_matching()
        else:
            self.tree.change(self._shown(gone), self._shown(new))
            self._update_controls()

    def _zoom_to_chosen(self) -> None:
        self._update_controls()
        if self.is_live and (findings := self.tree.chosen):
            if len(findings) == 1:
                shapes = shapes_of(self.office.district, findings[0])
            else:
                shapes = [shapely.Point(f.xy) for f in findings[:_MOST_ZOOMED_TO] if f.xy]
            self.look_at(shapes)

    def _update_controls(self) -> None:
        texts = {ERROR: tr("Errors"), WARNING: tr("Warnings"), NOTICE: tr("Notices")}
        for severity, toggle in self.severities.items():
            toggle.setText(f"{texts[severity]}\n{self._counts[severity]:,}")
        show_text(self.status, self._status())
        finding, chosen = self.tree.finding, self.tree.chosen
        self.fix_button.setEnabled(self.is_live and bool(chosen))
        self.fix_button.setText(_fix_label(chosen))
        self.card_button.setVisible(len(chosen) < 2)  # the label of Fix then needs the room
        self.card_button.setEnabled(self._subject() is not None)
        self.exception_button.setEnabled(bool(chosen) and self.is_live)
        self.exception_button.setText(self._exception_label(len(chosen)))
        self.all_button.setEnabled(bool(self.tree.groups))
        self.detail.setText(self._about(finding) if finding else self.tree.toolTip())
        self.redraw()

    def _exception_label(self, count: int) -> str:
        if self.showing.currentData():
            one, several = tr("Withdraw the exception"), tr("Withdraw {0:,} exceptions")
        else:
            one, several = tr("Mark as an exception…"), tr("Mark {0:,} as exceptions…")
        return several.format(count) if count > 1 else one

    def _about(self, finding: Finding) -> str:
        if not self.is_live:
            return finding.message
        lines = [title(finding.code), finding.message]
        if excepted := exception_for(self.office.district, finding):
            lines.append(excepted.text)
        elif lapsed := lapsed_exception(self.office.district, finding):
            lines.append(
                tr("It has changed since it was marked as an exception. {0}").format(lapsed.text)
            )
        return "\n".join(lines)

    def _status(self) -> str:
        inspection = self.inspector.inspection
        if inspection is None:
            return self.waiting_text()
        notes = [inspection.match.summary] if inspection.match else []
        if self._matching:
            return " ".join(notes)
        if self.search.text().strip() or self.in_view.isChecked():
            notes.append(tr("Nothing matches. Clear the search, or untick Only in view."))
        elif self.showing.currentData():
            notes.append(tr("No finding is marked as an exception."))
        else:
            notes.append(tr("There are no open findings. The next step is Sign-off."))
        return " ".join(notes)


def _fix_label(findings: list[Finding]) -> str:
    count = len(findings)
    return tr("Fix these {count:,}…").format(count=count) if count > 1 else tr("Fix…")
