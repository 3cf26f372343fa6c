using SwarmGen.Memory;

namespace SwarmGen.Tests.Memory;

public sealed class PointSumsTests
{
    private const int Particles = 11, Length = 5;
    private const double Untouched = -7;

    [Theory]
    [InlineData(1, false), InlineData(7, false), InlineData(8, true), InlineData(0, true)]
    [InlineData(7, false, false), InlineData(6, true, false)]
    public void Distances_are_the_plain_sums_for_the_particles_named(int count, bool squared, bool weighted = true)
    {
        double[] points = Draws(count * Length, seed: 1), weights = Draws(Length, seed: 2);
        double Term(double gap, double weight) => squared ? gap * weight * (gap * weight) : Math.Abs(gap) * weight;

        Check(
            resultLength: 9,
            (field, results) => field.DistancesTo(2..9, points, weighted ? weights : [], squared, results),
            (row, j) => j < count
                ? row.Select((x, d) => Term(x - points[j * Length + d], weighted ? weights[d] : 1)).Sum()
                : Untouched);
    }

    [Theory]
    [InlineData(1), InlineData(6)]
    public void Combinations_are_the_plain_sums_for_the_particles_named(int length)
    {
        double[] points = Draws(Length * length, seed: 1);

        Check(
            length,
            (field, results) => field.Combine(2..9, points, results),
            (row, j) => row.Select((weight, k) => weight * points[k * length + j]).Sum());
    }

    [Fact]
    public void Lengths_that_do_not_fit_are_refused()
    {
        using var arena = new Arena();
        var shape = new TileShape(Particles, lanes: 4);
        (ParticleField field, ParticleField other) = (arena.Field(shape, 2), arena.Field(shape, 3));

        Assert.ThrowsAny<ArgumentException>(() => field.DistancesTo(.., new double[8], [1, 1], false, other));
        Assert.ThrowsAny<ArgumentException>(() => field.DistancesTo(.., new double[3], [1, 1], false, other));
        Assert.ThrowsAny<ArgumentException>(() => field.DistancesTo(.., new double[2], [1], false, other));
        Assert.ThrowsAny<ArgumentException>(() => field.Combine(.., new double[5], other));
        Assert.ThrowsAny<ArgumentException>(() => field.Combine(.., new double[4], field));
        Assert.ThrowsAny<ArgumentException>(() => field.Combine(.., [], new ParticleField()));
    }

    private static double[] Draws(int count, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => random.NextDouble() - 0.5)];
    }

    private static void Check(
        int resultLength, Action<ParticleField, ParticleField> act, Func<double[], int, double> sum)
    {
        double[][] rows = [.. Draws(Particles * Length, seed: 3).Chunk(Length)];
        foreach (int lanes in (int[])[1, 2, 4, 8])
        {
            using var arena = new Arena();
            var shape = new TileShape(Particles, lanes);
            ParticleField field = arena.Field(shape, Length), results = arena.Field(shape, resultLength);
            results.Doubles.Fill(Untouched);
            for (int particle = 0; particle < Particles; particle++)
            {
                field.Write(particle, rows[particle]);
            }

            act(field, results);

            Assert.All(rows, (row, particle) => Assert.All(Enumerable.Range(0, resultLength), j =>
                Assert.Equal(particle is >= 2 and < 9 ? sum(row, j) : Untouched, results[particle, j])));
        }
    }
}
