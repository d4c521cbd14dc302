"""The conversion package, its owners, and the letters that follow it."""

import csv
from datetime import date, timedelta

import pytest
import shapely
from builders import HIGHWAY, PINE, district, house, layer_file, ranged, road, rows_of
from printed import pages_of, text_in
from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QDate

from civic_addressing.core.documents import conversion, sign_schedule
from civic_addressing.core.documents.conversion_roll import postal_order, roll
from civic_addressing.core.documents.document import PAPERS, Document, Grid, Letterhead, Text
from civic_addressing.core.documents.letter_templates import Letter, fill
from civic_addressing.core.documents.owner_letters import Mailing, last_adoption, notify
from civic_addressing.core.documents.parcels import Parcel, Parcels, parcel_from, read_list
from civic_addressing.core.errors import AddressingError, Cancelled
from civic_addressing.core.layers.printing.documents import Package, Stationery, prepare_package
from civic_addressing.core.layers.printing.letter_pages import misfit, write_letters
from civic_addressing.core.layers.printing.typesetting import write_document
from civic_addressing.core.layers.project.parcel_source import ParcelSource
from civic_addressing.core.model.features import Kind
from civic_addressing.core.progress import unwatched
from civic_addressing.core.records.addresses import FormerAddress
from civic_addressing.core.records.agencies import Adoption
from civic_addressing.core.records.book_file import BookFile
from civic_addressing.core.records.roads import Alias
from civic_addressing.core.review.approval import new_standing

TODAY = date.today()
LATER = TODAY + timedelta(90)
HEAD = Letterhead("Town of Alder", "The Officer")


def lot(name, x, owner="Owner", mailing="RR 1 Box 1\nAlder ME 04001", **values):
    return Parcel(name, owner, mailing, shapely.box(x - 20, 0, x + 20, 60), **values)


def entries_of(place, parcels):
    return roll(place, place.sites, parcels)[0]


def test_old_addresses_sort_by_route_and_box_as_numbers():
    ordered = [
        "RR 1 Box 9", "R.R. #1, Box 10", "RFD 1 Box 10A", "Rt 1 Box 10-B", "Rural Route 1 Box 100",
        "RR2 Bx 3", "RR 10 Box 1", "HC 61 Box 2", "HCR 70 Box 1", "PO Box 7", "P.O. Box 12",
        "9 Elm St", "12 Elm St", "3 Route 9", "",
    ]  # fmt: skip
    backwards = ordered[::-1]
    assert sorted(backwards, key=postal_order) == ordered


def test_a_site_finds_its_lot_by_id_then_place_then_address():
    listed = Parcel("7-1", "Listed", address="55 Pine Road")
    parcels = Parcels([lot("R04-012", 100), lot("5", 200), lot("6", 300), lot("8", 310), listed])

    def lots(site):
        return [parcel.id for parcel in parcels.of(site).parcels]

    assert lots(house(1, 200, 20, parcel="r4 12")) == ["R04-012"]
    assert lots(house(1, 200, 20)) == ["5"] and lots(house(55, 900, 20)) == ["7-1"]
    assert parcels.of(house(1, 305, 20)) == ([], "It matches several lots: 6, 8.")
    assert "9-9" in parcels.of(house(1, 900, 20, parcel="9-9")).problem


def test_a_new_owner_in_the_list_is_not_written_to_at_the_old_owners_address():
    parcels = Parcels([lot("1", 100, "Seller")], [Parcel("001", "Buyer")])
    assert [(p.owner, p.mailing) for p in parcels.at((100, 20))] == [("Buyer", "")]


def test_a_list_keeps_postcodes_and_never_reads_telephones(tmp_path):
    (path := tmp_path / "owners.csv").write_text(
        "Map;Lot;Last Name;First Name;RR;Box;City;State;ZIP;Phone\n4;12;Ng;Al;2;14;Alder;ME;4001;555-0100\n"
    )
    mailing = "RR 2 Box 14\nAlder ME 04001"
    assert read_list(path) == [Parcel("4-12", "Al Ng", mailing, None, "RR 2 Box 14", "", "Ng")]
    path.write_text("Owner,Phone\nAl,555\n")
    with pytest.raises(AddressingError, match=r"cannot be matched.*Owner, Phone"):
        read_list(path)
    assert parcel_from({"city": "Alder"}).mailing == ""


