using SwarmGen.Objectives;
using static SwarmGen.Tests.Objectives.ObjectiveAssert;

namespace SwarmGen.Tests.Objectives;

public sealed class RotationTests
{
    public static TheoryData<int> Sizes => [1, 2, 9, 10, 11, 30, 47];

    [Theory]
    [MemberData(nameof(Sizes))]
    public void The_blocked_product_has_the_bits_of_the_plain_loop(int dimension)
    {
        double[][] rows = RandomPoints(dimension, dimension, -1, 1);
        double[] vector = RandomPoints(1, dimension, -100, 50)[0];
        var rotation = new Rotation(dimension, [.. rows.SelectMany(row => row)]);
        double[] product = new double[rotation.PaddedDimension];

        rotation.Apply(vector, product);

        Assert.Equal(rows.Select(row => row.Zip(vector, (entry, value) => entry * value).Sum()), product[..dimension]);
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void A_random_matrix_is_orthogonal(int dimension)
    {
        var m = Rotation.Random(dimension, seed: 7);
        int[] indices = [.. Enumerable.Range(0, dimension)];

        Assert.All(
            indices.SelectMany(_ => indices, (i, j) => (i, j)),
            at => Assert.Equal(at.i == at.j ? 1 : 0, indices.Sum(k => m[k, at.i] * m[k, at.j]), 1e-14));
    }

    [Fact]
    public void Random_matrices_repeat_by_seed_and_favour_no_direction()
    {
        // In three dimensions, each entry of a uniformly drawn matrix is uniform on [-1, 1].
        double[] corners = [.. Enumerable.Range(0, 4000).Select(seed => Rotation.Random(3, (ulong)seed)[2, 2])];

        Assert.Equal(corners[5], Rotation.Random(3, 5)[2, 2]);
        Assert.Equal(0, corners.Average(), 0.04);
        Assert.Equal(0.5, corners.Average(Math.Abs), 0.02);
    }

    [Fact]
    public void Bad_matrices_are_refused_by_name()
    {
        Assert.Contains("4 entries, not 3", Assert.Throws<ArgumentException>(() => new Rotation(2, [1, 0, 0])).Message);
        Assert.Contains("entries[0]", Assert.Throws<ArgumentException>(() => new Rotation(1, [double.NaN])).Message);
        Assert.Throws<ArgumentOutOfRangeException>("dimension", () => Rotation.Random(0, 1));
        Assert.Throws<ArgumentOutOfRangeException>("dimension", () => Rotation.Random(Rotation.MaxDimension + 1, 1));
        Assert.Throws<ArgumentOutOfRangeException>("row", () => Rotation.Random(3, 1)[3, 0]);
    }
}
