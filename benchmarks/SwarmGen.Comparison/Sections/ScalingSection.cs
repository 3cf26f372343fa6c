using SwarmGen.Algorithms;
using static SwarmGen.Comparison.Cells;

namespace SwarmGen.Comparison.Sections;

/// <summary>The time per coordinate as the swarm grows.</summary>
internal sealed class ScalingSection() : Section("scaling")
{
    private static readonly Shape Base = new(Variables: 100, Particles: 100, Generations: 200);
    private static readonly Shape[] Shapes = [Base, Base with { Variables = 1000 }, Base with { Particles = 1000 }];

    public override IEnumerable<Reading> Measure()
    {
        var race = new Race(rounds: 11);
        Enter(race, "Rastrigin", new UserRastrigin());
        Enter(race, "Sphere", new UserSphere());
        return race.Run();
    }

    public override Table Tabulate(Results[] results)
    {
        var table = new Table(["Objective", "Variables x particles", .. results.Each(set => [set.Set.Name])]);
        foreach ((string work, string shape, _, _, _) in results[0].Readings)
        {
            table.Add([work, shape, .. results.Each(set => [Time(set[work, shape].Amount)])]);
        }

        return table;
    }

    private static void Enter<T>(Race race, string name, T objective)
        where T : IObjective
    {
        foreach (Shape shape in Shapes)
        {
            SwarmOptimizer swarm = Swarms.Create(nameof(Pso), shape.Space, shape.Options);
            int runs = shape == Base ? 5 : 1;
            race.AddRuns(name, $"{shape}", runs, seed => swarm.Run(objective, seed), shape.Coordinates);
        }
    }
}
