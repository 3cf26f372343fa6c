using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

/// <summary>Follows spans and arrays through one method, to prove that it writes only to memory of its own.</summary>
internal sealed class BufferFlow
{
    private readonly List<(Variable View, Expr Value)> _views = [];
    private readonly List<(Expr Buffer, SyntaxNode At)> _stores = [];

    /// <summary>The expressions, none of them a mere view, whose memory a buffer may share.</summary>
    public static IEnumerable<Expr> Origins(Expr buffer) => buffer switch
    {
        Slice slice => Origins(slice.Buffer),
        Cast cast => Origins(cast.Operand),
        Choice choice => Origins(choice.WhenTrue).Concat(Origins(choice.WhenFalse)),
        _ => [buffer],
    };

    public void AddView(Variable view, Expr? value)
    {
        if (value is not null && view.Type.IsBuffer)
        {
            _views.Add((view, value));
        }
    }

    public void AddStore(Expr buffer, SyntaxNode at) => _stores.Add((buffer, at));

    /// <summary>Marks the variables that are written through, and those whose memory outlives their block.</summary>
    public void Solve()
    {
        foreach ((Expr buffer, SyntaxNode at) in _stores)
        {
            foreach (Expr origin in Reach(buffer, []).Where(origin => origin is not Literal))
            {
                (origin as Local ?? throw Refusal.SideEffect(at)).Variable.IsWrittenThrough = true;
            }
        }

        foreach ((Variable view, Expr value) in _views)
        {
            foreach (Variable source in Reach(value, []).OfType<Local>().Select(local => local.Variable))
            {
                source.Escapes |= source.IsAllocated && source.Depth > view.Depth;
            }
        }
    }

    private List<Expr> Reach(Expr buffer, List<Expr> found)
    {
        foreach (Expr origin in Origins(buffer).Where(origin => !found.Contains(origin)))
        {
            found.Add(origin);
            foreach ((_, Expr value) in _views.Where(view => view.View == (origin as Local)?.Variable))
            {
                Reach(value, found);
            }

            // A span that a call returns may be a view of one that it was given.
            foreach (Expr argument in origin is Call { Type.IsSpan: true } ? origin.Operands : [])
            {
                Reach(argument, found);
            }
        }

        return found;
    }
}
