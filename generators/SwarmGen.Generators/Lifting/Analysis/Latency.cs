using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Analysis;

/// <summary>Recognises a simulation: a loop whose every pass waits for a long chain of results from the last.</summary>
internal sealed class Latency(Variant twin)
{
    // A sum carries one operation from pass to pass. A processor starts about four in the time that one takes.
    private const int ShortestChain = 4;
    private const int OperatorsPerLink = 4;

    // Every operator of a pair is two more for the JIT to inline.
    private const int LargestTwin = 80;

    private readonly Dictionary<Variable, int> _readyAt = [];

    public static bool IsBound(Variant twin) => OperatorCount.WithCallees(twin, LargestTwin) <= LargestTwin && IsPlain(twin)
        && twin.Body.DescendantsAndSelf().OfType<Loop>().Any(new Latency(twin).IsBound);

    private static bool IsPlain(Variant variant) => variant.Form != Form.ByLane && variant.Lookups.Count == 0
        && (variant.Form != Form.Lanes || (variant.Callees.Values.All(IsPlain) && !variant.Body.Values.Any(
            value => value is Element element
                ? variant.IsVarying(element.Index)
                : value is ObjectiveCall or MathCall { Function.IsCostly: true } && variant.IsVarying(value))));

    private bool IsBound(Loop loop)
    {
        Statement[] statements = [.. loop.Body.SelectMany(statement => statement.DescendantsAndSelf())];
        _readyAt.Clear();
        int first = RunPass(statements);
        int chain = RunPass(statements) - first;
        return chain >= ShortestChain && chain * OperatorsPerLink >= OperatorCount.Of(twin, loop);
    }

    private int RunPass(Statement[] statements)
    {
        foreach (Statement statement in statements)
        {
            if (statement is Declare { Value: not null } declare)
            {
                _readyAt[declare.Variable] = ReadyAt(declare.Value);
            }
            else if (statement is Assign { Target: Local target } assign)
            {
                _readyAt[target.Variable] = ReadyAt(assign.Value);
            }
        }

        return _readyAt.Values.DefaultIfEmpty().Max();
    }

    private int ReadyAt(Expr value) => value switch
    {
        _ when !twin.IsVarying(value) => 0,
        Local local => _readyAt.TryGetValue(local.Variable, out int time) ? time : 0,
        Element or Field => ReadyAt(value.Operands[0]),
        _ => value.Operands.Select(ReadyAt).DefaultIfEmpty().Max()
            + (value is Call call ? OperatorCount.WithCallees(twin.Callees[call], LargestTwin) / 2 : 1),
    };
}
