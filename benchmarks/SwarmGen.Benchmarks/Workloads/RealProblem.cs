using SwarmGen.Problems;

namespace SwarmGen.Benchmarks.Workloads;

/// <summary>An objective from the tests, both lifted and as it was written.</summary>
public sealed record RealProblem(string Name, IObjective Lifted, ScalarMethod Scalar, Box Box)
{
    /// <summary>The directory of NIST's data files, which the repository does not hold.</summary>
    public static string NistDirectory { get; } = Environment.GetEnvironmentVariable("SWARMGEN_NIST")
        ?? Path.GetFullPath(Path.Combine(Checkout.Root, "..", "shared", "suites", "nist"));

    /// <summary>The problems, with NIST's among them if their data is there.</summary>
    public static IEnumerable<RealProblem> All()
    {
        var decay = DecayFit.Of(amplitude: 40, rate: 0.7);
        Arm arm = Arm.SixJoints;
        yield return new("DecayFit", decay, decay.Evaluate, DecayFit.Box);
        yield return new("Six-joint arm", arm, arm.Evaluate, arm.Box);
        yield return new("PID loop", new PidTuning(), new PidTuning().Evaluate, PidTuning.Box);
        yield return new("Lennard-Jones 13", new LennardJones(), new LennardJones().Evaluate, LennardJones.BoxFor(13));
        foreach (string name in Directory.Exists(NistDirectory) ? NistSet.Names : [])
        {
            var set = NistSet.Load(NistDirectory, name);
            yield return new($"NIST {name}", set.Objective, set.Scalar, set.Box);
        }
    }

    public override string ToString() => Name;
}
