"""Every action writes whole rows, by rules that are learned from the layers' values."""

import random
import re
from datetime import date
from uuid import UUID

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsDefaultValue, QgsFeature, QgsGeometry
from shapely import LineString, Point, box

from civic_addressing.core.checks.stale_values import check_stale_values
from civic_addressing.core.columns.rules.rule import Ask, Blank, Constant, Off
from civic_addressing.core.editing.addresses.units import add_units
from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.editing.roads.renaming import rename_road
from civic_addressing.core.editing.segments.flipping import flip_segments
from civic_addressing.core.editing.segments.merging import merge_segments
from civic_addressing.core.editing.segments.splitting import split_segment
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.layers.project.layer_guessing import guess_settings
from civic_addressing.core.layers.project.settings import read_settings, write_settings
from civic_addressing.core.layers.projection import Projector
from civic_addressing.core.layers.workspace.column_rules import EditedRow, with_rules
from civic_addressing.core.layers.writing.column_rules import expression_rule
from civic_addressing.core.model.features import Kind
from civic_addressing.core.remedies.batch import fix_plan

from support.districts import PLANE
from support.layers import layer_file, rows_of
from support.ruled_layers import NAMES, open_town, usual_columns
from support.workspaces import ROADS, add_house, edit_in_form, open_workspace, to_workspace_plane


@pytest.fixture
def town(project, tmp_path):
    offices = []

    def opened(*others, **columns):
        offices.append(open_town(tmp_path, *others, **columns))
        return offices[-1]

    yield opened
    for office in offices:
        office.close()


def row(office, fid, kind=Kind.SITES):
    return dict(
        zip((f.id() for f in office.layer(kind).getFeatures()), rows_of(office.layer(kind)))
    )[fid]


def clicked(office, x=400, y=20):
    return row(office, add_house(office, x, y).fid)


def choose(office, *rules):
    office.use_settings(with_rules(office.settings, Kind.SITES, rules))


def renaming(office, only=None, name="Kestrel Way"):
    return rename_road(office.district, office.district.roads_called("Pine Rd")[0], name, only)


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_click_fills_every_column_that_has_a_rule(town, suffix):
    office = town(suffix=suffix)
    add_house(office, 400)
    add_house(office, 2400, 420)
    office.save()
    one, other = (
        [r[f"c{n}"] for n in range(1, 10)] for r in rows_of(office.layer(Kind.SITES))[-2:]
    )
    lat = pytest.approx(PLANE.lonlat(400, 20)[1], abs=1e-6)
    assert one == ["ME", "PINE RD, No. 79 (17)", "SITE-01060", "Ward 1", "00017", lat, "Alder Fire", 500, None]  # fmt: skip
    del other[5]
    assert other == ["ME", "JUNIPER LN, No. 479 (204)", "SITE-01061", "Ward 2", "00204", "Birch Rescue", 501, None]  # fmt: skip


def test_what_only_a_person_knows_is_never_guessed(town):
    chance = random.Random(1)
    columns = {
        "c1": lambda h: "Camp" if h["at"] == 30 else "Cottage",
        "c2": "Y",
        "c3": lambda h: 1950 + 10 * NAMES.index(h["road"]),  # each road was built in one year
        "c4": lambda h: "yes" if h["x"] < 1500 else "no",  # the crew has got half way
        "c5": lambda h: f"207-555-{chance.randrange(10**4):04}",
        "c6": lambda h: chance.randrange(80_000, 900_000),
        "c7": "Single family dwelling",
        "c8": lambda h: f"20{chance.randrange(10, 24)}-0{chance.randrange(1, 9)}-1{h['at'] % 9}",
        "owner": "Town of Alder",
        "mail_addr": lambda h: f"{h['num']} {h['road']}",
    }
    written = clicked(town(**columns))
    assert {name: written[name] for name in columns} == dict.fromkeys(columns)


