"""West Virginia's delivery, from an office's own data."""

import struct
from xml.etree import ElementTree

import pytest
import shapely

from civic_addressing.core.documents.parcels import Parcel, Parcels
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.exchange.west_virginia.export import DeliveryRequest, prepare_delivery
from civic_addressing.core.exchange.west_virginia.tables import required_county
from civic_addressing.core.model.features import Zone
from civic_addressing.core.progress import no_progress
from civic_addressing.core.records.addresses import FormerAddress
from civic_addressing.core.records.field_work import Photo, Verification
from civic_addressing.core.records.roads import Alias
from civic_addressing.core.review.checklist import CHECKLIST
from civic_addressing.core.review.signoff import road_states, sign_off, tick

from support.districts import district, house, ranged, road, site
from support.exports import SHARED, open_dataset, original_values, reasons, stored_rows

# Section 3 of the specification, by type: Numeric or Character with a width, or Date.
SPECIFIED = {
    "STREET": "STREET_ID N10, STREET_TYP N2, LABEL C100, LABEL_ID N10, ROUTE_NUMB C8, ROUTE_SUBN C2, SURFACE_TY N2, L_FROM_ADD N10, L_TO_ADD N10, L_POST_ID N10, L_CNTY_ID N10, L_ZIP C5, L_STATE C2, L_ESN N10, R_FROM_ADD N10, R_TO_ADD N10, R_POST_ID N10, R_CNTY_ID N10, R_ZIP C5, R_STATE C2, R_ESN N10, UPDATED D8, COMMENTS C255, MSAG_LLC N10, LEFT_IS_OD N1, FLIP_FLAG C1, DELREC C1, SPLIT_FLAG C1, CONFIRMED N1",
    "STREET_NAME": "NAME_ID N10, NAME_TYPE N10, PREFIX_DIR C5, NAME C80, SUFFIX_TYP C10, SUFFIX_DIR C5, UNPARSED C100, UPDATED D8",
    "STREET_NAME_JOIN": "NAME_ID N10, STREET_ID N10, HISTORIC N1, SIDE C1, NAME_ORDER C1, UPDATED D8",
    "SITE": "SITE_ID N10, SITE_TYPE C2, STREET_ID N10, SIDE C1, ESN N10, ADDR_LABEL C40, ADDRESS_NU N10, POST_ID N10, CNTY_ID N10, STATE C2, ZIP C5, ZIPP4 C4, PARCEL_NUM C20, UPDATED D8, PHOTO N5, COMMENTS C255, MSAG_LLC N10, DISTANCE_A N10, ADDRESSABL N1, DELREC C1, CONFIRMED N1",
    "UNIT": "UNIT_ID N10, SITE_ID N10, UNIT_NUM C40, COMMENTS C255, LOC_INFO C255, UPDATED D8, DELREC C1",
    "OLD_ADDRESS": "OLDADD_ID N10, SITE_ID N10, UNIT_ID N10, RES_NAME C100, BOX C20, PO_BOX C20, NUM C20, STREET C50, UNPARSEDAD C50, CITY C25, STATE C2, ZIP C5, ZIPP4 C4, SOURCE C1, PHONE_NUM N10, COMMENTS C255, UPDATED D8, DELREC C1",
    "SITE_PICTURE": "PICTURE_ID N10, SITE_ID N10, FILE_NAME C128, DESCRIPTIO C255, UPDATED D8",
    "EMERGENCY_ZONE": "ESN N5, ESA_FIRE N10, ESA_LAW N10, ESA_EMS N10, ESA_PSAP N10, UPDATED D8, CNTY_ID N10, COMMENTS C255",
    "AGENCY": "AGENCY_ID N10, AGENCY_NAM C100, AGENCY_TYP N1, UPDATED D8, DELREC C1",
    "UNNAMED_ROAD": "UNROAD_ID N10, UNROAD_TYP N10, CNTY_ID N10, COMMENTS C255, UPDATED D8, DELREC C1",
}
DOMAINS = {"STREET_TYPE": 15, "SURFACE_TYPE": 6, "SITE_TYPE": 44, "SOURCE": 12, "COUNTY": 56}
PINE = ranged("Pine Road", (0, 0), (500, 0), 1, 100, left_esn="012", right_esn="13")


