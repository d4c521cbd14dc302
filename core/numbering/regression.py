"""Gaussian-process regression on values that are known only to lie between two limits.

A value whose limits the fitted curve already passes between has no effect on it. So the fit is
the same, exactly, after any of its own rounded predictions is added to the data.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

_TOLERANCE = 1e-4
_BOLD_STEPS = 10  # enough for most fits


class Fit(NamedTuple):
    weights: np.ndarray  # a prediction is these times the covariances with the data
    strain: float  # what it costs to bring the curve near the data: 0 if it is there already
    states: np.ndarray  # 0 within its limits; 1 or -1 pulls the curve up or down; 2 or -2, capped


def fit_within(
    covariance: np.ndarray,
    noise: np.ndarray,
    low: np.ndarray,
    high: np.ndarray,
    most_pull: np.ndarray,
    states: np.ndarray,
) -> Fit:
    """Returns the likeliest curve, by an active-set method from a first guess at the `states`.

    `noise` is the variance of each value beyond its limits. No weight exceeds `most_pull`
    (Huber's loss), so a stray value moves the curve only so far.
    """
    noisy, pulls = covariance + np.diag(noise), np.zeros(len(low))
    for step in range(_BOLD_STEPS + 100 * len(low)):
        signs, is_free, is_capped = np.sign(states), np.abs(states) == 1, np.abs(states) == 2
        weights, limits = signs * most_pull * is_capped, np.where(signs > 0, low, high)
        rows = noisy[is_free]
        weights[is_free] = np.linalg.solve(rows[:, is_free], limits[is_free] - rows @ weights)
        wanted, reached = weights * signs, noisy @ weights
        allowed = np.minimum(np.maximum(wanted, 0), most_pull)
        changes = signs * np.sign(wanted - allowed).astype(int)
        if step >= _BOLD_STEPS and changes.any():
            # Changing many states at once can go round in circles. Stopping at the first weight
            # to reach a bound always makes progress.
            rows = np.flatnonzero(changes)
            shares = (allowed - pulls)[rows] / (wanted - pulls)[rows]
            pulls = (pulls + shares.min() * (wanted - pulls)).clip(0, most_pull)
            changes[rows[shares > shares.min()]] = 0
        else:
            pulls = allowed
            outside = (reached < low - _TOLERANCE) * 1 - (reached > high + _TOLERANCE)
            changes += np.where(is_capped, -signs * (outside != signs), outside * ~is_free)
            if not changes.any():
                break
        states = states + changes
    return Fit(weights, float(weights @ (limits - reached / 2)), states)


def roundest(low: float, high: float, step: float) -> float:
    """Returns the multiple of `step` from `low` to `high` that is nearest 0.

    If there is none, the step is halved until there is. The result stays the same as the limits
    close in on it, which their middle would not.
    """
    while high > low:
        first, last = math.ceil(low / step), math.floor(high / step)
        if first <= last:
            return min(max(0, first), last) * step
        step /= 2
    return low


def coarse(value: float, step: float) -> float:
    """Returns a value with its logarithm rounded to `step`, so that one more datum seldom moves it."""
    return math.exp(step * round(math.log(value) / step))
