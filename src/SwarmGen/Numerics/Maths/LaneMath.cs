using System.ComponentModel;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>Elementary functions in lanes. Not for use by programs.</summary>
/// <remarks>
/// A lane's result depends on that lane alone and has the bits that <see cref="SwarmMath"/> gives, NaN payloads aside.
/// Where a function branches on whether any lane is unusual, both ways give the usual lanes the same bits. Arguments
/// go by reference, as the JIT may copy one passed by value in halves, which stalls the load that follows.
/// Each algorithm is inlined into its entry here, so the JIT compiles one method for a function.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class LaneMath
{
    /// <inheritdoc cref="SwarmMath.Sin"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Sin<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Trigonometric<TLanes>.Sin(x);

    /// <summary><see cref="Sin{TLanes}(in TLanes)"/>, compiled into its caller.</summary>
    /// <remarks>Inlines 35 operators and 7 constants; 40 and 8 without fused multiply-add.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static TLanes SinInline<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Trigonometric<TLanes>.Sin(x);

    /// <inheritdoc cref="SwarmMath.Cos"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Cos<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Trigonometric<TLanes>.Cos(x);

    /// <summary><see cref="Cos{TLanes}(in TLanes)"/>, compiled into its caller.</summary>
    /// <remarks>Inlines 33 operators and 6 constants; 38 and 7 without fused multiply-add.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static TLanes CosInline<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Trigonometric<TLanes>.Cos(x);

    /// <inheritdoc cref="SwarmMath.SinCos"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static (TLanes Sin, TLanes Cos) SinCos<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Trigonometric<TLanes>.SinCos(x);

    /// <inheritdoc cref="SwarmMath.Tan"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Tan<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Trigonometric<TLanes>.Tan(x);

    /// <inheritdoc cref="SwarmMath.SinPi"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes SinPi<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Trigonometric<TLanes>.SinPi(x);

    /// <inheritdoc cref="SwarmMath.CosPi"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes CosPi<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Trigonometric<TLanes>.CosPi(x);

    /// <inheritdoc cref="SwarmMath.Asin"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Asin<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => InverseTrigonometric<TLanes>.Asin(x);

    /// <inheritdoc cref="SwarmMath.Acos"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Acos<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => InverseTrigonometric<TLanes>.Acos(x);

    /// <inheritdoc cref="SwarmMath.Atan"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Atan<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => InverseTrigonometric<TLanes>.Atan(x);

    /// <inheritdoc cref="SwarmMath.Atan2"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Atan2<TLanes>(in TLanes y, in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => InverseTrigonometric<TLanes>.Atan2(y, x);

    /// <inheritdoc cref="SwarmMath.Sinh"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Sinh<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Hyperbolic<TLanes>.Sinh(x);

    /// <inheritdoc cref="SwarmMath.Cosh"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Cosh<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Hyperbolic<TLanes>.Cosh(x);

    /// <inheritdoc cref="SwarmMath.Tanh"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Tanh<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Hyperbolic<TLanes>.Tanh(x);

    /// <inheritdoc cref="SwarmMath.Asinh"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Asinh<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Hyperbolic<TLanes>.Asinh(x);

    /// <inheritdoc cref="SwarmMath.Acosh"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Acosh<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Hyperbolic<TLanes>.Acosh(x);

    /// <inheritdoc cref="SwarmMath.Atanh"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Atanh<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Hyperbolic<TLanes>.Atanh(x);

    /// <inheritdoc cref="SwarmMath.Exp"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Exp<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Exponentials<TLanes>.Exp(x);

    /// <summary><see cref="Exp{TLanes}(in TLanes)"/>, compiled into its caller.</summary>
    /// <remarks>Inlines 25 operators and 12 constants; 27 and 12 without fused multiply-add.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static TLanes ExpInline<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Exponentials<TLanes>.Exp(x);

    /// <inheritdoc cref="SwarmMath.Exp2"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Exp2<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Exponentials<TLanes>.Exp2(x);

    /// <inheritdoc cref="SwarmMath.Exp10"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Exp10<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Exponentials<TLanes>.Exp10(x);

    /// <inheritdoc cref="SwarmMath.ExpM1"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes ExpM1<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Exponentials<TLanes>.ExpM1(x);

    /// <inheritdoc cref="SwarmMath.Log(double)"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Log<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Logarithms<TLanes>.Log(x);

    /// <summary><see cref="Log{TLanes}(in TLanes)"/>, compiled into its caller.</summary>
    /// <remarks>Inlines 35 operators and 18 constants; 37 and 18 without fused multiply-add.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static TLanes LogInline<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Logarithms<TLanes>.Log(x);

    /// <inheritdoc cref="SwarmMath.Log(double, double)"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Log<TLanes>(in TLanes x, in TLanes newBase)
        where TLanes : unmanaged, ILanes<TLanes> => Logarithms<TLanes>.Log(x, newBase);

    /// <inheritdoc cref="SwarmMath.Log2"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Log2<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Logarithms<TLanes>.Log2(x);

    /// <inheritdoc cref="SwarmMath.Log10"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Log10<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Logarithms<TLanes>.Log10(x);

    /// <inheritdoc cref="SwarmMath.LogP1"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes LogP1<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Logarithms<TLanes>.LogP1(x);

    /// <inheritdoc cref="SwarmMath.Pow"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Pow<TLanes>(in TLanes x, in TLanes y)
        where TLanes : unmanaged, ILanes<TLanes> => Powers<TLanes>.Pow(x, y);

    /// <summary><see cref="Pow{TLanes}(in TLanes, in TLanes)"/>, compiled into its caller.</summary>
    /// <remarks>Inlines 81 operators and 37 constants; 125 and 42 without fused multiply-add.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static TLanes PowInline<TLanes>(TLanes x, TLanes y)
        where TLanes : unmanaged, ILanes<TLanes> => Powers<TLanes>.Pow(x, y);

    /// <summary>A power with one exponent for all lanes. Gives the same bits as the general form.</summary>
    /// <remarks>Inlines at most 2 operators for a constant exponent, and 7 for any other.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static TLanes Pow<TLanes>(TLanes x, double y)
        where TLanes : unmanaged, ILanes<TLanes> => Powers<TLanes>.Pow(x, y);

    /// <inheritdoc cref="SwarmMath.Cbrt"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Cbrt<TLanes>(in TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Roots<TLanes>.Cbrt(x);

    /// <inheritdoc cref="SwarmMath.Hypot"/>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Hypot<TLanes>(in TLanes x, in TLanes y)
        where TLanes : unmanaged, ILanes<TLanes> => Roots<TLanes>.Hypot(x, y);

    /// <summary>The magnitude of <paramref name="x"/> with the sign of <paramref name="sign"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TLanes CopySign<TLanes>(TLanes x, TLanes sign)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.Abs(x) | SignBit<TLanes>.Of(sign);

    /// <summary>The operator <c>%</c>, exactly.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static TLanes Remainder<TLanes>(in TLanes x, in TLanes y)
        where TLanes : unmanaged, ILanes<TLanes> => Division<TLanes>.Remainder(x, y);
}
