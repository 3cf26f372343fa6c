using SwarmGen.Engine;
using SwarmGen.Engine.Spaces;

namespace SwarmGen;

/// <summary>The box to search: the bounds of each variable, and its kind. Equal bounds pin a variable.</summary>
public sealed class SearchSpace
{
    /// <summary>The most variables that a space may have.</summary>
    public const int MaxDimension = 1_000_000;

    private readonly double[] _lower;
    private readonly double[] _upper;

    /// <summary>Makes a space of real variables from bounds, which are copied.</summary>
    /// <param name="lower">Each variable's least value.</param>
    /// <param name="upper">Each variable's greatest value.</param>
    /// <exception cref="ArgumentException">
    /// The bounds are empty, of unequal length, too many, not finite, inverted, or too far apart to subtract.
    /// </exception>
    public SearchSpace(ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        CheckBounds(lower, upper);
        _lower = lower.ToArray();
        _upper = upper.ToArray();
    }

    /// <summary>
    /// Makes a space from variables of any kind. The objective and the result see only their legal values.
    /// </summary>
    /// <param name="variables">The variables, in the order in which the objective takes them.</param>
    /// <exception cref="ArgumentException">
    /// There are none or too many, or one has bounds that are not valid, no legal value, a step that is not above zero,
    /// a log scale that touches zero, or the name of another. The message gives its index.
    /// </exception>
    public SearchSpace(params ReadOnlySpan<Variable> variables)
    {
        if (variables.Length is < 1 or > MaxDimension)
        {
            throw Refusal.Invalid(
                nameof(variables), $"There are {variables.Length} variables, and must be from 1 to {MaxDimension}.");
        }

        var axes = new Axis[variables.Length];
        _lower = new double[variables.Length];
        _upper = new double[variables.Length];
        for (int i = 0; i < variables.Length; i++)
        {
            if (Flaw(variables[i]) is { } flaw)
            {
                throw Refusal.Invalid(nameof(variables), $"Variable {i} {FormattableString.Invariant(flaw)}.");
            }

            axes[i] = new Axis(variables[i]);
            DiscreteCount += axes[i].IsDiscrete ? 1 : 0;
            CheckRange(axes[i], i, variables[i].Lower, variables[i].Upper, nameof(variables));
            (_lower[i], _upper[i]) = axes[i].ValuesWithin(variables[i].Lower, variables[i].Upper);
        }

        Axes = Array.TrueForAll(axes, static axis => axis.Variable.Kind == VariableKind.Real) ? [] : axes;
        Names = NamesOf(variables);
    }

    /// <summary>The number of variables.</summary>
    public int Dimension => _lower.Length;

    /// <summary>Each variable's least value.</summary>
    public ReadOnlySpan<double> Lower => _lower;

    /// <summary>Each variable's greatest value.</summary>
    public ReadOnlySpan<double> Upper => _upper;

    /// <summary>One for each variable, or none if all are real.</summary>
    internal Axis[] Axes { get; } = [];

    internal int DiscreteCount { get; }

    internal bool IsWhollyDiscrete => DiscreteCount == Dimension;

    /// <summary>One for each variable, null where it has no name; or none if no variable has one.</summary>
    internal IReadOnlyList<string?> Names { get; } = [];

