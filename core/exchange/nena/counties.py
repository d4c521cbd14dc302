"""A county of the United States as the Census Bureau lists it: "Kennebec County"."""

from __future__ import annotations

import re
from functools import lru_cache

from ...names.casing import mixed_case
from ...names.places import community_key


def _by_key(text: str, ending: str = "") -> dict[str, str]:
    return {community_key(name): f"{name.strip()}{ending}" for name in text.split(",")}


_ENDINGS = {
    "LA": "Parish",
    "PR": "Municipio",
    "MP": "Municipality",
    "VI": "Island",
    "AK": "Borough",
}
_KIND = re.compile(
    r"^(?P<before>city and borough|county|parish|city|municipality) of | (?P<after>county|co\.?|cnty"
    r"|parish|city and borough|borough|census area|municipio|municipality|planning region)$",
    re.IGNORECASE,
)
# By state, those whose name does not have the state's usual ending.
_OTHER_KINDS = {
    "AK": _by_key("Juneau, Sitka, Wrangell, Yakutat", " City and Borough")
    | _by_key("Anchorage, Skagway", " Municipality")
    | _by_key(
        """Aleutians West, Bethel, Chugach, Copper River, Dillingham, Hoonah-Angoon, Kusilvak, Nome,
        Prince of Wales-Hyder, Southeast Fairbanks, Yukon-Koyukuk""",
        " Census Area",
    ),
    "AS": _by_key("Eastern, Western, Manu'a", " District") | _by_key("Rose Island, Swains Island"),
    "CT": _by_key(
        """Capitol, Greater Bridgeport, Lower Connecticut River Valley, Naugatuck Valley,
        Northeastern Connecticut, Northwest Hills, South Central Connecticut,
        Southeastern Connecticut, Western Connecticut""",
        " Planning Region",
    ),
    "NV": _by_key("Carson City"),
    "VA": _by_key(
        """Alexandria, Bristol, Buena Vista, Charlottesville, Chesapeake, Colonial Heights, Covington,
        Danville, Emporia, Falls Church, Fredericksburg, Galax, Hampton, Harrisonburg, Hopewell,
        Lexington, Lynchburg, Manassas, Manassas Park, Martinsville, Newport News, Norfolk, Norton,
        Petersburg, Poquoson, Portsmouth, Radford, Salem, Staunton, Suffolk, Virginia Beach,
        Waynesboro, Williamsburg, Winchester""",
        " city",
    ),
}
_WHOLE_AREA = {"DC": "District of Columbia", "GU": "Guam"}
# Each of these is a county, and also a city that is in no county.
_ALSO_CITIES = _by_key("Baltimore, Fairfax, Franklin, Richmond, Roanoke, St. Louis", " city")
# Spellings that no rule gives, and then those that differ in one state.
_SPELLINGS = _by_key(
    """DeKalb, DeSoto, DeWitt, DuPage, De Baca, Doña Ana, Fond du Lac, Lac qui Parle, LaGrange,
    LaMoure, LaPorte, LaSalle, Prince George's, Queen Anne's, St. Mary's, O'Brien"""
)
_IN_STATE = {"IL": _by_key("De Witt"), "LA": _by_key("De Soto"), "TX": _by_key("La Salle")}


@lru_cache(maxsize=4096)
def listed_county(name: str, state: str) -> str:
    """Returns the listed form of a county's name, however it was typed. "" stays "".

    >>> listed_county("KENNEBEC", "ME"), listed_county("st mary", "LA"), listed_county("Nome", "AK")
    ('Kennebec County', 'St. Mary Parish', 'Nome Census Area')
    """
    if state in _WHOLE_AREA or not name:
        return _WHOLE_AREA.get(state, "")
    name = " ".join(name.split())
    kind = _KIND.search(name)
    bare = _KIND.sub("", name, count=1)
    city = re.sub(r" city$", "", bare, flags=re.IGNORECASE)
    others = _OTHER_KINDS.get(state, {})
    is_city = city != bare or (kind and (kind["before"] or "").lower() == "city")
    if is_city and community_key(city) in _ALSO_CITIES:
        return _ALSO_CITIES[community_key(city)]
    for text in (name, bare, city, re.sub(r" district$", "", name, flags=re.IGNORECASE)):
        if community_key(text) in others:
            return others[community_key(text)]
    if state == "VI":
        bare = re.sub(r" island$", "", bare, flags=re.IGNORECASE)
    key = community_key(bare)
    spelt = _IN_STATE.get(state, {}).get(key) or _SPELLINGS.get(key) or mixed_case(bare)
    spelt = re.sub(r"^S(?:ain)?t(e?)\.? ", r"St\1. ", spelt)
    return f"{spelt} {_ENDINGS.get(state, 'County')}"
