// Times pagmo's methods to the answer, with restarts. answer_problems.hpp has the problems and the protocol.
//
//   g++ -std=c++17 -O3 -march=native -ffast-math -I/usr/include/eigen3 pagmo_answer.cpp -lpagmo -lboost_serialization

// The library allocates its matrices without AVX, and they are freed here. No arithmetic on them is compiled here.
#define EIGEN_DONT_VECTORIZE

#include <pagmo/algorithm.hpp>
#include <pagmo/algorithms/cmaes.hpp>
#include <pagmo/algorithms/compass_search.hpp>
#include <pagmo/algorithms/cstrs_self_adaptive.hpp>
#include <pagmo/algorithms/de.hpp>
#include <pagmo/algorithms/de1220.hpp>
#include <pagmo/algorithms/sade.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>

#include "answer_problems.hpp"

namespace
{

using answer::Run;
using answer::Vector;

// pagmo has no way to stop at a target but an exception.
struct Over {
};

// The problem on the unit cube, since CMA-ES and the tolerances work best when the variables have one scale.
struct Objective {
    Run *run = nullptr;
    bool penalized = false;
    mutable Vector x, constraints;

    Vector fitness(const Vector &unit) const
    {
        for (size_t i = 0; i < unit.size(); ++i) {
            x[i] = run->lower[i] + (run->upper[i] - run->lower[i]) * unit[i];
        }
        Vector result{run->value(x.data())};
        if (run->is_over()) {
            throw Over{};
        }
        if (!constraints.empty()) {
            run->problem.constraints(x.data(), constraints.data());
            add_constraints(result);
        }
        return result;
    }

    // A weight above every multiplier of these problems makes the penalty exact.
    void add_constraints(Vector &result) const
    {
        constexpr double weight = 2;
        for (size_t k = 0; k < constraints.size(); ++k) {
            const double value = constraints[k];
            if (penalized) {
                result[0] += weight * (k < run->problem.equalities ? std::abs(value) : std::max(0.0, value));
            } else {
                result.push_back(value);
            }
        }
    }

    std::pair<Vector, Vector> get_bounds() const { return {Vector(x.size(), 0), Vector(x.size(), 1)}; }
    size_t get_nec() const { return penalized ? 0 : run->problem.equalities; }
    size_t get_nic() const { return penalized ? 0 : run->problem.inequalities; }
};

void attempt(const std::string &method, Run &run, unsigned restarts)
{
    constexpr unsigned generations = 5000, best_1_bin = 6, rand_1_bin = 7, rand_1_exp = 2, jde = 1;
    constexpr double tolerance = 1e-9, automatic = -1;
    const unsigned n = run.lower.size(), seed = run.random();

    // Each restart doubles the population, as IPOP-CMA-ES does.
    unsigned size = 20 << std::min(restarts, 5u);
    pagmo::algorithm algorithm;
    if (method == "cmaes") {
        size = (4 + unsigned(3 * std::log(n))) << std::min(restarts, 7u);
        algorithm = pagmo::cmaes(generations, automatic, automatic, automatic, automatic, 0.25, tolerance, 1e-12,
                                 false, true, seed);
    } else if (method == "de") {
        algorithm = pagmo::de(generations, 0.7, 0.9, best_1_bin, tolerance, tolerance, seed);
    } else if (method == "sade") {
        algorithm = pagmo::sade(generations, rand_1_exp, jde, tolerance, tolerance, false, seed);
    } else if (method == "de1220") {
        algorithm = pagmo::de1220(generations, pagmo::de1220_statics<void>::allowed_variants, jde, tolerance,
                                  tolerance, false, seed);
    } else if (method == "compass_search") {
        size = 1;
        algorithm = pagmo::compass_search(20000 * n, 0.1, 1e-12);
    } else {
        algorithm = pagmo::cstrs_self_adaptive(generations, pagmo::de(1, 0.7, 0.9, rand_1_bin, 0, 0, seed), seed);
    }

    const answer::Problem &given = run.problem;
    pagmo::problem problem(Objective{&run, method != "cstrs_self_adaptive", Vector(n),
                                     Vector(given.equalities + given.inequalities)});
    problem.set_c_tol(Run::tolerance);
    try {
        algorithm.evolve(pagmo::population(std::move(problem), size, ~seed));
    } catch (const Over &) {
    }
}

} // namespace

int main() { answer::serve(attempt); }
