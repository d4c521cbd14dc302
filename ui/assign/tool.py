"""The Assign map tool.

It has three states: it follows the cursor; it has an access point and waits for the building; or it
holds a draft for the user to confirm. Esc goes back one step.
"""

from __future__ import annotations

from dataclasses import replace

import shapely
from qgis.core import QgsPointLocator, QgsVectorLayer
from qgis.gui import QgsMapMouseEvent, QgsMapTool, QgsSnapIndicator
from qgis.PyQt.QtCore import QEvent, QPoint, Qt
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QMenu

from ...core.editing.addresses.assign import NEW
from ...core.editing.addresses.draft import Draft, draft, existing
from ...core.editing.rule_changes import point_fields
from ...core.errors import AddressingError, not_none
from ...core.language import tr
from ...core.model.features import Kind, Site
from ...core.network.road import Road
from ...core.numbering.proposals import nearby_roads
from ..common.map_overlay import MapOverlay
from ..common.window import Window
from .drawing import draw
from .habit_learner import HabitLearner
from .panel import AssignPanel
from .parcel import parcel_under
from .scheme_preloader import SchemePreloader

_ON_CENTRELINE = 1.0  # metres


class _NoSnappingToRoads(QgsPointLocator.MatchFilter):
    def __init__(self, roads: QgsVectorLayer) -> None:
        super().__init__()
        self._roads = roads

    def acceptMatch(self, match: QgsPointLocator.Match) -> bool:
        return match.layer() is not self._roads


