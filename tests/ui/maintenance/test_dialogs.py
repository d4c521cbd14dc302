"""The maintenance dialogs with review on, plain layers, bad input and removed layers."""

from urllib.parse import parse_qs, urlsplit

import pytest
from onlookers import Desktop
from qgis.PyQt.QtCore import QDate, Qt, QUrl
from sample_town.plat import add_plat
from shapely import LineString, Point, box

from civic_addressing.core.model.features import Kind
from civic_addressing.core.review.history import all_entries
from civic_addressing.core.review.in_force import official

from support.districts import HIGHWAY, PINE
from support.layers import layer_file, open_layers, rows_of
from support.maintenance_driver import Officer, csv_rows
from support.pdf_text import pages_of

LOT = (-590, 700)  # vacant, on Heron Way


def test_a_request_waits_for_approval_and_then_gets_its_final_letter(officer):
    hands, page = officer.hands, officer.week.requests
    officer.office.choices.change_settings(review=True)
    officer.choose("Building permit here", LOT)
    officer.fill(applicant="")
    hands.key(Qt.Key.Key_Delete, hands.dialog().applicant)
    hands.press("Keep it open")
    assert "Give the permit number" in hands.dialog().problem.text()
    officer.fill(permit="B-9")
    hands.press("Keep it open")
    officer.search("b-9")
    address = hands.dialog().answer.site.address
    hands.press("Issue and print")
    hands.settle()
    assert "DRAFT" in officer.paper() and officer.site(address).status == "proposed"
    page.open()
    assert [(case.address, case.finished) for case in page.cases] == [(address, "")]
    officer.choose("Approve…", officer.site(address))
    hands.press("Approve")
    page.list.setCurrentRow(0)
    hands.press("Go on with it…")
    hands.press("Print the letter", hands.dialog())
    hands.settle()
    assert "DRAFT" not in officer.paper() and "B-9" in officer.paper()
    assert [bool(case.finished) for case in page.cases] == [True]


def test_the_same_letter_confirms_an_address_in_the_offices_own_words(officer):
    hands, house = officer.hands, officer.houses("Church St")[0]
    sites = list(officer.district.sites)
    officer.choose("Permit or confirmation letter", house)
    hands.press("Print the letter", hands.dialog())
    hands.settle()
    assert house.address in officer.paper() and "permit" not in officer.paper()
    assert list(officer.district.sites) == sites
    hands.choose("Wording of the letters")
    box_ = hands.dialog().boxes["address"]
    box_.setPlainText("Yes, {adress}.")
    hands.press("Save")
    assert "{adress}" in hands.dialog().problem.text()
    box_.setPlainText("Yes, {address}.")
    hands.press("Save")
    officer.week.requests.open()
    officer.week.requests.list.setCurrentRow(0)
    hands.press("Print again")
    hands.settle()
    assert f"Yes, {house.address}" in officer.paper() and len(set(officer.opened)) == 2


def test_a_draft_tells_nobody_until_it_is_marked_as_sent(officer):
    hands, house = officer.hands, officer.houses("Church St")[0]
    hands.choose("Notify agencies")
    dialog = hands.dialog()
    hands.press("Add…")
    officer.fill(name="Water & Light", kind="Utility", email="a@example.org?bcc=b@example.org")
    hands.press("OK")
    assert "not an e-mail address" in hands.dialog().problem.text()
    officer.fill(email="a@example.org; b@example.org")
    hands.press("OK")
    hands.press("Draft the mail")
    hands.settle()
    assert "Nothing has changed" in hands.iface.messages() and not officer.opened
    officer.choose("Demolition or fire", house)
    officer.fill(fate="Hold")
    hands.press("Preview")
    officer.apply()
    officer.fill(dialog, way="A new message")
    for _ in range(2):
        hands.press("Draft the mail")
        hands.settle()
        link, folder = officer.opened[-2:]
        parts = urlsplit(link.toString(QUrl.ComponentFormattingOption.FullyEncoded))
        body = parse_qs(parts.query)["body"][0]
        assert parts.path == "a@example.org,b@example.org" and "To Water & Light" in body
        assert f"Retired: {house.address}" in body and "held for rebuilding" in body
        assert [row["id"] for row in csv_rows(folder / "changes.csv")] == [house.uid]
        assert (
            dialog.notices.topLevelItemCount() == 1 and house.address in dialog.news.toPlainText()
        )
    dialog.day.setDate(QDate.currentDate().addDays(-2))
    hands.press("Mark as sent")
    assert "before it was drafted" in dialog.problem.text()
    dialog.day.setDate(QDate.currentDate())
    hands.press("Mark as sent")
    hands.press("Mark as acknowledged")
    hands.settle()
    today = QDate.currentDate().toString(Qt.DateFormat.ISODate)
    assert (dialog.notice.sent, dialog.notice.acknowledged) == (today, today)
    assert not dialog.news.toPlainText()


