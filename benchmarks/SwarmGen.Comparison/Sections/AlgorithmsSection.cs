using System.Diagnostics;
using SwarmGen.Algorithms;
using static SwarmGen.Comparison.Cells;

namespace SwarmGen.Comparison.Sections;

/// <summary>Each algorithm's time per evaluation beside <see cref="Pso"/>'s, and what lanes do for its move.</summary>
internal sealed class AlgorithmsSection() : Section("algorithms")
{
    private const string Run = "Run";
    private const string MoveInLanes = "Move in lanes";
    private const string MoveScalar = "Move without SIMD";

    public override IEnumerable<Reading> Measure()
    {
        var race = new Race(rounds: 7);
        foreach (string name in Swarms.Names)
        {
            SwarmOptimizer swarm = Swarms.Create(name, Shape.Standard.Space, new());
            race.Add(name, Run, round => TimeRun(swarm, (ulong)round));
            race.Add(name, MoveInLanes, _ => TimeMoves(swarm));
            SwarmOptimizer scalar = Swarms.Create(name, Shape.Standard.Space, new(), lanes: 1);
            race.Add(name, MoveScalar, _ => TimeMoves(scalar));
        }

        return race.Run();
    }

    public override Table Tabulate(Results[] results)
    {
        var table = new Table(
            ["Algorithm", "Best value", .. results.Each(set => [set.Set.Name, "Against Pso", "Move's gain"])]);
        foreach (string name in results[0].Works)
        {
            double target = name is "McpsoK" or "ClaBbpso" ? 5 : 3;
            table.Add(
            [
                name, $"{results[0][name, Run].BestValue:G3}",
                .. results.Each(set =>
                [
                    Time(set[name, Run]),
                    AtMost(target, set[name, Run].Amount / set[nameof(Pso), Run].Amount),
                    Times(set.Ratio(name, MoveScalar, MoveInLanes)),
                ]),
            ]);
        }

        return table;
    }

    private static Lap TimeRun(SwarmOptimizer swarm, ulong seed)
    {
        long start = Stopwatch.GetTimestamp();
        swarm.Reset(seed);
        RunResult result = swarm.Minimize(new UserRastrigin());
        return new(Race.SecondsSince(start) / result.Evaluations, [result.Value]);
    }

    private static Lap TimeMoves(SwarmOptimizer swarm)
    {
        const int Moves = 50;
        var mover = new MoveAlone(swarm);
        mover.Prime(generations: 20);
        long start = Stopwatch.GetTimestamp();
        for (int i = 0; i < Moves; i++)
        {
            mover.Move();
        }

        return new(Race.SecondsSince(start) / Moves, []);
    }
}
