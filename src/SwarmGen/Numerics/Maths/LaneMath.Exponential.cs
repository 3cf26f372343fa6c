using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

public static partial class LaneMath
{
    /// <inheritdoc cref="SwarmMath.Exp"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Exp<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => ExpInline(x);

    /// <summary><see cref="Exp{TLanes}(TLanes)"/>, compiled into its caller.</summary>
    /// <remarks>Inlines 35 operators and 17 constants; 36 operators without fused multiply-add.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static TLanes ExpInline<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> =>
        TLanes.Any(TLanes.Abs(x) > Exponential<TLanes>.NearLimit) ? Exponential<TLanes>.Far(x, 0) : Exponential<TLanes>.Near(x);

    /// <inheritdoc cref="SwarmMath.Exp2"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Exp2<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Exp(new Wide<TLanes>(0.6931471805599453, 2.3190468138462996e-17) * x);

    /// <inheritdoc cref="SwarmMath.Exp10"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Exp10<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Exp(new Wide<TLanes>(2.302585092994046, -2.1707562233822494e-16) * x);

    /// <inheritdoc cref="SwarmMath.ExpM1"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes ExpM1<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        // Below -40 the result rounds to -1.
        TLanes result = Exponential<TLanes>.LessOne(TLanes.Greater(-40, x)).High;
        TLanes far = x > Exponential<TLanes>.NearLimit;
        return TLanes.Any(far) ? TLanes.Select(far, Exponential<TLanes>.Far(x, 0), result) : result;
    }

    [MethodImpl(AggressiveInlining)]
    private static TLanes Exp<TLanes>(Wide<TLanes> x)
        where TLanes : unmanaged, ILanes<TLanes> =>
        TLanes.Any(TLanes.Abs(x.High) > Exponential<TLanes>.NearLimit)
            ? Exponential<TLanes>.Far(x.High, x.Low)
            : Exponential<TLanes>.Near(x);
}
