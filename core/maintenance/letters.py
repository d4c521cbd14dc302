"""The address letter and the notice to an owner. The office may reword each."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import date, timedelta

from ..documents.document import long_date
from ..documents.letter_templates import Letter, fill
from ..documents.map_drawing import Drawing, site_map
from ..documents.parcels import Parcel
from ..errors import AddressingError
from ..language import tr, translatable
from ..model.features import Site
from ..records.discrepancies import Discrepancy
from ..records.requests import Request
from ..review.approval import in_force, is_approved_and_dated, last_day, pending_state
from ..review.former_addresses import previous_address
from .discrepancies import is_number_of, sites_with_posted_number

ADDRESS, NOTICE = "address", "notice"
DAYS_TO_CORRECT = 30
BLANKS = {
    ADDRESS: ("name", "address", "parcel", "permit", "effective", "old_address"),
    NOTICE: ("name", "address", "parcel", "posted", "other_address", "report", "deadline"),
}
_TEMPLATES = {
    ADDRESS: translatable(
        "Dear {name},\n\n"
        "The official address of the building that is marked in red on the map is:\n\n"
        "# {address}\n\n"
        "It is issued for building permit {permit}.\n\n"
        "The parcel is {parcel}.\n\n"
        "The address is in effect from {effective}.\n\n"
        "It replaces {old_address}, which should no longer be used.\n\n"
        "Please post the number where it can be read from the road, by day and by night, "
        "and give this address whenever you call 9-1-1.\n\n"
        "Sincerely,"
    ),
    NOTICE: translatable(
        "Dear {name},\n\n"
        "A question has been raised about the address of the building that is marked in red on the map. "
        "Its official address is:\n\n"
        "# {address}\n\n"
        "The number in use there is {posted}. Please take that down, and post the official number "
        "by {deadline}.\n\n"
        "{other_address} is another building, so help could be sent to the wrong door, "
        "for you or for your neighbour.\n\n"
        "Emergency services find you by the official address, and any other can delay them. "
        "If you think that it is wrong, please tell this office.\n\n"
        "Sincerely,"
    ),
}


def template(kind: str, reworded: Mapping[str, str]) -> str:
    return reworded.get(kind) or tr(_TEMPLATES[kind])


def address_letter(drawing: Drawing, site: Site, request: Request, text: str) -> Letter:
    """Returns the letter that gives an address. It is a draft while that is only proposed."""
    district = drawing.district
    is_draft = not is_approved_and_dated(district, site)
    day = last_day(pending_state(district, site)[1])
    last = previous_address(district, site)
    values = {
        **_common(site, request.applicant, request.parcel),
        "permit": request.permit,
        "effective": long_date(date.fromisoformat(day)) if day and not is_draft else "",
        "old_address": f"{last.civic_number} {last.road}" if last else "",
    }
    to = _envelope(site, values["name"], request.mailing)
    return Letter(to, fill(text, values), site_map(drawing, site), draft=is_draft)


def owner_notice(
    drawing: Drawing, site: Site, case: Discrepancy, owners: list[Parcel], text: str
) -> Letter:
    district = drawing.district
    issued = in_force(district, site)
    if not issued or not issued.address:
        raise AddressingError(tr("The site has no address in effect to give the owner."))
    owner = owners[0] if owners else Parcel()
    names = " & ".join(dict.fromkeys(filter(None, (parcel.owner for parcel in owners))))
    other = next(iter(sites_with_posted_number(district, issued, case.posted)), None)
    is_wrong = not is_number_of(issued, case.posted)
    values = {
        **_common(issued, names, owner.id),
        "posted": case.posted if is_wrong else "",
        "other_address": other.address if other else "",
        "report": case.text,
        "deadline": long_date(date.today() + timedelta(DAYS_TO_CORRECT)),
    }
    to = _envelope(issued, values["name"], owner.mailing)
    return Letter(to, fill(text, values), site_map(drawing, issued))


def _common(site: Site, name: str, parcel: str) -> dict[str, str]:
    return {
        "name": name or tr("Property Owner"),
        "address": ", ".join(filter(None, (site.address, _town(site)))),
        "parcel": parcel or site.parcel,
    }


def _town(site: Site) -> str:
    return f"{site.community} {site.postcode}".strip()


def _envelope(site: Site, name: str, mailing: str) -> str:
    return "\n".join(filter(None, (name, mailing or f"{site.address}\n{_town(site)}".strip())))
