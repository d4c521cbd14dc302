"""Fills the form of QGIS's Add Point Feature with the row that a click of Assign would write."""

from __future__ import annotations

from qgis.core import QgsFeature
from qgis.gui import (
    QgsAttributeDialog,
    QgsAttributeEditorContext,
    QgsAttributeForm,
    QgsMapTool,
    QgsMapToolDigitizeFeature,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer
from qgis.PyQt.QtWidgets import QApplication

from ...core.editing.addresses.assign import NEW
from ...core.editing.addresses.draft import draft
from ...core.errors import not_none
from ...core.layers.values import as_plain, as_text
from ...core.layers.workspace.tool_edits import Proposed
from ...core.model.features import Kind, Site
from ...core.review.submission import submitted_for_review
from ..assign.parcel import parcel_under
from ..common.office import Office

_FILLED = "civic_addressing_filled"


class AddForm(QObject):
    def __init__(self, office: Office) -> None:
        super().__init__()
        self._office = office
        self._tool: QgsMapToolDigitizeFeature | None = None
        self.follow_tool(office.map.canvas.mapTool())

    def remove(self) -> None:
        self.follow_tool(None)

    def follow_tool(self, tool: QgsMapTool | None, *_: object) -> None:
        if self._tool is not None and not sip.isdeleted(self._tool):
            self._tool.digitizingCompleted.disconnect(self._on_digitized)
        self._tool = None
        if tool is not None and tool.inherits("QgsMapToolDigitizeFeature"):
            self._tool = sip.cast(tool, QgsMapToolDigitizeFeature)
            self._tool.digitizingCompleted.connect(self._on_digitized)

    def _on_digitized(self) -> None:
        # The form opens only after this signal.
        QTimer.singleShot(0, self._fill_new_forms)

    def _fill_new_forms(self) -> None:
        office = self._office
        if not office.is_ready or Kind.SITES not in office.workspace.layers:
            return
        layer = office.workspace.layer(Kind.SITES)
        for window in QApplication.topLevelWidgets():
            # PyQt does not know these classes by their type when QGIS has made them.
            if window.isVisible() and window.inherits("QgsAttributeDialog"):
                form = not_none(sip.cast(window, QgsAttributeDialog).attributeForm())
                is_new = form.mode() == QgsAttributeEditorContext.Mode.AddFeatureMode
                if is_new and form.layer() is layer and not form.property(_FILLED):
                    form.setProperty(_FILLED, True)
                    with office.messages.reporting():
                        self._fill(form)

    def _fill(self, form: QgsAttributeForm) -> None:
        workspace, row = self._office.workspace, QgsFeature(form.feature())
        workspace.refresher.catch_up()  # a colleague may have saved this very number
        if not (workspace.is_ready and row.hasGeometry()):
            return
        district = workspace.district
        point = row.geometry().pointOnSurface().asPoint()
        site = Site(NEW, *workspace.projector(Kind.SITES).xy(point))
        site = site._replace(parcel=parcel_under(workspace, self._office.messages, site))
        drafted = draft(district, site)
        if not drafted.result:
            form.displayWarning(drafted.problem)
            return
        (edit,) = submitted_for_review(district, drafted.plan(district), workspace.reviews).edits
        values = workspace.column_rules.new_feature(edit).attributes()
        fields = row.fields()
        address = {fields.indexOf(name) for name in workspace.roles(Kind.SITES).values()}
        for index, value in enumerate(values):
            # The layer's defaults stay, but a remembered number or road is another address's.
            was = as_text(as_plain(row.attribute(index)))
            if (index in address or not was) and as_text(as_plain(value)) != was:
                row.setAttribute(index, value)
                form.changeAttribute(fields.at(index).name(), value)
        proposed, pending = Proposed(row, drafted.result), workspace.tool_edits.proposed
        pending.append(proposed)
        form.destroyed.connect(lambda: pending.remove(proposed))
        if warnings := [*(finding.message for finding in drafted.findings), *drafted.cautions]:
            form.displayWarning(" ".join(warnings))
