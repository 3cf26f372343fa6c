using SwarmGen.Engine.Spaces;

namespace SwarmGen;

/// <summary>The values that one variable of a <see cref="SearchSpace"/> may take.</summary>
/// <remarks>The space checks its variables, so that a refusal can say which one is wrong.</remarks>
public sealed class Variable
{
    private Variable(VariableKind kind, double lower, double upper, double step = 0, double[]? values = null) =>
        (Kind, Lower, Upper, Step, Values) = (kind, lower, upper, step, values ?? []);

    internal VariableKind Kind { get; }

    internal double Lower { get; }

    internal double Upper { get; }

    internal double Step { get; }

    /// <summary>A list's distinct values, in rising order.</summary>
    internal double[] Values { get; }

    internal string? Name { get; private init; }

    /// <summary>Any number between two bounds.</summary>
    /// <param name="lower">The least value.</param>
    /// <param name="upper">The greatest value.</param>
    /// <returns>The variable.</returns>
    public static Variable Real(double lower, double upper) => new(VariableKind.Real, lower, upper);

    /// <summary>A whole number between two bounds, which need not be whole themselves.</summary>
    /// <param name="lower">No value is less.</param>
    /// <param name="upper">No value is greater.</param>
    /// <returns>The variable.</returns>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "It names a kind of number.")]
    public static Variable Integer(double lower, double upper) => new(VariableKind.Integer, lower, upper);

    /// <summary>
    /// The lower bound plus a whole number of steps. Decimal steps give decimal values: three steps of 0.1 are 0.3.
    /// </summary>
    /// <param name="lower">The least value.</param>
    /// <param name="upper">No value is greater.</param>
    /// <param name="step">The distance between two values, above zero.</param>
    /// <returns>The variable.</returns>
    public static Variable Stepped(double lower, double upper, double step) =>
        new(VariableKind.Stepped, lower, upper, step);

    /// <summary>One of a list of values. Their order and repeats do not matter.</summary>
    /// <param name="values">At least one finite value. They are copied.</param>
    /// <returns>The variable.</returns>
    public static Variable OneOf(params ReadOnlySpan<double> values)
    {
        double[] sorted = [.. values.ToArray().Distinct().Order()];
        return new(VariableKind.List, sorted.FirstOrDefault(), sorted.LastOrDefault(), values: sorted);
    }

    /// <summary>Any number between two bounds of one sign, searched so that every decade gets the same share.</summary>
    /// <param name="lower">The least value.</param>
    /// <param name="upper">The greatest value.</param>
    /// <returns>The variable.</returns>
    public static Variable LogScaled(double lower, double upper) => new(VariableKind.LogScaled, lower, upper);

    /// <summary>The same variable with a name, by which a <see cref="Solution"/> gives and prints its value.</summary>
    /// <param name="name">A name that no other variable of the space has. Case matters.</param>
    /// <returns>A copy that has the name.</returns>
    /// <exception cref="ArgumentException">The name is null, empty or white space.</exception>
    public Variable Named(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return new(Kind, Lower, Upper, Step, Values) { Name = name };
    }
}