def test_the_old_to_new_list_shows_what_is_unmatched_on_both_sides():
    place = district([PINE], [house(n, 100 * n, 20) for n in (1, 2, 3, 4)])
    parcels = Parcels(
        [
            lot("A", 100, mailing="RR 2 Box 5"),
            lot("B", 200, mailing="9 Beacon St\nBoston MA", old_address="RR 1 Box 30"),
            lot("C", 300, mailing="RR 2 Box 5"),
            lot("D", 700, mailing="RR 1 Box 2"),
            lot("Woodlot", 800, mailing="9 Beacon St"),
        ]
    )
    listing, omissions = conversion.old_to_new(entries_of(place, parcels), parcels)
    rows = [(row[0], row[1], row[3], row[5][:10]) for row in listing.sheets[listing.name].rows]
    assert rows == [
        ("RR 1 Box 30", "2 Pine Rd", "B", ""),
        ("RR 2 Box 5", "1 Pine Rd", "A", "Another bu"),
        ("RR 2 Box 5", "3 Pine Rd", "C", "Another bu"),
        ("", "4 Pine Rd", "", "No parcel "),
        ("RR 1 Box 2", "", "D", "No new add"),
    ]
    assert len(omissions) == 4


@pytest.mark.parametrize(
    "names",
    [
        ["Zoe Adams", "Birch Farm LLC", "John & Mary Cole", "Dow, Ann", "Al Eck Jr.", ""],
        ["ADAMS ZOE B", "BIRCH FARM LLC", "COLE JOHN & MARY", "DOW ANN", "ECK AL"],
        ["ZOE B ADAMS", "JOHN COLE", "AL ECK"],
    ],
)
def test_owners_are_filed_by_last_name(names):
    place = district([PINE], [house(n + 1, 100 * n, 20) for n in range(len(names))])
    parcels = Parcels(lot(str(n), 100 * n, name) for n, name in enumerate(reversed(names)))
    rows = conversion.by_owner(entries_of(place, parcels)).document.blocks[0].rows
    assert [row[0] for row in rows] == [name or "Not known" for name in names]


def test_dispatchers_get_every_former_name():
    records = [
        Alias(road="Pine Rd", name="Fire Lane 7", until="2020-01-02"),
        Alias(road="Pine Rd", name="Route 9"),
        FormerAddress(site="a", civic_number="5", road="Valley Hwy", until="2020-01-02"),
    ]
    place = district([HIGHWAY, PINE], [house(3, 20, 20, uid="a")], records=records)
    (grid,) = conversion.road_names(place, entries_of(place, Parcels())).sheets.values()
    assert grid.rows == [
        ("Fire Lane 7", "Pine Rd", "", "2020-01-02", ""),
        ("Valley Hwy", "Pine Rd", "3", "", "The old name is still in use elsewhere."),
    ]


def test_signs_for_each_intersection_and_for_houses_far_back():
    roads = [
        road("Valley Highway", (0, -500), (0, 0)),
        road("Valley Highway", (0, 0), (0, 500)),
        road("Pine Rd", (0, 0), (900, 0)),
        road("Elm Avenue", (0, 0), (-400, 0)),
        road("Oak Way", (500, 2), (500, 300)),
        road("I-95", (700, -99), (700, 99), road_class="freeway"),
        road("", (300, 0), (300, 99)),
    ]
    houses = [house(2, 99, 22), house(4, 199, 24), house(4, 199, 23, unit="B"), house(5, 250, -60)]
    place = district(roads, houses, "maine")
    posts, order = sign_schedule.blades(place)
    assert [row[1:3] for row in posts.rows] == [
        ("ELM AV / PINE RD / VALLEY HWY", 3),
        ("OAK WY / PINE RD", 2),
    ]
    assert ("PINE RD", 2) in order.rows
    assert sign_schedule.set_back(place).rows == [("4 Pine Rd", 54), ("5 Pine Rd", 172)]


