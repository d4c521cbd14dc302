"""Names: their parts, their likeness, each standard's rules, and the MSAG analyser."""

import json
import random

import pytest
import shapely
from builders import district, house, ranged, road, rows_of
from osgeo import gdal
from qgis.core import QgsProcessingException

from civic_addressing.core.checks.names.faults import name_faults
from civic_addressing.core.checks.names.msag_rules import Analyser
from civic_addressing.core.checks.names.verdicts import check_names, reminders, verdict
from civic_addressing.core.editing.name_values import name_values
from civic_addressing.core.model.features import Kind
from civic_addressing.core.names.keys import name_key
from civic_addressing.core.names.likeness import NameIndex, likeness
from civic_addressing.core.names.parts import split_name
from civic_addressing.core.records.roads import Alias, ReservedName
from civic_addressing.core.standards.loader import built_in
from civic_addressing.core.standards.spelling import standard_parts

NS, ME, WV, NN, BC = "nova-scotia", "maine", "west-virginia", "navajo-nation", "british-columbia"


@pytest.mark.parametrize(
    ("name", "parts"),
    [
        ("South Ave", "base_name=South post_type=Ave"),
        ("E West Blvd", "pre_dir=E base_name=West post_type=Blvd"),
        ("Park Pl SW", "base_name=Park post_type=Pl post_dir=SW"),
        ("Avenue N", "pre_type=Avenue base_name=N"),
        ("Co Rd 12", "pre_type=Co_Rd base_name=12"),
        ("Old US-5 S", "pre_modifier=Old pre_type=US base_name=5 post_dir=S"),
        ("W 21st St", "pre_dir=W base_name=21st post_type=St"),
        ("E 300 S", "pre_dir=E base_name=300 post_dir=S"),
        ("Chemin du Lac", "pre_type=Chemin pre_separator=du base_name=Lac"),
        ("Calle Vista", "pre_type=Calle base_name=Vista"),
        ("The Grove", "base_name=The_Grove"),
    ],
)
def test_a_name_is_split_into_its_parts(name, parts):
    found = split_name(name)._asdict().items()
    assert " ".join(f"{k}={v.replace(' ', '_')}" for k, v in found if v) == parts


@pytest.mark.parametrize(
    ("one", "other", "same"),
    [
        ("State Rte 110", "VT ROUTE 110", True),
        ("CR 12", "County Road 012", True),
        ("First Street", "1ST ST", True),
        ("Saint Mary's Av.", "ST MARYS AVENUE", True),
        ("East 300 South", "E 300 S", True),
        ("Ch de l'Église", "CHEMIN DE L'EGLISE", True),
        ("US Route 5", "State Route 5", False),
        ("E St", "East St", False),
        ("Main St N", "N Main St", False),
    ],
)
def test_which_spellings_are_one_road(one, other, same):
    assert (name_key(one) == name_key(other)) is same


@pytest.mark.parametrize("name", ["VT ROUTE 110", "ROUTE 110"])
def test_an_address_finds_its_road_under_another_spelling(name):
    place = district([road("State Rte 110", (0, 0), (900, 0))], [house(5, 50, 20, name)])
    assert [site.number for site in place.residents(next(iter(place.network))).sites] == [5]


@pytest.mark.parametrize(
    ("standard", "name", "spelt"),
    [
        (ME, "larch avenue", "Larch Av"),
        (ME, "LARCH WAY", "LARCH WY"),
        (WV, "North Larch Terrace", "N Larch Ter"),
        (NN, "NM Hwy 55", "NM Highway 55"),
        (NS, "Ch des Pins", "Chemin des Pins"),
        (BC, "W Larch Court", "West Larch Crt"),
    ],
)
def test_each_standard_spells_its_own_way(standard, name, spelt):
    assert standard_parts(name, built_in(standard)).text == spelt


@pytest.mark.parametrize("kind", ["Lookout", "Pathway", "Subdivision", "Diversion", "Lookout N"])
def test_a_name_is_one_road_with_its_standard_spelling(kind):
    spelt = standard_parts(f"Larch {kind}", built_in(NS)).text
    assert spelt != f"Larch {kind}" and name_key(spelt) == name_key(f"Larch {kind}")


