"""The cards' actions for letters, moves, retirement, permits, discrepancies and roadworks."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

from ...core.district.road_sites import driveway_entrance
from ...core.language import tr
from ...core.maintenance.lots import lot_at
from ...core.model.features import RETIRED, Kind, Segment, Site
from ...core.network.road import Road
from ..cards.actions import HERE, MAIN, MORE, CardAction
from ..cards.address_sections import DrivewaySection
from ..cards.subject import Subject
from ..common.map_dialogs import show_beside_map
from ..common.office import Office
from ..common.widgets import FormDialog
from ..documents.letters import write_address_letters
from . import roadworks, sites
from .discrepancies import DiscrepanciesPage
from .permit import begin_request
from .subdivisions import SubdivisionsDialog


def card_actions(
    office: Office, discrepancies: DiscrepanciesPage, subject: Subject
) -> Iterator[CardAction]:
    xy, site, segment = subject.xy, subject.site, subject.segment
    if site:
        yield from _site_actions(office, site)
    elif segment and segment.status != RETIRED:
        yield from _road_actions(office, segment, subject.road)
    elif not segment and Kind.SITES in office.workspace.layers:
        request = partial(begin_request, office, office.parcels, xy, is_placed=True)
        yield CardAction(tr("Building permit here…"), request, HERE, 20)
    if not subject.is_placed:
        return
    log = partial(discrepancies.log_at, xy, site)
    yield CardAction(tr("Log a discrepancy here…"), log, HERE, 70)
    if subject.feature:
        yield CardAction(tr("Log a discrepancy…"), log, MORE, 60)
    if lot := lot_at(office.district, xy):
        show = _opener(office, SubdivisionsDialog, lot.subdivision)
        yield CardAction(tr("Its subdivision…"), show, MORE if subject.feature else HERE, 61)


def _site_actions(office: Office, site: Site) -> Iterator[CardAction]:
    request = partial(begin_request, office, office.parcels, (site.x, site.y), site=site)
    may_approve = office.workspace.may_approve
    if site.status == RETIRED:
        reinstate = _opener(office, sites.ReinstateDialog, site)
        yield CardAction(tr("Reinstate…"), reinstate, MAIN, 30, is_enabled=may_approve)
        yield CardAction(tr("Permit to rebuild…"), request, MORE, 20)
        return
    tip = tr("Write the letter that gives or confirms this address.")
    letter = partial(write_address_letters, office, [site])
    yield CardAction(tr("Letter…"), letter, MAIN, 10, tip, bool(site.number))
    tip = tr("Click where it really is. You then choose whether it keeps its number.")
    yield CardAction(tr("Move"), partial(sites.pick_move, office, site, False), MAIN, 20, tip)
    tip = tr("Take the address out of use, as after a demolition. Its record stays.")
    retire = _opener(office, sites.RetireDialog, site)
    yield CardAction(tr("Retire…"), retire, MAIN, 30, tip, may_approve)
    if site.is_placed:
        yield CardAction(tr("Building permit…"), request, MORE, 20)
        yield from _driveway_actions(office, site)


def _driveway_actions(office: Office, site: Site) -> Iterator[CardAction]:
    action, district = partial(CardAction, place=DrivewaySection.key), office.district
    tip = tr(
        "Click where its driveway meets the road. You then choose whether it keeps its number."
    )
    yield action(tr("Set entrance"), partial(sites.pick_move, office, site, True), tip=tip)
    if site.access_lon is not None:
        yield action(tr("Clear entrance"), partial(sites.clear_entrance, office, site))
    if len(district.driveways) and (end := driveway_entrance(district, (site.x, site.y))):
        tip = tr("Put the entrance where its line in the driveway layer meets the road.")
        use = partial(sites.offer_move, office, site, True, end)
        yield action(tr("Use its driveway"), use, tip=tip)


def _road_actions(office: Office, segment: Segment, road: Road | None) -> Iterator[CardAction]:
    action = partial(CardAction, rank=30)
    if road:
        yield action(tr("Extend the road"), partial(roadworks.draw_extension, office, road))
        yield action(tr("Realign the road"), partial(roadworks.draw_course, office, road))
    close = _opener(office, roadworks.CloseDialog, segment, road)
    yield action(tr("Close the road…"), close, tip=tr("Retire this segment, or the whole road."))


def _opener(
    office: Office, dialog: Callable[..., FormDialog], *arguments: object
) -> Callable[[], None]:
    """Returns an action that makes a dialog from the office and `arguments`, and shows it."""
    return lambda: show_beside_map(dialog(office, *arguments))
