// The problems of the time-to-answer comparison, and the loop that serves them. Each line of input gets one line back:
//
//   PROBLEM value N X...                                          ->  VALUE
//   PROBLEM METHOD N LOWER... UPPER... TARGET LIMIT FIRST_SEED RUNS  ->  SECONDS SOLVED
//
// A run starts its method afresh until a feasible point reaches the target, or LIMIT seconds of processor time pass.
// SwarmGen.Comparison/Answers/MixedSet.cs has the same problems, and checks that the values agree.

#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <ctime>
#include <functional>
#include <iostream>
#include <map>
#include <random>
#include <string>
#include <vector>

namespace answer
{

using Vector = std::vector<double>;

struct Problem {
    std::function<double(const double *x)> value;
    unsigned equalities = 0, inequalities = 0;
    std::function<void(const double *x, double *out)> constraints = nullptr; // The equalities come first.
};

template <int N, typename Formula>
std::array<double, N> tabulate(Formula formula)
{
    std::array<double, N> table;
    for (int i = 0; i < N; ++i) {
        table[i] = formula(i);
    }
    return table;
}

template <int N>
inline const auto offset = tabulate<N>([](int i) { return 2 * std::sin(3 * i + 1); });

// The cosine transform of type IV, which is orthogonal and symmetric, of the point less an origin.
template <int N>
std::array<double, N> turn(const double *x, const std::array<double, N> &origin = offset<N>)
{
    static const auto matrix = tabulate<N * N>(
        [](int k) { return std::sqrt(2.0 / N) * std::cos(M_PI / N * (k / N + 0.5) * (k % N + 0.5)); });
    std::array<double, N> z{};
    for (int j = 0; j < N; ++j) {
        for (int i = 0; i < N; ++i) {
            z[i] += matrix[j * N + i] * (x[j] - origin[j]);
        }
    }
    return z;
}

template <int N, typename Term>
double sum(Term term)
{
    double total = 0;
    for (int i = 0; i < N; ++i) {
        total += term(i);
    }
    return total;
}

inline double square(double value) { return value * value; }

inline double decay(const double *p, double t) { return p[0] * std::exp(-p[1] * t) + p[2]; }

inline double growth(const double *p, double t) { return p[0] + p[1] / (1 + std::exp(p[2] * (p[3] - t))); }

inline double peaks(const double *p, double t)
{
    return p[0] * std::exp(-p[1] * t) + p[2] * std::exp(-square((t - p[3]) / p[4]))
           + p[5] * std::exp(-square((t - p[6]) / p[7]));
}

template <int N, double Model(const double *, double)>
Problem least_squares(const Vector &truth)
{
    return {[data = tabulate<N>([&](int t) { return Model(truth.data(), t); })](const double *p) {
        return sum<N>([&](int t) { return square(Model(p, t) - data[t]); });
    }};
}

inline const std::map<std::string, Problem> problems = {
    {"Rosenbrock", {[](const double *x) {
         return sum<9>([&](int i) { return 100 * square(x[i + 1] - x[i] * x[i]) + square(x[i] - 1); });
     }}},
    {"SoftMaximum", {[](const double *x) {
         const auto z = turn<20>(x);
         return std::log(sum<20>([&](int i) { return std::exp(z[i]) + std::exp(-z[i]); }) / 40);
     }}},
    {"Ellipsoid", {[weights = tabulate<10>([](int i) { return std::pow(10, 6.0 * i / 9); })](const double *x) {
         const auto z = turn<10>(x);
         return sum<10>([&](int i) { return weights[i] * z[i] * z[i]; });
     }}},
    {"Powers", {[](const double *x) {
         const auto z = turn<10>(x);
         return std::sqrt(sum<10>([&](int i) { return std::pow(std::abs(z[i]), 2 + 4.0 * i / 9); }));
     }}},
    {"Rastrigin", {[](const double *x) {
         return sum<10>([&](int i) {
             const double z = x[i] - offset<10>[i];
             return z * z + 10 - 10 * std::cos(2 * M_PI * z);
         });
     }}},
    {"Ackley", {[](const double *x) {
         const auto z = turn<10>(x);
         return 20 + M_E - 20 * std::exp(-0.2 * std::sqrt(sum<10>([&](int i) { return z[i] * z[i]; }) / 10))
                - std::exp(sum<10>([&](int i) { return std::cos(2 * M_PI * z[i]); }) / 10);
     }}},
    {"Distances", {[](const double *x) {
         const auto z = turn<10>(x);
         return sum<10>([&](int i) { return std::abs(z[i]); });
     }}},
    {"Outliers", {[data = tabulate<100>([](int t) {
                       return decay(Vector{50, 0.05, 3}.data(), t) + (t % 10 == 5 ? 8 : 0);
                   })](const double *p) { return sum<100>([&](int t) { return std::abs(decay(p, t) - data[t]); }); }}},
    {"Growth", least_squares<50, growth>({4, 70, 0.25, 22})},
    {"Peaks", least_squares<250, peaks>({99, 0.01, 100, 67, 23, 72, 179, 18})},
    {"Spring",
     {[](const double *x) { return (x[2] + 2) * x[1] * x[0] * x[0]; }, 0, 4,
      [](const double *x, double *out) {
          const double wire = x[0], coil = x[1], turns = x[2];
          out[0] = 1 - coil * coil * coil * turns / (71785 * square(square(wire)));
          out[1] = (4 * coil - wire) * coil / (12566 * wire * wire * wire * (coil - wire))
                   + 1 / (5108 * wire * wire) - 1;
          out[2] = 1 - 140.45 * wire / (coil * coil * turns);
          out[3] = (wire + coil) / 1.5 - 1;
      }}},
    {"HockSchittkowski71",
     {[](const double *x) { return x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2]; }, 1, 1,
      [](const double *x, double *out) {
          out[0] = sum<4>([&](int i) { return x[i] * x[i]; }) - 40;
          out[1] = 25 - x[0] * x[1] * x[2] * x[3];
      }}},
    {"Gears", {[](const double *x) {
         return 1e6 * std::abs(1 / 6.931 - std::rint(x[0]) * std::rint(x[1]) / (std::rint(x[2]) * std::rint(x[3])));
     }}},
    {"MixedBowl", {[origin = tabulate<10>([](int i) { return 7 * i % 11 - 5; })](const double *x) {
         const auto z = turn<10>(tabulate<10>([&](int i) { return i < 5 ? std::rint(x[i]) : x[i]; }).data(), origin);
         return sum<10>([&](int i) { return square((i + 1) * z[i]); });
     }}},
};

