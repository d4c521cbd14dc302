"""The manual as Help shows it, from the installed zip."""

import re
import zipfile

import pytest
from package import build
from plugin_package import NAME
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QTextDocument

from civic_addressing.ui.common import manual
from civic_addressing.ui.common.manual import PAGES, Manual


def top_line(window):
    return window.text.cursorForPosition(window.text.rect().topLeft()).block().text()


def test_help_opens_the_dialogs_page_and_its_links_lead_on_and_back(town_gui):
    town_gui.choose("NENA")
    town_gui.press("Help")
    window = town_gui.dialog().findChild(Manual)
    assert window.isVisible() and top_line(window) == "Make a NENA submission"
    window.text.anchorClicked.emit(QUrl("../reference/nena.md"))
    assert window.url.fileName() == "nena.md" and "NENA" in top_line(window)
    town_gui.press("Back", window)
    assert top_line(window) == "Make a NENA submission" and not window.back.isEnabled()


def test_help_in_the_settings_follows_the_page(town_gui):
    town_gui.open_settings("Team")
    town_gui.press("Help")
    assert town_gui.dialog().findChild(Manual).url.fileName() == "team.md"


def test_pictures_are_shown_and_fit_the_window(gui):
    gui.choose("Help")
    window = gui.iface.mainWindow().findChild(Manual)
    window.text.anchorClicked.emit(QUrl("guide/maintenance.md"))
    kind = QTextDocument.ResourceType.ImageResource
    picture = window.text.document().resource(kind, QUrl("../images/permit.png"))
    assert picture.width() > 500 and window.text.horizontalScrollBar().maximum() == 0


@pytest.mark.parametrize("key", PAGES)
def test_each_page_is_for_code_that_exists_and_has_its_heading(key):
    module = manual.DOCS.parent.joinpath("ui", *(part for part in key.split(".") if part.islower()))
    assert module.is_dir() or module.with_suffix(".py").exists()
    name, _, anchor = PAGES[key].partition("#")
    headings = re.findall(r"^#+ (.*)", (manual.DOCS / name).read_text("utf-8"), re.MULTILINE)
    assert not anchor or anchor in map(manual.anchor_of, headings)


def test_the_zip_has_every_page_and_picture_that_the_manual_links_to(tmp_path):
    with zipfile.ZipFile(build(tmp_path)) as archive:
        archive.extractall(tmp_path)
    pages = list((tmp_path / NAME).rglob("*.md"))
    assert tmp_path / NAME / "docs" / manual.CONTENTS in pages
    missing = [
        (page.name, link)
        for page in pages
        for link in re.findall(r"\]\(([^):#\s]+)[)#]", page.read_text("utf-8"))
        if not (page.parent / link).exists()
    ]
    assert missing == []
