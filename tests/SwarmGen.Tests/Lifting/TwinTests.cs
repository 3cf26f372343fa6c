using SwarmGen.CompilerServices;

namespace SwarmGen.Tests.Lifting;

public sealed partial class TwinTests
{
    private static readonly double[][] Points = [[0, 1], [3, -2], [0.5, 0.5 + 1e-7], [2, 4], [double.NaN, 0], [-1, 2]];

    private static readonly double[][] Values = [.. Points.Select(x => new[] { x[0] - 1, x[0] + x[1] - 1, x[1] })];

    [Fact]
    public void Constraints_are_alike_in_lanes_and_point_by_point()
    {
        IObjective[] objectives = [new Lifted(), new NotLifted(), new Derived()];

        Assert.All(objectives, objective => Assert.IsType<IConstrainedObjective>(objective, exactMatch: false));
        Assert.All(objectives, objective => Assert.All(Twin.Widths, lanes =>
            Assert.Equal(Values, Twin.EvaluateConstraints(objective, lanes, Points))));
        Assert.All(objectives, each => Assert.Equal([double.NaN, 1e-6, 3], each.ConstraintTolerances.ToArray()));
    }

    [Fact]
    public void Wrappers_and_large_scratch_allocate_nothing_even_on_the_first_call()
    {
        double[] tile = [1, 2, 3, 4];
        double[] live = [.. Enumerable.Repeat(BitConverter.Int64BitsToDouble(-1), 4)];
        double[] results = new double[4];
        var objective = new Padded<Padded<Last>>(new(default, 20_000), 3);

        long before = GC.GetAllocatedBytesForCurrentThread();
        EvaluateTiles(objective, new TileBatch(4, 1, tile, live, results));
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal(0, allocated);
        Assert.Equal([4, 8, 12, 16], results);
    }

    private static void EvaluateTiles<T>(T objective, in TileBatch batch)
        where T : IObjective => objective.EvaluateTiles(batch);

    private readonly struct Last : IObjective
    {
        public double Evaluate(ReadOnlySpan<double> x) => x[^1] + x[0];
    }

    [Objective]
    private readonly partial struct Padded<T>(T inner, int length)
        where T : IObjective
    {
        public double Evaluate(ReadOnlySpan<double> x)
        {
            Span<double> padded = stackalloc double[length];
            padded[^1] = 2 * x[^1];
            return inner.Evaluate(padded);
        }
    }

    private abstract class Limits
    {
        [Constraint]
        protected static double AtMostOne(ReadOnlySpan<double> x) => x[0] - 1;

        [Constraint(Equality = true)]
        protected static double OnTheLine(ReadOnlySpan<double> x) => x[0] + x[1] - 1;

        [Constraint(Equality = true, Tolerance = 3)]
        protected virtual double NearTheAxis(ReadOnlySpan<double> x) => x[1];
    }

    [Objective]
    private partial class Lifted : Limits
    {
        public double Evaluate(ReadOnlySpan<double> x) => x[0];
    }

    private sealed class Derived : Lifted;

    [Objective(Lift = false)]
    private sealed partial class NotLifted : Limits
    {
        public double Evaluate(ReadOnlySpan<double> x) => x[0];
    }
}