@pytest.fixture
def inputs(tmp_path):
    line = shapely.LineString([(0, 0), (1524, 0)])
    sites = [
        (shapely.Point(100 * n, 30), n, "Pine Rd", s) for n, s in enumerate(("", "", "proposed"), 1)
    ]
    lots = [
        (shapely.box(80, 10, 120, 60), "4-1", "=Cole <b>", "RR 2 Box 9", "04001", "555-0100"),
        (shapely.box(180, 10, 220, 60), "4-2", "Dow", "RR 1 Box 70", "04001", "555-0101"),
    ]
    fields = dict.fromkeys(("MAP_LOT", "OWNER1", "MAIL_ADDR", "MAIL_ZIP", "PHONE"), str)
    columns = {"number": int, "road": str, "status": str}
    return {
        "ROADS": layer_file(tmp_path / "r.gpkg", "LineString", {"name": str}, [(line, "Pine Rd")]),
        "ADDRESSES": layer_file(tmp_path / "a.gpkg", "Point", columns, sites),
        "PARCELS": layer_file(tmp_path / "p.gpkg", "Polygon", fields, lots, "EPSG:4326"),
        "STANDARD": "maine",
        "TOWN": "Town of Alder",
    }


def test_the_package_is_one_folder(run, inputs, tmp_path):
    folder = tmp_path / "out"
    assert run("conversion", **inputs, OUTPUT=folder)["LEFT_OUT"] == 1
    printed = {path.stem: " ".join(pages_of(path)) for path in folder.glob("*.pdf")}
    assert len(printed) == 8 and not any("555-01" in text for text in printed.values())
    assert "official, complete and final" in printed["1-cover-letter"]
    named = {name for name, text in printed.items() if "=Cole <b>" in text}
    assert named == {"2-old-to-new-addresses", "addresses-by-owner", "owners-by-road"}
    assert [list(row.values())[:5] for row in rows_of(folder / "2-old-to-new-addresses.xlsx")][
        -2:
    ] == [
        ["RR 1 Box 70", "2 Pine Rd", "Dow", "4-2", "RR 1 Box 70, 04001"],
        ["RR 2 Box 9", "1 Pine Rd", "=Cole <b>", "4-1", "RR 2 Box 9, 04001"],
    ]

    run("conversion", **inputs, PROPOSED=True, SHEETS="csv", OUTPUT=folder)
    assert all("DRAFT" in page for path in folder.glob("*.pdf") for page in pages_of(path))
    assert "complete and final" not in pages_of(folder / "1-cover-letter.pdf")[0]
    assert not list(folder.glob("*.xlsx"))
    with (folder / "owners-by-road-DRAFT.csv").open(encoding="utf-8-sig") as file:
        assert [row[3] for row in csv.reader(file)] == ["Owner", "'=Cole <b>", "Dow", ""]


def test_a_cancelled_package_leaves_the_last_one_whole(project, tmp_path):
    (kept := tmp_path / "1-cover-letter.pdf").write_text("the last one")
    place = district([ranged("Pine Rd", (0, 0), (500, 0), 1, 100)], [house(1, 9, 19)])
    stationery = Stationery.of({}, project)
    prepared = prepare_package(place, ParcelSource(), Package(), stationery, unwatched)

    def cancel(share):
        if share > 0.6:
            raise Cancelled

    with pytest.raises(Cancelled):
        prepared.write(tmp_path, cancel)
    assert list(tmp_path.iterdir()) == [kept] and kept.read_text() == "the last one"


def test_letters_wait_for_the_postmaster(run, inputs, tmp_path):
    pdf, book = tmp_path / "letters.pdf", str(tmp_path / "a.civic.gpkg")
    BookFile(book).write({(Alias, "a"): Alias("a", "Pine Rd", name="Route 9")})
    given = {**inputs, "EFFECTIVE": QDate(LATER), "BOOK": book, "OUTPUT": pdf}
    assert "adoption of these addresses is not recorded" in run("letters", **given)["log"]
    run("adoption", BOOK=book, POSTMASTER="The Postmaster")
    assert "adoption" not in run("letters", **given, MAP=True)["log"]
    assert text_in(pdf, *PAPERS["letter"].window) == [
        "=Cole <b> RR 2 Box 9 04001",
        "Dow RR 1 Box 70 04001",
    ]
    first = pages_of(pdf)[0]
    assert f"{LATER.day}, {LATER.year}" in first and "1 Pine Rd" in first and "555" not in first
    assert "Days of notice: 0" in run("letters", **{**given, "EFFECTIVE": QDate(TODAY)})["log"]

    (wording := tmp_path / "wording.txt").write_bytes(
        "Bonjour {Owner}: {adress} é".encode("cp1252")
    )
    with pytest.raises(QgsProcessingException, match=r"\{adress\}.*\{address\}"):
        run("letters", **given, TEMPLATE=wording)
    assert len(pages_of(pdf)) == 2


