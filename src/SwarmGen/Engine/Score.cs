using System.Runtime.CompilerServices;

namespace SwarmGen;

/// <summary>
/// How good a point is. Less is better: by violation first, then by value, and a NaN value ranks worst.
/// </summary>
/// <param name="Value">The objective's value.</param>
/// <param name="Violation">The sum of the amounts by which constraints are broken; zero for a feasible point.</param>
public readonly record struct Score(double Value, double Violation = 0) : IComparable<Score>
{
    /// <summary>The score of a point that has no value yet, which ranks worst.</summary>
    public static Score None => new(double.NaN);

    /// <summary>Whether the left score is better.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator <(Score left, Score right) =>
        left.Violation == right.Violation || double.IsNaN(left.Value) || double.IsNaN(right.Value)
            ? !(left.Value >= right.Value) && !double.IsNaN(left.Value)
            : left.Violation < right.Violation;

    /// <summary>Whether the left score is worse.</summary>
    public static bool operator >(Score left, Score right) => right < left;

    /// <summary>Whether the left score is at least as good.</summary>
    public static bool operator <=(Score left, Score right) => !(right < left);

    /// <summary>Whether the left score is no better.</summary>
    public static bool operator >=(Score left, Score right) => !(left < right);

    /// <summary>The value as results report it: infinity in place of NaN.</summary>
    internal double ReportedValue => double.IsNaN(Value) ? double.PositiveInfinity : Value;

    /// <summary>
    /// 1 if the left score is better and otherwise 0, for loops in which a branch could not be predicted.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int OneIfBetter(Score left, Score right)
    {
        // Only the first test branches, and without constraints it always holds.
        if (left.Violation == right.Violation && !double.IsNaN(right.Value))
        {
            return left.Value < right.Value ? 1 : 0;
        }

        return left < right ? 1 : 0;
    }

    /// <inheritdoc/>
    public int CompareTo(Score other) => this < other ? -1 : other < this ? 1 : 0;
}
