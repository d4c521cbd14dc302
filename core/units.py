"""Lengths. The engine works in metres throughout."""

from .language import figure, tr

FOOT = 0.3048
MILE = 1609.344
METRES_IN = {"m": 1.0, "ft": FOOT}


def length_text(metres: float, unit: str, decimals: int = 0) -> str:
    """
    >>> length_text(1243.2, "m"), length_text(15.24, "ft", 2)
    ('1,243 m', '50 ft')
    """
    length = metres / METRES_IN[unit]
    needed = len(f"{length:.{decimals}f}".partition(".")[2].rstrip("0"))
    return (tr("{0} ft") if unit == "ft" else tr("{0} m")).format(figure(length, f",.{needed}f"))


def unit_suffix(unit: str) -> str:
    """What follows a length, with its space."""
    return length_text(0, unit).removeprefix("0")


def density_text(interval: float, unit: str) -> str:
    """How many numbers, odd and even together, an interval gives in a mile or a kilometre."""
    if unit == "ft":
        return tr("{0:,.0f} numbers a mile").format(2 * MILE / interval)
    return tr("{0:,.0f} numbers a kilometre").format(2000 / interval)
