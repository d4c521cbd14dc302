"""Typing on an address's card."""

import pytest

from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.model.features import Kind
from civic_addressing.core.records.addresses import FormerAddress

from support.cards import ENTER, ESC, HOUSE, STACK, addresses, open_town, type_over
from support.layers import rows_of


@pytest.fixture
def layers(gui, tmp_path):
    return open_town(gui, tmp_path)


def form_at(gui, xy):
    return gui.open_card(xy).section("address")


def formers(gui):
    return sorted(former.civic_number for former in gui.office.district.book.all(FormerAddress))


def test_typing_a_number_readdresses_the_building_in_one_step(gui, layers):
    cards, before = gui.window.parts["cards"], addresses(gui)
    gui.press("Select")
    gui.click(STACK)
    assert (cards.title.text(), cards.form.number.selectedText()) == ("46 Pine Rd", "46")
    gui.key("43", cards.form.number)
    assert "odd" in " ".join(cards.form.verdict.messages)
    gui.press("Save")
    assert addresses(gui) == before and "not applied yet" in gui.iface.messages()
    gui.key(ENTER, cards.form.number)
    assert addresses(gui)[1:4] == ["43 Pine Rd", "43 Pine Rd, Apt 10", "43 Pine Rd, Apt 2"]
    assert (cards.title.text(), formers(gui)) == ("43 Pine Rd", ["46"] * 3)
    assert "Formerly 46 Pine Rd" in cards.address.section("history").text.text()
    gui.undo()
    assert (addresses(gui), formers(gui), cards.form.number.text()) == (before, [], "46")
    gui.redo()
    gui.press("Save")
    assert [row["house_num"] for row in rows_of(layers[1].source())] == [20, 43, 43, 43, 64]
    gui.settle()
    assert "46 Pine Rd → 43 Pine Rd" in cards.address.section("history").text.text()


def test_a_number_that_was_never_saved_is_no_former_address(gui, layers):
    form = form_at(gui, HOUSE)
    for number in ("22", "24"):
        type_over(gui, form.number, number)
        gui.key(ENTER, form.number)
    gui.press("Save")
    assert (addresses(gui)[0], formers(gui)) == ("24 Pine Rd", ["20"])


def test_typing_the_saved_number_back_leaves_no_former_address(gui, layers):
    form = form_at(gui, HOUSE)
    for number in ("22", "20"):
        type_over(gui, form.number, number)
        gui.key(ENTER, form.number)
    assert (addresses(gui)[0], formers(gui)) == ("20 Pine Rd", [])


def test_an_address_that_a_rejection_gave_back_becomes_a_former_one_again(gui, layers):
    form = form_at(gui, HOUSE)
    type_over(gui, form.number, "22")
    gui.key(ENTER, form.number)
    gui.press("Save")
    restored = Edit(Kind.SITES, form.site.fid, {"number": 20})
    dropped = tuple(gui.office.district.book.all(FormerAddress))
    gui.office.apply(Plan("Reject", (restored,), drop=dropped))
    type_over(gui, form.number, "24")
    gui.key(ENTER, form.number)
    assert (addresses(gui)[0], formers(gui)) == ("24 Pine Rd", ["20"])


def test_a_duplicate_takes_a_second_enter(gui, layers):
    form, before = form_at(gui, HOUSE), addresses(gui)
    type_over(gui, form.number, "64")
    gui.key(ENTER, form.number)
    assert addresses(gui) == before
    assert "64 Pine Rd is already in use" in form.verdict.messages[0]
    assert form.outcome.text().startswith("Nothing has changed yet")
    gui.key(ENTER, form.number)
    assert addresses(gui).count("64 Pine Rd") == 2


@pytest.mark.parametrize("text", [" ", "abc", "-4", "1e9"])
def test_what_is_no_number_is_not_written_and_esc_puts_it_back(gui, layers, text):
    form, before = form_at(gui, HOUSE), addresses(gui)
    type_over(gui, form.number, text)
    gui.key(ENTER, form.number)
    assert addresses(gui) == before and form.verdict.messages[0]
    gui.key(ESC, form.number)
    assert form.number.text() == "20" and not form.pending.isVisible()


def test_another_road_offers_the_number_that_fits(gui, layers):
    form = form_at(gui, STACK)
    type_over(gui, form.road, "oak lane")
    form.fitting.click()
    gui.key(ENTER, form.number)
    on_oak = [site.number for site in gui.office.district.sites if site.name == "Oak Ln"]
    assert on_oak in ([2] * 3, [4] * 3, [6] * 3)


def test_the_range_can_be_extended_in_the_same_step(gui, layers):
    form = form_at(gui, STACK)
    type_over(gui, form.number, "50")
    form.extends.click()
    gui.key(ENTER, form.number)
    assert rows_of(layers[0])[1]["r_to"] == 50
    gui.undo()
    assert rows_of(layers[0])[1]["r_to"] == 48 and "46 Pine Rd" in addresses(gui)


def test_typing_is_kept_through_other_edits_but_not_for_another_address(gui, layers):
    form, points = form_at(gui, HOUSE), layers[1]
    type_over(gui, form.number, "22")
    points.startEditing()
    points.changeAttributeValue(5, points.fields().indexOf("house_num"), 22)
    gui.sync()
    assert form.number.text() == "22" and "already in use" in form.verdict.messages[0]
    assert form_at(gui, STACK).number.text() == "46"


def test_a_value_that_needs_a_new_field_is_applied_once_that_is_added(gui, tmp_path):
    open_town(gui, tmp_path, new_fields=())
    form = form_at(gui, HOUSE)
    gui.key("Library", form.building_name)
    gui.key(ENTER, form.building_name)
    gui.press("Add the fields", gui.iface.messageBar())
    gui.wait(lambda: gui.office.is_ready)
    assert gui.window.parts["cards"].subject.site.building_name == "Library"
