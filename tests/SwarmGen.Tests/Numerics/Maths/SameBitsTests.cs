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
        (double, double)[] arguments =
            [.. MathFunction.Named("Atan").Sample(200), .. Draws.Edges.Select(x => (x, 0.0))];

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
    [InlineData("Sin", 0xFA08941C2D1F475AUL)]
    [InlineData("Cos", 0x7BB26A5F46CBB3E0UL)]
    [InlineData("Tan", 0x688535C323320D17UL)]
    [InlineData("SinPi", 0x6B34AC701930708BUL)]
    [InlineData("CosPi", 0x35B36B395DCB1A24UL)]
    [InlineData("Asin", 0x46337E2065556145UL)]
    [InlineData("Acos", 0x33B349F0A57882C5UL)]
    [InlineData("Atan", 0xB4E84F22219E5E2BUL)]
    [InlineData("Atan2", 0x0943F99BC5CEFB57UL)]
    [InlineData("Sinh", 0xFE56F8BDA06B24EBUL)]
    [InlineData("Cosh", 0x7884DE0693811255UL)]
    [InlineData("Tanh", 0x39B0A0F9F882BECFUL)]
    [InlineData("Asinh", 0x6BF57F92D4338914UL)]
    [InlineData("Acosh", 0x039208DBCAAECCDEUL)]
    [InlineData("Atanh", 0x8917DFE17E346027UL)]
    [InlineData("Exp", 0x3D3CBED26F66EF03UL)]
    [InlineData("Exp2", 0xD92C3D38A42ADD20UL)]
    [InlineData("Exp10", 0xD972AB1E120B1664UL)]
    [InlineData("ExpM1", 0xD02162D65A6BEF8BUL)]
    [InlineData("Log", 0x4BB10BDC3D918FC3UL)]
    [InlineData("LogToBase", 0x95C7436BE7F672AFUL)]
    [InlineData("Log2", 0xF7338D960E75EFF5UL)]
    [InlineData("Log10", 0x2BE46A922D979B9EUL)]
    [InlineData("LogP1", 0x0DC16B165785F011UL)]
    [InlineData("Pow", 0xF366DD27342F6448UL)]
    [InlineData("SimplePow", 0xBC52B2081E560298UL)]
    [InlineData("Cbrt", 0xD4BC8BF77C47D49FUL)]
    [InlineData("Hypot", 0x4E368429D9AA602AUL)]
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

    [Theory]
    [MemberData(nameof(MathFunction.Names), MemberType = typeof(MathFunction))]
    public void No_path_allocates(string name)
    {
        var function = MathFunction.Named(name);
        (double X, double Y)[] arguments = [.. function.EdgeCases()];

        long before = GC.GetAllocatedBytesForCurrentThread();
        foreach ((double x, double y) in arguments)
        {
            function.Scalar(x, y);
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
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
