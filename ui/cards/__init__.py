"""The cards of an address and of a road, to which other features add sections and actions."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from ...core.language import tr
from ...core.model.features import Segment, Site, kind_of
from ...core.review.versions import require_unchanged
from ..common.office import Office
from ..common.window import Window
from .actions import MAIN, CardAction
from .address_sections import DrivewaySection, UnitsSection
from .panel import Cards
from .selecting import SelectionFollower, SelectTool
from .subject import Subject


def install(window: Window) -> Cards:
    office, cards, canvas = window.office, Cards(window), window.office.map.canvas
    window.tabs.addTab(cards, tr("Card"))
    cards.address.add_section(UnitsSection(office, cards.show_site))
    cards.address.add_section(DrivewaySection(office))
    cards.action_sources.append(partial(_form_action, office))
    window.listen(cards.extend_canvas_menu, canvas.contextMenuAboutToShow)
    SelectionFollower(window, cards)
    tool = SelectTool(cards)

    def start() -> None:
        window.show_tab(cards)
        canvas.setMapTool(tool)

    action = window.add_tool(tr("Select"), start, "select")
    action.setToolTip(tr("Select an address or a road, to see its card"))
    action.setCheckable(True)
    action.triggered.connect(lambda: action.setChecked(canvas.mapTool() is tool))
    tool.setAction(action)
    cards.select_button.clicked.connect(action.trigger)
    window.on_remove.append(tool.remove)
    return cards


def _form_action(office: Office, subject: Subject) -> Iterator[CardAction]:
    if feature := subject.feature:
        tip = tr("Every field of this feature, in QGIS's own form.")
        yield CardAction(tr("Open form"), partial(_open_form, office, feature), MAIN, 40, tip)


def _open_form(office: Office, feature: Site | Segment) -> None:
    """The layer is put in edit mode first, since QGIS's form is otherwise read-only."""
    fid = require_unchanged(office.district, feature).fid
    layer = office.workspace.layer(kind_of(feature))
    if layer.supportsEditing() and not layer.isEditable():
        with office.workspace.refresher.stamps.own_write():
            layer.startEditing()
    office.iface.openFeatureForm(layer, layer.getFeature(fid), False, False)
