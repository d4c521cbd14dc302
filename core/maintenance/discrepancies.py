"""Reports that an address is wrong, from dispatch or from a mailbox, followed to their end."""

from __future__ import annotations

import json
from dataclasses import replace
from datetime import date

from ..district.district import District
from ..district.same_address import in_one_community
from ..editing.plan import Edit, Plan, identity
from ..errors import AddressingError
from ..field.verification import is_number_of
from ..language import labelled, tr
from ..model.features import RETIRED, Kind, Site
from ..names.keys import name_key
from ..records.discrepancies import OUTCOMES, SOURCES, Discrepancy
from ..review.approval import in_force
from .history_notes import history_note, next_number, place_fields


def discrepancies_of(district: District) -> list[Discrepancy]:
    """Returns all discrepancies, newest first."""
    return sorted(district.book.all(Discrepancy), key=lambda case: -case.number)


def sites_with_posted_number(district: District, site: Site, posted: str) -> list[Site]:
    """Returns the other buildings whose number is posted on this one: a more serious fault."""
    if not posted.strip() or is_number_of(site, posted):
        return []
    sites = district.sites.many(district.site_fids(name_key(site.name)))
    alike = (s for s in sites if is_number_of(s, posted) and s.status != RETIRED)
    return sorted(
        (s for s in alike if in_one_community(district, s, site)), key=lambda other: other.address
    )


def notice_values(district: District, site: Site, case: Discrepancy) -> dict[str, str]:
    """Returns the values of the placeholders that only the notice to an owner has."""
    issued = in_force(district, site)
    if not issued or not issued.address:
        raise AddressingError(tr("The site has no address in effect to give the owner."))
    other = next(iter(sites_with_posted_number(district, issued, case.posted)), None)
    return {
        "posted": "" if is_number_of(issued, case.posted) else case.posted,
        "other_address": other.address if other else "",
        "report": case.text,
    }


def log(
    district: District, case: Discrepancy, xy: tuple[float, float], site: Site | None, who: str
) -> Plan:
    if not (case.text or case.posted):
        raise AddressingError(tr("Say what was reported, or give the number in use."))
    case = replace(
        case,
        number=next_number(district.book.all(Discrepancy)),
        opened=date.today().isoformat(),
        **place_fields(district, xy),
    )
    case, edits = _about(district, case, site)
    text = labelled(tr(SOURCES[case.source]), case.description)
    return replace(_step(tr("Log a discrepancy"), case, who, text), edits=edits)


def attach(district: District, case: Discrepancy, site: Site, who: str) -> Plan:
    """Returns a plan that records which building a report turned out to be about."""
    case, edits = _about(district, case, site)
    text = tr("It concerns {address}.").format(address=site.address)
    return replace(_step(tr("Follow a discrepancy"), case, who, text), edits=edits)


def follow(case: Discrepancy, who: str, text: str) -> Plan:
    if not text.strip():
        raise AddressingError(tr("Say what was done."))
    return _step(tr("Follow a discrepancy"), case, who, text.strip())


def close(case: Discrepancy, who: str, outcome: str, text: str = "") -> Plan:
    closed = replace(case, finished=date.today().isoformat(), outcome=outcome)
    said = tr("Closed. {outcome}.").format(outcome=tr(OUTCOMES[outcome]))
    return _step(tr("Close a discrepancy"), closed, who, f"{said} {text}".strip())


def reopen(case: Discrepancy, who: str) -> Plan:
    opened = replace(case, finished="", outcome="")
    return _step(tr("Reopen a discrepancy"), opened, who, tr("Reopened."))


def _about(
    district: District, case: Discrepancy, site: Site | None
) -> tuple[Discrepancy, tuple[Edit, ...]]:
    if site is None:
        return case, ()
    uid, id_values = identity(district, site)
    edits = (Edit(Kind.SITES, site.fid, id_values),) if id_values else ()
    return replace(case, site=uid, address=site.address), edits


def _step(title: str, case: Discrepancy, who: str, text: str) -> Plan:
    steps = json.dumps([*case.trail, (date.today().isoformat(), who, text)], ensure_ascii=False)
    note = history_note(who, labelled(case.title, text), case)
    return Plan(title, put=(replace(case, steps=steps), note))
