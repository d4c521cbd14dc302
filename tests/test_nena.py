"""NENA's layers."""

import csv
import json

import pytest
import shapely
from builders import district, house, layer_file, open_layers, ranged, road, site
from deliveries import SHARED, opened, originals, reasons, stored
from ledgers import add_house, numbered, spot
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingException, QgsVectorLayer

from civic_addressing.core.editing.addresses.units import add_units
from civic_addressing.core.editing.roads.new_road import add_road
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.exchange.nena import model, words
from civic_addressing.core.exchange.nena.export import COLUMNS, prepare_nena
from civic_addressing.core.exchange.nena.rows import Sender
from civic_addressing.core.model.features import Kind
from civic_addressing.core.progress import unwatched
from civic_addressing.core.standards.loader import built_in
from civic_addressing.ui.deliveries.layer_readers import originals_reader

ROADS, SITES = "RoadCenterLine", "SiteStructureAddressPoint"
WHO = {"AGENCY": "example.org", "COUNTRY": "US", "STATE": "ME"}
PINE = ranged("N Pine Rd", (0, 0), (500, 0), 1, 100, left_community="Alder", left_postcode="4901")


def export(path, roads, sites=(), version="3", **options):
    sender = Sender("example.org", "US", "ME", version=version)
    place = originals(district(roads, sites), 4326)
    prepared = prepare_nena(place, sender, previous=path, **options)
    prepared.write(path, unwatched)
    return prepared, stored(path, ROADS), stored(path, SITES)


def test_a_road_and_its_address(tmp_path):
    home = house(204, 9, 20, "N Pine Rd", number_text="204-206", unit="Apt 3", uid="{A 1}")
    home = home._replace(postcode="04901-1234", site_type="Single family dwelling")
    _, [line], [point] = export(tmp_path / "out.gpkg", [PINE._replace(uid="7")], [home])
    assert line.items() >= {
        "NGUID": "urn:emergency:uid:gis:RCL:7:example.org", "DiscrpAgID": "example.org",
        "St_PreDir": "North", "St_Name": "Pine", "St_PosTyp": "Road", "LSt_PreDir": "N",
        "LSt_Name": "PINE", "LSt_Typ": "RD", "FromAddr_R": 2, "ToAddr_R": 100, "Parity_L": "O",
        "Parity_R": "E", "MSAGComm_L": "Alder", "PostCode_L": "04901", "A1_R": "ME",
    }.items()  # fmt: skip
    assert point.items() >= {
        "NGUID": "urn:emergency:uid:gis:SSAP:A%201:example.org", "Add_Number": 204,
        "AddNum_Suf": "-206", "AddNum_Cmp": "204-206", "UnitPreTyp": "Apartment", "UnitValue": "3",
        "Post_Code": "04901", "PostCodeEx": "1234", "Place_Type": "residence",
    }.items()  # fmt: skip
    assert line["shape"].startswith("MULTILINESTRING Z ((-69 45 0,")


@pytest.mark.parametrize(
    ("name", "standard", "parts"),
    [
        ("US Hwy 5", "maine", {"St_PreTyp": "United States Highway", "St_Name": "5"}),
        ("VT Rte 110", "maine", {"St_PreMod": "VT", "St_PreTyp": "Route", "St_Name": "110"}),
        ("Long Pr", "maine", {"St_Name": "Long Pier"}),
        ("ELM AV", "maine", {"St_Name": "ELM", "St_PosTyp": "Avenue"}),
        ("Impasse du Lac", "nova-scotia", {"St_Name": "Impasse du Lac"}),
        (
            "Elm St Ext",
            "maine",
            {"St_Name": "Elm", "St_PosTyp": "Street", "St_PosMod": "Extension"},
        ),
    ],
)
def test_names_keep_to_the_domains_and_lose_no_word(name, standard, parts):
    found = words.name_fields(name, None, built_in(standard), "3")
    assert {field: word for field, word in found.items() if word} == parts


def test_what_does_not_fit_is_listed_and_never_cut(tmp_path):
    roads = [
        PINE._replace(left_esn="1234567", right_to="9A"),
        road("", (0, 9), (0, 99)),
        ranged("Big Rd", (0, 0), (0, -99), 1, 2_000_000),
        PINE._replace(shape=None, name="Lost Ln"),
    ]
    sites = [site(1, 1), house(7, 5, 5, status="proposed"), house(9, 5, 9, suffix="x" * 16)]
    prepared, [line], points = export(tmp_path / "out.gpkg", roads, sites)
    assert not points and "ESN_L" not in line and (line["ToAddr_R"], line["Parity_R"]) == (0, "Z")
    assert [subject for subject, _ in reasons(prepared, "left out")] == [
        "7 Pine Rd", "A road with no name", "Lost Ln", "Big Rd", "A site with no number",
        f"9{'x' * 16} Pine Rd",
    ]  # fmt: skip
    assert [reason for _, reason in reasons(prepared, "does not fit")] == [
        "“2” to “9A” is not a range of whole numbers. It is written as 0 to 0.",
        "“1234567” is too long for ESN_L, which holds 5 characters. The field is left blank.",
    ]


