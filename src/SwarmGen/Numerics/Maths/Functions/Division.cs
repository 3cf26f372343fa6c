using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>What a division leaves over, exactly.</summary>
internal static class Division<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    [MethodImpl(AggressiveInlining)]
    public static TLanes Remainder(in TLanes x, in TLanes y)
    {
        TLanes dividend = TLanes.Abs(x);
        TLanes divisor = TLanes.Abs(y);

        // The rounded quotient is right or one too large, and either leaves a remainder that a double holds exactly.
        TLanes quotient = TLanes.Truncate(dividend / divisor);
        (TLanes product, TLanes error) = Exact<TLanes>.Product(quotient, divisor);
        TLanes rest = dividend - product - error;
        TLanes result = TLanes.Abs(rest + (divisor & (rest < 0))) | SignBit<TLanes>.Of(x);

        TLanes extreme = (quotient > 1e15) | (divisor < 1e-270) | (divisor > 1e270);
        return TLanes.Any(extreme) ? TLanes.Select(extreme, RemainderOfEach(x, y), result) : result;
    }

    [MethodImpl(NoInlining)]
    private static TLanes RemainderOfEach(TLanes x, TLanes y)
    {
        for (int lane = 0; lane < TLanes.Count; lane++)
        {
            Lane.Of(ref x, lane) %= Lane.Of(ref y, lane);
        }

        return x;
    }
}
