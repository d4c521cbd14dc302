"""The names under which offices keep each role, likeliest first.

Names are compared in lower case with everything but letters and digits taken out.
"""

from ..model import Kind

_UID = """uuid globalid globalid1 guid nguid sitenguid rclnguid uid"""
_NAME = """roadname fullname fullstreetname fullstreet fullstr fullst streetfull stnamefull
    primaryname primarynam rdflname fullroadname civicroad streetname street road stname strname
    rdname streetnam nomrue rue"""
_PARTS = {
    "pre_modifier": "premodifier stpremod premod",
    "pre_dir": "predir stpredir prefixdir predirectional dirprefix pd",
    "pre_type": "pretype stpretyp prefixtype strprefix pt",
    "pre_separator": "preseparator stpresep",
    "base_name": "basename stname streetname sn strname roadname rdname name",
    "post_type": """posttype stpostyp streettype sttype roadtype rdtype suffixtyp suffixtype suftype
        strsuffix stsuffix streetsuffix st""",
    "post_dir": "postdir stposdir suffixdir sufdir postdirectional strdir sd",
    "post_modifier": "postmodifier stposmod postmod",
}
_COMMUNITY = """community msagcomm msagcommunity msagllc gsaname townname town municipality incmuni
    a3 city place postcomm"""
_ESN = "esn esz emergencyzone"
_POSTCODE = "postcode postalcode zip zipcode zip5"

# Each is looked for with left, l, right or r before, after or inside it.
SIDED = {
    "from": "from fromadd fromaddr fromaddress fromhn fadd faddr start fromnum low f addrfrom",
    "to": "to toadd toaddr toaddress tohn tadd taddr end tonum high t addrto",
    "name": "name roadname streetname",
    "parity": "parity",
    "community": _COMMUNITY,
    "esn": _ESN,
    "postcode": _POSTCODE,
    "county": "county a2 cntyid countyname",
}
# A field with no side in its name serves both.
FOR_BOTH_SIDES = ("community", "esn", "postcode", "county")

NAMES = {
    Kind.ROADS: {
        "uid": f"{_UID} streetid segmentid segid roadsegid tlid linearid",
        "name": f"{_NAME} label name",
        **_PARTS,
        "alias": "alias alias1 altname",
        "road_class": "roadclass class roadmtfcc mtfcc streettyp funcclass fclass highway rdclass",
        "one_way": "oneway direction",
        "level": "level zlevel layer",
        "status": "status",
    },
    Kind.SITES: {
        "uid": f"{_UID} siteid esiteid addressid pntid",
        "number": """civicnumber civicno civicnum housenum housenumber housenumb houseno addnumber
            addressnum addressnu addressnumber addrnum addnum addrhousenumber streetnumber
            streetnum stnum number num""",
        "prefix": "numberprefix addnumpre housenumberprefix housenu2",
        "suffix": "numbersuffix addnumsuf housenumbersuffix housenu1 civsuffix numsuffix suffix",
        "name": f"{_NAME} addrstreet",
        **_PARTS,
        "base_name": _PARTS["base_name"].removesuffix(" name"),
        "number_label": "numberlabel addnumcmp addrlabel",
        "full_address": """fulladdress primaryaddress primaryadd houseaddr address siteaddress
            civicaddress fulladdr""",
        "building": "building bldg structure",
        "floor": "floor",
        "unit": "unit unitnum unitnumber apt apartment suite",
        "side": "side",
        "rising_side": "risingside civicside lr",
        "segment": "segment segmentid streetid segid rclmatch",
        "community": _COMMUNITY,
        "esn": _ESN,
        "postcode": _POSTCODE,
        "site_type": "sitetype placetype landuse usecode buildinguse",
        "addressable": "addressable addressabl",
        "building_name": "buildingname landmkname bldgname sitename",
        "parcel": "parcel parcelid parcelnum pid maplot locid",
        "access_lon": "accesslon",
        "access_lat": "accesslat",
        "confidence": "confidence",
        "status": "status",
    },
    Kind.ZONES: {
        "uid": _UID,
        "esn": _ESN,
        "community": _COMMUNITY,
        "postcode": _POSTCODE,
        "fire": "fire esafire fireagency",
        "police": "police esalaw law",
        "medical": "medical esaems ems",
    },
    Kind.DRIVEWAYS: {"uid": _UID},
}
# Fields that only NENA's model has. It spells types and directions out.
NENA = ("stpostyp", "stpredir")
