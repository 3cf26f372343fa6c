namespace SwarmGen.Objectives;

/// <summary>A test function with several objectives. Any number of threads may evaluate it at once.</summary>
/// <seealso cref="Zdt"/>
/// <seealso cref="Dtlz"/>
[Objective]
public sealed partial class ParetoFunction
{
    private readonly double[] _reference;
    private readonly bool _isZdt;
    private readonly int _function;

    internal ParetoFunction(string name, SearchSpace space, double[] reference, bool isZdt, int function)
    {
        (Name, Space, _reference, _isZdt, _function) = (name, space, reference, isZdt, function);
        (Dimension, Objectives) = (space.Dimension, reference.Length);
    }

    /// <summary>A name such as <c>ZDT1</c> or <c>DTLZ2, 3 objectives</c>.</summary>
    public string Name { get; }

    /// <summary>The number of variables.</summary>
    public int Dimension { get; }

    /// <summary>The number of objectives.</summary>
    public int Objectives { get; }

    /// <summary>The search space.</summary>
    public SearchSpace Space { get; }

    /// <summary>The usual reference for a hypervolume: a tenth beyond a round bound of the true front.</summary>
    /// <returns>A new array.</returns>
    public double[] GetReference() => [.. _reference];

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">
    /// A length is not <see cref="Dimension"/> or <see cref="Objectives"/>.
    /// </exception>
    public void Evaluate(ReadOnlySpan<double> x, Span<double> f)
    {
        Dimensions.RequireExactly(Dimension, x.Length, Name);
        ArgumentOutOfRangeException.ThrowIfNotEqual(f.Length, Objectives);
        if (_isZdt)
        {
            ZdtFormulas.Evaluate(_function, x, f);
        }
        else
        {
            DtlzFormulas.Evaluate(_function, x, f);
        }
    }

    /// <summary>Returns <see cref="Name"/>.</summary>
    /// <returns>The name.</returns>
    public override string ToString() => Name;
}
