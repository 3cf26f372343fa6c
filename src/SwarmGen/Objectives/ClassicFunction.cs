namespace SwarmGen.Objectives;

/// <summary>What is known about one classic test function, and the catalogue of them all.</summary>
public sealed class ClassicFunction
{
    private readonly Dimensions _dimensions;

    // One value stands for every coordinate.
    private readonly double[] _minimizer;

    internal ClassicFunction(
        IObjective objective,
        string name,
        double lower,
        double upper,
        Dimensions dimensions,
        double minimum = 0,
        double[]? minimizer = null)
    {
        Objective = objective;
        Name = name;
        Lower = lower;
        Upper = upper;
        Minimum = minimum;
        _dimensions = dimensions;
        _minimizer = minimizer ?? [0];
    }

    /// <summary>Every classic function.</summary>
    public static IReadOnlyList<ClassicFunction> All => Catalogue.Entries;

    /// <summary>The function itself.</summary>
    public IObjective Objective { get; }

    /// <summary>The name of the function's type, such as <c>Schwefel222</c>.</summary>
    public string Name { get; }

    /// <summary>The usual lower bound of every variable.</summary>
    public double Lower { get; }

    /// <summary>The usual upper bound of every variable.</summary>
    public double Upper { get; }

    /// <summary>The least value within the usual bounds, in every dimension.</summary>
    public double Minimum { get; }

    /// <summary>The function's only dimension, or null when it has many.</summary>
    public int? FixedDimension => _dimensions.Least == _dimensions.Most ? _dimensions.Least : null;

    /// <summary>Finds a function by name. Only letters and digits count, in any case.</summary>
    /// <param name="name">A name such as <c>Rastrigin</c> or <c>schwefel 2.22</c>.</param>
    /// <returns>The function.</returns>
    /// <exception cref="ArgumentException">No function has that name.</exception>
    public static ClassicFunction Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        string key = string.Concat(name.Where(char.IsLetterOrDigit));
        return All.FirstOrDefault(function => function.Name.Equals(key, StringComparison.OrdinalIgnoreCase))
            ?? throw new ArgumentException(
                $"No classic function is named '{name}'. The names are {string.Join(", ", All)}.", nameof(name));
    }

    /// <summary>Whether the function is defined for a number of variables.</summary>
    /// <param name="dimension">The number of variables.</param>
    /// <returns>True if it is.</returns>
    public bool HasDimension(int dimension) => _dimensions.Contains(dimension);

    /// <summary>The usual search space.</summary>
    /// <param name="dimension">The number of variables.</param>
    /// <returns>The box from <see cref="Lower"/> to <see cref="Upper"/>.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The function does not have that dimension.</exception>
    public SearchSpace GetSpace(int dimension)
    {
        _dimensions.Require(dimension, Name);
        return SearchSpace.Uniform(dimension, Lower, Upper);
    }

    /// <summary>A point where the function takes its <see cref="Minimum"/>.</summary>
    /// <param name="dimension">The number of variables.</param>
    /// <returns>A new array.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The function does not have that dimension.</exception>
    public double[] GetMinimizer(int dimension)
    {
        _dimensions.Require(dimension, Name);
        return _minimizer is [double everywhere] ? [.. Enumerable.Repeat(everywhere, dimension)] : [.. _minimizer];
    }

    /// <summary>Returns <see cref="Name"/>.</summary>
    /// <returns>The name.</returns>
    public override string ToString() => Name;

    // A class of its own, so that making one function's Info does not start the list that needs it.
    private static class Catalogue
    {
        public static IReadOnlyList<ClassicFunction> Entries { get; } =
        [
            Sphere.Info, Schwefel222.Info, Schwefel12.Info, Rosenbrock.Info, PairedRosenbrock.Info, Step.Info,
            NoisyQuartic.Info, Schwefel226.Info, Rastrigin.Info, NoncontinuousRastrigin.Info, Ackley.Info,
            Griewank.Info, Penalized1.Info, Penalized2.Info, Foxholes.Info, Kowalik.Info, Shekel5.Info, Shekel7.Info,
            Shekel10.Info,
        ];
    }
}
