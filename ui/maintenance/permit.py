"""A building permit, from the parcel to the letter, in one dialog."""

from __future__ import annotations

import math
from dataclasses import replace

import shapely
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QLineEdit, QPlainTextEdit
from shapely.geometry.base import BaseGeometry

from ...core.documents.parcels import Parcel, Parcels
from ...core.editing.addresses.assign import NEW
from ...core.editing.rule_changes import point_fields
from ...core.errors import AddressingError
from ...core.language import tr
from ...core.maintenance import permits, requests
from ...core.maintenance.history_notes import find_again, place_fields
from ...core.maintenance.lots import lot_at, outline_of
from ...core.maintenance.permits import EXISTING, FRESH, HELD, Answer
from ...core.maintenance.plats import lot_title
from ...core.maintenance.roadworks import first_ranges
from ...core.model.features import Kind, Site
from ...core.numbering.explanation import working_text
from ...core.records.requests import Request
from ...core.review.approval import sites_by_uid, stage_text
from ...core.review.versions import require_unchanged
from ..assign.drawing import draw
from ..common.map_dialogs import MapDialog, show_beside_map
from ..common.map_overlay import AMBER
from ..common.office import Office
from ..common.parcel_cache import ParcelCache
from ..common.point_picker import PickTool
from ..common.widgets import combo_box, in_a_row, plain_label, small_label
from ..documents.letters import write_address_letters


class _PlacingTool(PickTool):
    """Takes any number of clicks, until it is stopped."""

    ends_on_click = False

    def stop(self) -> None:
        if not sip.isdeleted(self) and self.isActive():
            self._finish()


def begin_request(
    office: Office,
    cache: ParcelCache,
    xy: tuple[float, float] | None,
    parcel_id: str = "",
    site: Site | None = None,
    request: Request | None = None,
    is_placed: bool = False,
) -> None:
    """Open a PermitDialog, once the parcels have been read."""
    office.workspace.layer(Kind.SITES)
    office.workspace.record_buffer.require_file()
    office.workspace.require_fields({Kind.SITES: ["uid"]})
    site = require_unchanged(office.district, site) if site else None
    if xy is None or math.isnan(xy[0]):
        raise AddressingError(tr("It has no position."))
    details = xy, parcel_id, site, request, is_placed
    cache.when_read(lambda parcels: show_beside_map(PermitDialog(office, parcels, *details)))


def print_address_letter(office: Office, request: Request) -> None:
    site = sites_by_uid(office.district, [request.site]).get(request.site)
    recipient = Parcel(request.parcel, request.applicant, request.mailing)
    is_named = request.applicant or request.mailing
    write_address_letters(
        office, filter(None, [site]), recipient if is_named else None, request.permit
    )


