using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Lowering;

/// <summary>Builds the loops that passes make up.</summary>
internal static class Loops
{
    public static Loop Counted(Host host, Expr count, Func<Local, List<Statement>> body, Label exit, Label next)
    {
        var index = new Local(new Variable("index", host.Int) { IsReassigned = true });
        return new Loop(
            [new Declare(index.Variable, Constants.Of(host.Int, 0))],
            new Binary(host.Bool, index, "<", count),
            [new Assign(index, new Binary(host.Int, index, "+", Constants.Of(host.Int, 1)))],
            body(index),
            exit,
            next);
    }
}
