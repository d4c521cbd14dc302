"""The states, provinces and territories of the United States and Canada."""

import re
from bisect import bisect_right

from .words import plain


def _by_name(text: str) -> dict[str, str]:
    entries = (entry.split() for entry in text.split(";"))
    return {" ".join(name): code for code, *name in entries}


# Each name, in the form that `plain` gives, to its postal code.
STATES = _by_name(
    """AL ALABAMA; AK ALASKA; AZ ARIZONA; AR ARKANSAS; CA CALIFORNIA; CO COLORADO; CT CONNECTICUT;
    DE DELAWARE; FL FLORIDA; GA GEORGIA; HI HAWAII; ID IDAHO; IL ILLINOIS; IN INDIANA; IA IOWA;
    KS KANSAS; KY KENTUCKY; LA LOUISIANA; ME MAINE; MD MARYLAND; MA MASSACHUSETTS; MI MICHIGAN;
    MN MINNESOTA; MS MISSISSIPPI; MO MISSOURI; MT MONTANA; NE NEBRASKA; NV NEVADA; NH NEW HAMPSHIRE;
    NJ NEW JERSEY; NM NEW MEXICO; NY NEW YORK; NC NORTH CAROLINA; ND NORTH DAKOTA; OH OHIO;
    OK OKLAHOMA; OR OREGON; PA PENNSYLVANIA; RI RHODE ISLAND; SC SOUTH CAROLINA; SD SOUTH DAKOTA;
    TN TENNESSEE; TX TEXAS; UT UTAH; VT VERMONT; VA VIRGINIA; WA WASHINGTON; WV WEST VIRGINIA;
    WI WISCONSIN; WY WYOMING"""
)
REGIONS = STATES | _by_name(
    """DC DISTRICT OF COLUMBIA; PR PUERTO RICO; GU GUAM; VI VIRGIN ISLANDS; AS AMERICAN SAMOA;
    AB ALBERTA; BC BRITISH COLUMBIA; MB MANITOBA; NB NEW BRUNSWICK; NL NEWFOUNDLAND;
    NL NEWFOUNDLAND AND LABRADOR; NS NOVA SCOTIA; NT NORTHWEST TERRITORIES; NU NUNAVUT; ON ONTARIO;
    PE PRINCE EDWARD ISLAND; QC QUEBEC; SK SASKATCHEWAN; YT YUKON;
    MA MASS; CA CALIF; FL FLA; WV WVA; WI WIS; MN MINN; MI MICH; ON ONT; PE PEI"""
)
REGION_CODES = frozenset(REGIONS.values())
COUNTRIES = _by_name("US USA; US US; US UNITED STATES; US UNITED STATES OF AMERICA; CA CANADA")
# The lowest first three digits of each state's ZIP codes. "-" is for those of no one state.
_ZIP_STARTS = """005 NY 006 PR 008 VI 009 PR 010 MA 028 RI 030 NH 039 ME 050 VT 055 MA 056 VT 060 CT
    070 NJ 090 - 100 NY 150 PA 197 DE 200 DC 201 VA 202 DC 206 MD 220 VA 247 WV 270 NC 290 SC 300 GA
    320 FL 340 - 341 FL 350 AL 370 TN 386 MS 398 GA 400 KY 430 OH 460 IN 480 MI 500 IA 530 WI 550 MN
    570 SD 580 ND 590 MT 600 IL 630 MO 660 KS 680 NE 700 LA 716 AR 730 OK 733 TX 734 OK 750 TX 800 CO
    820 WY 832 ID 840 UT 850 AZ 870 NM 885 TX 889 NV 900 CA 962 - 970 OR 980 WA 995 AK""".split()
_ACROSS_THE_LINE = {"06390": "NY", "83414": "WY"}  # post offices with the next state's digits


def region_code(text: str) -> str:
    """Returns a state's or province's two letters. Any other text is returned as it is.

    >>> region_code("Québec"), region_code("me"), region_code("Sonora")
    ('QC', 'ME', 'Sonora')
    """
    name = plain(text)
    return name if name in REGION_CODES else REGIONS.get(name, text)


def region_of_postcode(postcode: str) -> str:
    """Returns the two letters of a ZIP code's state, or "" if it is no ZIP code of one state.

    >>> region_of_postcode("05346"), region_of_postcode("87420-1234"), region_of_postcode("B2N 1A1")
    ('VT', 'NM', '')
    >>> region_of_postcode("06390")
    'NY'
    """
    if not re.fullmatch(r"[0-9]{5}(-[0-9]{4})?", postcode) or postcode < _ZIP_STARTS[0]:
        return ""
    usual = _ZIP_STARTS[2 * bisect_right(_ZIP_STARTS[::2], postcode[:3]) - 1].strip("-")
    return _ACROSS_THE_LINE.get(postcode[:5], usual)
