using System.Text.RegularExpressions;

namespace SwarmGen.Generators.Tests.RandomPrograms;

/// <summary>A part of C#, as rules of a grammar: one to a line, each written <c>kind: template</c>.</summary>
/// <remarks>
/// <para>
/// In a template, <c>`a|b`</c> is a choice, <c>@v</c> a new name and <c>$kind</c> a hole. A hole at the greatest depth
/// takes a rule of the kind with a 0 after its name. <c>$(kind v i loop closed)</c> lets the hole read the number
/// <c>@v</c> and the index <c>@i</c>, leave a loop, or stand in a closure.
/// </para>
/// <para>
/// Every rule of these kinds is used once: <c>field</c>, in the class; <c>outer</c>, in the class or captured;
/// <c>local</c>, at the top of a method; and <c>shown</c>, a term of its result.
/// </para>
/// </remarks>
internal sealed partial class Feature(string name, string rules)
{
    public string Name => name;

    public ILookup<string, string> Rules { get; } = Line().Matches(Continuation().Replace(rules, " "))
        .ToLookup(line => line.Groups[1].Value, line => line.Groups[2].Value.Trim());

    [GeneratedRegex(@"(?m)^(\w+): (.*)$")]
    private static partial Regex Line();

    [GeneratedRegex(@"\r?\n +")]
    private static partial Regex Continuation();
}
