"""FGDC-STD-001-1998 metadata. It is in English, whatever the user's language."""

from __future__ import annotations

import re
from collections.abc import Mapping
from datetime import date
from html import escape
from typing import NamedTuple

from osgeo import ogr

from ...formats.tables import Field, Layout
from ...model.address_lines import read_last_line, split_last_line
from .tables import COUNTIES, SITE_TYPES, SOURCES, STREET_TYPES, SURFACE_TYPES, coded

_SPECIFICATION = "West Virginia Statewide Addressing and Mapping System Data Specification (2008)"
_NOT_XML = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")
_TABLES = {
    "STREET": "Street centerline segments with their address ranges.",
    "STREET_NAME": "Street names, in parts.",
    "STREET_NAME_JOIN": "The names that each street segment bears.",
    "SITE": "A point for each structure, addressable or not.",
    "UNIT": "The units within each site.",
    "OLD_ADDRESS": "The addresses that sites and units used to have.",
    "SITE_PICTURE": "The photographs of each site.",
    "EMERGENCY_ZONE": "Emergency service zones and their agencies.",
    "AGENCY": "Police, fire and medical agencies.",
    "UNNAMED_ROAD": "Driveways, trails and roads without a name.",
    "STREET_TYPE": "The codes for types of street.",
    "SURFACE_TYPE": "The codes for road surfaces.",
    "SITE_TYPE": "The codes for types of site.",
    "SOURCE": "The codes for where an old address came from.",
    "COUNTY": "The codes for counties.",
    "MSAG_LLC": "The state's list of MSAG communities.",
    "POSTAL_LLC": "The state's list of postal communities.",
}
_MEANINGS = coded(
    """ADDR_LABEL The number as it is posted; ADDRESS_NU The whole address number
    (ADDRESS_NUM); ADDRESSABL 1 if the site takes an address; AGENCY_ID Key of AGENCY; AGENCY_NAM
    Agency's name; AGENCY_TYP 1 police, 2 fire, 3 medical; BOX Rural route box; CITY City; CNTY_ID
    County; CODE Code; COMMENTS Comments; CONFIRMED 1 if it has been checked; COUNTY_NAM County's
    name; DELREC D if it is to be deleted; DESCRIPTIO Description; DISTANCE_A Meters along the
    street segment from its start; ESA_EMS Medical agency; ESA_FIRE Fire agency; ESA_LAW Police
    agency; ESA_PSAP Answering point; ESN Emergency service number; FILE_NAME Photograph's file;
    FLIP_FLAG F if the line is to be flipped; FROM_ADD Lowest number; HISTORIC 1 for a former name;
    ID Code; LABEL Street name to show; LABEL_ID Its row in STREET_NAME; LEFT_IS_OD 1 if odd numbers
    are on the left; LOC_INFO How to find the unit; MSAG_LLC MSAG community; NAME Name; NAME_ID Key of
    STREET_NAME; NAME_ORDER P primary, S secondary; NAME_TYPE 0 postal, 1 local, 2 county, 3 state,
    4 federal, 5 interstate; NUM Old number; OLDADD_ID Key of OLD_ADDRESS; PARCEL_NUM Parcel;
    PHONE_NUM Telephone number, or 0 for none; PHOTO Number of photographs; PICTURE_ID Key of
    SITE_PICTURE; PO_BOX Post office box; POST_ID Postal community; PREFIX_DIR Direction before the
    name; RES_NAME Resident; ROUTE_NUMB Route number; ROUTE_SUBN Route sub-number; SIDE L or R, as
    the line is drawn; SITE_ID Key of SITE; SITE_TYPE Type of site; SOURCE Where it came from;
    SPLIT_FLAG S if the segment was split; STATE State; STREET Old street or route; STREET_ID Key of
    STREET; STREET_TYP Type of street; SUFFIX_DIR Direction after the name; SUFFIX_TYP Type after the
    name; SURFACE_TY Surface; TO_ADD Highest number; TYPE Description; UNIT_ID Key of UNIT; UNIT_NUM
    Unit's number or name; UNPARSED Whole name; UNPARSEDAD Whole old address; UNROAD_ID Key of
    UNNAMED_ROAD; UNROAD_TYP Type of road; UPDATED Day of the last change; ZIP ZIP code; ZIPP4 ZIP+4
    digits"""
)
_CODES: dict[str, Mapping[str, str]] = {
    "STREET_TYP": STREET_TYPES,
    "UNROAD_TYP": STREET_TYPES,
    "SURFACE_TY": SURFACE_TYPES,
    "SITE_TYPE": SITE_TYPES,
    "SOURCE": SOURCES,
}
_OBJECTS = {
    ogr.wkbPoint: "Entity point",
    ogr.wkbMultiLineString: "String",
    ogr.wkbMultiPolygon: "G-polygon",
}


class Provenance(NamedTuple):
    county: int
    letterhead: Mapping[str, str]
    is_draft: bool


class _Markup(str):
    """Text that is XML already."""


