using System.ComponentModel;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>Exact functions, and access to single lanes, for lifted code. Not for use by programs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class LaneOps
{
    /// <summary><c>Math.Pow(x, 2)</c>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Square(double x) => x * x;

    /// <summary><c>Math.Pow(x, 2)</c>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Square<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => x * x;

    /// <summary>A mask with every lane set, or none.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Mask<TLanes>(bool value)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.FromBits(value ? ulong.MaxValue : 0);

    /// <summary>The mask of <see cref="double.IsNaN"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes IsNaN<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => ~TLanes.Equal(x, x);

    /// <summary>The mask of <see cref="double.IsFinite"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes IsFinite<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.Abs(x) < double.PositiveInfinity;

    /// <summary>The mask of <see cref="double.IsInfinity"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes IsInfinity<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => IsPositiveInfinity(TLanes.Abs(x));

    /// <summary>The mask of <see cref="double.IsPositiveInfinity"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes IsPositiveInfinity<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.Equal(x, double.PositiveInfinity);

    /// <summary>The mask of <see cref="double.IsNegativeInfinity"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes IsNegativeInfinity<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.Equal(x, double.NegativeInfinity);

    /// <summary>The mask of <see cref="double.IsNegative"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes IsNegative<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.SubtractBits(default, x >>> 63);

    /// <summary>The mask of <see cref="double.IsPositive"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes IsPositive<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => ~IsNegative(x);

    /// <summary>The mask of <see cref="double.IsInteger"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes IsInteger<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => IsFinite(x) & TLanes.Equal(x, TLanes.Truncate(x));

    /// <summary><see cref="double.DegreesToRadians"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes DegreesToRadians<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => x * double.Pi / 180;

    /// <summary><see cref="double.RadiansToDegrees"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes RadiansToDegrees<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => x * 180 / double.Pi;

    /// <summary><see cref="Math.Clamp(double, double, double)"/>, which throws if a live lane's bounds cross.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Clamp<TLanes>(TLanes x, TLanes min, TLanes max, TLanes live)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes crossed = live & (min > max);
        if (TLanes.Any(crossed))
        {
            ThrowCrossed(min, max, crossed);
        }

        return TLanes.Greater(min, TLanes.Lesser(max, x));
    }

    /// <summary><see cref="double.Clamp"/>, which differs from <see cref="Clamp"/> for NaN and for zeros.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes ClampByMinMax<TLanes>(TLanes x, TLanes min, TLanes max, TLanes live)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        _ = Clamp(x, min, max, live);
        return TLanes.Min(TLanes.Max(x, min), max);
    }

    /// <summary><see cref="Math.Sign(double)"/>, which throws if a live lane is NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Sign<TLanes>(TLanes x, TLanes live)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        if (TLanes.Any(live & IsNaN(x)))
        {
            _ = Math.Sign(double.NaN);
        }

        return ((x > 0) & 1) - ((x < 0) & 1);
    }

    [MethodImpl(NoInlining)]
    private static void ThrowCrossed<TLanes>(TLanes min, TLanes max, TLanes crossed)
        where TLanes : unmanaged, ILanes<TLanes> =>
        _ = Math.Clamp(0, Get(min, FirstLane(crossed)), Get(max, FirstLane(crossed)));
}
