using SwarmGen.Algorithms;
using SwarmGen.Problems;
using static SwarmGen.Comparison.Cells;

namespace SwarmGen.Comparison.Sections;

/// <summary>Two threads against one, on an objective of some tens of microseconds.</summary>
internal sealed class ThreadsSection() : Section("threads")
{
    private const int Generations = 60;
    private const string One = "One thread";
    private const string Two = "Two threads";
    private const string Apart = "Two separate runs";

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
            ["Lennard-Jones cluster", .. results.Each(set => [$"{One}, {set.Set.Name}", "On two", "Ceiling"])]);
        foreach (string work in results[0].Works)
        {
            table.Add([work, .. results.Each(set =>
            [
                Time(set[work, One].Amount),
                Times(set.Ratio(work, One, Two)),
                Times(set.Ratio(work, One, Apart)),
            ])]);
        }

        return table;
    }

    private static void Enter(Race race, string kind, int atoms, int particles, Func<SwarmOptimizer, ulong, double> run)
    {
        Box box = LennardJones.BoxFor(atoms);
        string work = $"{atoms} atoms, {kind}, {particles} particles";
        int evaluations = particles * (Generations + 1);
        (SwarmOptimizer single, SwarmOptimizer other, SwarmOptimizer shared) = (Create(1), Create(1), Create(2));
        race.AddRuns(work, One, runs: 1, seed => run(single, seed), evaluations);
        race.AddRuns(work, Two, runs: 1, seed => run(shared, seed), evaluations);

        // What the machine gives two threads that never wait for each other.
        race.AddRuns(work, Apart, runs: 1, RunApart, 2 * evaluations);

        double RunApart(ulong seed)
        {
            Task<double> second = Task.Run(() => run(other, seed));
            return Math.Min(run(single, seed), second.Result);
        }

        SwarmOptimizer Create(int threads) => Swarms.Create(
            nameof(Pso),
            new SearchSpace(box.Lower, box.Upper),
            new SwarmOptions { Particles = particles, MaxGenerations = Generations, Threads = threads });
    }
}
