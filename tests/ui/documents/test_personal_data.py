"""Owners' names leave the office only when someone chooses to send them."""

import zipfile

import pytest

from support.pdf_text import pages_of


def export(gui, entry, folder, with_owners):
    """Returns the text of each file."""
    gui.choose(entry)
    dialog = gui.dialog()
    dialog.asked["path"].setFilePath(str(folder))
    if "county" in dialog.asked:
        dialog.asked["county"].setCurrentIndex(1)
    if with_owners:
        dialog.asked["owners"].click()
    while dialog in gui.dialogs():
        dialog.accept_button.click()
        gui.wait(lambda: dialog not in gui.dialogs() or dialog.accept_button.isEnabled())
        assert dialog not in gui.dialogs() or not dialog.problem.text()
    return {file.name: text_of(file) for file in folder.rglob("*") if file.is_file()}


def text_of(file):
    if file.suffix == ".pdf":
        return "".join(pages_of(file))
    if file.suffix == ".xlsx":
        return zipfile.ZipFile(file).read("xl/sharedStrings.xml").decode()
    return file.read_text("latin-1")


@pytest.mark.parametrize("entry", ["West Virginia's delivery", "Conversion package"])
def test_owners_go_only_when_they_are_ticked_this_time(town_gui, tmp_path, entry):
    def naming_owners(name, with_owners):
        texts = export(town_gui, entry, tmp_path / name, with_owners)
        return [file for file, text in texts.items() if "Owner of" in text]

    assert naming_owners("ticked", True)
    assert naming_owners("afterwards", False) == []


def test_an_answer_that_an_earlier_version_stored_is_no_choice(town_gui):
    town_gui.office.choices.remember("west virginia", {"owners": True})
    town_gui.choose("West Virginia's delivery")
    box = town_gui.dialog().asked["owners"]
    assert not box.isChecked() and "Parcels" in box.text()


def test_a_field_package_names_no_owner(town_gui, tmp_path):
    town_gui.choose("Send to the field")
    dialog = town_gui.dialog()
    dialog.folder.setFilePath(str(tmp_path))
    dialog.crew.setText("North")
    town_gui.press("Send")
    town_gui.wait(lambda: not town_gui.dialogs())
    assert not [file for file in (tmp_path / "North").iterdir() if "Owner of" in text_of(file)]
