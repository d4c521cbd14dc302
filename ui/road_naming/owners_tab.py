"""The first stage: the buildings and their owners, and the letter that asks for names."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QLabel, QLineEdit, QPlainTextEdit

from ...core.district.buildings import building_of
from ...core.documents.letters.wordings import NAMES_WANTED
from ...core.documents.parcels import Parcel, Parcels
from ...core.errors import AddressingError
from ...core.language import labelled, tr
from ...core.lists import first_few
from ...core.records.road_naming import Owner, RoadNaming
from ...core.road_naming import papers, steps
from ...core.road_naming.cases import sites_of
from ..common.point_picker import PickTool
from ..common.text_table import TextTable
from ..common.widgets import FormDialog, in_a_row, lay_out, plain_label
from ..documents.letters import write_to_owners
from ..documents.wording import wording_in_use
from .tab import DayBox, Tab, show_rows

if TYPE_CHECKING:
    from .dialog import CaseDialog


class OwnersTab(Tab):
    def __init__(self, dialog: CaseDialog) -> None:
        hint = tr("Check who is affected. Each owner gets one letter, and has one vote.")
        super().__init__(dialog, hint)
        self.buildings = plain_label()
        self._pick = self.button(tr("Add or remove a building"), self._pick_building)
        self.table = TextTable(tr("Owner"), tr("Property"), tr("Mailing address"), cells=_cells)
        self.table.doubleClicked.connect(lambda: dialog.attempt(self._edit))
        self.due = DayBox(steps.usual_deadline(self.office.district))
        edits = in_a_row(
            self.button(tr("Add an owner…"), lambda: OwnerDialog(dialog, None).show()),
            self.button(tr("Edit…"), self._edit),
            self.button(tr("Remove"), lambda: self.take(steps.set_owner, self._owner(), None)),
        )
        write = self.button(tr("Write the letters that ask for names"), self._write)
        lay_out(
            self.column,
            in_a_row(self.buildings, self._pick, stretched=self.buildings),
            self.table,
            edits,
            in_a_row(QLabel(tr("Names are due by")), self.due, write, stretched=write),
        )

    def display(self, case: RoadNaming) -> None:
        sites = sites_of(self.office.district, case)
        listed = first_few((site.address or tr("no number") for site in sites), 4, "; ")
        self.buildings.setText(labelled(tr("Addresses ({0})").format(len(sites)), listed))
        self._pick.setVisible(not (case.old_name or case.named))
        show_rows(self.table, case.owners)
        self.due.follow(case.names_due)

    def _owner(self) -> Owner:
        if not (owners := self.table.selected_rows()):
            raise AddressingError(tr("Click an owner first."))
        return owners[0]

    def _edit(self) -> None:
        OwnerDialog(self.dialog, self._owner()).show()

    def _pick_building(self) -> None:
        def toggle(xy: tuple[float, float], parcels: Parcels) -> None:
            district = self.office.district
            if not (site := self.office.map.site_at(xy)):
                raise AddressingError(tr("There is no address there."))
            now = sites_of(district, self.dialog.case)
            building = building_of(district, site)
            others = [each for each in now if each not in building]
            self.take(steps.set_sites, others if others != now else [*now, building[0]], parcels)

        def attempt(xy: tuple[float, float], parcels: Parcels) -> None:
            if not sip.isdeleted(self):
                self.dialog.attempt(partial(toggle, xy, parcels))

        prompt = tr("Click an address to add it to the road, or a circled one to remove it.")
        PickTool(
            self.office, prompt, lambda xy: self.office.parcels.when_read(partial(attempt, xy))
        )

    def _write(self) -> None:
        office, case, due = self.office, self.dialog.case, self.due.day
        steps.require_owners_and_time(case, due)
        write_to_owners(
            office,
            case.title,
            wording_in_use(office, NAMES_WANTED),
            [],
            [Parcel(o.properties, o.name, o.mailing) for o in case.owners],
            papers.request_values(office.district, case, due),
            partial(self.dialog.take, steps.ask_for_names, due),
            common_map=partial(papers.case_map, case=case, height=45),
        )


class OwnerDialog(FormDialog):
    def __init__(self, dialog: CaseDialog, owner: Owner | None) -> None:
        super().__init__(dialog.office, tr("Owner"), tr("OK"))
        self._take, self._old, shown = dialog.take, owner, owner or Owner()
        self.name, self.properties = QLineEdit(shown.name), QLineEdit(shown.properties)
        self.properties.setPlaceholderText(tr("An address, or a lot"))
        self.mailing = QPlainTextEdit(shown.mailing, tabChangesFocus=True, maximumHeight=80)
        self.form.addRow(tr("Name"), self.name)
        self.form.addRow(tr("Property"), self.properties)
        self.form.addRow(tr("Mailing address"), self.mailing)

    def submit(self) -> None:
        new = (self._old or Owner())._replace(
            name=self.name.text().strip(),
            properties=self.properties.text().strip(),
            mailing=self.mailing.toPlainText().strip(),
        )
        self._take(steps.set_owner, self._old, new)


def _cells(owner: Owner) -> tuple[str, ...]:
    mailing = ", ".join(owner.mailing.splitlines()) or tr("Not known: no letter can be sent")
    return owner.name or tr("Not known"), owner.properties, mailing
