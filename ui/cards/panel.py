"""The Card tab, which shows one address or one road and keeps up with its edits."""

from __future__ import annotations

from functools import partial

import shapely
from qgis.gui import QgsMapMouseEvent
from qgis.PyQt.QtGui import QHideEvent, QShowEvent
from qgis.PyQt.QtWidgets import QMenu, QPushButton, QWidget

from ...core.language import tr
from ...core.model.features import RETIRED, Segment, Site
from ...core.network.road import Road
from ..common.map_overlay import BLUE, MapOverlay
from ..common.widgets import column_in, plain_label, show_text
from ..common.window import Window
from .actions import HERE, MAIN, ActionSource, CardAction, add_entries, escaped
from .address_form import AddressForm
from .card import Card
from .subject import XY, Subject, found_again, of_segment, of_site, subject_at


class Cards(QWidget):
    """Other features add sections to `address` and `road`, and actions to `action_sources`."""

    def __init__(self, window: Window) -> None:
        super().__init__()
        self._window, self.office = window, window.office
        self.address, self.road = Card(self.office, 3), Card(self.office, 2)
        self.form = AddressForm(self.office)
        self.address.add_section(self.form)
        self.action_sources: list[ActionSource] = []
        self.subject: Subject | None = None
        self._is_gone = False  # it is remembered, since Undo or Redo may bring it back
        self.title, self.hint = plain_label(), plain_label()
        self.title.setStyleSheet("font-weight: bold; font-size: 14pt")
        self.overlay = MapOverlay(self.office.map)
        self.select_button = QPushButton(tr("Select on the map"))
        self._reason = ""  # why there is no card
        layout = column_in(self, self.title, self.hint, self.select_button)
        layout.setContentsMargins(6, 6, 6, 4)
        for card in (self.address, self.road):
            layout.addWidget(card, 1)
        layout.addStretch()
        self.office.changed.connect(self._follow_edits)
        self.office.opened.connect(self._follow_edits)
        self.office.closed.connect(self.clear)
        self._display()

    @property
    def is_editing(self) -> bool:
        """Whether something has been typed on the card, and is not yet applied."""
        return any(card.isVisible() and card.is_edited for card in (self.address, self.road))

    def focus(self) -> None:
        """Put the cursor in the card's first box, so that typing replaces the number or the name."""
        if self.subject:
            (self.address if self.subject.site else self.road).focus()

    def show_at(self, xy: XY) -> bool:
        """Bring up the card of what is under a click, ready for typing. False if nothing is."""
        subject = subject_at(self.office.district, self.office.map, xy)
        if subject.feature:
            self.show_subject(subject, takes_keyboard=True)
        return bool(subject.feature)

    def show_site(self, site: Site) -> None:
        """Bring up an address's card. The map does not move."""
        self.show_subject(of_site(self.office.district, site))

    def show_segment(self, segment: Segment, xy: XY | None = None) -> None:
        """Bring up the card of a segment's road. The map does not move."""
        self.show_subject(of_segment(self.office.district, segment, xy))

    def show_road(self, road: Road, xy: XY | None = None) -> None:
        """Bring up a road's card, at the segment nearest `xy` or else at its first."""
        segment = road.span_at(1, 0 if xy is None else road.line.measure_of(xy)).segment
        self.show_subject(of_segment(self.office.district, segment, xy, road.key))

    def show_subject(self, subject: Subject, takes_keyboard: bool = False) -> None:
        self.subject, self._is_gone, self._reason = subject, False, ""
        (self.address if subject.site else self.road).reset()
        self._display_if_visible()
        self._window.show_tab(self)
        if takes_keyboard:
            self.focus()

    def clear(self, reason: str = "") -> None:
        self.subject, self._is_gone, self._reason = None, False, reason
        self._display()

    def actions_for(self, subject: Subject) -> list[CardAction]:
        found = (action for source in self.action_sources for action in source(subject))
        return sorted(found, key=lambda action: action.rank)

    def extend_canvas_menu(self, menu: QMenu, event: QgsMapMouseEvent) -> None:
        if self.office.is_ready:
            with self.office.messages.reporting():
                self.fill_menu(menu, self.office.map.projector.xy(event.mapPoint()))

    def fill_menu(self, menu: QMenu, xy: XY) -> None:
        """Add the entries of a right click: the card of what is there, and its main actions."""
        subject = subject_at(self.office.district, self.office.map, xy)
        menu.addSeparator()
        if subject.feature:
            text = escaped(tr("{name}: open its card").format(name=subject.title))
            entry = self.office.add_entry(menu, text, partial(self.show_subject, subject, True))
            font = entry.font()
            font.setBold(True)
            entry.setFont(font)
        actions = self.actions_for(subject)
        for place in (MAIN, HERE):
            menu.addSeparator()
            add_entries(self.office, menu, (action for action in actions if action.place == place))

    def showEvent(self, event: QShowEvent) -> None:
        self._display()

    def hideEvent(self, event: QHideEvent) -> None:
        self.overlay.clear()

    def _follow_edits(self, *_: object) -> None:
        if self.subject and self.office.is_ready:
            found = found_again(self.office.district, self.subject)
            self.subject, self._is_gone = found or self.subject, found is None
        self._display_if_visible()

    def _display_if_visible(self) -> None:
        if self.isVisible():
            self._display()

    def _display(self) -> None:
        subject = self.subject if self.office.is_ready and not self._is_gone else None
        hint = tr("Click an address or a road to see it here, and to change it.")
        hint = f"{self._reason} {hint}".strip()
        if self.subject and self._is_gone:
            hint = tr("{name} is no longer in the layer.").format(name=self.subject.title)
        title = subject.title if subject else ""
        if subject and subject.feature and subject.feature.status == RETIRED:
            title = tr("{name} (retired)").format(name=title)
        show_text(self.title, title)
        show_text(self.hint, "" if subject else hint)
        self.select_button.setVisible(not subject)
        self.address.setVisible(bool(subject and subject.site))
        self.road.setVisible(bool(subject and subject.segment))
        self.overlay.clear()
        if not subject:
            self.address.reset()
            self.road.reset()
        else:
            with self.office.messages.reporting():
                card = self.address if subject.site else self.road
                card.display(subject, self.actions_for(subject))
                self._mark(subject)

    def _mark(self, subject: Subject) -> None:
        if subject.site and subject.site.is_placed:
            self.overlay.ring(subject.xy, BLUE, 7)
        elif subject.segment and subject.segment.shape:
            if subject.road:
                shapes = [segment.shape for segment in subject.road.segments]
                self.overlay.line(shapely.multilinestrings(shapely.get_parts(shapes)), BLUE, 2)
            self.overlay.line(subject.segment.shape, BLUE, 4, arrows=True)
