using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SwarmGen.Generators.Common;

/// <summary>What reading one type gave: a model, unless nothing can be generated, and what was found wrong.</summary>
/// <remarks>A class, because the compiler's pipeline would have to be JIT-compiled anew for a struct.</remarks>
internal sealed record Outcome<TModel>(TModel? Model, EquatableArray<DiagnosticInfo> Diagnostics)
    where TModel : class
{
    /// <summary>Moves to a type's name whatever was said of code that it inherits from another project.</summary>
    public Outcome<TModel> Within(GeneratorAttributeSyntaxContext type) => Move(
        at => IsOutside(at, type.SemanticModel.Compilation) || at == type.TargetNode.GetLocation(),
        ((TypeDeclarationSyntax)type.TargetNode).Identifier.GetLocation());

    /// <summary>Moves the diagnostics that lie outside a compilation, which the compiler would not accept.</summary>
    public Outcome<TModel> Within(Compilation compilation, Location instead) =>
        Move(at => IsOutside(at, compilation), instead);

    private static bool IsOutside(Location location, Compilation compilation) =>
        location.SourceTree is not { } tree || !compilation.ContainsSyntaxTree(tree);

    private Outcome<TModel> Move(Func<Location, bool> isAstray, Location instead) => this with
    {
        Diagnostics =
        [
            .. Diagnostics.Select(said => isAstray(said.Location) ? said with { Location = instead } : said).Distinct(),
        ],
    };
}
