using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Reading;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Objectives;

/// <summary>A <c>[Constraint]</c> method. Only an equality has a tolerance.</summary>
internal sealed record Constraint(IMethodSymbol Method, double? Tolerance);

/// <summary>What an <c>[Objective]</c> type declares.</summary>
internal sealed record ObjectiveDeclaration(IMethodSymbol Evaluate, IReadOnlyList<Constraint> Constraints, bool Lift)
{
    private const double DefaultTolerance = 1e-6;

    /// <summary>Reads the type, or returns null and says what is wrong with it.</summary>
    public static ObjectiveDeclaration? Read(Compilation compilation, INamedTypeSymbol type, AttributeData attribute, List<DiagnosticInfo> diagnostics)
    {
        Location location = type.Locations[0];
        if (type.IsStatic || type.IsRefLikeType)
        {
            diagnostics.Add(DiagnosticInfo.Create(ObjectiveDiagnostics.WrongKindOfType, location, type.Name, type.IsStatic ? "static" : "ref"));
            return null;
        }

        IMethodSymbol? evaluate = type.SelfAndBases().SelectMany(part => part.GetMembers("Evaluate")).OfType<IMethodSymbol>()
            .FirstOrDefault(method => KnownMembers.TakesPoint(method) && compilation.IsSymbolAccessibleWithin(method, type));
        if (evaluate is null || type.GetMembers().OfType<IMethodSymbol>().Any(IsExplicitEvaluate))
        {
            diagnostics.Add(DiagnosticInfo.Create(ObjectiveDiagnostics.NoEvaluate, location, type.Name));
            return null;
        }

        if (type is { IsValueType: true, IsReadOnly: false })
        {
            diagnostics.Add(DiagnosticInfo.Create(ObjectiveDiagnostics.MutableStruct, location, type.Name));
        }

        return new(evaluate, ReadConstraints(compilation, type, diagnostics), Named(attribute, "Lift") is not false);
    }

    private static bool IsExplicitEvaluate(IMethodSymbol method) => method.ExplicitInterfaceImplementations
        .Any(member => member is { Name: "Evaluate", ContainingType.Name: "IObjective" } && member.IsIn("SwarmGen"));

    private static object? Named(AttributeData attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value is { Kind: TypedConstantKind.Primitive } found
            ? found.Value
            : null;

    // Base classes come first, and an override takes the place of what it overrides.
    private static List<Constraint> ReadConstraints(Compilation compilation, INamedTypeSymbol type, List<DiagnosticInfo> diagnostics)
    {
        List<Constraint> constraints = [];
        foreach (IMethodSymbol method in type.SelfAndBases().Reverse().SelectMany(part => part.GetMembers()).OfType<IMethodSymbol>())
        {
            if (method.Attribute("SwarmGen", "ConstraintAttribute") is not { } attribute)
            {
                continue;
            }

            bool isEquality = Named(attribute, "Equality") is true;
            double? tolerance = Named(attribute, "Tolerance") is { } given ? Convert.ToDouble(given, null) : null;
            string? fault = !KnownMembers.TakesPoint(method) || method.MethodKind != MethodKind.Ordinary
                    ? $"be declared as 'double {method.Name}(ReadOnlySpan<double> x)'"
                : !compilation.IsSymbolAccessibleWithin(method, type) ? $"be protected or public, for '{type.Name}' to inherit it"
                : tolerance is not (null or (>= 0 and < double.PositiveInfinity)) ? "have a finite Tolerance of zero or more"
                : tolerance is not null && !isEquality ? "set Equality = true to have a Tolerance"
                : null;
            if (fault is not null)
            {
                Location location = method.Locations[0].IsInSource ? method.Locations[0] : type.Locations[0];
                diagnostics.Add(DiagnosticInfo.Create(ObjectiveDiagnostics.BadConstraint, location, method.Name, fault));
                continue;
            }

            var constraint = new Constraint(Overrides.Resolve(method, type), isEquality ? tolerance ?? DefaultTolerance : null);
            int inherited = constraints.FindIndex(other => other.Method.Is(constraint.Method));
            if (inherited < 0)
            {
                constraints.Add(constraint);
            }
            else
            {
                constraints[inherited] = constraint;
            }
        }

        return constraints;
    }
}