def metadata_of(
    layout: Layout, count: int, bounds: tuple[float, float, float, float], about: Provenance
) -> str:
    """Returns a table's XML. `bounds` are west, south, east and north, in degrees."""
    place = f"{COUNTIES[about.county]} County, West Virginia"
    office, today = about.letterhead.get("name") or place, date.today().strftime("%Y%m%d")
    title = ("DRAFT: " if about.is_draft else "") + f"{layout.name}, {place}"
    west, south, east, north = (f"{degrees:.6f}" for degrees in bounds)
    draft = " This draft includes proposals that have not been approved." if about.is_draft else ""
    identity = _tags(
        citation=_tags(citeinfo=_tags(origin=office, pubdate=today, title=title)),
        descript=_tags(abstract=_TABLES[layout.name] + draft, purpose="Addressing for 9-1-1."),
        timeperd=_tags(timeinfo=_tags(sngdate=_tags(caldate=today)), current="publication date"),
        status=_tags(progress="In work" if about.is_draft else "Complete", update="As needed"),
        spdom=_tags(bounding=_tags(westbc=west, eastbc=east, northbc=north, southbc=south)),
        keywords=_tags(
            theme=_tags(themekt="None", themekey=["addresses", "9-1-1"]),
            place=_tags(placekt="None", placekey=place),
        ),
        accconst="None",
        useconst="Not for dispatch." if about.is_draft else "None",
    )
    step = _tags(
        procdesc=f"Exported from QGIS by Civic Addressing, to the {_SPECIFICATION}.", procdate=today
    )
    quality = _tags(
        logic="Values were checked against the specification's types, widths and domains.",
        complete=f"{count} records. A negative id marks a new one.",
        lineage=_tags(procstep=step),
    )
    entity = _tags(enttypl=layout.name, enttypd=_TABLES[layout.name], enttypds=_SPECIFICATION)
    body = _tags(
        idinfo=identity,
        dataqual=quality,
        **(_spatial(layout, count) if layout.geometry in _OBJECTS else {}),
        eainfo=_tags(detailed=_tags(enttyp=entity, attr=list(map(_attribute, layout.fields)))),
        metainfo=_tags(
            metd=today,
            metc=_tags(cntinfo=_contact(office, about.letterhead)),
            metstdn="FGDC Content Standard for Digital Geospatial Metadata",
            metstdv="FGDC-STD-001-1998",
        ),
    )
    return '<?xml version="1.0" encoding="UTF-8"?>' + _tags(metadata=body)


def _tags(**elements: object) -> _Markup:
    """Returns an element for each keyword, or for each item of its list. Escapes plain text."""
    lines = []
    for tag, contents in elements.items():
        for item in contents if isinstance(contents, list) else [contents]:
            if not isinstance(item, _Markup):
                item = escape(_NOT_XML.sub(" ", str(item)), False)
            lines.append(f"<{tag}>{item}</{tag}>\n")
    return _Markup("\n" + "".join(lines))


def _spatial(layout: Layout, count: int) -> dict[str, _Markup]:
    kind = {"sdtstype": _OBJECTS[layout.geometry]} | ({"ptvctcnt": str(count)} if count else {})
    projection = _tags(
        sfctrmer="0.9996", longcm="-81.0", latprjo="0.0", feast="500000.0", fnorth="0.0"
    )
    grid = _tags(
        gridsysn="Universal Transverse Mercator", utm=_tags(utmzone=17, transmer=projection)
    )
    units = _tags(
        plance="coordinate pair", coordrep=_tags(absres="0.001", ordres="0.001"), plandu="meters"
    )
    datum = _tags(
        horizdn="North American Datum of 1983",
        ellips="Geodetic Reference System 80",
        semiaxis="6378137.0",
        denflat="298.257222101",
    )
    return {
        "spdoinfo": _tags(direct="Vector", ptvctinf=_tags(sdtsterm=_tags(**kind))),
        "spref": _tags(horizsys=_tags(planar=_tags(gridsys=grid, planci=units), geodetic=datum)),
    }


def _attribute(column: Field) -> _Markup:
    side = {"L_": ", on the left", "R_": ", on the right"}.get(column.name[:2], "")
    meaning = _MEANINGS.get(column.name[2:] if side else column.name, "As the state gave it")
    codes = [
        _tags(edomv=code, edomvd=label, edomvds=_SPECIFICATION)
        for code, label in _CODES.get(column.name, {}).items()
    ]
    domain = _tags(edom=codes) if codes else _tags(udom="As its definition says.")
    return _tags(
        attrlabl=column.name, attrdef=f"{meaning}{side}.", attrdefs=_SPECIFICATION, attrdomv=domain
    )


def _contact(office: str, letterhead: Mapping[str, str]) -> _Markup:
    """Returns the contact. A missing city, ZIP code or telephone is "Unknown", as FGDC allows."""
    given = {key: text.strip() for key, text in letterhead.items() if text.strip()}
    *lines, last = given.get("address", "").splitlines() or [""]
    street, rest = split_last_line(last)
    end = read_last_line(rest)
    city, state, postcode = end.community or "Unknown", end.state or "WV", end.postcode or "Unknown"
    address = [line.strip() for line in (*lines, street) if line and line.strip()]
    return _tags(
        cntorgp=_tags(cntorg=office, cntper=[given["officer"]] if "officer" in given else []),
        cntaddr=_tags(addrtype="mailing", address=address, city=city, state=state, postal=postcode),
        cntvoice=given.get("phone", "Unknown"),
        cntemail=[given["email"]] if "email" in given else [],
    )
