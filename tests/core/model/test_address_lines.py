import random

import pytest

from civic_addressing.core.model.address_lines import (
    Address,
    Known,
    address_readings,
    read_address,
    read_last_line,
)

# Each line, then its number, its road and any other parts.
LINES = """
12 Pine Rd | 12 | Pine Rd
Pine Rd | | Pine Rd
12 | 12 |
12 Pine | 12 | Pine
12 Broadway | 12 | Broadway
12, rue des Pins | 12 | rue des Pins
535 1/2 Pine Rd, Alder | 535 1/2 | Pine Rd | community=Alder
535 ½ Pine Rd | 535 ½ | Pine Rd
13.5 Pine Rd | 13.5 | Pine Rd
12A Pine Rd | 12A | Pine Rd
12 A Pine Rd | 12 A | Pine Rd
1-A Pine Rd | 1-A | Pine Rd
12 A St | 12 | A St
12 E Pine Rd | 12 | E Pine Rd
12 J F Kennedy St | 12 | J F Kennedy St
12 Front St | 12 | Front St
12 Upper Pine Rd | 12 | Upper Pine Rd
Upper Pine Rd | | Upper Pine Rd
12 Ocean Front | 12 | Ocean Front
12 bis Rue des Pins | 12 bis | Rue des Pins
12ter Rue des Pins | 12ter | Rue des Pins
N8780 Elm Dr | N8780 | Elm Dr
N12W4509 Elm Dr | N12W4509 | Elm Dr
W180 N8085 Town Hall Rd | W180 N8085 | Town Hall Rd
112-09 84th Ave | 112-09 | 84th Ave
112-09 84 Ave | 112-09 | 84 Ave
204 - 206 Pine Rd | 204 - 206 | Pine Rd
55;57 Pine Rd | 55;57 | Pine Rd
55 & 57 Pine Rd | 55 & 57 | Pine Rd
1,204 Pine Rd | 1,204 | Pine Rd
0246 Fir St | 0246 | Fir St
#12 Pine Rd | #12 | Pine Rd
Milepost 42 Glen Hwy | Milepost 42 | Glen Hwy
MP 42.5 Glen Hwy | MP 42.5 | Glen Hwy
5th Ave | | 5th Ave
5e Avenue | | 5e Avenue
100 N | | 100 N
N 100 E | | N 100 E
55 N 100 E | 55 | N 100 E
US 5 | | US 5
I-95 North | | I-95 North
County Road 12 | | County Road 12
Old Route 9 South | | Old Route 9 South
12 County Road 12345 | 12 | County Road 12345
12 Route #9 | 12 | Route #9
12 Box Elder Rd | 12 | Box Elder Rd
Box Elder Rd | | Box Elder Rd
12 School House Rd | 12 | School House Rd
12 Light House Pt | 12 | Light House Pt
12 B and B Ln | 12 | B and B Ln
12 Lot 4 Rd | 12 | Lot 4 Rd
12 Rue Ste Anne | 12 | Rue Ste Anne
12 Elm Ct | 12 | Elm Ct
12 Port St Lucie Ct | 12 | Port St Lucie Ct
12 Elm St NE | 12 | Elm St NE
14 Ash St Apt 2 | 14 | Ash St | unit=Apt 2
14 Ash St Apt. #2B | 14 | Ash St | unit=Apt. #2B
14 Ash St apt2 | 14 | Ash St | unit=apt 2
16 Ash St #3 | 16 | Ash St | unit=#3
16 Broadway # 3 | 16 | Broadway | unit=# 3
16 Route 9 Lot 4 | 16 | Route 9 | unit=Lot 4
16 Route 9 #4 | 16 | Route 9 | unit=#4
68 Spring St 1 | 68 | Spring St | unit=1
68 Spring St Rear | 68 | Spring St | unit=Rear
68 Spring St (rear), Alder | 68 | Spring St | unit=rear | community=Alder
68 Spring St (blue door) | 68 | Spring St | remark=blue door
Apt 4, 18 Ash St | 18 | Ash St | unit=Apt 4
Apt 4 18 Ash St | 18 | Ash St | unit=Apt 4
#4-18 Ash St | 18 | Ash St | unit=#4
Lot 4 Ash St | | Ash St | unit=Lot 4
18 Ash St House 5 | 18 | Ash St | unit=House 5
18 Ash St Building 5 | 18 | Ash St | building=Building 5
18 Ash St, Bldg C, 2nd Floor, Ste 210 | 18 | Ash St | building=Bldg C | floor=2nd Floor | unit=Ste 210
18 Ash St Fl 2 | 18 | Ash St | floor=Fl 2
18 Ash St Miami FL 33101 | 18 | Ash St | community=Miami | state=FL | postcode=33101
18 Ash St 04901-1234 | 18 | Ash St | postcode=04901-1234
18 Ash St Hartford CT | 18 | Ash St | community=Hartford | state=CT
18 Ash St St Johnsbury VT | 18 | Ash St | community=St Johnsbury | state=VT
18 Ash St North Andover MA | 18 | Ash St | community=North Andover | state=MA
18 Ash St Ext Putney VT | 18 | Ash St Ext | community=Putney | state=VT
18 Ash St Unit B Putney VT | 18 | Ash St | unit=Unit B | community=Putney | state=VT
18 Pine Hill Rd Putney Vermont | 18 | Pine Hill Rd | community=Putney | state=VT
18 VT Route 30 West Dover VT | 18 | VT Route 30 | community=West Dover | state=VT
18 Broadway Cambridge MA | 18 | Broadway | community=Cambridge | state=MA
18 Ash St, Washington | 18 | Ash St | community=Washington
18 Ash St, Port Washington | 18 | Ash St | community=Port Washington
18 Ash St, Upper Darby, PA | 18 | Ash St | community=Upper Darby | state=PA
18 K St, NW, Washington, DC | 18 | K St NW | community=Washington | state=DC
18 ash st.,  alder,me, usa | 18 | ash st. | community=alder | state=ME | country=US
18 Ash St, Kingston ON K7L 2Z3 Canada | 18 | Ash St | community=Kingston | state=ON | postcode=K7L 2Z3 | country=CA
c/o Town Clerk, 18 Ash St | 18 | Ash St | addressee=c/o Town Clerk
C/O Ann Lee 18 Ash St | 18 | Ash St | addressee=C/O Ann Lee
Town Hall, 18 Ash St, Alder | 18 | Ash St | addressee=Town Hall | community=Alder
Ash St, Alder | | Ash St | community=Alder
PO Box 12 | | | box=PO Box 12
P.O. Box 12, Alder, ME | | | box=P.O. Box 12 | community=Alder | state=ME
RR 2 Box 14 | | | box=RR 2 Box 14
18 Ash St PO Box 12 | 18 | Ash St | box=PO Box 12
""".strip().splitlines()


