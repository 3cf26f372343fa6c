using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Lowering;

/// <summary>Moves a counter into the one loop or block that uses it.</summary>
/// <remarks>Lanes that have left cannot read it there, so it stays shared when they leave at different times.</remarks>
internal sealed class CounterSinker : Rewriter
{
    public Block Run(Block body) => body with { Body = Sink(Rewrite(body).Body) };

    protected override void Visit(Statement statement) =>
        Add(statement.With([.. statement.Expressions], [.. statement.Blocks.Select(block => Sink(Rewrite(block)))]));

    private static List<Statement> Sink(List<Statement> block)
    {
        for (int i = block.Count - 2; i >= 0; i--)
        {
            if (block[i] is Declare { Variable: { Type.IsInt: true, IsReassigned: true }, Value: Literal } counter
                && block.Skip(i + 1).Where(next => Mentions(next, counter.Variable)).Take(2).ToList() is [var user]
                && Receive(user, counter) is { } receiver)
            {
                block[block.FindIndex(statement => ReferenceEquals(statement, user))] = receiver;
                block.RemoveAt(i);
            }
        }

        return block;
    }

    private static bool Mentions(Statement statement, Variable variable) =>
        statement.Values.Any(value => (value as Local)?.Variable == variable);

    private static Statement? Receive(Statement user, Declare counter) => user switch
    {
        Loop loop => loop with { Start = [counter, .. loop.Start] },
        Block { IsForAllLanes: false } inner => inner with { Body = Sink([counter, .. inner.Body]) },
        _ => null,
    };
}
