"""The Review tab, worked with the mouse and the keyboard on the sample town."""

import pytest
import shapely
from qgis.PyQt.QtCore import Qt

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.model.features import Kind
from civic_addressing.core.records.review import Comment

from support.layers import layer_file, open_layers, rows_of


@pytest.fixture
def panel(town_gui):
    return reviewing(town_gui)


def reviewing(gui):
    gui.press("Review", gui.window.toolbar)
    panel = gui.window.parts["review"]
    gui.wait(lambda: panel.inspector.inspection is not None)
    return panel


def listed(panel, code=None):
    groups = panel.findings.tree.groups.values()
    return [f for group in groups for f in group.findings if code in (None, f.code)]


def go_to(panel, code):
    finding = listed(panel, code)[0]
    assert panel.findings.tree.go_to(finding)
    return finding


def correct(page, text):
    next(a for a in page.correct_button.menu().actions() if a.text().startswith(text)).trigger()


def edit(gui, kind, fid, **values):
    gui.office.apply(Plan("Edit", (Edit(kind, fid, values),)))


def make_exception(gui, panel, reason):
    gui.key(Qt.Key.Key_E, panel.findings.tree)
    dialog = gui.dialog()
    dialog.who.setText("Clerk")
    gui.key(reason, dialog.reason)
    gui.press(dialog.accept_button.text(), dialog)
    gui.office.workspace.sync()


def test_findings_are_grouped_and_filtered(town_gui, panel):
    page = panel.findings
    assert set(listed(panel)) == set(check_all(town_gui.office.district))
    assert {f.road for f in page.tree.groups["Lakeshore Rd"].findings} == {"Lakeshore Rd"}
    page.grouping.setCurrentIndex(1)
    assert {f.code for f in page.tree.groups["Ends that almost meet"].findings} == {"near-miss"}

    for severity in ("warning", "notice"):
        town_gui.press(page.severities[severity].text())
    assert {f.severity for f in listed(panel)} == {"error"}
    assert page.severities["error"].text() == f"Errors\n{len(listed(panel))}"

    parity = listed(panel, "wrong-parity")[0]
    page.in_view.click()
    assert not listed(panel)
    town_gui.look_at(parity.xy, 60)
    assert town_gui.wait(lambda: listed(panel), 10) == [parity]


def test_a_finding_opens_the_card_of_its_address_or_its_road(town_gui, panel):
    cards = town_gui.window.parts["cards"]
    finding = go_to(panel, "wrong-parity")
    town_gui.press("Open its card")
    assert cards.isVisible() and cards.subject.site.fid == finding.sites[0]
    town_gui.window.show_tab(panel)
    finding = go_to(panel, "near-miss")
    town_gui.press("Open its card")
    assert cards.subject.segment.fid == finding.segments[0]


def test_the_keyboard_steps_through_every_finding_and_the_map_follows(town_gui, panel):
    tree, seen = panel.findings.tree, []
    for _ in listed(panel):
        town_gui.key(Qt.Key.Key_N, tree)
        seen.append(tree.finding)
        assert tree.finding.message in panel.findings.detail.text()
        assert town_gui.office.map.in_view().contains(shapely.Point(tree.finding.xy))
    assert set(seen) == set(listed(panel))
    town_gui.key(Qt.Key.Key_P, tree)
    assert tree.finding == seen[-2]
    town_gui.wait(lambda: not panel.findings.overlay.is_blank, 10)


def test_fishbones_are_drawn_only_while_they_are_wanted(town_gui, panel):
    page = panel.findings
    town_gui.wait(lambda: not page.fishbone_overlay.is_blank, 10)
    page.fishbones.click()
    town_gui.wait(lambda: page.fishbone_overlay.is_blank, 10)
    page.fishbones.click()
    town_gui.wait(lambda: not page.fishbone_overlay.is_blank, 10)
    town_gui.window.tabs.setCurrentIndex(0)
    assert page.fishbone_overlay.is_blank


