"""A building that is pulled down or burnt, and its rebuilding."""

from __future__ import annotations

from dataclasses import replace
from datetime import date

from ..district.buildings import building_of, is_part
from ..district.district import District
from ..editing.plan import Plan, identity
from ..errors import AddressingError
from ..language import tr
from ..model.features import Site
from ..records.requests import REBUILDING, Request
from ..review import decisions
from ..review.approval import last_day, recorded_approval
from .history_notes import place_fields
from .requests import filed, open_requests


def demolish(
    district: District, sites: list[Site], who: str, day: date, reason: str, hold: bool = False
) -> Plan:
    """Returns a plan that retires a building and its units. `hold` keeps its number reserved."""
    site = min(sites, key=lambda unit: is_part(district, unit))
    held = tr("The number is held for rebuilding.") if hold else ""
    note = " ".join(filter(None, (reason, held)))
    plan = decisions.retire(district, sites, who, day, note)
    if not plan:
        raise AddressingError(tr("{address} is retired already.").format(address=site.address))
    notes = [tr("It leaves every official list, and the agencies' next notices say so.")]
    if not hold:
        notes.append(tr("Its number is not proposed again, and it can be reinstated."))
        return replace(plan, notes=tuple(notes))
    notes.append(tr("It is listed under Cases > Permits, and is offered first for a permit here."))
    uid, place = identity(district, site)[0], place_fields(district, (site.x, site.y))
    request = Request(
        kind=REBUILDING, site=uid, address=site.address, parcel=site.parcel, note=reason, **place
    )
    return replace(
        plan,
        title=tr("Hold {address} for rebuilding").format(address=site.address),
        put=(*plan.put, filed(district, request, who)),
        notes=tuple(notes),
    )


def reinstate_rebuilt(district: District, site: Site, who: str, day: date, note: str = "") -> Plan:
    """Returns a plan that reinstates a site and the units retired with it, and ends its hold."""

    def retired_on(unit: Site) -> str:
        return last_day(recorded_approval(district, unit))

    sites = [unit for unit in building_of(district, site) if retired_on(unit) == retired_on(site)]
    plan = decisions.reinstate(district, sites, who, day, note)
    uids = {unit.uid for unit in sites}
    holds = [r for r in open_requests(district) if r.kind == REBUILDING and r.site in uids]
    over = (replace(hold, finished=date.today().isoformat()) for hold in holds)
    return replace(plan, put=(*plan.put, *over))
