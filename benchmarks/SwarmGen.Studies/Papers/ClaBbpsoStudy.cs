using SwarmGen.Algorithms;
using SwarmGen.Objectives;

namespace SwarmGen.Catalogue.Papers;

/// <summary>Section 4 of the paper, with the one rival of its seven that the library has.</summary>
internal static class ClaBbpsoStudy
{
    private const int Runs = 30;

    private static readonly Algorithm Full = new("CLA-BBPSO", (s, o) => new ClaBbpso(s, o))
    {
        Gauges = [.. Enum.GetValues<ClaBbpsoOperator>().Select(Share)],
    };

    private static readonly Algorithm Rival = new("CLPSO", (s, o) => new Clpso(s, o with { Particles = 40 }));
    private static readonly Algorithm Chance = new("Pure chance", (s, o) => new ClaBbpso(s, o) { PureChance = true });
    private static readonly Algorithm BareBones = new("Bare bones", (s, o) => new BareBonesPso(s, o));

    private static readonly double[] OtherRates = [0.1, 0.2, 0.3, 0.5, 0.6, 0.7, 0.8, 0.9];

    private static readonly Problem[] Thirty = Functions(30, Budget.Evaluations(100_000));
    private static readonly Problem[] Swept = [Thirty[0], Thirty[1], Thirty[9], Thirty[10], Thirty[11]];

    public static Study Create() => new("cla-bbpso", "CLA-BBPSO (Vafashoar and Meybodi, 2016)",
    [
        new Experiment("30d", [Full, Rival, Chance, BareBones], Thirty, Runs)
        {
            Plotted = ["f3 NoncontinuousRastrigin", "f5 Griewank", "f10 Schwefel12", "f11 Rosenbrock"],
        }
        .Publishing(Full, 1.81e-12, 0, 1.18e-13, 1.32e-14, 0, 1.57e-32, 1.34e-32, 0,
            0, 9.15e-7, 6.20, 29.16, 1.28e-13, 1.88e-14, 28.64, 2370.52)
        .Publishing(Rival, 4.27e-7, 2.09e-3, 1.32e-2, 9.20e-5, 5.64e-6, 1.44e-9, 2.34e-8, 3.80e-8,
            6.39e-6, 2842.7, 47.14, 49.18, 8.03e-4, 1.01e-2, 44.38, 2583.4),
        new Experiment("50d", [Full, Rival], Functions(50, Budget.Evaluations(300_000)), Runs)
        .Publishing(Full, 2.08e-11, 0, 0, 1.93e-14, 0, 9.42e-33, 1.34e-32, 0,
            0, 1.92e-6, 3.69, 54.67, 0, 2.05e-14, 50.22, 3912.49)
        .Publishing(Rival, 2.18e-11, 7.49e-2, 3.97, 1.85e-8, 8.45e-11, 3.33e-16, 3.66e-15, 4.29e-15,
            1.44e-9, 4563.93, 50.17, 100.87, 7.18e-6, 1.38e-4, 94.09, 4029.4),
        new("beta", [Full, .. OtherRates.Select(Rate)], Swept, Runs),
        new("sub-swarms", [Full, Full.Sized("13 x 3", 13, 3), Full.Sized("20 x 2", 20, 2)], Swept, Runs),
    ]);

    // Table 2: each function, and the error that counts as a success.
    private static Problem[] Functions(int dimension, Budget budget)
    {
        Problem schwefel = Classic(Schwefel226.Info);
        Problem rotatedSchwefel = schwefel.Rotated() with
        {
            Create = seed => new(Schwefel226.Rotated(Rotation.Random(dimension, seed)), Minimum: 0),
        };
        return
        [
            Numbered(1, schwefel, 1e-3),
            Shifted(2, Classic(Rastrigin.Info), 1e-3),
            Shifted(3, Classic(NoncontinuousRastrigin.Info), 1e-3),
            Shifted(4, Classic(Ackley.Info), 1e-3),
            Shifted(5, Classic(Griewank.Info), 1e-5),
            Shifted(6, Classic(Penalized1.Info), 1e-3),
            Shifted(7, Classic(Penalized2.Info), 1e-3),
            Shifted(8, Classic(Sphere.Info), 1e-3),
            Shifted(9, Classic(Schwefel222.Info), 1e-3),
            Shifted(10, Classic(Schwefel12.Info), 1e-3),
            Shifted(11, Classic(Rosenbrock.Info, bound: 100), 30),
            Shifted(12, Classic(Rastrigin.Info).Rotated(), 50),
            Shifted(13, Classic(Griewank.Info).Rotated(), 1e-5),
            Shifted(14, Classic(Ackley.Info).Rotated(), 1e-3),
            Shifted(15, Classic(NoncontinuousRastrigin.Info).Rotated(), 50),
            Numbered(16, rotatedSchwefel, 3000),
        ];

        Problem Classic(ClassicFunction function, double? bound = null) =>
            Problem.Classic(function, dimension, budget, bound);
    }

    private static Problem Numbered(int number, Problem problem, double goal) =>
        problem with { Name = $"f{number} {problem.Name}", Goal = goal };

    private static Problem Shifted(int number, Problem problem, double goal)
    {
        double[] offset = Array.ConvertAll(problem.Space.Upper.ToArray(), upper => 0.2 * upper);
        return Numbered(number, problem.Shifted((_, _) => offset) with { Name = problem.Name }, goal);
    }

    private static Algorithm Rate(double beta) =>
        new($"β {beta}", (s, o) => new ClaBbpso(s, o) { CovarianceRate = beta });

    private static Gauge Share(ClaBbpsoOperator kind) =>
        new($"{(char)('A' + (int)kind)}: {kind}", swarm => ((ClaBbpso)swarm).OperatorShare(kind));
}
