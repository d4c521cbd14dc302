"""Moving an address or its entrance, retiring it, and reinstating it."""

from __future__ import annotations

from datetime import date
from functools import partial

import shapely
from qgis.PyQt.QtWidgets import QLineEdit, QRadioButton

from ...core.district.buildings import building_of, is_part
from ...core.editing.addresses.typed_address import other_points
from ...core.editing.plan import Edit, Plan
from ...core.errors import AddressingError
from ...core.language import tr
from ...core.layers.user import remember_reviewer, reviewer
from ...core.maintenance.demolition import demolish, reinstate_rebuilt
from ...core.maintenance.moved_sites import MoveOption, move_options
from ...core.model.features import Kind, Site
from ...core.review.versions import label_of, require_unchanged
from ..common.map_dialogs import MapDialog, show_beside_map
from ..common.map_overlay import BLUE, GREY
from ..common.office import Office
from ..common.point_picker import PickTool
from ..common.preview import apply_and_say, offer_plan
from ..common.widgets import FormDialog, combo_box, date_box, plain_label

_MOST_LISTED = 5


def pick_move(office: Office, site: Site, is_access: bool) -> None:
    prompt = tr("Click where {site} really is.")
    if is_access:
        prompt = tr("Click where the driveway of {site} meets the road.")
    picked = partial(offer_move, office, site, is_access)
    PickTool(office, prompt.format(site=label_of(site)), picked)


def offer_move(office: Office, site: Site, is_access: bool, xy: tuple[float, float]) -> None:
    now = require_unchanged(office.district, site)
    office.tasks.run(
        tr("Working out the move"),
        lambda copy, _: move_options(copy, now, xy, is_access),
        lambda ways: show_beside_map(MoveDialog(office, now, xy, ways, is_access)),
    )


def clear_entrance(office: Office, site: Site) -> None:
    """Its units lose it too, as they were given it."""
    building = building_of(office.district, require_unchanged(office.district, site))
    cleared = {"access_lon": None, "access_lat": None}
    edits = (
        Edit(Kind.SITES, each.fid, cleared)
        for each in building
        if (each.access_lon, each.access_lat) == (site.access_lon, site.access_lat)
    )
    office.apply(Plan(tr("Clear the entrance"), tuple(edits)))


class MoveDialog(MapDialog):
    def __init__(
        self,
        office: Office,
        site: Site,
        xy: tuple[float, float],
        ways: list[MoveOption],
        is_access: bool,
    ) -> None:
        title = tr("Entrance of {site}") if is_access else tr("Move {site}")
        super().__init__(
            office, title.format(site=label_of(site)), tr("Set") if is_access else tr("Move")
        )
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
        apply_and_say(self.office, way.plan)


def _consequences(way: MoveOption) -> list[str]:
    if way.problem:
        return [way.problem]
    lines = [f"⚠ {finding.message}" for finding in way.broken[:_MOST_LISTED]]
    if len(way.broken) > _MOST_LISTED:
        lines.append(tr("And {count} more.").format(count=len(way.broken) - _MOST_LISTED))
    return [*way.notes, *(lines or [tr("The checks find nothing new.")])]


class _SignedDialog(FormDialog):
    """A decision on an address, which is recorded with a name and a date."""

    def __init__(self, office: Office, site: Site, title: str, accept: str) -> None:
        office.workspace.require_decisions(Kind.SITES)
        super().__init__(office, title.format(site=label_of(site)), accept)
        self._site, self.day = site, date_box()
        self.who = QLineEdit(office.workspace.who if office.workspace.is_shared else reviewer())
        self.who.setReadOnly(office.workspace.is_shared)

    def make_plan(self, site: Site, who: str, day: date) -> Plan:
        raise NotImplementedError

    def submit(self) -> None:
        """One point is decided at once. A building with units is previewed first."""
        office, who = self.office, self.who.text().strip()
        if not who:
            raise AddressingError(tr("Give your name."))
        site = require_unchanged(office.district, self._site)
        plan = self.make_plan(site, who, self.day.date().toPyDate())
        if not office.workspace.is_shared:
            remember_reviewer(who)
        if len(plan.comparisons) != 1:
            offer_plan(office, plan)
        elif office.apply(plan) is not None:
            office.messages.say(
                " ".join([tr("{0}: done. Ctrl+Z undoes it.").format(plan.title), *plan.notes])
            )


class RetireDialog(_SignedDialog):
    def __init__(self, office: Office, site: Site) -> None:
        super().__init__(office, site, tr("Retire {site}"), tr("Retire"))
        reasons = ("", tr("Demolished."), tr("Destroyed by fire."), tr("Assigned by mistake."))
        self.reason = combo_box((text, text) for text in reasons)
        self.reason.setEditable(True)
        self.reason.setCompleter(None)  # it would take the Enter that is meant for Retire
        self.fate = combo_box(
            [(tr("Do not use it again"), False), (tr("Hold it for the rebuilding"), True)]
        )
        others = other_points(office.district, site)
        whole = tr("The whole building ({count} points)").format(count=len(others) + 1)
        only = tr("Only {site}").format(site=label_of(site))
        self.gone = combo_box(
            [(whole, True), (only, False)], bool(others) and not is_part(office.district, site)
        )
        self.form.addRow(tr("Reason"), self.reason)
        if others:
            self.form.addRow(tr("Retire"), self.gone)
        self.form.addRow(tr("Its number"), self.fate)
        self.form.addRow(tr("Retired from"), self.day)
        self.form.addRow(tr("Your name"), self.who)

    def make_plan(self, site: Site, who: str, day: date) -> Plan:
        district, reason = self.office.district, self.reason.currentText().strip()
        sites = building_of(district, site) if self.gone.currentData() else [site]
        return demolish(district, sites, who, day, reason, self.fate.currentData())


class ReinstateDialog(_SignedDialog):
    def __init__(self, office: Office, site: Site) -> None:
        super().__init__(office, site, tr("Reinstate {site}"), tr("Reinstate"))
        self.note = QLineEdit(placeholderText=tr("Kept in the history"), maxLength=500)
        self.form.addRow(tr("Reason"), self.note)
        self.form.addRow(tr("In effect from"), self.day)
        self.form.addRow(tr("Your name"), self.who)

    def make_plan(self, site: Site, who: str, day: date) -> Plan:
        return reinstate_rebuilt(self.office.district, site, who, day, self.note.text().strip())
