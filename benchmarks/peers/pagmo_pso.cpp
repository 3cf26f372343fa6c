// Times pagmo's pso or pso_gen. Each line of input asks for runs and gets one line back:
//
//   FUNCTION VARIABLES PARTICLES GENERATIONS FIRST_SEED RUNS  ->  SECONDS BEST BEST ...
//
//   g++ -std=c++17 -O3 -march=native pagmo_pso.cpp -lpagmo -lboost_serialization -o pagmo_pso
//   echo rastrigin 30 40 1000 1 5 | ./pagmo_pso pso_gen

#include <chrono>
#include <cmath>
#include <iostream>
#include <string>
#include <utility>
#include <vector>

#include <pagmo/algorithms/pso.hpp>
#include <pagmo/algorithms/pso_gen.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>

namespace
{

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

template <typename Algorithm>
void serve()
{
    constexpr double constriction = 0.7298, pull = 2.05, loosest_velocity_limit = 1;
    constexpr unsigned constricted_variant = 5, global_topology = 1, unused_neighbours = 4;

    std::string function;
    unsigned variables, particles, generations, first_seed, runs;
    while (std::cin >> function >> variables >> particles >> generations >> first_seed >> runs) {
        const auto problem = function == "rastrigin" ? pagmo::problem(Objective<true>{variables})
                                                     : pagmo::problem(Objective<false>{variables});
        const Algorithm algorithm(generations, constriction, pull, pull, loosest_velocity_limit, constricted_variant,
                                  global_topology, unused_neighbours, false, ~first_seed);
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

} // namespace

int main(int argc, char **argv)
{
    const std::string name = argc == 2 ? argv[1] : "";
    if (name == "pso") {
        serve<pagmo::pso>();
    } else if (name == "pso_gen") {
        serve<pagmo::pso_gen>();
    } else {
        std::cerr << "usage: pagmo_pso pso|pso_gen\n";
        return 2;
    }
}