def test_a_draft_is_marked(tmp_path):
    sites = [house(7, 5, 5, status="proposed")]
    _, _, [point] = export(tmp_path / "out.gpkg", [PINE], sites, with_proposed=True)
    assert point["Draft"] == "DRAFT"


def test_version_2_has_its_own_names_and_says_what_it_lacks(tmp_path):
    sites = [house(7, 5, 5, community="Alder", building="B", building_name="Mill")]
    prepared, _, [point] = export(tmp_path / "out.gpkg", [PINE], sites, "2")
    assert [point[name] for name in ("State", "County", "Inc_Muni", "Building", "LandmkName")] == [
        "ME", "Unknown", "Alder", "B", "Mill",
    ]  # fmt: skip
    assert any("Point.County is required" in reason for _, reason in reasons(prepared, "note"))


def test_ids_outlast_edits_even_without_an_id_field(tmp_path):
    def ids(sites, name="out.gpkg"):
        points = export(tmp_path / name, [PINE], sites)[2]
        return {point["AddNum_Cmp"]: point["NGUID"] for point in points}

    sites = [house(1, 10, 9), house(3, 20, 9), house(5, 30, 9), house(7, 30, 9), house(9, 40, 9)]
    first = ids(sites)
    assert len(set(first.values())) == 5 and ids(sites[::-1], "elsewhere.gpkg") == first
    edited = [house(11, 10, 9), house(3, 25, 19), sites[2], sites[4]._replace(uid="given")]
    second = ids([house(13, 90, 9), *edited])
    assert second.pop("13") not in first.values()
    assert second == {"11": first["1"], "3": first["3"], "5": first["5"], "9": first["9"]}
    assert ids(edited) == second


def test_a_repeated_id_is_made_unique(tmp_path):
    sites = [house(1, 10, 9, uid="a"), house(3, 20, 9, uid="a")]
    prepared, _, points = export(tmp_path / "out.gpkg", [PINE], sites)
    assert len({point["NGUID"] for point in points}) == 2
    assert any("repeat another's id" in reason for _, reason in reasons(prepared, "note"))


@pytest.mark.parametrize("version", ["3", "2"])
def test_nena_data_survives_import_and_export_unchanged(run, tmp_path, version):
    first, second = tmp_path / "first.gpkg", tmp_path / "second.gpkg"
    sites = [house(12, 9, 20, "Farm to Market 9", suffix="½", unit="Ste 4"), house(3, 19, 20)]
    export(first, [PINE, road("Avenue of the Elms", (0, 0), (0, 99))], sites, version)
    more = {
        ROADS: {"SpeedLimit": 35, "PostComm_L": "Alder", "Valid_L": "N", "AdNumPre_R": "W",
                "RoadClass": "Alley", "OneWay": "TF", "Expire": "2099-01-02T03:04:05Z"},
        SITES: {"Room": "=1+1", "Placement": "Parcel", "Elevation": 12, "Longitude": None,
                "Place_Type": "cafe", "DiscrpAgID": "other.example", "Addtl_Loc": "Côté <nord>"},
    }  # fmt: skip
    with opened(first, update=True) as dataset:
        for name, values in more.items():
            layer = dataset.GetLayerByName(name)
            feature = layer.GetFeature(1)
            for field, value in values.items():
                feature[field] = value
            line = feature.GetGeometryRef()
            line = line.GetGeometryRef(0) if name == ROADS else line
            line.SetPoint(0, line.GetX(0), line.GetY(0), 31.5)
            layer.SetFeature(feature)
    inputs = {"ROADS": f"{first}|layername={ROADS}", "ADDRESSES": f"{first}|layername={SITES}"}
    results = run("exportnena", **inputs, **WHO, VERSION=version, OUTPUT=second)
    assert results["LEFT_OUT"] == 0
    for name in (ROADS, SITES):
        assert stored(second, name) == stored(first, name)
    with pytest.raises(QgsProcessingException, match="your own data"):
        run("exportnena", **inputs, **WHO, OUTPUT=first)


