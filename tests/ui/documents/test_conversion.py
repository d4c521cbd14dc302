"""The conversion package and its letters, from the menu."""

from datetime import date, timedelta

from civic_addressing.core.documents.owner_letters import last_adoption
from civic_addressing.core.model.features import Kind

from support.pdf_text import pages_of

TODAY = date.today()


def finish(hands):
    dialog = hands.dialog()
    hands.press("Make")
    hands.wait(lambda: dialog.prepared or dialog.problem.text(), 20)
    reasons = " ".join(each.reason for each in dialog.prepared.omissions)
    hands.press("Go ahead")
    hands.wait(lambda: not hands.dialogs(), 60)
    return reasons


def test_a_conversion_from_the_menu(in_town, tmp_path):
    in_town.choose("Conversion package")
    in_town.press("Change…")
    stationery = in_town.dialog()
    assert stationery.fields["mailing"].currentText() == "mailing_address"
    stationery.lines["name"].clear()
    in_town.key("Town of Birchfield", stationery.lines["name"])
    in_town.press("Save")
    in_town.dialog().asked["owners"].click()
    finish(in_town)
    listed = pages_of(tmp_path / "conversion-package/2-old-to-new-addresses.pdf")[0]
    assert "Town of Birchfield" in listed and "RR 1 Box" in listed and "Owner of" in listed

    district = in_town.office.district
    chosen = [s.fid for s in district.sites if s.number and s.parcel and not s.unit][:3]
    in_town.office.workspace.layer(Kind.SITES).selectByIds([*chosen])
    in_town.choose("Letters to residents")
    in_town.dialog().asked["template"].setPlainText("Hello {owner}, it is {address}.")
    assert "adoption of these addresses is not recorded" in finish(in_town)
    assert sum("Hello Owner of" in page for page in pages_of(tmp_path / "letters.pdf")) == 3

    in_town.choose("Record the postmaster")
    in_town.dialog().has_start.click()
    in_town.press("Record")
    assert last_adoption(in_town.office.district).effective == str(TODAY + timedelta(60))
    in_town.choose("Letters to residents")
    assert in_town.dialog().answer("template").startswith("Hello")
