// pagmo's CEC 2006 problems as a C library, for the `defaults` study.
//
//   g++ -std=c++17 -O2 -shared -fPIC cec2006.cpp -lpagmo -o libcec2006.so

#include <algorithm>
#include <vector>

#include <pagmo/problems/cec2006.hpp>

namespace
{

const pagmo::cec2006 &problem(int number)
{
    static const auto all = [] {
        std::vector<pagmo::cec2006> problems;
        for (unsigned id = 1; id <= 24; ++id) {
            problems.emplace_back(id);
        }
        return problems;
    }();
    return all[number - 1];
}

} // namespace

extern "C" {

void cec2006_sizes(int number, int *variables, int *equalities, int *inequalities)
{
    *variables = problem(number).best_known().size();
    *equalities = problem(number).get_nec();
    *inequalities = problem(number).get_nic();
}

void cec2006_points(int number, double *lower, double *upper, double *best)
{
    const auto [lows, highs] = problem(number).get_bounds();
    const auto known = problem(number).best_known();
    std::copy(lows.begin(), lows.end(), lower);
    std::copy(highs.begin(), highs.end(), upper);
    std::copy(known.begin(), known.end(), best);
}

// The outputs are the value, the equalities and then the inequalities.
void cec2006_evaluate(int number, const double *x, int variables, double *outputs)
{
    const auto fitness = problem(number).fitness({x, x + variables});
    std::copy(fitness.begin(), fitness.end(), outputs);
}
}