LIKENESSES = {
    "sound": "Beach St/Peach St, Gem Rd/Jim Rd, Mary Sue St/Marisue St, Main St/Maine St, "
    "Gray Rd/Grey Rd, Lynwood Dr/Linwood Dr, Knight St/Night St, Lee Rd/Leigh Rd, "
    "Hart Rd/Heart Rd, Meyer Rd/Myer Rd, Four Winds Rd/Fore Winds Rd, Sean Dr/Shawn Dr, "
    "Catherine St/Kathryn St, Margaret Ln/Margret Ln, Deborah Dr/Debra Dr, Berkeley St/Berkley St, "
    "Gardiner Rd/Gardner Rd, Geoffrey Ln/Jeffery Ln, Nichols Rd/Nickels Rd, Schultz Rd/Shultz Rd",
    "type": "Pine Rd/Pine Ln, N Elm St/Elm Ave",
    "direction": "Palm Ct/N Palm Ct",
    "spacing": "Broad Way/Broadway St, Lake View Dr/Lakeview Dr",
    "inside": "Apple Rd/Apple Hill Rd, Mill Rd/Old Mill Rd, Ocean Ln/Oceanview Ln",
    "": "Oak St/Elm St, Hill Rd/Oak Hill Rd, 1st St/1st Ave, Route 15/Route 50, Pine Rd/Fern Rd, "
    "Catherine St/Carolyn St, Michaels Rd/Mitchell Rd, McConnell Rd/McNall Rd",
}


@pytest.mark.parametrize(
    ("how", "pair"),
    [(how, pair) for how, pairs in LIKENESSES.items() for pair in pairs.split(", ")],
)
def test_how_two_names_are_alike(how, pair):
    one, other = map(name_key, pair.split("/"))
    assert likeness(one, other) == likeness(other, one) == how
    assert NameIndex([one]).like(other) == ({one: how} if how else {})


def test_the_index_finds_what_comparing_every_pair_finds_and_compares_far_fewer():
    rng = random.Random(1)
    syllables = "bel pel gar car mer mor ton don lin lyn wood view ash ford son sen".split()

    def word():
        return "".join(rng.sample(syllables, rng.randint(1, 2)))

    names = (
        f"{word()} {rng.choice(('', '', word()))} {rng.choice(('Rd', 'Ln'))}" for _ in range(300)
    )
    keys = set(map(name_key, names))
    index = NameIndex(keys)
    for key in keys:
        assert index.like(key) == {other: how for other in keys if (how := likeness(key, other))}
    assert sum(len(index.candidates(key)) for key in keys) < len(keys) ** 2 / 20


@pytest.mark.parametrize(
    ("standard", "name", "words"),
    [
        (NS, "North St", "a direction as its name"),
        (NS, "West Bay Rd", "a direction in its name"),
        (NS, "J Smith Rd", "single letter J"),
        (NS, "Mt Hope Ave", "abbreviation Mt"),
        (NS, "Bras D Or Rd", ""),
        (NS, "Rue Principale", ""),
        (ME, "Fire Lane 35", "route number"),
        (ME, "US Route One", ""),
        (ME, "O'Neil Rd", "characters"),
        (ME, "Broadway", "no type"),
        (ME, "Elm Ave", "as Elm Av"),
        (ME, "Pine  Rd", "spaces"),
        (ME, "A" * 46 + " Rd", "limit is 48"),
        (WV, "A" * 23 + " Rd", "limit is 22"),
        (WV, "N " + "A" * 22 + " Rd", ""),
        (WV, "Court St", "a road type as its name"),
        (WV, "Third Ave", "a number in it"),
        (WV, "Stonewall Plz", "not a type for new roads"),
        (WV, "Carver Run Rd", "two types"),
        (WV, "North Palm Dr", "Abbreviate the direction"),
        (NN, "A" * 26 + " Rd", "limit is 28"),
        (NN, "422 Rd", "begins with a number"),
        (NN, "8th St", ""),
        (NN, "First St", "as 1st"),
        (NN, "San Juan 422", ""),
        (NN, "County Rd 422", "as County Road 422"),
        (NN, "Trl West St", "abbreviation Trl"),
        (NN, "Trail W St", "spell it out"),
        (NN, "N E Main St", "as NE"),
        (NN, "Calle Maria Rd", "Spanish type"),
        (NN, "Camino del Norte", ""),
        (BC, "Prince John Crt", "written PR JOHN CRT"),
    ],
)
def test_each_standards_rules_for_a_new_name(standard, name, words):
    messages = [fault.message for fault in name_faults(name, built_in(standard), new=True)]
    assert [words in message for message in messages] == [True] * bool(words), messages


