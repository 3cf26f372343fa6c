using SwarmGen.Algorithms;
using SwarmGen.Problems;
using static SwarmGen.Comparison.Cells;

namespace SwarmGen.Comparison.Sections;

/// <summary>Two threads against one, on an objective of some tens of microseconds.</summary>
internal sealed class ThreadsSection() : Section("threads")
{
    private const double Target = 1.7;
    private const int Generations = 60;
    private const string One = "One thread";
    private const string Two = "Two threads";

    public override IEnumerable<Reading> Measure()
    {
        var race = new Race(rounds: 9);
        Func<ReadOnlySpan<double>, double> scalar = new LennardJones().Evaluate;
        Enter(race, "delegate", atoms: 160, particles: 40, (swarm, seed) => swarm.Run(scalar, seed));
        Enter(race, "lifted", atoms: 420, particles: 40, (swarm, seed) => swarm.Run(new LennardJones(), seed));
        Enter(race, "lifted", atoms: 420, particles: 48, (swarm, seed) => swarm.Run(new LennardJones(), seed));
        return race.Run();
    }

    public override Table Tabulate(Results[] results)
    {
        var table = new Table(
            ["Lennard-Jones cluster", .. results.Each(set => [$"{One}, {set.Set.Name}", "Speed-up on two"])]);
        foreach (string work in results[0].Works)
        {
            table.Add(
                [work, .. results.Each(set => [Time(set[work, One]), AtLeast(Target, set.Ratio(work, One, Two))])]);
        }

        return table;
    }

    private static void Enter(Race race, string kind, int atoms, int particles, Func<SwarmOptimizer, ulong, double> run)
    {
        Box box = LennardJones.BoxFor(atoms);
        foreach ((string name, int threads) in new[] { (One, 1), (Two, 2) })
        {
            var options = new SwarmOptions { Particles = particles, MaxGenerations = Generations, Threads = threads };
            SwarmOptimizer swarm = Swarms.Create(nameof(Pso), new SearchSpace(box.Lower, box.Upper), options);
            string work = $"{atoms} atoms, {kind}, {particles} particles";
            race.AddRuns(work, name, runs: 1, seed => run(swarm, seed), units: particles * (Generations + 1));
        }
    }
}
