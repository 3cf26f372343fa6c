using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Analysis;

/// <summary>Spends each twin's inlining budget on helpers and maths functions, innermost loops first.</summary>
/// <remarks>The JIT inlines about 300 lanes operators into one method, and turns the rest into calls.</remarks>
internal sealed class InliningPlan
{
    private const int MethodBudget = 230;

    // A term shares its method with the fused move.
    private const int TermBudget = 100;

    // Beside this much work, a call costs little.
    private const int LargestInlinedHelper = 100;

    private readonly Dictionary<Variant, int> _ownSize = [];
    private readonly Dictionary<Variant, int> _size = [];
    private readonly Dictionary<Variant, int> _loopDepth = [];
    private readonly List<(Variant Caller, Expr Call, int Depth)> _sites = [];

    /// <param name="twins">Every twin that will be written, each after a caller of it.</param>
    public static void Apply(IReadOnlyList<Variant> twins)
    {
        var plan = new InliningPlan();
        foreach (Variant twin in twins)
        {
            twin.IsInlined = false;
            twin.InlinedMaths.Clear();
            plan._ownSize[twin] = Math.Max(1, OperatorCount.Of(twin, twin.Body));
            plan.FindSites(twin, twin.Body, plan.LoopDepthOf(twin));
        }

        foreach (Variant term in twins.Where(plan.IsTerm))
        {
            plan.TryInline(term);
        }

        foreach ((Variant caller, Expr call, _) in plan._sites.OrderBy(site => (-site.Depth, site.Call is MathCall)))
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

    private static int InlineOperators(MathCall call) => call.Function.InlineOperators(call.Arguments.Length);

    private int LoopDepthOf(Variant twin) => _loopDepth.TryGetValue(twin, out int depth) ? depth : 0;

    // A function of numbers alone that no twin calls.
    private bool IsTerm(Variant twin) =>
        !_loopDepth.ContainsKey(twin) && twin.Method.Parameters.All(parameter => parameter.Type.IsNumber);

    private void FindSites(Variant twin, Statement statement, int depth)
    {
        depth += statement is Loop ? 1 : 0;
        foreach (Expr value in statement.Expressions.SelectMany(root => root.DescendantsAndSelf().Reverse()))
        {
            if (value is Call call && twin.Callees[call] is { Form: Form.Lanes } callee)
            {
                _loopDepth[callee] = Math.Max(depth, LoopDepthOf(callee));
                _sites.Add((twin, call, depth));
            }
            else if (value is MathCall maths && InlineOperators(maths) > 0 && !twin.Lookups.Contains(maths)
                && twin.IsVarying(maths.Arguments[^1]))
            {
                // A power with a shared exponent stays a call, which has shortcuts for the common ones.
                _sites.Add((twin, value, depth));
            }
        }

        foreach (Statement child in statement.Children)
        {
            FindSites(twin, child, depth);
        }
    }

    // Stack memory that is inlined into a loop is not given back until the caller returns.
    private void TryInline(Variant twin)
    {
        if (!twin.IsInlined && !twin.IsPart && _ownSize[twin] <= LargestInlinedHelper
            && !twin.Body.DescendantsAndSelf().OfType<Allocate>().Any())
        {
            Try(() => twin.IsInlined = true, () => twin.IsInlined = false);
        }
    }

    private void Try(Action inline, Action undo)
    {
        int[] before = [.. _ownSize.Keys.Select(Excess)];
        inline();
        _size.Clear();
        if (_ownSize.Keys.Select(Excess).Where((excess, index) => excess > before[index]).Any())
        {
            undo();
            _size.Clear();
        }
    }

    private int Excess(Variant twin) =>
        Math.Max(0, Size(twin) - (twin.IsInlined && IsTerm(twin) ? TermBudget : MethodBudget));

    private int Size(Variant twin) => _size.TryGetValue(twin, out int size)
        ? size
        : _size[twin] = _ownSize[twin] + twin.InlinedMaths.Sum(InlineOperators)
            + twin.Callees.Values.Where(callee => callee.IsInlined).Sum(Size);
}
