using SwarmGen.CompilerServices;
using SwarmGen.Objectives;
using static SwarmGen.Tests.Objectives.ObjectiveAssert;

namespace SwarmGen.Tests.Objectives;

public sealed partial class ObjectiveTransformsTests
{
    private static readonly Rotation QuarterTurn = new(2, [0, -1, 1, 0]);

    [Fact]
    public void Each_call_acts_on_the_landscape_so_far()
    {
        // (5, 7) shifts to (4, 5), which turns to (-5, 4).
        Assert.Equal(-5 + 400 + 0.5, new Slope().Rotate(QuarterTurn).Shift([1, 2]).Bias(0.5).Evaluate([5, 7]));

        // (5, 7) turns to (-7, 5), which shifts to (-8, 3).
        Assert.Equal(-8 + 300, new Slope().Shift([1, 2]).Rotate(QuarterTurn).Evaluate([5, 7]));
    }

    [Fact]
    public void Lifted_and_plain_objectives_are_both_wrapped_in_lanes()
    {
        foreach (IObjective inner in new IObjective[] { new Rastrigin(), new Slope() })
        {
            double[] offset = ObjectiveTransforms.RandomOffset(Rastrigin.Info.GetSpace(13), seed: 1);
            IObjective wrapped = inner.Rotate(Rotation.Random(13, seed: 1)).Shift(offset).Bias(-3);

            AllocatesNothing(wrapped, 13);
            TwinGivesTheSameBits(wrapped, RandomPoints(11, 13, -5, 5));
        }
    }

    [Fact]
    public void A_lifted_objective_is_given_whole_tiles() => Assert.Equal(
        [8, 8, 8],
        Twin.Evaluate(new LaneCount().Rotate(QuarterTurn).Shift([1, 2]).Bias(0), 8, RandomPoints(3, 2, 0, 1)));

    [Fact]
    public void Constraints_move_with_the_landscape_and_take_no_bias()
    {
        IObjective wrapped = new ConstrainedSlope().Rotate(QuarterTurn).Bias(0.5).Shift([1, 2]);
        double[][] points = [[5, 7], [1, 2], [2, 2]];

        Assert.IsAssignableFrom<IConstrainedObjective>(wrapped);
        Assert.Equal([395.5, 0.5, 100.5], Values(wrapped, points));
        TwinGivesTheSameBits(wrapped, points);
        Assert.All(Twin.Widths, lanes => Assert.Equal([41, 0, 1], Twin.MeasureViolations(wrapped, lanes, points)));
        Assert.IsNotAssignableFrom<IConstrainedObjective>(new Slope().Shift([1, 2]));
    }

    [Fact]
    public void Constraints_stay_apart_and_keep_their_tolerances()
    {
        IObjective wrapped = new Fenced().Bias(0.5).Shift([1, 2]);

        Assert.Equal([double.NaN, 0.25], wrapped.ConstraintTolerances.ToArray());
        Assert.All(Twin.Widths, lanes => Assert.Equal(
            [[4, 5], [0, 0], [-1, 1]], Twin.EvaluateConstraints(wrapped, lanes, [5, 7], [1, 2], [0, 3])));
    }

    [Fact]
    public void The_offset_is_copied()
    {
        double[] offset = [1, 2];
        IObjective shifted = new Sphere().Shift(offset);
        offset[0] = 9;

        Assert.Equal(0, shifted.Evaluate([1, 2]));
    }

    [Fact]
    public void Random_offsets_repeat_by_seed_and_fill_the_middle_of_the_space()
    {
        var space = SearchSpace.Uniform(2000, 10, 20);
        double[] offset = ObjectiveTransforms.RandomOffset(space, seed: 4);

        Assert.Equal(offset, ObjectiveTransforms.RandomOffset(space, seed: 4));
        Assert.Empty(offset.Intersect(ObjectiveTransforms.RandomOffset(space, seed: 5)));
        Assert.InRange(offset.Min(), 11, 11.1);
        Assert.InRange(offset.Max(), 18.9, 19);
    }

    [Fact]
    public void The_stated_limit_works_and_more_is_refused()
    {
        double[] ones = [.. Enumerable.Repeat(1.0, ObjectiveTransforms.MaxTotalDimension / 2)];
        IObjective full = new Sphere().Shift(ones).Bias(1).Shift(ones);

        AllocatesNothing(full, ones.Length);
        Assert.Equal([ones.Length + 1], Twin.Evaluate(full, 8, ones));
        Assert.Contains("32768", Assert.Throws<ArgumentException>("offset", () => full.Shift(ones)).Message);
    }

    [Fact]
    public void Bad_arguments_are_refused_by_name()
    {
        Assert.Throws<ArgumentException>("offset", () => new Sphere().Shift([]));
        Assert.Throws<ArgumentException>("offset", () => new Sphere().Shift([0, double.PositiveInfinity]));
        Assert.Throws<ArgumentOutOfRangeException>("bias", () => new Sphere().Bias(double.NaN));
        Assert.Throws<ArgumentException>("x", () => new Sphere().Shift([1, 2]).Evaluate([1]));
        Assert.Throws<ArgumentException>("x", () => Twin.Evaluate(new Sphere().Rotate(QuarterTurn), 4, [1.0, 2, 3]));
    }

    private class Slope : IObjective
    {
        public double Evaluate(ReadOnlySpan<double> x) => x[0] + 100 * x[1];
    }

    [Objective]
    private sealed partial class Fenced
    {
        public static double Evaluate(ReadOnlySpan<double> x) => x[0];

        [Constraint]
        public static double First(ReadOnlySpan<double> x) => x[0];

        [Constraint(Equality = true, Tolerance = 0.25)]
        public static double Second(ReadOnlySpan<double> x) => x[1];
    }

    /// <summary>As compiled for contract 1. Its violation is the squared distance from the origin.</summary>
    private sealed class ConstrainedSlope : Slope, IConstrainedObjective
    {
        public void MeasureViolations(in TileBatch batch) => ((IObjective)new Sphere()).EvaluateTiles(batch);
    }

    private sealed class LaneCount : ILiftedObjective
    {
        public double Evaluate(ReadOnlySpan<double> x) => 1;

        public bool IsStateless(int depth) => true;

        public void EvaluateTiles(in TileBatch batch) => batch.Store<Lanes512>(0, batch.Lanes);
    }
}