def test_a_fix_is_previewed_applied_and_undone_without_checking_everything(town_gui, panel):
    finding, inspection = go_to(panel, "wrong-parity"), panel.inspector.inspection
    old = town_gui.office.district.sites[finding.sites[0]]
    town_gui.key(Qt.Key.Key_F, panel.findings.tree)
    town_gui.dialog().choices[-1].click()
    assert [row.old for row in town_gui.dialog().plan.comparisons] == [old.address]
    town_gui.apply_preview()
    assert abs(town_gui.office.district.sites[old.fid].number - old.number) == 1
    assert not listed(panel, "wrong-parity")
    assert panel.findings.tree.finding is not None
    town_gui.undo()
    assert listed(panel, "wrong-parity") == [finding]
    assert panel.inspector.inspection is inspection


def test_a_whole_group_is_fixed_in_one_undo_step(town_gui, panel):
    page = panel.findings
    page.grouping.setCurrentIndex(1)
    before = len(listed(panel, "missing-number"))
    page.tree.setCurrentItem(page.tree.groups["No number"])
    town_gui.press(f"Fix these {before}…")
    town_gui.dialog().table.selectAll()
    town_gui.press("Tick selected")
    town_gui.apply_preview()
    assert len(listed(panel, "missing-number")) <= 2 < before
    town_gui.undo()
    assert len(listed(panel, "missing-number")) == before


@pytest.mark.parametrize(
    ("code", "action"), [("origin-convention", "Reverse"), ("parity-convention", "Swap")]
)
def test_a_road_is_reversed_or_swapped_in_one_action(town_gui, panel, code, action):
    road = go_to(panel, code).road
    correct(panel.findings, action)
    town_gui.apply_preview()
    left = [
        f.code
        for f in listed(panel)
        if f.road == road and f.code not in ("near-miss", "missing-number")
    ]
    assert left == []


def test_the_interval_is_changed_where_the_reviewer_clicks(town_gui, panel):
    def numbers():
        return sorted(s.number for s in town_gui.office.district.sites if s.name == "Tannery Rd")

    before = numbers()
    correct(panel.findings, "Change the interval")
    assert "Choose a road first" in town_gui.iface.messages()
    finding = go_to(panel, "parity-convention")
    correct(panel.findings, "Change the interval")
    town_gui.click(finding.xy)
    town_gui.dialog().interval.setValue(25)
    town_gui.press("Preview")
    town_gui.apply_preview()
    assert all(abs(new - 2 * old) <= 3 for old, new in zip(before, numbers()))


def test_a_missing_building_is_added_with_one_click(town_gui, panel):
    count = len(town_gui.office.district.sites)
    town_gui.look_at((-500, 700), 200)
    correct(panel.findings, "Add the missing building")
    town_gui.click((-520, 715))
    district = town_gui.office.district
    assert len(district.sites) == count + 1
    assert town_gui.office.map.site_at((-520, 715)).address.endswith(" Heron Way")


def test_an_exception_needs_a_reason_and_lapses_with_its_facts(town_gui, panel):
    finding, page = go_to(panel, "wrong-parity"), panel.findings
    make_exception(town_gui, panel, "")
    assert "reason" in town_gui.dialog().problem.text()
    town_gui.dialog().reject()
    make_exception(town_gui, panel, "Deeded number")
    assert not listed(panel, "wrong-parity")

    page.showing.setCurrentIndex(1)
    assert listed(panel) == [go_to(panel, "wrong-parity")]
    assert "an exception by Clerk" in page.detail.text()
    town_gui.press("Withdraw the exception")
    town_gui.wait(lambda: not listed(panel), 10)
    town_gui.undo()
    page.showing.setCurrentIndex(0)

    site = town_gui.office.district.sites[finding.sites[0]]
    edit(town_gui, Kind.SITES, site.fid, building_name="Camp")
    assert not listed(panel, "wrong-parity")
    edit(town_gui, Kind.SITES, site.fid, number=site.number + 2)
    go_to(panel, "wrong-parity")
    assert "Deeded number" in page.detail.text()


