using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Analysis;

/// <summary>Recognises a simulation: a loop whose every pass waits for a long chain of results from the last.</summary>
internal sealed class Latency(Variant twin)
{
    // A sum carries one operation from pass to pass. A processor starts about eight while one runs.
    private const int ShortestChain = 4;
    private const int OperatorsPerLink = 8;

    // Every operator of a pair is two more for the JIT to inline.
    private const int LargestTwin = 72;

    private readonly Dictionary<Variable, int> _readyAt = [];

    public static bool IsBound(Variant twin) =>
        OperatorCount.WithCallees(twin, LargestTwin) <= LargestTwin
        && IsPlain(twin) && twin.Body.DescendantsAndSelf().OfType<Loop>().Any(new Latency(twin).IsBound);

    private static bool IsPlain(Variant variant) => variant.Form != Form.ByLane && variant.Lookups.Count == 0
        && (variant.Form != Form.Lanes || (variant.Callees.Values.All(IsPlain) && !variant.Body.Values.Any(
            value => LaneForms.IsGather(value, variant)
                || (value is ObjectiveCall or MathCall { Function.IsCostly: true } && variant.IsVarying(value)))));

    private bool IsBound(Loop loop)
    {
        _readyAt.Clear();
        int first = RunPass(loop);
        int chain = RunPass(loop) - first;
        return chain >= ShortestChain && chain * OperatorsPerLink >= OperatorCount.Of(twin, loop);
    }

    private int RunPass(Loop loop)
    {
        Run(loop.Body, maskReadyAt: 0);
        return _readyAt.Values.DefaultIfEmpty().Max();
    }

    private void Run(IEnumerable<Statement> statements, int maskReadyAt)
    {
        foreach (Statement statement in statements)
        {
            switch (statement)
            {
                case Declare { Value: not null } declare:
                    _readyAt[declare.Variable] = ReadyAt(declare.Value);
                    break;
                case Assign { Target: Local target } assign:
                    _readyAt[target.Variable] = twin.Masked.Contains(assign)
                        ? Math.Max(Math.Max(ReadyAt(assign.Value), ReadyAt(target)), maskReadyAt) + 1
                        : ReadyAt(assign.Value);
                    break;
                case If branch when twin.IsVarying(branch.Condition):
                    Run(branch.Children, Math.Max(maskReadyAt, ReadyAt(branch.Condition)) + 1);
                    break;
                default:
                    Run(statement.Children, maskReadyAt);
                    break;
            }
        }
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
