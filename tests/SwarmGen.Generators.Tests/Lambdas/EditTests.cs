using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Lambdas.Caching;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Lambdas;

/// <summary>An edit lifts few calls again, and leaves just what a build from nothing gives.</summary>
public sealed class EditTests
{
    private static readonly string[] Files =
    [
        """
        using Factor = Small;
        using static Tools;

        class Calls
        {
            static Delegate A() => Probe.Value(x => x[0] * 2);
            static Delegate B() => Probe.Value(x => Outer(x[0]));
            static Delegate C() { var line = Load(); return Probe.Value(x => line.At(x[0])); }
            static Delegate D() => Probe.Value(x => x[0] * Factor.Value);
            static Delegate E() => Probe.Value(x => Noisy(x[0]));
            static Delegate F() => Probe.Value(x => x[0] * (int)Level.High);
            // End
        }
        """,
        """
        static class Tools
        {
            public static double Outer(double v) => Inner(v) + 1;
            public static double Noisy(double v) { Console.Write(v); return v; }
            public static Line Load() => new();
            static double Inner(double v) => v * 3;
            static void Unused() { }
        }

        sealed class Line { public double Slope = 4; public double At(double v) => Slope * v; }
        static class Small { public const double Value = Origin.Step / 2; }
        static class Large { public const double Value = 9; }
        static class Origin { public const double Step = 5; }
        enum Level { Low, High }
        """,
    ];

    private static readonly GeneratorRun Before = GeneratorRun.Of(Probe.Setup, Files);

    [Theory]
    [InlineData(0, "x[0] * 2", "x[0] * 22", "A")]
    [InlineData(0, "class Calls", "// A remark\nclass Calls", "")]
    [InlineData(0, "// End", "static void Other() { }", "")]
    [InlineData(0, "// End", "static double Outer(double v) => -v;", "B")]
    [InlineData(0, "Factor = Small", "Factor = Large", "ABCDEF")]
    [InlineData(1, "static class Tools", "class Other { int _count; }\n\nstatic class Tools", "")]
    [InlineData(1, "Unused() { }", "Unused() { return; }", "")]
    [InlineData(1, "v * 3", "v * 33", "B")]
    [InlineData(1, "Console.Write(v);", "", "E")]
    [InlineData(1, "public double Slope", "public float Slope", "C")]
    [InlineData(1, "Step = 5", "Step = 6", "ABCDEF")]
    [InlineData(1, "Low, High", "High, Low", "F")]
    [InlineData(1, "static class Tools", "global using System.IO;\nstatic class Tools", "ABCDEF")]
    public void Only_the_calls_that_an_edit_can_reach_are_lifted_again(int file, string old, string now, string reached)
    {
        string[] files = [.. Files.Select((text, i) => i == file ? text.Replace(old, now) : text)];

        GeneratorRun edited = Before.Edit(file, files[file]);

        var edit = new Edit([.. Before.Input.SyntaxTrees], [.. edited.Input.SyntaxTrees], CancellationToken.None);
        IEnumerable<string> again = Before.Input.SyntaxTrees.First().GetRoot().DescendantNodes()
            .OfType<MethodDeclarationSyntax>()
            .Where(method => edit.Carry(method.GetLocation()) is null)
            .Select(method => method.Identifier.Text);
        Assert.Equal(reached, string.Concat(again));

        var built = GeneratorRun.Of(Probe.Setup with { Name = edited.Input.AssemblyName! }, files);
        Assert.Equal(built.GeneratedText, edited.GeneratedText);
        Assert.Equal(built.Diagnostics.Select(Show), edited.Diagnostics.Select(Show));

        static string Show(Diagnostic diagnostic) => diagnostic.ToString();
    }
}
