using SwarmGen.Generators.Lifting.Symbols;

namespace SwarmGen.Generators.Lifting.Tree;

/// <summary>Follows spans and arrays through one method: whose memory each may show, and for how long.</summary>
internal sealed class BufferFlow
{
    private readonly ILookup<Variable, Expr> _views;
    private readonly List<Expr> _rows = [];

    public BufferFlow(Block body)
    {
        List<(Variable View, Expr Value)> views = [];
        foreach (Statement statement in body.DescendantsAndSelf())
        {
            switch (statement)
            {
                case Declare { Value: { Type.IsBuffer: true } value } declare:
                    views.Add((declare.Variable, value));
                    break;
                case Assign { Target: Local view, Value.Type.IsBuffer: true } assign:
                    views.Add((view.Variable, assign.Value));
                    break;
                case Assign { Target: Element, Value.Type.IsBuffer: true } assign:
                    _rows.Add(assign.Value);
                    break;
                case Allocate memory:
                    _rows.AddRange(memory.Items.Where(item => item.Type.IsBuffer));
                    break;
                case Copy { From.Type.ElementType: { IsBuffer: true } row } copy:
                    _rows.Add(new Element(row, copy.From, copy.From));
                    break;
            }
        }

        _views = views.ToLookup(view => view.View, view => view.Value);
    }

    /// <summary>Every variable through which a buffer's memory may have come, and whatever else it may be.</summary>
    /// <remarks>A row of a jagged array may be any that the method stores, or one that the array came with.</remarks>
    public List<Expr> Sources(Expr buffer)
    {
        List<Expr> found = [];
        HashSet<Variable> seen = [];
        bool hasRows = false;
        for (Stack<Expr> pending = new([buffer]); pending.Count > 0;)
        {
            foreach (Expr origin in Places.Origins(pending.Pop()))
            {
                if (origin is Element row)
                {
                    pending.Push(row.Buffer);
                    (hasRows ? [] : _rows).ForEach(pending.Push);
                    hasRows = true;
                }
                else if (origin is not Local local || seen.Add(local.Variable))
                {
                    found.Add(origin);
                    _views[(origin as Local)?.Variable!].ToList().ForEach(pending.Push);
                }
            }
        }

        return found;
    }

    /// <summary>Works out how long each allocation is needed.</summary>
    public void FindLifetimes(Method method)
    {
        ILookup<Variable, Variable> holders = _views
            .SelectMany(view =>
                Sources(new Local(view.Key)).OfType<Local>().Select(source => (source.Variable, Holder: view.Key)))
            .ToLookup(pair => pair.Variable, pair => pair.Holder);
        HashSet<Variable> rows = [.. _rows.Where(row => row is not Element).SelectMany(Sources).OfType<Local>()
            .Where(row => _rows.Any(stored => stored.Type.Is(row.Type))).Select(row => row.Variable)];
        Walk(method.Body!.Body, [.. method.Parameters], loops: 0);

        void Walk(List<Statement> block, List<Variable> visible, int loops)
        {
            int outside = visible.Count;
            foreach (Statement statement in block)
            {
                if (statement is Allocate { Variable: var memory })
                {
                    Variable[] shown = [.. holders[memory].Intersect(visible)];
                    bool escapes = shown.Any(holder => visible.IndexOf(holder) < outside);
                    method.Lifetimes[memory] =
                        new Lifetime(loops > 0 && escapes ? shown : [], escapes, rows.Contains(memory), loops);
                }

                int count = visible.Count;
                foreach (List<Statement> inner in statement.Blocks)
                {
                    bool isStart = inner == (statement as Loop)?.Start;
                    Walk(inner, visible, statement is Loop && !isStart ? loops + 1 : loops);
                    visible.AddRange(isStart ? inner.Select(each => each.Declared).OfType<Variable>() : []);
                }

                visible.RemoveRange(count, visible.Count - count);
                visible.AddRange(statement.Declared is { } declared ? [declared] : []);
            }

            visible.RemoveRange(outside, visible.Count - outside);
        }
    }
}
