using System.Text.Json;
using static SwarmGen.Determination;
using static SwarmGen.Tests.Fitting.Samples;

namespace SwarmGen.Tests.Fitting;

public sealed class ErrorTests
{
    private static readonly double[] X = Grid(30);
    private static readonly double[] Y = Measure(Line, X, [3, 2], noise: 0.5);

    [Theory, InlineData(7, false), InlineData(30, true), InlineData(257, true), InlineData(700, false)]
    public void A_line_has_the_textbooks_parameters_and_covariance(int rows, bool isWeighted)
    {
        double[] x = Grid(rows), y = Measure(Line, x, [3, 2], noise: 0.5);
        double[]? weights = isWeighted ? [.. x.Select((_, i) => i % 5 * 0.7)] : null;
        (double[] position, double[] covariance) = BestLine(x, y, weights);

        FitResult[] fits =
        [
            Swarm.Fit(Line, x, y, LineBox, weights: weights),
            Swarm.LeastSquares(
                (p, r) =>
                {
                    for (int i = 0; i < r.Length; i++)
                    {
                        r[i] = weights?[i] == 0 ? double.NaN : y[i] - Line(x[i], p);
                    }
                },
                rows,
                LineBox,
                weights: weights),
        ];

        Assert.All(fits, fit =>
        {
            AssertNear(position, fit.Position, 1e-6);
            AssertNear(covariance, fit.Covariance, 1e-7);
            AssertNear([Math.Sqrt(covariance[0]), Math.Sqrt(covariance[3])], fit.StandardErrors, 1e-7);
            Assert.Equal((weights?.Count(weight => weight > 0) ?? rows) - 2, fit.DegreesOfFreedom);
            Assert.Equal(y[1] - Line(x[1], fit.Position), fit.Residuals[1]);
        });
    }

    [Fact]
    public void A_log_scaled_parameter_has_its_error_in_its_own_units()
    {
        var space = new SearchSpace(Variable.LogScaled(-1e3, -1e-3), Variable.LogScaled(1e-3, 1e3));
        double[] y = [.. Y.Select(value => value - 8)];

        AssertNear(BestLine(X, y).Covariance, Swarm.Fit(Line, X, y, space).Covariance, 1e-6);
    }

    [Fact]
    public void A_parameter_that_is_zero_still_has_its_error()
    {
        double intercept = BestLine(X, Y).Position[0];
        double[] y = [.. Y.Select(value => value - intercept)];

        AssertNear(BestLine(X, y).Covariance, Swarm.Fit(Line, X, y, LineBox).Covariance, 1e-5);
    }

    [Theory, InlineData(false), InlineData(true)]
    public void An_exact_fit_at_the_origin_is_determined(bool hasConstants)
    {
        double Curve(double x) => hasConstants ? Math.Exp(x) - 1 : x;

        FitResult fit = Swarm.LeastSquares(
            (p, r) => (r[0], r[1], r[2]) = (Curve(p[0]), Curve(p[1]), Curve(p[0] + p[1])),
            count: 3,
            SearchSpace.Uniform(2, -4, 5));

        Assert.Equal([Determined, Determined], fit.Determinations);
        Assert.All(fit.Position, value => Assert.Equal(0, value, 1e-14));
    }

    [Fact]
    public void A_model_in_single_precision_still_has_its_errors() =>
        AssertNear(BestLine(X, Y).Covariance, Swarm.Fit((t, p) => (float)Line(t, p), X, Y, LineBox).Covariance, 1e-2);

    [Fact]
    public void Parameters_that_cannot_be_told_apart_are_named_and_the_others_keep_their_errors()
    {
        FitResult fit = Swarm.Fit((t, p) => p[0] + p[1] * p[2] * t, X, Y, SearchSpace.Uniform(4, 0, 10));

        Assert.Equal([Determined, Indistinguishable, Indistinguishable, NoEffect], fit.Determinations);
        Assert.Equal(Math.Sqrt(BestLine(X, Y).Covariance[0]), fit.StandardErrors[0], 1e-7);
        Assert.All(fit.StandardErrors[1..], error => Assert.Equal(double.PositiveInfinity, error));
        Assert.Equal(X.Length - 2, fit.DegreesOfFreedom);
        Assert.DoesNotContain(fit.Covariance, double.IsNaN);
        Assert.Matches(@"(?s)±.*cannot be told apart.*cannot be told apart.*no effect", fit.ToString());
        Assert.DoesNotMatch("NaN|Infinity", fit.ToString());
    }

