"""The maintenance dialogs with review on, plain layers, bad input and removed layers."""

from urllib.parse import parse_qs, urlsplit

import pytest
from opened_urls import OpenedUrls
from qgis.PyQt.QtCore import QDate, Qt, QUrl
from sample_town.plat import add_plat
from shapely import LineString, Point, box

from civic_addressing.core.documents.letters.wordings import ADDRESS
from civic_addressing.core.model.features import Kind
from civic_addressing.core.review.history import all_entries
from civic_addressing.core.review.in_force import district_in_force

from support.districts import HIGHWAY, PINE
from support.layers import layer_file, open_layers, rows_of
from support.maintenance_driver import MaintenanceDriver, csv_rows
from support.pdf_text import pages_of

LOT = (-590, 700)  # vacant, on Heron Way


def test_a_request_waits_for_approval_and_then_gets_its_final_letter(officer):
    gui, page = officer.gui, officer.week.requests
    officer.office.choices.change_settings(review=True)
    officer.choose("Building permit here", LOT)
    officer.fill(applicant="")
    gui.key(Qt.Key.Key_Delete, gui.dialog().applicant)
    gui.press("Keep it open")
    assert "Give the permit number" in gui.dialog().problem.text()
    officer.fill(permit="B-9")
    gui.press("Keep it open")
    gui.search("b-9")
    address = gui.dialog().answer.site.address
    gui.press("Issue and print")
    officer.finish_letter()
    assert "DRAFT" in officer.paper() and officer.site(address).status == "proposed"
    page.open()
    assert [(case.address, case.finished) for case in page.cases] == [(address, "")]
    officer.choose("Approve…", officer.site(address))
    gui.press("Approve")
    page.open()
    page.list.setCurrentRow(0)
    gui.press("Continue…")
    gui.press("Print the letter", gui.dialog())
    officer.finish_letter()
    assert "DRAFT" not in officer.paper() and "B-9" in officer.paper()
    assert [bool(case.finished) for case in page.cases] == [True]


def test_the_same_letter_confirms_an_address_in_the_offices_own_words(officer):
    gui, house = officer.gui, officer.houses("Church St")[0]
    sites = list(officer.district.sites)
    officer.choose("Building permit", house)
    gui.press("Print the letter", gui.dialog())
    officer.finish_letter()
    assert house.address in officer.paper() and "permit" not in officer.paper()
    assert list(officer.district.sites) == sites
    box_ = gui.open_settings("Wording of letters").boxes[ADDRESS]
    box_.setPlainText("Yes, {adress}.")
    gui.press("OK")
    assert "{adress}" in gui.dialog().problem.text()
    box_.setPlainText("Yes, {address}.")
    gui.press("OK")
    gui.wait(lambda: officer.office.is_ready)
    officer.week.requests.open()
    officer.week.requests.list.setCurrentRow(0)
    gui.press("Print again")
    officer.finish_letter()
    assert f"Yes, {house.address}" in officer.paper() and len(set(officer.opened)) == 2


def test_a_draft_tells_nobody_until_it_is_marked_as_sent(officer):
    gui, house = officer.gui, officer.houses("Church St")[0]
    gui.choose("Notify agencies")
    dialog = gui.dialog()
    gui.press("Add…")
    officer.fill(name="Water & Light", kind="Utility", email="a@example.org?bcc=b@example.org")
    gui.press("OK")
    assert "not an email address" in gui.dialog().problem.text()
    officer.fill(email="a@example.org; b@example.org")
    gui.press("OK")
    gui.press("Draft the email")
    gui.settle()
    assert "Nothing has changed" in gui.iface.messages() and not officer.opened
    officer.choose("Retire", house)
    officer.fill(fate="Hold", reason="Demolished")
    gui.press("Retire")
    officer.fill(dialog, way="A new message")
    for _ in range(2):
        gui.press("Draft the email")
        gui.settle()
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
    gui.press("Mark as sent")
    assert "before it was drafted" in dialog.problem.text()
    dialog.day.setDate(QDate.currentDate())
    gui.press("Mark as sent")
    gui.press("Mark as acknowledged")
    gui.settle()
    today = QDate.currentDate().toString(Qt.DateFormat.ISODate)
    assert (dialog.notice.sent, dialog.notice.acknowledged) == (today, today)
    assert not dialog.news.toPlainText()


def test_a_report_with_no_point_is_tied_to_one_for_the_notice(officer):
    gui, house = officer.gui, officer.houses("Church St")[0]
    officer.choose("Log a discrepancy here", (house.x - 40, house.y - 40))
    gui.press("Add to the log")
    assert "Say what was reported" in gui.dialog().problem.text()
    officer.fill(text="The caller's number was not found.", reporter="Call 81")
    gui.press("Add to the log")
    gui.press("Owner's notice")
    gui.click((house.x, house.y))
    assert house.address in officer.finish_letter() and "number in use" not in officer.paper()
    assert officer.week.discrepancies.case.site == house.uid


