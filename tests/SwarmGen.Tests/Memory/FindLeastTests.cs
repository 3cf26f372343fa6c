using SwarmGen.Memory;

namespace SwarmGen.Tests.Memory;

public sealed class FindLeastTests
{
    private static readonly double[] Awkward =
        [double.NaN, double.NegativeInfinity, double.PositiveInfinity, 0.0, -0.0];

    [Theory]
    [InlineData(1), InlineData(2), InlineData(4), InlineData(8)]
    public void It_finds_what_a_plain_loop_finds(int lanes)
    {
        var random = new Random(lanes);
        for (int trial = 0; trial < 500; trial++)
        {
            using var arena = new Arena();
            var shape = new TileShape(random.Next(1, 200), lanes);
            ParticleField values = arena.Field(shape, 1), mask = arena.Field(shape, 1);

            // Whole numbers tie often, and most lie above the zeros of the padding.
            double bar = random.Next(0, 30), least = bar;
            int expected = -1;
            for (int particle = 0; particle < shape.Particles; particle++)
            {
                double value = random.Next(100) == 0 ? Awkward[random.Next(Awkward.Length)] : random.Next(1, 60);
                bool counts = random.Next(3) > 0;
                (values[particle, 0], mask.As<long>()[particle]) = (value, counts ? -1 : 0);
                (least, expected) = counts && value < least ? (value, particle) : (least, expected);
            }

            Assert.Equal(expected, FieldKernels.For(lanes).FindLeast(values, mask, bar));
        }
    }
}
