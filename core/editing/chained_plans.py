"""Chains two plans, so that the second can build on the outcome of the first."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import replace

from ..district.district import District
from ..model.features import Kind
from .plan import Edit, Plan, district_after, trial_fids
from .segments.lines import TracedEdit

Added = dict[Kind, list[int]]


def followed_by(district: District, first: Plan, then: Callable[[District, Added], Plan]) -> Plan:
    """Returns `first` and then a second plan, as one undo step with the title of `first`.

    `then` is given the district as `first` leaves it, and the fids there of the features that
    `first` adds, in order. It may change, copy or remove those. The district is copied, so on a
    large one this belongs in a task.
    """
    first_edits = [_with_uid(district, edit) for edit in first.edits]
    after_first = district_after(district, replace(first, edits=tuple(first_edits)))
    added = {kind: trial_fids(district, first, kind) for kind in Kind}
    unused_fids = {kind: iter(fids) for kind, fids in added.items()}
    before: dict[Hashable, Edit] = {
        (edit.kind, next(unused_fids[edit.kind]) if edit.fid is None else edit.fid): edit
        for edit in first_edits
    }
    second = then(after_first, added)
    edits = dict(before)
    for index, edit in enumerate(second.edits):
        key = index if edit.fid is None else (edit.kind, edit.fid)
        if edit.fid is None and (original := before.get((edit.kind, edit.copy_of))):
            source = original.copy_of if original.fid is None else original.fid
            values = {role: value for role, value in original.values.items() if role != "uid"}
            edit = _merged_edit(replace(original, fid=None, copy_of=source, values=values), edit)
        elif key in edits:
            edit = _merged_edit(edits[key], edit)
        if isinstance(edit, TracedEdit):  # the layer has no vertices of an unwritten feature
            traces = tuple(fid for fid in edit.traces if fid not in added[edit.kind])
            edit = replace(edit, traces=traces)
        edits[key] = edit
    return Plan(
        first.title,
        tuple(edit for edit in edits.values() if not (edit.remove and edit.fid is None)),
        tuple(record for record in first.put if record not in second.drop) + second.put,
        first.drop + second.drop,
        first.comparisons + second.comparisons,
        tuple(dict.fromkeys(first.notes + second.notes)),
    )


def _with_uid(district: District, edit: Edit) -> Edit:
    """Gives a new feature its unique ID now, so that the second plan can name it."""
    if edit.fid is None and "uid" in district.table(edit.kind).roles and not edit.values.get("uid"):
        return replace(edit, values={**edit.values, "uid": district.new_uid(edit.kind)})
    return edit


def _merged_edit(old: Edit, new: Edit) -> Edit:
    traced = [edit for edit in (old, new) if isinstance(edit, TracedEdit)]
    return TracedEdit(
        old.kind,
        old.fid,
        {**old.values, **new.values},
        old.shape if new.shape is None else new.shape,
        old.copy_of,
        old.remove or new.remove,
        columns={**old.columns, **new.columns},
        traces=tuple(fid for edit in traced for fid in edit.traces),
        turned=sum(edit.turned for edit in traced) == 1,
        share=_share_of_whole([edit.share for edit in traced if edit.share]),
    )


def _share_of_whole(shares: list[tuple[float, float]]) -> tuple[float, float] | None:
    """Returns where a piece of a piece lies, as fractions of the whole line."""
    start, end = 0.0, 1.0
    for low, high in shares:
        start, end = start + low * (end - start), end - (1 - high) * (end - start)
    return (start, end) if shares else None
