"""Move to PostGIS, and joining an address book that a colleague has moved there."""

from __future__ import annotations

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtWidgets import QLineEdit

from ...core.errors import AddressingError
from ...core.language import tr
from ...core.layers.postgis.database import Database, saved_connections
from ...core.layers.project.settings import Settings, read_settings
from ...core.layers.styles import style_layers
from ...core.layers.workspace.postgis_migration import (
    PostgisMigration,
    add_shared_layers,
    require_name,
)
from ...core.model.revisions import OutOfDate
from ..common.office import Office
from ..common.widgets import FormDialog, combo_box, small_label


class _ConnectionDialog(FormDialog):
    def __init__(self, office: Office, title: str, accept: str, explanation: str) -> None:
        if not (connections := saved_connections()):
            raise AddressingError(
                tr(
                    "QGIS has no PostgreSQL connection yet. "
                    "Add one under Layer > Data Source Manager > PostgreSQL."
                )
            )
        super().__init__(office, title, accept)
        self.connection = combo_box(sorted(connections.items()))
        self.schema = QLineEdit("civic")
        self.form.addRow(small_label(explanation))
        self.form.addRow(tr("Connection"), self.connection)
        self.form.addRow(tr("Schema"), self.schema)

    def database(self) -> Database:
        require_name(self.schema.text().strip())
        return Database(self.connection.currentData(), self.schema.text().strip())


class MoveDialog(_ConnectionDialog):
    def __init__(self, office: Office) -> None:
        if office.workspace.is_shared:
            raise AddressingError(tr("This address book is in PostGIS already."))
        explanation = tr(
            "The layers, the rules and the history are copied into a new schema, and this project "
            "then works there. The present files are left as they are. "
            "A role is made if it does not exist; grant each login one of the two."
        )
        super().__init__(office, tr("Move to PostGIS"), tr("Move"), explanation)
        self.editors, self.approvers = QLineEdit("civic_editors"), QLineEdit("civic_approvers")
        self.form.addRow(tr("Role that may edit"), self.editors)
        self.form.addRow(tr("Role that may approve"), self.approvers)

    def submit(self) -> None:
        office = self.office
        roles = self.editors.text().strip(), self.approvers.text().strip()
        move = PostgisMigration(office.workspace, self.database(), *roles)
        saves = office.workspace.record_buffer.saves

        def finish(_: object) -> None:
            if office.workspace.has_unsaved or office.workspace.record_buffer.saves != saves:
                move.undo()
                raise OutOfDate
            _work_in(office, move.database)
            text = tr("The address book is in PostGIS. Save the project to keep it so.")
            office.messages.say(text)

        office.tasks.run(tr("Moving to PostGIS"), move.run, finish)


class JoinDialog(_ConnectionDialog):
    closes_with_workspace = False  # since it needs none

    def __init__(self, office: Office) -> None:
        explanation = tr("Its layers are added to this project, with the team's standard.")
        super().__init__(office, tr("Join a PostGIS address book"), tr("Join"), explanation)

    def submit(self) -> None:
        if self.office.has_workspace and self.office.workspace.has_unsaved:
            raise AddressingError(tr("Save or discard the edits first."))
        _work_in(self.office, self.database())


def _work_in(office: Office, database: Database) -> None:
    """Sets the project up on the database, and hides the old layers and makes them read-only."""
    project = office.project
    old = read_settings(project) or Settings()
    office.set_up(add_shared_layers(project, database, old))
    style_layers(office.workspace)
    for layer in map(project.mapLayer, old.layers.values()):
        if not isinstance(layer, QgsVectorLayer):
            continue
        layer.rollBack()  # it has no edits, but may be in edit mode
        layer.setName(tr("{layer} (before PostGIS)").format(layer=layer.name()))
        layer.setReadOnly(True)
        if node := project.layerTreeRoot().findLayer(layer):
            node.setItemVisibilityChecked(False)
            node.setExpanded(False)
    if not old.layers:
        office.map.canvas.zoomToFullExtent()
