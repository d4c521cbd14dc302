"""Exporting NENA's layers."""

import csv
import json

import pytest

from civic_addressing.core.errors import AddressingError
from civic_addressing.core.exchange.nena import model, words
from civic_addressing.core.exchange.nena.sender import Sender
from civic_addressing.core.names.registry import STREET_TYPES
from civic_addressing.core.standards.loader import built_in

from support.districts import house, ranged, road, site
from support.exports import SHARED, reasons
from support.nena import PINE, export


def test_a_road_and_its_address(tmp_path):
    home = house(204, 9, 20, "N Pine Rd", number_text="204-206", unit="Apt 3", uid="{A 1}")
    home = home._replace(postcode="04901-1234", site_type="Single family dwelling")
    _, [line], [point] = export(tmp_path / "out.gpkg", [PINE._replace(uid="7")], [home])
    assert line.items() >= {
        "NGUID": "urn:emergency:uid:gis:RCL:7:example.org", "DiscrpAgID": "example.org",
        "St_PreDir": "North", "St_Name": "Pine", "St_PosTyp": "Road", "LSt_PreDir": "N",
        "LSt_Name": "PINE", "LSt_Typ": "RD", "FromAddr_R": 2, "ToAddr_R": 100, "Parity_L": "O",
        "Parity_R": "E", "MSAGComm_L": "ALDER", "PostCode_L": "04901", "A1_R": "ME",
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
        ("Quarry Access", "maine", {"St_Name": "Quarry", "St_PosTyp": "Access"}),
        ("Mill Frontage Rd", "maine", {"St_Name": "Mill", "St_PosTyp": "Frontage Road"}),
        ("Pine River Rd", "maine", {"St_Name": "Pine River", "St_PosTyp": "Road"}),
        ("112th St Ct", "maine", {"St_Name": "112th", "St_PosTyp": "Street Court"}),
        ("Concession Rd 4", "maine", {"St_PreTyp": "Concession Road", "St_Name": "4"}),
        ("Farm to Market 1960", "maine", {"St_PreTyp": "Farm to Market", "St_Name": "1960"}),
        ("Corte del Sol", "maine", {"St_PreTyp": "Corte", "St_PreSep": "del", "St_Name": "Sol"}),
        ("5e Avenue Est", "maine", {"St_Name": "5e", "St_PosTyp": "Avenue", "St_PosDir": "Est"}),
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


def test_every_type_of_the_registry_goes_in_a_type_field():
    def types(name):
        found = words.name_fields(name, None, built_in("learned"), "3")
        return found["St_PreTyp"], found["St_PosTyp"]

    lost = [
        kind
        for kind in sorted(STREET_TYPES["3"])
        if kind not in (*types(f"Quarry {kind}"), *types(f"{kind} 4"))
    ]
    assert not lost


@pytest.mark.parametrize(
    ("text", "number", "values"),
    [
        ("N12W4509", 4509, {"AddNum_Pre": "N12W", "Add_Number": 4509}),
        ("75-6214", 6214, {"AddNum_Pre": "75", "Add_Number": 6214}),
        ("112-30", 11230, {"AddNum_Pre": "112", "Add_Number": 30}),
        ("0246", 246, {"AddNum_Pre": "0", "Add_Number": 246}),
        ("12 bis", 12, {"Add_Number": 12, "AddNum_Suf": "bis"}),
        ("MP 42.5", 42, {"DistMarker": "Milepost 42.5"}),
    ],
)
def test_a_numbers_parts_go_in_their_own_fields(tmp_path, text, number, values):
    home = house(number, 9, 20, number_text=text)
    _, _, [point] = export(tmp_path / "out.gpkg", [PINE], [home])
    fields = ("AddNum_Pre", "Add_Number", "AddNum_Suf", "DistMarker")
    assert {field: point[field] for field in fields if field in point} == values


def test_a_ranges_prefix_goes_in_its_own_field(tmp_path):
    queens = PINE._replace(left_from=11201, left_to=11299, left_prefix="112-", right_prefix="E")
    _, [line], _ = export(tmp_path / "out.gpkg", [queens], [])
    fields = ("AdNumPre_L", "FromAddr_L", "ToAddr_L", "AdNumPre_R", "ToAddr_R")
    assert [line[field] for field in fields] == ["112", 1, 99, "E", 100]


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
        "7 Pine Rd", "Segment in row 2, near Big Rd", "Lost Ln", "Big Rd",
        "Site in row 1, near N Pine Rd",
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
        "ME", "", "Alder", "B", "Mill",
    ]  # fmt: skip
    assert any("county is required" in reason for _, reason in reasons(prepared, "does not fit"))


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
    assert any("repeat another's ID" in reason for _, reason in reasons(prepared, "note"))


@pytest.mark.parametrize(
    "sender", [("Alder 911", "US", "ME"), ("a.org", "USA", "ME"), ("a.org", "US", "Maine")]
)
def test_a_bad_sender_is_refused(sender):
    with pytest.raises(AddressingError, match="Give the"):
        Sender(*sender).require_complete()


@pytest.mark.skipif(not (SHARED / "data/nena").is_dir(), reason="NENA's templates are not at hand")
@pytest.mark.parametrize(("version", "edition"), [("3", "3.0"), ("2", "2.0a")])
def test_the_fields_and_domains_are_the_templates(version, edition):
    folder = SHARED / "data/nena"
    published = list(csv.DictReader((folder / f"fields_v{edition}.csv").read_text().splitlines()))
    for name in (model.ROADS, model.SITES):
        layout = model.layout_of(name, version)
        assert [(f.name.rstrip("_"), f.width, f.is_required) for f in layout.fields] == [
            (row["field"], int(row["length"] or 0), row["required"] == "True")
            for row in published
            if row["layer"] == layout.name
        ]
    domains = json.loads((folder / f"domains_v{edition}.json").read_text())
    assert set(domains["StreetNameType"]) == STREET_TYPES[version]
    assert set(domains["PlaceType"]) == model.PLACE_TYPES[version]


@pytest.mark.parametrize(("country", "state"), [("US", "ON"), ("CA", "ME")])
def test_a_state_of_another_country_is_refused(country, state):
    with pytest.raises(AddressingError, match=f"and not in {country}"):
        Sender("a.org", country, state).require_complete()
