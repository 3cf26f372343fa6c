using SwarmGen.Algorithms;
using SwarmGen.Objectives;

namespace SwarmGen.Catalogue.Papers;

/// <summary>Table 4 of the paper. It says 30 dimensions, but its figures look like 10, so both run.</summary>
internal static class McpsoStudy
{
    private const int Runs = 50;

    private static readonly Gauge[] Bests =
    [
        new("master", swarm => BestOf(swarm, 0)),
        new("best slave", swarm => Enumerable.Range(1, swarm.SubSwarmCount - 1).Min(slave => BestOf(swarm, slave))),
    ];

    private static readonly Algorithm Com = new("COM", (s, o) => new McpsoCom(s, o)) { Gauges = Bests };
    private static readonly Algorithm Col = new("COL", (s, o) => new McpsoCol(s, o)) { Gauges = Bests };
    private static readonly Algorithm Spso = Baseline("SPSO", InertiaRule.Falling);
    private static readonly Algorithm Cpso = Baseline("CPSO", InertiaRule.Constricted);
    private static readonly Algorithm Rpso = Baseline("RPSO", InertiaRule.Random);

    public static Study Create() => new("mcpso", "MCPSO (Niu, Zhu, He and Wu, 2007)",
    [
        Table4(dimension: 30),
        Table4(dimension: 10),
        new("small-baselines", [Com, Col, AsSlave(Spso), AsSlave(Cpso), AsSlave(Rpso)], Functions(10), Runs),
    ]);

    private static Experiment Table4(int dimension) =>
        new Experiment($"{dimension}d", [Com, Col, Spso, Cpso, Rpso], Functions(dimension), Runs)
        {
            Plotted = ["Sphere", "Rosenbrock", "Rastrigin", "Griewank"],
        }
        .Publishing(Com, 3.8877e-32, 1.1696e-18, 2.8349, 0.0015, 0.6985, 0.0491)
        .Publishing(Col, 1.9008e-31, 5.2230e-18, 2.5875, 0.0017, 1.5561, 0.0565)
        .Publishing(Spso, 1.7536e-16, 1.4539e-10, 58.515, 0.0070, 3.7228, 0.0836)
        .Publishing(Cpso, 6.0619e-19, 9.8828e-12, 20.250, 0.0028, 14.632, 0.0908)
        .Publishing(Rpso, 2.3795e-13, 1.3559e-8, 32.367, 0.0030, 8.5567, 0.0879);

    private static Problem[] Functions(int dimension)
    {
        return
        [
            OffCenter(Sphere.Info, startUpTo: 100),
            OffCenter(Schwefel222.Info, startUpTo: 10),
            OffCenter(Rosenbrock.Info, startUpTo: 30, bound: 100),
            OffCenter(NoisyQuartic.Info, startUpTo: 1.28),
            OffCenter(Rastrigin.Info, startUpTo: 5.12),
            OffCenter(Griewank.Info, startUpTo: 600),
        ];

        Problem OffCenter(ClassicFunction function, double startUpTo, double? bound = null) =>
            Problem.Classic(function, dimension, Budget.Generations(1000), bound) with
            {
                Start = SearchSpace.Uniform(dimension, startUpTo / 2, startUpTo),
            };
    }

    private static Algorithm Baseline(string name, InertiaRule rule) =>
        new(name, (s, o) => new InertiaPso(s, o) { Rule = rule });

    private static Algorithm AsSlave(Algorithm baseline) => baseline.Sized($"{baseline.Name} of 20", 1, 20);

    private static double BestOf(SwarmOptimizer swarm, int subSwarm) =>
        swarm.CopySubSwarmBest(subSwarm, new double[swarm.Dimension]);
}
