using System.Reflection;
using SwarmGen.Algorithms;
using SwarmGen.Tests.Contract;

namespace SwarmGen.Tests.Algorithms;

public sealed class ParameterTests
{
    private static readonly SearchSpace Space = SearchSpace.Uniform(4, -5, 5);

    private static readonly Type[] Types =
    [
        typeof(Pso), typeof(Mcppso), typeof(McppsoCp), typeof(McppsoCg), typeof(McpsoCom), typeof(McpsoCol),
        typeof(DcpsoAbs), typeof(InertiaPso), typeof(RingPso), typeof(ClampedPso), typeof(Ppsa), typeof(Clpso),
        typeof(HpsoTvac), typeof(ClaBbpso), typeof(McpsoK), typeof(CmaEs), typeof(LShade),
    ];

    private static readonly Dictionary<string, Func<SwarmOptimizer>> Refusals = new()
    {
        ["Particles must be at least 3. It is 2."] = () => new DcpsoAbs(Space, new() { Particles = 2 }),
        ["Particles must be at least 3. It is 1."] = () => new Clpso(Space, new() { Particles = 1 }),
        ["Particles must be at least 2. It is 1."] = () => new McpsoCol(Space, new() { Particles = 1 }),
        ["RefreshingGap must be at least 1. It is 0."] = () => new DcpsoAbs(Space) { RefreshingGap = 0 },
        ["RefreshingGap must be at least 1. It is -1."] = () => new Clpso(Space) { RefreshingGap = -1 },
        ["Channels must be a member of DcpsoChannels."] = () => new DcpsoAbs(Space) { Channels = (DcpsoChannels)3 },
        ["SubSwarms must be from 2 to"] = () => new McpsoCom(Space, new() { SubSwarms = 1 }),
        ["SubSwarms must be from 2"] = () => new McppsoCg(Space, new() { SubSwarms = 1 }),
        ["Slaves.Count must be at least 1. It is 0."] = () => new McpsoCol(Space) { Slaves = [] },
        ["Value cannot be null. (Parameter 'Slaves')"] = () => new McpsoCol(Space) { Slaves = null! },
        ["Slaves[1].Social must be finite."] =
            () => new McpsoCom(Space) { Slaves = [default, new(0, 0, 0, double.NaN)] },
        ["Master.Inertia must be finite."] = () => new McpsoCol(Space) { Master = new(double.NaN, 0, 0, 0) },
        ["Rule.InertiaSpread must be finite."] = () => new InertiaPso(Space) { Rule = new(0, 0, 0, 0, double.NaN) },
        ["NarrowUntil ends a stage, so it must be from 0.5 to 1."] = () => new Mcppso(Space) { WideUntil = 0.5 },
        ["WideSigma must be finite and at least 0."] = () => new Ppsa(Space) { WideSigma = -1 },
        ["VelocityLimit must be finite and above 0."] = () => new HpsoTvac(Space) { VelocityLimit = 0 },
        ["Kick must be finite and at least 0."] = () => new HpsoTvac(Space) { Kick = -1 },
        ["SubSwarms must be at least 3. It is 2."] = () => new ClaBbpso(Space, new() { SubSwarms = 2 }),
        ["Reward must be from 0 to 1. It is 1.5."] = () => new ClaBbpso(Space) { Reward = 1.5 },
        ["InitialDeviation must be above 0 and at most 1."] = () => new ClaBbpso(Space) { InitialDeviation = 0 },
        ["FullCovarianceLimit must be from 0 to 2000."] = () => new ClaBbpso(Space) { FullCovarianceLimit = 2001 },
        ["Dimension must be at most 101680 for"] = () => new ClaBbpso(SearchSpace.Uniform(101_681, 0, 1)),
        ["Particles must be from 2 to 16384. It is 1."] = () => new McpsoK(Space, new() { Particles = 1 }),
        ["SubSwarms must be from 1 to 1024."] = () => new McpsoK(Space, new() { SubSwarms = 1025 }),
        ["Records must be at most"] = () => new McpsoK(Space) { Records = int.MaxValue },
        ["Records must be at least 0."] = () => new McpsoK(Space) { Records = -1 },
        ["Designs must be from 1 to 1000."] = () => new McpsoK(Space) { Designs = 0 },
        ["Epochs must be at least 1."] = () => new McpsoK(Space) { Epochs = 0 },
        ["ExchangePeriod must be at least 3."] = () => new McpsoK(Space) { ExchangePeriod = 2 },
        ["Partition must be from 0 to 2."] = () => new McpsoK(Space) { Partition = (McpsoKPartition)3 },
        ["Particles must be at least 4. It is 3."] = () => new LSrtde(Space, new() { Particles = 3 }),
        ["Particles must be at least 4. It is 1."] = () => new Jso(Space, new() { Particles = 1 }),
        ["MemorySize must be from 1 to 1000."] = () => new LShade(Space) { MemorySize = 0 },
        ["Particles must be at least 2"] = () => new CmaEs(Space, new() { Particles = 1 }),
        ["InitialStep must be above 0 and at most 1."] = () => new CmaEs(Space) { InitialStep = 0 },
        ["Restart must be a member of CmaEsRestart."] = () => new CmaEs(Space) { Restart = (CmaEsRestart)3 },
        ["FullCovarianceLimit must be from 0 to 5000."] = () => new CmaEs(Space) { FullCovarianceLimit = -1 },
    };