class Sent(dict):
    def __init__(self, folder, place, **options):
        self.folder = folder / "delivery"
        self.prepared = prepare_delivery(
            original_values(place, 26917), DeliveryRequest(54039, **options)
        )
        self.prepared.write(self.folder, no_progress)
        for table in self.folder.glob("*.dbf"):
            shapes = table.with_suffix(".shp")
            self[table.stem] = stored_rows(shapes if shapes.exists() else table)

    def column(self, table, *names):
        return [tuple(row.get(name) for name in names) for row in self[table]]


@pytest.fixture
def sent(tmp_path):
    (tmp_path / "front.jpg").write_bytes(b"picture")
    sites = [
        house(49, 250, 20, uid="a", site_type="Mobile home", postcode="25301-1234"),
        house(50, 250, -20, uid="b", unit="Apt 1"),
        house(50, 252, -20, uid="c", unit="Apt 2"),
        house(61, 300, 20, status="retired"),
        house(63, 310, 20, status="proposed"),
        site(260, 40, site_type="Shed"),
    ]
    records = [
        Photo(subject="a", file="front.jpg", description="Côté <nord>"),
        Photo(subject="b", file="lost.jpg"),
        Verification(site="a"),
        FormerAddress(site="c", civic_number="8", road="Old Ln", until="2020-02-03"),
        Alias(road="Pine Rd", name="Old Ln", until="2020-02-03"),
        Alias(road="Pine Rd", name="County Route 21"),
    ]
    zones = [
        Zone(0, shapely.box(x, 0, x + 99, 99), esn="12", fire="Alder Fire", police="Sheriff")
        for x in (0, 200)
    ]
    roads = [PINE, road("", (9, 0), (9, 99))]
    place = district(roads, sites, "west-virginia", records, zones, [[(250, 0), (250, 20)]])
    letterhead = {"name": "Smith & <Sons>\x0b", "address": "1 Elm St\nAlder, WV 25301"}
    return Sent(tmp_path, place, book=str(tmp_path / "book.gpkg"), letterhead=letterhead)


def dbf_fields(path):
    """From the file's own header, which is what the state's loader reads."""
    content = path.read_bytes()
    starts = range(32, struct.unpack_from("<H", content, 8)[0] - 1, 32)
    entries = (struct.unpack_from("<11sc4xBB", content, start) for start in starts)
    return ", ".join(
        f"{name.rstrip(bytes(1)).decode()} {kind.decode()}{width}" + f".{decimals}" * bool(decimals)
        for name, kind, width, decimals in entries
    )


def test_every_field_has_the_name_type_and_width_of_the_specification(sent):
    assert sent.keys() == {*SPECIFIED, *DOMAINS, "MSAG_LLC", "POSTAL_LLC"}
    assert {name: dbf_fields(sent.folder / f"{name}.dbf") for name in SPECIFIED} == SPECIFIED
    assert {name: len(sent[name]) for name in DOMAINS} == DOMAINS
    assert {"ID": 54039, "COUNTY_NAM": "Kanawha"} in sent["COUNTY"]
    for name in ("STREET", "SITE", "EMERGENCY_ZONE", "UNNAMED_ROAD"):
        with open_dataset(sent.folder / f"{name}.shp") as dataset:
            assert dataset.GetLayer(0).GetSpatialRef().GetAuthorityCode(None) == "26917"


def test_sites_units_old_addresses_and_photographs(sent):
    names = "SITE_ID ADDRESS_NU STREET_ID SIDE ESN SITE_TYPE PHOTO CONFIRMED ADDRESSABL DELREC"
    assert sent.column("SITE", *names.split()) == [
        (-1, 49, -1, "L", 12, "R3", 1, 1, 1, None),
        (-2, None, None, None, 12, "A1", 0, 0, 0, None),
        (-3, 61, -1, "L", 12, None, 0, 0, 1, "D"),
        (-4, 50, -1, "R", 13, None, 0, 0, 1, None),
    ]
    assert sent.column("SITE", "ZIP", "ZIPP4", "DISTANCE_A")[0] == (
        "25301",
        "1234",
        pytest.approx(250, abs=4),
    )
    assert sent.column("UNIT", "UNIT_ID", "SITE_ID", "UNIT_NUM", "DELREC") == [
        (-1, -1, None, None), (-2, -3, None, "D"), (-3, -4, "Apt 1", None), (-4, -4, "Apt 2", None),
    ]  # fmt: skip
    assert sent.column("OLD_ADDRESS", "SITE_ID", "UNIT_ID", "UNPARSEDAD", "PHONE_NUM") == [
        (-4, -4, "8 Old Ln", 0)
    ]
    assert sent.column("SITE_PICTURE", "SITE_ID", "FILE_NAME", "DESCRIPTIO") == [
        (-1, "front.jpg", None)  # the crew's note stays in the office
    ]
    assert (sent.folder / "PHOTOS/front.jpg").read_bytes() == b"picture"
    assert reasons(sent.prepared, "left out") == [
        ("63 Pine Rd", "It is proposed, and not yet approved.")
    ]
    lost = ("50 Pine Rd, Apt 1", "Its photograph lost.jpg cannot be found.")
    assert lost in reasons(sent.prepared, "does not fit")
    assert ("", "Verified: 1 of 2 (50%). The state requires over 95%.") in reasons(
        sent.prepared, "note"
    )


