namespace SwarmGen.Objectives;

/// <summary>One function of a CEC suite, at one dimension. Any number of threads may evaluate it at once.</summary>
/// <seealso cref="Cec2013"/>
/// <seealso cref="Cec2017"/>
[Objective]
public sealed partial class CecFunction
{
    private readonly IObjective _error;

    internal CecFunction(string suite, int function, double minimum, CecData data, IObjective error)
    {
        _error = error;
        Function = function;
        Dimension = data.Dimension;
        Minimum = minimum;
        Space = data.Space;
        IsSynthetic = data is SyntheticData;
        Name = $"{suite} F{function}{(IsSynthetic ? " (synthetic: not comparable with published results)" : "")}";
    }

    /// <summary>A name such as <c>CEC 2013 F5</c>, which also says when the instance is synthetic.</summary>
    public string Name { get; }

    /// <summary>The organisers' number for the function.</summary>
    public int Function { get; }

    /// <summary>The number of variables.</summary>
    public int Dimension { get; }

    /// <summary>The least value, F*. Published results are errors: a value less this.</summary>
    public double Minimum { get; }

    /// <summary>The search space: every variable runs from -100 to 100.</summary>
    public SearchSpace Space { get; }

    /// <summary>Whether the data came from a seed, so that results cannot be compared with published ones.</summary>
    public bool IsSynthetic { get; }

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
