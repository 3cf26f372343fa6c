using SwarmGen.Algorithms;
using SwarmGen.Catalogue;
using SwarmGen.Catalogue.Papers;
using SwarmGen.Catalogue.Suites;
using SwarmGen.Studies.Commands;
using SwarmGen.Studies.Running;

namespace SwarmGen.Studies.Tests;

public class CatalogueTests
{
    // Planning tries every algorithm and problem, and refuses two different runs under one name.
    [Theory]
    [InlineData("mcpso", 50 * 6 * (5 + 5 + 3))]
    [InlineData("mcppso", 30 * (4 * (15 + 10 + 15) + 2 * 4 + (3 + 4 + 3) * 6))]
    [InlineData("mcpso-k", 50 * (2 * 16 + 6 * 5))]
    [InlineData("cla-bbpso", 30 * ((4 + 2) * 16 + (8 + 2) * 5))]
    [InlineData("fronts", 15 * 3 * 7)]
    [InlineData("dcpso-abs", 30 * 57 * (6 + 3 + 5 * 3))]
    public void A_study_makes_each_run_once(string name, int runs)
    {
        string? data = name == "dcpso-abs" ? Path.GetDirectoryName(Repository.Suite("cec2017")) : null;
        Study study = AllStudies.From(data).Single(each => each.Name == name);

        Assert.Equal(runs, new Plan(study.Only([], [], [])).Runs.Count);
    }

    [Fact]
    public void The_guide_to_choosing_compares_every_algorithm_in_the_library()
    {
        IEnumerable<string> library = typeof(SwarmOptimizer).Assembly.ExportedTypes
            .Where(type => type.IsSubclassOf(typeof(SwarmOptimizer)) && !type.IsAbstract)
            .Where(type => !type.IsSubclassOf(typeof(ParetoOptimizer)))
            .Select(type => type.Name);
        IEnumerable<string> compared = ChoosingStudy.Create().Experiments[0].Algorithms.Select(each => each.Name);

        Assert.Equal(library.Order(), compared.Order());
    }

    [Theory]
    [InlineData("default", 3000L)]
    [InlineData("default/unlimited", null)]
    public void The_default_is_what_the_one_call_runs(string variant, long? limit)
    {
        Problem problem = SolvableProblems.Designs()[^1] with { Budget = Budget.Evaluations(limit ?? 40_000) };
        ProblemInstance instance = problem.Create(3);
        Solution solution = Swarm.Minimize(
            instance.Objective,
            problem.Space,
            new() { Seed = 3, MaxEvaluations = limit, Constraints = instance.Constraints });

        RunRecord record = Execute(Variant.Parse(variant), problem with { EndsAtGoal = false, Floor = -1 });

        Assert.Equal((solution.Value - instance.Minimum, solution.Evaluations), (record.Error, record.Evaluations));
    }

    [Fact]
    public void A_variant_sets_what_its_name_says()
    {
        var byHand = new Algorithm(
            "By hand", (s, o) => new RingPso(s, o with { Particles = 9, Restarts = true, RoundEvaluations = 300 }));

        Assert.Equal(
            Execute(byHand, Bench.Bowl).Error,
            Execute(Variant.Parse("RingPso/particles=9/restarts/round=100"), Bench.Bowl).Error);
    }

    [Fact]
    public void The_CEC_functions_fall_into_the_groups_of_the_DCPSO_ABS_paper() => Assert.Equal(
        [7, 22, 28],
        DcpsoAbsStudy.Create(new(null)).Experiments[0].Problems.CountBy(each => each.Group).Select(each => each.Value));

    private static RunRecord Execute(Algorithm algorithm, Problem problem) =>
        new Run(algorithm, problem, RunKey.Of(algorithm, problem, 3), "").Execute(default);
}
