using System.Diagnostics;
using static SwarmGen.Comparison.Cells;

namespace SwarmGen.Comparison.Sections;

/// <summary>Each algorithm's time per evaluation.</summary>
internal sealed class AlgorithmsSection() : Section("algorithms")
{
    private const string Run = "Run";

    public override IEnumerable<Reading> Measure()
    {
        var race = new Race(rounds: 7);
        foreach (string name in Swarms.Names)
        {
            SwarmOptimizer swarm = Swarms.Create(name, Shape.Standard.Space, new() { MaxEvaluations = 300_000 });
            race.Add(name, Run, round => TimeRun(swarm, (ulong)round));
        }

        return race.Run();
    }

    public override Table Tabulate(Results[] results) => Itemize(results).Only(
        "Pso", "AutoSwarm", "ClaBbpso", "Clpso", "CmaEs", "DcpsoAbs", "LSrtde", "Mcppso", "McpsoCom", "McpsoK");

    public override Table Itemize(Results[] results)
    {
        var table = new Table(["Algorithm", .. results.Each(set => [set.Set.Name])]);
        foreach (string name in results[0].Works)
        {
            table.Add([name, .. results.Each(set => [Time(set[name, Run].Amount)])]);
        }

        return table;
    }

    private static Lap TimeRun(SwarmOptimizer swarm, ulong seed)
    {
        long start = Stopwatch.GetTimestamp();
        swarm.Reset(seed);
        RunResult result = swarm.Minimize(new UserRastrigin());
        return new(Race.SecondsSince(start) / result.Evaluations, []);
    }
}