def test_coordinates_are_found_in_a_crs_that_nothing_names(town, project):
    feet = Projector(QgsCoordinateReferenceSystem("EPSG:26848"), project.transformContext(), PLANE)
    office = town(
        c1=lambda h: round(feet.point((h["x"], h["y"])).x(), 2),
        c2=lambda h: f"{h['lon']:.5f}",
    )
    written = clicked(office)
    assert written["c1"] == pytest.approx(feet.point((400, 20)).x(), abs=4)
    assert written["c2"] == f"{PLANE.lonlat(400, 20)[0]:.5f}"


def test_dates_editors_and_uuids(town):
    chance = random.Random(2)
    office = town(
        created=lambda h: f"03/{13 + h['at'] % 9}/2015",
        edit_date="2020-01-31",
        edited_by="someone",
        c1=lambda h: "{" + str(UUID(int=chance.getrandbits(128))).upper() + "}",
    )
    new, today = clicked(office), date.today()
    assert [new["created"], new["edit_date"]] == [today.strftime("%m/%d/%Y"), today.isoformat()]
    assert new["edited_by"] == office.who and re.fullmatch(r"\{[0-9A-F-]{36}\}", new["c1"])
    before = row(office, 1)
    office.apply(
        Plan("", (Edit(Kind.SITES, 1, {"number": 21}), Edit(Kind.SITES, 2, {"number": 59})))
    )
    stamps = {"edit_date": today.isoformat(), "edited_by": office.who}
    assert row(office, 1) == before | stamps | {"num": 21}
    assert row(office, 2)["edit_date"] == "2020-01-31"  # it had that number already


def test_a_copy_from_the_polygon_that_holds_the_point(town, tmp_path):
    lots = [(box(x, -100, x + 100, 2000), f"Lot {x * 7 % 997}") for x in range(-50, 3000, 100)]
    parcels = layer_file(tmp_path / "lots.gpkg", "Polygon", {"pin": str}, lots)
    office = town(parcels, c1=lambda h: f"Lot {(h['x'] - 50) * 7 % 997}")
    assert clicked(office)["c1"] == f"Lot {350 * 7 % 997}"


def test_a_copy_from_the_segment_follows_its_split(town):
    def segment(h):
        base, kind = h["road"].split()
        return f"{base[:5]}_{kind}_{1 + (h['x'] > 900) + (h['x'] > 2000)}"

    office = town(c1=segment)
    assert clicked(office, 1000)["c1"] == "Pine_Rd_2"
    office.apply(split_segment(office.district, 1, [to_workspace_plane(office, 400, 0)]))
    assert [row(office, fid)["c1"] for fid in (1, 2, 3, 4)] == ["Pine_Rd_1"] * 2 + ["Pine_Rd_4"] * 2


def test_a_rename_changes_only_what_repeats_the_name_and_shows_exceptions(town):
    columns = usual_columns()
    usual, own = columns["c2"], {1: "PINE RD, No. 59 (rear)", 2: "The Old Mill", 3: None}
    office = town(**columns | {"c2": lambda h: own.get(h["at"], usual(h))})
    before, plan = rows_of(office.layer(Kind.SITES)), renaming(office)
    shown = office.column_rules.shown(plan)
    assert [line[:2] for line in shown.comparisons[len(plan.comparisons) :]] == [
        ("c2: PINE RD, No. 59 (rear)", "c2: KESTREL WAY, No. 59 (rear)"),
        ("c2: The Old Mill", "c2: The Old Mill"),
    ]
    office.apply(plan)
    for old in before[:15]:
        old |= {
            "road": "Kestrel Way",
            "c2": old["c2"] and old["c2"].replace("PINE RD", "KESTREL WAY"),
        }
    assert rows_of(office.layer(Kind.SITES)) == before
    roads = rows_of(office.layer(Kind.ROADS))
    assert [roads[0][name] for name in ("r1", "r2", "r6")] == ["Pine_Rd_1", "KESTREL WAY", 500]


