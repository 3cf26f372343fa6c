using System.Text.RegularExpressions;
using SwarmGen.Generators.Tests.RandomPrograms.Features;

namespace SwarmGen.Generators.Tests.RandomPrograms;

/// <summary>
/// A class with a function of four variables that always ends. It has only a few features, so that it is small and no
/// one of them hides the rest by keeping it from lifting.
/// </summary>
internal sealed partial class RandomProgram
{
    public const int Dimension = 4;

    // Asked for by name, the twin is used even where it would be the slower.
    private const string Attribute = "[Objective(Lift = true)] ";
    private const string Signature = "public double Evaluate(ReadOnlySpan<double> x)";

    public RandomProgram(int seed)
    {
        var random = new Random(seed);
        var grammar = new Grammar(random);
        Seed = seed;
        Theme = Themes[seed % Themes.Length];
        bool hasOutputs = random.Next(8) == 0;
        IEnumerable<Feature> others =
            Enumerable.Range(0, random.Next(3)).Select(_ => grammar.Pick(Constructs.All)).Except([Theme]);
        Feature[] features = [Core.Feature, .. others, Theme];
        Features = features[1..];

        var scope = new Scope(features) { Depth = random.Next(4) == 0 ? 3 : 2 };
        string fields = Declare("field"), outer = Declare("outer");
        scope = hasOutputs ? scope with { Features = [.. features, Core.Outputs], HasOutputs = true } : scope;
        string body = grammar.Body(scope, statements: random.Next(1, 3), Theme);
        string lambda = hasOutputs ? $"Probe.Outputs((x, o) => {body})" : $"Probe.Value(x => {body})";
        (string attribute, string members) = random.Next(hasOutputs ? 2 : 6) switch
        {
            0 => ("", $"public Delegate Run() {{\n{outer}\nreturn {lambda}; }}"),
            1 => ("", $"{outer}\npublic Delegate Run() => {lambda};"),
            2 => ("", $"{outer}\npublic Delegate Run() => Probe.Value(Evaluate);\n{Signature} {body}"),
            _ => (Attribute, $"{outer}\n{Signature} {body}"),
        };
        Text = $"{attribute}sealed partial class {Name} {{\n{fields}\n{members}\n}}";

        string Declare(string kind) => string.Join('\n', features.SelectMany((feature, i) =>
            feature.Rules[kind].Select(rule => grammar.Fill(rule, scope with { Features = features[..i] }))));
    }

    public static Feature[] Themes { get; } = [.. Constructs.All, .. Hazards.All];

    public int Seed { get; }

    public string Name => $"P{Seed}";

    /// <summary>The feature that it is sure to use.</summary>
    public Feature Theme { get; }

    public Feature[] Features { get; }

    public string Text { get; }

    /// <summary>The same text with the library's maths, which nothing lifts; or null if that changes nothing.</summary>
    public string? Reference => InexactCall().IsMatch(Text)
        ? InexactCall().Replace(Text, call => call.Value == "MathF" ? "RoundedMath" : "SwarmMath")
            .Replace($"class {Name}", $"class {Name}Reference", StringComparison.Ordinal)
            .Replace(Attribute, "", StringComparison.Ordinal)
            .Replace("Probe.Value(", "(Func<ReadOnlySpan<double>, double>)(", StringComparison.Ordinal)
            .Replace("Probe.Outputs(", "(Action<ReadOnlySpan<double>, Span<double>>)(", StringComparison.Ordinal)
        : null;

    [GeneratedRegex(@"\b(?:MathF?|double)(?=\.(?:A?(?:[Ss]in|[Cc]os|[Tt]an)|Exp|Log|Pow|Cbrt|Hypot))")]
    private static partial Regex InexactCall();
}