def test_rules_for_new_roads_spare_an_old_one():
    assert not name_faults("Carver Run Plz", built_in(WV), new=False)


@pytest.mark.parametrize(("standard", "words"), [(WV, "person"), (NS, "person"), (NN, "Navajo")])
def test_what_a_program_cannot_judge_is_a_reminder(standard, words):
    assert any(words in text for text in reminders(built_in(standard)))


def in_town(name, town, x, **values):
    values |= {f"{side}_community": town for side in ("left", "right")}
    return ranged(name, (x, 0), (x + 9000, 0), values.pop("low", 1), 900, **values)


ROW_OF_TOWNS = [
    in_town("Pine Rd", "Alder", 0),
    in_town("Oak Rd", "Birch", 9000),
    in_town("Elm Rd", "Cedar", 18_000),
]


@pytest.mark.parametrize(
    ("standard", "town", "severities"),
    [(NS, "Alder", ["error"]), (NS, "Birch", ["error"]), (NS, "Cedar", []), (ME, "Birch", [])],
)
def test_a_name_is_unique_within_its_standards_scope(standard, town, severities):
    found = verdict(district(ROW_OF_TOWNS, standard=standard), "Pine Road", community=town)
    assert [finding.severity for finding in found] == severities


def test_former_and_reserved_names_clash_too():
    records = [
        Alias(road="Pine Rd", name="Mill Rd", until="2020-01-01"),
        ReservedName(name="Heron Rd", reserved_for="Marsh Estates"),
    ]
    place = district(ROW_OF_TOWNS, records=records)
    assert "a former name of Pine Rd" in verdict(place, "Mill Rd")[0].message
    assert "reserved for Marsh Estates" in verdict(place, "Herron Rd")[0].message


def test_a_new_circle_has_to_be_one():
    place, straight = district(ROW_OF_TOWNS, standard=ME), [(50, 0), (50, 300)]
    assert [f.code for f in verdict(place, "Heron Cir", shapely.LineString(straight))] == [
        "type-shape"
    ]
    assert not verdict(place, "Heron Cir", shapely.LineString([*straight, (200, 300), (200, 0)]))


@pytest.mark.parametrize(("postcode", "low", "count"), [("04901", 1, 1), ("04902", 1, 0)])
def test_in_maine_two_towns_with_one_zip_code_may_not_share_numbers(postcode, low, count):
    roads = [
        in_town("Pine Rd", "Alder", 0, left_postcode="04901", right_postcode="04901"),
        in_town(
            "Pine Rd", "Birch", 20_000, low=low, left_postcode=postcode, right_postcode=postcode
        ),
    ]
    found = check_names(district(roads, standard=ME))
    assert ["in both Alder and Birch" in finding.message for finding in found] == [True] * count


def test_a_clash_between_existing_roads_is_told_once():
    roads = [in_town("Beach Rd", "Alder", 0), in_town("Peach Rd", "Alder", 9000)]
    assert [(f.code, set(f.segments)) for f in check_names(district(roads))] == [
        ("similar-name", {1, 2})
    ]