@pytest.mark.parametrize("case", LINES)
def test_a_line_is_split(case):
    line, number, road, *others = (part.strip() for part in case.split("|"))
    assert read_address(line) == Address(number, road, **dict(part.split("=") for part in others))


@pytest.mark.parametrize(
    ("line", "number", "road", "community"),
    [
        ("18 Ash St North Andover MA", "18", "Ash St North", "Andover"),
        ("18 Broadway New Alder", "18", "Broadway", "New Alder"),
        ("18 Brodway New Alder ME", "18", "Brodway", "New Alder"),
        ("18 Camp Rd 2", "18", "Camp Rd 2", ""),
        ("18 C Bar Rd", "18", "C Bar Rd", ""),
        ("18 E Broadway", "18 E", "Broadway", ""),
        ("8 Mile Rd", "", "8 Mile Rd", ""),
    ],
)
def test_the_known_roads_and_communities_decide(line, number, road, community):
    roads = ["Ash St N", "Broadway", "Camp Road 2", "C Bar Rd", "8 Mile Rd"]
    read = read_address(line, Known.of(roads, ["Andover", "New Alder"]))
    assert (read.number, read.road, read.community) == (number, road, community)


def test_a_unit_before_a_hyphen_is_among_the_readings():
    assert address_readings("4-18 Ash St")[:2] == [
        Address("4-18", "Ash St"),
        Address("18", "Ash St", unit="4"),
    ]


def test_a_last_line():
    assert read_last_line("New York NY 10001")[5:8] == ("New York", "NY", "10001")
    assert read_last_line("") == Address()


def test_any_text_has_a_reading():
    chance, known = random.Random(1), Known.of(["Ash St"], ["Alder"])
    bits = [
        *" ,;-#/().&½\n'’|\0é٣²ß",
        *"12 0 N W Apt St Rd Route c/o Box ME 04901 bis MP Fl".split(),
    ]
    texts = [
        chance.choice(["", " "]).join(chance.choices(bits, k=chance.randrange(14)))
        for _ in range(1500)
    ]
    for text in texts + [bit * 5000 for bit in ("1", "1-", "1 ", "(", "Apt 1 ", "1A,", "# ", "a ")]:
        assert all(type(part) is str for part in read_address(text))
        assert address_readings(text, known)
