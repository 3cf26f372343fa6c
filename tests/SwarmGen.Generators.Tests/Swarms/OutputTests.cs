using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Swarms;

public sealed class OutputTests
{
    private const string Staged = """
        [Swarm(SubSwarms = 5, Particles = 30)]
        [Inertia(0.9, To = 0.4)]
        [Attract(Guide.PersonalBest, 0.5)]
        [Attract(Guide.SwarmBest, 0.3, Perturb = true)]
        [Attract(Guide.CenterOfBests, 0.15, Stages = [0])]
        [Stage(Until = 0.2, Sigma = 0.4)]
        [Stage(Until = 1.0, Sigma = 0)]
        public sealed partial class Staged;
        """;

    private const string Termed = "[Swarm] partial class Termed { [Term] double Drift(double normal) => normal * 2; }";

    [Fact]
    public void The_generated_file_reads_as_its_baseline()
    {
        string baseline =
            Path.Combine(Repository.Root, "tests", "SwarmGen.Generators.Tests", "Swarms", "Staged.verified.txt");
        string generated = GeneratorRun.Of(Staged).GeneratedText;
        if (generated != File.ReadAllText(baseline))
        {
            File.WriteAllText(baseline.Replace(".verified.", ".received.", StringComparison.Ordinal), generated);
            Assert.Fail(
                "The output has changed. Read Staged.received.txt, and rename it over the baseline if it is right.");
        }
    }

    [Fact]
    public void A_term_that_is_off_leaves_no_trace_in_its_stage()
    {
        string generated = GeneratorRun.Of(Staged).GeneratedText;
        string[] stages = generated.Split("private void MoveInStage1<");

        Assert.All((string[])["tiles.CenterOfBests", "NextNormals", "0.15 *"], trace =>
        {
            Assert.Contains(trace, stages[0], StringComparison.Ordinal);
            Assert.DoesNotContain(trace, stages[1], StringComparison.Ordinal);
        });
    }

    [Theory]
    [InlineData(2, "class Unrelated { int _more; }", 0)]
    [InlineData(0, "// A comment moves every line.\n" + Staged, 0)]
    [InlineData(1, "[Swarm] partial class Termed { [Term] double Drift(double uniform) => uniform * 3; }", 1)]
    public void An_edit_regenerates_only_the_class_that_it_changes(int file, string edited, int regenerated)
    {
        GeneratorRun run = GeneratorRun.Of(Staged, Termed, "class Unrelated;").Edit(file, edited);

        GeneratorRunResult result = run.Results.Single(r => r.TrackedSteps.ContainsKey(Pipeline.ModelStep("Swarm")));
        IncrementalStepRunReason[] reasons =
        [
            .. result.TrackedOutputSteps
                .SelectMany(step => step.Value)
                .SelectMany(step => step.Outputs)
                .Select(output => output.Reason),
        ];
        Assert.Equal(2, reasons.Length);
        Assert.Equal(regenerated, reasons.Count(reason => reason != IncrementalStepRunReason.Cached));
    }
}
