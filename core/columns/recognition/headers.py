"""The usual names of each role's column, likeliest first. `header_words` knows many more.

Names are compared in lower case with everything but letters and digits taken out. One that ends
in ? could mean other things, and counts only where the field has values and they suit the role.
"""

from ...model.features import Kind

_UID = "civicuuid uuid globalid globalid1 guid nguid sitenguid rclnguid ssapnguid uid uniqueid"
_STATUS = """civicstat status addressstatus addrstatus sitestatus roadstatus recordstatus
    lifecyclestatus lifecycle statut"""
_NAME = """roadname fullname fullstreetname fullstreet fullstr fullst streetfull stnamefull stnamfull
    stfullname fullstname streetnamefull roadnamefull primaryname primarynam rdflname fullroadname
    civicroad streetname street road stname strname rdname streetnam nomrue rue
    nomderue nomdevoie nomdelavoie voie chemin"""
_PARTS = {
    "pre_modifier": "premodifier stpremod stnpremod streetpremod premod",
    "pre_dir": """predir stpredir stnpredir streetpredir prefixdir predirectional predirection
        prefixdirection dirprefix stprefixd prd pd""",
    "pre_type": "pretype stpretyp stnpretyp streetpretype prefixtype strtypre strprefix stp pt",
    "pre_separator": "preseparator stpresep stnpresep starticle",
    "base_name": """basename stname streetname officialstreetname namebody sn stn strname roadname
        rdname rd? name""",
    "post_type": """posttype stpostyp stnpostyp streettype officialstreettype sttype strtype
        roadtype rdtype suffixtyp suffixtype suftype strtysuf sts strsuffix stsuffix streetsuffix
        streetsuf? st suffix? type?""",
    "post_dir": """postdir stposdir stnposdir streetpostdir suffixdir sufdir postdirectional
        postdirection suffixdirection dirsuffix stsuffixd officialstreetdir pod sd""",
    "post_modifier": "postmodifier stposmod stnposmod postmod pom",
}
# A field of one of these names that is full of directions is before the name, or after it.
DIRECTIONS_BEFORE = "prefix streetprefix stprefix strprefix pre".split()
DIRECTIONS_AFTER = "suffix streetsuffix stsuffix strsuffix".split()

_COMMUNITY = """community msagcomm msagcommunity msagco msag? msagllc gsaname comm? townname town
    municipality incmuni muni a3 city cityname ctuname csdname csdengname placenam place
    postcomm postcity poname locality"""
_ESN = "esn esz emergencyzone emergencyservicenumber"
_POSTCODE = "postcode postalcode zip zipcode zip5 mailpostalcode"

# Each is looked for with left, l, right or r before or after it, or in the place of {}.
SIDED = {
    "from": """from fromadd fromaddr fromaddress fromhn fadd faddr start fromnum low f addrfrom
        addfrom adrfr hnumf af{}val from{}add from{}addr addr{}from""",
    "to": """to toadd toaddr toaddress tohn tadd taddr end tonum high t addrto addto adrto hnuml
        at{}val to{}add to{}addr addr{}to""",
    "name": "name roadname streetname stnamec",
    "prefix": "adnumpre addnumpre prefix",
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
        "uid": f"""{_UID} streetid centerlineid ngkssegid segmentid segid roadsegid ngduid tlid
            linearid""",
        "name": f"{_NAME} label name",
        **_PARTS,
        "alias": "alias alias1 altname",
        "road_class": "roadclass class roadmtfcc mtfcc streettyp funcclass fclass highway rdclass",
        "one_way": "oneway onewaydir trafficdir direction",
        "level": "level zlevel roadlevel layer",
        "status": _STATUS,
    },
    Kind.SITES: {
        "uid": f"{_UID} siteid siteaddid esiteid addressid addrguid ngaddid pntid",
        "number": """civicnumber civicno civicnum housenum housenumber housenumb houseno addnumber
            addressnum addressnu addressnumber addrnum addrnumber addnum anumber addrhousenumber
            hno streetnumber streetnum stnumber stnum numeromunicipal nomunicipal numerocivique
            nocivique number num numero address? addr? house? civic?""",
        "prefix": "numberprefix addnumpre housenumberprefix housenu2 preaddrnum anumberpre hnp",
        "suffix": """numbersuffix addnumsuf addnumsuffix addrnumsuf anumbersuf housenumbersuffix
            streetnumbersuffix addressnumbersuffix housenu1 civsuffix civicnosuffix numsuffix
            stnumsuff addrfrac hns suffix suffixe""",
        "name": f"{_NAME} addrstreet",
        **_PARTS,
        "base_name": _PARTS["base_name"].removesuffix(" name"),
        "number_label": "numberlabel addnumcmp addnofull addrlabel",
        "full_address": """fulladdress primaryaddress primaryadd houseaddr address siteaddress
            civicaddress fulladdr fulladd streetaddress addr? adresse adressemunicipale""",
        "building": "civicbldg building bldg bld structure",
        "floor": "floor flr",
        "unit": """civicunit unit unitvalue unitid unitnum unitnumber addrunit aptnolabel apt
            apartment suite""",
        "side": "side",
        "rising_side": "risingside civicside lr",
        "segment": "segment segmentid streetid centerlineid segid rclmatch",
        "community": f"{_COMMUNITY} addrcity",
        "esn": _ESN,
        "postcode": f"{_POSTCODE} addrpostcode",
        "site_type": "sitetype placetype pointtype pttype landuse usecode buildinguse",
        "addressable": "addressable addressabl",
        "building_name": "buildingname landmkname bldgname sitename site lmk placename",
        "parcel": "parcel parcelid parcelnum pid apn maplot locid",
        "access_lon": "accesslon",
        "access_lat": "accesslat",
        "confidence": "confidence",
        "status": _STATUS,
    },
    Kind.ZONES: {
        "uid": _UID,
        "esn": _ESN,
        "community": _COMMUNITY,
        "postcode": _POSTCODE,
        "fire": "fire esafire fireagency",
        "police": "police esalaw law",
        "medical": "medical esaems ems",
        "psap": "psap psapname",
    },
    Kind.DRIVEWAYS: {"uid": f"{_UID} unroadid"},
}

