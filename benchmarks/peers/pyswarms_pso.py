"""Times PySwarms' global-best PSO. Each line of input asks for runs and gets one line back:

    FUNCTION VARIABLES PARTICLES GENERATIONS FIRST_SEED RUNS  ->  SECONDS BEST BEST ...

    echo rastrigin 30 40 1000 1 5 | python3 pyswarms_pso.py

PySwarms leaves a report.log in the working directory.
"""

import logging
import sys
import time

import numpy as np
from pyswarms.single import GlobalBestPSO

COEFFICIENTS = {"w": 0.7298, "c1": 1.49618, "c2": 1.49618}


def sphere(x):
    return (x * x).sum(axis=1)


def rastrigin(x):
    return (x * x - 10 * np.cos(2 * np.pi * x) + 10).sum(axis=1)


def run(objective, variables, particles, generations, seed):
    """Returns the seconds and the best value. The constructor, which sets up logging, is not timed."""
    np.random.seed(seed)
    bounds = (np.full(variables, -5.12), np.full(variables, 5.12))
    swarm = GlobalBestPSO(particles, variables, COEFFICIENTS, bounds=bounds, bh_strategy="reflective")

    # An iteration evaluates before it moves, so the starting positions take one.
    start = time.perf_counter()
    best, _ = swarm.optimize(objective, iters=generations + 1, verbose=False)
    return time.perf_counter() - start, best


def main():
    logging.disable()
    for line in sys.stdin:
        function, *numbers = line.split()
        variables, particles, generations, first_seed, runs = map(int, numbers)
        objective = {"sphere": sphere, "rastrigin": rastrigin}[function]
        results = [run(objective, variables, particles, generations, first_seed + i) for i in range(runs)]
        print(sum(seconds for seconds, _ in results), *(best for _, best in results), flush=True)


if __name__ == "__main__":
    main()
