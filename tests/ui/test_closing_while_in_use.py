"""Whatever is open or running, a layer, the project or the plugin can go: no crash, no traceback."""

import shutil
from itertools import product

import pytest
from gui_driver import GuiDriver

from civic_addressing import classFactory

from support import all_controls

REMOVALS = [all_controls.remove_the_addresses, all_controls.change_the_project, "unload"]
CHANGES = [all_controls.remove_the_backdrop, all_controls.change_the_crs]


@pytest.mark.parametrize(
    ("disturb", "state"), [*product(REMOVALS + CHANGES, ["idle"]), *product(REMOVALS, ["busy"])]
)
def test_with_everything_open(
    iface, project, built_town, tmp_path_factory, tracebacks, disturb, state
):
    is_busy = state == "busy"

    def disturb_after(begin):
        # A new copy each time, since an earlier round may have saved an address where this clicks.
        folder = shutil.copytree(built_town.parent, tmp_path_factory.mktemp("round") / "town")
        project.read(str(folder / built_town.name))
        iface.mapCanvas().setDestinationCrs(project.crs())
        plugin = classFactory(iface)
        plugin.initGui()
        gui = GuiDriver(iface, plugin.window)
        gui.wait(lambda: gui.office.is_ready)
        gui.look_at(all_controls.sample_positions(gui)[1], 200)
        begun = begin(gui)
        all_controls.accept_dialogs(gui) if is_busy else all_controls.settle_and_delete(gui)
        plugin.unload() if disturb == "unload" else disturb(gui)
        if not is_busy:
            all_controls.use_every_widget(gui)
        all_controls.settle_and_delete(gui)
        plugin.unload()
        all_controls.settle_and_delete(gui)
        assert not gui.dialogs()
        assert iface.mapCanvas().mapTool() is None
        return begun

    tools = disturb_after(all_controls.open_everything)
    for label in [] if is_busy or disturb in CHANGES else tools:
        disturb_after(lambda gui, label=label: all_controls.activate_tool(gui, label))
    assert not tracebacks, "\n".join(tracebacks)
    assert len(tools) >= 4
