using SwarmGen.Algorithms;
using SwarmGen.Problems;

namespace SwarmGen.Tests.Acceptance;

// A target only ends a run early: the run is otherwise the one that a seed alone gives, so it changes no outcome.
[Trait("Category", "Acceptance")]
public sealed class RealAnswerTests(ITestOutputHelper output)
{
    private const int Seeds = 25;

    public static TheoryData<string> Designs => [.. DesignProblem.All.Select(design => design.Name)];

    [Fact]
    public void The_defaults_solve_95_percent_of_the_NIST_runs()
    {
        int solved = NistSet.Names.Sum(name =>
        {
            (NistSet set, SearchSpace space) = Nist(name);
            return Count(name, seed =>
            {
                Solution best =
                    Swarm.Minimize(set.Objective, space, new() { Seed = seed, Target = set.CertifiedRss * (1 + 9e-7) });
                Assert.InRange(best.Evaluations, 1, 20_000 * space.Dimension);
                return set.IsSolvedBy(set.Scalar(best.Position));
            });
        });

        Assert.InRange(solved, 0.95 * Seeds * NistSet.Names.Count, int.MaxValue);
    }

    [Theory, MemberData(nameof(Designs))]
    public void The_defaults_come_within_a_thousandth_of_the_best_design_in_90_percent_of_runs(string name)
    {
        DesignProblem design = DesignProblem.All.Single(design => design.Name == name);

        int solved = Count(name, seed =>
        {
            Solution best = Swarm.Minimize(design.Objective, design.Space, new() { Seed = seed });

            // A value below the published one would mean that a constraint is written wrong.
            Assert.True(best.IsFeasible && best.Value >= design.BestKnown * (1 - 1e-6));
            return best.Value <= design.BestKnown * 1.001;
        });

        Assert.InRange(solved, 0.9 * Seeds, Seeds);
    }

    [Theory]
    [InlineData("Misra1a")]
    [InlineData("Chwirut2")]
    [InlineData("Rat42")]
    public void A_plain_swarm_fits_an_easy_set_to_the_certified_RSS(string name)
    {
        (NistSet set, SearchSpace space) = Nist(name);

        int solved = Count(name, seed =>
        {
            using var swarm = new Pso(space, new() { Seed = seed });
            return set.IsSolvedBy(swarm.Minimize(set.Objective).Value);
        });

        Assert.InRange(solved, 0.9 * Seeds, Seeds);
    }

    private static (NistSet Set, SearchSpace Space) Nist(string name)
    {
        var set = NistSet.Load(Repository.Suite("nist"), name);
        return (set, new(set.Box.Lower, set.Box.Upper));
    }

    private int Count(string name, Func<ulong, bool> solves)
    {
        int solved = Enumerable.Range(1, Seeds).Count(seed => solves((ulong)seed));
        output.WriteLine($"{name}: {solved} of {Seeds} runs");
        return solved;
    }
}
