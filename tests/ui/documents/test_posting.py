"""Getting a road's numbers and signs posted, from the window."""

from datetime import date, timedelta

from civic_addressing.core.documents.posting.stages import Stage
from civic_addressing.core.field.verification import latest_verifications

from support.pdf_text import pages_of


def make(gui):
    dialog = gui.dialog()
    gui.press("Create")
    gui.wait(
        lambda: dialog not in gui.dialogs() or dialog.table.isVisible() or dialog.problem.text()
    )
    if dialog in gui.dialogs():
        gui.press("Continue anyway")
    gui.wait(lambda: dialog not in gui.dialogs())


def test_from_the_letter_and_the_order_to_verified(officer, tmp_path):
    gui, house = officer.gui, officer.houses("Church St")[0]
    gui.choose("Posting of numbers and signs")
    dialog = gui.dialog()
    dialog.area.choose_road("Church St")

    def first_row():
        gui.sync()
        gui.settle()
        dialog.table.selectRow(0)
        return dialog.table.rows[0]

    assert (first_row().place, first_row().stage) == (house.address, Stage.WANTED)
    gui.press("Write to the owners")
    assert "at least 4 inches high" in officer.finish_letter()
    assert first_row().steps.due == str(date.today() + timedelta(60))

    gui.press("Order list…")
    gui.dialog().asked["record"].click()
    make(gui)
    text = " ".join(pages_of(tmp_path / "order-list.pdf"))
    assert all(words in text for words in ("CHURCH ST", "Church St", "White on green", "Dig Safe"))
    assert first_row() and {item.stage for item in dialog.table.rows} == {Stage.ORDERED}
    assert not officer.office.workspace.has_unsaved

    officer.in_one_step(lambda: gui.press("Put up", dialog))
    assert first_row().stage is Stage.PUT_UP
    gui.press("Verified", dialog)
    assert first_row().place != house.address and "Verified: 1" in dialog.summary.text()
    assert latest_verifications(officer.district)[house.uid].posted_number == house.civic_number


def test_the_first_letter_goes_once_to_each_owner_and_gives_no_address(town_gui, tmp_path):
    parcels = town_gui.office.project.mapLayersByName("Parcels")[0]
    parcels.setSubsetString("parcel_id like '21-%'")  # vacant lots
    town_gui.choose("First letter to owners")
    town_gui.dialog().asked["committee"].setPlainText("Al Ng, 555-0101\nBo Li, 555-0102")
    make(town_gui)
    pages = [page for page in pages_of(tmp_path / "first-letter.pdf") if page.strip()]
    assert len(pages) == len(list(parcels.getFeatures())) > 0
    assert all("Bo Li, 555-0102" in page and "Keep using your present" in page for page in pages)
