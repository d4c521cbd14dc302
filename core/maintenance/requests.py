"""Requests for an address: building permits, confirmations, and numbers held for rebuilding."""

from __future__ import annotations

from dataclasses import replace
from datetime import date

from ..district.district import District
from ..editing.plan import Plan
from ..errors import AddressingError
from ..language import tr
from ..model.features import RETIRED, Kind
from ..records.approval import Approval, approval_key
from ..records.requests import REBUILDING, Request
from ..review.approval import sites_by_uid
from .history_notes import history_note, next_number


def requests_of(district: District) -> list[Request]:
    """Returns all requests, newest first. A hold is finished once its address is back in use."""
    requests = sorted(district.book.all(Request), key=lambda request: -request.number)
    holds = [r.site for r in requests if r.kind == REBUILDING and not r.finished]
    back = {uid for uid, site in sites_by_uid(district, holds).items() if site.status != RETIRED}
    return [
        replace(r, finished=r.finished or _back_since(district, r))
        if r.kind == REBUILDING and r.site in back
        else r
        for r in requests
    ]


def open_requests(district: District) -> list[Request]:
    return [request for request in requests_of(district) if not request.finished]


def filed(district: District, request: Request, who: str) -> Request:
    if request.number:
        return request
    number = next_number(district.book.all(Request))
    return replace(request, number=number, opened=date.today().isoformat(), who=who)


def keep_open(district: District, request: Request, who: str) -> Plan:
    """Returns a plan that records a request that cannot be answered yet."""
    if not (request.permit or request.applicant):
        raise AddressingError(tr("Give the permit number or the applicant."))
    request = replace(filed(district, request, who), finished="")
    text = tr("{request}: open.").format(request=request.summary)
    return Plan(tr("Keep a request open"), put=(request, history_note(who, text, request)))


def withdraw(request: Request, who: str) -> Plan:
    """Returns a plan that finishes a request without issuing. A held number stays retired."""
    text = tr("{request}: withdrawn.").format(request=request.summary)
    note = " ".join(filter(None, (request.note, tr("Withdrawn."))))
    closed = replace(request, finished=date.today().isoformat(), note=note)
    return Plan(tr("Withdraw a request"), put=(closed, history_note(who, text, request)))


def _back_since(district: District, request: Request) -> str:
    approval = district.book.get(Approval, approval_key(Kind.SITES, request.site))
    return (approval.decided[:10] if approval else "") or request.opened
