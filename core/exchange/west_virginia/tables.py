"""The specification's layers, tables and domains."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from osgeo import ogr

from ...errors import AddressingError
from ...formats.sheets import header_key
from ...formats.tables import Layout, fields, whole
from ...language import tr
from ...model.features import Kind

CRS = "EPSG:26917"
STATE = "WV"
DELETE, FLIP, SPLIT = "D", "F", "S"


def coded(text: str) -> dict[str, str]:
    """Returns each entry's words by its first. Semicolons separate the entries."""
    return dict(entry.strip().split(" ", 1) for entry in " ".join(text.split()).split(";"))


STREET_TYPES = coded(
    """11 Side Roads and Streets (Municipal) or Other; 12 WV Park and Forest Route; 13 US Forest
    Services Road; 14 Trail; 15 Private Roads; 16 Driveway; 17 Public Roads; 18 WV County Numbered
    Route; 19 Ramp; 20 WV State Numbered Route; 21 US Numbered Route; 22 Interstate Route;
    23 Proposed; 24 Unknown; 25 Abandoned"""
)
SURFACE_TYPES = coded("1 Paved; 2 Gravel; 3 Dirt; 5 Unimproved; 6 Impassable; 9 Unknown")
SITE_TYPES = coded(
    """98 Other; 99 No Gate, Not Visible; A1 Accessory Building; A2 Abandoned; A3 Group Mailbox;
    A9 Access Point; AD Addressed/Conflated; B1 Bridge; B2 Airport; B3 Helipad; B4 Campground;
    B9 Culvert; C1 Commercial; C9 Other Commercial; CF Commercial Farm; CL Lodging; DV Development
    Site; ED Dry Hydrant; EH Hydrant; EP Fire Pond; ET Public Telephone; G1 Gated w/o Building;
    G2 gated w/ Building; H1 Hanger; I1 Industrial; P0 Cemetery; P1 Government; P2 Health Care;
    P3 Church; P4 Educational; P5 Cultural; P6 Police; P7 Fire; P8 Public Gathering; P9 Ambulance
    House; PS PSAP; R1 Single Family; R2 Multi Family; R3 Mobile Home; R4 Other Residential;
    R5 Camp/Bungalow; R6 Seasonal Home; TB Town Boundary Post; U1 Utility"""
)
SOURCES = coded(
    """A Card File; B Electric Meter; C Parcel Data; D Field Value; E USPS; F Telephone; G PONO
    Cards; H TEAM; I Client; J Site Conflation; Z Other; N None"""
)
_COUNTY_NAMES = """Barbour Berkeley Boone Braxton Brooke Cabell Calhoun Clay Doddridge Fayette Gilmer
Grant Greenbrier Hampshire Hancock Hardy Harrison Jackson Jefferson Kanawha Lewis Lincoln Logan
McDowell Marion Marshall Mason Mercer Mineral Mingo Monongalia Monroe Morgan Nicholas Ohio Pendleton
Pleasants Pocahontas Preston Putnam Raleigh Randolph Ritchie Roane Summers Taylor Tucker Tyler
Upshur Wayne Webster Wetzel Wirt Wood Wyoming"""
COUNTIES = dict(zip(range(54001, 54110, 2), _COUNTY_NAMES.split())) | {54999: "Statewide"}
_COUNTY_IDS = {header_key(name): code for code, name in COUNTIES.items()}

