// Times NLopt's methods to the answer, each from random starts. answer_problems.hpp has the problems and the protocol.
//
//   g++ -std=c++17 -O3 -march=native -ffast-math nlopt_answer.cpp -lnlopt -o nlopt_answer

#include <memory>

#include <nlopt.h>

#include "answer_problems.hpp"

namespace
{

using answer::Run;
using answer::Vector;

struct Search {
    Run &run;
    nlopt_opt optimizer;
    Vector point, outputs;

    // The objectives are black boxes, so the methods that need slopes get forward differences.
    template <typename Function>
    void differentiate(const double *x, double *slopes, unsigned count, const double *values, Function function)
    {
        const size_t n = point.size();
        point.assign(x, x + n);
        for (size_t i = 0; i < n; ++i) {
            const double size = 1.5e-8 * std::max(std::abs(x[i]), 0.1 * (run.upper[i] - run.lower[i]));
            point[i] = x[i] + size <= run.upper[i] ? x[i] + size : x[i] - size;
            const double *moved = function(point.data());
            for (unsigned k = 0; k < count; ++k) {
                slopes[k * n + i] = (moved[k] - values[k]) / (point[i] - x[i]);
            }
            point[i] = x[i];
        }
    }
};

double objective(unsigned, const double *x, double *slopes, void *data)
{
    Search &search = *static_cast<Search *>(data);
    const double value = search.run.value(x);
    if (double moved; slopes && !search.run.is_over()) {
        search.differentiate(x, slopes, 1, &value, [&](const double *y) { return &(moved = search.run.value(y)); });
    }
    if (search.run.is_over()) {
        nlopt_force_stop(search.optimizer);
    }
    return value;
}

template <bool Equalities>
void constraints(unsigned count, double *values, unsigned, const double *x, double *slopes, void *data)
{
    Search &search = *static_cast<Search *>(data);
    const auto evaluate = [&](const double *y) {
        search.run.problem.constraints(y, search.outputs.data());
        return search.outputs.data() + (Equalities ? 0 : search.run.problem.equalities);
    };
    std::copy_n(evaluate(x), count, values);
    if (slopes) {
        search.differentiate(x, slopes, count, values, evaluate);
    }
}

void attempt(const std::string &method, Run &run, unsigned)
{
    const answer::Problem &problem = run.problem;
    const unsigned n = run.lower.size();
    const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> owner(
        nlopt_create(nlopt_algorithm_from_string(method.c_str()), n), nlopt_destroy);
    const nlopt_opt optimizer = owner.get();
    const Vector tolerances(problem.equalities + problem.inequalities, Run::tolerance);
    Search search{run, optimizer, Vector(n), tolerances};

    // Only the global methods draw numbers, and seeding takes as long as a small solve.
    if (method[0] == 'G') {
        nlopt_srand(run.random());
    }
    nlopt_set_lower_bounds(optimizer, run.lower.data());
    nlopt_set_upper_bounds(optimizer, run.upper.data());
    nlopt_set_min_objective(optimizer, objective, &search);
    nlopt_add_equality_mconstraint(optimizer, problem.equalities, constraints<true>, &search, tolerances.data());
    nlopt_add_inequality_mconstraint(optimizer, problem.inequalities, constraints<false>, &search, tolerances.data());
    nlopt_set_xtol_rel(optimizer, 1e-10);
    nlopt_set_ftol_rel(optimizer, 1e-11);
    nlopt_set_maxeval(optimizer, method[1] == 'D' ? 100 * n : 20000 * n);

    // L-BFGS would otherwise clear 10 MB for each start.
    nlopt_set_vector_storage(optimizer, 2 * n);

    Vector x = run.random_point();
    double value;
    nlopt_optimize(optimizer, x.data(), &value);
}

} // namespace

int main() { answer::serve(attempt); }
