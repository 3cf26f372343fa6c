using SwarmGen.Algorithms;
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

    [Fact]
    public void A_run_gives_the_same_bits_at_every_width_and_allocates_nothing()
    {
        AssertRunsAlike(DecayFit.Of(40, 0.7), DecayFit.Box);
        AssertRunsAlike<IObjective>(default(PidTuning), PidTuning.Box);
    }

    private static void AssertRunsAlike<T>(T objective, Box box)
        where T : IObjective
    {
        double[][] answers = [.. Twin.Widths.Select(Run)];

        Assert.All(answers, answer => Assert.Equal(answers[0], answer));

        double[] Run(int lanes)
        {
            var options = new SwarmOptions { Particles = 19, MaxGenerations = 10, Lanes = lanes };
            using var swarm = new Pso(new SearchSpace(box.Lower, box.Upper), options);
            swarm.Prepare();
            long before = GC.GetAllocatedBytesForCurrentThread();
            double value = swarm.Minimize(objective).Value;
            Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
            return [value, .. swarm.BestPosition];
        }
    }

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
