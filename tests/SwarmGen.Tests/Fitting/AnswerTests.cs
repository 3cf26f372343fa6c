using SwarmGen.Problems;
using static SwarmGen.Tests.Fitting.Samples;
using Model = System.Func<double, System.ReadOnlySpan<double>, double>;

namespace SwarmGen.Tests.Fitting;

public sealed class AnswerTests
{
    private static readonly double[] X = Grid(40);
    private static readonly double[] Y = Measure(Decay, X, [2, 0.3, 1], noise: 0.05);

    // In each, a single descent from most of the box ends somewhere else, or a plain difference finds no slope.
    private static readonly Dictionary<string, (Model, double[], double[], SearchSpace)> Hard = new()
    {
        ["an unknown frequency"] =
            ((t, p) => p[0] * Math.Sin(p[1] * t + p[2]), Grid(60), [2, 13.3, 1], new([0, 0, 0], [10, 18, 6.3])),
        ["a narrow peak"] = (Bell, Grid(80), [3, 7.1, 0.2], new([0, 0, 0], [99, 10, 9])),
        ["a peak at a time stamp"] =
            (Bell, Grid(40, 1.7e9, 1.7e9 + 100), [3, 1.7e9 + 40, 9], new([0, 1.7e9, 1], [100, 1.7e9 + 100, 50])),
        ["a jump"] = ((t, p) => t < p[0] ? p[1] : p[2], Grid(30), [6.1, 1, 2], SearchSpace.Uniform(3, 0, 10)),
        ["a box of 1e30"] = (Decay, Grid(20), [2, 0.3, 1], SearchSpace.Uniform(3, -1e30, 1e30)),
        ["overflow in most of the box"] = (Decay, Grid(20), [2, 0.3, 1], SearchSpace.Uniform(3, -1e4, 1e4)),
        ["NaN in most of the box"] = (
            (t, p) => p[0] * Math.Sqrt(t - p[1]) + Math.Log(p[2] - t),
            Grid(20, 1, 10),
            [3, 0.9, 10.5],
            new([-100, -10, -10], [100, 100, 12])),
        ["single precision"] =
            ((t, p) => (float)p[0] * MathF.Exp((float)(-p[1] * t)) + (float)p[2], X, [2, 0.3, 1], DecayBox),
        ["parameters twenty decades apart"] = (
            (t, p) => p[0] * Math.Exp(t / 0.35) + p[1] / (1e8 + 1e7 * t),
            Grid(30),
            [1e-12, 3e8],
            new([0, 0], [1e-3, 1e12])),
    };

    public static TheoryData<string> HardFits => [.. Hard.Keys];

    [Fact, Trait("Category", "Acceptance")]
    public void The_NIST_sets_get_their_certified_values_and_errors_from_the_box_alone()
    {
        const int Seeds = 10;
        List<double> efforts = [];
        foreach (string name in NistSet.Names)
        {
            var set = NistSet.Load(Repository.Suite("nist"), name);
            var space = new SearchSpace(set.Box.Lower, set.Box.Upper);
            Func<NistSet, SearchSpace, SwarmOptions, FitResult> call = NistCurve.Of(name).Fit;
            FitResult[] fits = [.. Enumerable.Range(0, Seeds).Select(i => call(set, space, new() { Seed = (ulong)i }))];

            Assert.All(fits, fit =>
            {
                Assert.Equal(set.CertifiedRss, fit.Value, 1e-8 * set.CertifiedRss);
                Assert.Equal(set.X.Length - space.Dimension, fit.DegreesOfFreedom);

                // The terms of a sum may come in any order.
                AssertNear([.. set.CertifiedErrors.Order()], [.. fit.StandardErrors.Order()], 1e-3);
            });
            efforts.Add(fits.Average(fit => fit.Evaluations) / space.Dimension);
        }

        Assert.InRange(efforts.Order().ElementAt(efforts.Count / 2), 0, 2000);
    }

    [Theory, MemberData(nameof(HardFits)), Trait("Category", "Acceptance")]
    public void A_hard_fit_is_at_least_as_good_as_the_truth(string name)
    {
        (Model model, double[] x, double[] truth, SearchSpace space) = Hard[name];
        for (int seed = 1; seed <= 3; seed++)
        {
            double[] y = Measure(model, x, truth, noise: 0.02, seed);

            FitResult fit = Swarm.Fit(model, x, y, space, new() { Seed = (ulong)seed });

            Assert.InRange(fit.Value, 0, SumOfSquares(model, x, y, truth));
        }
    }

    [Fact]
    public void Exact_data_give_back_their_parameters()
    {
        FitResult fit = Swarm.Fit(Decay, X, Measure(Decay, X, [2, 0.3, 1], noise: 0), DecayBox);

        AssertNear([2, 0.3, 1], fit.Position, 1e-12);
        Assert.Equal(StopReason.Converged, fit.StopReason);
        Assert.All(fit.StandardErrors, error => Assert.InRange(error, 0, 1e-12));
    }

    [Fact]
    public void Residuals_of_any_kind_are_minimised()
    {
        FitResult fit = Swarm.LeastSquares(
            (p, r) =>
            {
                for (int i = 0; i + 1 < p.Length; i++)
                {
                    r[2 * i] += 10 * (p[i + 1] - p[i] * p[i]);
                    r[2 * i + 1] += 1 - p[i];
                }
            },
            count: 22,
            SearchSpace.Uniform(12, -5, 5));

        Assert.All(fit.Position, value => Assert.Equal(1, value, 1e-10));
    }

