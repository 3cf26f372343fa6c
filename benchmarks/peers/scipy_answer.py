"""Times SciPy's methods to the answer, each from random starts.

The problems and the protocol are those of answer_problems.hpp. An objective takes one point, or many in rows.
"""

import os
import sys
import time
import warnings

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
from numpy import cos, exp, pi, sqrt
from scipy import optimize

TOLERANCE = 1e-6


def offset(n):
    return 2 * np.sin(3 * np.arange(n) + 1)


def turned(n, formula, origin=None):
    """A formula of the cosine transform of the point less an origin."""
    middles = np.arange(n) + 0.5
    matrix, origin = sqrt(2 / n) * cos(pi / n * np.outer(middles, middles)), offset(n) if origin is None else origin
    return lambda x: formula((x - origin) @ matrix)


def residuals(model, truth, count, outliers=0):
    t = np.arange(float(count))
    data = model(truth, t) + outliers * (t % 10 == 5)
    return lambda x: model(x if x.ndim == 1 else x.T[..., None], t) - data


def rosenbrock(x):
    head = x[..., :-1]
    return (100 * (x[..., 1:] - head * head) ** 2 + (head - 1) ** 2).sum(-1)


def rastrigin(x, origin=offset(10)):
    z = x - origin
    return 100 + (z * z - 10 * cos(2 * pi * z)).sum(-1)


def ackley(z):
    return 20 + np.e - 20 * exp(-0.2 * sqrt((z * z).sum(-1) / 10)) - exp(cos(2 * pi * z).sum(-1) / 10)


def peaks(p, t):
    return p[0] * exp(-p[1] * t) + p[2] * exp(-(((t - p[3]) / p[4]) ** 2)) + p[5] * exp(-(((t - p[6]) / p[7]) ** 2))


def gears(x):
    a, b, c, d = np.rint(x).T
    return 1e6 * abs(1 / 6.931 - a * b / (c * d))


def spring_limits(x):
    wire, coil, turns = x.tolist()
    return np.array([
        coil**3 * turns / (71785 * wire**4) - 1,
        1 - (4 * coil - wire) * coil / (12566 * wire**3 * (coil - wire or 1e-300)) - 1 / (5108 * wire**2),
        140.45 * wire / (coil**2 * turns) - 1,
        1 - (wire + coil) / 1.5,
    ])


RESIDUALS = {
    "Growth": residuals(lambda p, t: p[0] + p[1] / (1 + exp(p[2] * (p[3] - t))), [4, 70, 0.25, 22], 50),
    "Peaks": residuals(peaks, [99, 0.01, 100, 67, 23, 72, 179, 18], 250),
}
DECAY = residuals(lambda p, t: p[0] * exp(-p[1] * t) + p[2], [50, 0.05, 3], 100, outliers=8)
WEIGHTS = 10 ** np.linspace(0, 6, 10)
EXPONENTS = np.linspace(2, 6, 10)
BOWL = turned(10, lambda z, weights=np.arange(1.0, 11) ** 2: (z * z) @ weights, 7 * np.arange(10) % 11 - 5.0)
IS_WHOLE = np.arange(10) < 5

OBJECTIVES = {
    "Rosenbrock": rosenbrock,
    "SoftMaximum": turned(20, lambda z: np.log(np.cosh(z).sum(-1) / 20)),
    "Ellipsoid": turned(10, lambda z: (z * z) @ WEIGHTS),
    "Powers": turned(10, lambda z: sqrt((abs(z) ** EXPONENTS).sum(-1))),
    "Rastrigin": rastrigin,
    "Ackley": turned(10, ackley),
    "Distances": turned(10, lambda z: abs(z).sum(-1)),
    "Outliers": lambda x: abs(DECAY(x)).sum(-1),
    "Growth": lambda x: (RESIDUALS["Growth"](x) ** 2).sum(-1),
    "Peaks": lambda x: (RESIDUALS["Peaks"](x) ** 2).sum(-1),
    "Spring": lambda x: (x[2] + 2) * x[1] * x[0] * x[0],
    "HockSchittkowski71": lambda x: x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2],
    "Gears": gears,
    "MixedBowl": lambda x: BOWL(np.where(IS_WHOLE, np.rint(x), x)),
}

