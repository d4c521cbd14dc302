"""The Assign map tool.

It has three states: it follows the cursor; it has an access point and waits for the building; or it
holds a draft for the user to confirm. Esc goes back one step. A locked road, or an address whose
units are being clicked, lasts from one address to the next.
"""

from __future__ import annotations

from dataclasses import replace
from string import digits

from qgis.gui import QgsMapMouseEvent, QgsMapTool
from qgis.PyQt.QtCore import QEvent, QPoint, Qt
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QApplication, QLineEdit, QMenu

from ...core.district.buildings import on_one_spot
from ...core.editing.addresses.assign import NEW
from ...core.editing.addresses.cautions import much_nearer_road
from ...core.editing.addresses.draft import Draft, draft, range_extension, unit_draft
from ...core.editing.addresses.driveway_line import XY, add_driveway, driveway_line
from ...core.editing.addresses.units import main_point
from ...core.editing.plan import Plan, combined
from ...core.editing.rule_changes import point_fields
from ...core.editing.segments.range_extension import RangeExtension
from ...core.errors import AddressingError, not_none
from ...core.language import tr
from ...core.model.features import Kind, Site
from ...core.model.site_types import takes_address
from ...core.network.road import Road
from ...core.numbering.proposals import existing_proposal, nearby_roads
from ..common.map_overlay import MapOverlay
from ..common.window import Window
from .drawing import draw, draw_building, draw_entrance, draw_locked_road
from .habit_learner import HabitLearner
from .keyboard import KeyboardReturn
from .locks import Locks
from .panel import AssignPanel
from .parcel import parcel_under
from .pointer import Pointer
from .scheme_preloader import SchemePreloader
from .site_marks import SiteMarks


