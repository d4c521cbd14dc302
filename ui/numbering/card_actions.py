"""The cards' actions that number a building's other doors, or change how a road is numbered."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

from ...core.district.district import District
from ...core.editing.addresses.assign import NEW
from ...core.editing.addresses.renumber import move_origin, renumber, reverse_direction, swap_sides
from ...core.editing.plan import Plan
from ...core.editing.segments.computed_ranges import range_roads
from ...core.language import tr
from ...core.model.features import RETIRED, Site
from ...core.network.road import Road
from ...core.numbering.habits.weights import UNLEARNED
from ...core.numbering.proposals import nearby_roads
from ...core.numbering.schemes import scheme_of
from ..assign.units_dialog import UnitsDialog
from ..cards.actions import CardAction
from ..cards.address_sections import UnitsSection
from ..cards.subject import XY, Subject
from ..common.office import Office
from ..common.point_picker import PickTool
from ..common.preview import carry_out, offer_plan
from ..common.window import Window
from .current_feature import current_road
from .rule_section import RuleSection
from .rules import RuleDialog

_OTHER_ROADS = 3


def card_actions(window: Window, subject: Subject) -> Iterator[CardAction]:
    site = subject.site
    if site and site.number and site.is_placed and site.status != RETIRED:
        yield from _site_actions(window, site, subject.road)
    if subject.segment and subject.road and not window.office.district.standard.names_only:
        yield from _road_actions(window.office, subject.road, subject.xy)


def _road_actions(office: Office, road: Road, xy: XY) -> Iterator[CardAction]:
    def offer(make: Callable[[District, Road], Plan]) -> Callable[[], None]:
        return lambda: carry_out(office, make(office.district, road))

    def pick_origin() -> None:
        def picked(at: XY) -> None:
            district = office.district
            carry_out(office, move_origin(district, current_road(district, road), at))

        prompt = tr("Click where {0} should begin. Now: {1}")
        PickTool(office, prompt.format(road.name, scheme_of(office.district, road).reason), picked)

    def compute_ranges() -> None:
        offer_plan(office, range_roads(office.district, [road]))

    under_rule, more = partial(CardAction, place=RuleSection.key), partial(CardAction, rank=20)
    tip = tr("Click the end of the road from which its numbers should rise.")
    yield under_rule(tr("Move the origin"), pick_origin, tip=tip)
    tip = tr("The rule for one block of this road, for its community, or for everywhere.")
    yield under_rule(tr("Other rules…"), lambda: RuleDialog(office, road, xy).show(), tip=tip)
    yield more(tr("Compute its ranges…"), compute_ranges)
    yield more(tr("Renumber the road…"), offer(renumber))
    yield more(tr("Reverse the numbering…"), offer(reverse_direction))
    yield more(tr("Swap the odd and even sides…"), offer(swap_sides))


def _site_actions(window: Window, site: Site, road: Road | None) -> Iterator[CardAction]:
    office, tool = window.office, window.parts["assign"]
    # Another door, or the other side of a corner lot, is the same building.
    described = {role: getattr(site, role) for role in ("site_type", "building_name", "parcel")}
    same_building = Site(NEW, site.x, site.y, **described)

    def pick_door() -> None:
        prompt = tr("Click the other door.")
        PickTool(office, prompt, lambda at: tool.hold(same_building._replace(x=at[0], y=at[1])))

    yield CardAction(tr("Add units…"), lambda: UnitsDialog(office, site).show(), UnitsSection.key)
    if office.district.standard.names_only:
        return
    yield CardAction(tr("Number another door"), pick_door, rank=10)
    # The office's habits may take a second or two to learn, which a card must not wait for.
    near = nearby_roads(office.district, same_building, UNLEARNED)
    for other in [other for other in near if other is not road][:_OTHER_ROADS]:
        text = tr("Number it on {0} too").format(other.name)
        yield CardAction(text, partial(tool.hold, same_building, other), rank=11)