def test_a_part_that_is_renamed_gets_a_road_id_of_its_own(town):
    office = town()
    office.apply(renaming(office, {1}))
    assert [row(office, fid, Kind.ROADS)["r6"] for fid in (1, 2)] == [504, 500]
    assert [row(office, fid)["c8"] for fid in (1, 15)] == [504, 500]


def test_a_move_and_a_new_esn_bring_their_columns_along(town):
    office = town()
    before = row(office, 1)
    office.apply(
        Plan(
            "", (Edit(Kind.SITES, 1, {"esn": "204"}, Point(to_workspace_plane(office, 2000, 90))),)
        )
    )
    assert row(office, 1) == before | {
        "esn": 204, "c2": "PINE RD, No. 19 (204)", "c4": "Ward 2", "c5": "00204",
        "c6": pytest.approx(PLANE.lonlat(2000, 90)[1], abs=1e-6), "c7": "Birch Rescue",
    }  # fmt: skip
    office.apply(Plan("", (Edit(Kind.SITES, 1, {"esn": "9"}),)))
    assert [row(office, 1)[name] for name in ("c5", "c7")] == ["00009", None]


def test_a_unit_gets_its_own_id_and_not_the_buildings_owner(town):
    office = town()
    units = office.apply(
        add_units(office.district, office.district.sites[1], [("", 1), ("", 2)], "Apt")
    )
    written = [[row(office, unit.fid)[name] for name in ("c3", "c4", "c9")] for unit in units]
    assert written == [["SITE-01060", "Ward 1", None], ["SITE-01061", "Ward 1", None]]


def test_a_split_a_flip_and_a_merge_keep_ids_lengths_and_nodes_true(town):
    office = town()

    def values(fid):
        found = row(office, fid, Kind.ROADS)
        return [found["r1"], round(found["r3"] * 0.3048), found["r4"], found["r5"], found["r6"]]

    piece = office.apply(split_segment(office.district, 1, [to_workspace_plane(office, 400, 0)]))[1]
    assert values(1) == ["Pine_Rd_1", 400, 1, 35, 500]
    assert values(piece.fid) == ["Pine_Rd_4", 500, 35, 2, 500]
    office.apply(flip_segments(office.district, [piece.fid]))
    assert values(piece.fid) == ["Pine_Rd_4", 500, 2, 35, 500]
    office.apply(merge_segments(office.district, [1, piece.fid]))
    assert values(1) == ["Pine_Rd_1", 900, 1, 2, 500]


def test_a_new_road_gets_its_id_label_length_and_nodes(town):
    office = town()
    line = LineString([to_workspace_plane(office, 900, y) for y in (0, -304.8)])
    (road,) = office.apply(Plan("", (Edit(Kind.ROADS, None, {"name": "Kestrel Way"}, line),)))
    written = [row(office, road.fid, Kind.ROADS)[f"r{n}"] for n in range(1, 7)]
    assert written == ["Kestr_Way_1", "KESTREL WAY", pytest.approx(1000, abs=0.2), 2, 35, 504]


def test_the_layers_own_default_comes_first(town):
    office = town(c1="ME", c2=lambda h: f"{h['num']} {h['road']}, ME")
    sites = office.layer(Kind.SITES)
    sites.setDefaultValueDefinition(sites.fields().indexOf("c1"), QgsDefaultValue("'NH'"))
    written = clicked(office)
    assert [written["c1"], written["c2"]] == ["NH", "79 Pine Rd, NH"]


