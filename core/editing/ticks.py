"""Plans that are made of parts, any of which the user may untick in the preview."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterable, Iterator
from dataclasses import replace

from ..records.addresses import FormerAddress
from .plan import Plan, combined


def in_parts(title: str, parts: Iterable[Plan], unticked: Collection[int] = ()) -> Plan:
    """Returns several plans as one, as `combined` does, but so that each can be left out.

    A part with no row in the preview always stays. `unticked` are the indexes of those that are
    left out until the user ticks them. Once the result is combined again, it has no parts.
    """
    parts = tuple(parts)
    return with_ticks(replace(combined(title, parts), parts=parts), unticked)


def row_by_row(plan: Plan) -> Plan:
    """Returns a plan in which each edit is a part. The last rows must be the edits', in order."""
    rows = plan.comparisons[len(plan.comparisons) - len(plan.edits) :]
    parts = (Plan("", (edit,), comparisons=(row,)) for edit, row in zip(plan.edits, rows))
    return replace(plan, parts=(*parts, Plan("", put=plan.put, drop=plan.drop)))


def with_ticks(plan: Plan, unticked: Collection[int]) -> Plan:
    """Returns the plan with the changes of all its parts but these. Every row stays."""
    if plan.unticked == frozenset(unticked):
        return plan
    kept = _without(plan, unticked)
    return replace(
        plan, edits=kept.edits, put=kept.put, drop=kept.drop, unticked=frozenset(unticked)
    )


def tick_groups(plan: Plan) -> dict[int, list[int]]:
    """Returns, for the index of each part that can be unticked, those that are ticked with it.

    Parts go together if they change one feature, or the units of one address. None can be
    unticked in a plan that has been altered since it was put together from them.
    """
    whole = _without(plan, plan.unticked)
    if (whole.edits, whole.put, whole.drop) != (plan.edits, plan.put, plan.drop):
        return {}
    groups: dict[int, list[int]] = {}
    first_with: dict[Hashable, int] = {}
    for index, part in enumerate(plan.parts):
        if not (part and part.comparisons):
            continue
        groups[index] = [index]
        for subject in _subjects(part):
            own, other = groups[index], groups[first_with.setdefault(subject, index)]
            if own is not other:
                other += own
                groups.update(dict.fromkeys(own, other))
    return groups


def _without(plan: Plan, unticked: Collection[int]) -> Plan:
    return combined("", (part for index, part in enumerate(plan.parts) if index not in unticked))


def _subjects(part: Plan) -> Iterator[Hashable]:
    yield from ((edit.kind, edit.fid) for edit in part.edits if edit.fid is not None)
    for record in part.put:
        if isinstance(record, FormerAddress):
            yield record.civic_number, record.road, record.community
