using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Objectives;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Objectives;

public sealed class OutputTests
{
    private const string Head = "{ double Evaluate(ReadOnlySpan<double> x)";
    private const string First = $"[Objective] partial class A {Head} => Helper.Of(x[0]); }}";
    private const string Second = $"[Objective] partial class B {Head} => x[0] + 1; }}";
    private const string Helper = "static class Helper { public static double Of(double v) => v + 1; }";

    [Theory]
    [InlineData(0, "\n\n// Moved down.\n" + First, new string[0])]
    [InlineData(1, $"[Objective] partial class B {Head} => x[1]; }}", new[] { "B" })]
    [InlineData(2, "static class Helper { public static double Of(double v) => v + 2; }", new[] { "A" })]
    public void An_edit_regenerates_only_the_types_that_it_changes(int file, string edited, string[] changed)
    {
        GeneratorRun run = GeneratorRun.Of(First, Second, Helper).Edit(file, edited);

        IEnumerable<string> regenerated = run.Results
            .SelectMany(result => result.TrackedSteps.GetValueOrDefault(Pipeline.ModelStep("Objective"), []))
            .SelectMany(step => step.Outputs)
            .Where(output => output.Reason is IncrementalStepRunReason.New or IncrementalStepRunReason.Modified)
            .Select(output => ((ObjectiveGenerator.Model)output.Value).Shell.FileStem);
        Assert.Equal(changed, regenerated);
    }

    [Fact]
    public void The_generated_code_reads_well()
    {
        var run = GeneratorRun.Of("""
            namespace Plant;

            [Objective]
            public readonly partial struct Fit(double[] time, double[] measured)
            {
                public double Evaluate(ReadOnlySpan<double> x)
                {
                    if (x[1] < 0)
                    {
                        return double.PositiveInfinity;
                    }

                    double sum = 0;
                    for (int i = 0; i < time.Length; i++)
                    {
                        sum += Loss(measured[i] - x[0] * Math.Exp(-x[1] * time[i]));
                        if (sum > 1e6)
                        {
                            break;
                        }
                    }

                    return sum;
                }

                [Constraint]
                private double Budget(ReadOnlySpan<double> x) => x[0] * x[1] - 10;

                private static double Loss(double residual)
                {
                    double size = Math.Abs(residual);
                    return size < 1 ? size * size / 2 : size - 0.5;
                }
            }
            """);
        string baseline = Path.Combine(Repository.Root, "tests/SwarmGen.Generators.Tests/Objectives/Fit.verified.txt");

        if (File.ReadAllText(baseline) != run.GeneratedText)
        {
            File.WriteAllText(baseline.Replace(".verified.", ".received."), run.GeneratedText);
        }

        Assert.Empty(run.CompilerComplaints);
        Assert.Equal(File.ReadAllText(baseline), run.GeneratedText);
    }
}
