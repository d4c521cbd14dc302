"""Maine's four corrections, each as one action, and the pinning of a comment."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

from qgis.PyQt.QtWidgets import QMenu

from ...core.district.district import District
from ...core.editing.addresses.assign import NEW
from ...core.editing.addresses.draft import draft
from ...core.editing.addresses.renumber import reverse_direction, swap_sides
from ...core.editing.plan import Plan
from ...core.errors import AddressingError
from ...core.language import tr
from ...core.model.features import Site
from ...core.network.road import Road
from ..cards.actions import HERE, CardAction
from ..cards.subject import XY, Subject
from ..common.office import Office
from ..common.point_picker import PickTool
from ..common.preview import carry_out
from ..common.window import Window
from .dialogs import CommentDialog, IntervalDialog


def add_corrections(window: Window, menu: QMenu, current_road: Callable[[], Road | None]) -> None:
    """Add an entry for each correction. They act on the road that is then current."""
    office, add = window.office, partial(window.office.add_entry, menu)

    def chosen_road() -> Road:
        if not (road := current_road()):
            raise AddressingError(tr("Choose a road first."))
        return road

    def correct(make: Callable[[District, Road], Plan]) -> None:
        carry_out(office, make(office.district, chosen_road()))

    def pick_stretch() -> None:
        road = chosen_road()
        prompt = tr("Click the stretch of {road} whose interval should change.")
        PickTool(office, prompt.format(road=road.name), lambda xy: _interval_at(office, road, xy))

    def pick_building() -> None:
        prompt = tr("Click where the missing building stands.")
        PickTool(office, prompt, lambda xy: add_building(window, xy))

    add(tr("Reverse the numbering…"), partial(correct, reverse_direction))
    add(tr("Swap the odd and even sides…"), partial(correct, swap_sides))
    add(tr("Change the interval here…"), pick_stretch)
    add(tr("Add the missing building"), pick_building)


def add_building(window: Window, xy: XY) -> None:
    """Add an address at once or, if it has no number or has errors, show it in the Assign tab."""
    office, site = window.office, Site(NEW, *xy)
    drafted = draft(office.district, site)
    if not drafted.result or drafted.has_errors:
        window.parts["assign"].hold(site)
    elif office.apply(drafted.plan(office.district)):
        message = tr("{address} is added. Ctrl+Z undoes it.")
        office.messages.say(message.format(address=drafted.result.address))


def pick_comment(office: Office) -> None:
    def pick() -> None:
        prompt = tr("Click where the comment belongs.")
        PickTool(office, prompt, lambda xy: CommentDialog(office, xy).show())

    office.when_ready(pick)


def card_actions(window: Window, subject: Subject) -> Iterator[CardAction]:
    office, xy = window.office, subject.xy
    yield CardAction(tr("Pin a comment here…"), lambda: CommentDialog(office, xy).show(), HERE, 60)
    if not (subject.feature or office.district.standard.names_only):
        yield CardAction(tr("Add an address here"), lambda: add_building(window, xy), HERE, 10)


def _interval_at(office: Office, road: Road, xy: XY) -> None:
    IntervalDialog(office, office.district.network.matching_road(road) or road, xy).show()
