"""Whatever is open or running, a layer, the project or the plugin can go: no crash, no traceback."""

from itertools import product

import pytest
from hands import Hands

from civic_addressing import classFactory

from support import all_controls

RUGS = [all_controls.remove_the_addresses, all_controls.change_the_project, "unload"]
LESSER = [all_controls.remove_the_backdrop, all_controls.change_the_crs]


@pytest.mark.parametrize(
    ("rug", "state"), [*product(RUGS + LESSER, ["idle"]), *product(RUGS, ["busy"])]
)
def test_with_everything_open(iface, project, town_file, tracebacks, rug, state):
    is_busy = state == "busy"

    def pull_from_under(begin):
        project.read(str(town_file))
        iface.mapCanvas().setDestinationCrs(project.crs())
        plugin = classFactory(iface)
        plugin.initGui()
        hands = Hands(iface, plugin.window)
        hands.wait(lambda: hands.office.is_ready)
        hands.look_at(all_controls.places(hands)[1], 200)
        begun = begin(hands)
        all_controls.go_ahead(hands) if is_busy else all_controls.drain(hands)
        plugin.unload() if rug == "unload" else rug(hands)
        if not is_busy:
            all_controls.poke(hands)
        all_controls.drain(hands)
        plugin.unload()
        all_controls.drain(hands)
        assert not hands.dialogs()
        assert iface.mapCanvas().mapTool() is None
        return begun

    tools = pull_from_under(all_controls.open_everything)
    for label in [] if is_busy or rug in LESSER else tools:
        pull_from_under(lambda hands, label=label: all_controls.take_up(hands, label))
    assert not tracebacks, "\n".join(tracebacks)
    assert len(tools) >= 4
