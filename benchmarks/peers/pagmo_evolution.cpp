// Times pagmo's sade or cmaes, as pagmo_runs.hpp describes. With tolerances of zero they run every generation.

// Must match the library, which makes the matrices that are freed here.
#define EIGEN_DONT_VECTORIZE

#include <pagmo/algorithms/cmaes.hpp>
#include <pagmo/algorithms/sade.hpp>

#include "pagmo_runs.hpp"

static pagmo::sade create_sade(unsigned generations, unsigned seed)
{
    constexpr unsigned default_mutation = 2, jde_adaptation = 1;
    return pagmo::sade(generations, default_mutation, jde_adaptation, 0, 0, false, seed);
}

static pagmo::cmaes create_cmaes(unsigned generations, unsigned seed)
{
    constexpr double default_rate = -1, first_step = 0.25;
    constexpr bool inside_bounds = true;
    return pagmo::cmaes(generations, default_rate, default_rate, default_rate, default_rate, first_step, 0, 0, false,
                        inside_bounds, seed);
}

int main(int argc, char **argv)
{
    const std::string name = argc == 2 ? argv[1] : "";
    if (name == "sade") {
        serve(create_sade);
    } else if (name == "cmaes") {
        serve(create_cmaes);
    } else {
        std::cerr << "usage: pagmo_evolution sade|cmaes\n";
        return 2;
    }
}
