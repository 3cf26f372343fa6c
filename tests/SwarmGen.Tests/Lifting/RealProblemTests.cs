using SwarmGen.CompilerServices;
using SwarmGen.Problems;

namespace SwarmGen.Tests.Lifting;

public sealed class RealProblemTests
{
    public static TheoryData<string> NistNames => [.. NistSet.Names];

    [Theory]
    [MemberData(nameof(NistNames))]
    public void A_NIST_model_gives_the_certified_sum_of_squares(string name)
    {
        var set = NistSet.Load(Repository.Suite("nist"), name);

        double rss = Twin.Evaluate(set.Objective, 4, set.CertifiedParameters)[0];

        Assert.Equal(1, rss / set.CertifiedRss, tolerance: 1e-8);
        AssertLifted(set.Objective, set.Scalar, set.Box);
    }

    [Fact]
    public void The_decay_fit_lifts() =>
        AssertLifted(DecayFit.Of(40, 0.7), DecayFit.Of(40, 0.7).Evaluate, DecayFit.Box);

    [Fact]
    public void The_arm_lifts() => AssertLifted(Arm.SixJoints, Arm.SixJoints.Evaluate, Arm.SixJoints.Box);

    [Fact]
    public void The_PID_loop_lifts() => AssertLifted(default(PidTuning), default(PidTuning).Evaluate, PidTuning.Box);

    [Fact]
    public void The_cluster_lifts() =>
        AssertLifted(default(LennardJones), default(LennardJones).Evaluate, LennardJones.BoxFor(atoms: 7));

    private static void AssertLifted(IObjective objective, ScalarMethod written, Box box)
    {
        var random = new Random(1);
        double[][] points = [.. Enumerable.Range(0, 21).Select(_ => box.Sample(random))];
        double[] expected = [.. points.Select(point => objective.Evaluate(point))];

        Assert.IsType<ILiftedObjective>(objective, exactMatch: false);
        Assert.All(Twin.Widths, lanes => Assert.Equal(expected, Twin.Evaluate(objective, lanes, points)));
        Assert.All(points.Zip(expected), pair =>
            Assert.Equal(written(pair.First), pair.Second, 1e-11 * Math.Abs(pair.Second)));
    }
}
