using SwarmGen.Algorithms;

namespace SwarmGen.Tests.Engine;

public sealed class BadInputTests
{
    private static readonly SearchSpace Square = SearchSpace.Uniform(2, -1, 1);

    private static readonly Dictionary<string, SwarmOptions> WrongOptions = new()
    {
        ["MaxEvaluations must be at least 1. It is 0."] = new() { MaxEvaluations = 0 },
        ["MaxGenerations must be at least 0. It is -1."] = new() { MaxGenerations = -1 },
        ["StallGenerations must be at least 1. It is 0."] = new() { StallGenerations = 0 },
        ["TimeLimit must be above zero. It is 00:00:00."] = new() { TimeLimit = TimeSpan.Zero },
        ["Target must be a number. It is NaN."] = new() { Target = double.NaN },
        ["Particles must be from 1 to 4194304. It is 0."] = new() { Particles = 0 },
        ["SubSwarms must be from 1 to 4194304. It is -3."] = new() { SubSwarms = -3 },
        ["Particles times SubSwarms must be at most 4194304. It is 1000000000000."] =
            new() { Particles = 1_000_000, SubSwarms = 1_000_000 },
        ["Threads must be from 1 to 1024. It is 0."] = new() { Threads = 0 },
        ["HistoryCapacity must be from 2 to 1000000. It is -1."] = new() { HistoryCapacity = -1 },
        ["InitialSpace has 3 variables"] = new() { InitialSpace = SearchSpace.Uniform(3, 0, 1) },
        ["Variable 1 of InitialSpace is [0, 1.5]"] = new() { InitialSpace = new([0, 0], [1, 1.5]) },
        ["Constraints[0] is null"] = new() { Constraints = [null!] },
    };

    public static TheoryData<string> OptionMessages => [.. WrongOptions.Keys];

    [Theory]
    [InlineData(new double[0], new double[0], "lower has 0 bounds")]
    [InlineData(new double[] { 0 }, new double[] { 1, 1 }, "upper has 2 bounds, and lower has 1")]
    [InlineData(new double[] { 0, double.NaN }, new double[] { 1, 1 }, "lower[1] is NaN")]
    [InlineData(new double[] { 0, 0 }, new double[] { 1, double.PositiveInfinity }, "upper[1] is Infinity")]
    [InlineData(new double[] { 0, 2.5 }, new double[] { 1, 1 }, "lower[1] is 2.5, which is above upper[1], 1")]
    [InlineData(new double[] { -1e308 }, new double[] { 1e308 }, "too far apart")]
    public void Wrong_bounds_are_named(double[] lower, double[] upper, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<ArgumentException>(() => new SearchSpace(lower, upper)).Message,
            StringComparison.Ordinal);

    [Theory, MemberData(nameof(OptionMessages))]
    public void Wrong_options_are_named(string message) =>
        Assert.Contains(
            message,
            Assert.ThrowsAny<ArgumentException>(() => new Pso(Square, WrongOptions[message])).Message,
            StringComparison.Ordinal);

    [Fact]
    public void Sizes_past_the_limit_are_refused_before_anything_large_is_allocated()
    {
        var wide = SearchSpace.Uniform(1000, 0, 1);

        long bytes = Driving.BytesAllocatedBy(() =>
        {
            Assert.Throws<ArgumentOutOfRangeException>("dimension", () => SearchSpace.Uniform(int.MaxValue, 0, 1));
            Assert.Throws<ArgumentOutOfRangeException>("Particles", () => new Pso(wide, new() { Particles = 100_001 }));
        });

        Assert.InRange(bytes, 0, 1_000_000);
    }

    [Fact]
    public void A_wrong_parameter_is_refused_before_the_first_evaluation_and_every_time()
    {
        using var swarm = new Pso(Square) { Social = double.NaN };

        Assert.Throws<ArgumentOutOfRangeException>(
            "Social", () => swarm.Minimize(_ => throw new InvalidOperationException()));
        Assert.Throws<ArgumentOutOfRangeException>("Social", swarm.Prepare);
    }

    [Fact]
    public void A_null_objective_is_refused()
    {
        using var swarm = new Pso(Square);

        Assert.Throws<ArgumentNullException>("objective", () => swarm.Minimize<IObjective>(null!));
        Assert.Throws<ArgumentNullException>("objective", () => swarm.Step(null!));
    }

    [Fact]
    public void Use_after_Dispose_throws_and_a_second_Dispose_does_nothing()
    {
        var swarm = new Pso(Square);
        swarm.Step(Bumps.At);
        swarm.Dispose();
        swarm.Dispose();

        Assert.Throws<ObjectDisposedException>(() => swarm.Step(Bumps.At));
        Assert.Throws<ObjectDisposedException>(() => swarm.Reset(1));
        Assert.Throws<ObjectDisposedException>(() => swarm.BestValue);
        Assert.Throws<ObjectDisposedException>(() => swarm.BestPosition.Length);
    }

    [Fact]
    public void A_finished_run_never_answers_for_another_objective()
    {
        using var swarm = new Pso(Square, new() { MaxGenerations = 1 });
        swarm.Minimize(Bumps.At);

        Assert.Contains(
            "Reset",
            Assert.Throws<InvalidOperationException>(() => swarm.Minimize(_ => 0)).Message,
            StringComparison.Ordinal);
        Assert.False(swarm.Step(_ => throw new InvalidOperationException()));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void An_exception_from_the_objective_reaches_the_caller_and_loses_nothing(int threads)
    {
        var scenario = Contract.Scenario.Of("Pso");
        using SwarmOptimizer swarm = scenario.Create(options => options with { Threads = threads });
        int calls = 0;

        Assert.Throws<FormatException>(() =>
            swarm.Minimize(x => Interlocked.Increment(ref calls) == 100 ? throw new FormatException() : Bumps.At(x)));
        Assert.Equal(calls - 1, swarm.Result.Evaluations);
        swarm.Minimize(Bumps.At);
        Assert.Equal(scenario.Expected(), swarm.Outcome());
        swarm.Reset();
        swarm.Minimize(Bumps.At);
        Assert.Equal(scenario.Expected(), swarm.Outcome());
    }

    [Fact]
    public void A_call_during_a_run_is_refused_and_the_run_goes_on()
    {
        var scenario = Contract.Scenario.Of("Pso");
        using SwarmOptimizer swarm = scenario.Create();
        Action[] calls =
        [
            () => swarm.Step(Bumps.At),
            () => swarm.Reset(),
            () => swarm.Save(Stream.Null),
            () => swarm.Tell([]),
        ];
        List<Exception?> refusals = [];

        swarm.Minimize(x =>
        {
            if (refusals.Count == 0)
            {
                refusals.AddRange(calls.Select(Record.Exception));
                var other = new Thread(() => refusals.AddRange(calls.Select(Record.Exception)));
                other.Start();
                other.Join();
            }

            return Bumps.At(x);
        });

        IEnumerable<string> messages = refusals.OfType<InvalidOperationException>().Select(e => e.Message);
        Assert.Equal(8, messages.Count(message => message.Contains("already running", StringComparison.Ordinal)));
        Assert.Equal(scenario.Expected(), swarm.Outcome());
    }
}