    [Fact]
    public void Parameters_that_are_only_strongly_correlated_have_errors()
    {
        double[] years = [.. X.Select(t => 1e5 + t)];

        FitResult fit = Swarm.Fit(Line, years, Y, SearchSpace.Uniform(2, -1e6, 1e6));

        Assert.Equal(Math.Sqrt(BestLine(X, Y).Covariance[3]), fit.StandardErrors[1], 1e-6);
    }

    [Fact]
    public void An_equality_takes_the_place_of_a_parameter()
    {
        (double[] position, double[] covariance) = BestLine(X, Y);
        SwarmOptions options = new() { Constraints = [Constraint.Equality(p => p[2] - 3 * p[1], tolerance: 1e-10)] };

        FitResult fit = Swarm.Fit((t, p) => p[0] + (p[1] + p[2]) * t, X, Y, SearchSpace.Uniform(3, 0, 10), options);

        double slopeError = Math.Sqrt(covariance[3]);
        Assert.True(fit.IsFeasible);
        AssertNear([position[0], position[1] / 4, position[1] * 3 / 4], fit.Position, 1e-6);
        AssertNear([Math.Sqrt(covariance[0]), slopeError / 4, slopeError * 3 / 4], fit.StandardErrors, 1e-6);
        Assert.Equal(X.Length - 2, fit.DegreesOfFreedom);
    }

    [Fact]
    public void With_no_degree_of_freedom_the_errors_are_unknown()
    {
        FitResult fit = Swarm.Fit(Line, [1, 2], [5, 7], LineBox);

        AssertNear([3, 2], fit.Position, 1e-12);
        Assert.Equal([Unknown, Unknown], fit.Determinations);
        Assert.Equal(0, fit.DegreesOfFreedom);
    }

    [Fact, Trait("Category", "Acceptance")]
    public void A_robust_fits_error_is_the_spread_of_its_answers()
    {
        double[] x = Grid(100);
        using CurveFitter fitter =
            Swarm.PrepareFit(Line, x.Length, LineBox, new() { Restarts = false }, RobustLoss.Huber(0.7));
        (double misses, double errors) = (0, 0);
        for (int seed = 0; seed < 600; seed++)
        {
            var random = new Random(seed);
            double[] y = Measure(Line, x, [3, 2], noise: 0.5, seed);
            fitter.Fit(x, [.. y.Select(value => random.Next(10) == 0 ? value + random.Next(-30, 31) : value)]);
            misses += Math.Pow(fitter.Position[1] - 2, 2);
            errors += Math.Pow(fitter.StandardErrors[1], 2);
        }

        Assert.InRange(Math.Sqrt(errors / misses), 0.88, 1.12);
    }

    [Fact]
    public void A_result_is_read_by_name_printed_and_carried_through_JSON()
    {
        var space = new SearchSpace(
            Variable.Real(-10, 10).Named("offset"),
            Variable.Real(0, 1).Named("slope"),
            Variable.Real(0, 1).Named("spare"));
        FitResult fit = Swarm.Fit(Line, X, Y, space, new() { MaxEvaluations = 300 });

        FitResult copy = JsonSerializer.Deserialize<FitResult>(fit.Outcome())!;

        Assert.Equal(1, copy["slope"]);
        Assert.Equal(fit.Outcome(), copy.Outcome());
        Assert.Equal(fit.StandardErrors, copy.StandardErrors);
        Assert.Matches(@"slope +1 +± [\d.]+ +at its upper bound", copy.ToString());
    }
}
