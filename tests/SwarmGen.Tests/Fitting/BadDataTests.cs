using static SwarmGen.Tests.Fitting.Samples;

namespace SwarmGen.Tests.Fitting;

public sealed class BadDataTests
{
    private const double NaN = double.NaN;
    private const double Infinity = double.PositiveInfinity;

    public static TheoryData<double[], double[], double[], string, string> Refused => new()
    {
        { [1, NaN, 3], [1, 2, 3], [], "x", "x[1] is NaN" },
        { [1, 2, 3], [1, 2, Infinity], [], "y", "y[2] is Infinity" },
        { [1, 2, 3], [1, 2], [], "y", "y has 2 values, and x has 3" },
        { [1], [1], [], "x", "1 data points, fewer than the 2 parameters" },
        { [], [], [], "x", "0 data points" },
        { [1, 2, 3], [1, 2, 3], [1, 1], "weights", "weights has 2 values, and there are 3 rows" },
        { [1, 2, 3], [1, 2, 3], [1, -0.5, 1], "weights", "weights[1] is -0.5" },
        { [1, 2, 3], [1, 2, 3], [1, 1, NaN], "weights", "weights[2] is NaN" },
        { [1, 2, 3], [1, 2, 3], [0, 0, 1], "weights", "1 data points whose weight is not zero" },
    };

    [Theory, MemberData(nameof(Refused))]
    public void Bad_data_are_refused_by_cause_and_row(
        double[] x, double[] y, double[] weights, string name, string cause)
    {
        var error = Assert.Throws<ArgumentException>(name, () => Swarm.Fit(Line, x, y, LineBox, weights: weights));

        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Other_bad_arguments_are_refused_by_name()
    {
        double[] x = [1, 2, 3];
        Action<ReadOnlySpan<double>, Span<double>> none = (_, _) => { };

        Assert.Throws<ArgumentNullException>("model", () => Swarm.Fit(null!, x, x, LineBox));
        Assert.Throws<ArgumentNullException>("space", () => Swarm.Fit(Line, x, x, null!));
        Assert.Throws<ArgumentException>("space", () => Swarm.Fit(Line, x, x, SearchSpace.Uniform(2001, 0, 1)));
        Assert.Throws<ArgumentNullException>("residuals", () => Swarm.LeastSquares(null!, 3, LineBox));
        Assert.Throws<ArgumentException>("count", () => Swarm.LeastSquares(none, 1, LineBox));
        Assert.Throws<ArgumentOutOfRangeException>("count", () => Swarm.LeastSquares(none, -1, LineBox));
        Assert.Throws<ArgumentOutOfRangeException>("count", () => Swarm.LeastSquares(none, int.MaxValue, LineBox));
        Assert.Throws<ArgumentOutOfRangeException>("capacity", () => Swarm.PrepareFit(Line, 0, LineBox));
        Assert.Throws<ArgumentOutOfRangeException>("scale", () => RobustLoss.Huber(0));
        Assert.Throws<ArgumentOutOfRangeException>("scale", () => RobustLoss.Cauchy(NaN));
    }

    [Fact]
    public void A_model_that_is_NaN_everywhere_says_so()
    {
        FitResult fit = Swarm.Fit((_, _) => NaN, [1, 2, 3], [1, 2, 3], LineBox);

        Assert.False(fit.HasValue);
        Assert.Contains("NaN at every point", fit.ToString(), StringComparison.Ordinal);
        Assert.DoesNotContain("infeasible", fit.ToString(), StringComparison.Ordinal);
        Assert.Contains("\"NaN\"", fit.Outcome(), StringComparison.Ordinal);
    }

    [Fact]
    public void Flat_infinite_and_pinned_fits_end_with_an_answer()
    {
        double[] x = [1, 2, 3];

        Assert.Equal(14, Swarm.Fit((_, _) => 0, x, x, LineBox).Value);
        Assert.Equal(0, Swarm.Fit((t, _) => t, x, x, LineBox).Value);
        Assert.Equal(Infinity, Swarm.Fit((_, _) => 1e200, x, x, LineBox).Value);
        Assert.Equal(3, Swarm.Fit(Line, x, x, new([1, 1], [1, 1])).Value);
        Assert.False(Swarm.Fit((_, _) => NaN, x, x, new([1, 1], [1, 1])).HasValue);
        Assert.Equal(3, Swarm.Fit(Line, x, x, new([1, 1], [Math.BitIncrement(1), 1])).Value, 1e-12);
    }

    [Fact]
    public void A_fitter_outlives_refusals_and_exceptions_and_serves_one_call_at_a_time()
    {
        double[] x = [1, 2, 3];
        Action? interlude = null;
        using CurveFitter fitter = Swarm.PrepareFit(
            (t, p) =>
            {
                interlude?.Invoke();
                return Line(t, p);
            },
            x.Length,
            LineBox);
        Assert.Throws<InvalidOperationException>(fitter.ToResult);
        fitter.Fit(x, x);
        string first = fitter.ToResult().Outcome();

        Assert.Throws<ArgumentException>("x", () => fitter.Fit([1, 2, 3, 4], [1, 2, 3, 4]));
        Assert.Throws<ArgumentException>("guess", () => fitter.Fit(x, x, guess: [0, 101]));
        Assert.Equal(first, fitter.ToResult().Outcome());

        interlude = () => fitter.Fit(x, x);
        Assert.Contains(
            "already running", Assert.Throws<InvalidOperationException>(interlude).Message, StringComparison.Ordinal);
        interlude = null;
        fitter.Fit(x, x);
        Assert.Equal(first, fitter.ToResult().Outcome());

        interlude = fitter.Dispose;
        Assert.Equal(0, fitter.Fit(x, x).Value, 1e-20);
        Assert.Throws<ObjectDisposedException>(() => fitter.Fit(x, x));
    }
}