def test_curves_footprints_and_heights(run, tmp_path):
    roads = layer_file(tmp_path / "roads.gpkg", "CompoundCurveZM", {"road_name": str}, [])
    feature = QgsFeature(roads.fields())
    feature["road_name"] = "Pine Rd"
    arc = "500000 4982950 7 1, 500050 4983000 7 2, 500100 4982950 7 3"
    feature.setGeometry(QgsGeometry.fromWkt(f"CompoundCurveZM(CircularStringZM({arc}))"))
    roads.dataProvider().addFeature(feature)
    lots = [(shapely.box(0, 10, 20, 30), 5, "Pine Rd")]
    sites = layer_file(
        tmp_path / "lots.gpkg", "Polygon", {"house_num": int, "road_name": str}, lots
    )
    run("exportnena", ROADS=roads, ADDRESSES=sites, **WHO, OUTPUT=tmp_path / "out.gpkg")
    [line], [point] = (stored(tmp_path / "out.gpkg", name) for name in (ROADS, SITES))
    heights = shapely.get_coordinates(shapely.from_wkt(line["shape"]), include_z=True)[:, 2]
    assert len(heights) > 9 and set(heights) == {7}
    assert point["Latitude"] == pytest.approx(45.00018, abs=1e-5)


@pytest.mark.parametrize(
    "sender", [("Alder 911", "US", "ME"), ("a.org", "USA", "ME"), ("a.org", "US", "Maine")]
)
def test_a_bad_sender_is_refused(sender):
    with pytest.raises(AddressingError, match="Give the"):
        Sender(*sender)


def test_the_menu_exports_the_town(in_town, tmp_path):
    in_town.choose("NENA")
    dialog = in_town.dialog()
    in_town.press("Export")
    assert "domain name" in dialog.problem.text()
    in_town.key("example.org", dialog.asked["agency"])
    in_town.key("me", dialog.asked["state"])
    in_town.press("Export")
    in_town.wait(dialog.table.isVisible)
    in_town.press("Go ahead")
    in_town.wait(lambda: not in_town.dialogs())
    points = stored(tmp_path / "ng911.gpkg", SITES)
    uids = set(in_town.office.district.sites.column("uid"))
    assert len(points) > 50 and {point["NGUID"].split(":")[5] for point in points} <= uids


@pytest.mark.skipif(not (SHARED / "data/nena").is_dir(), reason="NENA's templates are not at hand")
@pytest.mark.parametrize(("version", "edition"), [("3", "3.0"), ("2", "2.0a")])
def test_the_fields_and_domains_are_the_templates(version, edition):
    folder = SHARED / "data/nena"
    published = list(csv.DictReader((folder / f"fields_v{edition}.csv").read_text().splitlines()))
    for kind in (Kind.ROADS, Kind.SITES):
        layout = model.layout_of(kind, version)
        assert [(f.name.rstrip("_"), f.width, f.is_required) for f in layout.fields] == [
            (row["field"], int(row["length"] or 0), row["required"] == "True")
            for row in published
            if row["layer"] == layout.name
        ]
    domains = json.loads((folder / f"domains_v{edition}.json").read_text())
    assert set(domains["StreetNameType"]) == model.STREET_TYPES[version]
    assert set(domains["PlaceType"]) == model.PLACE_TYPES[version]


@pytest.mark.parametrize("version", ["3", "2"])
def test_what_is_added_to_nenas_own_layers_is_saved_and_delivered(hands, tmp_path, version):
    path, out = tmp_path / "first.gpkg", tmp_path / "second.gpkg"
    export(path, [PINE], [house(19, 100, 20, "N Pine Rd", unit="Apt 1")], version)
    layers = [QgsVectorLayer(f"{path}|layername={name}", name, "ogr") for name in (ROADS, SITES)]
    office = open_layers(hands, *layers)
    add_house(office, 400)
    office.apply(add_units(office.district, numbered(office, 19), [("1", 2)], "Ste"))
    lane = shapely.LineString([spot(office, 250, 0), spot(office, 250, -300)])
    office.apply(add_road(office.district, lane, "Oak Ln"))
    for _ in ("unsaved", "saved"):
        read = originals_reader(hands.office, COLUMNS, model.CRS)(office.district, unwatched)
        prepare_nena(read, Sender("example.org", "US", "ME")).write(out, unwatched)
        assert {(r["Add_Number"], r["LSt_Name"], r.get("UnitValue")) for r in stored(out, SITES)} == {
            (19, "PINE", "1"), (19, "PINE", "2"), (79, "PINE", None),
        }  # fmt: skip
        office.save()
    for name in (ROADS, SITES):
        assert [row["DiscrpAgID"] for row in stored(path, name)] == ["example.org"] * 3
