"""The numbering entries in the menu of an address or a road."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from qgis.PyQt.QtWidgets import QMenu

from ...core.district.road_sites import driveway_entrance
from ...core.editing.addresses.assign import NEW
from ...core.editing.addresses.renumber import move_origin, renumber, reverse_direction, swap_sides
from ...core.editing.plan import Edit, Plan
from ...core.editing.rule_changes import point_fields
from ...core.editing.segments.computed_ranges import range_roads
from ...core.language import tr
from ...core.model.features import Kind, Site
from ...core.network.road import Road
from ...core.numbering.proposals import nearby_roads
from ...core.numbering.schemes import scheme_of
from ...core.review.versions import require_unchanged
from ..assign.units_dialog import UnitsDialog
from ..common.office import Office
from ..common.point_picker import PickTool
from ..common.preview import carry_out, offer_plan
from ..common.right_click import Clicked
from ..common.window import Window
from .current_feature import current_road
from .rules import RuleDialog
from .sites import SiteDialog

_OTHER_ROADS = 3


def extend_menu(window: Window, menu: QMenu, clicked: Clicked) -> None:
    if clicked.site:
        _site_entries(window, menu.addMenu(tr("Site")), clicked.site, clicked.road)
    if clicked.road and not window.office.district.standard.names_only:
        title = tr("Numbering of {0}").format(clicked.road.name.replace("&", "&&"))
        _road_entries(window.office, menu.addMenu(title), clicked.road, clicked.xy)


def _road_entries(office: Office, menu: QMenu, road: Road, xy: tuple[float, float]) -> None:
    add = partial(office.add_entry, menu)

    def offer(make: Callable[..., Plan]) -> Callable[[], None]:
        return lambda: carry_out(office, make(office.district, road))

    def pick_origin() -> None:
        def picked(at: tuple[float, float]) -> None:
            district = office.district
            carry_out(office, move_origin(district, current_road(district, road), at))

        prompt = tr("Click where {0} should begin. Now: {1}")
        PickTool(office, prompt.format(road.name, scheme_of(office.district, road).reason), picked)

    add(tr("Method, interval and start…"), lambda: RuleDialog(office, road, xy).show())
    add(tr("Move the origin"), pick_origin)
    add(tr("Reverse the numbering…"), offer(reverse_direction))
    add(tr("Swap the odd and even sides…"), offer(swap_sides))
    add(tr("Renumber the road…"), offer(renumber))
    add(tr("Compute its ranges…"), lambda: offer_plan(office, range_roads(office.district, [road])))


def _site_entries(window: Window, menu: QMenu, site: Site, road: Road | None) -> None:
    office, tool = window.office, window.parts["assign"]
    add = partial(office.add_entry, menu)
    # Another entrance, or the other side of a corner lot, is the same building.
    described = {role: getattr(site, role) for role in ("site_type", "building_name", "parcel")}
    same_building = Site(NEW, site.x, site.y, **described)

    def measure_at(xy: tuple[float, float] | None) -> None:
        cleared = {"access_lon": None, "access_lat": None}
        values = point_fields(office.district, "access", xy) if xy else cleared
        edit = Edit(Kind.SITES, require_unchanged(office.district, site).fid, values)
        office.apply(Plan(tr("Set the access point"), (edit,)))

    def pick_entrance() -> None:
        PickTool(
            office,
            tr("Click the other entrance."),
            lambda at: tool.hold(same_building._replace(x=at[0], y=at[1])),
        )

    add(tr("Type, name and parcel…"), lambda: SiteDialog(office, site).show())
    if site.number:
        add(tr("Add units or doors…"), lambda: UnitsDialog(office, site).show())
        add(tr("Number another entrance"), pick_entrance)
        others = [
            other for other in nearby_roads(office.district, same_building) if other is not road
        ]
        for other in others[:_OTHER_ROADS]:
            add(
                tr("Number it on {0} too").format(other.name.replace("&", "&&")),
                partial(tool.hold, same_building, other),
            )
    menu.addSeparator()
    has_driveways = len(office.district.driveways) > 0
    if has_driveways and (mouth := driveway_entrance(office.district, (site.x, site.y))):
        add(tr("Measure at its driveway"), partial(measure_at, mouth))
    add(
        tr("Set its access point"),
        lambda: PickTool(office, tr("Click where its driveway meets the road."), measure_at),
    )
    if site.access_lon is not None:
        add(tr("Clear its access point"), partial(measure_at, None))
