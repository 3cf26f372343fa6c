using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Lowering;

/// <summary>Where a variable is declared, read and assigned. Places are numbered in the order written.</summary>
internal sealed class Usage
{
    public List<Statement>? Block { get; private set; }

    public int DeclaredAt { get; private set; } = -1;

    public int Reads { get; private set; }

    public int FirstRead { get; private set; } = int.MaxValue;

    /// <summary>The last place that may run before a read, which inside a loop is the loop's end.</summary>
    public int LastNeeded { get; private set; }

    public List<(Statement Statement, List<Statement> Block, int At)> Writes { get; } = [];

    public static Dictionary<Variable, Usage> Of(Block body)
    {
        var walk = new Walk();
        walk.Visit(body.Body);
        return walk.Found;
    }

    private sealed class Walk
    {
        private readonly List<(int Start, List<Usage> Outside)> _loops = [];
        private int _at;

        public Dictionary<Variable, Usage> Found { get; } = [];

        public void Visit(List<Statement> block)
        {
            foreach (Statement statement in block)
            {
                if (statement is Loop loop)
                {
                    Visit(loop);
                    continue;
                }

                Note(statement, block);
                statement.Blocks.ToList().ForEach(Visit);
            }
        }

        private void Visit(Loop loop)
        {
            Visit(loop.Start);
            _loops.Add((_at, []));
            Note(loop, loop.Body);
            Visit(loop.Body);
            Visit(loop.Step);
            _at++;
            _loops[^1].Outside.ForEach(usage => usage.LastNeeded = _at);
            _loops.RemoveAt(_loops.Count - 1);
        }

        private void Note(Statement statement, List<Statement> block)
        {
            _at++;
            IEnumerable<Expr> read = statement is Assign { Target: Local } plain
                ? plain.Value.DescendantsAndSelf()
                : statement.OwnValues;
            foreach (Usage usage in read.OfType<Local>().Select(local => Find(local.Variable)))
            {
                (usage.Reads, usage.FirstRead, usage.LastNeeded) =
                    (usage.Reads + 1, Math.Min(usage.FirstRead, _at), _at);
                _loops.Find(loop => loop.Start >= usage.DeclaredAt).Outside?.Add(usage);
            }

            foreach (Local target in Places.Targets(statement).Select(Places.WholeOf).OfType<Local>())
            {
                Find(target.Variable).Writes.Add((statement, block, _at));
            }

            if (statement.Declared is { } variable)
            {
                (Find(variable).Block, Find(variable).DeclaredAt) = (block, _at);
            }
        }

        private Usage Find(Variable variable) =>
            Found.TryGetValue(variable, out Usage? usage) ? usage : Found[variable] = new Usage();
    }
}
