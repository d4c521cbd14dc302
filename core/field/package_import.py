"""Merges field packages into the office's data.

Each row is compared three ways: as it was sent, as the crew left it and as the office has it now.
"""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

import shapely

from ..checks.single_address import check_address
from ..district.district import District
from ..editing.addresses.draft import draft, existing
from ..editing.chained_plans import Added, followed_by
from ..editing.plan import Edit, Plan, combined
from ..errors import AddressingError
from ..language import tr
from ..model.civic_numbers import usual_spelling
from ..model.features import RETIRED, Kind, Site, Values
from ..names.keys import name_key
from ..numbering.proposals import propose_one
from ..progress import Progress, no_progress, sub_progress, with_progress
from ..records.field_work import ImportedFieldRow, RoadSign
from .crew_reports import comment_on_reports, reported_roads
from .merge_state import (
    FIELD,
    OFFICE,
    Merge,
    PackageEntry,
    Question,
    described,
    described_since,
    keep_or_take,
)
from .new_points import Known, add_new_points, site_from
from .package import POSITION, FieldRow, Inbound, Sent, changes, sign_values, site_values

_SAME_SPOT = 0.5  # metres


def import_field_edits(
    district: District,
    packages: list[Inbound],
    book_path: str | Path,
    answers: Mapping[str, str] | None = None,
    progress: Progress = no_progress,
) -> tuple[Plan, list[Question]]:
    """Returns the plan that imports the packages, and the questions that it raises.

    `answers` are by the key of a Question. What has no answer is left, and asked next time.
    """
    merge = Merge(district.copy(), book_path, answers or {})
    fids = dict(district.sites.rows("uid", "fid"))
    for package in packages:
        _require_same_project(district, package, fids)
    title = tr("Import field edits")

    def merged(after_roads: District, _: Added | None = None) -> Plan:
        merge.district = after_roads
        comment_on_reports(merge, packages)
        _merge_rows(merge, district, packages, fids, progress)
        return combined(title, merge.plans)

    # The new roads come first, since the new points beside them are numbered on them.
    roads = replace(reported_roads(merge, packages), title=title)
    plan = followed_by(merge.district, roads, merged) if roads else merged(merge.district)
    if waiting := sum(merge.answers.get(q.key) not in q.choices for q in merge.questions):
        merge.notes.append(tr("Left to decide next time: {count}.").format(count=waiting))
    if not plan:
        merge.notes.insert(0, tr("There is nothing new to import."))
    return replace(plan, notes=tuple(dict.fromkeys((*roads.notes, *merge.notes)))), merge.questions


def _merge_rows(
    merge: Merge,
    district: District,
    packages: list[Inbound],
    fids: dict[str, int],
    progress: Progress,
) -> None:
    """Merges the addresses and the signs. `district` is as it was before the import."""
    new: list[PackageEntry] = []
    signs: list[PackageEntry] = []
    known: Known = {}
    for package in with_progress(packages, sub_progress(progress, 0, 0.6)):
        seen = known[package.file] = {
            sent.uid or tuple(sent.values[POSITION]) for sent in package.sent_sites.values()
        }
        entries = _entries(package, package.sent_sites, package.sites)
        for entry in (*entries, *_no_longer_there(district, package, packages, signs=False)):
            if first := merge.district.book.get(ImportedFieldRow, entry.name):
                fid = fids.get(first.subject)
                seen.add(first.subject)
                _merge_site(merge, entry, json.loads(first.field), json.loads(first.office), fid)
            elif sent := package.sent_sites.get(entry.key):
                _merge_site(merge, entry, sent.values, sent.values, _fid_of(district, sent, fids))
            else:
                new.append(entry)
        signs += _entries(package, package.sent_signs, package.signs)
        signs += _no_longer_there(district, package, packages, signs=True)
    # Two copies of a package may hold one sign at different stages, and the later must come last.
    for entry in sorted(signs, key=lambda entry: entry.row.recorded if entry.row else ""):
        _merge_sign(merge, entry)
    add_new_points(merge, new, known, sub_progress(progress, 0.6, 1))


def _entries(
    package: Inbound, sent: dict[str, Sent], rows: dict[str, FieldRow]
) -> Iterator[PackageEntry]:
    """Yields the rows that the crew added, deleted, changed or visited."""
    for key in {**sent, **rows}:
        row = rows.get(key)
        is_visited = row and any(
            (row.is_verified, row.posted_number, row.photo, row.note, row.recorded)
        )
        if not row or key not in sent or is_visited or changes(sent[key].values, row.values):
            yield PackageEntry(package, key, row)


