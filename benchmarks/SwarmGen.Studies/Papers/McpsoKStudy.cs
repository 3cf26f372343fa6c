using SwarmGen.Algorithms;
using SwarmGen.Objectives;

namespace SwarmGen.Catalogue.Papers;

/// <summary>Section 4 of the paper, which publishes only the best run. The ablations are ours.</summary>
internal static class McpsoKStudy
{
    private const int Runs = 50;

    private static readonly Algorithm Full = new("MCPSO-K", (s, o) => new McpsoK(s, o))
    {
        Gauges = [new("borrowed", BorrowedShare)],
    };

    private static readonly Algorithm Plain = new("PSO", (s, o) => new ClampedPso(s, o));

    private static readonly Algorithm[] Ablations =
    [
        Full,
        new("No knowledge base", (s, o) => new McpsoK(s, o) { Records = 0 }),
        new("No particle force", (s, o) => new McpsoK(s, o) { ParticleForce = 0 }),
        new("No swarm force", (s, o) => new McpsoK(s, o) { SwarmForce = 0 }),
        new("No restarts", (s, o) => new McpsoK(s, o) { Epochs = 1 }),
        new("Adjacent cells", (s, o) => new McpsoK(s, o) { Partition = McpsoKPartition.Adjacent }),
        new("Gapped cells", (s, o) => new McpsoK(s, o) { Partition = McpsoKPartition.Gapped }),
    ];

    public static Study Create() => new("mcpso-k", "MCPSO-K (Yang, Zhu and Wang, 2017)",
    [
        new Experiment("20d", [Full, Plain], Functions(20), Runs) { PublishedStatistic = "best" }
            .Publishing(Full, 1346, 2.138, 0.7105, 551.7, 2.27e-5)
            .Publishing(Plain, 6005, 5.138, 20.28, 551.7, 0.0103),
        new("10d", [Full, Plain], Functions(10), Runs),
        new("50d", [Full, Plain], Functions(50), Runs),
        new("usual-ackley", [Full, Plain], [Function(Ackley.Info, 20, bound: 32) with { Name = "Ackley32" }], Runs),
        new("ablation", Ablations, Functions(20), Runs),
    ]);

    private static Problem[] Functions(int dimension) =>
    [
        .. new[] { PairedRosenbrock.Info, Schwefel12.Info, Ackley.Info, Rastrigin.Info, Griewank.Info }
            .Select(function => Function(function, dimension, bound: 100)),
    ];

    private static Problem Function(ClassicFunction function, int dimension, double bound) =>
        Problem.Classic(function, dimension, Budget.Generations(500), bound);

    private static double BorrowedShare(SwarmOptimizer swarm) =>
        1 - (double)swarm.Result.Evaluations / ((swarm.Result.Generations + 1) * swarm.BatchSize);
}
