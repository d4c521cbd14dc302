"""The one place where a plan is carried out."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ...checks.attributes import holders_of
from ...district.details import KEPT_ROLES, LAYER_ROLES, MissingFields, changed_details, details_key
from ...district.district import District
from ...editing.plan import Edit, Plan, outcome
from ...errors import AddressingError
from ...language import tr
from ...model.features import IN_EFFECT, Feature, Kind
from ...records.addresses import FormerAddress
from ...records.approval import Standing
from ...records.book import Record
from ...records.history import Entry
from ...records.layers import Details
from ...review.versions import label_of
from ...tracking.ids import with_new_ids
from ..writing.required_fields import required_values
from ..writing.undo import Step
from ..writing.writer import Write, prepare

if TYPE_CHECKING:
    from .workspace import Workspace


def apply_plan(workspace: Workspace, plan: Plan) -> list[Feature | None]:
    """Apply it as one unsaved undo step. Returns each edit's feature as it now is, or None."""
    district = workspace.district
    plan = _fitted_to_layers(workspace, plan)
    writes: dict[Any, list[Write]] = defaultdict(list)
    records: dict[tuple[type[Record], str], Record | None] = {
        (type(r), r.key): None for r in plan.drop
    }
    records |= {(type(record), record.key): record for record in plan.put}
    made: list[tuple[Edit, Write]] = []
    for edit in plan.edits:
        layer, table = workspace.layer(edit.kind), district.table(edit.kind)
        feature: Any
        feature, values = outcome(district, edit)
        if kept := _kept(edit, feature, values, table.roles):
            if not feature.uid:
                values["uid"] = district.new_uid(edit.kind)
                feature = feature._replace(uid=values["uid"])
            details = changed_details(district.book, edit.kind, feature.uid, kept)
            records[Details, details_key(edit.kind, feature.uid)] = details
        values = as_stored(district, edit, values)
        write = prepare(
            layer, workspace.roles(edit.kind), workspace.projector(edit.kind), edit, feature, values
        )
        if write.adds:
            write.attributes |= required_values(layer, district, edit, write.attributes)
        writes[layer].append(write)
        made.append((edit, write))

    if records:
        workspace.keeper.require_file()
        _require_own_ids(district, plan, [*filter(None, records.values())])
    # A change to the book alone, or to a read-only layer's details, rides on another undo stack.
    carriers = {layer: own for layer, own in writes.items() if layer.supportsEditing()}
    carriers = carriers or {layer: [] for layer in workspace.editable_layers()[:1]}
    turn = workspace.keeper.next_turn()

    def set_book(done: bool) -> None:
        for edit, write in made:
            if write.fid is not None:
                workspace.touch(edit.kind, write.fid)
        workspace.set_records(records, list(carriers), turn, done)

    step = Step(plan.title, carriers, set_book)
    step.run()
    workspace.saver.link(step)
    workspace.sync()
    after = workspace.district
    return [after.table(edit.kind).get(write.fid) for edit, write in made if write.fid is not None]


def as_stored(district: District, edit: Edit, values: dict[str, Any]) -> dict[str, Any]:
    """The values with the status in the layer's own word. A word that already means it stays."""
    table = district.table(edit.kind)
    if not table.status_words:
        return values
    model = edit.copy_of if edit.fid is None else edit.fid
    status = values.get("status", "" if model is None else table[model].status)
    others = {role: value for role, value in values.items() if role != "status"}
    if model is not None and status == table[model].status:
        return others
    return {**others, "status": table.status_words.get(status, status)}


def _fitted_to_layers(workspace: Workspace, plan: Plan) -> Plan:
    """Raises MissingFields, with all that the plan needs and the layers lack.

    A layer with no field for an ID can still be readdressed. Its former addresses then name no site.
    """
    district = workspace.district
    missing: dict[Kind, set[str]] = defaultdict(set)
    spare_ids: dict[Kind, dict[str, str]] = defaultdict(dict)
    for edit in plan.edits:
        workspace.layer(edit.kind)  # raises if there is none
        roles = district.table(edit.kind).roles
        missing[edit.kind] |= workspace.unmoved(edit.kind).roles
        for role in (role for role in LAYER_ROLES.get(edit.kind, ()) if role not in roles):
            value = edit.values.get(role, "")
            if role == "uid" and value:
                spare_ids[edit.kind][value] = ""
            elif value and (role, value) != ("status", IN_EFFECT):
                missing[edit.kind].add(role)
        if "uid" not in roles and _kept(edit, *outcome(district, edit), roles):
            missing[edit.kind].add("uid")
    put = list(plan.put)
    for kind, ids in spare_ids.items():
        for index, record in enumerate(put):
            put[index] = with_new_ids(record, kind, ids)
            if put[index] != record and not isinstance(record, FormerAddress | Entry):
                missing[kind].add("uid")
    if any(missing.values()):
        raise MissingFields({kind: roles for kind, roles in missing.items() if roles})
    return replace(plan, put=tuple(put))


def _require_own_ids(district: District, plan: Plan, records: list[Record]) -> None:
    """A decision or a detail that is kept under a shared ID would hold for both features."""
    for kind in {edit.kind for edit in plan.edits}:
        named = (r for r in records if isinstance(r, Standing | Details) and r.kind == kind.value)
        table = district.table(kind)
        changing = {edit.fid for edit in plan.edits if edit.kind is kind and "uid" in edit.values}
        for uid, fids in holders_of(table, {record.uid for record in named}).items():
            # A feature that QGIS has copied or split off gets its own when it is saved.
            if len(saved := [fid for fid in fids if fid >= 0 and fid not in changing]) > 1:
                text = tr("{one} and {other} have the same unique ID, {id}. Give one another ID.")
                one, other = (label_of(table[fid]) for fid in saved[:2])
                raise AddressingError(text.format(one=one, other=other, id=uid))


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
