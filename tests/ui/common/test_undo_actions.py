"""The plugin's Undo and Redo stand in for QGIS's only while its layers are open."""

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QMenu

from civic_addressing.core.model.features import Kind

from support.workspaces import add_house, edit_in_form, make_office, segment_of

CONTROL = Qt.KeyboardModifier.ControlModifier


def test_the_keys_go_through_both_layers_and_qgis_gets_its_own_actions_back(gui, tmp_path):
    main = gui.iface.mainWindow()
    (menu,) = (menu for menu in main.findChildren(QMenu) if menu.title() == "Edit")
    originals = menu.actions()
    gui.office.set_up(make_office(tmp_path), in_background=False)
    office = gui.office.workspace
    assert not any(action.isEnabled() for action in menu.actions())
    edit_in_form(office, Kind.ROADS, segment_of(office, "Valley Hwy").fid, "name", "Dale Hwy")
    add_house(office, 900)
    gui.iface.setActiveLayer(office.layer(Kind.ROADS))
    main.activateWindow()
    gui.wait(main.isActiveWindow, 10)

    def press(key, modifiers=CONTROL):
        QTest.keyClick(gui.canvas, key, modifiers)
        gui.settle()
        return len(office.district.sites), "Dale Hwy" in office.district.segments.column("name")

    assert [press(Qt.Key.Key_Z) for _ in range(2)] == [(3, True), (3, False)]
    assert [action.isEnabled() for action in menu.actions()] == [False, True]
    originals[1].setShortcut("Ctrl+Y")
    assert [press(Qt.Key.Key_Y) for _ in range(2)] == [(3, True), (4, True)]
    gui.office.close()
    assert menu.actions() == originals and main.findChild(QAction, "mActionUndo") is originals[0]
