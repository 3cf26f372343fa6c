using SwarmGen.Algorithms;
using SwarmGen.Objectives;

namespace SwarmGen.Catalogue.Papers;

/// <summary>Sections 4 and 5 of the paper, whose swarm has 30 particles in all. The library's has 150.</summary>
internal static class McppsoStudy
{
    private static readonly Algorithm Full = new("MCpPSO", (s, o) => new Mcppso(s, PaperSize(o)));

    private static readonly Algorithm[] Rivals =
    [
        Full,
        new("PSO", (s, o) => new Ppsa(s, o) { WideSigma = 0, NarrowSigma = 0 }),
        new("pPSA", (s, o) => new Ppsa(s, o)),
        new("Unperturbed", (s, o) => new Mcppso(s, PaperSize(o)) { WideSigma = 0, NarrowSigma = 0 }),
    ];

    private static readonly Algorithm[] LargeRivals =
    [
        Full.Sized("MCpPSO 5 x 30", 5, 30),
        Rivals[1].Sized("PSO of 150", 1, 150),
        Rivals[2].Sized("pPSA of 150", 1, 150),
        Rivals[3].Sized("Unperturbed 5 x 30", 5, 30),
    ];

    private static readonly Algorithm[] Centers =
    [
        Full,
        new("MCpPSO+cp", (s, o) => new McppsoCp(s, PaperSize(o))),
        new("MCpPSO-cg", (s, o) => new McppsoCg(s, PaperSize(o))),
    ];

    private static readonly Problem[] HighDimensional = ThirtyDimensions(
        Sphere.Info, Schwefel222.Info, Schwefel12.Info, Rosenbrock.Info, Step.Info,
        NoisyQuartic.Info, Ackley.Info, Griewank.Info, Penalized1.Info, Penalized2.Info);

    private static readonly Problem[] LowDimensional =
    [
        Problem.Classic(Foxholes.Info, 2, Budget.Generations(100)),
        .. new[] { Kowalik.Info, Shekel5.Info, Shekel7.Info, Shekel10.Info }
            .Select(function => Problem.Classic(function, 4, Budget.Generations(500))),
    ];

    private static readonly Problem[] Swept = ThirtyDimensions(
        Sphere.Info, Schwefel222.Info, Schwefel12.Info, Ackley.Info, Griewank.Info, Penalized1.Info);

    public static Study Create() => new("mcppso", "MCpPSO (Zhao, Liu and Yang, 2014)",
    [
        Compare("30d", Rivals, HighDimensional),
        Compare("low-dimensional", Rivals, LowDimensional),
        Compare("shifted", Rivals, [.. HighDimensional.Select(problem => problem.Shifted(WithinHalfTheBox))]),
        Compare("centre", Centers, ThirtyDimensions(Sphere.Info, Schwefel12.Info, Ackley.Info, Penalized1.Info)),
        Compare("sub-swarms", [Full, Split(3), Split(10), Split(15)], Swept),
        Compare("sigmas", [Full, Sigmas(0.2, 1e-4), Sigmas(0.6, 0.005), Sigmas(0.8, 0.01), Sigmas(1, 0.015)], Swept),
        Compare("stages", [Full, Stages(0.3, 0.6), Stages(0.4, 0.7), Stages(0.5, 0.8)], Swept),
        Compare("150-particles", LargeRivals, [.. HighDimensional, .. LowDimensional]),
    ]);

    // The paper's t-test has 29 degrees of freedom for 30 runs, so it is paired.
    private static Experiment Compare(string name, Algorithm[] algorithms, Problem[] problems) =>
        new(name, algorithms, problems, Runs: 30)
        {
            Test = SignificanceTest.PairedT,
            Plotted = ["Sphere", "Schwefel12", "Ackley", "Penalized1"],
        };

    private static SwarmOptions PaperSize(SwarmOptions options) => options with { Particles = options.Particles ?? 6 };

    private static Algorithm Split(int count) => Full.Sized($"{count} x {30 / count}", count, 30 / count);

    private static Algorithm Sigmas(double wide, double narrow) =>
        new($"σ {wide}, {narrow}", (s, o) => new Mcppso(s, PaperSize(o)) { WideSigma = wide, NarrowSigma = narrow });

    private static Algorithm Stages(double wide, double narrow) =>
        new($"α {wide}, {narrow}", (s, o) => new Mcppso(s, PaperSize(o)) { WideUntil = wide, NarrowUntil = narrow });

    private static Problem[] ThirtyDimensions(params ClassicFunction[] functions) =>
        [.. functions.Select(function => Problem.Classic(function, 30, Budget.Generations(2000)))];

    // Eq. 14 and 15: whole numbers, except for the quartic, whose half box holds only 0.
    private static double[] WithinHalfTheBox(SearchSpace space, ulong seed)
    {
        // RandomOffset draws from the middle 80% of the box.
        double[] offset = Array.ConvertAll(ObjectiveTransforms.RandomOffset(space, seed), each => each / 0.8 / 2);
        return space.Upper[0] < 2 ? offset : Array.ConvertAll(offset, Math.Round);
    }
}
