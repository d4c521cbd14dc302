"""The one place where a plan is carried out."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

import numpy as np
import shapely

from ..details import KEPT_ROLES, Details, holds_unit
from ..editing.plan import Edit, Plan, outcome
from ..errors import AddressingError
from ..language import tr
from ..model import Kind
from ..records import Record
from ..review.gate import is_out_of_date
from .required import required_values
from .undo import Step
from .writes import Write, prepare

if TYPE_CHECKING:
    from .workspace import Workspace


def apply_plan(workspace: Workspace, plan: Plan) -> list[Any]:
    """Apply it as one unsaved undo step. Returns each edit's feature as it now is, or None."""
    district = workspace.district
    writes: dict[Any, list[Write]] = defaultdict(list)
    records: dict[tuple[type[Record], str], Record | None] = {
        (type(r), r.key): None for r in plan.drop
    }
    records |= {(type(record), record.key): record for record in plan.put}
    made: list[tuple[Edit, Write, str]] = []
    for edit in plan.edits:
        layer, table = workspace.layer(edit.kind), district.table(edit.kind)
        if is_out_of_date(district, edit):
            raise AddressingError(
                tr("“{0}” has changed since this was worked out. Try again.").format(layer.name())
            )
        feature: Any
        feature, values = outcome(district, edit)
        if kept := _kept(edit, feature, values, table.roles):
            if not feature.uid:
                values["uid"] = district.new_uid(edit.kind)
                feature = feature._replace(uid=values["uid"])
            details = workspace.sidecars[edit.kind].changed(feature, kept)
            records[type(details), details.key] = details
        write = prepare(
            layer, workspace.roles(edit.kind), workspace.projector(edit.kind), edit, feature, values
        )
        if write.adds:
            write.attributes |= required_values(layer, district, edit, write.attributes)
        writes[layer].append(write)
        made.append((edit, write, "" if "uid" in table.roles else feature.uid))

    if records:
        workspace.keeper.require_file()
        _require_distinct_units(workspace, plan, records.values())
    # A change to the book alone, or to a read-only layer's details, rides on another undo stack.
    carriers = {layer: own for layer, own in writes.items() if layer.supportsEditing()}
    carriers = carriers or {layer: [] for layer in workspace.editable_layers()[:1]}
    turn = workspace.keeper.next_turn()

    def set_book(done: bool) -> None:
        for edit, write, uid in made:
            if write.fid is not None:
                workspace.touch(edit.kind, write.fid, uid)
        workspace.set_records(records, list(carriers), turn, done)

    step = Step(plan.title, carriers, set_book)
    step.run()
    workspace.saver.link(step)
    after = workspace.district
    return [
        after.table(edit.kind).get(write.fid) for edit, write, _ in made if write.fid is not None
    ]


def _require_distinct_units(
    workspace: Workspace, plan: Plan, records: Iterable[Record | None]
) -> None:
    district = workspace.district
    changed = [r for r in records if isinstance(r, Details) and r.kind == Kind.SITES.value]
    if "uid" in district.sites.roles or not any(map(holds_unit, changed)):
        return
    xy = district.plane.project(np.array([(d.lon, d.lat) for d in changed], float))
    near = set(district.index(Kind.SITES).pairs(shapely.points(xy), 2.0)[1].tolist())
    near -= {edit.fid for edit in plan.edits if edit.kind is Kind.SITES}
    if not workspace.sidecars[Kind.SITES].are_distinct(changed, district.sites.many([*near])):
        text = tr(
            "“{0}” has no field for the unit and none for an id, so units on one spot could not "
            "be told apart. Let the settings add an id field."
        )
        raise AddressingError(text.format(workspace.layer(Kind.SITES).name()))


def _kept(
    edit: Edit, feature: Any, values: dict[str, Any], roles: frozenset[str]
) -> dict[str, Any]:
    """The values that the book must hold for want of a field."""
    homeless = KEPT_ROLES.get(edit.kind, frozenset()) - roles
    if edit.fid is not None:
        return {
            role: values[role] for role in homeless & values.keys() if feature.uid or values[role]
        }
    return {role: value for role in homeless if (value := getattr(feature, role)) not in ("", None)}
