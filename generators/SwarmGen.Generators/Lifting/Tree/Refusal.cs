using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;

namespace SwarmGen.Generators.Lifting.Tree;

/// <summary>A construct that keeps a method from being lifted, and what to write instead.</summary>
/// <param name="At">The user's code, or null inside a model.</param>
/// <param name="Cause">Words that follow "because".</param>
/// <param name="Advice">A sentence without its full stop.</param>
internal sealed record Refusal(SyntaxNode? At, string Cause, string Advice)
{
    /// <summary>Whether this is only a doubt about code that is otherwise fit to lift, and so is no warning.</summary>
    public bool IsDoubt { get; init; }

    public static Refusal Unsupported(SyntaxNode? at, string construct, string advice) =>
        new(at, $"{construct} has no form in lanes", advice);

    public static Refusal Invalid(SyntaxNode? at) => new(
        at, "this does not compile, or uses another generator's code", "Fix it, or read the value into a field first");

    public static Refusal TooDeep(SyntaxNode? at) =>
        new(at, "this is nested too deeply", "Split it into several statements");

    public static Refusal TooLarge(SyntaxNode? at) =>
        new(at, "it is too large once its calls are written out", "Replace repeated calls with a loop")
        {
            IsDoubt = true,
        };

    public static Refusal WouldNotGain() => new(
        null,
        "lanes would be slower: too much of it reads, stores or loops differently for each particle",
        "Nothing needs to change")
    {
        IsDoubt = true,
    };

    public static Refusal MostlyByLane() => new(
        null,
        "nearly all its work is in calls that would go lane by lane",
        "To gain, give those functions source that lifts")
    {
        IsDoubt = true,
    };

    public static Refusal SideEffect(SyntaxNode? at, string? name = null) => new(
        at,
        $"this changes {(name is null ? "state" : $"'{name}'")}, which the particles share",
        "Keep working values in locals, or in arrays that the objective makes");

    public static Refusal Recursion(SyntaxNode? at, string name) =>
        new(at, $"'{name}' is recursive", "Write it as a loop");

    public static Refusal UnknownCode(SyntaxNode? at, IMethodSymbol method) => new(
        at,
        $"'{method.ContainingType.Name}.{method.PlainName}' has no source here and may have side effects",
        method.ContainingType.Name switch
        {
            "Random" => "Draw the numbers beforehand, and keep them in an array",
            "Console" or "Trace" or "Debug" => "Report progress from 'OnGeneration' instead",
            "Enumerable" => "Write this step of the query as a loop",
            _ => "Work it out beforehand and keep it in a field, or write it as a helper method",
        });

    public static Refusal UnknownDelegate(SyntaxNode? at) => new(
        at,
        "the code behind this delegate is not known until the program runs",
        "Call a helper method, or a lambda that is kept in a local which is assigned once");

    public static Refusal UnknownSequence(SyntaxNode? at, ITypeSymbol type) =>
        new(at, $"this '{type.ShortName}' may run code as it is read", "Keep the items in an array or a list");

    public static Refusal MayKeepState(SyntaxNode? at, ITypeSymbol type) => new(
        at,
        $"this '{type.ShortName}' may keep state from one call to the next",
        "Hold it, or an array of them, in a field of its own")
    {
        IsDoubt = true,
    };

    public static Refusal CallsObjective() =>
        new(null, "it calls an objective, which may keep state", "Call a helper method instead") { IsDoubt = true };

    public static Refusal Overridable(SyntaxNode? at, string name) =>
        new(at, $"'{name}' may be overridden", "Call it on a sealed type, or keep its value in a field");

    public static Refusal OutOfReach(SyntaxNode? at, string name) => new(
        at,
        $"'{name}' is out of the generated code's reach",
        "Make it internal, with a name of its own that needs no alias and is not obsolete");

    public static Refusal Escapes(SyntaxNode? at, ITypeSymbol type) => new(
        at,
        $"this '{type.ShortName}' is made in the objective, and is used here as a whole",
        "Use it only through its members, and in helpers that have source");

    public static Refusal Aliased(SyntaxNode? at, ITypeSymbol type) => new(
        at,
        $"this '{type.ShortName}' changes, and is kept in an array or in a variable that is assigned again",
        "Make it a struct, or give each object a local of its own");

    public static Refusal MixedObjects(SyntaxNode? at, ITypeSymbol type) => new(
        at,
        $"this '{type.ShortName}' is at one time made in the objective, and at another shared or null",
        "Make it a struct, or start from a copy");

    public static Refusal VaryingType(SyntaxNode? at, ITypeSymbol type) => new(
        at,
        type.IsBuffer || type.IsReferenceType
            ? $"which '{type.ShortName}' this is depends on the particle"
            : $"this '{type.ShortName}' depends on the particle",
        type.IsBuffer ? "Choose or compute the elements, not the span or array"
        : type.IsNumber ? "Use 'double'"
        : "Read each number out of the data by itself");

    public static Refusal VaryingOperand(SyntaxNode? at, string operation) => new(
        at,
        $"{operation} has no form in lanes, and is given more than numbers that depend on the particle",
        "Write it as a helper method");

    public static Refusal VaryingExtent(SyntaxNode? at) => new(
        at, "this length or bound depends on the particle", "Use the largest extent, and test inside the loop");

    public static Refusal VaryingReference(SyntaxNode? at) => new(
        at, "which element this 'ref' stands for depends on the particle", "Pass a local, and store it afterwards");

    public static Refusal MixedBuffers(SyntaxNode? at) => new(
        at,
        "one span stands both for shared data and for a particle's values",
        "Copy the data to an array of the objective's own first");

    public static Refusal EndlessRows(SyntaxNode? at) => new(
        at,
        "the rows that this makes in nested loops would all be kept until the evaluation ends",
        "Make the jagged array once, before the outer loop");
}
