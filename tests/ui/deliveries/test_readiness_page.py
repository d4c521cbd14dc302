"""The readiness page, and the scorecard in the NENA export's dialog."""

from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.model.features import Kind
from civic_addressing.core.records.book_file import BookFile
from civic_addressing.core.records.scorecards import KeptScorecard

from support.pdf_text import pages_of


def repeat_an_address(office):
    site = next(
        site for site in office.district.sites if site.number and not site.status.startswith("p")
    )
    edit = Edit(Kind.SITES, None, {"status": site.status}, site.point, copy_of=site.fid)
    office.apply(Plan("Copy", (edit,)))
    return site


def open_line(page, test):
    row = [line.test for line in page.card.lines].index(test)
    page.lines.setCurrentItem(page.lines.topLevelItem(row))
    return page.line


def kept(office):
    return BookFile(office.workspace.settings.book).open().all(KeptScorecard)


def test_a_line_opens_its_findings_and_a_printed_scorecard_gives_the_next_trend(town_gui, tmp_path):
    gui, office, page = town_gui, town_gui.office, town_gui.window.parts["deliveries"]
    gui.choose("NG9-1-1 readiness")
    gui.wait(lambda: page.card)
    before = open_line(page, "duplicate-addresses").count
    assert page.isVisible() and not kept(office)
    for _ in range(2):
        page.print_to(tmp_path / "card.pdf")
    assert (
        len(kept(office)) == 1 and str(page.card.tested.year) in pages_of(tmp_path / "card.pdf")[0]
    )

    site = repeat_an_address(office)
    assert "have changed" in page.status.text()
    gui.press("Change settings…", page)
    asked = gui.dialog().pages.current.asked
    asked["state"].setText("ME")
    asked["msag"].setFilePath(str(tmp_path / "gone.csv"))
    gui.press("OK")
    gui.press("Run the tests", page)
    gui.wait(lambda: page.card)
    line = open_line(page, "duplicate-addresses")
    assert line.count == before + 2 and f"Worse, was {before}" in page.detail.text()
    page.tree.go_to(next(finding for finding in line.findings if site.fid in finding.sites))
    assert office.map.in_view().contains(site.point) and not page.overlay.is_blank
    assert office.choices.get("nena")["state"] == "ME"
    assert "gone.csv" in open_line(page, "msag").detail


def test_the_export_lists_the_failed_tests_first_and_keeps_the_scorecard(town_gui):
    gui, office, page = town_gui, town_gui.office, town_gui.window.parts["deliveries"]
    repeat_an_address(office)
    office.choices.remember("nena", {"agency": "example.org", "state": "ME"})
    for last in ("Open the scorecard", "Continue anyway"):
        assert not kept(office) and "path" not in office.choices.get("nena")
        gui.choose("NENA")
        dialog = gui.dialog()
        gui.press("Export", dialog)
        gui.wait(dialog.table.isVisible)
        failed = [row.subject for row in dialog.table.rows if row.fate == "fails"]
        assert dialog.summary.text().startswith("Not ready") and "Duplicate addresses" in failed
        assert failed == [x.title for x in dialog.prepared.details.lines if x.result == "fail"]
        assert dialog.table.rows[0].fate == "fails"
        gui.press(last, dialog)
        gui.wait(lambda: not gui.dialogs())
    assert page.card and len(kept(office)) == 1
