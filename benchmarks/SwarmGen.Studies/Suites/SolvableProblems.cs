using SwarmGen.Objectives;
using SwarmGen.Problems;

namespace SwarmGen.Catalogue.Suites;

/// <summary>Suites on which the question is whether a run solves its problem. A run ends when it has.</summary>
internal static class SolvableProblems
{
    private const int EvaluationsPerVariable = 20_000;

    private const string NistSource = "Pass --data with a folder whose sub-folder nist holds the .dat files of "
        + "https://www.itl.nist.gov/div898/strd/nls/nls_main.shtml";

    public static IReadOnlyList<Problem> Nist(string? dataFolder) => DeferredProblems.Of(NistSet.Names, name =>
    {
        NistSet set = Load(dataFolder ?? throw new StudyException($"This needs NIST's data. {NistSource}"), name);
        return Create(
            name, new(set.Box.Lower, set.Box.Upper), new(set.Objective, set.CertifiedRss), 1e-6 * set.CertifiedRss);
    });

    public static IReadOnlyList<Problem> Designs() =>
    [
        .. DesignProblem.All.Select(design =>
            Create(design.Name, design.Space, new(design.Objective, design.BestKnown), 1e-3 * design.BestKnown)),

        // The equality's tolerance lowers the minimum from 2. The goal is met only within 1e-3 of (1, 1).
        Create(
            "Equality",
            SearchSpace.Uniform(2, -10, 10),
            new(new Sphere(), 2 - 2e-6) { Constraints = [Constraint.Equality(x => x[0] + x[1] - 2)] },
            goal: 0.9e-6),
    ];

    /// <summary>The functions of any dimension whose least value is zero.</summary>
    public static IReadOnlyList<Problem> Classic(int dimension) =>
    [
        .. from function in ClassicFunction.All
           where function is { FixedDimension: null, Minimum: 0 } && function.HasDimension(dimension)
           select Create(function.Name, function.GetSpace(dimension), new(function.Objective, 0), goal: 1e-8),
    ];

    /// <summary>By the competition's rules, and without g20 and g22, which no entrant solved.</summary>
    public static IReadOnlyList<Problem> Cec2006() => DeferredProblems.Of(
        Enumerable.Range(1, 24).Where(number => number is not (20 or 22)),
        number => new($"g{number:00}", new PagmoProblem(number).Space, Budget.Evaluations(500_000), _ =>
        {
            var problem = new PagmoProblem(number);
            return new(problem, problem.BestKnown) { Constraints = problem.Constraints };
        })
        {
            Goal = 1e-4,
            EndsAtGoal = true,
        });

    public static Problem Create(string name, SearchSpace space, ProblemInstance instance, double goal) =>
        new(name, space, Budget.Evaluations(EvaluationsPerVariable * space.Dimension), _ => instance)
        {
            Goal = goal,
            EndsAtGoal = true,
        };

    private static NistSet Load(string dataFolder, string name)
    {
        try
        {
            return NistSet.Load(Path.Combine(dataFolder, "nist"), name);
        }
        catch (Exception fault) when (fault is IOException or FormatException or InvalidOperationException)
        {
            throw new StudyException($"{name}.dat cannot be read: {fault.Message}\n{NistSource}");
        }
    }
}
