"""What a GPS receiver says, whether to trust it, and which way the vehicle faces."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..errors import AddressingError
from ..language import tr
from ..network.plane import Plane
from ..units import length_text

WORST_ACCURACY = 10.0  # metres, unless the crew chooses another
METRES_PER_DOP = 4.0  # for a receiver that gives only its dilution of precision
STALE_SECONDS = 5.0
_STALE_METRES = 30.0  # driven since the fix
MOVING = 0.8  # m/s; a slower receiver's course is noise
_CLEAR_STEP = 8.0  # metres that show a direction where there is no course
# Nobody backs up faster or further than this, and so they must have turned round.
_BACKING_SPEED, _BACKING_METRES = 4.0, 40.0
_SHARPEST_TURN = 135.0  # degrees between two fixes


class Fix(NamedTuple):
    lon: float
    lat: float
    accuracy: float | None = None  # metres
    time: str = ""  # ISO, in UTC
    course: float | None = None  # degrees from true north
    speed: float = 0.0  # m/s
    fault: str = ""  # why the receiver itself reports it as unreliable


class Tracker:
    """Follows the fixes. Times are seconds on a steady clock, as a laptop's own may be wrong."""

    def __init__(self) -> None:
        self.fix: Fix | None = None
        self.facing: float | None = None  # degrees from true north
        self.worst_accuracy = WORST_ACCURACY
        self._received = 0.0
        self._anchor: Fix | None = None  # where it last faced that way
        self._is_backing = False

    def take(self, fix: Fix, now: float) -> None:
        old, self.fix = self.fix, fix
        # A receiver that has lost the satellites may go on repeating its last position.
        if old and (old.lon, old.lat, old.time) == (fix.lon, fix.lat, fix.time):
            if old == fix:
                return
        else:
            if now - self._received > STALE_SECONDS and self._step(fix)[0] > _CLEAR_STEP:
                self.facing, self._anchor, self._is_backing = None, None, False
            self._received = now
        if not fix.fault:
            self._follow(fix)

    def good_fix(self, now: float, unit: str = "m") -> Fix:
        """Returns the latest fix, or raises an error that says why it cannot be used."""
        fix, age = self.fix, now - self._received
        if fix is None:
            raise AddressingError(tr("The GPS has no fix yet."))
        if fix.fault:
            raise AddressingError(fix.fault)
        if age > STALE_SECONDS or age * fix.speed > _STALE_METRES:
            message = tr("The GPS has stopped updating: its last fix came {seconds:.0f} s ago.")
            raise AddressingError(message.format(seconds=age))
        if fix.accuracy is None:
            raise AddressingError(
                tr("The GPS does not say how accurate it is. Have it send GGA, GSA or GST.")
            )
        if fix.accuracy > self.worst_accuracy:
            message = tr("The fix is poor: good to {accuracy}, and the limit is {limit}.")
            accuracy, limit = (length_text(m, unit, 1) for m in (fix.accuracy, self.worst_accuracy))
            raise AddressingError(message.format(accuracy=accuracy, limit=limit))
        return fix

    def good_facing(self) -> float:
        if self.facing is None:
            raise AddressingError(tr("Drive on a little, so that left and right are known."))
        if self._is_backing:
            raise AddressingError(
                tr("You are backing up, or have just turned round. Drive forward a little.")
            )
        return self.facing

    def _follow(self, fix: Fix) -> None:
        distance, bearing = self._step(fix)
        if fix.course is not None and fix.speed >= MOVING:
            bearing = fix.course
        elif self._anchor is None or distance < max(_CLEAR_STEP, fix.accuracy or 0):
            self._anchor = self._anchor or fix
            return
        turn = 0.0 if self.facing is None else abs((bearing - self.facing + 180) % 360 - 180)
        is_reversed = turn > (90 if self._is_backing else _SHARPEST_TURN)
        self._is_backing = is_reversed and fix.speed < _BACKING_SPEED and distance < _BACKING_METRES
        if self._is_backing:
            self.facing = (bearing + 180) % 360
        else:
            self.facing, self._anchor = bearing, fix

    def _step(self, fix: Fix) -> tuple[float, float]:
        """Returns the distance and the bearing of a fix from the anchor."""
        if self._anchor is None or fix.fault:
            return math.inf, 0.0
        east, north = Plane(self._anchor.lon, self._anchor.lat).xy(fix.lon, fix.lat)
        return math.hypot(east, north), math.degrees(math.atan2(east, north)) % 360
