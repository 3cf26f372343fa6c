using SwarmGen.Algorithms;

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

    [Fact]
    public void A_worker_thread_allocates_nothing_between_its_evaluations()
    {
        // So many coordinates that the move is shared too.
        var options = new SwarmOptions { Threads = 2, Particles = 256, MaxGenerations = 12 };
        using var swarm = new Pso(SearchSpace.Uniform(200, -1, 1), options);
        var meter = new WorkerMeter(swarm.BatchSize);

        swarm.Minimize(meter);

        Assert.Equal((13, 0), (meter.GenerationsJoined, meter.Bytes));
    }

    /// <summary>Holds the caller back in each generation until the worker has joined in, and reads its count.</summary>
    private sealed class WorkerMeter(int particles) : IObjective
    {
        private readonly int _caller = Environment.CurrentManagedThreadId;
        private int _calls;
        private volatile int _joined;
        private long? _first;

        public int GenerationsJoined => _joined;

        public long Bytes { get; private set; } = -1;

        public double Evaluate(ReadOnlySpan<double> x)
        {
            int generation = (Interlocked.Increment(ref _calls) - 1) / particles + 1;
            if (Environment.CurrentManagedThreadId != _caller)
            {
                long bytes = GC.GetAllocatedBytesForCurrentThread();
                (Bytes, _joined) = (bytes - (_first ??= bytes), generation);
            }

            while (_joined < generation)
            {
                Thread.Yield();
            }

            return x[0];
        }
    }
}
