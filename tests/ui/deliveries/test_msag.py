"""The MSAG export, from the menu."""

from civic_addressing.core.checks.msag import MsagComparer
from civic_addressing.core.checks.msag_file import read_msag


def test_the_menu_writes_an_msag_that_matches_the_roads(town_gui, tmp_path):
    town_gui.choose("MSAG…")
    town_gui.press("Export")
    dialog = town_gui.dialog()
    town_gui.wait(dialog.table.isVisible)
    town_gui.press("Continue anyway")
    town_gui.wait(lambda: not town_gui.dialogs())
    comparer = MsagComparer(read_msag(tmp_path / "msag.xlsx"))
    comparer.compare(town_gui.office.district)
    assert comparer.match.total > 10 and comparer.match.rate > 0.9
