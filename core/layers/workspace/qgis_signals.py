"""Connects a workspace to what QGIS announces about its layers and its project."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from qgis.core import QgsVectorLayer

from ...errors import AddressingError
from ...language import tr
from ...model.features import Kind
from ..project.settings import require_local_edit_buffers, rewrite_paths
from .unsaved_edits import UnsavedEdits

if TYPE_CHECKING:
    from .workspace import Workspace


def follow_edits(workspace: Workspace, is_trial: bool) -> None:
    def check_mode() -> None:
        try:
            require_local_edit_buffers(workspace.project, workspace.layers.values())
        except AddressingError as error:
            workspace.fail(error)

    for kind, layer in workspace.layers.items():
        _follow_layer(workspace, kind, layer, is_trial)
    workspace.listen(workspace.project.transactionModeChanged, check_mode)


def follow_saves(workspace: Workspace) -> None:
    project, saver, listen = workspace.project, workspace.saver, workspace.listen
    for kind, layer in workspace.layers.items():
        listen(layer.beforeCommitChanges, lambda *_, kind=kind: saver.before_commit(kind))
        listen(layer.afterCommitChanges, partial(saver.after_commit, kind))
        listen(layer.afterRollBack, partial(saver.after_rollback, kind))
        listen(layer.dataProvider().dataChanged, workspace.note_reload)
    listen(project.writeProject, lambda _: rewrite_paths(project, workspace.settings))


def _follow_layer(workspace: Workspace, kind: Kind, layer: QgsVectorLayer, is_trial: bool) -> None:
    name = layer.name()
    names, stored_names = layer.fields().names(), layer.dataProvider().fields().names()

    def touched(fid: int, *_: object) -> None:
        workspace.touch(kind, fid)
        workspace.tool_edits.note(kind, fid)

    def reload(*_: object) -> None:
        try:
            if not workspace.saver.is_saving:
                workspace.load()
        except AddressingError as error:
            workspace.fail(error)

    def follow_fields() -> None:
        """QGIS holds an edit by the field's index, which another program may have changed."""
        nonlocal names, stored_names
        earlier, earlier_stored = names, stored_names
        names, stored_names = layer.fields().names(), layer.dataProvider().fields().names()
        is_changed_outside = stored_names != earlier_stored and not workspace.saver.is_saving
        if is_changed_outside and layer.undoStack().count() and not is_trial:
            UnsavedEdits(workspace, {kind: earlier}).make_again()
        if not set(workspace.roles(kind).values()) <= set(layer.fields().names()):
            reload()  # which names the field that was renamed

    def report_removal() -> None:
        text = tr("The layer “{0}” was removed from the project.")
        workspace.fail(AddressingError(text.format(name)))

    for signal, slot in (
        (layer.featureAdded, touched),
        (layer.featureDeleted, touched),
        (layer.attributeValueChanged, touched),
        (layer.geometryChanged, touched),
        (layer.editingStopped, workspace.sync_soon),
        (layer.subsetStringChanged, reload),
        (layer.dataSourceChanged, reload),
        (layer.crsChanged, reload),
        (layer.attributeDeleted, reload),
        (layer.updatedFields, follow_fields),
        (layer.willBeDeleted, report_removal),
    ):
        workspace.listen(signal, slot)
