using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Lowering;

/// <summary>Finds the variables of one level of nesting that hold what the objective makes.</summary>
/// <remarks>
/// The outermost types go first, so that the variables for their members are there for the next level.
/// </remarks>
internal sealed class SplitPlan
{
    public const int DeepestLevel = 8;

    private readonly List<Statement> _statements;

    public SplitPlan(Host host, Block body, int level, Dictionary<ISymbol, int> levels)
    {
        _statements = [.. body.DescendantsAndSelf()];
        HashSet<Variable> locals = [.. _statements.Select(statement => statement.Declared).OfType<Variable>()
            .Where(variable => LevelOf(host, variable.Type, levels) == level)];
        Variables.UnionWith(_statements.SelectMany(Seeds).Where(locals.Contains));
        (Expr Target, Expr Value)[] flows = [.. _statements.SelectMany(Flows)];
        for (int known = 0; known < Variables.Count;)
        {
            known = Variables.Count;
            foreach ((Expr target, Expr value) in flows)
            {
                // Two views of one memory are split together.
                IEnumerable<Variable> reached = IsSplit(value) ? HoldersOf(target)
                    : IsSplit(target) && value.Type.IsBuffer ? HoldersOf(value)
                    : [];
                Variables.UnionWith(reached.Where(locals.Contains));
            }
        }
    }

    public HashSet<Variable> Variables { get; } = [];

    /// <summary>The struct or class of which a type holds one, or a buffer of them.</summary>
    public static ITypeSymbol ItemOf(ITypeSymbol type) => type.ElementType is { } element ? ItemOf(element) : type;

    /// <summary>
    /// How deep a type's members nest: 0 for a type that cannot be split, 1 for one of plain members.
    /// </summary>
    public static int LevelOf(Host host, ITypeSymbol type, Dictionary<ISymbol, int> levels)
    {
        ITypeSymbol item = ItemOf(type);
        if (item.IsNumber || host.Layouts.Of(item) is not { } members || (type.IsBuffer && members.Length == 0))
        {
            return 0;
        }

        if (!levels.TryGetValue(item, out int level))
        {
            // A type that holds itself, however far down, stops here.
            levels[item] = 0;
            bool isEndless = levels.Values.Count(known => known == 0) > DeepestLevel;
            levels[item] = level =
                1 + (isEndless ? 0 : members.Select(m => LevelOf(host, m.Type, levels)).DefaultIfEmpty().Max());
        }

        return level;
    }

    public bool IsSplit(Expr value) => HoldersOf(value).Any(Variables.Contains);

    /// <summary>
    /// The classes that are stored to once they have more than one name, so that no copy can stand for one.
    /// </summary>
    public HashSet<ITypeSymbol> FindChanging()
    {
        HashSet<ITypeSymbol> changing = new(SymbolEqualityComparer.Default);
        HashSet<Variable> unshared = [];
        foreach (Statement statement in _statements)
        {
            foreach (Expr owner in Places.Targets(statement).Select(OwnerOf).OfType<Expr>().Where(IsSplit))
            {
                changing.UnionWith(owner is Local local && unshared.Contains(local.Variable) ? [] : [owner.Type]);
            }

            // A copy in a loop comes before the next pass's stores.
            IEnumerable<Statement> copying = statement is Loop ? statement.DescendantsAndSelf() : [statement];
            unshared.ExceptWith(copying.SelectMany(Flows).SelectMany(flow => HoldersOf(flow.Value)));
            if (statement is Declare { Value: Construct, Variable: { IsReassigned: false } made })
            {
                unshared.Add(made);
            }
        }

        return changing;
    }

    private static Expr? OwnerOf(Expr place) =>
        Places.WholeOf(place) is Field { Receiver: { } owner } ? Places.WithoutUpcast(owner) : null;

    private static IEnumerable<Variable> HoldersOf(Expr value) => value switch
    {
        Local local => [local.Variable],
        Element or Slice or Cast { Type.IsSpan: true } => HoldersOf(value.Operands[0]),
        Choice choice => HoldersOf(choice.WhenTrue).Concat(HoldersOf(choice.WhenFalse)),
        _ => [],
    };

    private static IEnumerable<(Expr Target, Expr Value)> Flows(Statement statement) => statement switch
    {
        Declare { Value: { } value } declare => [(new Local(declare.Variable), value)],
        Allocate memory => memory.Items.Select(item => ((Expr)new Local(memory.Variable), item)),
        Assign assign => [(assign.Target, assign.Value)],
        Copy copy => [(AnyElement(copy.To), AnyElement(copy.From))],
        _ => [],
    };

    private static Element AnyElement(Expr buffer) => new(buffer.Type.ElementType!, buffer, buffer);

    // A struct that is assigned, as a whole or in part, may come to differ from lane to lane.
    private static IEnumerable<Variable> Seeds(Statement statement) => statement is Declare { Value: Construct } made
        ? [made.Variable]
        : Places.Targets(statement).Select(Places.WholeOf)
            .Where(place => place.Type is { IsValueType: true, IsBuffer: false })
            .SelectMany(HoldersOf);
}