# A list has the roles of an address layer that make up an address. It may use shorter headers.
ADDRESS_LIST = {
    role: f"{NAMES[Kind.SITES][role]} {more}"
    for role, more in {
        "number": "nbr no?",
        "prefix": "prefix",
        **dict.fromkeys(("suffix", "name", *_PARTS), ""),
        **dict.fromkeys(("full_address", "unit"), ""),
        **dict.fromkeys(("community", "esn", "postcode"), ""),
    }.items()
}
POINT_LIST = {
    "latitude": "latitude lat latitud lattitude",
    "longitude": "longitude lon long lng longitud",
    "pair": "latlon latlong latlng latitudelongitude",
    "x": "x easting east eastings xcoord xcoordinate coordx pointx utmx utme utmeasting",
    "y": "y northing north northings ycoord ycoordinate coordy pointy utmy utmn utmnorthing",
    **ADDRESS_LIST,
}
MSAG = {
    "from": "low lo from",
    "to": "high hi to",
    "parity": "parity oddeven oe oeb eo eob side?",
    **ADDRESS_LIST,
    "name": f"msagname msagstreet {_NAME}",
    "pre_dir": f"msagvector vector {_PARTS['pre_dir']}",
}
# Of a parcel layer or a list of owners. Its city, state and postcode are the owner's.
PARCELS = {
    "id": """parcelid maplot mapandlot taxmaplot taxmapandlot mapbklot mapblocklot parcel parcelno
        parcelnumber parcelnum parcelnumb pid pin apn span mapparid locid gisid taxid propid lotid
        mblu carteetlot nid parcelle""",
    "map": "taxmap map mapno mapnumber",
    "lot": "lot lotno lotnumber plot",
    "owner": """owner ownername ownersname owner1 ownername1 ownname owners propertyowner taxpayer
        grantee proprietaire name""",
    "owner2": "owner2 ownername2 coowner secondowner",
    "last_name": "lastname ownerlastname ownerlast surname",
    "first_name": "firstname ownerfirstname ownerfirst givenname",
    "mailing": "mailingaddress mailingad mailing addrgl1 postaladdress adressepostale address1",
    "mailing2": "mailingaddress2 addrgl2 address2",
    "city": "mailingcity citygl",
    "state": "mailingstate ownerst mailst stgl",
    "postcode": "mailingzip zipgl",
    "old_address": """oldaddress oldaddr oldaddres currentaddress formeraddress previousaddress
        ruralrouteaddress rraddress ancienneadresse""",
    "route": "ruralroute rr route rrno",
    "box": "box boxno boxnumber rrbox",
    "address": """newaddress newaddres siteaddress situs civicaddress e911addr proploc location
        nouvelleadresse adressemunicipale""",
}
COMMUNITIES = {
    "id": "id msagllc postid msagid llcid msagllcid code",
    "community": """name community communityname msagcommunity postalcommunity llc llcname msagname
        postname lastline city descriptio""",
    "county": "cntyid countyid county countyname",
    "postcode": "zip zipcode zip5",
}
# These are the owner's only where no column's name says so outright.
PARCEL_PLACES = {
    "city": "city town ville",
    "state": "state province prov",
    "postcode": "zip zipcode postalcode postcode codepostal",
}
# Fields that only NENA's model and those based on it have. They spell types and directions out.
NENA = ("stpostyp", "stpredir", "stnpostyp")
