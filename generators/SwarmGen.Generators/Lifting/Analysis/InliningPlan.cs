using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Analysis;

/// <summary>Spends each twin's inlining budget on helpers and maths functions, innermost loops first.</summary>
/// <remarks>The JIT inlines about 300 lanes operators into one method, and turns the rest into calls.</remarks>
internal sealed class InliningPlan
{
    private const int MethodBudget = 230;
    private const int HelperBudget = 120;
    private const int MathsOperators = 45;

    private readonly Dictionary<Variant, int> _ownSize = [];
    private readonly Dictionary<Variant, int> _loopDepth = [];
    private readonly List<(Variant Caller, Expr Call, int Depth)> _sites = [];

    /// <param name="twins">Every twin that will be written, each after a caller of it.</param>
    public static void Apply(IReadOnlyList<Variant> twins)
    {
        var plan = new InliningPlan();
        foreach (Variant twin in twins)
        {
            (twin.IsInlined, plan._ownSize[twin]) = (false, OperatorCount.Of(twin, twin.Method.Body!));
            twin.InlinedMaths.Clear();
            plan.Survey(twin, twin.Method.Body!, plan._loopDepth.TryGetValue(twin, out int depth) ? depth : 0);
        }

        // A function of numbers alone that no twin calls is a term, which goes inside the fused move.
        foreach (Variant term in twins.Where(t => !plan._loopDepth.ContainsKey(t) && t.Method.Parameters.All(p => p.Type.IsNumber)))
        {
            plan.TryInline(term);
        }

        foreach ((Variant caller, Expr call, _) in plan._sites.OrderByDescending(site => site.Depth).ThenBy(site => site.Call is MathCall))
        {
            if (call is MathCall maths)
            {
                plan.Try(() => caller.InlinedMaths.Add(maths), () => caller.InlinedMaths.Remove(maths));
            }
            else
            {
                plan.TryInline(caller.Callees[(Call)call]);
            }
        }
    }

    private void Survey(Variant twin, Statement statement, int depth)
    {
        depth += statement is Loop ? 1 : 0;
        foreach (Expr value in statement.Expressions.SelectMany(e => e.DescendantsAndSelf().Reverse()))
        {
            if (value is Call call && twin.Callees[call] is { Form: Form.Lanes } callee)
            {
                _loopDepth[callee] = Math.Max(depth, _loopDepth.TryGetValue(callee, out int other) ? other : 0);
                _sites.Add((twin, call, depth));
            }
            else if (value is MathCall { Function.HasInlineForm: true, Arguments.Length: 1 } && twin.IsVarying(value))
            {
                _sites.Add((twin, value, depth));
            }
        }

        foreach (Statement child in statement.Children)
        {
            Survey(twin, child, depth);
        }
    }

    // Stack memory that is inlined into a loop is not given back until the caller returns.
    private void TryInline(Variant twin)
    {
        if (!twin.IsInlined && !twin.Method.Body!.DescendantsAndSelf().OfType<Allocate>().Any())
        {
            Try(() => twin.IsInlined = true, () => twin.IsInlined = false);
        }
    }

    private void Try(Action inline, Action undo)
    {
        Dictionary<Variant, int> before = Excess();
        inline();
        if (Excess().Any(excess => excess.Value > before[excess.Key]))
        {
            undo();
        }
    }

    private Dictionary<Variant, int> Excess() =>
        _ownSize.Keys.ToDictionary(twin => twin, twin => Math.Max(0, Size(twin) - (twin.IsInlined ? HelperBudget : MethodBudget)));

    private int Size(Variant twin) => _ownSize[twin] + (twin.InlinedMaths.Count * MathsOperators)
        + twin.Callees.Values.Where(callee => callee.IsInlined).Sum(Size);
}
