"""Times SciPy's least_squares to NIST's certified answers, from random starts in a box.

A request is a line: the set, the method, the numbers of parameters and of points, and then the lower and upper
bounds, x, y, the target, the seconds allowed to a run, the first seed and the number of runs. The reply is the
processor time taken and the runs that reached the target.
"""

import os
import sys
import time
import warnings

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
from numpy import exp, sqrt
from scipy.optimize import least_squares

MODELS = {
    "Chwirut2": lambda x, a, b, c: exp(-a * x) / (b + c * x),
    "DanWood": lambda x, a, b: a * x**b,
    "Eckerle4": lambda x, a, b, c: a / b * exp(-0.5 * ((x - c) / b) ** 2),
    "Gauss1": lambda x, a, b, c, d, e, f, g, h: (
        a * exp(-b * x) + c * exp(-(((x - d) / e) ** 2)) + f * exp(-(((x - g) / h) ** 2))
    ),
    "Kirby2": lambda x, a, b, c, d, e: (a + x * (b + x * c)) / (1 + x * (d + x * e)),
    "Lanczos3": lambda x, a, b, c, d, e, f: a * exp(-b * x) + c * exp(-d * x) + e * exp(-f * x),
    "MGH09": lambda x, a, b, c, d: a * x * (x + b) / (x * (x + c) + d),
    "MGH10": lambda x, a, b, c: a * exp(b / (x + c)),
    "Misra1a": lambda x, a, b: a * (1 - exp(-b * x)),
    "Misra1c": lambda x, a, b: a * (1 - 1 / sqrt(1 + 2 * b * x)),
    "Rat42": lambda x, a, b, c: a / (1 + exp(b - c * x)),
    "Thurber": lambda x, a, b, c, d, e, f, g: (a + x * (b + x * (c + x * d))) / (1 + x * (e + x * (f + x * g))),
}


class Solved(Exception):
    """Ends a run from inside its residuals."""


def solve(model, method, lower, upper, x, y, target, limit, seed):
    def residuals(p):
        values = y - model(x, *p)
        if values @ values <= target:
            raise Solved
        return values

    # MINPACK's method takes no bounds, so for it the box only gives the starts.
    options = {} if method == "lm" else {"bounds": (lower, upper), "x_scale": "jac"}
    random, deadline = np.random.default_rng(seed), time.process_time() + limit
    while time.process_time() < deadline:
        try:
            least_squares(residuals, random.uniform(lower, upper), method=method, ftol=1e-10, xtol=1e-10, **options)
        except Solved:
            return True
        except (ValueError, np.linalg.LinAlgError):
            continue  # The model overflowed at this start.
    return False


def main():
    warnings.simplefilter("ignore")
    for line in sys.stdin:
        name, method, parameters, points, *words = line.split()
        n, m = int(parameters), int(points)
        *problem, (target, limit, first, runs) = np.split(np.array(words, dtype=float), np.cumsum([n, n, m, m]))
        start = time.process_time()
        seeds = range(int(first), int(first + runs))
        solved = sum(solve(MODELS[name], method, *problem, target, limit, seed) for seed in seeds)
        print(time.process_time() - start, solved, flush=True)


if __name__ == "__main__":
    main()
