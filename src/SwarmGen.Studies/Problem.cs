using SwarmGen.Objectives;
using SwarmGen.Studies.Running;

namespace SwarmGen.Studies;

/// <summary>A function in a box, and the budget for it.</summary>
/// <param name="Name">Its name in the files and the report.</param>
/// <param name="Space">The box.</param>
/// <param name="Budget">The length of each run.</param>
/// <param name="Create">
/// Gives the function for a seed, on any thread. Each seed may have its own shift, rotation or noise.
/// </param>
public sealed record Problem(string Name, SearchSpace Space, Budget Budget, Func<ulong, ProblemInstance> Create)
{
    /// <summary>The field's usual targets: the 51 errors 10^2, 10^1.8, and so on to 10^-8.</summary>
    public static IReadOnlyList<double> StandardTargets { get; } =
        [.. Enumerable.Range(0, 51).Select(i => SwarmMath.Pow(10, (10 - i) / 5.0))];

    /// <summary>Where the particles start, if not in the whole box.</summary>
    public SearchSpace? Start { get; init; }

    /// <summary>Problems of one group get a summary of their own.</summary>
    public string Group { get; init; } = "";

    /// <summary>Errors below this count as 0.</summary>
    public double Floor { get; init; }

    /// <summary>A run that reaches this error is a success.</summary>
    public double? Goal { get; init; }

    /// <summary>Whether a success ends the run. By default it goes on to the end of its budget.</summary>
    public bool EndsAtGoal { get; init; }

    /// <summary>
    /// Errors, in falling order, for which a run records the evaluations and the seconds that it took to reach them.
    /// </summary>
    public IReadOnlyList<double> Targets { get; init; } = [];

    /// <summary>
    /// A BBOB function with the <see cref="StandardTargets"/>. A run takes the instance that has its seed's number, and
    /// ends at the last target.
    /// </summary>
    /// <param name="function">From 1 to 24.</param>
    /// <param name="dimension">The number of variables.</param>
    /// <param name="budget">The length of each run.</param>
    /// <returns>The problem, named as in <c>bbob-f15</c>, in one of the suite's five groups.</returns>
    public static Problem Bbob(int function, int dimension, Budget budget)
    {
        return new($"bbob-f{function}", Instance(1).Space, budget, seed =>
        {
            BbobFunction instance = Instance(seed);
            return new(instance, instance.Minimum);
        })
        {
            Group = function switch
            {
                <= 5 => "separable",
                <= 9 => "moderately conditioned",
                <= 14 => "ill-conditioned",
                <= 19 => "multimodal",
                _ => "weakly structured",
            },
            Floor = StandardTargets[^1],
            Goal = StandardTargets[^1],
            EndsAtGoal = true,
            Targets = StandardTargets,
        };

        BbobFunction Instance(ulong seed) => Objectives.Bbob.Create(function, dimension, (int)seed);
    }

    /// <summary>A classic function. The noisy one takes its noise from the run's seed.</summary>
    /// <param name="function">The function, such as <c>Rastrigin.Info</c>.</param>
    /// <param name="dimension">The number of variables.</param>
    /// <param name="budget">The length of each run.</param>
    /// <param name="bound">Makes the box ± this, in place of the usual one.</param>
    /// <returns>The problem, under the function's name.</returns>
    public static Problem Classic(ClassicFunction function, int dimension, Budget budget, double? bound = null)
    {
        ArgumentNullException.ThrowIfNull(function);
        SearchSpace usual = function.GetSpace(dimension);
        return new(
            function.Name,
            bound is double reach ? SearchSpace.Uniform(dimension, -reach, reach) : usual,
            budget,
            seed => new(function == NoisyQuartic.Info ? new NoisyQuartic(seed) : function.Objective, function.Minimum));
    }

    /// <summary>Turns the function about the origin, by a random rotation for each seed.</summary>
    /// <returns>A copy, with <c>Rotated</c> before its name.</returns>
    public Problem Rotated() =>
        Transformed("Rotated", (objective, seed) => objective.Rotate(Rotation.Random(Space.Dimension, seed)));

    /// <summary>Moves the function.</summary>
    /// <param name="offset">
    /// Gives the move from the box and the seed; by default, to a random point in the middle 80% of the box.
    /// </param>
    /// <returns>A copy, with <c>Shifted</c> before its name.</returns>
    public Problem Shifted(Func<SearchSpace, ulong, double[]>? offset = null) => Transformed(
        "Shifted", (objective, seed) => objective.Shift((offset ?? ObjectiveTransforms.RandomOffset)(Space, seed)));

    private Problem Transformed(string prefix, Func<IObjective, ulong, IObjective> transform) => this with
    {
        Name = prefix + Name,
        Create = seed =>
        {
            ProblemInstance inner = Create(seed);
            return inner is { Constraints: [], Objective: not FrontGoal }
                ? inner with { Objective = transform(inner.Objective, seed) }
                : throw new StudyException(
                    $"{Name} has several objectives or delegate constraints, and cannot be shifted or rotated.");
        },
    };
}
