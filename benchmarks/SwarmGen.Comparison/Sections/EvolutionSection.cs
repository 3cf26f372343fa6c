using System.Diagnostics;
using SwarmGen.Algorithms;
using static SwarmGen.Comparison.Cells;

namespace SwarmGen.Comparison.Sections;

/// <summary>
/// Differential evolution and CMA-ES beside pagmo's, per evaluation of Rastrigin and on equal budgets.
/// </summary>
internal sealed class EvolutionSection() : Section("evolution")
{
    private const string Ours = "SwarmGen";
    private const string Pagmo = "pagmo";

    private static readonly Shape Breeding = new(Variables: 30, Particles: 100, Generations: 600);

    // Too few generations for either side to converge, and so to stop or restart.
    private static readonly Work[] Works =
    [
        new("sade", Breeding, (space, options) => new LSrtde(space, options)),
        new("sade", Breeding, (space, options) => new LShade(space, options)),
        new("sade", Breeding, (space, options) => new Jso(space, options)),
        new("cmaes", new(Variables: 10, Particles: 16, Generations: 100), CmaEsOf16),
        new("cmaes", new(Variables: 30, Particles: 16, Generations: 200), CmaEsOf16),
    ];

    public override string Page => "algorithms/differential-evolution.md";

    public override InstructionSet[] InstructionSets => InstructionSet.Available[..1];

    public override void Build() => Peer.PagmoEvolution.Build();

    public override IEnumerable<Reading> Measure()
    {
        using PeerProcess? sade = PeerProcess.Start(Peer.PagmoEvolution, "sade");
        using PeerProcess? cmaes = PeerProcess.Start(Peer.PagmoEvolution, "cmaes");
        var race = new Race(rounds: 15);
        foreach ((string rival, Shape shape, var create) in Works)
        {
            long evaluations = shape.Coordinates / shape.Variables;
            SwarmOptimizer swarm = create(shape.Space, new() { MaxEvaluations = evaluations });
            string work = $"{swarm.GetType().Name}/{rival}, {shape.Variables}-D";
            race.Add(work, Ours, round => TimeRun(swarm, (ulong)round));
            if ((rival == "sade" ? sade : cmaes) is PeerProcess peer)
            {
                race.AddPeer(work, Pagmo, round =>
                {
                    Lap lap = peer.Run("rastrigin", shape, firstSeed: round, runs: 1);
                    return lap with { Seconds = lap.Seconds / evaluations };
                });
            }
        }

        return race.Run();
    }

    public override Table Tabulate(Results[] results)
    {
        var table = new Table(["Per evaluation", .. results.Each(set => [set.Set.Name, Pagmo, "Speed-up"])]);
        foreach (string work in results[0].Works)
        {
            table.Add(
            [
                work,
                .. results.Each(set => set.Find(work, Pagmo) is Reading pagmo
                    ? [Time(set[work, Ours].Amount), Time(pagmo.Amount), Times(set.Ratio(work, Pagmo, Ours))]
                    : [Time(set[work, Ours].Amount), "skipped", ""]),
            ]);
        }

        return table;
    }

    private static CmaEs CmaEsOf16(SearchSpace space, SwarmOptions options) =>
        new(space, options with { Particles = 16 });

    private static Lap TimeRun(SwarmOptimizer swarm, ulong seed)
    {
        long start = Stopwatch.GetTimestamp();
        swarm.Reset(seed);
        RunResult result = swarm.Minimize(new UserRastrigin());
        return new(Race.SecondsSince(start) / result.Evaluations, [result.Value]);
    }

    private sealed record Work(string Rival, Shape Shape, Func<SearchSpace, SwarmOptions, SwarmOptimizer> Create);
}