    public static TheoryData<string> Messages => [.. Refusals.Keys];

    public static TheoryData<string, string> Numbers =>
    [
        .. from type in Types
           from property in type.GetProperties()
           where property.CanWrite && property.PropertyType == typeof(double)
           select (type.Name, property.Name),
    ];

    // Sub-swarms seldom come within the default radius of each other, so MechanismTests tries a wider one.
    public static TheoryData<string, string> FeltNumbers =>
        [.. Numbers.Where(row => row.Data.Item2 != nameof(McpsoK.SwarmRepulsionRadius))];

    [Theory, MemberData(nameof(Messages))]
    public void What_cannot_work_is_refused_with_its_limit(string message) =>
        Assert.StartsWith(message, Assert.ThrowsAny<ArgumentException>(() => Refusals[message]().Prepare()).Message);

    [Theory, MemberData(nameof(Numbers))]
    public void NaN_is_refused_by_name(string algorithm, string parameter)
    {
        using SwarmOptimizer swarm = With(algorithm, parameter, _ => double.NaN);

        Assert.Equal(parameter, Assert.Throws<ArgumentOutOfRangeException>(swarm.Prepare).ParamName);
    }

    [Theory, MemberData(nameof(FeltNumbers))]
    public void Every_parameter_steers_the_search(string algorithm, string parameter)
    {
        using SwarmOptimizer swarm = With(algorithm, parameter, value => 0.7 * value);
        swarm.Minimize(default(Bumps));

        Assert.NotEqual(Scenario.Of(algorithm).Expected(), swarm.Outcome());
    }

    [Theory]
    [InlineData(nameof(DcpsoAbs), 1, 3)]
    [InlineData(nameof(Clpso), 1, 3)]
    [InlineData(nameof(Clpso), 3, 1)]
    [InlineData(nameof(McpsoCom), 2, 2)]
    [InlineData(nameof(McppsoCg), 2, 1)]
    [InlineData(nameof(ClaBbpso), 3, 1)]
    [InlineData(nameof(McpsoK), 1, 2)]
    public void The_smallest_shapes_search(string algorithm, int subSwarms, int particles)
    {
        using SwarmOptimizer swarm = Scenario.Of(algorithm)
            .Create(options => options with { SubSwarms = subSwarms, Particles = particles });
        swarm.Step(default(Bumps));
        double atStart = swarm.BestValue;

        Assert.True(swarm.Minimize(default(Bumps)).Value < atStart);
    }

    private static SwarmOptimizer With(string algorithm, string parameter, Func<double, double> change)
    {
        SwarmOptimizer swarm = Scenario.Of(algorithm).Create();
        PropertyInfo property = swarm.GetType().GetProperty(parameter)!;
        property.SetValue(swarm, change((double)property.GetValue(swarm)!));
        return swarm;
    }
}
