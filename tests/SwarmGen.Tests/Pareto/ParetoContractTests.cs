using SwarmGen.Tests.Contract;

namespace SwarmGen.Tests.Pareto;

/// <summary>The promises that <see cref="ContractTests"/> hold for one objective, with three.</summary>
public sealed class ParetoContractTests
{
    private static readonly Constraint Limit = Constraint.Inequality(Triple.Limit);
    private static readonly Constraint Curve = Constraint.Equality(x => x[0] * x[0] + x[1] + x[4] - 2);

    public static MatrixTheoryData<string, Feature> Cases =>
        new(Fronts.Algorithms, [Feature.Plain, Feature.SkipInfeasible, Feature.Kinds]);

    [Theory, MemberData(nameof(Cases))]
    public void Every_width_and_number_of_threads_gives_one_front(string algorithm, Feature feature)
    {
        string expected = Expected(algorithm, feature);

        Assert.All(Twin.Widths, lanes =>
        {
            using ParetoOptimizer swarm =
                Create(algorithm, feature, options => options with { Lanes = lanes, Threads = lanes == 2 ? 3 : 1 });
            swarm.Minimize(default(Triple));
            Assert.Equal(expected, swarm.GetFront().Bits());
        });
    }

    [Theory, MemberData(nameof(Cases))]
    public async Task Every_driver_gives_one_front(string algorithm, Feature feature)
    {
        string expected = Expected(algorithm, feature);
        using ParetoOptimizer swarm =
            Create(algorithm, feature, options => options with { Constraints = [.. options.Constraints, Limit] });

        while (swarm.Step(Triple.At))
        {
        }

        Assert.Equal(expected, swarm.GetFront().Bits());
        swarm.Reset();
        AskAndTell(swarm, swarm.Positions(), new double[3 * swarm.BatchSize]);
        Assert.Equal(expected, swarm.GetFront().Bits());
        swarm.Reset();
        await swarm.MinimizeAsync(
            (positions, values, _) =>
            {
                Score(positions.Span, swarm.Dimension, values.Span);
                return ValueTask.CompletedTask;
            },
            maxConcurrency: 2,
            cancellation: TestContext.Current.CancellationToken);
        Assert.Equal(expected, swarm.GetFront().Bits());
    }

    [Theory, MemberData(nameof(Cases))]
    public void A_run_handed_through_checkpoints_between_widths_equals_an_unbroken_one(
        string algorithm, Feature feature)
    {
        var clock = new ManualClock(perReading: TimeSpan.FromTicks(1));
        ParetoOptimizer swarm = Create(algorithm, feature, options => options with { TimeProvider = clock });
        bool running = true;
        for (int leg = 0; running; leg++)
        {
            byte[] checkpoint = swarm.Saved();
            swarm.Dispose();
            swarm = Create(
                algorithm,
                feature,
                options => options with { Seed = 0, TimeProvider = clock, Lanes = Twin.Widths[leg % 4] });
            swarm.Load(new MemoryStream(checkpoint));
            running = leg % 3 == 0
                ? swarm.Step(default(Triple))
                : swarm.MinimizeFor(default(Triple), TimeSpan.FromTicks(1 + leg % 7)).StopReason == StopReason.Paused;
        }

        Assert.Equal(Expected(algorithm, feature), swarm.GetFront().Bits());
        swarm.Dispose();
    }

    [Theory, MemberData(nameof(Cases))]
    public void Nothing_is_allocated_after_Prepare(string algorithm, Feature feature)
    {
        using ParetoOptimizer swarm = Create(algorithm, feature, options => options with { OnGeneration = _ => true });
        (double[] positions, double[] values) = (swarm.Positions(), new double[3 * swarm.BatchSize]);
        Action<ReadOnlySpan<double>, Span<double>>[] delegates = [Triple.At];

        Assert.Equal(0, Driving.BytesAllocatedBy(() =>
        {
            swarm.Step(default(Triple));
            swarm.Minimize(default(Triple));
            swarm.Track();
            swarm.MinimizeFor(delegates[0], TimeSpan.Zero);
            swarm.Minimize(delegates[0]);
            swarm.Reset(2);
            AskAndTell(swarm, positions, values);
        }));
    }

    [Theory, MemberData(nameof(Cases))]
    public void A_front_is_full_feasible_ordered_and_true(string algorithm, Feature feature)
    {
        using ParetoOptimizer swarm = Create(algorithm, feature);
        swarm.Minimize(default(Triple));
        ParetoFront front = swarm.GetFront();

        Assert.Equal(20, front.Count);
        Assert.Equal(front.OrderBy(point => point.Values[0]).ThenBy(point => point.Values[1]), front);
        Assert.All(front, point =>
        {
            double[] values = new double[3];
            Triple.At(point.Position, values);
            Assert.Equal(values, point.Values);
            Assert.True(point.Position[0] <= 1.75);
            Assert.True(feature != Feature.SkipInfeasible || 1 - point.Position[0] - point.Position[1] <= 0);
            Assert.True(
                feature != Feature.Kinds || (point.Position[3] is -3 or 0.25 or -1 or 0 && point.Position[2] == 2));
            Assert.True(feature != Feature.Kinds || Curve.Violation(point.Position) == 0);
            Assert.DoesNotContain(front, other => Fronts.Dominates(other.Values, point.Values));
        });
    }

    private static ParetoOptimizer Create(
        string algorithm, Feature feature, Func<SwarmOptions, SwarmOptions>? change = null)
    {
        var scenario = Scenario.Of(algorithm, feature);
        SwarmOptions options = scenario.Options with { Objectives = 3, FrontSize = 20, MaxEvaluations = 1501 };
        options = feature == Feature.Kinds ? options with { Constraints = [Curve] } : options;
        return Fronts.Create(algorithm, scenario.Space, change?.Invoke(options) ?? options);
    }

    private static string Expected(string algorithm, Feature feature)
    {
        using ParetoOptimizer swarm = Create(algorithm, feature);
        swarm.Minimize(default(Triple));
        return swarm.GetFront().Bits();
    }

    private static void AskAndTell(ParetoOptimizer swarm, Span<double> positions, Span<double> values)
    {
        while (swarm.Ask(positions) is int rows and > 0)
        {
            Score(positions, swarm.Dimension, values[..(3 * rows)]);
            swarm.Tell(values[..(3 * rows)]);
        }
    }

    private static void Score(ReadOnlySpan<double> positions, int dimension, Span<double> values)
    {
        for (int row = 0; row < values.Length / 3; row++)
        {
            Triple.At(positions.Slice(row * dimension, dimension), values.Slice(3 * row, 3));
        }
    }
}
