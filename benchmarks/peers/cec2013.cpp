// Times pagmo's CEC 2013 functions, and prints one line for each: its number, and nanoseconds per evaluation.
//
//   g++ -std=c++17 -O2 cec2013.cpp -lpagmo -lboost_serialization -o cec2013 && ./cec2013 30

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <exception>
#include <limits>
#include <random>
#include <stdexcept>
#include <string>
#include <vector>

#include <pagmo/problems/cec2013.hpp>

namespace
{

using Clock = std::chrono::steady_clock;
using Points = std::vector<pagmo::vector_double>;

constexpr unsigned function_count = 28;
constexpr std::size_t point_count = 64;
constexpr auto time_per_function = std::chrono::milliseconds(150);

// Stores to it keep the compiler from dropping an evaluation.
volatile double sink;

unsigned parse_dimension(const std::string &text)
{
    if (text.empty() || text.size() > 3 || text.find_first_not_of("0123456789") != std::string::npos) {
        throw std::invalid_argument("'" + text + "' is not a dimension from 2 to 100");
    }
    return static_cast<unsigned>(std::stoul(text));
}

Points uniform_points(unsigned dimension)
{
    std::mt19937_64 engine(1);
    std::uniform_real_distribution<double> coordinate(-100, 100);
    Points points(point_count, pagmo::vector_double(dimension));
    for (auto &point : points) {
        std::generate(point.begin(), point.end(), [&] { return coordinate(engine); });
    }
    return points;
}

// The fastest pass over the points, since interruptions only add time. The problem is called directly, without
// the checks and counters of pagmo::problem.
double nanoseconds_per_evaluation(const pagmo::cec2013 &problem, const Points &points)
{
    double best = std::numeric_limits<double>::infinity();
    for (const auto deadline = Clock::now() + time_per_function; Clock::now() < deadline;) {
        const auto start = Clock::now();
        for (const auto &point : points) {
            sink = problem.fitness(point)[0];
        }
        best = std::min(best, std::chrono::duration<double, std::nano>(Clock::now() - start).count());
    }
    return best / static_cast<double>(points.size());
}

} // namespace

int main(int argc, char **argv)
{
    if (argc != 2) {
        std::fprintf(stderr, "usage: cec2013 DIMENSION\n");
        return 2;
    }

    try {
        const unsigned dimension = parse_dimension(argv[1]);
        const Points points = uniform_points(dimension);
        for (unsigned function = 1; function <= function_count; ++function) {
            std::printf("%u %.1f\n", function, nanoseconds_per_evaluation(pagmo::cec2013(function, dimension), points));
        }
    } catch (const std::exception &error) {
        std::fprintf(stderr, "cec2013: %s\n", error.what());
        return 1;
    }
}