// One run. It counts as over at the evaluation that solves it, whenever the method returns.
class Run
{
public:
    static constexpr double tolerance = 1e-6;

    const Problem &problem;
    const Vector lower, upper;
    std::mt19937 random;

    Run(const Problem &problem, Vector lower, Vector upper, double target, double limit, unsigned seed)
        : problem(problem), lower(lower), upper(upper), random(seed), target(target), limit(limit), start(now())
    {
    }

    double value(const double *x)
    {
        const double result = problem.value(x);
        if (!over && result <= target && is_feasible(x)) {
            spent = now() - start;
            over = solved = true;
        }
        if (++evaluations % 1024 == 0) {
            look_at_clock();
        }
        return result;
    }

    void look_at_clock()
    {
        if (!over) {
            spent = now() - start;
            over = spent > limit;
        }
    }

    Vector random_point()
    {
        Vector x(lower.size());
        for (size_t i = 0; i < x.size(); ++i) {
            x[i] = std::uniform_real_distribution<>(lower[i], upper[i])(random);
        }
        return x;
    }

    bool is_over() const { return over; }
    bool is_solved() const { return solved; }
    double seconds() const { return spent; }

private:
    const double target, limit, start;
    double spent = 0;
    unsigned evaluations = 0;
    bool over = false, solved = false;

    static double now()
    {
        timespec time;
        clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
        return time.tv_sec + 1e-9 * time.tv_nsec;
    }

    bool is_feasible(const double *x) const
    {
        Vector out(problem.equalities + problem.inequalities);
        if (problem.constraints) {
            problem.constraints(x, out.data());
        }
        const auto inequalities = out.begin() + problem.equalities;
        return std::all_of(out.begin(), inequalities, [](double h) { return std::abs(h) <= tolerance; })
               && std::all_of(inequalities, out.end(), [](double g) { return g <= tolerance; });
    }
};

inline Vector read(size_t count)
{
    Vector numbers(count);
    for (double &number : numbers) {
        std::cin >> number;
    }
    return numbers;
}

// The attempt is given the method's name, the run, and the number of attempts before it.
inline void serve(const std::function<void(const std::string &, Run &, unsigned)> &attempt)
{
    std::string name, method;
    size_t variables;
    std::cout.precision(17);
    while (std::cin >> name >> method >> variables) {
        const Problem &problem = problems.at(name);
        if (method == "value") {
            std::cout << problem.value(read(variables).data()) << std::endl;
            continue;
        }

        const Vector lower = read(variables), upper = read(variables);
        double target, limit, seconds = 0;
        unsigned first_seed, runs, solved = 0;
        std::cin >> target >> limit >> first_seed >> runs;
        for (unsigned seed = first_seed; seed < first_seed + runs; ++seed) {
            Run run(problem, lower, upper, target, limit, seed);
            for (unsigned restarts = 0; !run.is_over(); ++restarts) {
                attempt(method, run, restarts);
                run.look_at_clock();
            }
            seconds += run.seconds();
            solved += run.is_solved();
        }
        std::cout << seconds << ' ' << solved << std::endl;
    }
}

} // namespace answer
