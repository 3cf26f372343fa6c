using SwarmGen.Catalogue;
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
            .Select(type => type.Name);
        IEnumerable<string> compared = ChoosingStudy.Create().Experiments[0].Algorithms.Select(each => each.Name);

        Assert.Equal(library.Order(), compared.Order());
    }

    [Fact]
    public void The_CEC_functions_fall_into_the_groups_of_the_DCPSO_ABS_paper() => Assert.Equal(
        [7, 22, 28],
        DcpsoAbsStudy.Create(new(null)).Experiments[0].Problems.CountBy(each => each.Group).Select(each => each.Value));
}
