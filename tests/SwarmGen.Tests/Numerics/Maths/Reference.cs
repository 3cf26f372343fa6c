using System.Numerics;

namespace SwarmGen.Tests.Numerics.Maths;

/// <summary>The functions from Taylor series and identities, sharing no constant or method with the library.</summary>
internal static class Reference
{
    private const int PiBits = 1300;

    // Machin's formula, in fixed point.
    private static readonly BigInteger _halfPi = 8 * AtanOfReciprocal(5) - 2 * AtanOfReciprocal(239);

    public static Precise Pi { get; } = FromFixedPoint(2 * _halfPi);

    public static Precise Ln2 { get; } = 2 * OddSeries((Precise)1 / 3, 1);

    public static Precise Ln10 { get; } = Log(10);

    public static Precise Exp(Precise x)
    {
        double doublings = Math.Round((x / Ln2).Nearest);
        return Math.Abs(doublings) > 5000
            ? ((Precise)1).Scale(Math.Sign(doublings) * 5000)
            : (1 + ExpM1(x - doublings * Ln2)).Scale((int)doublings);
    }

    public static Precise ExpM1(Precise x) =>
        x.Exponent >= -1 ? Exp(x) - 1 : Series(x, (term, n) => term * x / (n + 1));

    public static Precise Log(Precise x)
    {
        int doublings = (x * 1.4).Exponent;
        Precise near = x.Scale(-doublings);
        return doublings * Ln2 + 2 * OddSeries((near - 1) / (near + 1), 1);
    }

    public static Precise LogP1(Precise x) => x.Exponent >= -2 ? Log(1 + x) : 2 * OddSeries(x / (2 + x), 1);

    public static Precise Pow(double x, double y) =>
        Exp(y * Log(Math.Abs(x))) * (x < 0 && double.IsOddInteger(y) ? -1 : 1);

    /// <summary>The sine of an angle plus some quarter turns.</summary>
    public static Precise Sin(double x, int phase)
    {
        if (Math.Abs(x) < 0.5)
        {
            return SinOfParts(phase, x);
        }

        int exponent = Math.ILogB(x) - 52;
        BigInteger angle = new BigInteger(Math.ScaleB(x, -exponent)) << (PiBits + exponent);
        BigInteger turns = (2 * angle + Math.Sign(x) * _halfPi) / (2 * _halfPi);
        return SinOfParts((int)(turns & 3) + phase, FromFixedPoint(angle - turns * _halfPi));
    }

    public static Precise SinPi(double x, int phase)
    {
        double turns = Math.Round(x % 2 * 2);
        return SinOfParts((int)turns + phase, (x % 2 - turns / 2) * Pi);
    }

    public static Precise Atan(Precise x) =>
        x.Exponent >= -2 ? 2 * Atan(x / (1 + (1 + x * x).Sqrt())) : OddSeries(x, -1);

    public static Precise Atan2(double y, double x) => Atan((Precise)y / x) + (x < 0 ? Math.Sign(y) : 0) * Pi;

    public static Precise Asin(Precise x) => 2 * Atan(x / (1 + ((1 - x) * (1 + x)).Sqrt()));

    public static Precise Acos(Precise x) => x.Nearest == -1 ? Pi : 2 * Atan(((1 - x) / (1 + x)).Sqrt());

    public static Precise Sinh(Precise x) => (ExpM1(x) - ExpM1(-x)) / 2;

    public static Precise Cosh(Precise x) => (Exp(x) + Exp(-x)) / 2;

    public static Precise Asinh(Precise x) => x.Nearest < 0 ? -Asinh(-x) : LogP1(x + x * x / (1 + (1 + x * x).Sqrt()));

    public static Precise Acosh(Precise x) => LogP1(x - 1 + ((x - 1) * (x + 1)).Sqrt());

    public static Precise Atanh(Precise x) => (LogP1(x) - LogP1(-x)) / 2;

    private static Precise SinOfParts(int turns, Precise rest)
    {
        int odd = turns & 1;
        Precise factor = -rest * rest;
        Precise size = Series(odd == 1 ? 1 : rest, (term, n) => term * factor / ((2 * n - odd) * (2 * n + 1 - odd)));
        return (turns & 2) == 0 ? size : -size;
    }

    // x + sign x³/3 + x⁵/5 + ..., which is atanh for the sign 1 and atan for -1.
    private static Precise OddSeries(Precise x, int sign)
    {
        Precise factor = x * x * sign;
        return Series(x, (term, n) => term * factor * (2 * n - 1) / (2 * n + 1));
    }

    private static Precise Series(Precise term, Func<Precise, int, Precise> next)
    {
        Precise sum = term;
        for (int n = 1; term.Exponent > Math.Max(sum.Exponent - 90, -10_000); n++)
        {
            term = next(term, n);
            sum += term;
        }

        return sum;
    }

    private static BigInteger AtanOfReciprocal(int n)
    {
        BigInteger sum = 0;
        BigInteger power = (BigInteger.One << PiBits) / n;
        for (int odd = 1; !power.IsZero; odd += 2, power /= -n * n)
        {
            sum += power / odd;
        }

        return sum;
    }

    private static Precise FromFixedPoint(BigInteger value)
    {
        int dropped = (int)value.GetBitLength() - 104;
        BigInteger kept = value >> dropped;
        double high = (double)kept;
        return ((Precise)high + (double)(kept - new BigInteger(high))).Scale(dropped - PiBits);
    }
}
