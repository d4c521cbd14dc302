"""The layers' fields and domains, in versions 3.0 and 2.0a of NENA's templates."""

from __future__ import annotations

import re
from collections.abc import Container

from osgeo import ogr

from ...formats.tables import Layout, fields
from ...model.features import Kind

CRS = "EPSG:4326"
ROADS, SITES, ALIASES = "RoadCenterLine", "SiteStructureAddressPoint", "StreetNameAliasTable"
PROVISIONING = "provisioning"
# The boundary layers: one for each of a zone's agencies, and the area that the submission covers.
BOUNDARIES = {
    "psap": "PsapPolygon",
    "police": "PolicePolygon",
    "fire": "FirePolygon",
    "medical": "EmsPolygon",
    PROVISIONING: "ProvisioningPolygon",
}
# What stands for each layer in an NGUID.
INDICATORS = {ROADS: "RCL", SITES: "SSAP", ALIASES: "StrNA"} | dict(
    zip(BOUNDARIES.values(), ("Psap", "Pol", "Fire", "Ems", "Provisioning"))
)
VERSIONS = ("3", "2")
COUNTRIES = ("US", "CA", "MX")
STATES = """AB AK AL AR AS AZ BC CA CO CT DC DE FL FM GA GU HI IA ID IL IN KS KY LA MA MB MD ME MH
MI MN MO MP MS MT NB NC ND NE NH NJ NL NM NS NT NU NV NY OH OK ON OR PA PE PR PW QC RI SC SD SK TN
TX UM UT VA VI VT WA WI WV WY YT""".split()
PROVINCES = "AB BC MB NB NL NS NT NU ON PE QC SK YT".split()  # those of STATES that are Canada's
DIRECTIONS = """North South East West Northeast Northwest Southeast Southwest Nord Sud Est Ouest
Nord-Est Nord-Ouest Sud-Est Sud-Ouest""".split()
SEPARATORS = "of the,at,de,de la,del,de las,des,in the,to the,of,on the,to".split(",")
ROAD_CLASSES = """Primary,Secondary,Local,Ramp,Service Drive,Vehicular Trail,\
Walkway/Pedestrian Trail,Stairway,Alley,Private,Parking Lot,Bike Path or Trail,Bridle Path,\
Other""".split(",")

_PLACES = """airport arena bank bar bus-station cafe classroom club construction convention-center
government hospital hotel industrial library museum office other outdoors parking place-of-worship
prison public residence restaurant school shopping-area stadium store street theater train-station
unknown warehouse"""
_PLACES_OF_3 = """campground care-facility detached-unit fire-station landmark-address
municipal-garage phone-box post-office toll-booth town-hall utilitybox waste-transfer-facility
water-facility youth-camp"""
_PLACEMENTS = "Geocoding Parcel PropertyAccess Site Structure Unknown"


def _words(text: str) -> set[str]:
    return {word.replace("_", " ") for word in text.split()}


PLACE_TYPES = {"3": _words(f"{_PLACES} {_PLACES_OF_3}"), "2": _words(f"{_PLACES} water")}

_HEAD = "DiscrpAgID:C100! DateUpdate:T! Effective:T Expire:T NGUID:C254!"
_RANGES = """AdNumPre_L:C15 AdNumPre_R:C15 FromAddr_L:N! ToAddr_L:N! FromAddr_R:N! ToAddr_R:N!
Parity_L:C1! Parity_R:C1!"""
_NAME = """St_PreMod:C{} St_PreDir:C10 St_PreTyp:C50 St_PreSep:C20 St_Name:C254{} St_PosTyp:C50
St_PosDir:C10 St_PosMod:C25"""
_LEGACY = "LSt_PreDir:C2 LSt_Name:C75 LSt_Typ:C4 LSt_PosDir:C2"
_TRAVEL = "RoadClass:C24 OneWay:C2 SpeedLimit:N Valid_L:C1 Valid_R:C1"
_NUMBER = "AddNum_Pre:C15 Add_Number:N AddNum_Suf:C15"
_POST = "Post_Comm:C40 Post_Code:C7 PostCodeEx:C4"
_SERVICE = """Agency_ID:C100! ServiceURI:C254! ServiceURN:C{}! ServiceNum:C15 AVcard_URI:C254!
DsplayName:C60!"""
_SPOT = "Place_Type:C50 Placement:C25 Longitude:F Latitude:F"


def _sided(text: str) -> str:
    return " ".join(entry.replace(":", f"_{side}:") for entry in text.split() for side in "LR")


