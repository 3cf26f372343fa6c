using SwarmGen.Objectives;

namespace SwarmGen.Studies;

/// <summary>A function in a box, and the budget for it. Each seed may get its own shift, rotation or noise.</summary>
internal sealed record Problem(string Name, SearchSpace Space, Budget Budget, Func<ulong, Instance> Create)
{
    /// <summary>Where the particles start, if not in the whole box.</summary>
    public SearchSpace? Start { get; init; }

    /// <summary>Problems of one group get a summary of their own.</summary>
    public string Group { get; init; } = "";

    /// <summary>Errors below this count as 0.</summary>
    public double Floor { get; init; }

    /// <summary>A run that reaches this error is a success. It still goes on to the end of its budget.</summary>
    public double? Goal { get; init; }

    /// <summary>A classic function, in its usual box or in ±<paramref name="bound"/>.</summary>
    public static Problem Classic(ClassicFunction function, int dimension, Budget budget, double? bound = null) => new(
        function.Name,
        SearchSpace.Uniform(dimension, -bound ?? function.Lower, bound ?? function.Upper),
        budget,
        seed => new(function == NoisyQuartic.Info ? new NoisyQuartic(seed) : function.Objective, function.Minimum));

    public Problem Rotated() =>
        Transformed("Rotated", (objective, seed) => objective.Rotate(Rotation.Random(Space.Dimension, seed)));

    public Problem Shifted(Func<SearchSpace, ulong, double[]> offset) =>
        Transformed("Shifted", (objective, seed) => objective.Shift(offset(Space, seed)));

    private Problem Transformed(string prefix, Func<IObjective, ulong, IObjective> transform) => this with
    {
        Name = prefix + Name,
        Create = seed =>
        {
            Instance inner = Create(seed);
            return inner with { Objective = transform(inner.Objective, seed) };
        },
    };
}

/// <summary>What one run minimises. Its error is the best value less the minimum.</summary>
internal sealed record Instance(IObjective Objective, double Minimum);
