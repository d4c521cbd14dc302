"""The field view: the road, the number on each side, and buttons for a moving vehicle."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TypeVar

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import (
    QGridLayout,
    QLabel,
    QPushButton,
    QSizePolicy,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from ...core.errors import AddressingError
from ...core.field.driving import Position, position_of, roadside_at, with_fix
from ...core.field.gps import WORST_ACCURACY, Fix
from ...core.field.roadside import Roadside, plan_for
from ...core.field.verification import sites_to_verify
from ...core.language import tr
from ...core.layers.field_work.gps_receiver import GpsReceiver
from ...core.model.features import LEFT, RIGHT, Kind
from ...core.numbering.conventions import unit_of
from ...core.units import METRES_IN, length_text, unit_suffix
from ..common.map_overlay import BLUE, GREEN, GREY, RED, MapOverlay
from ..common.office import Office
from ..common.widgets import button, in_a_row, plain_label
from .new_road import RoadDrive
from .site_dialogs import SignDialog, VerifyDialog
from .taped_distance import TapeDialog
from .verified_share import ShareLabel

_BADGE = "color: white; background: {0}; padding: 4px; border-radius: 4px"
_NUMBER_BACKGROUND = "#16202a"
W = TypeVar("W", bound=QWidget)


class SideButton(QPushButton):
    """Its text names the side. The number, in large figures, and a remark lie over it."""

    def __init__(self, text: str, action: Callable[[], None]) -> None:
        super().__init__(text)
        self.number, self.remark = _large(plain_label(), 3.6), plain_label()
        _large(self, 1.6).setStyleSheet("QPushButton { text-align: top; padding: 6px }")
        self.remark.setFont(QLabel().font())
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        line = self.fontMetrics().height()
        self.setMinimumSize(8 * line, 6 * line)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, line + 8, 6, 6)
        for label in (self.number, self.remark):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
            label.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
            layout.addWidget(label)
        # In a moving vehicle, a dark theme's grey on grey cannot be read at a glance.
        self.number.setStyleSheet(_BADGE.format(_NUMBER_BACKGROUND))
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.pressed.connect(action)  # not on release, by when the vehicle has moved on

    def show_side(self, side: Roadside | None, remark: str = "") -> None:
        site = side.site if side else None
        self.number.setText(site.civic_number if site else "—")
        self.remark.setText(remark)


class FieldView(QgsDockWidget):
    def __init__(self, office: Office) -> None:
        super().__init__(tr("Field"), office.iface.mainWindow())
        self.setObjectName("CivicAddressingFieldView")
        self.office, self.receiver = office, GpsReceiver(self)
        self.drive = RoadDrive(office)
        self._sketch = MapOverlay(office.map)
        self._last_name = ""
        self._followed: Fix | None = None
        self._warned: tuple[str, int] | None = None  # the side, and the site that is there
        self.sides = {
            LEFT: SideButton(tr("Left"), partial(self._act, self._record, LEFT)),
            RIGHT: SideButton(tr("Right"), partial(self._act, self._record, RIGHT)),
        }
        self.road, self.gps = _large(plain_label(), 2.2), plain_label()
        self.message, self.share = _large(plain_label(), 1.25), ShareLabel(office, office.tasks)
        self.limit = QSpinBox(minimum=1, maximum=200, prefix=tr("Required accuracy") + " ±")
        self.limit.setKeyboardTracking(False)
        self.limit.valueChanged.connect(self._set_limit)
        self.drive_button = self._button(tr("Drive a new road"), self._drive)
        self._body = QWidget(focusPolicy=Qt.FocusPolicy.StrongFocus)
        self._lay_out()
        self.receiver.updated.connect(self.refresh)
        self.openedStateChanged.connect(self._listen)
        office.closed.connect(self._clear)
        office.iface.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self)
        self.hide()

    def open(self) -> None:
        self.office.workspace.require_fields({Kind.SITES: ["uid"]})  # a GPS fix is stored under it
        unit = unit_of(self.office.district)
        chosen = self.office.choices.get("field")
        metres = self.receiver.tracker.worst_accuracy = chosen.get("accuracy", WORST_ACCURACY)
        with QSignalBlocker(self.limit):
            self.limit.setSuffix(unit_suffix(unit))
            self.limit.setValue(round(metres / METRES_IN[unit]))
        was_closed = self.isHidden()
        self.setUserVisible(True)
        if was_closed:  # leave the map all the room that there is
            height = self.minimumSizeHint().height()
            self.office.iface.mainWindow().resizeDocks([self], [height], Qt.Orientation.Vertical)
        self._body.setFocus()
        self._listen(True)

    def remove(self) -> None:
        self.receiver.stop()
        self.share.stop()
        self.office.iface.removeDockWidget(self)
        self.setParent(None)
        self.deleteLater()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        sides: dict[int, str] = {Qt.Key.Key_Left: LEFT, Qt.Key.Key_Right: RIGHT}
        if not (side := sides.get(event.key())):
            super().keyPressEvent(event)
        elif not event.isAutoRepeat():
            self._act(self._record, side)

    def refresh(self) -> None:
        self._sketch.clear()
        if self.isHidden() and not self.drive.is_recording:
            self.receiver.stop()
            return
        self.road.setText("")
        for side in self.sides.values():
            side.show_side(None)
        self.drive_button.setText(
            tr("Finish the road") if self.drive.fixes else tr("Drive a new road")
        )
        try:
            fix = self._fix()
            self._show_fix(fix)
            if self.drive.is_recording:
                self.drive.add(fix)
                self.road.setText(self.drive.text)
            else:
                self._show_sides(self._position(fix))
        except AddressingError as error:
            self.gps.setText(str(error))

    def _lay_out(self) -> None:
        actions = in_a_row(
            self._button(tr("Verify…"), self._verify),
            self._button(tr("Sign…"), self._sign),
            self._button(tr("Distance…"), self._tape),
            self.drive_button,
            self._button(tr("Undo"), self._undo),
            self._button(tr("Save"), self._save),
        )
        status = in_a_row(self.gps, self.limit, self.share, stretched=self.gps)
        for label in (self.road, self.message):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        grid = QGridLayout(self._body)
        grid.addWidget(self.sides[LEFT], 0, 0, 4, 1)
        grid.addWidget(self.sides[RIGHT], 0, 2, 4, 1)
        grid.addWidget(self.road, 0, 1)
        grid.addWidget(self.message, 1, 1)
        grid.addLayout(actions, 2, 1)
        grid.addLayout(status, 3, 1)
        for column, stretch in enumerate((1, 3, 1)):
            grid.setColumnStretch(column, stretch)
        self.setWidget(self._body)

    def _button(self, text: str, action: Callable[[], None]) -> QPushButton:
        widget = _large(button(text, partial(self._act, action)), 1.2)
        widget.setMinimumHeight(48)
        widget.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        return widget

    def _act(self, action: Callable[..., None], *arguments: str) -> None:
        """Run an action. An error is shown here, in large type, and not in the message bar."""
        self._body.setFocus()
        try:
            action(*arguments)
        except AddressingError as error:
            self._show_message(str(error), RED)
        self.refresh()

    def _show_message(self, text: str, colour: str = GREEN) -> None:
        self.message.setText(text)
        self.message.setStyleSheet(_BADGE.format(colour) if text else "")

    def _listen(self, is_open: bool) -> None:
        if is_open:
            self.receiver.start()

    def _clear(self) -> None:
        self._last_name = ""
        self._show_message("")
        self._sketch.clear()

    def _set_limit(self, value: int) -> None:
        if self.office.is_ready:
            metres = value * METRES_IN[unit_of(self.office.district)]
            self.receiver.tracker.worst_accuracy = metres
            self.office.choices.remember("field", {"accuracy": metres})
            self._body.setFocus()

    def _fix(self) -> Fix:
        return self.receiver.good_fix(unit_of(self.office.district))

    def _position(self, fix: Fix) -> Position:
        facing = self.receiver.tracker.good_facing()
        position = position_of(self.office.district, fix, facing, self._last_name)
        self._last_name = position.segment.name
        return position

    def _show_fix(self, fix: Fix) -> None:
        district = self.office.district
        accuracy = length_text(fix.accuracy or 0, unit_of(district), 1)
        self.gps.setText(tr("GPS good to {accuracy}").format(accuracy=accuracy))
        xy = district.plane.xy(fix.lon, fix.lat)
        self._sketch.ring(xy, BLUE, 6, filled=True)
        canvas, point = self.office.map.canvas, self.office.map.projector.point(xy)
        # The map follows a moving vehicle, and can be panned while it stands.
        is_moving = fix.speed > 1 and self._followed != fix
        if is_moving and not canvas.extent().scaled(0.7).contains(point):
            canvas.setCenter(point)
            canvas.refresh()
        self._followed = fix

    def _show_sides(self, position: Position) -> None:
        self.road.setText(position.segment.name)
        for side, widget in self.sides.items():
            try:
                roadside = roadside_at(self.office.district, position, side)
            except AddressingError as error:
                widget.show_side(None, str(error))
                continue
            site, remark = roadside.site, tr("no free number")
            if site:
                remark = site.name if site.name.upper() != position.segment.name.upper() else ""
                remark = tr("recorded already") if roadside.there else remark
                self._sketch.ring((site.x, site.y), GREY if roadside.there else GREEN)
            widget.show_side(roadside, remark)

    def _record(self, side: str) -> None:
        district, workspace, fix = self.office.district, self.office.workspace, self._fix()
        roadside = roadside_at(district, self._position(fix), side)
        warned, self._warned = self._warned, None
        if roadside.there and warned != (side, roadside.there.fid):
            self._warned = side, roadside.there.fid
            message = tr("{address} is here already. Press again to add another structure.")
            raise AddressingError(message.format(address=roadside.there.address))
        plan = with_fix(district, plan_for(district, roadside.draft), fix, workspace.who)
        if written := self.office.apply(plan):
            remarks = (finding.message for finding in roadside.draft.findings[:1])
            said = tr("Recorded {address}.").format(address=written[0].address)
            self._show_message(" ".join((said, *remarks)))
        else:
            self._show_message(tr("Nothing was recorded. The bar above the map says why."), RED)

    def _verify(self) -> None:
        district, fix = self.office.district, self._fix()
        sites = sites_to_verify(district, district.plane.xy(fix.lon, fix.lat))
        VerifyDialog(self.office, sites, self.receiver).show()

    def _sign(self) -> None:
        fix = self._fix()
        SignDialog(self.office, self.office.district.plane.xy(fix.lon, fix.lat), fix).show()

    def _tape(self) -> None:
        """It starts on the road that the vehicle was last on."""
        dialog = TapeDialog(self.office)
        dialog.road.setText(self._last_name)
        dialog.show()

    def _drive(self) -> None:
        if self.drive.fixes:
            self.drive.finish()
            self._show_message("")
        else:
            self.drive.start(self._fix())
            self._show_message(tr("Drive to the end of the road. Undo discards the drive."), BLUE)

    def _undo(self) -> None:
        if self.drive.fixes:
            self.drive.discard()
            self._show_message(tr("The drive is discarded."), GREY)
            return
        layer = self.office.undo_order.next_to_undo() if self.office.is_ready else None
        if layer is None:
            raise AddressingError(tr("There is nothing to undo since the last save."))
        self._show_message(tr("Undone: {action}").format(action=layer.undoStack().undoText()), GREY)
        self.office.undo_order.undo()
        self.office.workspace.sync()  # the two sides' numbers are worked out again at once

    def _save(self) -> None:
        if self.office.is_ready:
            self.office.workspace.save()
            self._show_message(tr("Saved."))


def _large(widget: W, scale: float) -> W:
    font = widget.font()
    font.setPointSizeF(font.pointSizeF() * scale)
    font.setBold(True)
    widget.setFont(font)
    return widget
