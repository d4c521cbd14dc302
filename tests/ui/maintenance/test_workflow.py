"""An addressing officer's week on the sample town, through the real widgets."""

import email
import email.policy
from collections import Counter

import shapely
from qgis.PyQt.QtCore import Qt
from sample_town.plat import add_plat

from civic_addressing.core.district.buildings import building_of
from civic_addressing.core.exchange.msag import cells_of, msag_rows_in
from civic_addressing.core.review.history import all_entries
from civic_addressing.core.review.in_force import district_in_force

from support.districts import open_findings
from support.maintenance_driver import csv_rows


def findings(district):
    return Counter((finding.code, finding.message) for finding in open_findings(district))


def in_force(district):
    """By id, what an agency knows of each address and segment. It does not use the history."""
    now = district_in_force(district)
    sites = {
        s.uid: (s.address, s.community, s.esn, s.postcode, s.parcel, round(s.x, 1), round(s.y, 1))
        for s in now.sites
    }
    roads = {s.uid: (*s[3:-1], round(s.shape.length, 1)) for s in now.segments}
    return sites | roads, set(map(cells_of, msag_rows_in(now)))


def add_recipient(officer, name, kind):
    gui, dialog = officer.gui, officer.gui.dialog()
    gui.press("Add…", dialog)
    officer.fill(name=name, kind=kind, email=f"{name.split()[0].lower()}@example.org")
    gui.press("OK")


def tell(officer, name, known):
    """Draft and send a notice, and hold it against all that differs from what they `known`."""
    gui = officer.gui
    gui.choose("Notify agencies")
    dialog = gui.dialog()
    (row,) = dialog.recipients.findItems(name, Qt.MatchFlag.MatchExactly)
    dialog.recipients.setCurrentItem(row)
    gui.press("Draft the email")
    gui.settle()
    folder = officer.opened[-1].parent
    (before, old_msag), (after, new_msag) = known, in_force(officer.district)
    wanted = {
        uid: "added" if uid not in before else "changed" if uid in after else "retired"
        for uid in before | after
        if before.get(uid) != after.get(uid)
    }
    rows = csv_rows(folder / "changes.csv")
    assert sorted((row["id"], row["change"]) for row in rows) == sorted(wanted.items())
    page = (folder / "notice.html").read_text("utf-8")
    assert all((after.get(uid) or before[uid])[0] in page for uid in wanted)
    draft = email.message_from_bytes(officer.opened[-1].read_bytes(), policy=email.policy.default)
    assert (draft["To"], draft["X-Unsent"]) == (f"{name.split()[0].lower()}@example.org", "1")
    files = {
        part.get_filename(): part.get_payload(decode=True) for part in draft.iter_attachments()
    }
    assert files == {
        p.name: p.read_bytes() for p in folder.iterdir() if p.suffix in (".csv", ".html")
    }
    listed = [
        line
        for line in draft.get_body().get_content().splitlines()
        if line.startswith(("Added: ", "Changed: ", "Retired: "))
    ]
    assert len(listed) == len(wanted)
    if name == "County dispatch":
        assert {tuple(row.values()) for row in csv_rows(folder / "msag-changes.csv")} == {
            (action, *map(str, row))
            for action, own in (("D", old_msag - new_msag), ("I", new_msag - old_msag))
            for row in own
        }
    else:
        assert "msag-changes.csv" not in files and "MSAG" not in page
    officer.in_one_step(lambda: gui.press("Mark as sent"))
    gui.press("Close", dialog)
    return rows


def permit(officer):
    gui = officer.gui
    gui.search("21-03")
    dialog = officer.fill(permit="B-114", applicant="Ada Thibodeau")
    assert dialog.parcel.id == "21-03"
    gui.click(dialog.parcel.shape.centroid.coords[0])
    address = dialog.answer.site.address
    assert address.endswith("Heron Way") and "along Heron Way" in dialog.working.text()
    gui.key(Qt.Key.Key_Return, dialog.applicant)
    letter = officer.finish_letter()
    assert not officer.office.workspace.has_unsaved
    assert all(words in letter for words in (address, "B-114", "Ada Thibodeau", "21-03"))
    assert "DRAFT" not in letter
    assert district_in_force(officer.district).sites[officer.site(address).fid].parcel == "21-03"
    return address


