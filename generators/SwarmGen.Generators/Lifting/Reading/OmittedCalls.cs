using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting.Symbols;

namespace SwarmGen.Generators.Lifting.Reading;

/// <summary>The calls that the compiler leaves out, arguments and all.</summary>
internal static class OmittedCalls
{
    /// <summary>Whether a call is <c>[Conditional]</c> on symbols none of which is defined.</summary>
    public static bool IsSwitchedOff(IInvocationOperation call) =>
        Conditions(call.TargetMethod).ToList() is [_, ..] conditions
        && !conditions.Any(symbol => IsDefined(symbol, call.Syntax.SyntaxTree));

    /// <summary>Whether a partial method has no body, and needs none. Another generator may yet give it one.</summary>
    public static bool MayHaveNoBody(IMethodSymbol method) =>
        method.OriginalDefinition is { IsPartialDefinition: true, PartialImplementationPart: null } definition
        && definition.DeclaringSyntaxReferences is [var reference]
        && reference.GetSyntax() is MethodDeclarationSyntax declaration
        && !KnownMembers.IsImported(definition)
        && !declaration.Modifiers.Any(modifier => SyntaxFacts.IsAccessibilityModifier(modifier.Kind()));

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