class PermitDialog(MapDialog):
    def __init__(
        self,
        office: Office,
        parcels: Parcels,
        xy: tuple[float, float],
        parcel_id: str = "",
        site: Site | None = None,
        request: Request | None = None,
        is_placed: bool = False,
    ) -> None:
        """`site` is an address to confirm, and `request` an open one to go on with."""
        super().__init__(office, tr("Address request"), tr("Issue and print"))
        self.request = request or Request()
        self._parcels, self._parcel_id = parcels, parcel_id or self.request.parcel
        self._xy, self._is_placed = xy, is_placed
        self._access: tuple[float, float] | None = None
        uid = self.request.site
        self._site = site or sites_by_uid(office.district, [uid]).get(uid)
        self.parcel = Parcel()
        self._outline: BaseGeometry | None = None
        self.answers: list[Answer] = []
        self._chosen: object = None  # an answer's key, once the user has picked one
        self._tool: _PlacingTool | None = None
        self._add_rows()
        self._find_parcel()
        self.permit.setText(self.request.permit)
        self.note.setText(self.request.note)
        if self.request.applicant:
            self.applicant.setText(self.request.applicant)
            self.mailing.setPlainText(self.request.mailing)
        if not site and not is_placed:
            self.look_at(shapely.Point(xy) if self._outline is None else self._outline, 70)
        self._start_placing()
        self.permit.setFocus()
        self.follow(self._list_answers)

    @property
    def answer(self) -> Answer | None:
        row = self.address.currentIndex()
        return self.answers[row] if 0 <= row < len(self.answers) else None

    def submit(self) -> None:
        office, workspace, district = self.office, self.office.workspace, self.office.district
        if not (answer := self.answer):
            raise AddressingError(tr("There is no address to issue here."))
        if answer.source == HELD:
            workspace.require_approver()
        plan = permits.issue(
            district, self._typed_request(), answer, workspace.who, workspace.reviews
        )
        has_other_edits = workspace.has_unsaved  # which are saved only after asking
        if office.apply(plan) is not None and (has_other_edits or office.save()):
            issued = [record for record in plan.put if isinstance(record, Request)][-1]
            office.when_ready(lambda: print_address_letter(office, issued))

    def _add_rows(self) -> None:
        self.where, self.working = plain_label(), small_label()
        self.working.setMinimumHeight(3 * self.working.fontMetrics().lineSpacing())
        self.working.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.address = combo_box([])
        self.number = QLineEdit(placeholderText=tr("or type one"), maximumWidth=100)
        targets = [(tr("Places the building"), False), (tr("Places its driveway"), True)]
        self.clicks = combo_box(targets)
        types = [t for t in self.office.district.standard.sites.types if t.addressed]
        self.site_type = combo_box([(tr("Not given"), ""), *((tr(t.label), t.code) for t in types)])
        self.permit, self.applicant, self.note = (QLineEdit(maxLength=n) for n in (40, 120, 500))
        self.permit.setPlaceholderText(tr("None, for a confirmation"))
        self.mailing = QPlainTextEdit(tabChangesFocus=True)
        self.mailing.setPlaceholderText(tr("Where the applicant gets mail now"))
        self.mailing.setFixedHeight(3 * self.fontMetrics().lineSpacing() + 14)
        self.form.addRow(tr("Parcel"), self.where)
        self.form.addRow(tr("A click on the map"), self.clicks)
        self.form.addRow(tr("Address"), in_a_row(self.address, self.number))
        self.form.addRow("", self.working)
        self.form.addRow(tr("Permit number"), self.permit)
        self.form.addRow(tr("Applicant"), self.applicant)
        self.form.addRow(tr("Mail to"), self.mailing)
        self.form.addRow(tr("Site type"), self.site_type)
        self.form.addRow(tr("Note"), self.note)
        later = self.add_button(
            tr("Keep it open"), lambda: self.attempt(self._keep_open), apart=True
        )
        later.setToolTip(tr("Note the request, and issue nothing yet."))
        self.address.activated.connect(self._choose)
        self.address.currentIndexChanged.connect(self._show_answer)
        self.number.textChanged.connect(self._list_answers)
        self.site_type.currentIndexChanged.connect(self._list_answers)
        self.clicks.activated.connect(self._start_placing)

    def _start_placing(self, *_: object) -> None:
        if self._tool is None or sip.isdeleted(self._tool) or not self._tool.isActive():
            prompt = tr("Click where the building stands, if it is not at the circle on the map.")
            self._tool = _PlacingTool(self.office, prompt, self._place)
            self.on_close.append(self._tool.stop)

    def _place(self, xy: tuple[float, float]) -> None:
        if self.clicks.currentData():
            self._access = xy
        else:
            self._xy, self._is_placed, self._site = xy, True, None
        self._find_parcel()
        self.activateWindow()

    def _find_parcel(self) -> None:
        """The parcel is the one under the building, and its owner is the likely applicant."""
        district, before = self.office.district, self.parcel
        under = self._parcels.of(self._site).parcels if self._site else self._parcels.at(self._xy)
        under = [parcel for parcel in under if parcel.id == self._parcel_id] or under
        self.parcel = under[0] if under else Parcel()
        lot = lot_at(district, self._xy)
        self._outline = outline_of(district, lot) if lot else self.parcel.shape
        words = (lot_title(lot.label) if lot else "", self.parcel.id, self.parcel.owner)
        self.where.setText(", ".join(filter(None, words)) or tr("None is known here."))
        if self.applicant.text() == before.owner:
            self.applicant.setText(self.parcel.owner)
        if self.mailing.toPlainText() == before.mailing:
            self.mailing.setPlainText(self.parcel.mailing)
        self._list_answers()

    def _list_answers(self, *_: object) -> None:
        if not self.office.is_ready:
            return
        district = self.office.district
        access = point_fields(district, "access", self._access) if self._access else {}
        building = Site(
            NEW, *self._xy, site_type=self.site_type.currentData(), parcel=self.parcel.id, **access
        )
        existing = permits.sites_on(district, self._xy, self._outline)
        known = find_again(district, self._site) if self._site else None
        if known:
            existing = [known, *(site for site in existing if site.fid != known.fid)]
        self.answers = permits.answers(
            district, building, existing, self._is_placed, self.number.text(), self._outline
        )
        rows = [row for row, answer in enumerate(self.answers) if answer.key == self._chosen]
        if known and not rows:
            rows = [row for row, answer in enumerate(self.answers) if answer.site.fid == known.fid]
        self.address.clear()
        self.address.addItems([answer.label for answer in self.answers])
        self.address.setCurrentIndex(rows[0] if rows else 0)
        self._show_answer()

    def _choose(self) -> None:
        self._chosen = self.answer.key if self.answer else None

    def _show_answer(self) -> None:
        answer, district = self.answer, self.office.district
        self.overlay.clear()
        self.overlay.show_shape(self._outline, AMBER)
        if answer is None:
            return
        draw(self.overlay, district, answer.draft, False, ())
        lines = [working_text(district, answer.draft.proposal)]
        if answer.source != FRESH:
            lines.append(stage_text(district, district.sites[answer.site.fid]))
        elif others := [other.site.address for other in self.answers if other.source == EXISTING]:
            lines.append(tr("The parcel has {address} already.").format(address=others[0]))
        road = answer.draft.proposal.road
        if answer.source == FRESH and road and first_ranges(district, [road]):
            lines.append(tr("{road} has no ranges, and gets them too.").format(road=road.name))
        objections = [] if answer.source == EXISTING else answer.objections
        lines += [f"⚠ {f.message}" for f in answer.findings if f.message not in objections]
        if self.office.workspace.reviews and answer.source not in (EXISTING, HELD):
            lines.append(tr("It will wait for approval, and the letter is a draft."))
        self.working.setText("\n".join(filter(None, lines)))
        self.show_problem(" ".join(objections))
        self.number.setEnabled(answer.source == FRESH)
        self.accept_button.setText(
            tr("Print the letter") if answer.source == EXISTING else tr("Issue and print")
        )

    def _typed_request(self) -> Request:
        return replace(
            self.request,
            permit=self.permit.text().strip(),
            applicant=self.applicant.text().strip(),
            mailing=self.mailing.toPlainText().strip(),
            note=self.note.text().strip(),
            parcel=self.parcel.id,
            **place_fields(self.office.district, self._xy),
        )

    def _keep_open(self) -> None:
        office = self.office
        plan = requests.keep_open(office.district, self._typed_request(), office.workspace.who)
        if office.apply(plan) is not None:
            office.messages.say(tr("It is kept on the Cases tab, under Permits."))
            QDialog.accept(self)
