using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

/// <summary>The calls that the compiler leaves out, arguments and all.</summary>
internal static class OmittedCalls
{
    public static bool Contains(IInvocationOperation call)
    {
        IMethodSymbol target = call.TargetMethod;
        string[] conditions = [.. Conditions(target)];
        return target.OriginalDefinition is { IsPartialDefinition: true, PartialImplementationPart: null }
            || (conditions.Length > 0 && !conditions.Any(symbol => IsDefined(symbol, call.Syntax.SyntaxTree)));
    }

    private static IEnumerable<string> Conditions(IMethodSymbol method) => method.OverriddenMethod is { } overridden
        ? Conditions(overridden)
        : method.GetAttributes()
            .Where(attribute =>
                attribute.AttributeClass is { Name: "ConditionalAttribute" } type && type.IsIn("System.Diagnostics"))
            .Select(attribute => attribute.ConstructorArguments is [{ Value: string symbol }] ? symbol : "");

    private static bool IsDefined(string symbol, SyntaxTree tree) => tree.GetRoot().GetLeadingTrivia()
        .Select(trivia => trivia.GetStructure())
        .Aggregate(tree.Options.PreprocessorSymbolNames.Contains(symbol), (isDefined, directive) => directive switch
        {
            DefineDirectiveTriviaSyntax { IsActive: true } define when define.Name.ValueText == symbol => true,
            UndefDirectiveTriviaSyntax { IsActive: true } undefine when undefine.Name.ValueText == symbol => false,
            _ => isDefined,
        });
}
