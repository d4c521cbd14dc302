"""The one place where a plan is carried out."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsVectorLayer

from ...checks.attributes import fids_with_uids
from ...district.details import KEPT_ROLES, LAYER_ROLES, MissingFields, changed_details, details_key
from ...district.district import District
from ...editing.plan import Edit, Plan, outcome
from ...errors import AddressingError
from ...language import tr
from ...model.features import IN_EFFECT, Feature, Kind
from ...records.addresses import FormerAddress
from ...records.approval import Approval
from ...records.book import Record, writes_of
from ...records.history import HistoryEntry
from ...records.layers import FeatureDetails
from ...review.versions import label_of, reviewed_table
from ...tracking.ids import with_new_ids
from ..writing.column_rules import attributes_of, dependents_of
from ..writing.undo import Step
from ..writing.writer import Write, prepare

if TYPE_CHECKING:
    from .workspace import Workspace


def apply_plan(workspace: Workspace, plan: Plan) -> list[Feature | None]:
    """Apply it as one unsaved undo step. Returns each edit's feature as it now is, or None."""
    district = workspace.district
    plan = _fitted_to_layers(workspace, plan)
    writes: dict[QgsVectorLayer, list[Write]] = defaultdict(list)
    records = writes_of(plan.put, plan.drop)
    made: list[tuple[Edit, Feature, Write]] = []
    for edit in plan.edits:
        layer, table = workspace.layer(edit.kind), district.table(edit.kind)
        feature, values = outcome(district, edit)
        if kept := _book_values(edit, feature, values, table.roles):
            if not feature.uid:
                values["uid"] = district.new_uid(edit.kind)
                feature = feature._replace(uid=values["uid"])
            details = changed_details(district.book, edit.kind, feature.uid, kept)
            records[FeatureDetails, details_key(edit.kind, feature.uid)] = details
        values = as_stored(district, edit, values)
        write = prepare(
            layer, workspace.roles(edit.kind), workspace.projector(edit.kind), edit, feature, values
        )
        made.append((edit, feature, write))
    _add_dependent_values(workspace, made)
    for _, _, write in made:
        writes[write.layer].append(write)

    if records:
        workspace.record_buffer.require_file()
        _require_unique_ids(district, plan, [*filter(None, records.values())])
    # A change to the book alone, or to a read-only layer's details, uses another undo stack.
    by_layer = {layer: writes[layer] for layer in writes if layer.supportsEditing()}
    by_layer = by_layer or {layer: [] for layer in workspace.editable_layers()[:1]}
    turn = workspace.record_buffer.next_action_id()

    def set_book(done: bool) -> None:
        for edit, _, write in made:
            if write.fid is not None:
                workspace.touch(edit.kind, write.fid)
        workspace.set_records(records, list(by_layer), turn, done)

    for layer in (layer for layer in by_layer if not layer.isEditable()):
        # Opening a GeoPackage for editing changes its file, which needs no new reading.
        with workspace.refresher.stamps.own_write():
            layer.startEditing()
    step = Step(plan.title, by_layer, set_book)
    step.run()
    workspace.saver.link(step)
    workspace.sync()
    after = workspace.district
    own = made[: len(plan.edits)]
    return [after.table(e.kind).get(write.fid) for e, _, write in own if write.fid is not None]


def _add_dependent_values(workspace: Workspace, made: list[tuple[Edit, Feature, Write]]) -> None:
    """Add what the column rules give, with a write for each address that follows its segment."""
    results = dependents_of(workspace.district, workspace.column_rules.for_action(), made)
    for at, ((edit, feature, _), dependents) in enumerate(results):
        layer = workspace.layer(edit.kind)
        if at == len(made):
            if not layer.supportsEditing():
                break
            target = layer, workspace.roles(edit.kind), workspace.projector(edit.kind)
            made.append((edit, feature, prepare(*target, edit, feature, {})))
        made[at][2].attributes |= attributes_of(dependents.values, layer)


def as_stored(district: District, edit: Edit, values: dict[str, Any]) -> dict[str, Any]:
    """Returns the values with the status in the layer's word. One that already means it stays."""
    table = reviewed_table(district, edit.kind)  # no other kind has status words
    if not table.status_words:
        return values
    earlier = edit.copy_of if edit.fid is None else edit.fid
    status = values.get("status", "" if earlier is None else table[earlier].status)
    others = {role: value for role, value in values.items() if role != "status"}
    if earlier is not None and status == table[earlier].status:
        return others
    return {**others, "status": table.status_words.get(status, status)}


def _fitted_to_layers(workspace: Workspace, plan: Plan) -> Plan:
    """Returns the plan as the layers can store it. Raises MissingFields with all that they lack.

    A layer with no field for an ID can still be readdressed. Its former addresses then name no site.
    """
    district = workspace.district
    missing: dict[Kind, set[str]] = defaultdict(set)
    unstorable_ids: dict[Kind, dict[str, str]] = defaultdict(dict)
    for edit in plan.edits:
        workspace.layer(edit.kind)  # raises if there is none
        roles = district.table(edit.kind).roles
        missing[edit.kind] |= workspace.unmoved(edit.kind).roles
        for role in (role for role in LAYER_ROLES.get(edit.kind, ()) if role not in roles):
            value = edit.values.get(role, "")
            if role == "uid" and value:
                unstorable_ids[edit.kind][value] = ""
            elif value and (role, value) != ("status", IN_EFFECT):
                missing[edit.kind].add(role)
        if "uid" not in roles and _book_values(edit, *outcome(district, edit), roles):
            missing[edit.kind].add("uid")
    put = list(plan.put)
    for kind, ids in unstorable_ids.items():
        for index, record in enumerate(put):
            put[index] = with_new_ids(record, kind, ids)
            if put[index] != record and not isinstance(record, FormerAddress | HistoryEntry):
                missing[kind].add("uid")
    if any(missing.values()):
        raise MissingFields({kind: roles for kind, roles in missing.items() if roles})
    return replace(plan, put=tuple(put))


def _require_unique_ids(district: District, plan: Plan, records: list[Record]) -> None:
    """Raises if a decision or a detail would be kept under an ID that two features share."""
    for kind in {edit.kind for edit in plan.edits}:
        named = (
            r for r in records if isinstance(r, Approval | FeatureDetails) and r.kind == kind.value
        )
        table = district.table(kind)
        changing = {edit.fid for edit in plan.edits if edit.kind is kind and "uid" in edit.values}
        for uid, fids in fids_with_uids(table, {record.uid for record in named}).items():
            # A feature that QGIS has copied or split off gets its own when it is saved.
            if len(saved := [fid for fid in fids if fid >= 0 and fid not in changing]) > 1:
                text = tr("{one} and {other} have the same unique ID, {id}. Give one another ID.")
                one, other = (label_of(table[fid]) for fid in saved[:2])
                raise AddressingError(text.format(one=one, other=other, id=uid))


def _book_values(
    edit: Edit, feature: Feature, values: dict[str, Any], roles: frozenset[str]
) -> dict[str, Any]:
    """Returns the values that the book must hold, because the layer has no field for them."""
    without_field = KEPT_ROLES.get(edit.kind, frozenset()) - roles
    if "uid" not in roles:
        without_field -= {"confidence"}  # not worth stopping a click to ask for an ID field
    if edit.fid is not None:
        edited = without_field & values.keys()
        return {
            role: values[role] for role in edited if feature.uid or values[role] not in ("", None)
        }
    new = {role: getattr(feature, role) for role in without_field}
    return {role: value for role, value in new.items() if value not in ("", None)}
