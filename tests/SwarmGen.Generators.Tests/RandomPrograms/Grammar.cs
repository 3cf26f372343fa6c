using System.Text.RegularExpressions;

namespace SwarmGen.Generators.Tests.RandomPrograms;

/// <summary>What a hole may use.</summary>
/// <param name="Features">Those whose locals have been declared.</param>
/// <param name="Exit">The statement that leaves the method, with a hole for its result.</param>
internal sealed record Scope(Feature[] Features, string Exit)
{
    public int Depth { get; init; } = 3;

    public string[] Numbers { get; init; } = [];

    public string[] Indices { get; init; } = [];

    public bool IsInLoop { get; init; }

    public bool IsClosed { get; init; }
}

/// <summary>Fills the templates of <see cref="Feature"/>s at random.</summary>
internal sealed partial class Grammar(Random random)
{
    private int _names;

    public T Pick<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    /// <summary>A method's statements, in which the last feature plays a part for certain.</summary>
    public string Body(Scope scope, int statements)
    {
        IEnumerable<string> locals = scope.Features.SelectMany((feature, i) => feature.Rules["local"]
            .Select(rule => Fill(rule, scope with { Features = scope.Features[..i], Depth = 2 })));
        ILookup<string, string> last = scope.Features[^1].Rules;
        string[] certain =
            [.. last["statement"], .. last["statement0"], .. last["double"].Select(rule => $"$place += {rule};")];
        string[] templates = [.. Enumerable.Repeat("$statement", statements), Pick(certain)];
        random.Shuffle(templates);
        string[] lines = [.. locals, .. templates.Append(scope.Exit).Select(template => Fill(template, scope))];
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
            "body" => Body(new Scope(scope.Features, "return $result;") { Depth = 2 }, statements: 1),
            "exit" => Fill(scope.Exit, scope),
            "result" => string.Join(" + ", scope.Features.SelectMany(feature => feature.Rules["shown"])),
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
