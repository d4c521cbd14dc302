"""The MSAG export, from the menu."""

from civic_addressing.core.checks.msag import Comparer, read_msag


def test_the_menu_writes_an_msag_that_matches_the_roads(in_town, tmp_path):
    in_town.choose("MSAG…")
    in_town.press("Export")
    dialog = in_town.dialog()
    in_town.wait(dialog.table.isVisible)
    in_town.press("Go ahead")
    in_town.wait(lambda: not in_town.dialogs())
    comparer = Comparer(read_msag(tmp_path / "msag.xlsx"))
    comparer.compare(in_town.office.district)
    assert comparer.match.total > 10 and comparer.match.rate > 0.9
