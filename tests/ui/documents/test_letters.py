"""A letter to an owner and a sheet of labels, from the window."""

import shapely
from qgis.PyQt.QtGui import QColor, QImage

from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.model.features import Kind
from civic_addressing.ui.documents.letterhead import towns_to_ask
from civic_addressing.ui.documents.letters import write_address_letters

from support.maintenance_driver import csv_rows
from support.pdf_text import pages_of


def test_what_the_letterhead_lacks_is_asked_for_once(officer, tmp_path):
    gui, office, house = officer.gui, officer.office, officer.houses("Church St")[0]
    office.choices.change_settings(letterhead={})
    picture = QImage(3000, 1000, QImage.Format.Format_RGB32)
    picture.fill(QColor("navy"))
    picture.save(str(tmp_path / "seal.jpg"))
    (tmp_path / "seal.png").write_text("not a picture")
    write_address_letters(office, [house])
    dialog = gui.dialog()
    assert dialog.lines["state"].text() == "ME" and "postcode" not in dialog.lines
    gui.key("Town of Alder", dialog.lines["name"])
    gui.press("Continue")
    assert "Signed by" in dialog.problem.text()
    gui.key("Pat Ng", dialog.lines["officer"])
    dialog.logo.use_file(str(tmp_path / "seal.png"))
    assert not dialog.logo.stored
    dialog.logo.use_file(str(tmp_path / "seal.jpg"))
    gui.press("Continue")
    gui.wait(lambda: officer.opened)
    assert f"{house.address} Alder, ME 04901" in officer.paper()
    assert "Sincerely, Pat Ng Town of Alder" in officer.paper()
    assert b"/Width 700" in officer.opened[-1].read_bytes()
    write_address_letters(office, [house])
    gui.wait(lambda: len(officer.opened) == 2)


def test_a_new_address_is_saved_before_its_letter_and_an_empty_lot_is_warned_of(officer):
    gui, office, house = officer.gui, officer.office, officer.houses("Church St")[0]
    office.choices.change_settings(references={"parcels": {"layer": ""}})
    values = {"number": 999, "name": house.name, "site_type": "lot"}
    (site,) = office.apply(Plan("Add", (Edit(Kind.SITES, None, values, house.point),)))
    write_address_letters(office, [site])
    gui.press("Cancel")
    gui.settle()
    assert office.workspace.has_unsaved and not officer.opened
    write_address_letters(office, [site])
    gui.press("Save edits and continue")
    dialog = gui.dialog()
    gui.wait(lambda: dialog.prepared)
    assert not office.workspace.has_unsaved and not officer.opened
    assert "Nothing seems to be built" in dialog.table.rows[0].reason
    assert dialog.mail_to.toPlainText() == "Resident\n999 Church St\nAlder, ME 04901"
    office.settings_changed.emit()
    assert dialog.mail_to.isHidden()  # since the letterhead's town may be another now
    gui.press("Create")
    gui.wait(dialog.mail_to.isVisible)
    dialog.mail_to.setPlainText("Jane Doe\nPO Box 4\nBoston, MA 02108")
    gui.press("Create")
    gui.wait(lambda: officer.opened)
    assert "Jane Doe PO Box 4 Boston, MA 02108 Dear Jane Doe," in officer.paper()


def make_labels(gui, to, path, road=""):
    gui.choose("Mailing labels")
    dialog = gui.dialog()
    dialog.asked["to"].setCurrentIndex(dialog.asked["to"].findData(to))
    if road:
        dialog.area.kind.setCurrentIndex(dialog.area.kind.findData("road"))
        dialog.area.road.setEditText(road)
    dialog.asked["path"].setFilePath(str(path))
    gui.press("Create")
    gui.wait(lambda: not gui.dialogs() or dialog.table.isVisible())
    if gui.dialogs():
        gui.press("Continue anyway")
    gui.wait(lambda: not gui.dialogs())


def test_labels_for_a_roads_occupants_and_for_the_owners_of_selected_parcels(officer, tmp_path):
    gui, houses = officer.gui, officer.houses("Church St")
    make_labels(gui, "occupants", tmp_path / "labels.pdf", "church street")
    text = " ".join(pages_of(tmp_path / "labels.pdf"))
    assert text.count("Church St") == text.count("Alder, ME 04901") == len(houses)
    parcels = officer.office.project.mapLayersByName("Parcels")[0]
    parcels.selectByExpression(f"parcel_id in ('21-03', '{houses[0].parcel}')")
    gui.iface.setActiveLayer(parcels)
    make_labels(gui, "owners", tmp_path / "labels.csv")
    names = [row["Name"] for row in csv_rows(tmp_path / "labels.csv")]
    assert names == [f"Owner of {houses[0].parcel}", "Owner of 21-03"]


def test_enter_takes_the_only_road_that_matches(officer):
    gui = officer.gui
    gui.choose("Mailing labels")
    dialog = gui.dialog()
    dialog.area.choose_road("chur")
    dialog.area.road.lineEdit().returnPressed.emit()
    assert dialog.area.area().fids == {site.fid for site in officer.houses("Church St")}


def test_the_town_of_a_postcode_is_asked_for_once(officer):
    gui, office = officer.gui, officer.office
    values = {"number": 5, "name": "Far Rd", "postcode": "04999"}
    house = officer.houses("Church St")[0]
    point = shapely.Point(house.x + 20_000, house.y)  # outside every zone
    (site,) = office.apply(Plan("Add", (Edit(Kind.SITES, None, values, point),)))
    write_address_letters(office, [site])
    gui.press("Save edits and continue")
    gui.wait(lambda: len(gui.dialogs()) == 2)
    (asking,) = (dialog for dialog in gui.dialogs() if hasattr(dialog, "lines"))
    gui.key("Birch", asking.lines["town of 04999"])
    gui.press("Continue", asking)
    gui.wait(lambda: gui.dialog().prepared)
    assert gui.dialog().mail_to.toPlainText() == "Resident\n5 Far Rd\nBirch, ME 04999"
    assert not towns_to_ask(office, [officer.site("5 Far Rd")])
