using SwarmGen.CompilerServices;
using SwarmGen.Numerics;

namespace SwarmGen.Objectives;

/// <summary>Moves, turns and raises any objective. The result runs in lanes, and keeps its constraints.</summary>
/// <remarks>
/// Each call acts on the landscape so far: <c>f.Rotate(m).Shift(o).Bias(b)</c> is f(m·(x − o)) + b.
/// </remarks>
public static class ObjectiveTransforms
{
    /// <summary>The most that the dimensions of all the shifts and rotations of one objective may add up to.</summary>
    /// <remarks>Each holds a copy of the point on the stack, and this many values take 256 KiB.</remarks>
    public const int MaxTotalDimension = 32_768;

    /// <summary>Moves the landscape by an offset: f(x − offset).</summary>
    /// <param name="objective">The function f.</param>
    /// <param name="offset">Where the origin goes. It is copied, and sets the dimension.</param>
    /// <returns>The shifted objective.</returns>
    /// <exception cref="ArgumentException">
    /// The offset is empty, is not finite, or passes <see cref="MaxTotalDimension"/>.
    /// </exception>
    public static IObjective Shift(this IObjective objective, ReadOnlySpan<double> offset)
    {
        ArgumentNullException.ThrowIfNull(objective);
        if (offset.IsEmpty)
        {
            throw new ArgumentException("The offset is empty. It needs one value for each variable.", nameof(offset));
        }

        RequireRoom(objective, offset.Length, nameof(offset));
        Finite.Require(offset);
        double[] copy = [.. offset];
        return Wrap(objective, inner => new Shifted(inner, copy));
    }

    /// <summary>Turns the landscape about the origin: f(M·x).</summary>
    /// <param name="objective">The function f.</param>
    /// <param name="rotation">The matrix M, which sets the dimension.</param>
    /// <returns>The rotated objective.</returns>
    /// <exception cref="ArgumentException">The rotation passes <see cref="MaxTotalDimension"/>.</exception>
    public static IObjective Rotate(this IObjective objective, Rotation rotation)
    {
        ArgumentNullException.ThrowIfNull(objective);
        ArgumentNullException.ThrowIfNull(rotation);
        RequireRoom(objective, rotation.Dimension, nameof(rotation));
        return Wrap(objective, inner => new Rotated(inner, rotation));
    }

    /// <summary>Adds a constant to every value: f(x) + bias.</summary>
    /// <param name="objective">The function f.</param>
    /// <param name="bias">The constant.</param>
    /// <returns>The biased objective.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The bias is not finite.</exception>
    public static IObjective Bias(this IObjective objective, double bias)
    {
        ArgumentNullException.ThrowIfNull(objective);
        if (!double.IsFinite(bias))
        {
            throw new ArgumentOutOfRangeException(nameof(bias), bias, "The bias must be finite.");
        }

        return Wrap(objective, inner => new Biased(inner, bias));
    }

    /// <summary>Draws an offset for <see cref="Shift"/>, uniformly from the middle 80% of each range.</summary>
    /// <param name="space">The search space.</param>
    /// <param name="seed">One seed gives one offset, on every machine.</param>
    /// <returns>A point of the space.</returns>
    public static double[] RandomOffset(SearchSpace space, ulong seed) => RandomOffset(space, seed, index: 0);

    internal static double[] RandomOffset(SearchSpace space, ulong seed, int index)
    {
        ArgumentNullException.ThrowIfNull(space);
        RandomStream random = InstanceStreams.ForShift(seed, index);
        double[] offset = new double[space.Dimension];
        for (int i = 0; i < offset.Length; i++)
        {
            offset[i] = space.Lower[i] + (0.1 + 0.8 * random.NextUniform()) * (space.Upper[i] - space.Lower[i]);
        }

        return offset;
    }

    private static IObjective Wrap(IObjective objective, Func<IObjective, IObjective> wrap) =>
        objective is IConstrainedObjective
            ? new Constrained(wrap((objective as Constrained)?.Value ?? objective), objective)
            : wrap(objective);

    private static void RequireRoom(IObjective objective, int dimension, string argument)
    {
        long total = (long)TotalDimension(objective) + dimension;
        if (total > MaxTotalDimension)
        {
            throw new ArgumentException(
                $"The dimensions of one objective's shifts and rotations may add up to {MaxTotalDimension}, "
                    + $"and this one of {dimension} makes {total}.",
                argument);
        }
    }

    private static int TotalDimension(IObjective objective) => objective switch
    {
        Shifted shifted => shifted.Dimension + TotalDimension(shifted.Inner),
        Rotated rotated => rotated.Dimension + TotalDimension(rotated.Inner),
        Biased biased => TotalDimension(biased.Inner),
        Constrained constrained => TotalDimension(constrained.Value),
        _ => 0,
    };
}
