using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Swarms.Reading;

namespace SwarmGen.Generators.Swarms.Traps;

/// <summary>Finds fields that carry something from one generation to the next, behind the engine's back.</summary>
internal sealed class PlainState
{
    private static readonly string[] Kept = ["ParticleField", "StateArray", "Archive", "CovarianceMatrix"];

    private readonly ClassScope _scope;
    private readonly HashSet<string> _given;
    private readonly HashSet<string> _starting;
    private readonly HashSet<string> _running;

    /// <param name="scope">The class.</param>
    /// <param name="terms">Its terms and samples.</param>
    public PlainState(ClassScope scope, IReadOnlyList<IMethodSymbol> terms)
    {
        _scope = scope;
        string[] parameters =
            [.. terms.SelectMany(static term => term.Parameters).Select(static p => Naming.Camel(p.Name))];
        _given =
        [
            .. scope.Type.MemberNames.Where(name => parameters.Contains(Naming.Camel(name))
                || scope.Mentions(name).Any(static use => use.FirstAncestorOrSelf<AttributeSyntax>() is not null)),
        ];
        _starting = ReachedFrom(["OnPlace", "OnStart"]);
        _running = ReachedFrom(
            ["BeforeMove", "AfterMove", "BeforeUpdate", "AfterUpdate", .. _given, .. terms.Select(static t => t.Name)]);
    }

    public void Report()
    {
        foreach (ISymbol member in _scope.Type.GetMembers().Where(IsPlain))
        {
            VariableUse[] uses =
            [
                .. _scope.Mentions(member.Name)
                    .Where(name => member.Is(_scope.Semantics.Of(name)?.GetSymbolInfo(name).Symbol))
                    .Select(static name => new VariableUse(name))
                    .Where(use => _running.Contains(use.Owner) || _starting.Contains(use.Owner)),
            ];
            VariableUse[] changes = [.. uses.Where(use => use.IsWrite && _running.Contains(use.Owner))];
            bool steers = _given.Contains(member.Name) || uses.Any(static use => use.IsReadForOthers);
            if (steers && changes.Length > 0 && !IsScratch(member, uses))
            {
                bool mayBeReset = uses.Any(use => _starting.Contains(use.Owner));
                bool accumulates = !changes.Any(static use => use.Replaces);
                bool isSure = accumulates && !mayBeReset && (_given.Contains(member.Name) || uses.Any(IsInCoefficient));
                _scope.Suspect(TrapDiagnostics.PlainState, isSure, member.Locations[0], member.Name);
            }
        }
    }

    private static bool IsPlain(ISymbol member) => member switch
    {
        IFieldSymbol { IsImplicitlyDeclared: false, IsConst: false } field => !IsKept(field.Type),
        IPropertySymbol { IsIndexer: false } property => !IsKept(property.Type) && property.ContainingType.GetMembers()
            .Any(other => other is IFieldSymbol field && property.Is(field.AssociatedSymbol)),
        _ => false,
    };

    // A class that holds such state is taken to be a part that knows what it does.
    private static bool IsKept(ITypeSymbol type) => type.GetMembers().OfType<IFieldSymbol>()
        .Select(static field => field.Type)
        .Append(type)
        .Any(static held => Kept.Any(name => ClassScope.Is(held, name)));

    private bool IsInCoefficient(VariableUse use) => !use.IsWrite && _given.Contains(use.Owner);

    // Set afresh before it is used: in one method, or before each move for that move's coefficients.
    private bool IsScratch(ISymbol member, VariableUse[] uses) =>
        uses.Where(static use => use.IsWrite).GroupBy(static use => use.Owner).ToArray() is [var writes]
        && uses.First(use => use.Owner == writes.Key) is { Replaces: true, IsConditional: false }
        && (writes.Key == "BeforeMove"
            ? uses.All(use => use.Owner == writes.Key || IsInCoefficient(use))
            : uses.All(use => use.Owner == writes.Key) && !_given.Contains(member.Name));

    private HashSet<string> ReachedFrom(IEnumerable<string> roots)
    {
        HashSet<string> reached = [.. roots];
        for (int known = 0; known < reached.Count;)
        {
            known = reached.Count;
            foreach (string name in _scope.Type.MemberNames)
            {
                if (_scope.Mentions(name).Select(VariableUse.OwnerOf).Any(reached.Contains))
                {
                    reached.Add(name);
                }
            }
        }

        return reached;
    }
}