_DOMAINS: dict[str, Collection[object]] = {
    **dict.fromkeys(("STREET_TYP", "UNROAD_TYP"), frozenset(map(int, STREET_TYPES))),
    **dict.fromkeys(("CNTY_ID", "L_CNTY_ID", "R_CNTY_ID"), COUNTIES),
    **dict.fromkeys(("LEFT_IS_OD", "CONFIRMED", "ADDRESSABL"), (0, 1)),
    "SURFACE_TY": frozenset(map(int, SURFACE_TYPES)),
    "SITE_TYPE": SITE_TYPES,
    "SOURCE": SOURCES,
    "NAME_TYPE": range(6),
    "NAME_ORDER": ("P", "S"),
    "AGENCY_TYP": (1, 2, 3),
    "SIDE": ("L", "R"),
    "DELREC": (DELETE,),
    "FLIP_FLAG": (FLIP,),
    "SPLIT_FLAG": (SPLIT,),
}
_SIDE = "{0}_FROM_ADD:N10 {0}_TO_ADD:N10 {0}_POST_ID:N10 {0}_CNTY_ID:N10 {0}_ZIP:C5 {0}_STATE:C2 {0}_ESN:N10"
# ADDRESS_NUM and DESCRIPTION break the specification's own limit of ten characters.
_FIELDS = {
    "STREET": f"""STREET_ID:N10! STREET_TYP:N2 LABEL:C100 LABEL_ID:N10! ROUTE_NUMB:C8 ROUTE_SUBN:C2
        SURFACE_TY:N2 {_SIDE.format("L")} {_SIDE.format("R")} UPDATED:D COMMENTS:C255 MSAG_LLC:N10
        LEFT_IS_OD:N1 FLIP_FLAG:C1 DELREC:C1 SPLIT_FLAG:C1 CONFIRMED:N1!""",
    "STREET_NAME": """NAME_ID:N10! NAME_TYPE:N10 PREFIX_DIR:C5 NAME:C80 SUFFIX_TYP:C10 SUFFIX_DIR:C5
        UNPARSED:C100 UPDATED:D""",
    "STREET_NAME_JOIN": "NAME_ID:N10! STREET_ID:N10! HISTORIC:N1 SIDE:C1 NAME_ORDER:C1! UPDATED:D",
    "SITE": """SITE_ID:N10! SITE_TYPE:C2 STREET_ID:N10 SIDE:C1 ESN:N10 ADDR_LABEL:C40 ADDRESS_NU:N10
        POST_ID:N10 CNTY_ID:N10 STATE:C2 ZIP:C5 ZIPP4:C4 PARCEL_NUM:C20 UPDATED:D PHOTO:N5
        COMMENTS:C255 MSAG_LLC:N10 DISTANCE_A:N10 ADDRESSABL:N1! DELREC:C1 CONFIRMED:N1!""",
    "UNIT": "UNIT_ID:N10! SITE_ID:N10 UNIT_NUM:C40 COMMENTS:C255 LOC_INFO:C255 UPDATED:D DELREC:C1",
    "OLD_ADDRESS": """OLDADD_ID:N10! SITE_ID:N10! UNIT_ID:N10 RES_NAME:C100 BOX:C20 PO_BOX:C20
        NUM:C20 STREET:C50 UNPARSEDAD:C50 CITY:C25 STATE:C2 ZIP:C5 ZIPP4:C4 SOURCE:C1
        PHONE_NUM:N10! COMMENTS:C255 UPDATED:D DELREC:C1""",
    "SITE_PICTURE": "PICTURE_ID:N10! SITE_ID:N10 FILE_NAME:C128 DESCRIPTIO:C255 UPDATED:D",
    "EMERGENCY_ZONE": """ESN:N5 ESA_FIRE:N10 ESA_LAW:N10 ESA_EMS:N10 ESA_PSAP:N10 UPDATED:D
        CNTY_ID:N10 COMMENTS:C255""",
    "AGENCY": "AGENCY_ID:N10! AGENCY_NAM:C100 AGENCY_TYP:N1 UPDATED:D DELREC:C1",
    "UNNAMED_ROAD": "UNROAD_ID:N10! UNROAD_TYP:N10! CNTY_ID:N10 COMMENTS:C255 UPDATED:D DELREC:C1",
    # The specification gives the columns of the next five without types, and of the last two none.
    "STREET_TYPE": "STREET_TYP:N2! DESCRIPTIO:C50",
    "SURFACE_TYPE": "ID:N2! TYPE:C20",
    "SITE_TYPE": "CODE:C2! DESCRIPTIO:C50",
    "SOURCE": "ID:C1! TYPE:C20",
    "COUNTY": "ID:N10! COUNTY_NAM:C20",
    "MSAG_LLC": "ID:N10! NAME:C100 CNTY_ID:N10",
    "POSTAL_LLC": "POST_ID:N10! NAME:C100 CNTY_ID:N10 ZIP:C5",
}
_GEOMETRIES = {
    "STREET": ogr.wkbMultiLineString,
    "SITE": ogr.wkbPoint,
    "EMERGENCY_ZONE": ogr.wkbMultiPolygon,
    "UNNAMED_ROAD": ogr.wkbMultiLineString,
}
LAYOUTS = {
    name: Layout(name, fields(text), _GEOMETRIES.get(name, ogr.wkbNone), True, _DOMAINS)
    for name, text in _FIELDS.items()
}
DOMAIN_TABLES: dict[str, dict[Any, str]] = {
    "STREET_TYPE": STREET_TYPES,
    "SURFACE_TYPE": SURFACE_TYPES,
    "SITE_TYPE": SITE_TYPES,
    "SOURCE": SOURCES,
    "COUNTY": COUNTIES,
}
LISTS = ("MSAG_LLC", "POSTAL_LLC")
LAYERS = {
    Kind.ROADS: "STREET",
    Kind.SITES: "SITE",
    Kind.ZONES: "EMERGENCY_ZONE",
    Kind.DRIVEWAYS: "UNNAMED_ROAD",
}
LONG_NAMES = {"ADDRESS_NU": "ADDRESS_NUM", "DESCRIPTIO": "DESCRIPTION"}
# A layer that has its table's key and one of these fields is the state's, and so are its ids.
IDENTIFYING_FIELDS = {
    "STREET": "LABEL_ID L_FROM_ADD R_FROM_ADD LEFT_IS_OD FLIP_FLAG SPLIT_FLAG DELREC".split(),
    "SITE": "ADDRESS_NU ADDRESS_NUM ADDR_LABEL ADDRESSABL DISTANCE_A DELREC".split(),
    "EMERGENCY_ZONE": "ESA_FIRE ESA_LAW ESA_EMS ESA_PSAP".split(),
    "UNNAMED_ROAD": ["UNROAD_TYP"],
}
COLUMNS = frozenset(
    [name for table in LAYERS.values() for name in LAYOUTS[table].by_name] + [*LONG_NAMES.values()]
)


def county_id(text: str) -> int | None:
    """
    >>> county_id("54039"), county_id("039"), county_id("Kanawha County"), county_id("Orange")
    (54039, 54039, 54039, None)
    """
    if (code := whole(text)) is not None:
        return next((full for full in (code, code + 54000) if full in COUNTIES), None)
    return _COUNTY_IDS.get(header_key(text).removesuffix("county"))


def required_county(text: str) -> int:
    if (code := county_id(text)) is None:
        error = tr(
            "“{text}” is not a county of West Virginia. Give its name or its ID, such as 54039."
        )
        raise AddressingError(error.format(text=text))
    return code