# SciPy's inequalities hold at or above zero.
CONSTRAINTS = {
    "Spring": [{"type": "ineq", "fun": spring_limits}],
    "HockSchittkowski71": [
        {"type": "eq", "fun": lambda x: x @ x - 40},
        {"type": "ineq", "fun": lambda x: x[0] * x[1] * x[2] * x[3] - 25},
    ],
}

LOCAL_OPTIONS = {
    "L-BFGS-B": {"ftol": 1e-13, "gtol": 1e-9, "maxcor": 20},
    "SLSQP": {"ftol": 1e-10, "maxiter": 500},
    "Nelder-Mead": {"adaptive": True, "xatol": 1e-9, "fatol": 1e-9, "maxfev": 20000},
    "Powell": {"xtol": 1e-8, "ftol": 1e-10},
}


class Over(Exception):
    """Ends a run from inside its objective."""


class Run:
    """Solves one problem from one seed."""

    def __init__(self, name, lower, upper, target, limit, seed):
        self.name, self.lower, self.upper, self.target, self.limit = name, lower, upper, target, limit
        self.objective = OBJECTIVES[name]
        self.constraints = CONSTRAINTS.get(name, [])
        self.random = np.random.default_rng(seed)
        self.calls, self.solved, self.start = 0, False, time.process_time()

    def watch(self, x, value):
        self.calls += 1
        self.solved = value <= self.target and self.is_feasible(x)
        if self.solved or self.calls % 64 == 0:
            seconds = time.process_time() - self.start
            if self.solved or seconds > self.limit:
                raise Over(seconds)

    def is_feasible(self, x):
        return all(
            np.all((abs(c["fun"](x)) if c["type"] == "eq" else -c["fun"](x)) <= TOLERANCE) for c in self.constraints
        )

    def value(self, x):
        value = self.objective(x)
        self.watch(x, value)
        return value

    def values(self, columns):
        values = self.objective(columns.T)
        self.watch(None, values.min())
        return values

    def residuals(self, x):
        values = RESIDUALS[self.name](x)
        self.watch(x, values @ values)
        return values

    def attempt(self, method):
        box = list(zip(self.lower, self.upper))
        start = self.random.uniform(self.lower, self.upper)
        if method == "differential_evolution":
            optimize.differential_evolution(
                self.values, box, maxiter=5000, popsize=5, tol=1e-9, seed=self.random, polish=False,
                vectorized=True, updating="deferred",
            )
        elif method == "dual_annealing":
            optimize.dual_annealing(self.value, box, seed=self.random)
        elif method == "least_squares":
            optimize.least_squares(self.residuals, start, method="lm", max_nfev=100 * len(box))
        else:
            optimize.minimize(
                self.value, start, method=method, bounds=box, constraints=self.constraints,
                options=LOCAL_OPTIONS[method],
            )

    def finish(self, method):
        """Returns the seconds taken, and whether the problem was solved."""
        try:
            while True:
                self.attempt(method)
        except Over as over:
            return over.args[0], self.solved


def main():
    warnings.simplefilter("ignore")
    for line in sys.stdin:
        name, method, count, *words = line.split()
        n, numbers = int(count), np.array(words, dtype=float)
        if method == "value":
            print(OBJECTIVES[name](numbers), flush=True)
            continue
        target, limit, first_seed, runs = numbers[2 * n :]
        seeds = range(int(first_seed), int(first_seed + runs))
        ends = [Run(name, numbers[:n], numbers[n : 2 * n], target, limit, seed).finish(method) for seed in seeds]
        print(*np.sum(ends, axis=0), flush=True)


if __name__ == "__main__":
    main()
