"""Fields are recognised in the schemas that offices use.

A schema is written as `FIELD=value|value>role`, apart from spaces, which are written as `~`. Values
repeat down the rows, and a blank counts. The roles named must be found, and no others. A role with no side, on roads, means both sides.
"""

import pytest

from civic_addressing.core.columns.recognition.layers import recognise_layers
from civic_addressing.core.columns.recognition.sample import Sample
from civic_addressing.core.model.features import RECORD_TYPES, Kind

ROADS = {
    "Cambridge": """Potential_R_To=847 Street_Name=Elm|Broadway|Oak>base_name Label=Elm~St|Broadway|Oak~Ave
        Street_ID=520|520|3 ZIP_Right=02139>right_postcode Direction=0|1>one_way GlobalID={A}|{B}|{C}>uid
        FromNode=16 ToNode=15 Potential_L_From=838 ZIP_Left=02139>left_postcode L_To=838|-1>left_to
        R_From=843>right_from Alias=Mass~Ave>alias Street_Type=St||Ave>post_type L_From=838>left_from
        ID=Elm_St_2 R_To=847>right_to Street=Elm~St|Broadway|Oak~Ave>name""",
    "Dummerston": "RDFLNAME=ELM~BROOK~RD>name cti_type=2 town_road=1",
    "TIGER roads": """LINEARID=11|12>uid FULLNAME=Old~Elm~Rd>name RTTYP=M MTFCC=S1400>road_class
        county_fips=017 county_name=Orange>county""",
    "TIGER address ranges": """TLID=16|16 TFIDL=2 ARIDL=4 LINEARID=1|1 FULLNAME=E~Elm~St>name
        LFROMHN=298>left_from LTOHN=200>left_to RFROMHN=>right_from RTOHN=>right_to
        ZIPL=59645>left_postcode ZIPR=>right_postcode EDGE_MTFCC=S1400 ROAD_MTFCC=S1400>road_class
        PARITYL=E>left_parity PARITYR=>right_parity LFROMTYP=I OFFSETL=N""",
    "TIGER edges": """TLID=1|2>uid FULLNAME=Elm~St>name LFROMADD=1>left_from LTOADD=9>left_to
        RFROMADD=2>right_from RTOADD=8>right_to ROADFLG=Y""",
    "Esri": """centerlineid=RD-1|RD-2>uid fromleft=1>left_from toleft=9>left_to fromright=2>right_from
        toright=8>right_to fullname=Elm~Street>name stroute=9 onewaydir=FT>one_way roadlevel=0>level
        roadclass=Local>road_class munileft=Alder muniright=Alder zipleft=04901>left_postcode
        zipright=04901>right_postcode msagleft=ALDER>left_community msagright=ALDER>right_community
        esnleft=1>left_esn esnright=1>right_esn countyleft=Kent>left_county countyright=>right_county""",
    "National Road Network": """NID=a|a ROADSEGID=1|2>uid ROADCLASS=Local~/~Street>road_class
        RTENAME1EN=Sunrise~Trail L_HNUMF=1>left_from L_HNUML=9>left_to R_HNUMF=2>right_from
        R_HNUML=8>right_to L_STNAME_C=Elm~Street>left_name R_STNAME_C=Elm~Street>right_name
        L_PLACENAM=Alder>left_community R_PLACENAM=Alder>right_community
        TRAFFICDIR=Both~directions>one_way""",
    "Statistics Canada": """NGD_UID=1|2>uid NAME=Elm|King>base_name TYPE=ST|AVE>post_type
        DIR=W|E>post_dir AFL_VAL=1>left_from ATL_VAL=9>left_to AFR_VAL=2>right_from ATR_VAL=8>right_to
        CSDNAME_L=Alder>left_community CSDNAME_R=Alder>right_community RANK=5 CLASS=23>road_class""",
    "Kansas": """NGKSSEGID=a|b>uid L_F_ADD=1>left_from L_T_ADD=9>left_to R_F_ADD=2>right_from
        R_T_ADD=8>right_to POSTCO_L=ALDER POSTCO_R=ALDER ZIP_L=66002>left_postcode
        ZIP_R=66002>right_postcode MSAGCO_L=ALDER>left_community MSAGCO_R=ALDER>right_community
        PRD=N>pre_dir STP=>pre_type RD=ELM>base_name STS=ST>post_type POD=>post_dir
        POM=>post_modifier RDCLASS=LOCAL>road_class LABEL=N~ELM~ST>name STATUS=OPEN""",
    "Maine": """PREDIR=>pre_dir STREETNAME=Elm>base_name SUFFIX=St>post_type RDNAME=Elm~St>name
        L_ADD_FROM=1>left_from L_ADD_TO=9>left_to R_ADD_FROM=2>right_from R_ADD_TO=8>right_to
        TOWN=Alder>left_community RTOWN=Alder>right_community""",
    "Montana": """DIRPRE=N|>pre_dir ROADNAME=4TH|ELM>base_name ROADTYPE=ST|AVE>post_type
        DIRSUF=|W>post_dir FRADDL=101|1>left_from TOADDL=199|9>left_to FRADDR=100|2>right_from
        TOADDR=198|8>right_to COMM_L=ALDER>left_community COMM_R=ALDER>right_community""",
    "one range for both sides": "STREET=Elm~St>name FROMADDR=1 TOADDR=9",
    "a direction apart from the name": "DIR=N|S>pre_dir STREET=Elm~St|Oak~Ave>base_name",
    "a type apart from the name": "STREET=Elm|Fox~Hill>base_name TYPE=St|Rd>post_type",
    "a type that is a class": "STREET=Elm~St>name TYPE=Paved|Gravel RT=9 LNAME=Smith",
    "a name told by its values": "X1=Elm~St|Oak~Ave>name X2=paved|dirt",
}
SITES = {
    "Cambridge": "LOC_ID=F_1>parcel FULL_STR=ELM~RD>name ADDR_NUM=31|204-206>number used_SITE_ADDR=0",
    "Kane County": """HouseAddr=260~E~300~S|260~E~ELM~ST>full_address FullAddr=260~E~300~S,~KANAB
        HouseNum=260>number PreDir=E>pre_dir StreetName=300|ELM>base_name StreetType=|ST>post_type
        SufDir=S|>post_dir UnitNumber=>unit City=KANAB>community ZipCode=84741>postcode
        AddressSys=KANAB Structure=Yes FULLST=E~300~S|E~ELM~ST>name Status=Checked""",
    "Dummerston": """OBJECTID=8 SEGMENTID=43>segment ESITEID=1|2 PD=>pre_dir PT=>pre_type
        SN=EAST~WEST>base_name ST=RD>post_type SD=>post_dir PRIMARYNAM=EAST~WEST~RD>name
        CALCADDRES=713 GFADDRESS=0 PRIMARYADD=713~EAST~WEST~RD>full_address SITETYPE=CAMP>site_type
        LR=L>rising_side TOWNNAME=ALDER>community ESN=217>esn ZIP=05346>postcode STATE=VT
        GlobalID_1={A}|{B}>uid ESZ=00217 HOUSE_NUMB=713>number HOUSE_NU_1=>suffix HOUSE_NU_2=>prefix""",
    "Orange County": """ESITEID=1|2>uid SN=FOX~HILL>base_name ST=RD>post_type
        PRIMARYNAME=FOX~HILL~RD>name PRIMARYADDRESS=15~FOX~HILL~RD>full_address
        HOUSE_NUMBER=15>number HOUSE_NUMBERSUFFIX=>suffix HOUSE_NUMBERPREFIX=>prefix UNITCOUNT=1""",
    "Esri": """siteaddid=S1|S2|S3>uid preaddrnum=>prefix addrnum=12>number addrnumsuf=A>suffix
        addrrange=12-14 unittype=Apt unitid=3>unit fullname=Elm~Street>name
        fulladdr=12~Elm~Street>full_address placename=Mill>building_name municipality=Alder
        msag=ALDER>community esn=1>esn pointtype=Building>site_type centerlineid=RD-1>segment
        status=Current|Current|Retired>status""",
    "Esri, as a shapefile": """ADDRNUM=12>number FULLNAME=Elm~St>name MUNICIPALI=Alder>community
        MSAG=Y FULL_ADDRE=12~Elm~St>full_address""",
    "OpenAddresses": """LON=-69 LAT=45 NUMBER=12|14A>number STREET=Elm~St>name UNIT=>unit
        CITY=Alder>community DISTRICT= REGION=ME POSTCODE=04901>postcode ID= HASH=a|b""",
    "OpenStreetMap": """addr:housenumber=12>number addr:street=Elm~Street>name addr:unit=3>unit
        addr:city=Alder>community addr:postcode=04901>postcode building=yes name=Mill""",
    "Nova Scotia": """PNTID=1|2>uid SEGID=7>segment CIVICNUM=12>number CIVSUFFIX=>suffix
        UNIT_NUM=>unit STRPREFIX=>pre_type STRNAME=Elm>base_name STRSUFFIX=St>post_type
        STRDIR=W>post_dir COMM=Alder>community""",
    "Virginia": """PREADDRNUM=>prefix ADDRNUM=12>number ADDRNUMSUF=>suffix STREET_PREFIX=N>pre_dir
        STREET_NAME=ELM>base_name STREET_TYPE=ST>post_type STREET_SUFFIX=NW>post_dir PO_NAME=ALDER
        MUNICIPALITY=Alder>community ZIP_5=22901>postcode""",
    "Kansas": """NGADDID=a|b>uid HNO=12>number HNS=>suffix PRD=N>pre_dir RD=ELM>base_name
        STS=ST>post_type MSAGCO=ALDER>community BLD=>building FLR=>floor LMK=>building_name""",
    "Montana": """ADDRNUM=205|12>number DIRPRE=N|>pre_dir ROADNAME=4TH|ELM>base_name
        ROADTYPE=ST|AVE>post_type DIRSUF=|W>post_dir LV_APT=|2B>unit""",
    "Addr_No": "Addr_No=12|14>number Rd_Nm=Elm~St>name Phone_No=5550100 Lot_No=1|2",
    "STREET_NO": "STREET_NO=12|14>number FULL_ST_NAME=Elm~St>name MAIL_ADDR_NO=7 UNITCOUNT=2",
    "HNUM": "HNUM=12|14>number HNUM_SUF=|A>suffix STREET=Elm~St>name OLD_HNUM=3|5",
    "an empty field with a cut name": "address_nu=12>number street=Elm~St>name address__1=",
    "grid addresses": "c1=260~E~300~S|15~N~100~W>full_address",
    "a service address": "Service_Address=12~Elm~St>full_address OwnerAddress1=9~Oak~Ave",
    "a number under ADDRESS": "ADDRESS=12|14>number ROAD=Elm~St>name",
    "only a whole address": "ADDRESS=12~Elm~St>full_address OWNER_ST=Oak~Ave",
}


def read(text, kind):
    sample, roles = {}, {}
    for entry in text.split():
        name, _, rest = entry.partition("=")
        values, _, role = rest.partition(">")
        sample[name] = values.replace("~", " ").split("|")
        own = [role] if role in RECORD_TYPES[kind]._fields else [f"left_{role}", f"right_{role}"]
        roles |= dict.fromkeys(own if role else (), name)
    size = max(map(len, sample.values()))
    return Sample({name: (values * size)[:size] for name, values in sample.items()}), roles


@pytest.mark.parametrize(
    ("kind", "schema"),
    [
        pytest.param(kind, text, id=f"{kind.value}, {name}")
        for kind, schemas in ((Kind.ROADS, ROADS), (Kind.SITES, SITES))
        for name, text in schemas.items()
    ],
)
def test_a_schema(kind, schema):
    sample, roles = read(schema, kind)
    assert recognise_layers({kind: sample})[kind].roles == roles
