using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Lifting;
using SwarmGen.Generators.Swarms.Reading;

namespace SwarmGen.Generators.Swarms.Traps;

/// <summary>
/// Points a term or a kernel that reaches for the swarm's state, or for chance, to the parameter it wants.
/// </summary>
internal static class TermAdvice
{
    private const string Uniform =
        "Take a parameter whose name starts with 'uniform' or 'normal', which is a fresh draw that the seed decides";

    /// <summary>Reports what is sure to stop the lifter, better than it could. Returns whether there was any.</summary>
    public static bool Report(ClassScope scope, IMethodSymbol method, bool isKernel)
    {
        if (TermBody.Of(method, scope) is not TermBody body)
        {
            return false;
        }

        foreach (MemberAccessExpressionSyntax access in body.Nodes.OfType<MemberAccessExpressionSyntax>())
        {
            if (AdviceOn(body, access, isKernel) is var (reason, cure))
            {
                scope.Report(LiftingDiagnostics.NotLifted, access.GetLocation(), method.Name, reason, cure);
                return true;
            }
        }

        return false;
    }

    private static (string, string)? AdviceOn(TermBody body, MemberAccessExpressionSyntax access, bool isKernel) =>
        access.Name.Identifier.ValueText switch
        {
            var member when IsState(body, access.Expression) =>
                ($"it reads State.{member}", CureForState(member, isKernel)),
            _ when body.SymbolOf(access) is IMethodSymbol draw && $"{draw.ContainingType}" == "System.Random" =>
                ("it draws from a Random", isKernel ? "Fill a field with State.DrawUniforms, and take that" : Uniform),
            _ => null,
        };

    // It is inherited from the base class that the generator has yet to add.
    private static bool IsState(TermBody body, ExpressionSyntax expression) =>
        expression is IdentifierNameSyntax { Identifier.ValueText: "State" }
            or MemberAccessExpressionSyntax { Expression: InstanceExpressionSyntax, Name.Identifier.ValueText: "State" }
        && body.SymbolOf(expression) is null;

    private static string CureForState(string member, bool isKernel) => member switch
    {
        _ when isKernel => "Take a parameter, and pass the value from the hook",
        "Progress" or "Generation" => $"Take a parameter named '{Naming.Camel(member)}'",
        "RandomOf" => Uniform,
        _ => "Read it in a property, and take a parameter of that property's name",
    };
}
