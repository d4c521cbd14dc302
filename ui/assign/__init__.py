"""Click beside a road, and get its address."""

from __future__ import annotations

from ...core.language import tr
from ..common.window import Window
from .panel import AssignPanel
from .tool import AssignTool


def install(window: Window) -> AssignTool:
    office, panel = window.office, AssignPanel(window.office)
    tool = AssignTool(window, panel)
    window.tabs.insertTab(0, panel, tr("Assign"))

    def start() -> None:
        window.show_tab(panel)
        office.map.canvas.setMapTool(tool)
        office.map.canvas.setFocus()

    action = window.add_tool(tr("Assign"), start, "assign")
    action.setToolTip(tr("Assign an address with a click on the map"))
    action.setCheckable(True)
    action.triggered.connect(lambda: action.setChecked(office.map.canvas.mapTool() is tool))
    tool.setAction(action)
    window.on_remove.append(tool.remove)
    return tool
