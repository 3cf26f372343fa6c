using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Lowering;

/// <summary>Removes the copies and temporaries that inlining and splitting leave behind.</summary>
/// <remarks>
/// The JIT stops inlining in a method with too many locals, and an object can be split only once it has one name.
/// </remarks>
internal sealed class Simplifier : Rewriter
{
    private const int MostRounds = 12;
    private const int LargestForwarded = 16;

    private readonly Dictionary<Variable, Usage> _usage;
    private readonly Dictionary<Variable, Expr> _copies = [];
    private readonly HashSet<Variable> _declaredLater = [];
    private readonly bool _followsCopies;
    private bool _hasChanged;

    private Simplifier(Block body, bool followsCopies) => (_usage, _followsCopies) = (Usage.Of(body), followsCopies);

    public static Block Run(Block body)
    {
        // Following a copy changes where a variable is read, so the other rules wait for a fresh count.
        for (int round = 0, idle = 0; idle < 2 && round < MostRounds; round++)
        {
            var pass = new Simplifier(body, followsCopies: round % 2 == 1);
            body = pass.Rewrite(body);
            idle = pass._hasChanged ? 0 : idle + 1;
        }

        foreach (KeyValuePair<Variable, Usage> use in Usage.Of(body))
        {
            use.Key.IsReassigned = use.Value.Writes.Count > 0;
        }

        return body;
    }

    protected override Expr Visit(Expr value) =>
        value is Local local && _copies.TryGetValue(local.Variable, out Expr? original) ? original : base.Visit(value);

    protected override void Visit(Statement statement)
    {
        if (_followsCopies ? TryFollowCopy(statement) : TryDropOrDelay(statement))
        {
            _hasChanged = true;
            return;
        }

        Statement next =
            statement.With([.. statement.Expressions.Select(Rewrite)], [.. statement.Blocks.Select(Rewrite)]);
        while (!_followsCopies && (Absorb(next) ?? AsChoice(next)) is { } simpler)
        {
            (next, _hasChanged) = (simpler, true);
        }

        Add(next);
    }

    private static bool MayGo(Variable variable) => variable.Symbol is null
        || (variable.Symbol is ILocalSymbol && !variable.IsCaptured && !variable.Type.IsNumber);

    // An 'if' that only picks a local's next value is a '?:', which needs no mask of its own.
    private static Assign? AsChoice(Statement statement) =>
        statement is If { Then: [Assign { Target: Local { Type.FitsLane: true } target } first] } branch
        && (branch.Else is [] ? new Assign(target, target) : branch.Else is [Assign only] ? only : null) is { } second
        && second.Target.Equals(target)
        && Speculation.IsSafe(first.Value, branch.Condition) && Speculation.IsSafe(second.Value, branch.Condition)
            ? first with { Value = new Choice(target.Type, branch.Condition, first.Value, second.Value) }
            : null;

    private bool TryFollowCopy(Statement statement)
    {
        if (statement is not Declare { Variable: var copy, Value: Local or Literal { IsThis: true } } declare
            || !MayGo(copy) || _usage[copy] is not { Writes: [] } usage)
        {
            return false;
        }

        Expr original = Rewrite(declare.Value);
        if (original is Local { Variable: var source } && (source.IsRef || _usage[source].Writes.Any(write =>
            write.At > usage.DeclaredAt && (write.At < usage.LastNeeded
                || (write.At == usage.LastNeeded && write.Statement is not Assign { Value: not Call })))))
        {
            return false;
        }

        _copies[copy] = original;
        return true;
    }

    private bool TryDropOrDelay(Statement statement)
    {
        (Variable? variable, Expr? value) = statement switch
        {
            Declare declare => (declare.Variable, declare.Value),
            Assign { Target: Local target } assign => (target.Variable, assign.Value),
            _ => (null, null),
        };
        if (variable is null || !MayGo(variable) || _usage[variable] is not { Block: not null } usage)
        {
            return false;
        }

        if (usage.Reads == 0)
        {
            if (value is not (null or Deferred) && !Speculation.IsSafe(value))
            {
                Add(new Discard(Rewrite(value)));
            }

            return true;
        }

        if (statement is Assign && _declaredLater.Remove(variable))
        {
            Add(new Declare(variable, Rewrite(value!)));
            return true;
        }

        // A variable that is stored to before it is read can be declared by that store.
        return statement is Declare && value is null or Literal { IsThis: false }
            && usage.Writes is [(Assign { Target: Local }, var block, var at), ..] && block == usage.Block
            && at < usage.FirstRead
            && _declaredLater.Add(variable);
    }

    /// <summary>Takes into a statement the temporary just before it, if nothing else reads that.</summary>
    private Statement? Absorb(Statement next)
    {
        if (Output is not [.., Declare { Variable: { Symbol: null, Type.IsNumber: true } variable, Value: { } value }]
            || _usage[variable] is not { Reads: 1, Writes: [] } || next is Loop
            || !next.OwnValues.Any(IsTheRead) || !value.DescendantsAndSelf().Any(part => part is Local or Field))
        {
            return null;
        }

        bool isWhole = next is Declare or Return or Assign { Target: Local } && IsTheRead(next.Expressions.Last());
        bool isChecked =
            next.OwnValues.OfType<Scalar>().Any(part => part.Format.StartsWith("checked", StringComparison.Ordinal));
        if (!isWhole
            && (isChecked || !Speculation.IsSafe(value) || value.DescendantsAndSelf().Count() > LargestForwarded))
        {
            return null;
        }

        Output.RemoveAt(Output.Count - 1);
        return next.With([.. next.Expressions.Select(Replace)], [.. next.Blocks]);

        bool IsTheRead(Expr part) => (part as Local)?.Variable == variable;

        Expr Replace(Expr part) => IsTheRead(part) ? value : part.Map(Replace);
    }
}
