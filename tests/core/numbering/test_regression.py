"""Regression on values that are known only to lie between limits."""

import numpy as np
import pytest

from civic_addressing.core.numbering.regression import fit_within, roundest


@pytest.mark.parametrize(("drift", "most_pull"), [(0.01, 0.3), (1, 0.3), (15, 1e9)])
def test_the_fit_is_the_best_one_however_wild_the_data_and_the_first_guess(drift, most_pull):
    chance = np.random.default_rng(0)
    for size in chance.integers(1, 60, 60):
        at = np.sort(chance.uniform(0, 2000, size))
        covariance = drift * np.minimum(at, at[:, None]) + 0.1 * at * at[:, None] + 9e6
        values = chance.normal(0, chance.choice([2, 30, 300]), size).cumsum()
        noise, caps = np.full(size, 4.0), np.full(size, most_pull)
        guess = chance.integers(-1, 2, size)
        weights = fit_within(covariance, noise, values - 5, values + 5, caps, guess).weights
        # At the optimum, each weight is the slope of Huber's loss at the curve's miss.
        misses = values - covariance @ weights
        slopes = ((misses - misses.clip(-5, 5)) / noise).clip(-most_pull, most_pull)
        assert weights == pytest.approx(slopes, abs=1e-3)


def test_the_roundest_figure_stays_as_the_limits_close_in():
    assert [roundest(*limits, 1024) for limits in ((300, 700), (510, 700), (510, 513))] == [512] * 3
    assert [roundest(*limits, 1) for limits in ((-3, 8), (0.3, 0.9), (2, 2))] == [0, 0.5, 2]
