"""The Export and Import galleries."""

from dataclasses import replace

from qgis.PyQt.QtCore import Qt

from civic_addressing.ui.gallery.tiles import EXPORT_GROUPS, IMPORT_GROUPS, Group

STATE_TILE = "West Virginia's delivery…"


def titles(gallery):
    return [each.tile.title for column in gallery.shown_columns() for each in column]


def open_export(gui):
    gui.press("Export…", gui.window.toolbar)
    return gui.dialog()


def test_every_tile_is_in_one_gallery_and_has_a_sentence(gui):
    tiles = gui.window.parts["gallery"]
    assert [*EXPORT_GROUPS, *IMPORT_GROUPS] == list(Group)
    assert len({tile.title for tile in tiles}) == len(tiles)
    assert [tile.title for tile in tiles if not tile.sentence.endswith(".")] == []


def test_a_search_and_the_keyboard_reach_a_dialog(town_gui):
    gallery = open_export(town_gui)
    assert gallery.focusWidget() is gallery.search
    columns = gallery.shown_columns()
    for key, reached in (
        (Qt.Key.Key_Down, columns[0][0]),
        (Qt.Key.Key_Left, columns[0][0]),
        (Qt.Key.Key_Down, columns[0][1]),
        (Qt.Key.Key_Right, columns[1][1]),
        (Qt.Key.Key_Up, columns[1][0]),
        (Qt.Key.Key_Up, gallery.search),
    ):
        town_gui.key(key, gallery.focusWidget())
        assert gallery.focusWidget() is reached

    gallery.search.setText("giraffe")
    town_gui.key(Qt.Key.Key_Return, gallery.search)
    assert gallery.nothing.isVisible() and titles(gallery) == []
    gallery.search.setText("master streets")
    assert titles(gallery) == ["MSAG…"]
    town_gui.key(Qt.Key.Key_Return, gallery.search)
    assert [type(dialog).__name__ for dialog in town_gui.dialogs()] == ["MsagDialog"]


def test_a_states_own_tile_is_shown_under_its_standard_or_on_request(town_gui):
    gallery = open_export(town_gui)
    assert STATE_TILE not in titles(gallery)
    gallery.search.setText("virginia")
    assert titles(gallery) == [STATE_TILE]
    gallery.search.clear()
    gallery.show_all.setChecked(True)
    assert STATE_TILE in titles(gallery)
    town_gui.press("Close")

    settings = town_gui.office.workspace.settings
    town_gui.office.set_up(replace(settings, standard={"extends": "west-virginia"}), False)
    assert STATE_TILE in titles(open_export(town_gui))


def test_the_letter_for_one_address_asks_for_a_click(town_gui):
    site = next(each for each in town_gui.office.district.sites if each.number)
    town_gui.look_at((site.x, site.y))
    town_gui.choose("Letter for one address")
    town_gui.click((site.x, site.y))
    assert type(town_gui.dialog()).__name__ in ("BeforeWritingDialog", "OwnerLettersDialog")
