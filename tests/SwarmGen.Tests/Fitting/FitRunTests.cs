using System.Diagnostics.CodeAnalysis;
using SwarmGen.CompilerServices;
using static SwarmGen.Tests.Fitting.Samples;

namespace SwarmGen.Tests.Fitting;

public sealed class FitRunTests
{
    private static readonly double[] X = Grid(25);
    private static readonly double[] Y = Measure(Decay, X, [2, 0.3, 1], noise: 0.05);

    public static TheoryData<int, bool> Shapes => new() { { 25, false }, { 25, true }, { 600, false }, { 600, true } };

    [Theory, MemberData(nameof(Shapes))]
    public void A_seed_gives_one_fit_at_every_width_on_any_threads_with_a_twin_or_without(int rows, bool hasEverything)
    {
        double[] x = Grid(rows), y = Measure(Peak.At, x, [2, 7, 0.1, 1], noise: 0.05);
        double[] weights = hasEverything ? [.. x.Select((_, i) => i % 3 * 0.5)] : [];
        RobustLoss? loss = hasEverything ? RobustLoss.Cauchy(0.1) : null;
        Variable last = hasEverything ? Variable.Stepped(0, 10, 0.5) : Variable.Real(0, 10);
        var space = new SearchSpace(Variable.Real(0, 10), Variable.Real(0, 10), Variable.LogScaled(0.01, 10), last);
        SwarmOptions options = new()
        {
            Seed = 5,
            MaxEvaluations = rows < 100 ? 7000 : 400,
            Constraints = hasEverything ? [Constraint.Inequality(p => p[0] + p[3] - 2.9)] : [],
            SkipInfeasible = hasEverything,
        };
        string expected = Swarm.Fit(Peak.At, x, y, space, options, weights: weights, loss: loss).Outcome();

        foreach (int lanes in (int[])[1, 2, 4, 8])
        {
            SwarmOptions other = options with { Lanes = lanes, Threads = lanes == 2 ? 3 : 1 };
            var twin = new Peak();
            Assert.Equal(expected, Swarm.Fit(twin.Call, x, y, space, other, weights: weights, loss: loss).Outcome());
            Assert.True(twin.WasUsed);
        }
    }

    [Theory, MemberData(nameof(Shapes))]
    public void A_fitter_allocates_nothing_and_gives_the_fit_of_a_single_call(int rows, bool hasEverything)
    {
        double[] x = Grid(rows), y = Measure(Peak.At, x, [2, 7, 0.1, 1], noise: 0.05);
        double[] weights = hasEverything ? [.. x.Select(t => 1 + t)] : [];
        RobustLoss? loss = hasEverything ? RobustLoss.Huber(0.1) : null;
        SearchSpace space = SearchSpace.Uniform(4, 0.01, 10);
        SwarmOptions options = new()
        {
            MaxEvaluations = rows < 100 ? 7000 : 400,
            Constraints = hasEverything ? [Constraint.Equality(p => p[0] + p[3] - 2.9)] : [],
            Threads = hasEverything ? 2 : 1,
        };
        using CurveFitter fitter = Swarm.PrepareFit(new Peak().Call, 3 * rows, space, options, loss);
        fitter.Fit(X, Y);

        Assert.Equal(0, Driving.BytesAllocatedBy(() =>
        {
            fitter.Fit(X, Y, guess: fitter.Position);
            fitter.Fit(x, y, weights);
        }));
        FitResult alone = Swarm.Fit(Peak.At, x, y, space, options, weights: weights, loss: loss);
        Assert.Equal(alone.Outcome(), fitter.ToResult().Outcome());
    }

    [Fact]
    public void A_fitter_of_residuals_follows_the_data_that_its_function_reads()
    {
        double[] root = [2];
        using ResidualFitter fitter =
            Swarm.PrepareLeastSquares((p, r) => r[0] = p[0] * p[0] - root[0], 1, new([0], [9]));
        fitter.Fit();
        root[0] = 9;

        Assert.Equal(0, Driving.BytesAllocatedBy(() => fitter.Fit(guess: fitter.Position)));
        Assert.Equal(3, fitter.Position[0], 1e-14);
    }

    [Fact]
    public void Evaluations_are_the_passes_that_the_model_saw_within_the_limit_and_the_box()
    {
        foreach (int limit in Enumerable.Range(2, 60).Append(5000))
        {
            long calls = 0;
            FitResult fit = Swarm.Fit(
                (t, p) =>
                {
                    calls++;
                    Assert.True(p is [>= 0 and <= 100, >= 0 and <= 10, >= -10 and <= 10]);
                    return Decay(t, p);
                },
                X,
                Y,
                DecayBox,
                new() { MaxEvaluations = limit });

            Assert.Equal(
                (limit, limit * X.Length, StopReason.MaxEvaluations), (fit.Evaluations, calls, fit.StopReason));
            Assert.Equal(SumOfSquares(Decay, X, Y, fit.Position), fit.Value, 1e-13 * fit.Value);
        }
    }

