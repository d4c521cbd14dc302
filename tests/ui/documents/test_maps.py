"""The map dialogs, and the layout that they add to the project."""

from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsLayoutExporter, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from civic_addressing.core.layers.project.layer_guessing import guess_settings

from support.pdf_text import pages_of


def make_book(gui):
    gui.choose("Address map book")
    dialog = gui.dialog()
    dialog.asked["view"].click()
    gui.press("Create")
    gui.wait(lambda: not gui.dialogs() or dialog.prepared or dialog.problem.text())
    if gui.dialogs():
        gui.press("Continue anyway")
    gui.wait(lambda: not gui.dialogs(), 30)


def recolour(layer, label, colour):
    """Changes one rule's colour, and keeps no reference to the rule.

    PyQGIS is not told when QGIS deletes a rule that was made in Python. A reference that outlasts
    the rule's layer writes to freed memory when it is dropped, which can abort the process.
    """
    (rule,) = (rule for rule in layer.renderer().rootRule().children() if rule.label() == label)
    rule.symbol().setColor(QColor(colour))


def test_the_layout_can_be_restyled_and_outlives_the_session(town_gui, project, tmp_path):
    guessed = guess_settings(project).layers
    make_book(town_gui)
    (layout,), count = project.layoutManager().layouts(), project.count()
    layout.itemById("subheading").setText("Our own words")
    (lines,) = project.mapLayersByName("Lines")
    recolour(lines, "Road", "#123456")

    make_book(town_gui)
    assert "Our own words" in pages_of(tmp_path / "address-map-book.pdf")[2]
    assert project.count() == count and guess_settings(project).layers == guessed
    project.write()
    reopened = QgsProject()
    reopened.read(project.fileName())
    (layout,), (lines,) = reopened.layoutManager().layouts(), reopened.mapLayersByName("Lines")
    assert "#123456" in [r.symbol().color().name() for r in lines.renderer().rootRule().children()]
    assert layout.itemById("map").crs() != QgsCoordinateReferenceSystem()
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    QgsLayoutExporter.exportToPdf(layout.atlas(), str(tmp_path / "own.pdf"), settings)
    ours, own = pages_of(tmp_path / "address-map-book.pdf")[2], pages_of(tmp_path / "own.pdf")[1]
    assert b"/DCTDecode" in (tmp_path / "own.pdf").read_bytes()  # its background
    assert sorted(own.split()) == sorted(ours.split()) and "Valley" in own


def test_the_visible_layers_are_the_background_and_the_choice_is_kept(town_gui, project, tmp_path):
    town_gui.choose("Address map book")
    dialog = town_gui.dialog()
    assert [layer.name() for layer in dialog.background()][1:] == ["Buildings", "Railway", "Water"]
    dialog.asked["background"].item(0).setCheckState(Qt.CheckState.Unchecked)
    dialog.remember_answers()
    dialog.reject()
    make_book(town_gui)
    cover, _, sheet, *_ = pages_of(tmp_path / "address-map-book.pdf")
    assert "Background: Buildings, Railway, Water" in cover and "Parcel line" in sheet


def test_closing_the_project_while_it_prints_is_quiet(town_gui, project, tmp_path):
    town_gui.choose("Intersection range map")
    dialog = town_gui.dialog()
    town_gui.press("Create")
    town_gui.wait(lambda: dialog.prepared or list(tmp_path.glob(".civic-*")), 20)
    if dialog.accept_button.isEnabled():
        town_gui.press("Continue anyway")
    town_gui.wait(lambda: list(tmp_path.glob(".civic-*/new/*.pdf")), 20)
    project.clear()
    town_gui.settle()
    assert not list(tmp_path.glob("*.pdf")) and not list(tmp_path.glob(".civic-*"))
