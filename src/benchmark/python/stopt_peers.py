"""Prices the store `storage/quantlib-simple` with StOpt's regression, and prints as quantlib_peers.py does.

Debian's package has StOpt's regressions but no model of a store, so the backward pass is written here with NumPy.
"""

import time

import numpy as np
import StOptReg

DATES, LEVELS = 366, 51
SPOT, SPEED, VOLATILITY, RATE = np.exp(3.0), 1.0, 0.5, 0.1
CELLS = np.array([8], dtype=np.int32)

# With far fewer paths the fit foresees their prices, and the mean is much too high.
PATHS = 40_000


def cash(paths: int) -> np.ndarray:
    """Longstaff and Schwartz's cash on each path, for a store that starts empty and moves one unit a date."""
    decay = np.exp(-SPEED / DATES)
    factor = np.random.default_rng(1).normal(0, VOLATILITY * np.sqrt((1 - decay**2) / (2 * SPEED)), (DATES, paths))
    for date in range(1, DATES):
        factor[date] += decay * factor[date - 1]
    prices = SPOT * np.exp(factor - RATE * np.arange(1, DATES + 1)[:, None] / DATES)
    later = np.arange(LEVELS)[:, None] * prices[-1]
    for date in range(DATES - 2, -1, -1):
        fitted = StOptReg.LocalLinearRegression(False, factor[date : date + 1], CELLS).getAllSimulationsMultiple(later)
        gain = np.diff(fitted, axis=0) - prices[date]
        earned = np.diff(later, axis=0) - prices[date]
        injects = gain > 0
        withdraws = ~injects
        withdraws[:-1] &= ~injects[1:]
        later[:-1] += injects * earned
        later[1:] -= withdraws * earned
    return later[0]


start = time.perf_counter()
sample = cash(PATHS)
print("store", sample.mean(), sample.std() / np.sqrt(PATHS), time.perf_counter() - start)
