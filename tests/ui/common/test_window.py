"""The menu, the toolbar and the dock stay small."""

from gui_driver import entries_of

from civic_addressing.core.editing.plan import Plan
from civic_addressing.core.records.discrepancies import Discrepancy


def test_the_menu_has_at_most_20_entries_and_the_toolbar_8_buttons(gui):
    entries = [entry for entry in entries_of(gui.window.menu) if not entry.isSeparator()]
    assert len(entries) <= 20 and len(gui.window.toolbar.actions()) <= 8
    assert set(entries) == set(gui.window.entries.values())
    assert [entry.text() for entry in entries[:2]] == ["Assign", "Select"]


def test_every_tab_is_in_view_in_the_narrowest_dock(town_gui):
    window = town_gui.window
    window.show_tab(window.tabs.widget(0))
    assert window.tabs.count() <= 5
    assert window.tabs.tabBar().sizeHint().width() <= window.dock.minimumSizeHint().width()


def test_cases_of_every_kind_are_on_one_tab_with_the_open_ones_counted(town_gui):
    office = town_gui.office
    town_gui.press("Permits and cases", town_gui.window.toolbar)
    office.apply(
        Plan("", put=(Discrepancy(number=1), Discrepancy(number=2, finished="2026-01-05")))
    )
    town_gui.press("Discrepancies (1 open)")
    page = town_gui.window.parts["cases"].pages.currentWidget()
    assert [case.number for case in page.cases] == [1, 2]
    town_gui.press("Subdivisions")
    assert (
        town_gui.window.parts["cases"].pages.currentWidget().empty.isVisibleTo(town_gui.window.dock)
    )
