using System.ComponentModel;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>Elementary functions in lanes. Not for use by programs.</summary>
/// <remarks>
/// A lane's result depends on that lane alone and has the bits that <see cref="SwarmMath"/> gives, NaN payloads aside.
/// Where a function branches on whether any lane is unusual, both ways give the usual lanes the same bits. Arguments
/// go by reference, as the JIT may copy one passed by value in halves, which stalls the load that follows.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class LaneMath
{
    /// <summary>The magnitude of <paramref name="x"/> with the sign of <paramref name="sign"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes CopySign<TLanes>(TLanes x, TLanes sign)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.Abs(x) | SignOf(sign);

    /// <summary>The operator <c>%</c>, exactly.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Remainder<TLanes>(in TLanes x, in TLanes y)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes dividend = TLanes.Abs(x);
        TLanes divisor = TLanes.Abs(y);

        // The rounded quotient is right or one too large, and either leaves a remainder that a double holds exactly.
        TLanes quotient = TLanes.Truncate(dividend / divisor);
        (TLanes product, TLanes error) = Exact<TLanes>.Product(quotient, divisor);
        TLanes rest = dividend - product - error;
        TLanes result = CopySign(rest + (divisor & (rest < 0)), x);

        TLanes extreme = (quotient > 1e15) | (divisor < 1e-270) | (divisor > 1e270);
        return TLanes.Any(extreme) ? TLanes.Select(extreme, RemainderOfEach(x, y), result) : result;
    }

    [MethodImpl(NoInlining)]
    private static TLanes RemainderOfEach<TLanes>(TLanes x, TLanes y)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        for (int lane = 0; lane < TLanes.Count; lane++)
        {
            Lane.Of(ref x, lane) %= Lane.Of(ref y, lane);
        }

        return x;
    }

    [MethodImpl(AggressiveInlining)]
    private static TLanes SignOf<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => x & -0.0;
}
