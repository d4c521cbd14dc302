"""Moving an address, and a demolition with its rebuilding."""

from __future__ import annotations

import shapely
from qgis.PyQt.QtWidgets import QLineEdit, QRadioButton

from ...core.district.buildings import building_of
from ...core.language import tr
from ...core.maintenance.demolition import demolish, reinstate_rebuilt
from ...core.maintenance.moved_sites import MoveOption, move_options
from ...core.model.features import Kind, Site
from ...core.review.versions import label_of, require_unchanged
from ..common.map_dialogs import MapDialog, show_beside_map
from ..common.map_overlay import BLUE, GREY
from ..common.office import Office
from ..common.point_picker import PickTool
from ..common.preview import offer_plan
from ..common.widgets import FormDialog, combo_box, date_box, plain_label

_MOST_LISTED = 5


def pick_move(office: Office, site: Site, is_access: bool) -> None:
    def picked(xy: tuple[float, float]) -> None:
        now = require_unchanged(office.district, site)
        office.tasks.run(
            tr("Working out the move"),
            lambda copy, _: move_options(copy, now, xy, is_access),
            lambda ways: show_beside_map(MoveDialog(office, now, xy, ways)),
        )

    prompt = tr("Click where {site} really is.")
    if is_access:
        prompt = tr("Click where the driveway of {site} now meets the road.")
    PickTool(office, prompt.format(site=label_of(site)), picked)


class MoveDialog(MapDialog):
    def __init__(
        self, office: Office, site: Site, xy: tuple[float, float], ways: list[MoveOption]
    ) -> None:
        super().__init__(office, tr("Move {site}").format(site=label_of(site)), tr("Move"))
        self._ways = ways
        self.options: list[QRadioButton] = []
        self.texts = [plain_label("\n".join(_consequences(way))) for way in ways]
        for way, label in zip(ways, self.texts):
            is_first = not self.options
            text = tr("Readdress as {address}") if way.address else tr("Readdress")
            text = tr("Keep the number") if is_first else text.format(address=way.address)
            radio = QRadioButton(text.replace("&", "&&"), checked=is_first, enabled=not way.problem)
            label.setContentsMargins(22, 0, 0, 8)
            self.options.append(radio)
            self.form.addRow(radio)
            self.form.addRow(label)
        if site.is_placed:
            self.overlay.line(shapely.LineString([(site.x, site.y), xy]), GREY, 2, dashed=True)
        self.overlay.ring(xy, BLUE, 8)

    def submit(self) -> None:
        way = next(way for way, radio in zip(self._ways, self.options) if radio.isChecked())
        self.office.apply(way.plan)


def _consequences(way: MoveOption) -> list[str]:
    if way.problem:
        return [way.problem]
    lines = [f"⚠ {finding.message}" for finding in way.broken[:_MOST_LISTED]]
    if len(way.broken) > _MOST_LISTED:
        lines.append(tr("And {count} more.").format(count=len(way.broken) - _MOST_LISTED))
    return [*way.notes, *(lines or [tr("The checks find nothing new.")])]


class DemolitionDialog(FormDialog):
    def __init__(self, office: Office, site: Site) -> None:
        office.workspace.require_decisions(Kind.SITES)
        super().__init__(office, tr("Demolition or fire"), tr("Preview"))
        self._site, self.day = site, date_box()
        self.reason = combo_box(
            (text, text) for text in (tr("Demolished."), tr("Destroyed by fire."))
        )
        self.reason.setEditable(True)
        self.fate = combo_box(
            [(tr("Retire the address"), False), (tr("Hold its number for the rebuilding"), True)]
        )
        self.gone = combo_box([(tr("The whole building"), True), (site.address, False)])
        self.form.addRow(tr("Address"), plain_label(site.address))
        if site.unit:
            self.form.addRow(tr("What is gone"), self.gone)
        self.form.addRow(tr("What happened"), self.reason)
        self.form.addRow(tr("What to do"), self.fate)
        self.form.addRow(tr("Date"), self.day)

    def submit(self) -> None:
        office, district = self.office, self.office.district
        site = require_unchanged(district, self._site)
        sites = building_of(district, site) if self.gone.currentData() else [site]
        day, reason = self.day.date().toPyDate(), self.reason.currentText().strip()
        plan = demolish(district, sites, office.workspace.who, day, reason, self.fate.currentData())
        offer_plan(office, plan)


class RebuiltDialog(FormDialog):
    def __init__(self, office: Office, site: Site) -> None:
        office.workspace.require_decisions(Kind.SITES)
        super().__init__(office, tr("Reinstate {site}").format(site=site.address), tr("Preview"))
        self._site, self.day, self.note = site, date_box(), QLineEdit(tr("Rebuilt."), maxLength=500)
        self.form.addRow(tr("In effect from"), self.day)
        self.form.addRow(tr("Note"), self.note)

    def submit(self) -> None:
        office, district = self.office, self.office.district
        site = require_unchanged(district, self._site)
        day, note = self.day.date().toPyDate(), self.note.text().strip()
        offer_plan(office, reinstate_rebuilt(district, site, office.workspace.who, day, note))