class AssignTool(QgsMapTool):
    def __init__(self, window: Window, panel: AssignPanel) -> None:
        super().__init__(window.office.map.canvas)
        self.window, self.office, self.panel = window, window.office, panel
        self.overlay = MapOverlay(self.office.map)
        self.draft: Draft | None = None
        self.is_holding = False
        self._pixel: QPoint | None = None
        self._target: Site | None = None
        self._access: tuple[float, float] | None = None
        self._road: Road | None = None  # chosen by key, for a corner lot
        self._indicator = QgsSnapIndicator(self.canvas())
        self.setCursor(Qt.CursorShape.CrossCursor)
        panel.edited.connect(self._redraft)
        panel.gesture_changed.connect(self._start_over)
        panel.write_wanted.connect(self._enter)
        panel.next_road_wanted.connect(self.next_road)
        panel.back_wanted.connect(self.back_out)
        panel.more_wanted.connect(self._fill_more)
        self.office.changed.connect(self._on_changed)
        self.office.opened.connect(self._on_read_again)
        self.office.closed.connect(self._leave)
        self._preloader = SchemePreloader(self.office, self.office.map)
        self._learner = HabitLearner(self.office, self)
        self._learner.learned.connect(self._on_changed)
        self._is_provisional = False  # whether the draft was made before the habits were learned

    def activate(self) -> None:
        super().activate()
        self.canvas().viewport().installEventFilter(self)
        self._preloader.start()
        self._learner.start()
        self._start_over()

    def deactivate(self) -> None:
        self._pixel = None
        self.canvas().viewport().removeEventFilter(self)
        self._preloader.stop()
        self._start_over()
        self.panel.hint.setText(tr("Press Assign on the toolbar to begin."))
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
            self._click(hold=bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, text, typed = event.key(), event.text(), self.panel.number.text()
        if key == Qt.Key.Key_Escape:
            self.back_out()
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._enter()
        elif key == Qt.Key.Key_Backspace:
            self.panel.number.setText(typed[:-1])
        elif text.isdigit() or (typed and text and text.lower() in "abcdef/½ "):
            self.panel.number.setText(typed + text.upper())
        elif text.lower() == "n":
            self.next_road()
        elif text.lower() == "g":
            self.panel.switch_gesture()
        else:
            return
        event.ignore()  # how a map tool tells the canvas that it has used a key

    def next_road(self) -> None:
        if not (self._target and self.draft and self.office.is_ready) or self.draft.is_existing:
            return
        roads, current = self._nearby_roads(self._target), self.draft.proposal.road
        if roads:
            self._road = roads[(roads.index(current) + 1) % len(roads) if current in roads else 0]
            self._redraft()

    def back_out(self) -> None:
        if self.is_holding:
            self.is_holding = False
        elif self.panel.number.text():
            self.panel.number.clear()
            self.panel.unit.clear()
        else:
            self._access = self._road = None
        self.canvas().setFocus()
        self._follow_cursor(self._pixel)

    def hold(self, site: Site, road: Road | None = None) -> None:
        """Put a site's draft in the panel, for the user to look at and write."""
        not_none(self.action()).trigger()
        self._target, self._road, self.is_holding = site, road, True
        self._redraft()

    def write(self) -> None:
        if not (self.draft and self.draft.result and self.office.is_ready):
            return
        with self.office.messages.reporting():
            drafted = self.draft
            if not drafted.site.parcel:
                parcel = parcel_under(self.office.workspace, self.office.messages, drafted.site)
                drafted = replace(drafted, site=drafted.site._replace(parcel=parcel))
            plan = drafted.plan(self.office.district)
            own = replace(plan.edits[0], columns=self.panel.asked.values())
            written = self.office.apply(replace(plan, edits=(own, *plan.edits[1:])))
            if written:
                self.panel.show_written(written[0])
                self._start_over()
                self.canvas().setFocus()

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
        if self._is_at_access():
            with self.office.messages.reporting():
                if not {"access_lon", "access_lat"} <= self.office.district.sites.roles:
                    self.office.workspace.require_fields({Kind.SITES: ["uid"]})  # for the book
                self._access = (self._target.x, self._target.y)
        elif drafted.result and not (drafted.has_errors or hold or self.panel.asked.ask()):
            self.write()
            return
        else:
            self.is_holding = True
        self._redraft()

    def _right_click(self, event: QgsMapMouseEvent) -> None:
        if self._access or self.is_holding:
            self.back_out()
        elif self.office.is_ready:
            menu = QMenu(self.canvas())
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            self.window.right_click.extend_canvas_menu(menu, event)
            menu.popup(self.canvas().mapToGlobal(event.pixelPoint()))

    def _fill_more(self, menu: QMenu) -> None:
        if self._target and self.draft and self.office.is_ready:
            clicked = self.window.right_click.clicked_at((self._target.x, self._target.y))
            if not clicked.site and (span := self.draft.proposal.span):
                clicked = clicked._replace(segment=span.segment, road=self.draft.proposal.road)
            self.window.right_click.fill_menu(menu, clicked)

    def _is_at_access(self) -> bool:
        """Whether the cursor stands for an access point, and not yet for a building."""
        is_new = self._target is not None and self._target.fid == NEW
        return self.panel.wants_access and not self._access and is_new and not self.is_holding

    def _follow_cursor(self, pixel: QPoint | None) -> None:
        self._pixel, self._target = pixel, None
        if pixel is not None and self.office.is_ready:
            try:
                self._target = self._site_under(pixel)
            except AddressingError:
                self._target = None  # the cursor is off the edge of the world
        self._redraft()

    def _site_under(self, pixel: QPoint) -> Site:
        office = self.office
        xy = office.map.projector.xy(self.toMapCoordinates(pixel))
        site = office.map.site_at(xy)
        if site and site.civic_number and self._access:
            site = None
        match = QgsPointLocator.Match()
        if not site:
            for_building = bool(self._access) or not self.panel.wants_access
            snap_filter = (
                _NoSnappingToRoads(office.workspace.layer(Kind.ROADS)) if for_building else None
            )
            match = office.map.canvas.snappingUtils().snapToMap(pixel, snap_filter, True)
            if match.isValid():
                snapped = office.map.projector.xy(match.point())
                # The end of a driveway lies on the centreline too.
                if for_building and office.district.index(Kind.ROADS).near(
                    shapely.Point(snapped), _ON_CENTRELINE
                ):
                    match = QgsPointLocator.Match()
                else:
                    xy = snapped
            site = Site(NEW, *xy)
        self._indicator.setMatch(match)
        if self._access:
            site = site._replace(**point_fields(office.district, "access", self._access))
        return site

    def _redraft(self) -> None:
        self.draft, site = None, self._target
        self.overlay.clear()
        if site and self.office.is_ready:
            district = self.office.district
            if site.civic_number and site.fid != NEW:
                self.draft = existing(district, site)
            else:
                site = site._replace(**self.panel.site_values())
                if self._is_at_access():
                    lon, lat = district.plane.lonlat(site.x, site.y)
                    site = site._replace(access_lon=lon, access_lat=lat)
                habits, typed = self._learner.provisional(), self.panel.number.text()
                self.draft = draft(district, site, self._chosen_road(site), typed, habits)
                self._is_provisional = habits is not None
            draw(self.overlay, district, self.draft, self._is_at_access())
        self.panel.show_draft(self.draft, self.is_holding, self._is_at_access())
        self.panel.hint.setText(self._hint())

    def _nearby_roads(self, site: Site) -> list[Road]:
        return nearby_roads(self.office.district, site, self._learner.provisional())

    def _chosen_road(self, site: Site) -> Road | None:
        """Returns the road that was chosen by key, until the cursor is no longer near it."""
        if self._road and not self.is_holding:
            is_near = self._road in self._nearby_roads(site)
            self._road = self._road if is_near else None
        return self._road

    def _hint(self) -> str:
        if self.is_holding and self.draft and self.draft.result and self.panel.asked.boxes:
            return tr("Type or pick each value, and press Enter to write it. Esc deselects.")
        if self.is_holding and self.draft and self.draft.result:
            return tr("Press Enter to write it, or Esc to deselect.")
        if self.is_holding:
            return tr("Press Esc to deselect.")
        if self._access:
            return tr("Now click the building. Esc goes back.")
        if self.panel.wants_access:
            return tr("Click where the driveway meets the road.")
        return tr(
            "Click a building. Type to give another number. Shift+click looks before writing."
        )

    def _start_over(self) -> None:
        self._access = self._road = self._target = None
        self.is_holding = False
        self._indicator.setMatch(QgsPointLocator.Match())
        self.panel.number.clear()
        self.panel.unit.clear()
        self._redraft()

    def _on_changed(self) -> None:
        if self.canvas().mapTool() is not self or not self._target:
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
        self.canvas().unsetMapTool(self)
