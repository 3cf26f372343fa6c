// Times pagmo's pso or pso_gen, as pagmo_runs.hpp describes.
//
//   g++ -std=c++17 -O3 -march=native pagmo_pso.cpp -lpagmo -lboost_serialization -o pagmo_pso
//   echo rastrigin 30 40 1000 1 5 | ./pagmo_pso pso_gen

#include <pagmo/algorithms/pso.hpp>
#include <pagmo/algorithms/pso_gen.hpp>

#include "pagmo_runs.hpp"

template <typename Algorithm>
static Algorithm create(unsigned generations, unsigned seed)
{
    constexpr double constriction = 0.7298, pull = 2.05, loosest_velocity_limit = 1;
    constexpr unsigned constricted_variant = 5, global_topology = 1, unused_neighbours = 4;
    return Algorithm(generations, constriction, pull, pull, loosest_velocity_limit, constricted_variant,
                     global_topology, unused_neighbours, false, seed);
}

int main(int argc, char **argv)
{
    const std::string name = argc == 2 ? argv[1] : "";
    if (name == "pso") {
        serve(create<pagmo::pso>);
    } else if (name == "pso_gen") {
        serve(create<pagmo::pso_gen>);
    } else {
        std::cerr << "usage: pagmo_pso pso|pso_gen\n";
        return 2;
    }
}
