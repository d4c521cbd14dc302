"""Column rules on the untidy columns that offices really keep."""

import random
import time
from datetime import date, timedelta

import pytest
from qgis.core import QgsProject
from shapely import LineString

from civic_addressing.core.checks.stale_values import check_stale_values
from civic_addressing.core.columns.rules.geometry import END, START, CrossStreet
from civic_addressing.core.columns.rules.stamps import Today
from civic_addressing.core.editing.roads.renaming import rename_road
from civic_addressing.core.editing.segments.splitting import split_segment
from civic_addressing.core.layers.project.settings import Settings
from civic_addressing.core.model.features import Kind

from support.layers import layer_file, rows_of
from support.ruled_layers import open_town
from support.workspaces import add_house, open_workspace, to_workspace_plane


@pytest.fixture
def town(project, tmp_path):
    offices = []

    def opened(**columns):
        offices.append(open_town(tmp_path, **columns))
        return offices[-1]

    yield opened
    for office in offices:
        office.close()


def clicked(office, x=400, y=20):
    add_house(office, x, y)
    office.save()
    return rows_of(office.layer(Kind.SITES))[-1]


def address(h):
    return f"{h['num']} {h['road']}"


def fixes(office):
    """Returns, for each row that is found stale, the values that its fix would write."""
    findings = check_stale_values(office.district, office.column_rules.all())
    return [[value[3] for value in f.fix.values] if f.fix else [] for f in findings]


def test_a_mailing_address_is_not_guessed_checked_or_built_on(town):
    office = town(
        c1=lambda h: f"PO Box {h['at'] + 700}" if h["at"] % 12 == 5 else address(h),
        c2=lambda h: f"{address(h)}, ESN {h['esn']}",
    )
    assert fixes(office) == []
    written = clicked(office)
    assert (written["c1"], written["c2"]) == (None, "79 Pine Rd, ESN 17")


def test_an_address_written_in_several_ways_follows_a_rename(town):
    office = town(c1=lambda h: address(h) + ("", ", Alder", " 04000")[h["at"] % 3])
    road = office.district.roads_called("Pine Rd")[0]
    office.apply(rename_road(office.district, road, "Kestrel Way"))
    texts = [row["c1"] for row in rows_of(office.layer(Kind.SITES))[:3]]
    assert texts == ["19 Kestrel Way", "59 Kestrel Way, Alder", "99 Kestrel Way 04000"]
    assert fixes(office) == []


def test_a_fix_destroys_nothing_that_a_person_added(town):
    odd = {
        0: "19 Pine Rd (rear)",
        1: "59 Pine Rd Apt 4",
        2: "99 Dump Rd (barn)",
        3: "The Old Mill",
        4: "179 N Pine Rd",
        5: "219 Pine Rd W",
    }
    office = town(c1=lambda h: odd.get(h["at"], address(h)))
    assert fixes(office) == [["99 Pine Rd (barn)"], [], ["179 Pine Rd"], ["219 Pine Rd"]]


def test_a_postal_town_is_not_taken_for_a_copy_of_the_community(town):
    def community(h):
        return "Alder" if h["x"] < 1500 else "Birch"

    office = town(c1=community, c2=lambda h: "Cedar Mills" if h["at"] < 3 else community(h))
    assert fixes(office) == []
    assert clicked(office, 200)["c2"] in ("Cedar Mills", None)


def test_a_second_number_is_filled_and_may_differ(town):
    office = town(c1=lambda h: {3: 0, 4: 0, 5: 0, 6: 0, 7: 5001}.get(h["at"], h["num"]))
    assert fixes(office) == [] and clicked(office)["c1"] == 79


def test_an_id_with_digits_in_its_domain(town):
    office = town(c1=lambda h: f"urn:emergency:uid:gis:SSAP:{h['at'] + 1}:alder911.example")
    assert clicked(office)["c1"] == "urn:emergency:uid:gis:SSAP:61:alder911.example"