    /// <summary>Whether a variable is an integer, stepped or one of a list.</summary>
    /// <param name="variable">The variable's number, counted from 0.</param>
    /// <returns>True if its coordinates are rounded to whole numbers before an evaluation.</returns>
    public bool IsDiscrete(int variable)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)variable, (uint)Dimension, nameof(variable));
        return Axes.Length > 0 && Axes[variable].IsDiscrete;
    }

    /// <summary>Makes a space in which every variable has the same bounds.</summary>
    /// <param name="dimension">The number of variables, from 1 to <see cref="MaxDimension"/>.</param>
    /// <param name="lower">The least value.</param>
    /// <param name="upper">The greatest value.</param>
    /// <returns>The space.</returns>
    /// <exception cref="ArgumentException">The dimension or a bound is not valid.</exception>
    public static SearchSpace Uniform(int dimension, double lower, double upper)
    {
        if (dimension is < 1 or > MaxDimension)
        {
            throw Refusal.OutOfRange(nameof(dimension), dimension, $"The dimension must be from 1 to {MaxDimension}.");
        }

        (double[] lowers, double[] uppers) = (new double[dimension], new double[dimension]);
        lowers.AsSpan().Fill(lower);
        uppers.AsSpan().Fill(upper);
        return new(lowers, uppers);
    }

    internal static void CheckBounds(ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        if (lower.Length is < 1 or > MaxDimension)
        {
            throw Refusal.Invalid(
                nameof(lower), $"lower has {lower.Length} bounds, and must have from 1 to {MaxDimension}.");
        }

        if (upper.Length != lower.Length)
        {
            throw Refusal.Invalid(nameof(upper), $"upper has {upper.Length} bounds, and lower has {lower.Length}.");
        }

        for (int i = 0; i < lower.Length; i++)
        {
            CheckFinite(lower[i], i, nameof(lower));
            CheckFinite(upper[i], i, nameof(upper));
            if (lower[i] > upper[i])
            {
                throw Refusal.Invalid(
                    nameof(lower), $"lower[{i}] is {lower[i]}, which is above upper[{i}], {upper[i]}.");
            }

            if (double.IsInfinity(upper[i] - lower[i]))
            {
                throw Refusal.Invalid(
                    nameof(upper),
                    $"upper[{i}], {upper[i]}, and lower[{i}], {lower[i]}, are too far apart to subtract.");
            }
        }
    }

    /// <summary>Requires other bounds for these variables to leave each of them a legal value.</summary>
    internal void CheckRanges(ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, string name)
    {
        for (int i = 0; i < Axes.Length; i++)
        {
            CheckRange(Axes[i], i, lower[i], upper[i], name);
        }
    }

    /// <summary>The bound that each value sits on, to within rounding. A pinned variable or a list has none.</summary>
    internal BoundSide[] SidesOf(ReadOnlySpan<double> position)
    {
        var sides = new BoundSide[position.Length];
        for (int i = 0; i < sides.Length; i++)
        {
            VariableKind kind = Axes.Length > 0 ? Axes[i].Variable.Kind : VariableKind.Real;
            double slack = kind == VariableKind.Real ? 1e-15 * (_upper[i] - _lower[i]) : 0;
            sides[i] = kind == VariableKind.List || _lower[i] == _upper[i] ? BoundSide.None
                : position[i] - _lower[i] <= slack + 1e-15 * Math.Abs(_lower[i]) ? BoundSide.Lower
                : _upper[i] - position[i] <= slack + 1e-15 * Math.Abs(_upper[i]) ? BoundSide.Upper
                : BoundSide.None;
        }

        return sides;
    }

    private static IReadOnlyList<string?> NamesOf(ReadOnlySpan<Variable> variables)
    {
        Dictionary<string, int> owners = [];
        for (int i = 0; i < variables.Length; i++)
        {
            if (variables[i].Name is { } name && !owners.TryAdd(name, i))
            {
                throw Refusal.Invalid(nameof(variables), $"Variables {owners[name]} and {i} are both named '{name}'.");
            }
        }

        return owners.Count == 0 ? [] : [.. variables.ToArray().Select(static variable => variable.Name)];
    }

    private static void CheckRange(in Axis axis, int index, double lower, double upper, string name)
    {
        if (axis.Objection(lower, upper) is { } objection)
        {
            throw Refusal.Invalid(name, $"Variable {index}, on [{lower}, {upper}], {objection}.");
        }
    }

    private static FormattableString? Flaw(Variable? variable) => variable switch
    {
        null => $"is null",
        { Kind: VariableKind.List, Values: [] } => $"has an empty list of values",
        { Lower: var lower, Upper: var upper } when !double.IsFinite(upper - lower) =>
            $"runs from {lower} to {upper}, which must be finite and near enough to subtract",
        { Lower: var lower, Upper: var upper } when lower > upper =>
            $"has the lower bound {lower}, above its upper bound {upper}",
        { Kind: VariableKind.Stepped, Step: not (> 0 and <= double.MaxValue) } =>
            $"has the step {variable.Step}, which must be finite and above zero",
        _ => (FormattableString?)null,
    };

    private static void CheckFinite(double bound, int index, string name)
    {
        if (!double.IsFinite(bound))
        {
            throw Refusal.Invalid(name, $"{name}[{index}] is {bound}, and a bound must be finite.");
        }
    }
}
