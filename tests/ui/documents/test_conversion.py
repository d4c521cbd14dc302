"""The conversion package and its letters, from the menu."""

from datetime import date, timedelta

from civic_addressing.core.documents.adoption import last_adoption
from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.model.features import Kind
from civic_addressing.core.review.history import history_end, timestamp

from support.pdf_text import pages_of

TODAY = date.today()


def finish(gui):
    dialog = gui.dialog()
    gui.press("Create")
    gui.wait(lambda: dialog.prepared or dialog.problem.text(), 20)
    reasons = " ".join(each.reason for each in dialog.prepared.omissions)
    gui.press("Continue anyway")
    gui.wait(lambda: not gui.dialogs(), 60)
    return reasons


def test_a_conversion_from_the_menu(town_gui, tmp_path):
    page = town_gui.open_settings("Letterhead")
    page.lines["name"].clear()
    town_gui.key("Town of Birchfield", page.lines["name"])
    town_gui.press("OK")
    town_gui.wait(lambda: town_gui.office.is_ready)
    town_gui.choose("Conversion package")
    town_gui.dialog().asked["owners"].click()
    finish(town_gui)
    listed = pages_of(tmp_path / "conversion-package/2-old-to-new-addresses.pdf")[0]
    assert "Town of Birchfield" in listed and "RR 1 Box" in listed and "Owner of" in listed

    district = town_gui.office.district
    chosen = [s.fid for s in district.sites if s.number and s.parcel and not s.unit][:3]
    town_gui.office.workspace.layer(Kind.SITES).selectByIds([*chosen])
    town_gui.choose("Letters to residents")
    town_gui.dialog().asked["template"].setPlainText("Hello {owner}, it is {address}.")
    assert "adoption of these addresses is not recorded" in finish(town_gui)
    assert sum("Hello Owner of" in page for page in pages_of(tmp_path / "letters.pdf")) == 3

    town_gui.choose("Record the postmaster")
    town_gui.dialog().has_start.click()
    town_gui.press("Record")
    assert last_adoption(town_gui.office.district).effective == str(TODAY + timedelta(60))
    town_gui.choose("Letters to residents")
    assert town_gui.dialog().answer("template").startswith("Hello")


def test_a_letters_wording_keeps_its_no_break_spaces(town_gui):
    town_gui.choose("Letters to residents")
    town_gui.dialog().asked["template"].setPlainText("Votre adresse\xa0:\n{address}")
    assert town_gui.dialog().answer("template") == "Votre adresse\xa0:\n{address}"


def test_a_supplement_lists_what_was_saved_after_the_package(town_gui, tmp_path):
    office = town_gui.office
    made = {timestamp(): ["conversion package", history_end(office.district).isoformat()]}
    office.choices.remember("packages made", made)
    site = next(
        s for s in office.district.sites if s.number and not s.unit and s.status != "proposed"
    )
    office.apply(Plan("", (Edit(Kind.SITES, site.fid, {"unit": "Rear"}),)))
    town_gui.choose("Supplementary package")
    town_gui.press("Create")
    assert "Save your edits" in town_gui.dialog().problem.text()
    assert office.save()
    finish(town_gui)
    folder = tmp_path / f"supplement-{TODAY}"
    assert len(list(folder.glob("*.pdf"))) == 2
    assert f"{site.address}, Rear" in pages_of(folder / "2-old-to-new-addresses.pdf")[0]
    town_gui.choose("Supplementary package")
    assert town_gui.dialog().asked["last"].currentText().startswith("The package")
