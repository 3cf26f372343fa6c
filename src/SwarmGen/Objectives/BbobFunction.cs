namespace SwarmGen.Objectives;

/// <summary>One instance of a BBOB function, at one dimension. Any number of threads may evaluate it at once.</summary>
/// <seealso cref="Bbob"/>
[Objective]
public sealed partial class BbobFunction
{
    private readonly IObjective _error;
    private readonly double[] _minimizer;

    internal BbobFunction(int function, int instance, double minimum, double[] minimizer, IObjective error)
    {
        _error = error;
        _minimizer = minimizer;
        Function = function;
        Instance = instance;
        Dimension = minimizer.Length;
        Minimum = minimum;
        Space = SearchSpace.Uniform(Dimension, -5, 5);
        Name = $"BBOB f{function}, instance {instance}";
    }

    /// <summary>A name such as <c>BBOB f15, instance 1</c>.</summary>
    public string Name { get; }

    /// <summary>The suite's number for the function.</summary>
    public int Function { get; }

    /// <summary>The suite's number for the instance.</summary>
    public int Instance { get; }

    /// <summary>The number of variables.</summary>
    public int Dimension { get; }

    /// <summary>The least value. Published results are errors: a value less this.</summary>
    public double Minimum { get; }

    /// <summary>The search space: every variable runs from -5 to 5.</summary>
    public SearchSpace Space { get; }

    /// <summary>A point at which the function takes its <see cref="Minimum"/>.</summary>
    internal double[] GetMinimizer() => [.. _minimizer];

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">The point's length is not <see cref="Dimension"/>.</exception>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Dimensions.RequireExactly(Dimension, x.Length, Name);
        return _error.Evaluate(x) + Minimum;
    }

    /// <summary>Returns <see cref="Name"/>.</summary>
    /// <returns>The name.</returns>
    public override string ToString() => Name;
}
