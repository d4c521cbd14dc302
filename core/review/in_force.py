"""The addresses and roads that are in force: what every export and list is made from."""

from __future__ import annotations

from datetime import date, datetime

from ..district.district import Change, District
from ..district.statuses import UnknownStatus, unknown_words
from ..language import tr
from ..model.features import PROPOSED, RETIRED, Feature, Kind, Segment, Values
from ..records.approval import UnreviewedEdit
from .approval import (
    REVIEWED_KINDS,
    UNDATED,
    fids_by_uid,
    last_day,
    not_yet_in_force,
    pending_state,
    version_on,
    with_status,
)
from .history import versions_approved_at, versions_replaced_after
from .history_ids import with_temporary_ids
from .versions import RoadOrSite, feature_from, names_come_from_segments, reviewed_table, values_of

_BOOKKEEPING = ("status", "confidence", "addressable", "number_label", "full_address")
# By kind and fid, the version in force where that is not the layer's. None if there is none.
_Versions = dict[Kind, dict[int, Feature | None]]


def district_in_force(
    district: District, on: date | None = None, with_proposed: bool = False
) -> District:
    """Returns the district as it is in force on a day, today by default. Treat it as read-only.

    Nothing proposed or retired is in it, and a feature whose change awaits review or its day is
    there as it was. An earlier day is worked back from the history. `with_proposed` gives instead
    what would be in force if everything were approved. Where nothing differs, it is `district`.
    """
    if on and (isinstance(on, datetime) or on < date.today()):
        district = with_temporary_ids(district)
    if with_proposed:
        require_known_statuses(district)
        versions: _Versions = {
            kind: dict.fromkeys(with_status(district, kind, RETIRED)) for kind in REVIEWED_KINDS
        }
    else:
        versions = _versions(district, on or date.today())
    if not any(versions.values()):
        return district
    copy = _with_versions(district, versions)
    if not with_proposed:  # so that asking again of the result changes nothing
        for unsaved in copy.book.all(UnreviewedEdit):
            copy.book.drop(unsaved)
    return copy


def district_approved_at(district: District, then: date) -> District:
    """Returns all that was approved at a moment or at the start of a day, even for a later day.

    It is worked back from the history, so an unsaved edit is in it.
    """
    district = with_temporary_ids(district)
    versions = _versions(district, date.max)
    _put_back(district, versions, versions_approved_at(district, then))
    return _with_versions(district, versions)


def left_out(district: District, on: date | None = None) -> list[tuple[Kind, int, str]]:
    """Returns the kind and fid of each feature that `district_in_force` omits, with the reason."""
    day = on or date.today()
    return [
        (kind, fid, _reason(district, reviewed_table(district, kind)[fid], day))
        for kind, found in _versions(district, day).items()
        for fid, feature in found.items()
        if feature is None and fid in district.table(kind)
    ]


def changes_in_force(district: District, since: date, until: date | None = None) -> list[Change]:
    """Returns the net changes to what is in force. Unsaved edits have no history, and are missed.

    Each end is a day, which is included, or a moment (a datetime). From the moment of one report
    to that of the next, every change is listed once, even if it is dated back or ahead.
    """
    if not isinstance(since, datetime):
        since = date.fromordinal(max(1, since.toordinal() - 1))
    district = with_temporary_ids(district)
    before = _versions(district, since)
    after = _versions(district, until or date.today())
    changes = []
    for kind in REVIEWED_KINDS:
        table = district.table(kind)
        pairs: dict[str | int, list[Feature | None]] = {}
        for fid in sorted({*before[kind], *after[kind]}):
            for place, versions in enumerate((before, after)):
                if feature := versions[kind].get(fid, table.get(fid)):
                    pairs.setdefault(feature.uid or fid, [None, None])[place] = feature
        changes += [
            Change(kind, old, new)
            for old, new in pairs.values()
            if _reported_values(district, old) != _reported_values(district, new)
        ]
    return changes


def _reported_values(district: District, feature: Feature | None) -> Values:
    values = values_of(district.plane, feature)
    return {role: value for role, value in values.items() if role not in _BOOKKEEPING}


def require_known_statuses(district: District) -> None:
    for table in map(district.table, REVIEWED_KINDS):
        if table.has("status") and (words := unknown_words(table.column("status"))):
            raise UnknownStatus(words)


def _versions(district: District, then: date) -> _Versions:
    require_known_statuses(district)
    day = date.fromordinal(then.toordinal())
    is_past = isinstance(then, datetime) or day < date.today()
    past = versions_replaced_after(district, then) if is_past else {}
    versions: _Versions = {}
    for kind in REVIEWED_KINDS:
        table = reviewed_table(district, kind)
        dated = not_yet_in_force(district, kind, day)
        fids = [*with_status(district, kind, PROPOSED, RETIRED), *dated]
        versions[kind] = {fid: _approved_on(district, table[fid], day) for fid in fids}
    _put_back(district, versions, past)
    return versions


def _put_back(
    district: District, versions: _Versions, past: dict[tuple[Kind, str], Values]
) -> None:
    """Adds the history's `past` versions to `versions`. A deleted feature gets an unused fid."""
    for kind in REVIEWED_KINDS:
        table = reviewed_table(district, kind)
        earlier = {uid: values for (past_kind, uid), values in past.items() if past_kind is kind}
        present = fids_by_uid(district, kind, set(earlier))
        lowest_fid = min(0, min(table.column("fid"), default=0)) if earlier else 0
        for count, (uid, values) in enumerate(earlier.items(), 1):
            fid = present.get(uid, lowest_fid - count)
            versions[kind][fid] = feature_from(district.plane, kind, values, fid)


def _with_versions(district: District, versions: _Versions) -> District:
    copy = district.copy()
    for kind, by_fid in versions.items():
        copy.update(kind, filter(None, by_fid.values()), [fid for fid in by_fid if not by_fid[fid]])
    _rename_linked_sites(copy, [s for s in versions[Kind.ROADS].values() if isinstance(s, Segment)])
    return copy


def _approved_on(district: District, feature: RoadOrSite, day: date) -> RoadOrSite | None:
    """Returns the version in force on a day or, for a day before its approval's first, that one.

    An approval keeps no past version, so only the history can say that there was none, or another.
    """
    feature, approval = pending_state(district, feature)
    first = min((start for start, _ in approval.timeline), default="")
    if day.isoformat() < first <= date.today().isoformat():
        day = date.fromisoformat(first)
    return version_on(district, feature, approval, day)


def _rename_linked_sites(district: District, segments: list[Segment]) -> None:
    if not segments or not names_come_from_segments(district):
        return
    sites, by_uid = district.sites, {segment.uid: segment for segment in segments if segment.uid}
    linked = [sites[fid] for fid, uid in sites.rows("fid", "segment") if uid in by_uid]
    district.update(
        Kind.SITES, [s._replace(name=by_uid[s.segment].name_on(s.side)) for s in linked]
    )


def _reason(district: District, feature: RoadOrSite, day: date) -> str:
    feature, approval = pending_state(district, feature)
    if feature.status == PROPOSED:
        return tr("It is proposed, and not yet approved.")
    if last_day(approval) == UNDATED:
        return tr("It is approved, and has no date yet.")
    if last_day(approval) > day.isoformat() and feature.status != RETIRED:
        return tr("It takes effect on {0}.").format(last_day(approval))
    return tr("It is retired.") if feature.status == RETIRED else tr("It did not exist then.")
