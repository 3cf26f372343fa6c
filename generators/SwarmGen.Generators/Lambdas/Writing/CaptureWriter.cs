using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting;
using SwarmGen.Generators.Lifting.Symbols;

namespace SwarmGen.Generators.Lambdas.Writing;

/// <summary>Writes how a twin finds the variables that its function captured, and reads them for each batch.</summary>
internal sealed class CaptureWriter(
    Host host, IMethodSymbol function, IReadOnlyList<Capture> captures, CodeWriter writer)
{
    private const string Analysis = "global::System.Diagnostics.CodeAnalysis";

    // What the loops around a twin call their own locals, and the members that they use.
    private static readonly HashSet<string> LoopNames =
    [
        "batch", "tile", "tiles", "tilesMemory", "live", "x", "point", "row", "rowMemory", "outputs", "outputsMemory",
        "arguments", "j", "Function",
    ];

    private readonly string[] _fields = [.. captures.Select(capture => host.Members.Take("Captured" + Title(capture)))];

    public void WriteFields()
    {
        foreach ((Capture capture, string field) in captures.Zip(_fields))
        {
            string name = capture.Symbol is ITypeSymbol ? "null" : Syntax.Literal(capture.Symbol.Name);
            writer.Line(
                $"private static readonly {Syntax.Services}.Captured<{capture.Type.FullName}> {field} = new({name});");
        }
    }

    public void WriteSearch()
    {
        if (captures.Count == 0)
        {
            return;
        }

        writer.Gap();
        if (function.MethodKind is MethodKind.AnonymousFunction or MethodKind.LocalFunction)
        {
            WriteTrimmingRoot();
        }

        string found = string.Join("\n    && ", _fields.Select(field => $"{field}.IsIn(Function)"));
        writer.Line($"protected override bool FindCaptures() =>\n    {found};");
    }

    /// <summary>Copies each variable to a local, and gives the locals' names.</summary>
    public string[] WriteReads()
    {
        var names = new NameScope(name =>
            LoopNames.Contains(name) || host.Members.IsTaken(name) || host.IsReserved(name));
        string[] locals = [.. captures.Select(capture => names.Take(NameOf(capture)))];
        for (int i = 0; i < locals.Length; i++)
        {
            writer.Line($"var {locals[i]} = {_fields[i]}.ReadFrom(Function);");
        }

        return locals;
    }

    private static string NameOf(Capture capture) => capture.Symbol is ITypeSymbol ? "self" : capture.Symbol.Name;

    private static string Title(Capture capture) =>
        char.ToUpperInvariant(NameOf(capture)[0]) + NameOf(capture).Substring(1);

    private void WriteTrimmingRoot()
    {
        string owner = Syntax.Literal(function.ContainingType.GetDocumentationCommentId()!.Substring("T:".Length));
        writer.Line("// Trimming must keep the closures' fields. Nothing else of the nested types is reflected on.");
        writer.Line($"[{Analysis}.DynamicDependency(\n"
            + $"    {Analysis}.DynamicallyAccessedMemberTypes.NonPublicNestedTypes, "
            + $"{owner}, {Syntax.Literal(host.Compilation.AssemblyName!)})]");
    }
}