def test_dates_are_told_by_the_ids_and_written_as_the_layer_has_them(town):
    def added(h):
        day = date(2012, 1, 13) + timedelta(20 * h["at"])
        return f"{day.month}/{day.day}/{day.year}" if h["at"] > 20 else "12/30/1899"

    office = town(
        c1=lambda h: 500 + h["at"],
        c2=added,
        c3=lambda h: str(1000 * (1_600_000_000 + 90_001 * h["at"])),
        c4=lambda h: str(1_200_340_000_000 + 7_130_000 * h["at"]),  # a parcel's number
    )
    written, today = clicked(office), date.today()
    assert written["c2"] == f"{today.month}/{today.day}/{today.year}" and written["c4"] is None
    assert int(written["c3"]) / 1000 == pytest.approx(time.time(), abs=600)
    assert office.column_rules.rules(Kind.SITES)["c2"] == Today("c2", False, "%m/%d/%Y", False)


def test_nobody_is_credited_with_anothers_work(town):
    office = town(
        last_edite="Jo", GIS_USER="Jo", SURVEY_BY="Jo", c1="jsmith", c2="GPS", c3="2020-01-31"
    )
    written = clicked(office)
    assert written["last_edite"] == written["GIS_USER"] == office.who
    assert written["SURVEY_BY"] is written["c1"] is written["c2"] is None


def test_mixed_case_is_as_the_road_has_it(town):
    office = town(c1=lambda h: f"{h['num']} {h['road'].replace('Pine', 'PINE')}".title())
    road = office.district.roads_called("Pine Rd")[0]
    office.apply(rename_road(office.district, road, "McKay Rd"))
    assert clicked(office)["c1"] == "79 McKay Rd"


def test_set_up_does_not_list_a_column_that_the_click_fills_by_its_role(town):
    chance = random.Random(0)
    office = town(roles={"postcode": "c1"}, c1=lambda h: chance.choice(["04001", "04002"]))
    assert "c1" not in office.column_rules.of(Kind.SITES).candidates(office.district)


def test_cross_streets_with_odd_types_are_not_copied_to_both_pieces(project, tmp_path):
    names = ["Alder", "Birch", "Cedar", "Dogwood", "Elm", "Fir"]
    rows = [(LineString([(200 * i, -99), (200 * i, 699)]), f"{n} Blvd", None, None) for i, n in enumerate(names)]  # fmt: skip
    for row, name in enumerate(["Pine Rd", "Oak St", "Ash St", "Yew St"]):
        for i in range(5):
            line = LineString([(200 * i, 200 * row), (200 * i + 200, 200 * row)])
            rows.append((line, name, f"{names[i]} Bl".upper(), f"{names[i + 1]} Bl".upper()))
    roads = layer_file(
        tmp_path / "r.gpkg", "LineString", dict.fromkeys(["road", "a", "b"], str), rows
    )
    sites = layer_file(tmp_path / "s.gpkg", "Point", {"num": int, "road": str}, [])
    QgsProject.instance().addMapLayers([roads, sites])
    layers = {"roads": roads.id(), "sites": sites.id()}
    fields = {"roads": {"name": "road"}, "sites": {"number": "num", "name": "road"}}
    book = str(tmp_path / "town.civic.gpkg")
    office = open_workspace(Settings({"extends": "nova-scotia"}, layers, fields, book=book))
    rules = office.column_rules.rules(Kind.ROADS)
    assert [rules["a"], rules["b"]] == [
        CrossStreet("a", START, "upper"),
        CrossStreet("b", END, "upper"),
    ]
    office.apply(split_segment(office.district, 7, [to_workspace_plane(office, 100, 0)]))
    office.save()
    pieces = [(row["a"], row["b"]) for row in rows_of(office.layer(Kind.ROADS))]
    assert [pieces[6], pieces[-1]] == [("ALDER BL", None), (None, "BIRCH BL")]
    office.close()
