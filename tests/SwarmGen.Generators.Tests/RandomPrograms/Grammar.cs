using System.Text.RegularExpressions;

namespace SwarmGen.Generators.Tests.RandomPrograms;

/// <summary>What a hole may use.</summary>
/// <param name="Features">Those whose locals have been declared.</param>
internal sealed record Scope(Feature[] Features)
{
    public int Depth { get; init; } = 2;

    /// <summary>Whether the method gives its result in the span <c>o</c>.</summary>
    public bool HasOutputs { get; init; }

    public string[] Numbers { get; init; } = [];

    public string[] Indices { get; init; } = [];

    public bool IsInLoop { get; init; }

    public bool IsClosed { get; init; }

    public string Exit(string result) => HasOutputs ? $"{{ o[3] = {result}; return; }}" : $"return {result};";
}

/// <summary>Fills the templates of <see cref="Feature"/>s at random.</summary>
internal sealed partial class Grammar(Random random)
{
    private int _names;

    public T Pick<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    /// <summary>A method's statements, in which one feature plays a part for certain.</summary>
    public string Body(Scope scope, int statements, Feature theme)
    {
        IEnumerable<string> locals = scope.Features.SelectMany((feature, i) => feature.Rules["local"]
            .Select(rule => Fill(rule, scope with { Features = scope.Features[..i], Depth = 1 })));
        ILookup<string, string> rules = theme.Rules;
        string[] certain =
            [.. rules["statement"], .. rules["statement0"], .. rules["double"].Select(rule => $"$place += {rule};")];
        string[] templates = [.. Enumerable.Repeat("$statement", statements), Pick(certain)];
        random.Shuffle(templates);
        string exit = scope.Exit(string.Join(" + ", scope.Features.SelectMany(feature => feature.Rules["shown"])));
        string[] lines = [.. locals, .. templates.Select(template => Fill(template, scope)), exit];
        return $"{{\n{string.Join('\n', lines)}\n}}";
    }

    public string Fill(string template, Scope scope)
    {
        string suffix = $"{_names++}";
        template = Choice().Replace(template, choice => Pick(choice.Groups[1].Value.Split('|')));
        template = NewName().Replace(template, name => name.Groups[1].Value + suffix);
        return Hole().Replace(template, hole =>
        {
            string[] words = hole.Groups["words"].Value.Split(' ');
            return Expand(words[0], scope with
            {
                Numbers = [.. scope.Numbers, .. words.Intersect(["u", "v"]).Select(name => name + suffix)],
                Indices = [.. scope.Indices, .. words.Intersect(["i", "j"]).Select(name => name + suffix)],
                IsInLoop = scope.IsInLoop || words.Contains("loop"),
                IsClosed = scope.IsClosed || words.Contains("closed"),
            });
        });
    }

    private static bool Fits(string rule, Scope scope) =>
        rule is "break;" or "continue;" ? scope.IsInLoop : !(scope.IsClosed && NotInClosure().IsMatch(rule));

    private string Expand(string kind, Scope scope)
    {
        if (scope.Features.Any(feature => feature.Rules.Contains(kind + "0")))
        {
            bool isLeaf = scope.Depth <= 0 || random.Next(4) == 0;
            (kind, scope) = (isLeaf ? kind + "0" : kind, scope with { Depth = scope.Depth - 1 });
        }

        return kind switch
        {
            "body" => Body(new Scope(scope.Features), statements: 1, scope.Features[^1]),
            "exit" => Fill(scope.Exit("$double0 - m"), scope),
            "double0" when scope.Numbers.Length > 0 && random.Next(3) > 0 => Pick(scope.Numbers),
            "index" when scope.Indices.Length > 0 && random.Next(3) > 0 => Pick(scope.Indices),

            // Each feature has the same chance, however many rules it has.
            _ => Fill(
                Pick(Pick([
                    .. scope.Features
                        .Select(feature => feature.Rules[kind].Where(rule => Fits(rule, scope)).ToArray())
                        .Where(rules => rules.Length > 0),
                ])),
                scope),
        };
    }

    [GeneratedRegex("`([^`]*)`")]
    private static partial Regex Choice();

    [GeneratedRegex(@"@(\w)")]
    private static partial Regex NewName();

    [GeneratedRegex(@"\$(?:\((?<words>[\w ]+)\)|(?<words>\w+))")]
    private static partial Regex Hole();

    // A closure can neither leave its method nor capture the spans x, s and o or the reference r.
    [GeneratedRegex(@"\b[xsor]\b|\$jump")]
    private static partial Regex NotInClosure();
}
