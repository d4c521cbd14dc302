"""The map dialogs, and the layout that they add to the project."""

from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsLayoutExporter, QgsProject
from qgis.PyQt.QtGui import QColor

from civic_addressing.core.layers.project.layer_guessing import guess_settings

from support.pdf_text import pages_of


def make_book(hands):
    hands.choose("Address map book")
    dialog = hands.dialog()
    dialog.asked["view"].click()
    hands.press("Make")
    hands.wait(lambda: not hands.dialogs() or dialog.prepared or dialog.problem.text())
    if hands.dialogs():
        hands.press("Go ahead")
    hands.wait(lambda: not hands.dialogs(), 30)


def test_the_layout_can_be_restyled_and_outlives_the_session(in_town, project, tmp_path):
    guessed = guess_settings(project).layers
    make_book(in_town)
    (layout,), count = project.layoutManager().layouts(), project.count()
    layout.itemById("subheading").setText("Our own words")
    (lines,) = project.mapLayersByName("Lines")
    rule = next(rule for rule in lines.renderer().rootRule().children() if rule.label() == "Road")
    rule.symbol().setColor(QColor("#123456"))

    make_book(in_town)
    assert "Our own words" in pages_of(tmp_path / "address-map-book.pdf")[1]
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
    ours, own = (pages_of(tmp_path / name)[1] for name in ("address-map-book.pdf", "own.pdf"))
    assert sorted(own.split()) == sorted(ours.split()) and "Valley" in own


def test_closing_the_project_while_it_prints_is_quiet(in_town, project, tmp_path):
    in_town.choose("Intersection range map")
    dialog = in_town.dialog()
    in_town.press("Make")
    in_town.wait(lambda: dialog.prepared or list(tmp_path.glob(".civic-*")), 20)
    if dialog.accept_button.isEnabled():
        in_town.press("Go ahead")
    in_town.wait(lambda: list(tmp_path.glob(".civic-*/new/*.pdf")), 20)
    project.clear()
    in_town.settle()
    assert not list(tmp_path.glob("*.pdf")) and not list(tmp_path.glob(".civic-*"))