@pytest.mark.parametrize(
    ("record", "result"),
    [
        (["RIVER PR JOHN RD"], ("378", "", "RIVER PR JOHN RD", "", "")),
        (["SOUTH ST PAUL CRK RD W"], ("23568", "", "SOUTH ST PAUL CRK RD W", "", "")),
        (["4TH AVE", "W", "BURNABY"], ("34", "", "4TH AVE", "W", "")),
        (["4TH AVE", "W", "NELSON"], ("3", "5", "WEST 4TH AVE", "", "PrefixAbbr=W")),
        (["4TH AVE", "Q", "NELSON"], ("3", "5", "4TH AVE", "Q", "BadVector")),
        (["LK SHORE DR"], ("3", "7", "LAKE SHORE DR", "", "LeadNot1stWd=LK")),
        (["LK RD"], ("3", "1", "LAKE RD", "", "OneWordAbbr=LK")),
        (["HYDRO RIGHT OF WAY"], ("", "8", "HYDRO ROW", "", "KeyWdNotAbbr=RIGHT OF WAY")),
        (["ELM ROAD WEST"], ("", "23", "ELM RD W", "", "SuffixNotAbbr=WEST; TypeNotAbbr=ROAD")),
        (["ELM, RD"], ("3", "P", "ELM, RD", "", "unknPunct=,")),
        (["ELM & OAK"], ("Y", "", "ELM & OAK", "", "")),
        (["ELM & OAK", "", "", True], ("", "Y", "ELM & OAK", "", "Ampersand Addressed")),
        (["sa ears"], ("Z", "", "SA EARS", "", "")),
        ([" "], ("", "1", "", "", "StreetIsNull")),
    ],
)
def test_the_msag_analyser(record, result):
    assert Analyser(built_in(BC).names).analyse(*record) == result


@pytest.fixture
def msag(tmp_path):
    path = tmp_path / "msag.csv"
    path.write_text("MsagName,Community,Low,High\nELM ROAD,NELSON,1,99\nWEST 4TH AVE,NELSON,1,9\n")
    return path


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".gpkg"])
def test_checkmsag_reads_a_csv_a_spreadsheet_or_a_layer(run, msag, suffix):
    source = msag.with_suffix(suffix)
    if source != msag:
        gdal.VectorTranslate(str(source), str(msag)).Close()
    rows = rows_of(run("checkmsag", INPUT=source)["layer"])
    assert [(r["MsagName"], r["streetOut"], r["theRulesFailed"]) for r in rows] == [
        ("ELM ROAD", "ELM RD", "3"),
        ("WEST 4TH AVE", "WEST 4TH AVE", None),
    ]


def test_the_analysers_tables_can_be_changed(run, msag):
    own = msag.with_name("own.json")
    tables = {"vector_communities": ["NELSON"], "key_words": {"ELM": {"short": "EL"}}}
    own.write_text(json.dumps({"extends": BC, "names": {"msag": tables}}))
    rows = rows_of(run("checkmsag", INPUT=msag, STANDARD_FILE=own)["layer"])
    assert (rows[0]["theRules"], rows[1]["streetOut"], rows[1]["vectorOut"]) == (
        "1",
        "4TH AVE",
        "W",
    )


def test_checkmsag_says_which_column_it_needs(run, tmp_path):
    path = tmp_path / "other.csv"
    path.write_text("Colour,Size\nred,1\n")
    with pytest.raises(QgsProcessingException, match="MsagName"):
        run("checkmsag", INPUT=path)


def test_parsenames_keeps_every_row(run, msag):
    rows = rows_of(run("parsenames", INPUT=msag, FIELD="MsagName", STANDARD=ME)["layer"])
    assert [(r["base_name"], r["std_name"]) for r in rows] == [
        ("ELM", "ELM RD"),
        ("4TH", "W 4TH AV"),
    ]


@pytest.mark.parametrize(
    ("full", "short"),
    [("Long Pier", "Long Pr"), ("Long Prairie", "Long Pr"), ("Long Pier Ext N", "Long Pr Ext N"),
     ("Elk Connector Ext", "Elk Conn Ext"), ("Elk Forest Service Road", "Elk FSR")],
)  # fmt: skip
def test_a_standards_own_abbreviation_is_the_same_name(full, short):
    assert name_key(full) == name_key(short)
    assert name_key("Pier Rd") != name_key("Prairie Rd")


@pytest.mark.parametrize(("standard", "name"), [(ME, "Long Pier"), (WV, "Long Prairie")])
def test_a_layer_that_spells_types_out_follows_the_standard(standard, name):
    place = district([road("Pine Road", (0, 0), (100, 0))], standard=standard)
    place.segments.spelt_out = True
    assert name_values(place, Kind.ROADS, "Long Pr")["name"] == name
