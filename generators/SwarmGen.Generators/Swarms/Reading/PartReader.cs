using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting;
using SwarmGen.Generators.Swarms.Model;

namespace SwarmGen.Generators.Swarms.Reading;

/// <summary>Reads one class marked <c>[SwarmPart]</c>.</summary>
internal static class PartReader
{
    // Any other guide is kept only for a declaration that asks for it, and a part does not know its swarm's.
    private static readonly Input.Row[] AbsentGuides =
        [.. Input.Row.Guides.Where(static guide => guide.Name is not ("PersonalBest" or "GlobalBest"))];

    public static Outcome<PartModel> Read(GeneratorAttributeSyntaxContext target, CancellationToken cancellation)
    {
        var type = (INamedTypeSymbol)target.TargetSymbol;
        var scope = new ClassScope(target.SemanticModel.Compilation, type);
        if (scope.Attributes(type, "Swarm").Count > 0
            || scope.Attributes(type, "SwarmPart") is not [var first, ..]
            || first != target.Attributes[0]
            || TypeShell.Read(type, (TypeDeclarationSyntax)target.TargetNode, scope.Diagnostics) is not TypeShell shell)
        {
            return new(null, [.. scope.Diagnostics]);
        }

        var lifter = new Lifter(target.SemanticModel.Compilation, type, cancellation);
        var methods = new MethodReader(scope, new ArgumentReader(scope), lifter);
        EquatableArray<Kernel> kernels = methods.ReadKernels();
        foreach (IParameterSymbol parameter in methods.Marked("Kernel").SelectMany(static k => k.Method.Parameters))
        {
            if (methods.BindKernelParameter(parameter) is Input.Row row && AbsentGuides.Contains(row))
            {
                scope.Report(SwarmDiagnostics.GuideInPart, parameter.Locations[0], parameter.Name);
            }
        }

        var model = new PartModel(shell, kernels, lifter.Members, [.. lifter.Aliases], lifter.Host.Lanes);
        return new(model, [.. scope.Diagnostics, .. lifter.Diagnostics]);
    }
}
