using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting;

/// <summary>Abandons a method at the first construct that cannot be lifted, saying what to write instead.</summary>
[SuppressMessage("Naming", "CA1710", Justification = "It is kept and passed on as a value, as well as thrown.")]
internal sealed class Refusal(SyntaxNode at, string cause, string advice) : Exception(cause)
{
    public Location Location { get; } = at.GetLocation();

    public string Advice { get; } = advice;

    public static Refusal Unsupported(SyntaxNode at, string construct = "this construct") =>
        new(at, $"{construct} has no form in lanes", "Write it with numbers, tuples, spans, branches and loops");

    public static Refusal Invalid(SyntaxNode at) => new(
        at, "this does not compile, or uses another generator's code", "Fix it, or read the value into a field first");

    public static Refusal TooDeep(SyntaxNode at) =>
        new(at, "this is nested too deeply", "Split it into several statements");

    public static Refusal Try(SyntaxNode at) =>
        new(at, "lanes cannot catch or clean up one at a time", "Replace 'try' with a test for the bad case");

    public static Refusal SideEffect(SyntaxNode at) => new(
        at, "this changes state that the particles share", "Keep working values in locals or in 'stackalloc' memory");

    public static Refusal Recursion(SyntaxNode at, string name) =>
        new(at, $"'{name}' is recursive", "Write it as a loop");

    public static Refusal UnknownCode(SyntaxNode at, string name) => new(
        at,
        $"'{name}' has no source here and may have side effects",
        "Work it out beforehand and keep it in a field, or write it as a helper method");

    public static Refusal Overridable(SyntaxNode at, string name) =>
        new(at, $"'{name}' may be overridden", "Call it on a sealed type, or keep its value in a field");

    public static Refusal Generic(SyntaxNode at, string name) =>
        new(at, $"'{name}' is generic", "Write a helper that takes 'double'");

    public static Refusal OutOfReach(SyntaxNode at, string name) => new(
        at, $"'{name}' is out of the generated code's reach", "Make it internal, with a name of its own");

    public static Refusal VaryingType(SyntaxNode at, ITypeSymbol type) => new(
        at,
        $"this '{type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)}' depends on the particle",
        type.IsBuffer
            ? "Choose or compute the elements, not the span or array"
            : "Use 'double', 'int', 'bool' or a tuple of those");

    public static Refusal VaryingOperand(SyntaxNode at) => new(
        at,
        "this operation is given a value that depends on the particle",
        "Use arithmetic on 'double' or unchecked 'int', and read each number out of the data by itself");

    public static Refusal VaryingExtent(SyntaxNode at) => new(
        at, "this length or bound depends on the particle", "Use the largest extent, and test inside the loop");

    public static Refusal MixedBuffers(SyntaxNode at) => new(
        at,
        "one span stands both for shared data and for a particle's values",
        "Copy the data to 'stackalloc' memory first");

    public static Refusal RectangularArray(SyntaxNode at) => new(
        at, "scratch in lanes has one dimension", "Index a flat span by 'row * columns + column'");

    public static Refusal ReturnedBuffer(SyntaxNode at) => new(
        at, "this returns a particle's span or array", "Return a tuple, or fill a span that the caller passes");

    public static Refusal EscapingBuffer(SyntaxNode at) => new(
        at,
        "this memory is used after its block ends",
        "Allocate it in the outermost block that uses it, and pass it to helpers as a span");
}