    [Fact]
    public void An_answer_beyond_a_bound_ends_exactly_on_it()
    {
        FitResult fit = Swarm.Fit(Decay, X, Y, new([0, 0, -10], [100, 0.2, 10]));

        Assert.Equal((0.2, BoundSide.Upper), (fit.Position[1], fit.OnBound[1]));
        AssertNear(BestAtRate(0.2), fit.Position, 1e-6);
    }

    [Fact]
    public void An_answer_beyond_the_edge_of_the_models_domain_ends_next_to_it()
    {
        FitResult fit =
            Swarm.Fit((t, p) => p[1] > 0.2 ? double.NaN : Decay(t, p), X, Y, DecayBox, new() { MaxEvaluations = 3000 });

        AssertNear(BestAtRate(0.2), fit.Position, 1e-5);
    }

    [Theory, InlineData(false), InlineData(true)]
    public void An_inequality_holds_at_the_best_point_that_it_allows(bool skip)
    {
        SwarmOptions options =
            new() { Constraints = [Constraint.Inequality(p => p[1] * p[1] - 0.04)], SkipInfeasible = skip };
        double Guarded(double t, ReadOnlySpan<double> p) =>
            skip && p[1] * p[1] > 0.04 ? throw new InvalidOperationException() : Decay(t, p);

        FitResult fit = Swarm.Fit(Guarded, X, Y, DecayBox, options);

        Assert.True(fit.IsFeasible);
        AssertNear(BestAtRate(0.2), fit.Position, 1e-6);
    }

    // Problem 15 of Hock and Schittkowski. Most of what is feasible leads to 360.38.
    [Fact]
    public void The_answer_is_found_in_the_smaller_of_two_feasible_regions()
    {
        Constraint[] limits =
            [Constraint.Inequality(p => 1 - p[0] * p[1]), Constraint.Inequality(p => -p[0] - p[1] * p[1])];
        for (ulong seed = 0; seed < 10; seed++)
        {
            FitResult fit = Swarm.LeastSquares(
                (p, r) => (r[0], r[1]) = (10 * (p[1] - p[0] * p[0]), 1 - p[0]),
                count: 2,
                new([-10, -10], [0.5, 10]),
                new() { Seed = seed, Constraints = limits });

            Assert.Equal(306.5, fit.Value, 1e-6);
        }
    }

    [Fact]
    public void Constraints_that_cannot_hold_give_the_nearest_point()
    {
        SwarmOptions options = new() { Constraints = [Constraint.Inequality(p => 11 - p[1])], MaxEvaluations = 3000 };

        FitResult fit = Swarm.Fit(Decay, X, Y, DecayBox, options);

        Assert.Equal(1, fit.Violation, 1e-6);
        Assert.Contains("infeasible", fit.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Every_kind_of_variable_takes_its_legal_values()
    {
        static double Model(double t, ReadOnlySpan<double> p) =>
            p[0] * Math.Pow(t, p[1]) * Math.Exp(-p[2] * t) + p[3] + p[4];
        var space = new SearchSpace(
            Variable.Stepped(0, 10, 0.1),
            Variable.Integer(0, 8),
            Variable.LogScaled(1e-3, 100),
            Variable.OneOf(-5, 0.5, 40),
            Variable.Real(7, 7));
        double[] x = Grid(20), truth = [2.3, 3, 0.9, 0.5, 7];

        FitResult fit = Swarm.Fit(Model, x, Measure(Model, x, truth, noise: 0), space, new() { Target = 1e-20 });

        AssertNear(truth, fit.Position, 1e-9);
        Assert.Equal([0, 0, 0, 0], fit.StandardErrors.Where((_, i) => i != 2));
        Assert.Equal(20 - 4, fit.DegreesOfFreedom);
    }

    [Theory, InlineData(false), InlineData(true)]
    public void A_robust_loss_is_minimised_and_ignores_outliers(bool isHuber)
    {
        const double Scale = 0.1;
        double[] y = [.. Y.Select((value, i) => i % 9 == 4 ? value + 30 : value)];
        double Loss(double r) => !isHuber ? Scale * Scale * Math.Log(1 + r * r / Scale / Scale)
            : Math.Abs(r) <= Scale ? r * r
            : 2 * Scale * Math.Abs(r) - Scale * Scale;
        double Total(double[] p) => X.Zip(y, (t, value) => Loss(value - Decay(t, p))).Sum();

        FitResult fit =
            Swarm.Fit(Decay, X, y, DecayBox, loss: isHuber ? RobustLoss.Huber(Scale) : RobustLoss.Cauchy(Scale));

        Assert.Equal(Total(fit.Position), fit.Value, 1e-12 * fit.Value);
        AssertNear([2, 0.3, 1], fit.Position, 0.15);
        for (int i = 0; i < 6; i++)
        {
            double[] moved = [.. fit.Position];
            moved[i / 2] += i % 2 == 0 ? 1e-5 : -1e-5;
            Assert.True(Total(moved) > fit.Value);
        }
    }

    private static double Bell(double t, ReadOnlySpan<double> p) => p[0] * Math.Exp(-Math.Pow((t - p[1]) / p[2], 2));

    // With the rate given, the decay is a straight line in its exponential.
    private static double[] BestAtRate(double rate)
    {
        double[] line = BestLine([.. X.Select(t => Math.Exp(-rate * t))], Y).Position;
        return [line[1], rate, line[0]];
    }
}