def test_names_zones_and_unnamed_roads(sent):
    assert sent.column("STREET_NAME", "NAME_ID", "NAME", "SUFFIX_TYP", "NAME_TYPE") == [
        (-1, "Pine", "RD", 1), (-2, "Old", "LN", 1), (-3, "County Route 21", None, 2),
    ]  # fmt: skip
    assert sent.column("STREET_NAME_JOIN", "NAME_ID", "NAME_ORDER", "HISTORIC") == [
        (-1, "P", 0), (-2, "S", 1), (-3, "S", 0),
    ]  # fmt: skip
    assert sent.column("EMERGENCY_ZONE", "ESN", "ESA_LAW", "ESA_FIRE", "ESA_EMS") == [
        (12, -1, -2, None)
    ]
    assert sent["EMERGENCY_ZONE"][0]["shape"].startswith("MULTIPOLYGON")
    assert sent.column("AGENCY", "AGENCY_NAM", "AGENCY_TYP") == [("Sheriff", 1), ("Alder Fire", 2)]
    assert sent.column("UNNAMED_ROAD", "UNROAD_ID", "UNROAD_TYP") == [(-1, 16), (-2, 24)]


def test_metadata_goes_with_every_table(sent):
    for name in sent:
        root = ElementTree.parse(sent.folder / f"{name}.xml").getroot()
        assert root.findtext(".//origin") == "Smith & <Sons> "
        assert root.findtext(".//cntaddr/city") == "Alder"
        labels = [label.text for label in root.iter("attrlabl")]
        assert labels == [f.split()[0] for f in dbf_fields(sent.folder / f"{name}.dbf").split(", ")]
        assert "As the state gave it." not in [each.text for each in root.iter("attrdef")]
        assert float(root.findtext(".//westbc")) == pytest.approx(-69, abs=0.01)


@pytest.mark.skipif(not (SHARED / "data/fgdc").is_dir(), reason="FGDC's schema is not at hand")
def test_the_metadata_validates(sent):
    etree = pytest.importorskip("lxml.etree")
    schema = etree.XMLSchema(file=str(SHARED / "data/fgdc/fgdc-std-001-1998-annotated.xsd"))
    for name in sent:
        schema.assertValid(etree.parse(str(sent.folder / f"{name}.xml")))


def test_a_new_line_whose_numbers_fall_is_turned_round_and_not_flagged(tmp_path):
    ends = {"left_from": 100, "left_to": 2, "right_from": 99, "right_to": 1}
    falling = road("Pine Rd", (500, 0), (0, 0), **ends, left_esn="13", right_name="Fir Ln")
    sent = Sent(tmp_path, district([falling], [house(20, 100, -20)]))
    names = "L_FROM_ADD L_TO_ADD R_FROM_ADD R_TO_ADD R_ESN LEFT_IS_OD FLIP_FLAG".split()
    assert sent.column("STREET", *names) == [(1, 99, 2, 100, 13, 1, None)]
    assert sent.column("SITE", "SIDE", "DISTANCE_A") == [("R", pytest.approx(100, abs=2))]
    assert sorted(sent.column("STREET_NAME_JOIN", "NAME_ID", "SIDE")) == [(-2, "L"), (-1, "R")]


def test_what_does_not_fit_is_listed_and_never_cut(tmp_path):
    roads = [PINE._replace(left_esn="A7"), road("É" * 41 + " Rd", (0, 0), (0, 99))]
    sites = [house(1, 9, 9, parcel="é" * 11, site_type="Silo"), house(3, 19, 9, "Lost Ln")]
    sent = Sent(tmp_path, district(roads, sites))
    assert sent.column("STREET", "L_ESN") == [(None,)]
    assert sent.column("SITE", "PARCEL_NUM", "SITE_TYPE", "COMMENTS") == [
        (None, "98", None),
        (None, None, "Lost Ln"),
    ]
    listed = " ".join(each.reason for each in sent.prepared.omissions)
    for words in (
        "“A7” is not a number",
        "too long for NAME,",
        "for PARCEL_NUM",
        "“Silo”",
        "COMMENTS",
    ):
        assert words in listed


