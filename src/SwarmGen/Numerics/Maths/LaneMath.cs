using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SwarmGen.CompilerServices;

/// <summary>Elementary functions in lanes. Not for use by programs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class LaneMath
{
    /// <summary>The sine of an angle in radians.</summary>
    public static TLanes Sin<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.Sin(a));

    /// <summary>The cosine of an angle in radians.</summary>
    public static TLanes Cos<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.Cos(a));

    /// <summary>The tangent of an angle in radians.</summary>
    public static TLanes Tan<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.Tan(a));

    /// <summary>The sine of π times a value.</summary>
    public static TLanes SinPi<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.SinPi(a));

    /// <summary>The cosine of π times a value.</summary>
    public static TLanes CosPi<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.CosPi(a));

    /// <summary>The angle in [-π/2, π/2] with this sine.</summary>
    public static TLanes Asin<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.Asin(a));

    /// <summary>The angle in [0, π] with this cosine.</summary>
    public static TLanes Acos<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.Acos(a));

    /// <summary>The angle in [-π/2, π/2] with this tangent.</summary>
    public static TLanes Atan<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.Atan(a));

    /// <summary>The hyperbolic sine.</summary>
    public static TLanes Sinh<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.Sinh(a));

    /// <summary>The hyperbolic cosine.</summary>
    public static TLanes Cosh<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.Cosh(a));

    /// <summary>The hyperbolic tangent.</summary>
    public static TLanes Tanh<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.Tanh(a));

    /// <summary>The inverse hyperbolic sine.</summary>
    public static TLanes Asinh<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.Asinh(a));

    /// <summary>The inverse hyperbolic cosine.</summary>
    public static TLanes Acosh<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.Acosh(a));

    /// <summary>The inverse hyperbolic tangent.</summary>
    public static TLanes Atanh<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.Atanh(a));

    /// <summary>e raised to a power.</summary>
    public static TLanes Exp<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.Exp(a));

    /// <summary>2 raised to a power.</summary>
    public static TLanes Exp2<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.Exp2(a));

    /// <summary>10 raised to a power.</summary>
    public static TLanes Exp10<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.Exp10(a));

    /// <summary><c>Exp(x) - 1</c>, accurate near 0.</summary>
    public static TLanes ExpM1<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.ExpM1(a));

    /// <summary>The natural logarithm.</summary>
    public static TLanes Log<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.Log(a));

    /// <summary>The logarithm to base 2.</summary>
    public static TLanes Log2<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.Log2(a));

    /// <summary>The logarithm to base 10.</summary>
    public static TLanes Log10<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.Log10(a));

    /// <summary><c>Log(x + 1)</c>, accurate near 0.</summary>
    public static TLanes LogP1<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.LogP1(a));

    /// <summary>The cube root.</summary>
    public static TLanes Cbrt<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, x, static (a, _) => double.Cbrt(a));

    /// <summary>The sine of an angle in radians.</summary>
    public static TLanes SinInline<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Sin(x);

    /// <summary>The cosine of an angle in radians.</summary>
    public static TLanes CosInline<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Cos(x);

    /// <summary>e raised to a power.</summary>
    public static TLanes ExpInline<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Exp(x);

    /// <summary>The natural logarithm.</summary>
    public static TLanes LogInline<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => Log(x);

    /// <summary>The angle in [-π, π] of the point (x, y).</summary>
    public static TLanes Atan2<TLanes>(TLanes y, TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(y, x, static (a, b) => double.Atan2(a, b));

    /// <summary>The logarithm to a given base.</summary>
    public static TLanes Log<TLanes>(TLanes x, TLanes newBase)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, newBase, static (a, b) => double.Log(a, b));

    /// <summary><paramref name="x"/> raised to the power <paramref name="y"/>. A square is exactly <c>x * x</c>.</summary>
    public static TLanes Pow<TLanes>(TLanes x, TLanes y)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, y, static (a, b) => b == 2 ? a * a : double.Pow(a, b));

    /// <summary><c>Sqrt(x * x + y * y)</c>, without overflow or underflow on the way.</summary>
    public static TLanes Hypot<TLanes>(TLanes x, TLanes y)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, y, static (a, b) => double.Hypot(a, b));

    /// <summary>A power with one exponent.</summary>
    public static TLanes Pow<TLanes>(TLanes x, double y)
        where TLanes : unmanaged, ILanes<TLanes> => Pow(x, (TLanes)y);

    /// <summary>Sine and cosine.</summary>
    public static (TLanes Sin, TLanes Cos) SinCos<TLanes>(TLanes x)
        where TLanes : unmanaged, ILanes<TLanes> => (Sin(x), Cos(x));

    /// <summary>The remainder.</summary>
    public static TLanes Remainder<TLanes>(TLanes x, TLanes y)
        where TLanes : unmanaged, ILanes<TLanes> => EachLane(x, y, static (a, b) => a % b);

    /// <summary>Copies a sign.</summary>
    public static TLanes CopySign<TLanes>(TLanes x, TLanes y)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.Abs(x) | (y & -0.0);

    private static TLanes EachLane<TLanes>(TLanes x, TLanes y, Func<double, double, double> function)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        for (int i = 0; i < TLanes.Count; i++)
        {
            ref double lane = ref Unsafe.Add(ref Unsafe.As<TLanes, double>(ref x), i);
            lane = function(lane, Unsafe.Add(ref Unsafe.As<TLanes, double>(ref y), i));
        }

        return x;
    }
}
