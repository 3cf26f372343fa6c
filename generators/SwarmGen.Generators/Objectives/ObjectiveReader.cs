using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Symbols;

namespace SwarmGen.Generators.Objectives;

/// <summary>Finds and checks the methods of an <c>[Objective]</c> type.</summary>
internal sealed class ObjectiveReader(Host host, List<DiagnosticInfo> diagnostics)
{
    private const double DefaultTolerance = 1e-6;

    private readonly INamedTypeSymbol _type = host.Type;

    /// <summary>Reads the type, or returns null and says what is wrong with it.</summary>
    public ObjectiveDeclaration? Read(AttributeData attribute)
    {
        if (_type.IsStatic || _type.IsRefLikeType)
        {
            Report(ObjectiveDiagnostics.WrongKindOfType, _type, _type.IsStatic ? "static" : "ref");
            return null;
        }

        IEnumerable<IMethodSymbol> named = _type.SelfAndBases().SelectMany(part => part.GetMembers("Evaluate"))
            .OfType<IMethodSymbol>()
            .Where(method => host.CanReach(method));
        IMethodSymbol? evaluate = named.FirstOrDefault(KnownMembers.TakesPoint) ?? named.FirstOrDefault(FillsOutputs);
        if (evaluate is null || _type.GetMembers().OfType<IMethodSymbol>().Any(other => IsExplicit(other, evaluate)))
        {
            Report(ObjectiveDiagnostics.NoEvaluate, _type);
            return null;
        }

        if (_type is { IsValueType: true, IsReadOnly: false })
        {
            Report(ObjectiveDiagnostics.MutableStruct, _type);
        }

        return new(_type, evaluate, ReadConstraints(), Lift: Named(attribute, "Lift") as bool?);
    }

    private static bool FillsOutputs(IMethodSymbol method) =>
        method is { Arity: 0, ReturnsVoid: true, Parameters: [var x, var f] }
        && x is { RefKind: RefKind.None, Type.IsPoint: true }
        && f is { RefKind: RefKind.None, Type.IsOutputs: true };

    private static bool IsExplicit(IMethodSymbol method, IMethodSymbol evaluate) =>
        method.ReturnsVoid == evaluate.ReturnsVoid && method.ExplicitInterfaceImplementations.Any(member =>
            member is { Name: "Evaluate", ContainingType.Name: "IObjective" or "IMultiObjective" }
            && member.IsIn("SwarmGen"));

    private static object? Named(AttributeData attribute, string name) => attribute.NamedArguments
        .FirstOrDefault(argument => argument.Key == name && argument.Value.Kind == TypedConstantKind.Primitive)
        .Value.Value;

    // Base classes come first, and an override takes the place of what it overrides.
    private List<Constraint> ReadConstraints()
    {
        foreach ((string name, Location location) in HiddenMethods.Of(_type, "Constraint", host.Compilation))
        {
            string fault = $"be protected or public, for '{_type.Name}' to inherit it";
            diagnostics.Add(DiagnosticInfo.Create(ObjectiveDiagnostics.BadConstraint, location, name, fault));
        }

        List<Constraint> constraints = [];
        foreach (ISymbol member in _type.SelfAndBases().Reverse().SelectMany(part => part.GetMembers()))
        {
            if (member is IMethodSymbol method && ReadConstraint(method) is { } constraint)
            {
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
        }

        return constraints;
    }

    private Constraint? ReadConstraint(IMethodSymbol method)
    {
        if (method.Attribute("SwarmGen", "ConstraintAttribute") is not { } attribute || !host.CanReach(method))
        {
            return null;
        }

        bool isEquality = Named(attribute, "Equality") is true;
        double? tolerance = Named(attribute, "Tolerance") as double?;
        string? fault = method switch
        {
            _ when !KnownMembers.TakesPoint(method) || method.MethodKind != MethodKind.Ordinary =>
                $"be declared as 'double {method.Name}(ReadOnlySpan<double> x)'",
            _ when tolerance is < 0 or double.PositiveInfinity or double.NaN => "have a finite Tolerance of 0 or more",
            _ when tolerance is not null && !isEquality => "set Equality = true to have a Tolerance",
            _ => null,
        };
        if (fault is not null)
        {
            Report(ObjectiveDiagnostics.BadConstraint, method, fault);
            return null;
        }

        return new Constraint(Overrides.Resolve(method, _type), isEquality ? tolerance ?? DefaultTolerance : null);
    }

    private void Report(DiagnosticDescriptor descriptor, ISymbol symbol, params string[] details) =>
        diagnostics.Add(DiagnosticInfo.Create(descriptor, symbol.Locations[0], [symbol.Name, .. details]));
}
