using SwarmGen.Objectives;
using SwarmGen.Problems;

namespace SwarmGen.Defaults;

/// <summary>The problems that the defaults were chosen on.</summary>
internal static class Suites
{
    private const double Solved = 1e-8;

    public static IEnumerable<Problem> Nist(string data) =>
        from name in NistSet.Names
        let set = NistSet.Load(Path.Combine(data, "nist"), name)
        let space = new SearchSpace(set.Box.Lower, set.Box.Upper)
        select new Problem(name, set.Objective, space, set.CertifiedRss, set.CertifiedRss * (1 + 1e-6));

    public static IEnumerable<Problem> Design() =>
    [
        .. DesignProblem.All.Select(design =>
            new Problem(design.Name, design.Objective, design.Space, design.BestKnown, design.BestKnown * 1.001)),

        // On the line x + y = 2, this target is met only within 1e-3 of (1, 1).
        new("Equality", new Sphere(), SearchSpace.Uniform(2, -10, 10), 2 - 2e-6, 2 - 1.1e-6)
        {
            Constraints = [Constraint.Equality(x => x[0] + x[1] - 2)],
        },
    ];

    public static IEnumerable<Problem> Cec(string data, int dimension) =>
        from number in Cec2017.Functions
        let function = Cec2017.Load(Path.Combine(data, "cec2017"), number, dimension)
        select new Problem($"F{number}", function, function.Space, function.Minimum, function.Minimum + Solved);

    /// <summary>The functions of any dimension whose least value is zero.</summary>
    public static IEnumerable<Problem> Classic(int dimension) =>
        from function in ClassicFunction.All
        where function is { FixedDimension: null, Minimum: 0 } && function.HasDimension(dimension)
        select new Problem(function.Name, function.Objective, function.GetSpace(dimension), 0, Solved);
}
