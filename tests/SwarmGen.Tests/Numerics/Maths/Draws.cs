namespace SwarmGen.Tests.Numerics.Maths;

internal delegate double Draw(Random random);

/// <summary>Ways to draw arguments. They use only exact operations, so a seed gives the same ones everywhere.</summary>
internal static class Draws
{
    /// <summary>Values at which some function has a limit, a pole or a change of method.</summary>
    public static double[] Edges { get; } =
    [
        double.NaN,
        BitConverter.UInt64BitsToDouble(ulong.MaxValue),
        BitConverter.UInt64BitsToDouble(0x7FF0_0000_0000_0123),
        .. new[]
        {
            0, double.Epsilon, 1e-310, 2.2250738585072014e-308, 1e-200, 1e-155, 1e-20, 0.25, 0.5, Math.BitDecrement(1),
            1, Math.BitIncrement(1), 1.5, 2, 2.5, 3, 4, 7, 20, 32, 33, 660, 709.78, 709.79, 710.47, 710.48, 745.13,
            745.14, 1023, 1024, 1074, 1076, 131072, 131073, 4503599627370497, 9007199254740992, 1e22, 1e155, 1e300,
            double.MaxValue, double.PositiveInfinity,
        }.SelectMany(size => new[] { size, -size }),
    ];

    public static Draw Positive { get; } = Binades(-1074, 1023);

    public static Draw Finite { get; } = Signed(Positive);

    public static Draw Between(double low, double high) => random => low + (high - low) * random.NextDouble();

    public static Draw Within(double size) => Signed(Mix(Between(0, size), Binades(-8, Math.ILogB(size) - 1)));

    public static Draw Binades(int lowest, int highest) =>
        random => Math.ScaleB(1 + random.NextDouble(), random.Next(lowest, highest + 1));

    public static Draw Signed(Draw size) => random => size(random) * (2 * random.Next(2) - 1);

    public static Draw Beside(double centre, Draw offset) => random => centre + offset(random);

    public static Draw Mix(params Draw[] draws) => random => draws[random.Next(draws.Length)](random);

    /// <summary>Doubles next to whole multiples of a step, with up to 2^<paramref name="binades"/> steps.</summary>
    public static Draw Multiples(double step, int binades) => random => Math.Round(Binades(0, binades)(random)) * step;
}
