"""The pages that features add to Settings, and what the Numbering page says."""

from dataclasses import replace

from civic_addressing.core.layers.project.settings import read_settings
from civic_addressing.core.maintenance.recipients import recipients_of
from civic_addressing.ui.common.widgets import choose
from civic_addressing.ui.setup.parcels_page import ParcelsPage


def test_a_page_is_saved_without_reading_the_layers_again_and_not_on_cancel(town_gui):
    office, workspace = town_gui.office, town_gui.office.workspace
    (parcels,) = office.project.mapLayersByName("Parcels")
    for button, is_kept in (("Cancel", False), ("OK", True)):
        office.settings_page_wanted.emit(ParcelsPage)
        town_gui.dialog().pages.current.layer.setLayer(parcels)
        town_gui.press(button)
        stored = read_settings(office.project).references.get("parcels", {})
        assert (stored.get("layer") == parcels.id()) is is_kept
    assert office.workspace is workspace


def test_learned_numbering_is_not_contradicted_by_the_standards_own(town_gui):
    settings = replace(town_gui.office.workspace.settings, standard={"extends": "learned"})
    town_gui.office.set_up(settings, in_background=False)
    page = town_gui.open_settings("Numbering")
    town_gui.wait(lambda: "agree" in page.learned.text())
    assert page.learned.text() == town_gui.dialog().learned.text()
    assert not (page.interval.isVisible() or page.odd_side.isVisible() or page.density.isVisible())
    page.learn.setChecked(False)
    assert page.interval.isVisible() and page.odd_side.isVisible() and page.learned.isHidden()


def test_a_local_rule_is_listed(town_gui):
    town_gui.open_settings("Local numbering rules")
    town_gui.press("Method, interval and start…")
    town_gui.wait(lambda: hasattr(town_gui.dialog(), "odd_side"))
    choose(town_gui.dialog().odd_side, "left")
    town_gui.press("OK")
    page = town_gui.open_settings("Local numbering rules")
    assert "Everywhere: odd on the left" in page.rules.text()


def test_an_agency_to_notify_is_added_and_removed(town_gui):
    def names():
        return [recipient.name for recipient in recipients_of(town_gui.office.district)]

    before, page = names(), town_gui.open_settings("Agencies to notify")
    town_gui.press("Add…")
    town_gui.dialog().name.setText("Zinc Power")
    town_gui.press("OK")
    assert names() == [*before, "Zinc Power"]
    page.list.setCurrentItem(page.list.topLevelItem(len(before)))
    town_gui.press("Remove")
    assert names() == before and page.list.topLevelItemCount() == len(before)


def test_before_the_first_set_up_a_page_says_what_it_needs(gui):
    assert "needs your layers" in gui.open_settings("Approval").text()
