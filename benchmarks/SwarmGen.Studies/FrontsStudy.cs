using SwarmGen.Objectives;

namespace SwarmGen.Catalogue;

/// <summary>Every algorithm for several objectives, on the problems whose true hypervolume has a closed form.</summary>
internal static class FrontsStudy
{
    // A hypervolume is the box under the reference point, less the volume under the true front.
    private static readonly Problem[] Problems =
    [
        Create(Zdt.Create(1), underFront: 1.0 / 3),
        Create(Zdt.Create(2), 2.0 / 3),
        Create(Zdt.Create(4), 1.0 / 3),
        Create(Dtlz.Create(1), 1.0 / 48),
        Create(Dtlz.Create(2), Math.PI / 6),
        Create(Dtlz.Create(3), Math.PI / 6),
        Create(Dtlz.Create(4), Math.PI / 6),
    ];

    public static Study Create() => new(
        "fronts",
        "Several objectives",
        [new("zdt-dtlz", [.. Variant.Library(forFronts: true).Select(Variant.Parse)], Problems, Runs: 15)]);

    private static Problem Create(ParetoFunction function, double underFront)
    {
        double[] reference = function.GetReference();
        double hypervolume = reference.Aggregate((product, side) => product * side) - underFront;
        var instance = ProblemInstance.OfFront(function, reference, hypervolume);
        return new(function.Name, function.Space, Budget.Evaluations(25_000), _ => instance)
        {
            Targets = [.. Problem.StandardTargets.Where(target => target is > 0.005 and < 0.9)],
        };
    }
}
