using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SwarmGen.CompilerServices;

/// <summary>The boundary repairs in lanes. Not for use by programs.</summary>
/// <remarks>Each repair gives a position inside the bounds whatever it is handed, NaN included.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Walls
{
    /// <summary>The mask of lanes that lie within the bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes Inside<TLanes>(TLanes position, TLanes lower, TLanes upper)
        where TLanes : unmanaged, ILanes<TLanes> => (position >= lower) & (position <= upper);

    /// <summary>A bit for each lane that lies within the bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte Mark<TLanes>(TLanes position, TLanes lower, TLanes upper)
        where TLanes : unmanaged, ILanes<TLanes> => (byte)TLanes.SignBits(Inside(position, lower, upper));

    /// <summary>The nearest value within the bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes Clamp<TLanes>(TLanes value, TLanes lower, TLanes upper)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.Lesser(upper, TLanes.Greater(value, lower));

    /// <summary>The mirror image in the wall that was crossed, stopping at the other wall.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes Reflect<TLanes>(TLanes position, TLanes lower, TLanes upper)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes wall = TLanes.Select(position > upper, upper, lower);
        return Clamp(wall + (wall - position), lower, upper);
    }

    /// <summary>The same place in a box whose opposite walls are joined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes Wrap<TLanes>(TLanes position, TLanes lower, TLanes upper)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes range = upper - lower;
        return Clamp(position - range * TLanes.Floor((position - lower) / range), lower, upper);
    }

    /// <summary>The place between the walls that a uniform draw selects.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes Redraw<TLanes>(TLanes uniform, TLanes lower, TLanes upper)
        where TLanes : unmanaged, ILanes<TLanes> => Clamp(lower + uniform * (upper - lower), lower, upper);

    /// <summary>The place between a best and the wall that was crossed that a uniform draw selects.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes RedrawNearBest<TLanes>(
        TLanes position, TLanes best, TLanes uniform, TLanes lower, TLanes upper)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes wall = TLanes.Select(position > upper, upper, lower);
        return Clamp(best + uniform * (wall - best), lower, upper);
    }

    /// <summary>The place halfway from a parent to the wall that was crossed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes Midpoint<TLanes>(TLanes position, TLanes parent, TLanes lower, TLanes upper)
        where TLanes : unmanaged, ILanes<TLanes> => RedrawNearBest(position, parent, 0.5, lower, upper);

    /// <summary>Passes a term's result on, and takes the lanes in which it is NaN out of a mask.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes Watch<TLanes>(TLanes result, ref TLanes defined)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        defined &= TLanes.Equal(result, result);
        return result;
    }

    /// <summary>The velocity, or zero where it has overflowed or is NaN and would otherwise stay so.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes Finite<TLanes>(TLanes velocity)
        where TLanes : unmanaged, ILanes<TLanes> => velocity & (TLanes.Abs(velocity) <= double.MaxValue);
}
