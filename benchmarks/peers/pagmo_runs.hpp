// Times runs of one of pagmo's algorithms. Each line of input asks for runs and gets one line back:
//
//   FUNCTION VARIABLES PARTICLES GENERATIONS FIRST_SEED RUNS  ->  SECONDS BEST BEST ...

#pragma once

#include <chrono>
#include <cmath>
#include <iostream>
#include <string>
#include <utility>
#include <vector>

#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>

// The objectives are written here, not taken from the library, so that they get this file's compiler flags.
template <bool Rastrigin>
struct Objective {
    unsigned variables = 1;

    pagmo::vector_double fitness(const pagmo::vector_double &x) const
    {
        double sum = 0;
        for (const double value : x) {
            sum += Rastrigin ? value * value - 10 * std::cos(2 * M_PI * value) + 10 : value * value;
        }
        return {sum};
    }

    std::pair<pagmo::vector_double, pagmo::vector_double> get_bounds() const
    {
        return {pagmo::vector_double(variables, -5.12), pagmo::vector_double(variables, 5.12)};
    }
};

// create(generations, seed) gives the algorithm.
template <typename Create>
void serve(Create create)
{
    std::string function;
    unsigned variables, particles, generations, first_seed, runs;
    while (std::cin >> function >> variables >> particles >> generations >> first_seed >> runs) {
        const auto problem = function == "rastrigin" ? pagmo::problem(Objective<true>{variables})
                                                     : pagmo::problem(Objective<false>{variables});
        const auto algorithm = create(generations, ~first_seed);
        std::vector<double> bests(runs);

        const auto start = std::chrono::steady_clock::now();
        for (unsigned run = 0; run < runs; ++run) {
            bests[run] = algorithm.evolve(pagmo::population(problem, particles, first_seed + run)).champion_f()[0];
        }
        std::cout << std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();

        for (const double best : bests) {
            std::cout << ' ' << best;
        }
        std::cout << std::endl;
    }
}
