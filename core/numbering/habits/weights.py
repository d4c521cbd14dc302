"""The weight that each kind of evidence starts with, and how examples adjust it.

`tools/hidden_addresses.py --fit` prints the starting weights.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely

# The measured places have no such data, so these weights start from judgement.
JUDGED = {
    "freeway": -0.9,
    "driveway leads to it": 4.0,
    "parcel fronts it": 3.0,
    "parcel's long side": 0.0,
    "new, with no addresses": 2.0,
}
# A road's score is the weighted sum of its evidence, and its odds are e to that power.
ROAD_WEIGHTS = {
    "distance": -2.81,
    "nearest": 0.35,
    "past the end": -1.11,
    "longer, and nearly as near": 0.30,
    "beyond a nearer road": -1.11,
    "unnamed road leads to it": 1.76,
    "no range on its side": -0.25,
    "no addresses": -0.05,
    "no addresses: distance": -0.58,
    "no addresses: nearest": -1.00,
    "few addresses": 0.66,
    "nearest neighbour": -0.25,
    "far from its addresses": -1.00,
    "setback unlike the neighbours'": -0.37,
    "in line with a neighbour": 0.36,
    "neighbour as far back": 0.70,
    "neighbour nearer than its own setback": 1.79,
    "neighbour opposite": 0.47,
    "neighbour past the same end": 2.62,
    "passed over by neighbours": -1.05,
    "preferred by neighbours": 0.89,
    "numbers fall below one": -0.84,
    "end of its range unclaimed": 1.16,
    "numbers free in its range": 1.12,
    "built up: setback unlike the neighbours'": -1.87,
    "built up: no addresses": 1.60,
    "built up: nearest neighbour": 0.27,
    "built up: in line with a neighbour": 1.42,
    "built up: behind a neighbour": -1.18,
    "built up: neighbour as far back": 1.01,
    "built up: between neighbours": 0.43,
    **JUDGED,
}
# With too few addresses to learn from, the nearest road wins unless another layer says otherwise.
_WITHOUT_ADDRESSES = {
    "distance": -4.0,
    **JUDGED,
}
DISTANCE = list(ROAD_WEIGHTS).index("distance")
NEAREST_AND_BARE = list(ROAD_WEIGHTS).index("no addresses: nearest")

# Likewise for the odds that a number on the right road is close to the office's.
NUMBER_WEIGHTS = {
    "constant": 4.42,
    "error of the estimate": -0.72,
    "setback, in numbers": -0.79,
    "setback": -0.74,
    "inside a bend": 0.15,
    "on a lane": 0.90,
    "past the end": -0.65,
    "on the centreline": -0.71,
    "few neighbours": -0.19,
    "nothing to go by": -0.69,
    "between neighbours": -0.06,
    "neighbours within ten": 2.08,
    "numbers from the nearest neighbour": -0.41,
    "moved to a free number": -0.31,
}

_MOST_STEPS = 20
_LONGEST_STEP = 1.5  # Newton's method overshoots from a poor start
_SETTLED = 0.002


class Habits(NamedTuple):
    """The weights that hold for one office, in the order of the tables above."""

    road_weights: np.ndarray
    number_weights: np.ndarray
    are_learned: bool  # False where there are too few addresses to count as evidence
    parcels: shapely.STRtree | None = None
    by_fours: bool = False  # see `steps`
    within_reach: float = 1.0  # the share of addresses whose road is among those that are weighed


STARTING = Habits(np.array([*ROAD_WEIGHTS.values()]), np.array([*NUMBER_WEIGHTS.values()]), True)
UNLEARNED = STARTING._replace(
    road_weights=np.array([_WITHOUT_ADDRESSES.get(name, 0.0) for name in ROAD_WEIGHTS]),
    are_learned=False,
)


class Examples(NamedTuple):
    """Questions with known answers. Each has the same number of options."""

    evidence: np.ndarray  # by question, option and kind of evidence
    answers: np.ndarray  # by question and option: 1 if right, 0 if wrong, -1 if there is none
    counts: np.ndarray  # how much each question counts; 1 is usual


def fitted(examples: Examples, start: np.ndarray, firmness: float | np.ndarray) -> np.ndarray:
    """Returns the weights that best explain the examples without moving far from `start`.

    It is a conditional logit with a ridge penalty of `firmness`. With no examples, and for
    evidence that they never show, the weights stay as they start.
    """
    evidence, answers, counts = examples
    weights, penalty = start.astype(float), np.eye(len(start)) * firmness
    flat = evidence.reshape(-1, len(start))
    for _ in range(_MOST_STEPS):
        scores = evidence @ weights
        chances, right = _shares(scores, answers >= 0), _shares(scores, answers == 1)
        slope = ((right - chances) * counts[:, None]).ravel() @ flat - penalty @ (weights - start)
        spread = evidence - np.einsum("no,noe->ne", chances, evidence)[:, None]
        spread = (spread * np.sqrt(chances * counts[:, None])[:, :, None]).reshape(flat.shape)
        step = np.linalg.solve(spread.T @ spread + penalty, slope)
        weights += step / max(1, np.abs(step).max() / _LONGEST_STEP)
        if np.abs(step).max() < _SETTLED:
            break
    return weights


def _shares(scores: np.ndarray, counted: np.ndarray) -> np.ndarray:
    scores = np.where(counted, scores, -np.inf)
    odds = np.exp(scores - scores.max(axis=1, keepdims=True))
    return odds / odds.sum(axis=1, keepdims=True)
