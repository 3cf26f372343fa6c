using SwarmGen.Tests.Algorithms.Models;

namespace SwarmGen.Tests.Language;

public sealed partial class CovarianceMatrixTests
{
    private const int Particles = 29;

    public static MatrixTheoryData<int, bool> Shapes => new([1, 2, 3, 4, 5, 7, 8, 9, 12, 13, 17, 22], [false, true]);

    [Theory, MemberData(nameof(Shapes))]
    public void Draws_follow_the_factor_of_what_was_learnt_with_the_same_bits_at_every_width(int size, bool diagonal)
    {
        int[] particles = [.. Enumerable.Range(0, Particles).Select(i => i * 7 % Particles)];
        double[] weights = [.. particles.Select((_, rank) => rank < 20 ? 0.05 : -0.002)];
        double[] path = [.. Enumerable.Range(0, size).Select(d => 1.0 - 0.3 * d)];

        IEnumerable<double[]> outcomes = Twin.Widths.Select(lanes => Use(size, diagonal, lanes, host =>
        {
            host.Matrix.Learn(0.7, 0.1, path, host.Normals, particles, weights);
            Assert.True(host.Matrix.Refresh());
            host.Matrix.Shape(host.Normals, host.Steps);

            double[,] learnt = new double[size, size];
            for (int i = 0; i < size * size; i++)
            {
                (int row, int column) = Math.DivRem(i, size);
                learnt[row, column] = diagonal && row != column ? 0 : (row == column ? 0.7 : 0)
                    + 0.1 * path[row] * path[column]
                    + particles.Zip(weights, (p, w) => w * host.Normals[p, row] * host.Normals[p, column]).Sum();
            }

            double[,] factor = Cholesky.Of(learnt);
            return particles.SelectMany(p => Enumerable.Range(0, size).Select(d =>
            {
                double expected = Enumerable.Range(0, size).Sum(k => factor[d, k] * host.Normals[p, k]);
                Assert.Equal(expected, host.Steps[p, d], 1e-12);
                Assert.Equal(Math.Sqrt(learnt[d, d]), host.Matrix.Deviations[d], 1e-12);
                return host.Steps[p, d];
            })).ToArray();
        }));

        Assert.Single(outcomes.Select(steps => string.Join(' ', steps)).Distinct());
    }

    [Theory]
    [InlineData(0, 1, false)]
    [InlineData(1, -1, false)]
    [InlineData(1, -1, true)]
    [InlineData(1, double.NaN, false)]
    [InlineData(1, double.PositiveInfinity, true)]
    public void A_matrix_that_is_not_positive_is_reported(double kept, double weight, bool diagonal) =>
        Assert.False(Use(6, diagonal, lanes: 4, host =>
        {
            host.Matrix.Learn(kept, weight, [0.5, 0.5, 0.5, 0.5, 0.5, 2], host.Steps, [], []);
            return host.Matrix.Refresh();
        }));

    [Theory]
    [InlineData(0), InlineData(1), InlineData(4), InlineData(7)]
    public void A_weighted_sum_takes_the_named_rows(int count) => Use(5, diagonal: true, lanes: 4, host =>
    {
        int[] particles = [.. Enumerable.Range(0, count).Select(i => (28 + 11 * i) % Particles)];
        double[] weights = [.. particles.Select(particle => particle - 9.5)];
        double[] sum = [1, 2, 3, 4, 5];
        host.Normals.WeightedSum(particles, weights, sum);

        Assert.All(sum, (actual, d) =>
            Assert.Equal(particles.Zip(weights, (p, w) => w * host.Normals[p, d]).Sum(), actual, 1e-12));
        return sum;
    });

    [Fact]
    public void Arguments_that_do_not_fit_are_refused() => Use(3, diagonal: false, lanes: 4, host =>
    {
        (CovarianceMatrix matrix, double[] row) = (host.Matrix, new double[3]);
        Action[] mistakes =
        [
            () => matrix.Shape(host.Steps, host.Steps),
            () => matrix.Shape(host.Normals, new ParticleField()),
            () => matrix.Learn(1, 1, row.AsSpan(1), host.Steps, [], []),
            () => matrix.Learn(1, 1, row, host.Steps, [0], []),
            () => matrix.Learn(1, 1, row, host.Steps, [Particles], [1]),
            () => host.Steps.WeightedSum([-1], [1], row),
            () => host.Steps.WeightedSum([0], [1], row.AsSpan(1)),
        ];

        Assert.All(mistakes, mistake => Assert.ThrowsAny<ArgumentException>(mistake));
        return Assert.Throws<InvalidOperationException>(new CovarianceMatrix().Reset);
    });

    private static T Use<T>(int size, bool diagonal, int lanes, Func<Host, T> use)
    {
        using var host = new Host(SearchSpace.Uniform(size, 0, 1), new() { Lanes = lanes }) { Diagonal = diagonal };
        host.Step(_ => 0);
        return use(host);
    }

    [Swarm(Particles = Particles), Attract(Guide.GlobalBest, 1)]
    private sealed partial class Host
    {
        public bool Diagonal { get; init; }

        public CovarianceMatrix Matrix { get; } = new();

        public ParticleField Normals { get; } = new();

        public ParticleField Steps { get; } = new();

        partial void OnPrepare()
        {
            State.Allocate(Matrix, Diagonal);
            State.Allocate(Normals, Dimension);
            State.Allocate(Steps, Dimension);
        }

        partial void OnStart()
        {
            Matrix.Reset();
            State.DrawNormals(Normals);
        }
    }
}