def test_an_address_approved_for_a_later_day_gets_its_letter():
    standing = new_standing(Kind.SITES, "a").with_timeline([("", None), (LATER.isoformat(), {})])
    place = district([PINE], [house(1, 100, 20, uid="a", status="approved")], records=[standing])
    assert len(notify(place, Parcels([lot("1", 100)]), Mailing(LATER)).letters) == 1


def test_one_letter_serves_a_buildings_units_and_the_ownerless_are_listed():
    sites = [house(1, 100, 20, unit=unit) for unit in ("Apt 10", "Apt 2")] + [house(9, 500, 20)]
    place = district([PINE], sites, records=[Adoption(day=TODAY.isoformat())])
    parcels = Parcels([lot("1", 100, mailing="9 Beacon St, Boston, MA 02108")])
    ((_, letter),), (omission,) = notify(place, parcels, Mailing(LATER))
    assert letter.to == "Owner\n9 Beacon St\nBoston, MA 02108"
    assert {Text("1 Pine Rd", True), Text("Its units are Apt 2, Apt 10.")} <= set(letter.body)
    assert (omission.fate, omission.subject) == ("left out", "9 Pine Rd")
    both = notify(place, parcels, Mailing(LATER, to_residents=True)).letters
    assert both[1][1].to == "Resident\n9 Pine Rd"


def test_an_owners_second_property_is_not_given_the_homes_old_address():
    place = district([PINE], [house(n, 100 * n, 20) for n in (1, 2, 3)])
    lots = [lot("1", 100), lot("2", 200), lot("3", 300, mailing="RR 2 Box 2")]
    letters = notify(place, Parcels(lots), Mailing(LATER, "Was {old_address}", only={2, 3})).letters
    assert [letter.body for _, letter in letters] == [[], [Text("Was RR 2 Box 2")]]


def test_a_letter_that_cannot_fit_is_refused_not_cut(qgis_app, tmp_path):
    long = Letter("Al", fill("\n\n".join(["Many words. " * 40] * 20), {}))
    with pytest.raises(AddressingError, match="one page"):
        write_letters(tmp_path / "l.pdf", [long], HEAD, "a4")
    assert "window" in misfit(Letter("Line\n" * 12, []), HEAD, "letter")
    assert not list(tmp_path.iterdir())


def test_a_long_table_keeps_every_row_and_letter(qgis_app, tmp_path):
    rows = [(f"row{n}", "<i>&") for n in range(120)] + [("last", "W" * 400)]
    document = Document("A <list>", [Grid(("First", "Second"), rows)])
    write_document(tmp_path / "d.pdf", document, HEAD)
    pages = pages_of(tmp_path / "d.pdf")
    assert len(pages) > 2 and all("First" in page for page in pages)
    assert "".join(pages).count("W") == 400 and "".join(pages).count("row") == 120
    write_document(tmp_path / "d.html", document, HEAD)
    assert (tmp_path / "d.html").read_text().count("<td>&lt;i&gt;&amp;</td>") == 120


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


@pytest.mark.parametrize(("least", "is_short"), [(30, False), (31, True)])
def test_the_notice_is_the_standards(least, is_short):
    standard = {"extends": "maine", "procedure": {"notice_days": least}}
    place = district([PINE], [house(1, 100, 20)], standard)
    _, omissions = notify(place, Parcels([], []), Mailing(TODAY + timedelta(30)))
    assert any(f"at least {least}" in each.reason for each in omissions) == is_short
