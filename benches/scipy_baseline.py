"""The 15 whole-cube comparisons in floating point with SciPy, as one would write them.

Takes a JSON list of functions from $FUNCTIONS, and prints each one's figures and its time.
"""

import json
import os
import sys
import time
from itertools import combinations

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import linprog
from scipy.spatial import ConvexHull, HalfspaceIntersection

# A row (a, b) is the function a·x + b, or as a constraint, a·x + b <= 0.
Rows = NDArray[np.float64]
# A piece, the constraints of its cell, and the cell's vertices.
Cell = tuple[Rows, Rows, Rows]

SIZE = 4
TOLERANCE = 1e-9
SUBSETS = np.arange(2**SIZE)
SINGLETONS = 1 << np.arange(SIZE)
CORNERS = (SUBSETS[:, None] & SINGLETONS > 0).astype(float)
CUBE = np.block([[-np.eye(SIZE), np.zeros((SIZE, 1))], [np.eye(SIZE), -np.ones((SIZE, 1))]])


def operators(g: Rows) -> list[Rows]:
    """The distinct pieces of C, S, S+, M, J1 and J2."""
    m = g[SINGLETONS]
    h = g - CORNERS @ m
    inverse_gamma = max((h[b] - h[a]) / (b & ~a).bit_count() for a in range(16) for b in range(16) if b & ~a)
    marginal = g[SUBSETS[:, None] | SINGLETONS] - g[SUBSETS[:, None] & ~SINGLETONS]
    slopes = [
        m + CORNERS * h[:, None],
        CORNERS * g[:, None],
        m + CORNERS * max(inverse_gamma, 0),
        np.where(CORNERS, marginal[-1], marginal),
        np.where(CORNERS, marginal, m),
    ]
    # A point high above keeps the hull from being flat.
    hull = ConvexHull(np.vstack([np.column_stack([CORNERS, g]), [0.5] * SIZE + [g.max() + 1]])).equations
    lower = hull[hull[:, SIZE] < -TOLERANCE]
    closure = -np.delete(lower, SIZE, axis=1) / lower[:, [SIZE]]
    planes = [np.column_stack([slope, g - (slope * CORNERS).sum(axis=1)]) for slope in slopes]
    return [np.unique(pieces.round(12), axis=0) for pieces in [closure, *planes]]


def vertices(constraints: Rows) -> Rows | None:
    """The polytope's vertices, if it has volume. Qhull needs a point inside, which takes an LP."""
    normals, offsets = constraints[:, :-1], constraints[:, -1]
    with_radius = np.column_stack([normals, np.linalg.norm(normals, axis=1)])
    ball = linprog([0] * SIZE + [-1], A_ub=with_radius, b_ub=-offsets)
    if not ball.success or ball.x[-1] < TOLERANCE:
        return None
    return np.asarray(HalfspaceIntersection(constraints, ball.x[:-1]).intersections)


def values(function: Rows, points: Rows) -> Rows:
    return points @ function[..., :-1].T + function[..., -1]


def cells(pieces: Rows) -> list[Cell]:
    walls = [np.delete(pieces, index, axis=0) - piece for index, piece in enumerate(pieces)]
    found = [(piece, wall, vertices(np.vstack([CUBE, wall]))) for piece, wall in zip(pieces, walls, strict=True)]
    return [(piece, wall, points) for piece, wall, points in found if points is not None]


def are_apart(walls: Rows, points: Rows) -> bool:
    """Spares the LP for most pairs of cells."""
    return bool((values(walls, points) > -TOLERANCE).all(axis=0).any())


def compare(first: list[Cell], second: list[Cell]) -> dict[str, dict[str, float]]:
    sides = {"above": {"gap": 0.0, "volume": 0.0}, "below": {"gap": 0.0, "volume": 0.0}}
    for piece, walls, points in first:
        for other_piece, other_walls, other_points in second:
            if are_apart(walls, other_points) or are_apart(other_walls, points):
                continue
            constraints = np.vstack([CUBE, walls, other_walls])
            if (common := vertices(constraints)) is None:
                continue
            for side, lead in zip(sides.values(), [piece - other_piece, other_piece - piece], strict=True):
                leads = values(lead, common)
                if leads.max() > TOLERANCE:
                    part = common if leads.min() > -TOLERANCE else vertices(np.vstack([constraints, -lead]))
                    side["gap"] = max(side["gap"], leads.max())
                    # Joggling gets Qhull past the many coplanar vertices.
                    side["volume"] += 0 if part is None else ConvexHull(part, qhull_options="QJ").volume
    return sides


def measure(function: list[str]) -> dict[str, object]:
    start = time.perf_counter()
    all_cells = [cells(pieces) for pieces in operators(np.array(function, dtype=float))]
    comparisons = [compare(first, second) for first, second in combinations(all_cells, 2)]
    return {"milliseconds": 1e3 * (time.perf_counter() - start), "comparisons": comparisons}


if __name__ == "__main__":
    json.dump([measure(function) for function in json.loads(os.environ["FUNCTIONS"])], sys.stdout)
