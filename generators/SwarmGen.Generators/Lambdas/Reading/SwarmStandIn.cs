using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Lambdas.Reading;

/// <summary>
/// A generator cannot see another's output, so a call on a user's swarm would not bind. This stands in for the base
/// class and the constructor that the swarm will get, in a compilation that is only read.
/// </summary>
internal static class SwarmStandIn
{
    public static string? Write(GeneratorAttributeSyntaxContext target, CancellationToken _)
    {
        var type = (INamedTypeSymbol)target.TargetSymbol;
        if (TypeShell.Read(type, (TypeDeclarationSyntax)target.TargetNode, diagnostics: []) is not { } shell)
        {
            return null;
        }

        var code = new CodeWriter();
        bool needsBase = type.BaseType?.SpecialType == SpecialType.System_Object;
        using (shell.Open(code, needsBase ? "global::SwarmGen.SwarmOptimizer" : null))
        {
            if (type.InstanceConstructors.All(constructor => constructor.IsImplicitlyDeclared))
            {
                code.Line($"public extern {shell.Name}(");
                code.Line("global::SwarmGen.SearchSpace space, global::SwarmGen.SwarmOptions? options = null);");
            }
        }

        return code.ToString();
    }
}
