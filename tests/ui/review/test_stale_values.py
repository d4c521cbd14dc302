"""The Review tab follows edits to columns that play no role."""

from civic_addressing.core.model.features import Kind
from civic_addressing.core.remedies.batch import fix_plan

from support.ruled_layers import open_town
from support.workspaces import edit_in_form


def test_a_stale_value_is_listed_as_it_is_typed_and_goes_with_its_fix(gui, tmp_path):
    trial = open_town(
        tmp_path, c1=lambda h: f"{h['num']} {'Old Rd' if h['at'] == 9 else h['road']}"
    )
    trial.close()
    gui.office.set_up(trial.settings, False, (), None)
    gui.press("Review", gui.window.toolbar)
    panel = gui.window.parts["review"]
    gui.wait(lambda: panel.inspector.inspection is not None)

    def listed():
        groups = panel.findings.tree.groups.values()
        return [f for group in groups for f in group.findings if f.code == "stale-value"]

    assert [finding.sites for finding in listed()] == [(10,)]
    edit_in_form(gui.office.workspace, Kind.SITES, 1, "c1", "19 Fir Rd")
    assert sorted(finding.sites for finding in listed()) == [(1,), (10,)]
    gui.office.apply(fix_plan(gui.office.district, listed()))
    assert not listed()
    assert gui.office.workspace.layer(Kind.SITES).getFeature(1)["c1"] == "19 Pine Rd"