def test_chosen_rules_are_stored_with_the_project_and_used(town, project):
    office = town()
    learned = office.column_rules.rules(Kind.SITES)
    assert learned["c1"].description == "Always “ME”" and isinstance(learned["c9"], Blank)
    assert learned["c2"].fit_text == "holds for 100.0% of rows"
    candidates = office.column_rules.of(Kind.SITES).candidates(office.district)["c1"]
    assert candidates[0] == Constant("c1", "ME") and candidates[-2:] == [Ask("c1"), Off("c1")]
    chosen = learned | {
        "c1": Off("c1"),
        "c4": expression_rule("c4", "c3 || '/' || (num + 1)"),
        "c9": Ask("c9"),
    }
    write_settings(project, with_rules(office.settings, Kind.SITES, chosen.values()))
    office.use_settings(read_settings(project))
    assert office.column_rules.rules(Kind.SITES) == chosen
    assert office.column_rules.asked(Kind.SITES) == ["c9"]
    point = Point(to_workspace_plane(office, 400, 20))
    edit = Edit(
        Kind.SITES, None, {"number": 79, "name": "Pine Rd"}, point, columns={"c9": "O'Neil"}
    )
    previewed = office.column_rules.new_feature(edit)
    (site,) = office.apply(Plan("", (edit,)))
    assert (
        office.layer(Kind.SITES).getFeature(site.fid).attributes()[1:] == previewed.attributes()[1:]
    )
    assert [row(office, site.fid)[n] for n in ("c1", "c4", "c9")] == [
        None,
        "SITE-01060/80",
        "O'Neil",
    ]


def test_a_rule_that_cannot_work_names_its_cause_and_writes_nothing(town):
    office = town()
    with pytest.raises(AddressingError, match="expression for c1 cannot be read"):
        expression_rule("c1", "1 +")
    with pytest.raises(AddressingError, match=r"depend on each other: c[14], c[14]"):
        choose(office, expression_rule("c1", "c4"), expression_rule("c4", "c1"))
    for rule, words in ((expression_rule("c1", "gone"), "gone"), (Constant("c8", "x"), "field c8")):
        choose(office, rule)
        with pytest.raises(AddressingError, match=words):
            add_house(office, 400)
        assert not office.has_unsaved


def test_values_follow_an_edit_by_qgiss_own_tools(town):
    office = town()
    sites = office.layer(Kind.SITES)
    before, pasted = sites.getFeature(1), QgsFeature(sites.getFeature(2))
    sites.startEditing()
    for name, value in (("esn", 204), ("c5", "typed")):
        assert sites.changeAttributeValue(1, sites.fields().indexOf(name), value)
    pasted.setGeometry(QgsGeometry(sites.getFeature(3).geometry()))
    assert sites.addFeature(pasted)
    office.sync()
    new = sites.getFeature(min(sites.editBuffer().addedFeatures()))
    rows = [
        EditedRow(old, now, Edit(Kind.SITES, now.id()))
        for old, now in ((before, sites.getFeature(1)), (None, new))
    ]
    following = office.column_rules.following(Kind.SITES, rows)
    assert [{sites.fields()[i].name(): v for i, v in values.items()} for values in following] == [
        {"c2": "PINE RD, No. 19 (204)", "c7": "Birch Rescue"},
        {"c3": "SITE-01060", "c6": pytest.approx(PLANE.lonlat(500, 20)[1], abs=1e-6)},
    ]


def test_an_id_that_a_colleague_saved_first_is_replaced_with_what_repeats_it(
    town, project, tmp_path, colleague
):
    office = town(c1=lambda h: 100 + h["at"], c2=lambda h: f"urn:site:{100 + h['at']}:alder")
    write_settings(project, office.settings)
    project.write(str(tmp_path / "town.qgs"))
    assert [clicked(office, x)["c1"] for x in (400, 600)] == [160, 161]
    assert not (colleague.open(project.fileName()) or colleague.assign(800) or colleague.save())
    colleague.close()
    office.save()
    saved = {r["num"]: (r["c1"], r["c2"]) for r in rows_of(office.layer(Kind.SITES))[60:]}
    assert saved == {n: (i, f"urn:site:{i}:alder") for n, i in ((159, 160), (119, 161), (79, 162))}


def test_a_unique_id_continues_its_series(town):
    office = town(roles={"uid": "c3"})
    uids = [add_house(office, 400).uid]
    office.load(in_background=False)  # which reads the layer without its unsaved row
    uids.append(add_house(office, 600).uid)
    assert uids == ["SITE-01060", "SITE-01061"]