    [Fact]
    public void The_guess_is_scored_first_and_without_restarts_is_the_only_start()
    {
        static double Wave(double t, ReadOnlySpan<double> p) => Math.Sin(p[0] * t);
        double[] y = Measure(Wave, X, [3], noise: 0);
        SwarmOptions options = new() { Guess = [1] };

        Assert.Equal([1], Swarm.Fit(Wave, X, y, new([0], [6]), options with { MaxEvaluations = 1 }).Position);
        Assert.Equal(1, Swarm.Fit(Wave, X, y, new([0], [6]), options with { Restarts = false }).Position[0], 0.5);
        Assert.Equal(3, Swarm.Fit(Wave, X, y, new([0], [6]), options).Position[0], 1e-12);
    }

    [Fact]
    public void What_is_reported_is_true_of_the_model_and_not_of_its_twin()
    {
        double[] y = Measure(Peak.At, X, [2, 7, 1, 1], noise: 0);
        var twin = new Peak { Error = 1e-3 };
        SwarmOptions options = new() { Target = 1e-9, MaxEvaluations = 2000 };

        FitResult fit = Swarm.Fit(twin.Call, X, y, SearchSpace.Uniform(4, 0.01, 10), options);

        Assert.Equal(SumOfSquares(Peak.At, X, y, fit.Position), fit.Value, 1e-15);
        Assert.Equal(StopReason.MaxEvaluations, fit.StopReason);
    }

    [Theory, InlineData(25), InlineData(600)]
    public void Each_limit_ends_a_fit_with_its_best_point(int rows)
    {
        double[] x = Grid(rows), y = Measure(Decay, x, [2, 0.3, 1], noise: 0.05);
        var clock = new ManualClock(TimeSpan.FromMilliseconds(1));
        using var source = new CancellationTokenSource();
        (SwarmOptions Options, StopReason Reason)[] cases =
        [
            (new() { Target = rows }, StopReason.Target),
            (new() { MaxGenerations = 5 }, StopReason.MaxGenerations),
            (new() { StallGenerations = 5 }, StopReason.Stalled),
            (new() { TimeLimit = TimeSpan.FromMilliseconds(50), TimeProvider = clock }, StopReason.TimeLimit),
            (new() { OnGeneration = status => status.Generation < 5 }, StopReason.Callback),
            (new() { OnGeneration = status => status.Generation < 5 || Cancel() }, StopReason.Cancelled),
        ];

        Assert.All(cases, each =>
        {
            FitResult fit = Swarm.Fit(Decay, x, y, DecayBox, each.Options, source.Token);

            Assert.Equal(each.Reason, fit.StopReason);
            Assert.Equal(SumOfSquares(Decay, x, y, fit.Position), fit.Value, 1e-12 * fit.Value);
        });

        bool Cancel()
        {
            source.Cancel();
            return true;
        }
    }

    [Fact, Trait("Category", "Acceptance")]
    public void A_million_points_take_a_few_doubles_each()
    {
        const int Rows = 1_000_000;
        double[] x = Grid(Rows), y = Measure(Peak.At, x, [2, 7, 1, 1], noise: 0.1);
        SwarmOptions options = new() { Guess = [1, 6, 2, 0.5], Restarts = false };
        SearchSpace space = SearchSpace.Uniform(4, 0.01, 10);
        FitResult? fit = null;

        long bytes = Driving.BytesAllocatedBy(() => fit = Swarm.Fit(new Peak().Call, x, y, space, options));

        AssertNear([2, 7, 1, 1], fit!.Position, 5e-3);
        Assert.InRange(bytes, 0, 6L * sizeof(double) * Rows);
    }

    /// <summary>A Lorentzian peak on a baseline, with a twin like those that the generator writes.</summary>
    private sealed class Peak : DelegateTwin
    {
        public double Error { get; init; }

        public bool WasUsed { get; private set; }

        public override bool IsExact => Error == 0;

        public static double At(double t, ReadOnlySpan<double> p) => At<Lanes64>(t, [p[0], p[1], p[2], p[3]]).Value;

        [SuppressMessage("Performance", "CA1822", Justification = "Its target is the twin.")]
        public double Call(double t, ReadOnlySpan<double> p) => At(t, p);

        public override void EvaluateTiles(in TileBatch batch)
        {
            WasUsed = true;
            switch (batch.Lanes)
            {
                case 8: Evaluate<Lanes512>(batch); break;
                case 4: Evaluate<Lanes256>(batch); break;
                case 2: Evaluate<Lanes128>(batch); break;
                default: Evaluate<Lanes64>(batch); break;
            }
        }

        private static TLanes At<TLanes>(TLanes t, ReadOnlySpan<TLanes> p)
            where TLanes : unmanaged, ILanes<TLanes> => p[0] * p[2] / (p[2] + (t - p[1]) * (t - p[1])) + p[3];

        private void Evaluate<TLanes>(in TileBatch batch)
            where TLanes : unmanaged, ILanes<TLanes>
        {
            Span<TLanes> outputs = batch.Results<TLanes>(0);
            for (int row = 0; row < outputs.Length; row++)
            {
                TLanes value = At(batch.Arguments[row], batch.Point<TLanes>(0)) + Error;
                outputs[row] = TLanes.Select(batch.Live<TLanes>(0), value, outputs[row]);
            }
        }
    }
}
