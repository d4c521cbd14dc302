"""The words that a layer puts in place of a name, for a road that has none."""

import re

_NO_NAME = re.compile(
    r"""(PRIVATE|PVT|PRIV|SHARED|COMMON|PUBLIC|UNNAMED|UN\ NAMED|UNKNOWN|UNK)?\ ?
        (DRIVEWAY|DRIVE\ WAY|DRWY|DRVWY|DRVWAY|DWY|ALLEY|ALLEYWAY|ALY|DRIVE|DR|ROAD|RD|STREET|LANE|LN)?
    |UNKN|NO\ ?NAME|NOT\ (NAMED|KNOWN|ASSIGNED|AVAILABLE)|NAME\ UNKNOWN|UNASSIGNED|NONE|N\ ?A|TBD
    |PARKING\ (LOT|AISLE)|SANS\ NOM|INCONNUE?|AUCUN|RUELLE|(VOIE|RUE|CHEMIN|ENTRÉE)\ PRIVÉE?""",
    re.VERBOSE,
)
# These are a road's own name when a type follows: Common St, Public Rd.
_REAL = re.compile(r"(COMMON|PUBLIC)( (DRIVE|DR|ROAD|RD|STREET|LANE|LN|ALLEY|ALY))?")


def is_no_name(name: str) -> bool:
    """Returns whether a whole road name only says that there is none. A blank does too.

    >>> [is_no_name(name) for name in ("DRIVEWAY", "Alley", "unk.", "Private Rd", "N/A", "?")]
    [True, True, True, True, True, True]
    >>> [is_no_name(name) for name in ("Alley St", "No Name Rd", "Private Road 12", "Common St")]
    [False, False, False, False]
    """
    words = " ".join(re.findall(r"[^\W_]+", name.upper()))
    return bool(_NO_NAME.fullmatch(words)) and not _REAL.fullmatch(words)
