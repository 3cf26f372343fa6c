using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Analysis;

/// <summary>Moves runs of statements out of a large twin, into methods of their own.</summary>
/// <remarks>
/// The JIT inlines only so many operators into one method. The rest become calls, which are slower than scalar code.
/// A part keeps the findings of the twin that it came from, so it does exactly what its statements did there.
/// </remarks>
internal sealed class Outliner
{
    private const int LargestWhole = 260;
    private const int LargestPart = 170;
    private const int SmallestPart = 25;

    private readonly Variant _twin;
    private readonly ITypeSymbol _void;
    private readonly Dictionary<Variable, int> _mentions;

    private Outliner(Host host, Variant twin) =>
        (_twin, _void, _mentions) = (twin, host.Special(SpecialType.System_Void), MentionsIn([twin.Body]));

    public static void Apply(Host host, Variant twin)
    {
        if (twin.Form == Form.Lanes && OperatorCount.Of(twin, twin.Body) > LargestWhole)
        {
            twin.Body = twin.Body with { Body = new Outliner(host, twin).Split(twin.Body.Body) };
            twin.ForgetOtherCalls();
        }
    }

    private static Dictionary<Variable, int> MentionsIn(IEnumerable<Statement> statements) => statements
        .SelectMany(statement => statement.Values).OfType<Local>()
        .GroupBy(local => local.Variable)
        .ToDictionary(uses => uses.Key, uses => uses.Count());

    private List<Statement> Split(List<Statement> block)
    {
        (List<Statement> kept, List<Statement> run, int size) = ([], [], 0);
        foreach (Statement statement in block)
        {
            int own = OperatorCount.Of(_twin, statement);
            bool canMove = own <= LargestPart && CanMove(statement);
            if (!canMove || size + own > LargestPart)
            {
                EndRun();
            }

            size += canMove ? own : 0;
            (canMove ? run : kept).Add(canMove ? statement : SplitInside(statement));
        }

        EndRun();
        return kept;

        void EndRun()
        {
            kept.AddRange(size < SmallestPart ? run : Move(run));
            (run, size) = ([], 0);
        }
    }

    // A statement without blocks is known to the findings by its identity, and a loop's header takes no call.
    private Statement SplitInside(Statement statement) => statement switch
    {
        Loop loop => loop with { Body = Split(loop.Body) },
        If branch => branch with { Then = Split(branch.Then), Else = Split(branch.Else) },
        Block { IsForAllLanes: false } block => block with { Body = Split(block.Body) },
        _ => statement,
    };

    // Memory stays with the method that made it, and so do the keys of a local that is looked up.
    private bool CanMove(Statement statement)
    {
        Statement[] parts = [.. statement.DescendantsAndSelf()];
        HashSet<Label?> ends =

        [
            .. parts.OfType<Loop>().SelectMany(loop => new[] { loop.Break, loop.Continue }),
            .. parts.OfType<Block>().Select(block => block.End),
        ];
        return statement.Declared?.Type is not ({ IsBuffer: true } or { IsRefLikeType: true })
            && !statement.Values.Any(_twin.IsPartOfLookup)
            && parts.All(part => part switch
            {
                Return or Allocate or Assign { Target.Type: { IsBuffer: true } or { IsRefLikeType: true } } => false,
                Jump jump => ends.Contains(jump.To),
                _ => true,
            });
    }

    private List<Statement> Move(List<Statement> run)
    {
        Statement[] all = [.. run.SelectMany(statement => statement.DescendantsAndSelf())];
        HashSet<Variable?> declared = [.. all.Select(statement => statement.Declared)];
        HashSet<Variable> assigned =
            [.. all.SelectMany(Places.Targets).OfType<Local>().Select(local => local.Variable)];
        Dictionary<Variable, int> mentions = MentionsIn(run);
        Variable[] results = [.. run.Select(statement => statement.Declared).OfType<Variable>().Where(IsUsedElsewhere)];

        var method =
            new Method(_twin.Method.Symbol, _void, _twin.Method.IsOnOwner) { Name = _twin.Method.Name + "Part" };
        Variant part = _twin.PartFor(method);
        (List<Statement> body, List<Expr> arguments) = ([.. run], []);
        foreach (Variable variable in mentions.Keys.Where(variable => !declared.Contains(variable)).Concat(results))
        {
            arguments.Add(new Local(variable));
            if (variable.IsRef || !(assigned.Contains(variable) || declared.Contains(variable)))
            {
                method.Parameters.Add(variable);
                continue;
            }

            // The part works on a copy, which can stay in a register.
            var outer = new Local(new Variable(variable.Name + "Out", variable.Type) { IsRef = true });
            method.Parameters.Add(outer.Variable);
            part.Varying.UnionWith(part.Varying.Contains(variable) ? [outer.Variable] : []);
            body.InsertRange(0, declared.Contains(variable) ? [] : [new Declare(variable, outer)]);
            body.Add(new Assign(outer, new Local(variable)));
        }

        method.Body = new Block(body);
        part.ForgetOtherCalls();
        var call = new Call(_void, method, [.. arguments]);
        _twin.Callees[call] = part;
        return [.. results.Select(variable => new Declare(variable, null)), new Discard(call)];

        bool IsUsedElsewhere(Variable variable) => _mentions.TryGetValue(variable, out int everywhere)
            && everywhere > (mentions.TryGetValue(variable, out int here) ? here : 0);
    }
}
