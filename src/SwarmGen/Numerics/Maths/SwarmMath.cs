using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen;

/// <summary>Elementary functions that give the same bits on every CPU and operating system.</summary>
/// <remarks>
/// A lifted objective calls these in place of <see cref="Math"/>'s, so a method written with them agrees with its SIMD
/// twin to the last bit. NaN, infinities and zeros give what <see cref="Math"/> gives.
/// </remarks>
public static class SwarmMath
{
    // Every search calls Exp and Log. They hold their own code, which unlike a generic method's can be precompiled.

    /// <summary>The sine of an angle in radians.</summary>
    public static double Sin(double x) => LaneMath.Sin<Lanes64>(x).Value;

    /// <summary>The cosine of an angle in radians.</summary>
    public static double Cos(double x) => LaneMath.Cos<Lanes64>(x).Value;

    /// <summary>The sine and cosine of an angle in radians, as the separate functions give them.</summary>
    public static (double Sin, double Cos) SinCos(double x)
    {
        (Lanes64 sin, Lanes64 cos) = LaneMath.SinCos<Lanes64>(x);
        return (sin.Value, cos.Value);
    }

    /// <summary>The tangent of an angle in radians.</summary>
    public static double Tan(double x) => LaneMath.Tan<Lanes64>(x).Value;

    /// <summary>The sine of π times a value.</summary>
    public static double SinPi(double x) => LaneMath.SinPi<Lanes64>(x).Value;

    /// <summary>The cosine of π times a value.</summary>
    public static double CosPi(double x) => LaneMath.CosPi<Lanes64>(x).Value;

    /// <summary>The angle in [-π/2, π/2] with this sine.</summary>
    public static double Asin(double x) => LaneMath.Asin<Lanes64>(x).Value;

    /// <summary>The angle in [0, π] with this cosine.</summary>
    public static double Acos(double x) => LaneMath.Acos<Lanes64>(x).Value;

    /// <summary>The angle in [-π/2, π/2] with this tangent.</summary>
    public static double Atan(double x) => LaneMath.Atan<Lanes64>(x).Value;

    /// <summary>The angle in [-π, π] of the point (x, y).</summary>
    public static double Atan2(double y, double x) => LaneMath.Atan2<Lanes64>(y, x).Value;

    /// <summary>The hyperbolic sine.</summary>
    public static double Sinh(double x) => LaneMath.Sinh<Lanes64>(x).Value;

    /// <summary>The hyperbolic cosine.</summary>
    public static double Cosh(double x) => LaneMath.Cosh<Lanes64>(x).Value;

    /// <summary>The hyperbolic tangent.</summary>
    public static double Tanh(double x) => LaneMath.Tanh<Lanes64>(x).Value;

    /// <summary>The inverse hyperbolic sine.</summary>
    public static double Asinh(double x) => LaneMath.Asinh<Lanes64>(x).Value;

    /// <summary>The inverse hyperbolic cosine.</summary>
    public static double Acosh(double x) => LaneMath.Acosh<Lanes64>(x).Value;

    /// <summary>The inverse hyperbolic tangent.</summary>
    public static double Atanh(double x) => LaneMath.Atanh<Lanes64>(x).Value;

    /// <summary>e raised to a power.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static double Exp(double x) => LaneMath.ExpInline<Lanes64>(x).Value;

    /// <summary>2 raised to a power.</summary>
    public static double Exp2(double x) => LaneMath.Exp2<Lanes64>(x).Value;

    /// <summary>10 raised to a power.</summary>
    public static double Exp10(double x) => LaneMath.Exp10<Lanes64>(x).Value;

    /// <summary><c>Exp(x) - 1</c>, accurate near 0.</summary>
    public static double ExpM1(double x) => LaneMath.ExpM1<Lanes64>(x).Value;

    /// <summary>The natural logarithm.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static double Log(double x) => LaneMath.LogInline<Lanes64>(x).Value;

    /// <summary>The logarithm to a given base.</summary>
    public static double Log(double x, double newBase) => LaneMath.Log<Lanes64>(x, newBase).Value;

    /// <summary>The logarithm to base 2.</summary>
    public static double Log2(double x) => LaneMath.Log2<Lanes64>(x).Value;

    /// <summary>The logarithm to base 10.</summary>
    public static double Log10(double x) => LaneMath.Log10<Lanes64>(x).Value;

    /// <summary><c>Log(x + 1)</c>, accurate near 0.</summary>
    public static double LogP1(double x) => LaneMath.LogP1<Lanes64>(x).Value;

    /// <summary>A number raised to a power. A square is exactly <c>x * x</c>.</summary>
    public static double Pow(double x, double y) => LaneMath.Pow((Lanes64)x, y).Value;

    /// <summary>The cube root.</summary>
    public static double Cbrt(double x) => LaneMath.Cbrt<Lanes64>(x).Value;

    /// <summary><c>Sqrt(x * x + y * y)</c>, without overflow or underflow on the way.</summary>
    public static double Hypot(double x, double y) => LaneMath.Hypot<Lanes64>(x, y).Value;
}