def test_communities_take_their_ids_from_the_lists(tmp_path):
    (msag := tmp_path / "msag.csv").write_text(
        "ID;Community;County\n7;ALDER;Kanawha\n8;Alder;Clay\n"
    )
    (postal := tmp_path / "postal.csv").write_text("POST_ID,City,ZIP\n3,Charleston,25301\n")
    sites = [house(1, 9, 9, community="Alder", postcode="25301"), house(3, 19, 9, community="Oz")]
    sent = Sent(tmp_path, district([PINE], sites), msag_list=str(msag), postal_list=str(postal))
    assert sent.column("SITE", "MSAG_LLC", "POST_ID") == [(7, 3), (None, None)]
    assert sent.column("MSAG_LLC", "ID", "CNTY_ID") == [(7, 54039), (8, 54015)]
    assert [subject for subject, _ in reasons(sent.prepared, "does not fit")] == ["Oz", "Oz"]


def test_an_odd_row_of_a_list_is_noted_and_the_rest_is_read(tmp_path):
    (msag := tmp_path / "msag.csv").write_text("ID,Name\n7,Alder\nTBD,Birch\n9,Cedar\n")
    place = district([PINE], [house(1, 9, 9, community="Cedar")])
    sent = Sent(tmp_path, place, msag_list=str(msag))
    assert sent.column("SITE", "MSAG_LLC") == [(9,)]
    assert sum("“TBD”" in omission.reason for omission in sent.prepared.omissions) == 1


def test_a_draft_is_marked_and_the_mark_goes_with_the_next_delivery(tmp_path):
    place = district([PINE._replace(status="proposed")])
    draft = Sent(tmp_path, place, with_proposed=True)
    assert draft.column("STREET", "STREET_TYP") == [(23,)] and (draft.folder / "DRAFT.txt").exists()
    assert "DRAFT: STREET" in (draft.folder / "STREET.xml").read_text()
    assert not Sent(tmp_path, place)["STREET"] and not (draft.folder / "DRAFT.txt").exists()


def test_the_county_is_a_name_or_an_id():
    assert {required_county(text) for text in ("54047", "047", "mcdowell county")} == {54047}
    with pytest.raises(AddressingError, match="not a county"):
        required_county("54040")


def test_a_street_is_confirmed_by_its_sign_off(tmp_path):
    place = district([PINE, ranged("Oak St", (0, 0), (0, 500), 1, 100)])
    [state] = road_states(place, ["PINE ROAD"])
    place.book.put(*tick(place, state, [item.key for item in CHECKLIST]).put)
    place.book.put(*sign_off(place, *road_states(place, ["PINE ROAD"]), "Clerk", []).put)
    confirmed = Sent(tmp_path, place).column("STREET", "LABEL", "CONFIRMED")
    assert confirmed == [("Pine Road", 1), ("Oak St", 0)]


def test_an_old_address_list_gives_the_box_and_the_resident(tmp_path):
    owners = [
        Parcel(owner="Cole", mailing="RR 2 Box 14A\nAlder, WV 25301-1234", address="1 Pine Rd"),
        Parcel(owner="Dow", mailing="9 Far St\nAkron OH 44301", old_address="PO Box 7", address="3 Pine Rd"),
        Parcel(owner="Eames", mailing="9 Far St\nAkron OH 44301", address="5 Pine Rd"),
        *(Parcel(owner="Fry", old_address="HC 1 Box 2", address=f"{n} Pine Rd") for n in (7, 9)),
    ]  # fmt: skip
    place = district([PINE], [house(n, n * 40, 20) for n in (1, 3, 5, 7, 9)], "west-virginia")
    sent = Sent(tmp_path, place, parcels=Parcels([], owners))
    names = "SITE_ID RES_NAME STREET BOX PO_BOX CITY STATE ZIP ZIPP4"
    assert sent.column("OLD_ADDRESS", *names.split()) == [
        (-1, "Cole", "RR 2", "14A", None, "Alder", "WV", "25301", "1234"),
        (-2, "Dow", None, None, "7", None, "WV", None, None),
    ]
    assert sum("HC 1 Box 2" in each.reason for each in sent.prepared.omissions) == 2
