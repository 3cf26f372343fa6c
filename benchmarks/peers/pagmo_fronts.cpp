// A shared library of pagmo's problems with several objectives, and of its NSGA-II and NSPSO. Every contender scores
// its points through the same code, which is pagmo's own.
//
//   g++ -std=c++17 -O3 -shared -fPIC pagmo_fronts.cpp -lpagmo -lboost_serialization -o pagmo_fronts

#include <algorithm>
#include <cmath>
#include <utility>

#include <pagmo/algorithms/nsga2.hpp>
#include <pagmo/algorithms/nspso.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>
#include <pagmo/problems/cec2009.hpp>
#include <pagmo/problems/dtlz.hpp>
#include <pagmo/problems/wfg.hpp>
#include <pagmo/problems/zdt.hpp>

namespace
{

using pagmo::vector_double;

enum class Suite { zdt, dtlz, wfg, uf };
enum class Form { published, shifted, mixed };

// ZDT or DTLZ with the optimum of each distance variable somewhere else in the box. If they are mixed, a reflection
// and a running mean make each depend on all the others.
struct Moved {
    pagmo::problem inner;
    double optimum = 0;
    bool mixed = false;

    vector_double fitness(const vector_double &x) const
    {
        const auto &lower = inner.get_lb(), &upper = inner.get_ub();
        const auto first = inner.get_nobj() - 1;
        vector_double y = x;
        double sum = 0;
        for (auto i = first; i < x.size(); ++i) {
            y[i] = (x[i] - lower[i]) / (upper[i] - lower[i]) - (0.15 + 0.7 * std::fmod(0.618034 * (i + 1), 1));
            sum += y[i];
        }

        double before = 0;
        for (auto i = first; i < x.size(); ++i) {
            const double offset = before = mixed ? (y[i] - 2 * sum / (x.size() - first) + before) / 2 : y[i];
            const double step = (optimum == lower[i] ? std::abs(offset) : offset) * (upper[i] - lower[i]);
            y[i] = std::clamp(optimum + step, lower[i], upper[i]);
        }
        return inner.fitness(y);
    }

    std::pair<vector_double, vector_double> get_bounds() const { return inner.get_bounds(); }

    vector_double::size_type get_nobj() const { return inner.get_nobj(); }
};

pagmo::problem plain(Suite suite, unsigned number, unsigned variables, unsigned objectives)
{
    constexpr unsigned dtlz4_exponent = 100, wfg_position_variables = 4;
    return suite == Suite::zdt    ? pagmo::problem(pagmo::zdt(number, variables))
           : suite == Suite::dtlz ? pagmo::problem(pagmo::dtlz(number, variables, objectives, dtlz4_exponent))
           : suite == Suite::wfg  ? pagmo::problem(pagmo::wfg(number, variables, objectives, wfg_position_variables))
                                  : pagmo::problem(pagmo::cec2009(number, false, variables));
}

} // namespace

extern "C" {

pagmo::problem *create(Suite suite, unsigned number, unsigned variables, unsigned objectives, Form form)
{
    const auto problem = plain(suite, number, variables, objectives);
    const double optimum = suite == Suite::dtlz && number <= 5 ? 0.5 : 0;
    return form == Form::published ? new pagmo::problem(problem)
                                   : new pagmo::problem(Moved{problem, optimum, form == Form::mixed});
}

void destroy(pagmo::problem *problem)
{
    delete problem;
}

void bounds(const pagmo::problem *problem, double *lower, double *upper)
{
    std::copy(problem->get_lb().begin(), problem->get_lb().end(), lower);
    std::copy(problem->get_ub().begin(), problem->get_ub().end(), upper);
}

void evaluate(const pagmo::problem *problem, const double *x, double *f)
{
    const auto values = problem->fitness(vector_double(x, x + problem->get_nx()));
    std::copy(values.begin(), values.end(), f);
}

// Runs with pagmo's default parameters, and writes the last population's objectives.
void solve(const pagmo::problem *problem, int by_swarm, unsigned size, unsigned evaluations, unsigned seed, double *f)
{
    const unsigned generations = evaluations / size - 1;
    const auto evolve = [&](auto algorithm) {
        algorithm.set_seed(~seed);
        return algorithm.evolve(pagmo::population(*problem, size, seed));
    };
    const auto last = by_swarm ? evolve(pagmo::nspso(generations)) : evolve(pagmo::nsga2(generations));
    for (const auto &values : last.get_f()) {
        f = std::copy(values.begin(), values.end(), f);
    }
}

} // extern "C"