def _no_longer_there(
    district: District, package: Inbound, packages: list[Inbound], signs: bool
) -> Iterator[PackageEntry]:
    """Yields the sites, or signs, that the crew added and has deleted since they were imported."""
    copies = [other for other in packages if other.id == package.id]
    keys = {key for p in copies for key in (*p.sites, *p.signs, *p.sent_sites, *p.sent_signs)}
    for first in district.book.all(ImportedFieldRow):
        package_id, _, key = first.key.partition(":")
        # Only a row's first return has a subject, and a sign is its own.
        is_wanted = first.subject and (first.subject == key) == signs
        if is_wanted and (package_id, first.copy) == (package.id, package.copy) and key not in keys:
            yield PackageEntry(package, key, None)


def _require_same_project(district: District, package: Inbound, fids: dict[str, int]) -> None:
    sent = package.sent_sites.values()
    if len(sent) > 2 and all(_fid_of(district, site, fids) is None for site in sent):
        message = tr("None of the addresses in {folder} is here. Was it sent from another project?")
        raise AddressingError(message.format(folder=package.folder))


def _fid_of(district: District, sent: Sent, fids: dict[str, int]) -> int | None:
    return fids.get(sent.uid) if sent.uid else _without_id(district, sent.values)


def _without_id(district: District, values: Values) -> int | None:
    """Finds a site by address and position, or else by either where that leaves no doubt."""

    def has_address(fid: int) -> bool:
        site = district.sites[fid]
        return (site.civic_number, site.name, site.unit) == address

    address = values["number"], values["road"], values["unit"]
    point = shapely.Point(district.plane.xy(*values[POSITION]))
    here = district.index(Kind.SITES).near(point, _SAME_SPOT)
    if both := list(filter(has_address, here)):
        return both[0]
    if len(here) != 1 and values["number"]:
        here = list(filter(has_address, district.site_fids(name_key(values["road"]))))
    return here[0] if len(here) == 1 else None


def _merge_site(
    merge: Merge, entry: PackageEntry, sent: Values, base: Values, fid: int | None
) -> None:
    """Merges one row. `sent` is what the crew began with, and `base` what the office had then."""
    site = None if fid is None else merge.district.sites[fid]
    old = site and site_values(merge.district, site)
    remarks = []
    if not merge.has_seen(entry):
        if entry.row is None:
            remarks = _deleted(merge, entry, sent, site)
        elif site is None:
            _gone_from_the_office(merge, entry, entry.row, sent)
        else:
            remarks = _changed(merge, entry, entry.row, sent, base, site)
    if fid is not None and old:
        site = merge.district.sites[fid]
        if remarks := remarks + merge.record_visit(entry, site):
            new = site_values(merge.district, site)
            now = described_since(merge.district, new, old)
            merge.show(described(old), now, entry, *remarks, at=new)


def _changed(
    merge: Merge, entry: PackageEntry, row: FieldRow, sent: Values, base: Values, site: Site
) -> list[str]:
    office = site_values(merge.district, site)
    theirs = changes(office, merge.values_changed_by_crew(entry, row, sent))
    ours = changes(row.values, changes(base, office))
    remarks = [row.note] if row.note else []
    if theirs:
        plan, why = _change(merge, site, office, theirs)
        other_crew = merge.changed_by.get(site.fid)
        if site.status == RETIRED:
            why = why or tr("Changed in the field, and retired in the office.")
        elif ours:
            conflict = (
                tr("Changed by two crews.") if other_crew else merge.conflict_reason(entry, sent)
            )
            why = f"{conflict} {why}"
        choices, now = keep_or_take(), described_since(merge.district, office, base)
        kept = tr("The office's version is kept.")
        if other_crew:  # the office's version is by now that of another package in this import
            kept = tr("The first crew's version is kept.")
            now = f"{other_crew}: {now}"
            choices = {OFFICE: tr("Keep the first crew's"), FIELD: tr("Take the second crew's")}
        choices = choices if plan else {OFFICE: choices[OFFICE]}
        versions = described(sent), now, described_since(merge.district, row.values, sent)
        answer = merge.ask(entry, why.strip(), versions, choices, office) if why else FIELD
        if not answer:
            return []
        if answer == FIELD and plan:
            merge.do(replace(plan, comparisons=()))
            merge.changed_by[site.fid] = entry.who
        remarks.insert(0, tr("Changed.") if answer == FIELD else kept)
    if remarks:
        merge.mark_seen(entry)
    return remarks


def _change(merge: Merge, site: Site, office: Values, theirs: Values) -> tuple[Plan | None, str]:
    """Returns the crew's changes as a plan, or None, and why a person should look first."""
    district = merge.district
    wanted = site_from(merge, theirs, site)
    if not theirs.keys() & {"number", "road"}:
        values = {role: value for role, value in theirs.items() if role != POSITION}
        edit = Edit(Kind.SITES, site.fid, values, merge.point(theirs))
        return Plan("", (edit,)), _new_finding(district, site, wanted)
    if not (text := {**office, **theirs}["number"]) and site.civic_number:
        return None, tr("The crew took its number away.")
    drafted = draft(district, wanted, text=usual_spelling(text))
    if not drafted.result:
        return None, drafted.problem
    return drafted.plan(district), drafted.findings[0].message if drafted.findings else ""


