namespace SwarmGen;

/// <summary>The box to search: a lower and an upper bound for each variable. Equal bounds pin a variable.</summary>
public sealed class SearchSpace
{
    /// <summary>The most variables that a space may have.</summary>
    public const int MaxDimension = 1_000_000;

    private readonly double[] _lower;
    private readonly double[] _upper;

    /// <summary>Makes a space from bounds, which are copied.</summary>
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

    /// <summary>The number of variables.</summary>
    public int Dimension => _lower.Length;

    /// <summary>Each variable's least value.</summary>
    public ReadOnlySpan<double> Lower => _lower;

    /// <summary>Each variable's greatest value.</summary>
    public ReadOnlySpan<double> Upper => _upper;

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

        return new([.. Enumerable.Repeat(lower, dimension)], [.. Enumerable.Repeat(upper, dimension)]);
    }

    internal static void CheckBounds(ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        if (lower.Length is < 1 or > MaxDimension)
        {
            throw Refusal.Invalid(nameof(lower), $"lower has {lower.Length} bounds, and must have from 1 to {MaxDimension}.");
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
                throw Refusal.Invalid(nameof(lower), $"lower[{i}] is {lower[i]}, which is above upper[{i}], {upper[i]}.");
            }

            if (double.IsInfinity(upper[i] - lower[i]))
            {
                throw Refusal.Invalid(nameof(upper), $"upper[{i}], {upper[i]}, and lower[{i}], {lower[i]}, are too far apart to subtract.");
            }
        }
    }

    private static void CheckFinite(double bound, int index, string name)
    {
        if (!double.IsFinite(bound))
        {
            throw Refusal.Invalid(name, $"{name}[{index}] is {bound}, and a bound must be finite.");
        }
    }
}
