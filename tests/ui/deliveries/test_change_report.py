"""The change report, from the menu and as an algorithm."""

import csv
from datetime import date

from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.model.features import Kind

TODAY = date.today()


def test_the_menu_and_the_algorithm_carry_on_from_one_another(town_gui, run, tmp_path):
    workspace = town_gui.office.workspace
    homes = [site for site in workspace.district.sites if site.number and not site.status]

    def renumber(site, number):
        workspace.apply(Plan("Renumber", (Edit(Kind.SITES, site.fid, {"number": number}),)))
        workspace.save()

    def numbers(name):
        rows = csv.DictReader((tmp_path / name).read_text("utf-8-sig").splitlines())
        return sorted(row["new_number"] for row in rows)

    renumber(homes[0], 9001)
    town_gui.choose("Change report")
    town_gui.press("Export")
    town_gui.wait(lambda: not town_gui.dialogs())
    assert numbers(f"changes-{TODAY}.csv") == ["9001"]
    renumber(homes[1], 9002)
    inputs = {
        "ROADS": workspace.layer(Kind.ROADS),
        "ADDRESSES": workspace.layer(Kind.SITES),
        "BOOK": workspace.settings.book,
        "OUTPUT": tmp_path / "next.html",
    }
    run("changereport", **inputs, RECORD=True)
    assert numbers("next.csv") == ["9002"]
    run("changereport", **inputs)
    assert numbers("next.csv") == []
    run("changereport", **inputs, SINCE=TODAY.isoformat())
    assert numbers("next.csv") == ["9001", "9002"]
