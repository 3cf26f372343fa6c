using SwarmGen.CompilerServices;
using static SwarmGen.Tests.Numerics.Maths.Draws;
using Binary = System.Func<double, double, double>;

namespace SwarmGen.Tests.Numerics.Maths;

/// <summary>A function under test, with the error that docs/maths.md states. Unary ones ignore y.</summary>
internal sealed record MathFunction(
    string Name,
    Binary Scalar,
    Binary Platform,
    double MaxUlps,
    Func<double, double, Precise> Exact,
    Func<Random, (double X, double Y)> Draw)
{
    private static readonly Draw _reals = Mix(Within(1), Within(4), Signed(Binades(-60, 60)), Finite);
    private static readonly Draw _powers = Mix(Within(1), Within(4), Within(50), Within(1100), _reals);
    private static readonly Draw _halfTurns = Mix(_reals, Multiples(0.25, 56));

    private static readonly Draw _angles =
        Mix(Within(4), Within(40), Signed(Binades(0, 90)), Multiples(Math.PI / 2, 40), _reals);

    private static readonly Draw _positives =
        Mix(Between(0.25, 4), Beside(1, Signed(Binades(-52, -2))), Binades(-60, 60), Positive);

    private static readonly Draw _belowOne =
        Mix(Between(-1, 1), Within(1), Signed(Beside(-1, Binades(-53, -2))), Signed(Binades(-1074, -1)));

    private static readonly MathFunction[] _all =
    [
        Unary(SwarmMath.Sin, double.Sin, 1.9, x => Reference.Sin(x, 0), _angles),
        Unary(SwarmMath.Cos, double.Cos, 1.9, x => Reference.Sin(x, 1), _angles),
        Unary(SwarmMath.Tan, double.Tan, 1.4, x => Reference.Sin(x, 0) / Reference.Sin(x, 1), _angles),
        Unary(SwarmMath.SinPi, double.SinPi, 1.9, x => Reference.SinPi(x, 0), _halfTurns),
        Unary(SwarmMath.CosPi, double.CosPi, 1.9, x => Reference.SinPi(x, 1), _halfTurns),
        Unary(SwarmMath.Asin, double.Asin, 1.2, x => Reference.Asin(x), _belowOne),
        Unary(SwarmMath.Acos, double.Acos, 1.2, x => Reference.Acos(x), _belowOne),
        Unary(SwarmMath.Atan, double.Atan, 1.4, x => Reference.Atan(x), _reals),
        Unary(SwarmMath.Sinh, double.Sinh, 1.5, x => Reference.Sinh(x), _powers),
        Unary(SwarmMath.Cosh, double.Cosh, 1.6, x => Reference.Cosh(x), _powers),
        Unary(SwarmMath.Tanh, double.Tanh, 1.3, x => Reference.Sinh(x) / Reference.Cosh(x), _powers),
        Unary(SwarmMath.Asinh, double.Asinh, 0.51, x => Reference.Asinh(x), _reals),
        Unary(SwarmMath.Acosh, double.Acosh, 0.51, x => Reference.Acosh(x), Beside(1, _positives)),
        Unary(SwarmMath.Atanh, double.Atanh, 0.51, x => Reference.Atanh(x), _belowOne),
        Unary(SwarmMath.Exp, double.Exp, 1.2, x => Reference.Exp(x), _powers),
        Unary(SwarmMath.Exp2, double.Exp2, 0.8, x => Reference.Exp(x * Reference.Ln2), _powers),
        Unary(SwarmMath.Exp10, double.Exp10, 0.7, x => Reference.Exp(x * Reference.Ln10), _powers),
        Unary(SwarmMath.ExpM1, double.ExpM1, 1.2, x => Reference.ExpM1(x), _powers),
        Unary(SwarmMath.Log, double.Log, 1.0, x => Reference.Log(x), _positives),
        Unary(SwarmMath.Log2, double.Log2, 0.51, x => Reference.Log(x) / Reference.Ln2, _positives),
        Unary(SwarmMath.Log10, double.Log10, 0.51, x => Reference.Log(x) / Reference.Ln10, _positives),
        Unary(SwarmMath.LogP1, double.LogP1, 0.7, x => Reference.LogP1(x), Mix(_positives, _belowOne)),
        Unary(SwarmMath.Cbrt, double.Cbrt, 0.51,
            x => Reference.Exp(Reference.Log(Math.Abs(x)) / 3) * Math.Sign(x), _reals),
        new("Atan2", SwarmMath.Atan2, Math.Atan2, 1.4, Reference.Atan2, Sides),
        new("Hypot", SwarmMath.Hypot, double.Hypot, 1.2, (x, y) => ((Precise)x * x + (Precise)y * y).Sqrt(), Sides),
        new("LogToBase", SwarmMath.Log, Math.Log, 0.51, (x, y) => Reference.Log(x) / Reference.Log(y),
            random => (_positives(random), _positives(random))),
        new("Pow", SwarmMath.Pow, Math.Pow, 2.0, Reference.Pow, random => Power(random, Within(1100))),
        new("SimplePow", SwarmMath.Pow, Math.Pow, 2.0, Reference.Pow, SimplePower),
    ];

    public static TheoryData<string> Names => [.. _all.Select(function => function.Name)];

    public bool IsUnary { get; private init; }

    public static MathFunction Named(string name) => _all.Single(function => function.Name == name);

    public static TLanes InLanes<TLanes>(string name, TLanes x, TLanes y)
        where TLanes : unmanaged, ILanes<TLanes> => name switch
        {
            "Sin" => LaneMath.Sin(x),
            "Cos" => LaneMath.Cos(x),
            "Tan" => LaneMath.Tan(x),
            "SinPi" => LaneMath.SinPi(x),
            "CosPi" => LaneMath.CosPi(x),
            "Asin" => LaneMath.Asin(x),
            "Acos" => LaneMath.Acos(x),
            "Atan" => LaneMath.Atan(x),
            "Sinh" => LaneMath.Sinh(x),
            "Cosh" => LaneMath.Cosh(x),
            "Tanh" => LaneMath.Tanh(x),
            "Asinh" => LaneMath.Asinh(x),
            "Acosh" => LaneMath.Acosh(x),
            "Atanh" => LaneMath.Atanh(x),
            "Exp" => LaneMath.Exp(x),
            "Exp2" => LaneMath.Exp2(x),
            "Exp10" => LaneMath.Exp10(x),
            "ExpM1" => LaneMath.ExpM1(x),
            "Log" => LaneMath.Log(x),
            "Log2" => LaneMath.Log2(x),
            "Log10" => LaneMath.Log10(x),
            "LogP1" => LaneMath.LogP1(x),
            "Cbrt" => LaneMath.Cbrt(x),
            "Atan2" => LaneMath.Atan2(x, y),
            "Hypot" => LaneMath.Hypot(x, y),
            "LogToBase" => LaneMath.Log(x, y),
            "Pow" or "SimplePow" => LaneMath.Pow(x, y),
            "SinOfSinCos" => LaneMath.SinCos(x).Sin,
            "CosOfSinCos" => LaneMath.SinCos(x).Cos,
            "Remainder" => LaneMath.Remainder(x, y),
            "CopySign" => LaneMath.CopySign(x, y),
            _ => throw new ArgumentOutOfRangeException(nameof(name), name, "No such function."),
        };

    public static IEnumerable<(double X, double Y)> EdgePairs() => Edges.SelectMany(x => Edges, (x, y) => (x, y));

    public IEnumerable<(double X, double Y)> EdgeCases() => IsUnary ? Edges.Select(x => (x, 0.0)) : EdgePairs();

    public IEnumerable<(double X, double Y)> Sample(int count)
    {
        var random = new Random(1);
        return Enumerable.Range(0, count).Select(_ => Draw(random));
    }

    private static MathFunction Unary(
        Func<double, double> ours, Func<double, double> theirs, double ulps, Func<double, Precise> exact, Draw draw) =>
        new(ours.Method.Name, (x, _) => ours(x), (x, _) => theirs(x), ulps, (x, _) => exact(x), r => (draw(r), 0))
        {
            IsUnary = true,
        };

    private static (double X, double Y) Sides(Random random)
    {
        double side = _reals(random);
        double other = random.Next(4) == 0 ? _reals(random) : side * Between(-1, 1)(random);
        other = other == 0 ? side : other;
        return random.Next(2) == 0 ? (side, other) : (other, side);
    }

    // Aims the result at about 2 to a drawn power, which a blind exponent would seldom leave in range.
    private static (double X, double Y) Power(Random random, Draw binade)
    {
        double x = _positives(random);
        double y = binade(random) / (x is > 0.5 and < 2 ? 1.44 * (x - 1) : Math.ILogB(x) + 0.5);
        return random.Next(4) == 0 ? (-x, Math.Round(y)) : (x, y);
    }

    private static (double X, double Y) SimplePower(Random random)
    {
        double y = Math.Round(Within(70)(random)) / 2;
        int range = (int)(1020 / Math.Max(0.99 * Math.Abs(y) - 1, 1));
        double x = Mix(Between(0.5, 2), Binades(-range, range), Positive)(random);
        return (double.IsInteger(y) && random.Next(2) == 0 ? -x : x, y);
    }
}