class AssignTool(QgsMapTool):
    def __init__(self, window: Window, panel: AssignPanel) -> None:
        super().__init__(window.office.map.canvas)
        self.window, self.office, self.panel = window, window.office, panel
        self.overlay = MapOverlay(self.office.map)
        self.draft: Draft | None = None
        self.is_holding = False
        self._is_on = False  # `isActive` is still true while the tool is being deactivated
        self._pixel: QPoint | None = None
        self._target: Site | None = None
        self._driveway: list[XY] = []  # as clicked so far: its entrance, and then its bends
        self._waiting: Site | None = None  # a building that is placed, and waits for its entrance
        self._extension: RangeExtension | None = None
        self._locks, self._keyboard = Locks(), KeyboardReturn(self)
        self.marks = SiteMarks(window)
        self._road: Road | None = None  # chosen by key, for a corner lot
        self._pointer = Pointer(self.office)
        self.setCursor(Qt.CursorShape.CrossCursor)
        panel.edited.connect(self._redraft)
        panel.gesture_changed.connect(self._on_gesture_changed)
        panel.write_wanted.connect(self._enter)
        panel.next_road_wanted.connect(self.next_road)
        panel.key_pressed.connect(self._on_panel_key)
        panel.road.activated.connect(lambda: self._lock_road(panel.road.currentData()))
        panel.counts_units.toggled.connect(self._on_counting_switched)
        for box in (panel.gesture, panel.site_type):
            box.activated.connect(lambda: self.canvas().setFocus())
        self.office.changed.connect(self._on_changed)
        self.office.opened.connect(self._on_read_again)
        self.office.closed.connect(self._leave)
        self._preloader = SchemePreloader(self.office, self.office.map)
        self._learner = HabitLearner(self.office, self)
        self._learner.learned.connect(self._on_changed)
        self._is_provisional = False  # whether the draft was made before the habits were learned
        self._is_off_its_lock = False  # whether it is far from the locked road or address

    def activate(self) -> None:
        super().activate()
        self._is_on = True
        self.canvas().viewport().installEventFilter(self)
        self._keyboard.start()
        self._preloader.start()
        self._learner.start()
        self._start_over()

    def deactivate(self) -> None:
        self._is_on, self._pixel = False, None
        self.canvas().viewport().removeEventFilter(self)
        self._keyboard.stop()
        self._preloader.stop()
        self._start_over()
        super().deactivate()

    def remove(self) -> None:
        self._leave()
        self._learner.remove()
        self.deleteLater()

    def eventFilter(self, watched: object, event: QEvent) -> bool:
        # Where the cursor crossed the map's edge is no place for an address.
        if event.type() == QEvent.Type.Leave and not self.is_holding:
            self._follow_cursor(None)
        return False

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        # While a draft is held, its values are typed in the panel with the mouse on the map.
        is_typing = self.is_holding and self.panel.isAncestorOf(QApplication.focusWidget())
        if not (is_typing or self.window.parts["cards"].is_editing):
            self._keyboard.mouse_moved(event.pixelPoint())
        if not self.is_holding:
            self._follow_cursor(event.pixelPoint())

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self._right_click(event)
        elif event.button() == Qt.MouseButton.LeftButton:
            self.is_holding = False
            if self.office.is_ready:  # a colleague may have saved this very number a moment ago
                with self.office.messages.reporting():
                    self.office.workspace.refresher.catch_up()
            self._follow_cursor(event.pixelPoint())
            keys, target = event.modifiers(), self._target
            if self._driveway and target and keys & Qt.KeyboardModifier.ControlModifier:
                self._driveway.append((target.x, target.y))
            else:
                self._click(hold=bool(keys & Qt.KeyboardModifier.ShiftModifier))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._enter()
        elif self._use_key(event.key(), event.text()):
            self.window.show_tab(self.panel)  # where the key's effect is seen
        else:
            return
        event.ignore()  # how a map tool tells the canvas that it has used a key

    def _use_key(self, key: int, text: str) -> bool:
        """Do what a key stands for. False if it stands for nothing."""
        typed = self.panel.number.text()
        if key == Qt.Key.Key_Escape:
            self.back_out()
        elif key == Qt.Key.Key_Backspace:
            self.panel.number.setText(typed[:-1])
        elif text.isdigit() and self._building():
            self.panel.unit.setFocus()
            self.panel.unit.setText(self.panel.unit.placeholderText().rstrip(digits) + text)
        elif text.isdigit() or (typed and text and text.lower() in "abcdef/½ "):
            self.panel.number.setText(typed + text.upper())
        elif text.lower() == "l":
            self._switch_lock()
        elif text.lower() == "u":
            self.panel.counts_units.toggle()
        elif text.lower() == "x" and self._extension:
            self.panel.extends.toggle()
        elif text.lower() == "n":
            self.next_road()
        elif text.lower() == "g":
            self.panel.switch_gesture()
        else:
            return False
        return True

    def next_road(self) -> None:
        if not (self._target and self.draft and self.office.is_ready) or self.draft.is_existing:
            return
        roads, current = self._nearby_roads(self._target), self.draft.proposal.road
        if roads:
            self._road = roads[(roads.index(current) + 1) % len(roads) if current in roads else 0]
            if self._locked_road():
                self._locks.lock_road(self._road)
            self._redraft()

    def back_out(self) -> None:
        if self.is_holding:
            self.is_holding = False
        elif self.panel.number.text() or self.panel.unit.text():
            self.panel.number.clear()
            self.panel.unit.clear()
        elif self._driveway:
            self._driveway.pop()
        elif self._waiting:
            self._waiting = None
        elif self.panel.counts_units.isChecked():
            self.panel.counts_units.setChecked(False)
        else:
            self._road = None
            self._locks.lock_road(None)
        self.canvas().setFocus()
        self._follow_cursor(self._pixel)

    def hold(self, site: Site, road: Road | None = None) -> None:
        """Put a site's draft in the panel, for the user to look at and write."""
        not_none(self.action()).trigger()
        self.panel.counts_units.setChecked(False)
        self._locks.lock_road(None)
        self._start_over()
        self._target, self._road, self.is_holding = site, road, True
        self._redraft()

    def click_units(self, building: Site, first_unit: str) -> None:
        """Turn the tool on, so that each click adds the next unit of an address."""
        not_none(self.action()).trigger()
        self.panel.counts_units.setChecked(True)
        self._locks.lock_building(building, first_unit)
        self._start_over()

    def write(self) -> None:
        if not (self.draft and self.draft.result and self.office.is_ready):
            return
        with self.office.messages.reporting():
            drafted = self.draft
            if not drafted.site.parcel:
                parcel = parcel_under(self.office.workspace, self.office.messages, drafted.site)
                drafted = replace(drafted, site=drafted.site._replace(parcel=parcel))
            written = self.office.apply(self._plan(drafted))
            if written:
                self.panel.show_written(written[0])
                if self.panel.counts_units.isChecked() and written[0].number:
                    self._locks.lock_building(self._building() or written[0], written[0].unit)
                self._start_over()
                self.canvas().setFocus()

    def _plan(self, drafted: Draft) -> Plan:
        """Returns the address, then any extension of its range and its driveway, as one step."""
        district = self.office.district
        plan = drafted.plan(district)
        own = replace(plan.edits[0], columns=self.panel.asked.values())
        plans = [replace(plan, edits=(own, *plan.edits[1:]))]
        if self._extension and self.panel.extends.isChecked():
            plans.append(self._extension.plan)
        if self._driveway and self._can_edit(Kind.DRIVEWAYS):
            plans.append(add_driveway(district, driveway_line(drafted, self._driveway)))
        return combined(plan.title, plans)

    def _can_edit(self, kind: Kind) -> bool:
        layer = self.office.workspace.layers.get(kind)
        return layer is not None and layer.supportsEditing() and not layer.readOnly()

    def _on_panel_key(self, event: QKeyEvent) -> None:
        is_typing = isinstance(QApplication.focusWidget(), QLineEdit)
        if self.isActive() and (event.key() == Qt.Key.Key_Escape or not is_typing):
            self.keyPressEvent(event)

    def _switch_lock(self) -> None:
        """Unlock the road, or lock the one that is shown."""
        is_shown = self.draft and not self._locked_road()
        self._lock_road(self.draft.proposal.road if self.draft and is_shown else None)

    def _lock_road(self, road: Road | None) -> None:
        self._road = None
        self._locks.lock_road(road)
        self.canvas().setFocus()
        self._redraft()

    def _locked_road(self) -> Road | None:
        return self._locks.road(self.office.district) if self.office.is_ready else None

    def _building(self) -> Site | None:
        return self._locks.building(self.office.district) if self.office.is_ready else None

    def _on_gesture_changed(self) -> None:
        """Keep a held building's place, which may have been typed and cannot be clicked again."""
        held = self._target if self.is_holding else None
        self._start_over()
        if held and held.fid == NEW and self._wants_entrance():
            self._waiting = held
            self._redraft()

    def _on_counting_switched(self) -> None:
        self._locks.lock_building(None)
        self._redraft()

    def _enter(self) -> None:
        if not self.is_holding:
            self._click(hold=False)
        elif not (self.canvas().hasFocus() and self.panel.asked.ask()):
            self.write()

    def _click(self, hold: bool) -> None:
        if self.draft and self._is_provisional:  # the habits or the parcels may yet change its road
            hold |= bool(self.draft.proposal.alternative)
        drafted = self.draft
        if not drafted or not self._target:
            return
        if drafted.is_existing and not self.panel.counts_units.isChecked():
            self._start_over()
            self.window.parts["cards"].show_at((drafted.site.x, drafted.site.y))
            return
        self.window.show_tab(self.panel)
        hold |= bool(self._extension) or self._is_off_its_lock
        if drafted.is_existing:
            self._locks.lock_building(drafted.site, self.panel.unit.text().strip())
            self._start_over()
        elif self._is_at_access():
            with self.office.messages.reporting():
                if not {"access_lon", "access_lat"} <= self.office.district.sites.roles:
                    self.office.workspace.require_fields({Kind.SITES: ["uid"]})  # for the book
                self._driveway = [(self._target.x, self._target.y)]
                if self._waiting:
                    access = point_fields(self.office.district, "access", self._driveway[0])
                    self._target, self._waiting = self._waiting._replace(**access), None
                    self.is_holding = True
        elif drafted.result and not (drafted.has_errors or hold or self.panel.asked.ask()):
            self.write()
            return
        else:
            self.is_holding = True
        self._redraft()

    def _right_click(self, event: QgsMapMouseEvent) -> None:
        if self._driveway or self.is_holding:
            self.back_out()
        elif self.office.is_ready:
            menu = QMenu(self.canvas())
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            self.window.parts["cards"].extend_canvas_menu(menu, event)
            menu.popup(self.canvas().mapToGlobal(event.pixelPoint()))

    def _is_at_access(self) -> bool:
        """Whether the cursor stands for an access point, and not yet for a building."""
        is_new = self._target is not None and self._target.fid == NEW
        return self._wants_entrance() and is_new and not self.is_holding

    def _wants_entrance(self) -> bool:
        """Whether a driveway's entrance is clicked next. The units of an address share its own."""
        return self.panel.wants_access and not self._driveway and not self._building()

    def _follow_cursor(self, pixel: QPoint | None) -> None:
        self._pixel, self._target = pixel, None
        if pixel is not None and self.office.is_ready:
            try:
                self._target = self._site_under(pixel)
            except AddressingError:
                self._target = None  # the cursor is off the edge of the world
        self._redraft()

    def _site_under(self, pixel: QPoint) -> Site:
        site = self._pointer.site_under(pixel, self._wants_entrance(), bool(self._driveway))
        if self._driveway:
            site = site._replace(**point_fields(self.office.district, "access", self._driveway[0]))
        return site

    def _redraft(self) -> None:
        self.draft, self._extension, self._is_off_its_lock = None, None, False
        self.overlay.clear()
        road, building, at_access = self._locked_road(), self._building(), self._is_at_access()
        if road and self._is_on:
            draw_locked_road(self.overlay, road)
        if self._target and self.office.is_ready:
            self.draft = self._draft_of(self._target, road, building)
            if not (at_access or self.draft.is_existing) and self._can_edit(Kind.ROADS):
                self._extension = range_extension(self.office.district, self.draft)
            draw(self.overlay, self.office.district, self.draft, at_access, self._driveway)
        if self._driveway:
            draw_entrance(self.overlay, self._driveway[0])
        if self._waiting:
            draw_building(self.overlay, (self._waiting.x, self._waiting.y))
        unit = self._locks.unit(self.office.district) if building else ""
        self.panel.show_locks(road, building, unit)
        self.panel.show_draft(self.draft, self.is_holding, at_access, self._extension)
        self.panel.hint.setText(self._hint(building))

    def _draft_of(self, site: Site, locked: Road | None, building: Site | None) -> Draft:
        district = self.office.district
        if site.civic_number and site.fid != NEW:
            main = main_point(district, site)
            site = main if main and on_one_spot(main, site) else site
            return Draft(site, existing_proposal(district, site), is_existing=True)
        site = site._replace(**self.panel.site_values())
        if building and takes_address(district.standard, site):
            site = site._replace(unit=site.unit or self._locks.unit(district))
            drafted = unit_draft(district, site, building)
            self._is_provisional, self._is_off_its_lock = False, bool(drafted.cautions)
            return drafted
        if self._is_at_access():
            lon, lat = district.plane.lonlat(site.x, site.y)
            site = site._replace(access_lon=lon, access_lat=lat)
        habits, typed = self._learner.provisional(), self.panel.number.text()
        self._is_provisional = habits is not None
        drafted = draft(district, site, locked or self._chosen_road(site), typed, habits)
        if (
            locked
            and drafted.proposal.road
            and (caution := much_nearer_road(district, site, locked))
        ):
            self._is_off_its_lock = True
            return replace(drafted, cautions=(caution, *drafted.cautions))
        return drafted

    def _nearby_roads(self, site: Site) -> list[Road]:
        return nearby_roads(self.office.district, site, self._learner.provisional())

    def _chosen_road(self, site: Site) -> Road | None:
        """Returns the road that was chosen by key, until the cursor is no longer near it."""
        if self._road and not self.is_holding:
            is_near = self._road in self._nearby_roads(site)
            self._road = self._road if is_near else None
        return self._road

    def _hint(self, building: Site | None) -> str:
        if not self._is_on:
            return tr("Press Assign on the toolbar to begin.")
        if self.draft and self.draft.is_existing and not self.panel.counts_units.isChecked():
            return tr("Click to open its card.")
        if self.is_holding and self.draft and self.draft.result and self.panel.asked.boxes:
            return tr("Type or pick each value, and press Enter to add it. Esc cancels.")
        if self.is_holding and self.draft and self.draft.result:
            return tr("Press Enter to add it, or Esc to cancel.")
        if self.is_holding:
            return tr("Press Esc to cancel.")
        if self._driveway:
            return tr("Now click the building. Ctrl+click adds a bend, and Esc goes back.")
        if building:
            address = building._replace(unit="").address
            return tr("Click each unit or lot of {0}. Press Esc to finish.").format(address)
        if self.panel.counts_units.isChecked():
            return tr("Click the address that gets the units, or the place for a new one.")
        if self.panel.wants_access:
            return tr("Click where the driveway meets the road.")
        return tr("Click a building. Type to give it another number. Shift+click to check first.")

    def _start_over(self) -> None:
        self._road = self._target = self._waiting = None
        self._driveway, self.is_holding = [], False
        self.panel.extends.setChecked(True)
        self._pointer.clear()
        self.panel.number.clear()
        self.panel.unit.clear()
        self._redraft()

    def _on_changed(self) -> None:
        if self.canvas().mapTool() is not self:
            return
        if not self._target:
            self._redraft()  # the next unit may be another now
            return
        district, fid = self.office.district, self._target.fid
        if self._road and self._road not in district.network.named(self._road.key):
            self._road = None
        if not self.is_holding or (fid != NEW and fid not in district.sites):
            self.is_holding = False
            self._follow_cursor(self._pixel)
        else:
            self._target = district.sites.get(fid) or self._target
            self._redraft()

    def _on_read_again(self) -> None:
        """Drop the draft, since its number may be taken now and its fid may be another point's."""
        if self.canvas().mapTool() is self:
            self._start_over()

    def _leave(self) -> None:
        self._locks = Locks()
        self.canvas().unsetMapTool(self)
        self.panel.counts_units.setChecked(False)