def test_a_subdivision_and_a_permit_on_shapefiles_with_no_ids(gui, tmp_path):
    def saved(name, geometry, fields, rows, crs="EPSG:26919"):
        return layer_file(tmp_path / f"{name}.shp", geometry, fields, rows, crs)

    ends = dict.fromkeys(("l_from", "l_to", "r_from", "r_to"), int)
    rows = [(HIGHWAY.shape, "Valley Hwy", *[None] * 4), (PINE.shape, "Pine Rd", 1, 999, 2, 1000)]
    roads = saved("roads", "LineString", {"road_name": str, **ends}, rows)
    points = saved(
        "points", "Point", {"house_num": int, "road_name": str}, [(Point(100, 20), 19, "Pine Rd")]
    )
    workspace = open_layers(gui, roads, points)
    line = [(LineString([(400, 0), (400, 300)]), "Larch Dr")]
    lots = [(box(408, 8, 470, 70), 1), (box(408, 70, 470, 130), 2)]
    project = gui.office.project
    project.setFileName(str(tmp_path / "town.qgz"))
    project.addMapLayer(saved("plat", "LineString", {"TEXT": str}, line, "EPSG:4326"))
    project.addMapLayer(saved("lots", "Polygon", {"LOT_NO": int}, lots, "EPSG:4326"))
    clerk = MaintenanceDriver(gui, opened_urls := OpenedUrls())
    gui.choose("Import a plat")
    gui.press("Add the fields", gui.iface.messageBar())
    gui.press("Preview")
    assert "Give the subdivision a name" in gui.dialog().problem.text()
    clerk.fill(name="Larches")
    gui.press("Preview")
    clerk.apply()
    workspace.save()
    gui.press("Permits and cases")
    gui.press("Subdivisions (1 open)")
    gui.press("Release lots…")
    gui.press("Release…")
    clerk.apply()
    gui.press("Table and map…")
    gui.press("Create")
    gui.settle()
    gui.press("Close")
    table = [(row["Lot"], row["Address"]) for row in csv_rows(tmp_path / "larches.csv")]
    assert table == [("1", "8 Larch Dr or 87 Pine Rd"), ("2", "20 Larch Dr")]
    assert "20 Larch Dr" in " ".join(pages_of(tmp_path / "larches.pdf"))
    clerk.choose("Building permit here", (460, 20))
    assert clerk.fill(permit="12").answer.site.address == "87 Pine Rd"
    gui.press("Issue and print")
    gui.settle()
    opened_urls.close()
    workspace.save()
    workspace.load(in_background=False)
    now = district_in_force(clerk.district)
    assert sorted(s.address for s in now.sites) == ["19 Pine Rd", "20 Larch Dr", "87 Pine Rd"]
    assert sorted(s.name for s in now.segments) == ["Larch Dr", "Pine Rd", "Pine Rd", "Valley Hwy"]
    assert len(rows_of(tmp_path / "points.shp")) == 4
    assert "Permit 12: letter issued." in [entry.note for entry in all_entries(clerk.district)]


def test_selected_parcels_are_annexed_from_a_later_day(officer):
    gui, parcels = officer.gui, officer.office.project.mapLayersByName("Parcels")[0]
    gui.choose("Annexation")
    gui.dialog().selected.setChecked(True)
    gui.press("Next")
    assert "Select the polygons" in gui.dialog().problem.text()
    house = officer.houses("Church St")[0]
    parcels.selectByExpression(f"parcel_id = '{house.parcel}'")
    gui.iface.setActiveLayer(parcels)
    gui.press("Next")
    later = QDate.currentDate().addDays(30)
    officer.fill(zone="201").day.setDate(later)
    gui.press("Preview")
    officer.apply()
    assert district_in_force(officer.district).sites[house.fid].community == "Alder"
    assert (
        district_in_force(officer.district, later.toPyDate()).sites[house.fid].community
        == "Birchfield"
    )


@pytest.mark.parametrize("ending", ["layer", "project"])
def test_every_dialog_lets_go_when_the_layers_do(officer, tmp_path, ending):
    gui, house = officer.gui, officer.houses("Church St")[0]
    add_plat(officer.office.project, tmp_path)
    officer.choose("Move", house)
    gui.click((house.x + 5, house.y))
    gui.settle()
    for entry in ("Log a discrepancy here", "Retire", "Building permit"):
        officer.choose(entry, house)
    for entry in ("Import a plat", "Notify agencies", "Audit", "Annexation"):
        gui.choose(entry)
    gui.dialog().redrawn.setChecked(True)
    gui.press("Next")
    gui.wait(lambda: len(gui.dialogs()) == 8, 20)
    officer.week.requests.open()
    gui.press("Audit", next(d for d in gui.dialogs() if hasattr(d, "gaps")))
    if ending == "layer":
        officer.office.project.removeMapLayer(officer.office.workspace.layer(Kind.SITES))
    else:
        officer.office.project.clear()
    gui.settle()
    assert not gui.dialogs() and gui.canvas.mapTool() is None