def test_an_exception_outlasts_the_row_numbers_of_a_shapefile(gui, tmp_path, run):
    roads = layer_file(
        tmp_path / "roads.shp",
        "LineString",
        {"road_name": str},
        [(shapely.LineString([(0, 0), (900, 0)]), "Pine Rd")],
    )
    numbers = {x: x // 5 - 1 for x in range(100, 900, 100)} | {500: 100}
    houses = layer_file(
        tmp_path / "houses.shp",
        "Point",
        {"house_num": int, "road_name": str},
        [(shapely.Point(x, 20), number, "Pine Rd") for x, number in numbers.items()],
    )
    workspace = open_layers(gui, roads, houses)
    panel = reviewing(gui)
    go_to(panel, "wrong-parity")
    make_exception(gui, panel, "Deeded number")
    houses.deleteFeature(0)
    assert houses.commitChanges()
    workspace.load(in_background=False)
    gui.wait(lambda: panel.inspector.inspection is not None)
    assert [f.sites for f in panel.inspector.inspection if f.code == "wrong-parity"] == [(3,)]
    assert not listed(panel, "wrong-parity")

    layers = {"ROADS": roads.source(), "ADDRESSES": houses.source(), "STANDARD": "nova-scotia"}
    for book in (None, workspace.settings.book):
        result = run("check", **layers, BOOK=book)
        assert "wrong-parity" not in [row["code"] for row in rows_of(result["layer"])]
        assert "marked as exceptions: 1." in result["log"]


def choose_road(panel, name):
    panel.show_page(page := panel.sign_off)
    row = [state.name for state in page.model.states].index(name)
    page.list.setCurrentIndex(page.model.index(row))
    return page


def test_roads_are_signed_off_one_by_one_until_they_change(town_gui, panel, project):
    page = choose_road(panel, "Lakeshore Rd")
    total = len(page.model.states)
    assert page.progress.text() == f"0 of {total} roads signed off"
    assert "⚠ 1" in page.items["sides"].text()
    for box in page.items.values():
        box.click()
    town_gui.press("Sign off this road")
    assert "Fix the errors on Lakeshore Rd" in town_gui.iface.messages()

    choose_road(panel, "Church St")
    page.who.setText("Clerk")
    town_gui.press("Sign off this road")
    assert page.progress.text() == f"1 of {total} roads signed off"
    assert page.state.name == "Depot St"

    town_gui.office.workspace.save()
    path = project.fileName()
    project.clear()
    project.read(path)
    town_gui.wait(lambda: town_gui.office.is_ready and panel.inspector.inspection is not None)
    assert "Signed off by Clerk" in choose_road(panel, "Church St").status.text()
    assert all(box.isChecked() for box in choose_road(panel, "Lakeshore Rd").items.values())

    site = next(s for s in town_gui.office.district.sites if s.name == "Church St")
    edit(town_gui, Kind.SITES, site.fid, number=site.number + 2)
    assert page.progress.text() == f"0 of {total} roads signed off"
    assert "has changed since Clerk" in choose_road(panel, "Church St").status.text()


def search_for(gui, page, typed):
    page.search.setText(typed)
    gui.wait(lambda: not page._search_timer.isActive(), 10)


def test_a_search_is_marked_as_exceptions_at_once_and_found_by_its_reason(town_gui, panel):
    page, everything, unnumbered = panel.findings, listed(panel), listed(panel, "missing-number")
    search_for(town_gui, page, "NUMBER has no")
    assert set(listed(panel)) == set(unnumbered)
    town_gui.press("Select all")
    assert page.exception_button.text() == f"Mark {len(unnumbered)} as exceptions…"
    make_exception(town_gui, panel, "Hunting camps")
    assert not listed(panel) and "Nothing matches" in page.status.text()

    page.showing.setCurrentIndex(1)
    search_for(town_gui, page, "hunting")
    assert set(listed(panel)) == set(unnumbered)
    town_gui.undo()
    page.showing.setCurrentIndex(0)
    search_for(town_gui, page, "")
    assert set(listed(panel)) == set(everything)


def ready_to_sign(gui, dialog):
    gui.wait(lambda: "Roads ready" in dialog.summary.text())
    return {candidate.road.state.name for candidate in dialog.table.rows if candidate.record}


def pick_area(box, text):
    box.setCurrentIndex(box.findText(text))
    box.activated.emit(box.currentIndex())


def test_all_roads_with_no_finding_are_signed_off_in_one_step(town_gui, panel):
    page = choose_road(panel, "Church St")
    names = {state.name for state in page.model.states}
    town_gui.press("Sign off an area, or all roads…")
    dialog = town_gui.dialog()
    clean = ready_to_sign(town_gui, dialog)
    assert clean == names - {finding.road for finding in panel.inspector.inspection}
    dialog.who.setText("Clerk")
    town_gui.press("Sign off", dialog)
    page.showing.setCurrentIndex(2)
    assert {state.name for state in page.model.states} == clean
    search_for(town_gui, page, min(clean).upper())
    assert [state.name for state in page.model.states] == [min(clean)]
    town_gui.undo()
    assert page.progress.value() == 0


def test_an_area_is_drawn_and_the_list_is_limited_to_the_view(town_gui, panel):
    page = choose_road(panel, "Church St")
    town_gui.press("Sign off an area, or all roads…")
    dialog, line = town_gui.dialog(), page.road().line.shape
    town_gui.look_at(line.centroid.coords[0], line.length + 100)
    dialog.allowed.setCurrentIndex(2)
    pick_area(dialog.area.kind, "An area drawn on the map")
    assert not dialog.isVisible()
    for corner in shapely.envelope(line.buffer(20)).exterior.coords[:4]:
        town_gui.click(corner)
    town_gui.key(Qt.Key.Key_Return)
    assert dialog.isVisible() and ready_to_sign(town_gui, dialog) == {"Church St"}
    assert "Runs on beyond the area" in {candidate.obstacle for candidate in dialog.table.rows}
    dialog.reject()

    total = len(page.model.states)
    page.in_view.click()
    assert 0 < len(page.model.states) < total and page.state.name == "Church St"


def test_a_sheet_of_the_last_map_book_is_an_area(town_gui, panel, tmp_path):
    town_gui.look_at((-310, 60), 60)
    town_gui.choose("Address map book")
    dialog = town_gui.dialog()
    dialog.asked["path"].setFilePath(str(tmp_path / "book.pdf"))
    dialog.asked["view"].setChecked(True)
    dialog.asked["layout"].setChecked(False)
    while town_gui.dialogs():
        dialog.accept_button.click()
        town_gui.wait(lambda: not town_gui.dialogs() or dialog.accept_button.isEnabled())
    choose_road(panel, "Church St")
    town_gui.press("Sign off an area, or all roads…")
    choice = town_gui.dialog().area
    pick_area(choice.kind, "Map book sheet 1")
    assert choice.area().shape.contains(shapely.Point(-310, 60))


@pytest.mark.parametrize("name", ["report.csv", "report.html", "report.pdf"])
def test_the_report_is_made_from_the_gallery_with_no_review_open(town_gui, tmp_path, name):
    town_gui.choose("Review report")
    town_gui.dialog().asked["path"].setFilePath(str(path := tmp_path / name))
    town_gui.dialog().accept_button.click()
    town_gui.wait(lambda: not town_gui.dialogs())
    wanted = b"%PDF" if path.suffix == ".pdf" else b"Lakeshore Rd is an"
    assert wanted in path.read_bytes()


def test_a_comment_is_pinned_saved_and_resolved(town_gui, panel):
    town_gui.choose("Pin a comment here", at=(-310, 60))
    town_gui.key("A house is missing", town_gui.dialog().text)
    town_gui.press("Pin the comment")
    town_gui.office.workspace.save()
    (comment,) = town_gui.office.workspace.record_buffer.store.read(Comment)
    assert (comment.number, comment.road, comment.text) == (1, "Church St", "A house is missing")
    assert panel.pins.texts == ["1. A house is missing"]

    town_gui.look_at((2000, 0))
    panel.show_page(panel.comments)
    assert panel.chooser.currentText() == "Comments (1 open)"
    panel.comments.list.setCurrentRow(0)
    assert town_gui.office.map.in_view().contains(shapely.Point(-310, 60))
    town_gui.press("Resolve")
    town_gui.wait(lambda: panel.pins.is_blank, 10)
    assert "Resolved by" in panel.comments.list.item(0).text()


def test_an_msag_is_compared_and_its_rate_follows_the_edits(town_gui, panel, tmp_path):
    segment = next(s for s in town_gui.office.district.segments if s.name == "Juniper Ln")
    low, high = sorted(segment.range_on("L"))
    path = tmp_path / "msag.csv"
    path.write_text(f"Street,Low,High,Parity\nJUNIPER LN,{low},{high + 10},{'EO'[low % 2]}\n")
    town_gui.window.parts["review"].findings.more.menu().actions()[1].trigger()
    town_gui.dialog().path.setFilePath(str(path))
    town_gui.press("Compare")
    town_gui.wait(lambda: "0 of 1 rows" in panel.findings.status.text())
    assert [f.road for f in listed(panel, "msag-range")] == ["Juniper Ln"]

    end = "left_to" if segment.left_to == high else "left_from"
    edit(town_gui, Kind.ROADS, segment.fid, **{end: high + 10})
    assert "1 of 1 rows match the roads (100.0%)" in panel.findings.status.text()
    assert not listed(panel, "msag-range")


def test_an_edit_made_while_it_is_checking_is_not_missed(town_gui):
    site = next(s for s in town_gui.office.district.sites if s.name == "Church St")
    town_gui.press("Review", town_gui.window.toolbar)
    edit(town_gui, Kind.SITES, site.fid, name="Nowhere Rd")
    panel = reviewing(town_gui)
    assert [f.sites for f in listed(panel, "unknown-road")] == [(site.fid,)]


def test_an_edit_to_a_zone_is_checked_in_a_task_while_the_list_stays(town_gui, panel):
    finding = go_to(panel, "near-miss")
    zones = town_gui.office.workspace.layer(Kind.ZONES)
    zones.startEditing()
    zones.changeAttributeValue(3, zones.fields().lookupField("esn"), "102")
    town_gui.office.workspace.sync()
    assert (panel.findings.status.text(), panel.findings.tree.finding) == ("Checking…", finding)
    town_gui.wait(lambda: panel.inspector.inspection is not None)
    assert "Harvest Rd" in {f.road for f in listed(panel, "zone-mismatch")}
    assert panel.findings.tree.finding == finding


def test_losing_a_layer_empties_the_tab(town_gui, panel, project):
    go_to(panel, "near-miss")
    panel.inspector.check_everything()
    project.removeMapLayer(town_gui.office.workspace.layer(Kind.SITES))
    town_gui.settle()
    assert not listed(panel)
    assert "Press Review" in panel.findings.status.text()
    assert panel.findings.overlay.is_blank


def test_sign_off_shows_the_numbers_that_the_layer_does_not(town_gui, panel):
    page = choose_road(panel, "Church St")
    town_gui.settle()
    assert len(page.overlay.texts) == 1  # the road's name, whose label its mark covers
    town_gui.office.workspace.layer(Kind.SITES).setLabelsEnabled(False)
    choose_road(panel, "Goat Island")
    town_gui.wait(lambda: "Goat Island" in page.overlay.texts, 20)
    shown = [text for text in page.overlay.texts if text != "Goat Island"]
    sites = town_gui.office.district.sites
    assert sorted(shown) == sorted(s.civic_number for s in sites if s.name == "Goat Island") != []


def test_sign_off_names_the_roads_that_the_layer_does_not(town_gui, panel):
    town_gui.office.workspace.layer(Kind.ROADS).setLabelsEnabled(False)
    page = choose_road(panel, "Church St")
    own, *others = town_gui.wait(lambda: page.overlay.texts, 20)
    assert own == "Church St" and "Valley Hwy" in others
    assert not town_gui.canvas.grab().isNull()
