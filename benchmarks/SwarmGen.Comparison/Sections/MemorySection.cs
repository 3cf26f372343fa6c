using SwarmGen.Algorithms;

namespace SwarmGen.Comparison.Sections;

/// <summary>What each algorithm allocates up to the end of <c>Prepare</c>, and after it.</summary>
internal sealed class MemorySection() : Section("memory")
{
    private const int Variables = 100;
    private const string State = "State";
    private const string Particles = "Particles";
    private const string Running = "Running";

    public override InstructionSet[] InstructionSets => [InstructionSet.Current];

    // No swarm is disposed, so the pool stays empty and each one has to allocate all that it uses.
    public override IEnumerable<Reading> Measure()
    {
        var space = SearchSpace.Uniform(Variables, -5.12, 5.12);
        foreach (string name in Swarms.Names)
        {
            var options = new SwarmOptions { Particles = name == nameof(Pso) ? 100 : null, MaxGenerations = 200 };

            // The first instance also pays for static tables, the reflection that creates it, and the JIT's caches.
            Swarms.Create(name, space, options).Run(new UserRastrigin(), seed: 0);
            long start = GC.GetAllocatedBytesForCurrentThread();
            SwarmOptimizer swarm = Swarms.Create(name, space, options);
            long prepared = GC.GetAllocatedBytesForCurrentThread();
            swarm.Run(new UserRastrigin(), seed: 1);
            swarm.Run(new UserRastrigin(), seed: 2);
            long finished = GC.GetAllocatedBytesForCurrentThread();

            yield return new(name, Particles, swarm.BatchSize);
            yield return new(name, State, prepared - start);
            yield return new(name, Running, finished - prepared);
        }
    }

    public override Table Tabulate(Results[] results) =>
        Itemize(results).Only("Pso", "AutoSwarm", "ClaBbpso", "CmaEs", "LSrtde");

    public override Table Itemize(Results[] results)
    {
        var table = new Table("Algorithm", "Most particles", "Up to Prepare", "Two runs after it");
        Results bytes = results[0];
        foreach (string name in bytes.Works)
        {
            table.Add(
                name,
                $"{bytes[name, Particles].Amount}",
                $"{bytes[name, State].Amount / 1024:N0} KiB",
                $"{bytes[name, Running].Amount:N0} bytes");
        }

        return table;
    }
}
