"""The flat map on which the engine works, whatever CRS each layer is in."""

from __future__ import annotations

import math

import numpy as np
from pyproj import Geod

# Geod is the one part of pyproj that is safe in a QGIS background task.
_EARTH = Geod(ellps="WGS84")
_E = math.sqrt(_EARTH.es)


def _isometric(latitude: np.ndarray) -> np.ndarray:
    sine = np.sin(latitude)
    return np.arctanh(sine) - _E * np.arctanh(_E * sine)


class Plane:
    """A stereographic projection of WGS 84, in metres east and north of a centre.

    It keeps angles, so nearest points and sides are true. Lengths are true at the centre and
    0.15% long at 500 km, which `ground_lengths` takes out. Arrays have the shape (n, 2).
    """

    def __init__(self, lon: float, lat: float) -> None:
        self.centre = (lon, lat)
        phi = math.radians(lat)
        self._n = math.sqrt(1 + _EARTH.es * math.cos(phi) ** 4 / (1 - _EARTH.es))
        self._t0 = math.tan(math.pi / 4 + math.asin(math.sin(phi) / self._n) / 2)
        self._psi0 = float(_isometric(np.array(phi)))
        self._diameter = 2 * _EARTH.b / (1 - _EARTH.es * math.sin(phi) ** 2)

    @classmethod
    def around(cls, lonlat: np.ndarray) -> Plane:
        """Returns a plane centred near these points, on whole degrees so edits seldom move it."""
        known = lonlat[np.isfinite(lonlat).all(axis=1)]
        if not len(known):
            return cls(0.0, 0.0)
        lon, lat = np.round(np.quantile(known, 0.5, axis=0, method="lower"))
        return cls(float(lon), float(np.clip(lat, -89, 89)))

    def project(self, lonlat: np.ndarray) -> np.ndarray:
        east = lonlat[:, 0] - self.centre[0]
        east = np.radians(east - 360 * np.round(east / 360)) * self._n
        xy = np.empty((len(east), 2))
        with np.errstate(invalid="ignore", divide="ignore"):
            # z = diameter * (t - t0) / (1 + t * t0), for a complex t of this size and angle.
            size = self._t0 * np.exp(self._n * (_isometric(np.radians(lonlat[:, 1])) - self._psi0))
            real, t0 = size * np.cos(east), self._t0
            scale = self._diameter / (1 + t0 * (2 * real + t0 * size * size))
            xy[:, 0] = scale * (1 + t0 * t0) * size * np.sin(east)
            xy[:, 1] = scale * ((1 - t0 * t0) * real + t0 * (size * size - 1))
        return xy

    def unproject(self, xy: np.ndarray) -> np.ndarray:
        u = (xy[:, 1] + 1j * xy[:, 0]) / self._diameter
        with np.errstate(invalid="ignore"):  # NaN stands for a point with no place
            w = np.log((self._t0 + u) / (1 - u * self._t0) / self._t0) / self._n
        psi = w.real + self._psi0
        sine = np.tanh(psi)
        for _ in range(7):
            sine = np.tanh(psi + _E * np.arctanh(_E * sine))
        lon = (np.degrees(w.imag) + self.centre[0] + 180) % 360 - 180
        return np.column_stack([lon, np.degrees(np.arcsin(sine))])

    def xy(self, lon: float, lat: float) -> tuple[float, float]:
        x, y = self.project(np.array([[lon, lat]], dtype=float))[0].tolist()
        return x, y

    def lonlat(self, x: float, y: float) -> tuple[float, float]:
        lon, lat = self.unproject(np.array([[x, y]], dtype=float))[0].tolist()
        return lon, lat

    def ground_lengths(self, xy: np.ndarray) -> np.ndarray:
        """Returns the true length of each edge of a line."""
        step, middle = xy[1:] - xy[:-1], (xy[1:] + xy[:-1]) / (2 * self._diameter)
        return np.hypot(step[:, 0], step[:, 1]) / (1 + middle[:, 0] ** 2 + middle[:, 1] ** 2)

    def compass(self, origin: np.ndarray, xy: np.ndarray) -> np.ndarray:
        """Returns how far east and true north of `origin` each of `xy` lies."""
        u = complex(origin[1], origin[0]) / self._diameter
        north = (1 - u * self._t0) * (self._t0 + u)
        turned = ((xy[:, 1] - origin[1]) + 1j * (xy[:, 0] - origin[0])) * abs(north) / north
        return np.column_stack([turned.imag, turned.real])
