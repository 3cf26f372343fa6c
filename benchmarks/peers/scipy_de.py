"""Fits one of NIST's sets with SciPy's differential_evolution, within a number of evaluations.

Usage: scipy_de.py FILE.dat EVALUATIONS SEEDS
Prints a line for each seed: "run", the least RSS, the evaluations used and the seconds taken.
"""

import sys
import time
from pathlib import Path

import numpy as np
from numpy import exp
from scipy.optimize import differential_evolution

HEADER_LINES = 60
POPULATION_PER_PARAMETER = 15  # SciPy's default

MODELS = {
    "Chwirut2": lambda b, x: exp(-b[0] * x) / (b[1] + b[2] * x),
    "DanWood": lambda b, x: b[0] * x ** b[1],
    "Eckerle4": lambda b, x: b[0] / b[1] * exp(-0.5 * ((x - b[2]) / b[1]) ** 2),
    "Gauss1": lambda b, x: b[0] * exp(-b[1] * x)
    + b[2] * exp(-(((x - b[3]) / b[4]) ** 2))
    + b[5] * exp(-(((x - b[6]) / b[7]) ** 2)),
    "Kirby2": lambda b, x: (b[0] + x * (b[1] + x * b[2])) / (1 + x * (b[3] + x * b[4])),
    "Lanczos3": lambda b, x: b[0] * exp(-b[1] * x) + b[2] * exp(-b[3] * x) + b[4] * exp(-b[5] * x),
    "MGH09": lambda b, x: b[0] * x * (x + b[1]) / (x * (x + b[2]) + b[3]),
    "MGH10": lambda b, x: b[0] * exp(b[1] / (x + b[2])),
    "Misra1a": lambda b, x: b[0] * (1 - exp(-b[1] * x)),
    "Misra1c": lambda b, x: b[0] * (1 - 1 / np.sqrt(1 + 2 * b[1] * x)),
    "Rat42": lambda b, x: b[0] / (1 + exp(b[1] - b[2] * x)),
    "Thurber": lambda b, x: (b[0] + x * (b[1] + x * (b[2] + x * b[3]))) / (1 + x * (b[4] + x * (b[5] + x * b[6]))),
}


def read(path):
    """Returns x, y and the box: each parameter between 0 and five times its second starting value."""
    lines = [line.split() for line in path.read_text().splitlines()]
    y, x = np.array([words for words in lines[HEADER_LINES:] if len(words) == 2], dtype=float).T
    starts = [float(words[3]) for words in lines if len(words) == 6 and words[0][0] == "b" and words[1] == "="]
    return x, y, [sorted((0, 5 * start)) for start in starts]


def fit(model, x, y, box, evaluations, seed):
    """Scores a whole population in each call, and starts again when it converges, to use the whole budget."""
    used = 0

    def rss(b):
        nonlocal used
        b = b.reshape(len(box), -1, 1)
        used += b.shape[1]
        sums = ((y - model(b, x)) ** 2).sum(axis=1)
        return np.where(np.isfinite(sums), sums, 1e300)

    random = np.random.default_rng(seed)
    population = POPULATION_PER_PARAMETER * len(box)
    best = np.inf
    while (generations := (evaluations - used) // population - 1) > 0:
        result = differential_evolution(
            rss, box, maxiter=generations, tol=1e-10, seed=random, vectorized=True, updating="deferred"
        )
        best = min(best, float(result.fun))
    return best, used


def main(file, evaluations, seeds):
    path = Path(file)
    x, y, box = read(path)
    np.seterr(all="ignore")
    for seed in range(1, int(seeds) + 1):
        start = time.perf_counter()
        best, used = fit(MODELS[path.stem], x, y, box, int(evaluations), seed)
        print("run", best, used, time.perf_counter() - start)


if __name__ == "__main__":
    main(*sys.argv[1:])
