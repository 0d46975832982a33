"""The experiment with SciPy, as one would write it: HiGHS for the LP, `maximum_flow` for the cut.

Takes a CSV of points, the quantile and the largest budget from $POINTS, $QUANTILE and $BUDGET.
Prints each budget's figures and the time.
"""

import json
import math
import os
import sys
import time
from fractions import Fraction
from itertools import chain

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import linprog
from scipy.sparse import csr_array
from scipy.sparse.csgraph import breadth_first_order, maximum_flow
from scipy.spatial.distance import pdist, squareform

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]

LEAST_LIFT = 1e-6
NOISE = 1e-3
RISE_PER_POINT, LEAST_RISE = 1e-3, 0.1
MOST_PATIENCE, LEAST_PATIENCE = 20, 2
# maximum_flow takes 32-bit integers.
UNLIMITED = 2**30


class Coverage:
    """The oracle for g(A) = -(the number of points that A covers)."""

    def __init__(self, points: Floats, quantile: Fraction) -> None:
        squares = pdist(points, "sqeuclidean")
        rank = math.ceil(quantile * len(squares)) - 1
        self.covers: Mask = squareform(squares) <= np.partition(squares, rank)[rank]
        self.matrix = csr_array(self.covers, dtype=float)
        self.size = len(points)
        self.degrees: Floats = self.matrix.sum(axis=1)
        self.alone: Floats = self.matrix @ (self.degrees == 1)
        self.k = float((self.degrees - self.alone).max())
        self.is_candidate = np.isin(np.arange(self.size), np.unique(self.covers, axis=0, return_index=True)[1])

    def margin_subset(self, x: Floats) -> Mask:
        """The source's side of the minimum cut. Only points with a profit get edges."""
        size, unit = self.size, UNLIMITED // (2 * self.size)
        profits = np.rint((self.degrees - self.k * (1 - x)) * unit)
        candidates = np.flatnonzero(profits > 0)
        coverer, covered = np.nonzero(self.covers[candidates])
        source, sink, points = 2 * size, 2 * size + 1, size + np.arange(size)
        tails = np.r_[np.full(len(candidates), source), candidates[coverer], points]
        heads = np.r_[candidates, points[covered], np.full(size, sink)]
        capacities = np.r_[profits[candidates], np.full(len(covered), UNLIMITED), np.full(size, unit)]
        edges = (tails.astype(np.int32), heads.astype(np.int32))
        network = csr_array((capacities.astype(np.int32), edges), shape=(sink + 1, sink + 1))
        residual = (network - maximum_flow(network, source, sink).flow) > 0
        reached = breadth_first_order(residual, source, return_predecessors=False)
        return np.isin(np.arange(size), reached)

    def highest_plane(self, subset: Mask, x: Floats) -> tuple[Floats, float]:
        """The slopes and the constant of J1's or J2's plane. Those of S and M are never higher."""
        counts = self.matrix @ subset
        first = np.where(subset, -self.alone, -(self.matrix @ (counts == 0)))
        second = np.where(subset, -(self.matrix @ (counts == 1)), -self.degrees)
        slopes = first if first @ (x - subset) > second @ (x - subset) else second
        return slopes, float(-np.count_nonzero(counts) - slopes @ subset)

    def cut(self, x: Floats, bound: float) -> tuple[Floats, float] | None:
        """A plane that lifts the bound: that of M's subset, or else of a single point in use."""
        used = np.argsort(-x, kind="stable")[: np.count_nonzero(x > LEAST_LIFT)]
        for subset in chain([self.margin_subset(x)], (np.arange(self.size) == point for point in used)):
            slopes, constant = self.highest_plane(subset, x)
            if slopes @ x + constant > bound + LEAST_LIFT:
                return slopes, constant
        return None

    def rounded(self, x: Floats, budget: int) -> int:
        return -int(self.covers[np.argsort(-x, kind="stable")[:budget]].any(axis=0).sum())

    def margin_bounds(self, budgets: int) -> list[float]:
        """The closed form of M's minimum."""
        order = np.argsort(-self.degrees, kind="stable")
        new = np.diff(np.logical_or.accumulate(self.covers[order]).sum(axis=1), prepend=0)
        amounts = 1 - (self.degrees[order] - new) / max(self.k, 1)
        before = np.cumsum(amounts) - amounts
        return [float(-self.degrees[order] @ np.clip(budget - before, 0, amounts)) for budget in range(1, budgets + 1)]

    def greedy(self, budgets: int) -> list[int]:
        covered, values = np.zeros(self.size, dtype=bool), []
        for _ in range(budgets):
            covered |= self.covers[np.argmax(self.matrix @ ~covered)]
            values.append(-int(covered.sum()))
        return values


def lowest_point(cuts: list[tuple[Floats, float]], budget: int, is_candidate: Mask) -> tuple[Floats, float]:
    """The LP, whose last variable is the height."""
    size = len(cuts[0][0])
    rows = np.array([np.r_[np.ones(size), 0]] + [np.r_[slopes, -1] for slopes, _ in cuts])
    limits = [budget] + [-constant for _, constant in cuts]
    bounds = [(0, int(most)) for most in is_candidate] + [(None, None)]
    # It is faster here without presolve.
    result = linprog(np.r_[np.zeros(size), 1], rows, limits, bounds=bounds, options={"presolve": False})
    return result.x[:-1], result.fun


def run(points: Floats, quantile: Fraction, budgets: int) -> list[dict[str, float]]:
    coverage = Coverage(points, quantile)
    margin_bounds, greedy = coverage.margin_bounds(budgets), coverage.greedy(budgets)
    x, bound, best = np.zeros(coverage.size), -math.inf, 0
    cuts: list[tuple[Floats, float]] = []
    figures = []
    rise, patience, is_settled = max(LEAST_RISE, RISE_PER_POINT * coverage.size), MOST_PATIENCE, False
    for budget in range(1, budgets + 1):
        if cuts and not is_settled:
            x, bound = lowest_point(cuts, budget, coverage.is_candidate)
        values: list[float] = []
        while True:
            best = min(greedy[budget - 1], coverage.rounded(x, budget))
            is_met = best == -coverage.size or best < bound + 1 - NOISE
            has_stalled = len(values) >= patience and bound < values[-patience] + rise
            if is_met or is_settled or has_stalled or not (cut := coverage.cut(x, bound)):
                break
            cuts.append(cut)
            values.append(bound)
            x, bound = lowest_point(cuts, budget, coverage.is_candidate)
        is_settled = bound < NOISE - coverage.size
        if values:
            patience = MOST_PATIENCE if bound >= values[0] + rise else max(LEAST_PATIENCE, patience // 2)
        figures.append(
            {
                "margin_bound": margin_bounds[budget - 1],
                "bound": best if is_met else max(bound, -coverage.size),
                "rounded": best if is_met else coverage.rounded(x, budget),
                "greedy": greedy[budget - 1],
                "cuts": len(cuts),
            }
        )
    return figures


def main() -> None:
    path, quantile, budgets = (os.environ[name] for name in ["POINTS", "QUANTILE", "BUDGET"])
    points = np.loadtxt(path, delimiter=",")
    start = time.perf_counter()
    figures = run(points, Fraction(quantile), int(budgets))
    json.dump({"milliseconds": 1000 * (time.perf_counter() - start), "budgets": figures}, sys.stdout)


if __name__ == "__main__":
    main()