_FIELDS = {
    (ROADS, "3"): (
        _HEAD, _RANGES, _NAME.format(25, "!"), "Dir_Travel:C10", _LEGACY,
        _sided("ESN:C5 MSAGComm:C30 LCntyID:C5 Country:C2! A1:C2! A2:C254 AddCode:C6 A3:C254"),
        _sided("A4:C254 A5:C254 PostCode:C7 PostComm:C40"), _TRAVEL,
    ),
    (ROADS, "2"): (
        _HEAD, _RANGES, _NAME.format(15, "!"), _LEGACY,
        _sided("ESN:C5 MSAGComm:C30 Country:C2! State:C2! County:C100! AddCode:C6 IncMuni:C100!"),
        _sided("UnincCom:C100 NbrhdCom:C100 PostCode:C7 PostComm:C40"), _TRAVEL,
    ),
    (SITES, "3"): (
        _HEAD, "Country:C2! A1:C2! A2:C254 AddCode:C6 A3:C254 A4:C254 A5:C254", _NUMBER,
        "AddNum_Cmp:C42 DistMarker:C150", _NAME.format(25, ""), "Dir_Travel:C10", _LEGACY,
        "ESN:C5 MSAGComm:C30 LCountyID:C5", _POST,
        "Site:C254 SubSite:C254 Structure:C75 Floor:C75 FloorIndex:N Wing:C75 Unit:C75",
        "UnitPreTyp:C75 UnitValue:C75 Section:C75 Row_:C75 Room:C75 Seat:C75 LocMarker:C100",
        "Addtl_Loc:C225 AddDataURI:C254", _SPOT, "Elevation:F Altitude:F Height:F",
    ),
    (SITES, "2"): (
        _HEAD, "Country:C2! State:C2! County:C100! AddCode:C6 AddDataURI:C254 Inc_Muni:C100!",
        "Uninc_Comm:C100 Nbrhd_Comm:C100", _NUMBER, _NAME.format(15, ""), _LEGACY,
        "ESN:C5 MSAGComm:C30", _POST,
        "Building:C75 Floor:C75 Unit:C75 Room:C75 Seat:C75 Addtl_Loc:C225 LandmkName:C150",
        "Milepost:C150", _SPOT, "Elevation:N",
    ),
    **{(name, "3"): (_HEAD, _SERVICE.format(100)) for name in BOUNDARIES.values()},
    **{(name, "2"): (_HEAD, "Country:C2 State:C2", _SERVICE.format(55)) for name in BOUNDARIES.values()},
    **{(BOUNDARIES[PROVISIONING], version): (_HEAD,) for version in VERSIONS},
    (ALIASES, "2"): (_HEAD, "RCL_NGUID:C254!", _NAME.format(15, "!").replace("St_", "ASt_")),
}  # fmt: skip
LAYER_NAMES = {Kind.ROADS: ROADS, Kind.SITES: SITES}
_ROAD_AREAS = {"A1": "State", "A2": "County", "A3": "IncMuni", "A4": "UnincCom", "A5": "NbrhdCom"}
# From a field's name in version 3 to its name in version 2.
RENAMED = {
    **{f"{new}_{side}": f"{old}_{side}" for new, old in _ROAD_AREAS.items() for side in "LR"},
    **dict(zip(_ROAD_AREAS, "State County Inc_Muni Uninc_Comm Nbrhd_Comm".split())),
    "Structure": "Building",
    "Site": "LandmkName",
    "DistMarker": "Milepost",
}


class _Postcodes:
    """Five digits, as in the United States and Mexico, or Canada's form."""

    def __contains__(self, value: object) -> bool:
        return bool(re.fullmatch(r"[0-9]{5}|[A-Z][0-9][A-Z] [0-9][A-Z][0-9]", str(value)))


def has_layer(name: str, version: str) -> bool:
    return (name, version) in _FIELDS


def layout_of(name: str, version: str, is_draft: bool = False) -> Layout:
    """Returns a layer's layout. A draft has an extra field, so as not to pass for a delivery."""
    columns = fields(" ".join(_FIELDS[name, version]) + (" Draft:C5" if is_draft else ""))
    interior = " ExteriorAccess InteriorAccess InteriorCentroid" if version == "3" else ""
    numbers = ("FromAddr_L", "ToAddr_L", "FromAddr_R", "ToAddr_R", "Add_Number")
    domains: dict[str, Container[object]] = {
        **dict.fromkeys(numbers, range(1_000_000)),
        **dict.fromkeys(("Valid_L", "Valid_R"), ("Y", "N")),
        **dict.fromkeys(("Post_Code", "PostCode_L", "PostCode_R"), _Postcodes()),
        "SpeedLimit": range(1, 1000),
        "OneWay": ("B", "FT", "TF"),
        "RoadClass": ROAD_CLASSES,
        "Place_Type": PLACE_TYPES[version],
        "Placement": (_PLACEMENTS + interior).split(),
    }
    shapes = {ROADS: ogr.wkbMultiLineString, SITES: ogr.wkbPoint, ALIASES: ogr.wkbNone}
    geometry = shapes.get(name, ogr.wkbMultiPolygon)
    if version == "3" and name in (ROADS, SITES):
        geometry = ogr.GT_SetZ(geometry)
    return Layout(name, columns, geometry, domains=domains)
