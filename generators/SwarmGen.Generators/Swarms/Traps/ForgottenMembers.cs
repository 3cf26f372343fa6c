using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Swarms.Model;
using SwarmGen.Generators.Swarms.Reading;

namespace SwarmGen.Generators.Swarms.Traps;

/// <summary>Finds methods that were written as a term or a hook, and that the engine would never call.</summary>
internal static class ForgottenMembers
{
    public static void ReportTerms(ClassScope scope, MethodReader methods)
    {
        foreach (IMethodSymbol method in scope.Type.GetMembers().OfType<IMethodSymbol>())
        {
            if (method is { MethodKind: MethodKind.Ordinary, IsOverride: false }
                && method.GetAttributes().IsEmpty
                && method.Parameters.Any(parameter => IsPoint(scope, parameter))
                && methods.CouldBeTerm(method)
                && !scope.Mentions(method.Name).Any())
            {
                bool isUnreachable = method.DeclaredAccessibility == Accessibility.Private;
                scope.Suspect(TrapDiagnostics.UnmarkedTerm, isUnreachable, method.Locations[0], method.Name);
            }
        }
    }

    public static void ReportHooks(ClassScope scope)
    {
        foreach (Hook hook in Hook.All.Where(hook => !hook.IsImplementedBy(scope.Type)))
        {
            foreach (ISymbol member in scope.Type.GetMembers(hook.Name))
            {
                bool clashes = !hook.YieldsName && Hook.Clashes(member);
                if (clashes || (member is IMethodSymbol && !scope.Mentions(hook.Name).Any()))
                {
                    scope.Suspect(TrapDiagnostics.NotAHook, isSure: clashes, member.Locations[0], hook.Name);
                }
            }
        }
    }

    private static bool IsPoint(ClassScope scope, IParameterSymbol parameter) =>
        Input.Row.BuiltIn.Any(row => row.LocalName == Naming.Camel(parameter.Name))
        || scope.Attributes(parameter, "Donor").Count > 0;
}
