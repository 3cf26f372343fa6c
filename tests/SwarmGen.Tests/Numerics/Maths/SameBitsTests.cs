using SwarmGen.CompilerServices;
using SwarmGen.Tests.Numerics.Lanes;

namespace SwarmGen.Tests.Numerics.Maths;

public sealed class SameBitsTests
{
    [Theory]
    [MemberData(nameof(MathFunction.Names), MemberType = typeof(MathFunction))]
    public void Every_width_gives_the_scalar_bits_whatever_the_other_lanes_hold(string name)
    {
        var function = MathFunction.Named(name);

        LaneCheck.AtEveryWidth(new Function(name), function.Scalar, Arguments(function));
    }

    [Fact]
    public void SinCos_gives_the_bits_of_Sin_and_Cos()
    {
        (double, double)[] arguments = Arguments(MathFunction.Named("Sin"));

        LaneCheck.AtEveryWidth(new Function("SinOfSinCos"), (x, _) => SwarmMath.Sin(x), arguments);
        LaneCheck.AtEveryWidth(new Function("CosOfSinCos"), (x, _) => SwarmMath.Cos(x), arguments);
    }

    [Fact]
    public void One_exponent_for_all_lanes_gives_the_scalar_bits()
    {
        (double, double)[] arguments = [.. MathFunction.Named("Atan").Sample(200), .. Draws.Edges.Select(x => (x, 0.0))];

        foreach (double y in Draws.Edges.Concat([6, 12, -6, 0.3]))
        {
            LaneCheck.AtEveryWidth(new Power(y), (x, _) => SwarmMath.Pow(x, y), arguments);
        }
    }

    [Fact]
    public void Remainder_and_CopySign_are_those_of_the_language()
    {
        var random = new Random(3);
        Draw divisors = Draws.Mix(Draws.Within(10), Draws.Finite);
        Draw quotients = Draws.Mix(Draws.Multiples(1, 56), Draws.Signed(Draws.Binades(-4, 56)));
        (double, double)[] arguments =
        [
            .. Arguments(MathFunction.Named("Hypot")),
            .. Enumerable.Range(0, 20_000).Select(_ => divisors(random)).Select(y => (y * quotients(random), y)),
        ];

        LaneCheck.AtEveryWidth(new Function("Remainder"), (x, y) => x % y, arguments);
        LaneCheck.AtEveryWidth(new Function("CopySign"), Math.CopySign, arguments);
    }

    // Run with and without fused multiply-add, this shows any dependence on it. A new value changes users' runs.
    [Theory]
    [InlineData("Sin", 0xEF98A756CAA7180EUL)]
    [InlineData("Cos", 0x3153A7349B715046UL)]
    [InlineData("Tan", 0x6DFAB78652E81031UL)]
    [InlineData("SinPi", 0x6B34AC701930708BUL)]
    [InlineData("CosPi", 0x35B36B395DCB1A24UL)]
    [InlineData("Asin", 0x46337E2065556145UL)]
    [InlineData("Acos", 0x33B349F0A57882C5UL)]
    [InlineData("Atan", 0x8D66197E692FFD51UL)]
    [InlineData("Atan2", 0x6C5AAC0AB0159A33UL)]
    [InlineData("Sinh", 0x343B7030C6436BC1UL)]
    [InlineData("Cosh", 0x00776B9E23471865UL)]
    [InlineData("Tanh", 0x6A7A41040233C364UL)]
    [InlineData("Asinh", 0x54CCB350EBC545F5UL)]
    [InlineData("Acosh", 0x90E74778E7ED661AUL)]
    [InlineData("Atanh", 0x8917DFE17E346027UL)]
    [InlineData("Exp", 0xCC10511BF2FF974FUL)]
    [InlineData("Exp2", 0x6AA0B1635DD634C3UL)]
    [InlineData("Exp10", 0xD972AB1E120B1664UL)]
    [InlineData("ExpM1", 0x1245C92817ECB89AUL)]
    [InlineData("Log", 0x6E5D7F863E5F3B96UL)]
    [InlineData("LogToBase", 0xBC51E2D946D9A5ABUL)]
    [InlineData("Log2", 0x4AEB5B73CB5DF60CUL)]
    [InlineData("Log10", 0x4BC05A7B66F88F2EUL)]
    [InlineData("LogP1", 0x10F6FEF54CAE10DCUL)]
    [InlineData("Pow", 0x7DFC46D325D4E9CEUL)]
    [InlineData("SimplePow", 0x1A927B3733467B1FUL)]
    [InlineData("Cbrt", 0xD55C6AC69E001FFBUL)]
    [InlineData("Hypot", 0xC94BBA34004FA771UL)]
    public void The_bits_are_the_same_on_every_machine(string name, ulong pinned)
    {
        var function = MathFunction.Named(name);

        ulong checksum = 0;
        foreach ((double x, double y) in function.Sample(50_000).Concat(function.EdgeCases()))
        {
            checksum = ulong.RotateLeft(checksum ^ LaneCheck.BitsOf(function.Scalar(x, y)), 29) * 0x9E3779B97F4A7C15;
        }

        Assert.True(checksum == pinned, $"The checksum of {name} is 0x{checksum:X16}.");
    }

    // In order of size, neighbours take the same path. Shuffled among the edge cases, they drag each other off it.
    private static (double X, double Y)[] Arguments(MathFunction function)
    {
        (double X, double Y)[] mixed = [.. function.Sample(4000), .. MathFunction.EdgePairs()];
        new Random(2).Shuffle(mixed);
        return [.. mixed.Order(), .. mixed];
    }

    private sealed class Function(string name) : ILaneOperation
    {
        public TLanes Apply<TLanes>(TLanes x, TLanes y)
            where TLanes : unmanaged, ILanes<TLanes> => MathFunction.InLanes(name, x, y);
    }

    private sealed class Power(double exponent) : ILaneOperation
    {
        public TLanes Apply<TLanes>(TLanes x, TLanes y)
            where TLanes : unmanaged, ILanes<TLanes> => LaneMath.Pow(x, exponent);
    }
}
