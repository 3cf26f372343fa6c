using SwarmGen.Objectives;

namespace SwarmGen.Catalogue;

/// <summary>Every algorithm with its defaults, on the same problems for the same number of evaluations.</summary>
internal static class ChoosingStudy
{
    private const int Runs = 25;

    private static readonly Algorithm[] Everyone = [.. Variant.Library(forFronts: false).Select(Variant.Parse)];

    public static Study Create() => new("choosing", "Every algorithm on the same problems",
    [
        OnBbob("bbob-10d-small", 10, 2_000),
        OnBbob("bbob-10d-large", 10, 100_000),
        OnBbob("bbob-30d", 30, 30_000),
        Compare("10d-small", [.. Functions(10, 2_000).Select(Shift)]),
        Compare("10d-large", [.. Functions(10, 100_000).Select(Shift)]),
        Compare("30d-small", [.. Functions(30, 6_000).Select(Shift)]),
        Compare("30d-large", [.. Functions(30, 300_000).Select(Shift)]),
        Compare("30d-small-centred", Functions(30, 6_000)),
    ]);

    private static Experiment OnBbob(string name, int dimension, long evaluations) => new(
        name,
        Everyone,
        [.. Bbob.Functions.Select(f => Problem.Bbob(f, dimension, Budget.Evaluations(evaluations)))],
        Runs);

    private static Experiment Compare(string name, Problem[] problems) => new(name, Everyone, problems, Runs)
    {
        Plotted = ["ShiftedSchwefel12", "ShiftedRastrigin", "ShiftedRotatedRastrigin", "ShiftedRotatedAckley"],
    };

    // Until it is shifted, each has its optimum at or next to the centre of its box.
    private static Problem[] Functions(int dimension, long evaluations)
    {
        return
        [
            Plain(Sphere.Info),
            Plain(Schwefel12.Info),
            Plain(Rosenbrock.Info),
            Plain(Rastrigin.Info),
            Plain(Ackley.Info),
            Plain(Penalized2.Info),
            Plain(Rosenbrock.Info).Rotated(),
            Plain(Rastrigin.Info).Rotated(),
            Plain(Ackley.Info).Rotated(),
            Plain(Griewank.Info).Rotated(),
        ];

        Problem Plain(ClassicFunction function) =>
            Problem.Classic(function, dimension, Budget.Evaluations(evaluations)) with { Floor = 1e-8 };
    }

    private static Problem Shift(Problem problem) => problem.Shifted(ObjectiveTransforms.RandomOffset);
}
