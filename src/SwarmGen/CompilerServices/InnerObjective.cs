using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SwarmGen.CompilerServices;

/// <summary>How a lifted objective calls another objective. Not for use by programs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class InnerObjective
{
    /// <summary>Scores one point through the interface, which gives the bits of the objective's twin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Evaluate<TObjective>(TObjective objective, ReadOnlySpan<double> x)
        where TObjective : IObjective => objective.Evaluate(x);

    /// <summary>Scores the live lanes of a tile: with the objective's twin if it has one, or else one by one.</summary>
    public static TLanes Evaluate<TObjective, TLanes>(TObjective objective, ReadOnlySpan<TLanes> x, TLanes live)
        where TObjective : IObjective
        where TLanes : unmanaged, ILanes<TLanes> => Evaluate(objective, x, live, isVouchedFor: false);

    /// <summary>The same, for a caller that may have asked <see cref="Stateless"/> already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static TLanes Evaluate<TObjective, TLanes>(
        TObjective objective, ReadOnlySpan<TLanes> x, TLanes live, bool isVouchedFor)
        where TObjective : IObjective
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes result = default;
        var batch = new TileBatch(
            TLanes.Count,
            x.Length,
            MemoryMarshal.Cast<TLanes, double>(x),
            MemoryMarshal.Cast<TLanes, double>(new ReadOnlySpan<TLanes>(in live)),
            MemoryMarshal.Cast<TLanes, double>(new Span<TLanes>(ref result)))
        {
            IsVouchedFor = isVouchedFor,
        };
        if (objective is ILiftedObjective)
        {
            objective.EvaluateTiles(batch);
        }
        else
        {
            EvaluateEach(objective, batch);
        }

        return result;
    }

    /// <summary>Scores a point that the lanes share, once for each live lane: the objective may be noisy.</summary>
    public static TLanes Evaluate<TObjective, TLanes>(TObjective objective, ReadOnlySpan<double> x, TLanes live)
        where TObjective : IObjective
        where TLanes : unmanaged, ILanes<TLanes>
    {
        using var memory = LaneMemory.Reserve<TLanes>(x.Length);
        Span<TLanes> tile = memory.Open(stackalloc TLanes[memory.StackLength]);
        LaneOps.Copy(x, tile, live);
        return Evaluate<TObjective, TLanes>(objective, tile, live);
    }

    private static void EvaluateEach<TObjective>(TObjective objective, in TileBatch batch)
        where TObjective : IObjective
    {
        using var memory = LaneMemory.Reserve<double>(batch.Dimension);
        Span<double> point = memory.Open(stackalloc double[memory.StackLength]);
        for (int lane = 0; lane < batch.Lanes; lane++)
        {
            if (batch.TryCopyPoint(lane, point))
            {
                batch.StorePoint(lane, objective.Evaluate(point));
            }
        }
    }
}