def test_a_report_with_no_point_is_tied_to_one_for_the_notice(officer):
    hands, house = officer.hands, officer.houses("Church St")[0]
    officer.choose("Log a discrepancy here", (house.x - 40, house.y - 40))
    hands.press("Log it")
    assert "Say what was reported" in hands.dialog().problem.text()
    officer.fill(text="The caller's number was not found.", reporter="Call 81")
    hands.press("Log it")
    hands.press("Owner's notice")
    hands.click((house.x, house.y))
    hands.settle()
    assert house.address in officer.paper() and "number in use" not in officer.paper()
    assert officer.week.discrepancies.case.site == house.uid


def test_a_subdivision_and_a_permit_on_shapefiles_with_no_ids(hands, tmp_path):
    def saved(name, geometry, fields, rows, crs="EPSG:26919"):
        return layer_file(tmp_path / f"{name}.shp", geometry, fields, rows, crs)

    ends = dict.fromkeys(("l_from", "l_to", "r_from", "r_to"), int)
    rows = [(HIGHWAY.shape, "Valley Hwy", *[None] * 4), (PINE.shape, "Pine Rd", 1, 999, 2, 1000)]
    roads = saved("roads", "LineString", {"road_name": str, **ends}, rows)
    points = saved(
        "points", "Point", {"house_num": int, "road_name": str}, [(Point(100, 20), 19, "Pine Rd")]
    )
    workspace = open_layers(hands, roads, points)
    line = [(LineString([(400, 0), (400, 300)]), "Larch Dr")]
    lots = [(box(408, 8, 470, 70), 1), (box(408, 70, 470, 130), 2)]
    project = hands.office.project
    project.setFileName(str(tmp_path / "town.qgz"))
    project.addMapLayer(saved("plat", "LineString", {"TEXT": str}, line, "EPSG:4326"))
    project.addMapLayer(saved("lots", "Polygon", {"LOT_NO": int}, lots, "EPSG:4326"))
    clerk = Officer(hands, desktop := Desktop())
    hands.choose("Import a plat")
    hands.press("Add the fields", hands.iface.messageBar())
    hands.press("Preview")
    assert "Give the subdivision a name" in hands.dialog().problem.text()
    clerk.fill(name="Larches")
    hands.press("Preview")
    clerk.apply()
    workspace.save()
    hands.choose("Subdivisions")
    hands.press("Release…")
    clerk.apply()
    hands.press("Table and map…")
    hands.press("Make")
    hands.settle()
    hands.press("Close")
    table = [(row["Lot"], row["Address"]) for row in csv_rows(tmp_path / "larches.csv")]
    assert table == [("1", "8 Larch Dr or 87 Pine Rd"), ("2", "20 Larch Dr")]
    assert "20 Larch Dr" in " ".join(pages_of(tmp_path / "larches.pdf"))
    clerk.choose("Building permit here", (460, 20))
    assert clerk.fill(permit="12").answer.site.address == "87 Pine Rd"
    hands.press("Issue and print")
    hands.settle()
    desktop.leave()
    workspace.save()
    workspace.load(in_background=False)
    now = official(clerk.district)
    assert sorted(s.address for s in now.sites) == ["19 Pine Rd", "20 Larch Dr", "87 Pine Rd"]
    assert sorted(s.name for s in now.segments) == ["Larch Dr", "Pine Rd", "Pine Rd", "Valley Hwy"]
    assert len(rows_of(tmp_path / "points.shp")) == 4
    assert "Permit 12: letter issued." in [entry.note for entry in all_entries(clerk.district)]


def test_selected_parcels_are_annexed_from_a_later_day(officer):
    hands, parcels = officer.hands, officer.office.project.mapLayersByName("Parcels")[0]
    hands.choose("Annex the selected polygons")
    assert "Select the polygons" in hands.iface.messages()
    house = officer.houses("Church St")[0]
    parcels.selectByExpression(f"parcel_id = '{house.parcel}'")
    hands.iface.setActiveLayer(parcels)
    hands.choose("Annex the selected polygons")
    later = QDate.currentDate().addDays(30)
    officer.fill(zone="201").day.setDate(later)
    hands.press("Preview")
    officer.apply()
    assert official(officer.district).sites[house.fid].community == "Alder"
    assert official(officer.district, later.toPyDate()).sites[house.fid].community == "Birchfield"


@pytest.mark.parametrize("ending", ["layer", "project"])
def test_every_dialog_lets_go_when_the_layers_do(officer, tmp_path, ending):
    hands, house = officer.hands, officer.houses("Church St")[0]
    add_plat(officer.office.project, tmp_path)
    officer.choose("Move the point", house)
    hands.click((house.x + 5, house.y))
    hands.settle()
    for entry in ("Log a discrepancy here", "Demolition or fire", "Permit or confirmation"):
        officer.choose(entry, house)
    for entry in ("Import a plat", "Notify agencies", "Follow redrawn zones", "Audit"):
        hands.choose(entry)
    hands.wait(lambda: len(hands.dialogs()) == 8, 20)
    officer.week.requests.open()
    hands.press("Audit", next(d for d in hands.dialogs() if hasattr(d, "gaps")))
    if ending == "layer":
        officer.office.project.removeMapLayer(officer.office.workspace.layer(Kind.SITES))
    else:
        officer.office.project.clear()
    hands.settle()
    assert not hands.dialogs() and hands.canvas.mapTool() is None