def test_stale_values_are_found_and_fixed(town):
    office = town()
    clean, layers = rows_of(office.layer(Kind.SITES)), office.column_rules.all
    assert not check_stale_values(office.district, layers())
    spoiled = {1: ("c2", "OLD RD, No. 19 (17)"), 2: ("c5", "00999"), 3: ("c7", "Birch Rescue"), 4: ("c6", 44.0), 5: ("c1", None)}  # fmt: skip
    for fid, (name, value) in {**spoiled, 6: ("c2", clean[5]["c2"].lower())}.items():
        edit_in_form(office, Kind.SITES, fid, name, value)
    edit_in_form(office, Kind.ROADS, 1, "r3", 7.0)
    findings = check_stale_values(office.district, layers())
    assert [f.sites or f.segments for f in findings] == [(1,), *((fid,) for fid in spoiled)]
    assert findings[2].message == "59 Pine Rd: c5 is “00999”, where the layer's rule gives “00017”."
    assert check_stale_values(office.district, layers(), {Kind.SITES: [2, 7]}) == [findings[2]]
    office.apply(fix_plan(office.district, findings))
    assert rows_of(office.layer(Kind.SITES))[:5] == clean[:5]
    assert not check_stale_values(office.district, layers())


def test_a_full_address_keeps_the_layers_wording_and_a_rows_exception(town):
    own = {1: "The Old Mill", 2: None}
    office = town(
        roles={"full_address": "c1"},
        c1=lambda h: own.get(h["at"], f"{h['num']} {h['road'].upper()}, ME"),
    )
    office.apply(Plan("", (Edit(Kind.SITES, 1, {"number": 19, "name": "Pine Rd"}),)))
    assert [row(office, 1)["c1"], clicked(office)["c1"]] == ["19 PINE RD, ME", "79 PINE RD, ME"]
    office.apply(renaming(office))
    labels = [row(office, fid)["c1"] for fid in (1, 2, 3)]
    assert labels == ["19 KESTREL WAY, ME", "The Old Mill", "99 KESTREL WAY, ME"]


def test_the_layers_own_abbreviation_follows_a_rename_and_an_alias_does_not(town):
    office = town(
        c1=lambda h: h["road"].split()[1].upper().replace("AVE", "AV"),
        c2=lambda h: f"Old {h['road'].split()[0]} Trail"
        if h["y"] < 500 and h["x"] < 2000
        else None,
        c3=lambda h: f"Zone {h['x'] // 1000}",
    )
    assert [clicked(office, x)["c3"] for x in (400, 1600, 2600)] == ["Zone 0", "Zone 1", "Zone 2"]
    office.apply(renaming(office, name="Kestrel Ave"))
    assert [row(office, 1)[name] for name in ("c1", "c2")] == ["AV", "Old Pine Trail"]


def test_a_constant_that_only_the_newest_rows_have_is_filled(project, tmp_path):
    rows = [
        (
            Point(20 * at, 20),
            4 * at + 1,
            "Pine Rd",
            1000 + at,
            "Knox" * (at > 80),
            "Lakefront" * (at % 2),
        )
        for at in range(1, 120)
    ]
    fields = {"house_num": int, "road_name": str, "c1": int, "c2": str, "c3": str}
    project.addMapLayer(layer_file(tmp_path / "s.gpkg", "Point", fields, rows))
    project.addMapLayer(layer_file(tmp_path / "r.gpkg", "LineString", {"road_name": str}, ROADS))
    office = open_workspace(guess_settings(project))
    written = clicked(office, 3000)
    office.close()
    assert [written[name] for name in ("c1", "c2", "c3")] == [1120, "Knox", None]


def test_no_rule_for_a_nearly_empty_column_is_said_to_hold_for_every_row(town):
    office = town(c1=lambda h: "Survey" if h["at"] % 5 == 1 else None)
    candidates = office.column_rules.of(Kind.SITES).candidates(office.district)["c1"]
    texts = [rule.fit_text for rule in candidates if rule.fit_text]
    assert len(texts) > 1 and all(text.endswith("the rows that have a value") for text in texts)