def _new_finding(district: District, site: Site, wanted: Site) -> str:
    """Returns the message of a finding that a new unit or position would cause, or ""."""
    if not site.number or (site.unit, site.x, site.y) == (wanted.unit, wanted.x, wanted.y):
        return ""
    known = {finding.code for finding in existing(district, site).findings}
    found = check_address(district, wanted, propose_one(district, wanted))
    return next((finding.message for finding in found if finding.code not in known), "")


def _deleted(merge: Merge, entry: PackageEntry, sent: Values, site: Site | None) -> list[str]:
    if site is None or site.status == RETIRED:
        return []
    office = site_values(merge.district, site)
    choices = {OFFICE: tr("Keep it"), FIELD: tr("Retire it")}
    versions = described(sent), described_since(merge.district, office, sent), described(None)
    if entry.key in entry.package.sent_sites:
        why = tr("Deleted in the field.")
    else:
        why = tr("It came in this package, which no longer has it.")
    if not (answer := merge.ask(entry, why, versions, choices, office)):
        return []
    if answer == FIELD:
        merge.do(Plan("", (Edit(Kind.SITES, site.fid, {"status": RETIRED}),)))
    merge.mark_seen(entry)
    return [why, tr("Retired.") if answer == FIELD else tr("The office's version is kept.")]


def _gone_from_the_office(merge: Merge, entry: PackageEntry, row: FieldRow, sent: Values) -> None:
    choices = {OFFICE: tr("Leave it deleted"), FIELD: tr("Add it again")}
    versions = described(sent), described(None), described_since(merge.district, row.values, sent)
    why = tr("Changed or visited in the field, and deleted in the office.")
    answer = merge.ask(entry, why, versions, choices, row.values)
    if answer == FIELD:
        add_new_points(merge, [entry._replace(row=row._replace(provisional=""))], None)
    elif answer:
        merge.mark_seen(entry)
        merge.show(described(sent), described(None), entry, choices[OFFICE], row.note, at=sent)


def _merge_sign(merge: Merge, entry: PackageEntry) -> None:
    book, row = merge.district.book, entry.row
    sent, sign = entry.package.sent_signs.get(entry.key), book.get(RoadSign, entry.key)
    first = book.get(ImportedFieldRow, entry.name)
    base = sent.values if sent else None
    if first and not sent:
        base = json.loads(first.field)
    office = sign_values(sign) if sign else None
    remarks = []
    if row and not row.values[POSITION]:
        message = tr("{who}: the sign “{sign}” has no position, and is left out.")
        merge.notes.append(message.format(who=entry.who, sign=described(row.values)))
        return
    theirs = (
        changes(office or {}, merge.values_changed_by_crew(entry, row, base or {})) if row else {}
    )
    is_new = not merge.has_seen(entry)
    if is_new and (theirs or (sign and not row)):
        answer = FIELD
        if not row or (base and (not office or changes(row.values, changes(base, office)))):
            why = merge.conflict_reason(entry, base or {}) if row else tr("Deleted in the field.")
            versions = (
                described(base),
                described_since(merge.district, office, base),
                described_since(merge.district, row.values if row else None, base),
            )
            answer = merge.ask(entry, why, versions, keep_or_take(), office or base or {})
        if not answer:
            return
        if answer == FIELD and row:
            values = {**(office or row.values), **theirs}
            lon, lat = values.pop(POSITION)
            values |= {"who": entry.who, "when": entry.when, "accuracy": row.accuracy}
            merge.keep(RoadSign(entry.key, lon, lat, **values))
            if not base:
                as_json = json.dumps(row.values)
                merge.keep(
                    ImportedFieldRow(entry.name, entry.key, as_json, copy=entry.package.copy)
                )
        elif answer == FIELD and sign:
            merge.do(Plan("", drop=(sign,)))
        merge.mark_seen(entry)
        remarks.append(tr("A road sign."))
    if is_new and row and row.note:
        merge.mark_seen(entry)
        remarks.append(row.note)
    now = book.get(RoadSign, entry.key)
    if now and (photo := merge.new_photo(entry, now.key)):
        merge.keep(photo)
        remarks.append(tr("A photograph."))
    if remarks:
        new = sign_values(now) if now else None
        text = described_since(merge.district, new, office)
        merge.show(described(office), text, entry, *remarks, at=new or office or base or {})
