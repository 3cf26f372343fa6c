namespace SwarmGen.Tests.Contract;

public sealed class AllocationTests : ContractTests
{
    [Theory, MemberData(nameof(Cases))]
    public void Nothing_is_allocated_after_Prepare(string algorithm, Feature feature)
    {
        var scenario = Scenario.Of(algorithm, feature);
        using SwarmOptimizer swarm =
            scenario.Create(options => options with { OnGeneration = _ => true, HistoryCapacity = 4 });
        double[] positions = new double[swarm.BatchSize * swarm.Dimension];
        double[] values = new double[swarm.BatchSize];
        Func<ReadOnlySpan<double>, double> function = Bumps.At;
        IObjective boxed = default(Bumps);
        swarm.Prepare();

        Assert.Equal(0, Driving.BytesAllocatedBy(() =>
        {
            swarm.Minimize(default(Bumps));
            swarm.Reset(1);
            swarm.StepToEnd(boxed);
            swarm.SetBounds(scenario.Space.Lower, scenario.Space.Upper);
            swarm.Track();
            swarm.MinimizeFor(function, TimeSpan.Zero);
            swarm.Minimize(function);
            swarm.Reset(2);
            swarm.SetBudget(maxEvaluations: 500, timeLimit: TimeSpan.FromHours(1));
            swarm.StartFrom(scenario.Space.Lower);
            swarm.AskAndTellToEnd(positions, values);
            swarm.CopyPositions(positions);
        }));
    }

    [Theory, MemberData(nameof(Algorithms))]
    public void Threads_allocate_nothing_for_the_caller(string algorithm)
    {
        using SwarmOptimizer swarm = Scenario.Of(algorithm).Create(options => options with { Threads = 2 });
        swarm.Prepare();

        Assert.Equal(0, Driving.BytesAllocatedBy(() => swarm.Minimize(default(Bumps))));
    }
}
