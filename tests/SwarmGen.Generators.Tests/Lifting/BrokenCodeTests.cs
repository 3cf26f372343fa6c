using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Lifting;

public sealed class BrokenCodeTests
{
    private static readonly int Seed =
        int.TryParse(Environment.GetEnvironmentVariable("SWARMGEN_FIRST_PROGRAM"), out int seed) ? seed : 0;

    [Fact]
    public void Half_typed_code_never_crashes_the_generator()
    {
        var random = new Random(Seed);
        string[] sources =
        [
            .. Enumerable.Repeat(SubsetPrograms.All.Values, 5).SelectMany(programs => programs)
                .Select((members, i) => $"[Objective] partial class P{i} {{ {Damage(members, random)} }}"),
            SubsetPrograms.Shared,
            "global using System.Collections.Generic;",
        ];

        var run = GeneratorRun.Of(sources);

        Assert.All(run.Results, result => Assert.Null(result.Exception));
        Assert.Contains(run.Diagnostics, diagnostic => diagnostic.Id == "SWARM101");
    }

    // Drops a few tokens, or puts another of the program's tokens in their place.
    private static string Damage(string text, Random random)
    {
        SyntaxToken[] tokens = [.. SyntaxFactory.ParseTokens(text)];
        int first = random.Next(tokens.Length);
        int last = Math.Min(first + random.Next(3), tokens.Length - 1);
        string replacement = random.Next(2) == 0 ? " " : $" {tokens[random.Next(tokens.Length)].Text} ";
        return text[..tokens[first].SpanStart] + replacement + text[tokens[last].Span.End..];
    }
}