def bring_in_plat(officer, folder):
    gui = officer.gui
    add_plat(officer.office.project, folder)
    gui.choose("Import a plat")
    dialog = officer.fill(name="Larch Hollow", developer="Hollow Homes")
    verdicts = {dialog.names.item(r, 0).text(): dialog.names.item(r, 1).text() for r in (0, 1)}
    assert "No conflicts found" in verdicts["Larch Dr"] and "Elm St" in verdicts["Elm Ln"]
    dialog.names.editItem(dialog.names.item(1, 0))
    gui.key("Bobolink Ln", editor := dialog.names.indexWidget(dialog.names.model().index(1, 0)))
    gui.key(Qt.Key.Key_Return, editor)
    gui.wait(lambda: "No conflicts found" in dialog.names.item(1, 1).text(), 5)
    gui.press("Preview", dialog)
    return officer.apply()


def release_next_phase(officer):
    officer.choose("Its subdivision", (150, -300))
    dialog = officer.gui.dialog()
    officer.gui.press("Release…")
    officer.apply()
    officer.gui.press("Close", dialog)


def names_in_force(officer, *roads):
    return sorted(s.address for s in district_in_force(officer.district).sites if s.name in roads)


def test_one_whole_week(officer, tmp_path):
    gui, week = officer.gui, officer.week
    at_first, known = findings(officer.district), in_force(officer.district)
    numbers = {site.uid: site.address for site in officer.district.sites}
    gui.choose("Notify agencies")
    for name, kind in (
        ("County dispatch", "9-1-1"),
        ("Alder post office", "Post"),
        ("Town assessor", "Assessor"),
    ):
        add_recipient(officer, name, kind)
    gui.press("Close")

    # Monday: a permit, and a plat with its first phase.
    address = permit(officer)
    week.requests.open()
    assert week.requests.list.item(0).text().startswith(f"✔ Permit B-114, Ada Thibodeau\n{address}")
    plan = bring_in_plat(officer, tmp_path)
    assert "Corner lots, with a number on each road: 4, 7." in plan.notes
    assert not names_in_force(officer, "Larch Dr", "Bobolink Ln")
    release_next_phase(officer)
    assert len(names_in_force(officer, "Larch Dr")) == 3
    assert "Bobolink Ln" not in {s.name for s in district_in_force(officer.district).segments}
    monday = tell(officer, "Alder post office", known)
    assert Counter((row["kind"], row["change"]) for row in monday)["address", "added"] == 4
    post_office_knows = in_force(officer.district)

    # Tuesday: the second phase, a house on a corner lot, and two points that were misplaced.
    release_next_phase(officer)
    officer.choose("Building permit here", (250, -365))
    dialog = officer.fill(permit="B-115")
    assert [a.site.name for a in dialog.answers if a.source == "reserved"] == [
        "Bobolink Ln",
        "Larch Dr",
    ]
    officer.in_one_step(lambda: gui.press("Issue and print"))
    officer.finish_letter()
    assert [len(names_in_force(officer, road)) for road in ("Larch Dr", "Bobolink Ln")] == [6, 5]
    nudged, *_, strayed = officer.houses("Windmill Rd")
    officer.choose("Move", nudged)
    gui.click((nudged.x + 3, nudged.y + 4))
    assert gui.dialog().texts[0].text() == "The checks find nothing new."
    officer.in_one_step(lambda: gui.press("Move"))
    (road,) = officer.district.roads_called("Windmill Rd")
    across = 2 * road.line.at(road.line.measure_of((strayed.x, strayed.y))) - (strayed.x, strayed.y)
    officer.choose("Move", strayed)
    gui.click(across)
    assert "side" in gui.dialog().texts[0].text()
    gui.press(gui.dialog().options[1].text())
    officer.in_one_step(lambda: gui.press("Move"))
    assert officer.district.sites[strayed.fid].number % 2 != strayed.number % 2

    # Wednesday: a demolition, and a fire in a building that is put up again.
    razed = officer.houses("Quarry Rd")[0]
    officer.choose("Retire", razed)
    officer.fill(reason="Demolished")
    officer.in_one_step(lambda: gui.press("Retire"))
    burnt = next(s for s in officer.district.sites if s.building_name == "Elm Court Apartments")
    officer.choose("Retire", burnt)
    officer.fill(reason="Destroyed", fate="Hold")
    gui.press("Retire")
    assert len(officer.apply().edits) == 7
    assert week.requests.list.item(0).text().startswith("Held for rebuilding")
    officer.office.workspace.save()
    assert burnt.fid not in district_in_force(officer.district).sites
    officer.choose("Permit to rebuild", burnt)
    officer.fill(permit="B-116")
    gui.press("Issue and print")
    officer.finish_letter()
    assert {s.status for s in building_of(officer.district, officer.district.sites[burnt.fid])} == {
        "in effect"
    }
    week.requests.open()
    assert all(case.finished for case in week.requests.cases)

    # Thursday: roadworks.
    officer.choose("Extend the road", (2100, -700))
    officer.draw((2300, -700), (2380, -700))
    officer.apply()
    officer.choose("Realign the road", (1800, -600))
    officer.draw((1800, -620), (1808, -680), (1808, -720), (1800, -780))
    officer.apply()
    gui.look_at((-520, 690))
    officer.fill(gui.open_card((-520, 690)).section("class"), mark="Private")
    gui.press("Preview")
    officer.apply()
    officer.choose("Close the road", (520, -470))
    gui.press("Preview")
    officer.apply()

    # Friday: an annexation, lots that were merged, a wrong number on a mailbox, and the audit.
    gui.choose("Annexation")
    gui.press("Next")
    officer.draw((1150, -800), (1500, -800), (1500, -620), (1150, -620))
    officer.fill(zone="102", note="Ordinance 7")
    gui.press("Preview")
    annexation = officer.apply()
    assert {"MSAG: delete", "MSAG: insert"} <= {row.note for row in annexation.comparisons}
    merged = officer.houses("Church St")[0]
    parcels = officer.office.project.mapLayersByName("Parcels")[0]
    (lot,) = parcels.getFeatures(f"parcel_id = '{merged.parcel}'")
    parcels.startEditing()
    parcels.changeAttributeValue(lot.id(), parcels.fields().indexOf("parcel_id"), "30-01")
    gui.choose("Update parcel IDs")
    assert (merged.parcel, "30-01") in {row[:2] for row in officer.apply().comparisons}
    parcels.commitChanges()
    house, neighbour = officer.houses("Depot St")[:2]
    officer.choose("Log a discrepancy here", house)
    dialog = officer.fill(source="Wrong number", posted=neighbour.civic_number)
    assert neighbour.address in dialog.warning.text()
    officer.in_one_step(lambda: gui.press("Add to the log"))
    gui.press("Owner's notice")
    officer.finish_letter()
    for words in (house.address, neighbour.address, f"Owner of {house.parcel}"):
        assert words in officer.paper(), gui.iface.messages()
    gui.press("Close it…")
    officer.in_one_step(lambda: gui.press("Close it"))
    assert len(week.discrepancies.case.trail) == 3 and week.discrepancies.case.finished
    gui.choose("Audit…")
    gui.press("Audit")
    gui.settle()
    gaps = gui.dialog().gaps
    assert {gap.subject for gap in gaps if gap.kind == "parcel"} >= {"21-01", razed.parcel}
    assert address in {gap.subject for gap in gaps if gap.kind == "address"}
    assert any(
        g.shape.contains(shapely.Point(razed.x, razed.y)) for g in gaps if g.kind == "building"
    )
    gui.press("Close")

    told = tell(officer, "County dispatch", known)
    assert tell(officer, "Town assessor", known) == told
    assert 0 < len(tell(officer, "Alder post office", post_office_knows)) < len(told)
    assert burnt.uid not in {row["id"] for row in told}
    officer.office.workspace.save()
    district = officer.district
    assert findings(district) - at_first == Counter()
    assert {s.uid for s in district.sites if numbers.get(s.uid, s.address) != s.address} == {
        strayed.uid
    }
    notes = "\n".join(entry.note for entry in all_entries(district))
    for words in (
        "B-114",
        "Larch Hollow released",
        "Demolished",
        "held for rebuilding",
        "Ordinance 7",
        "Discrepancy 1",
        "sent to Town assessor",
    ):
        assert words in notes
