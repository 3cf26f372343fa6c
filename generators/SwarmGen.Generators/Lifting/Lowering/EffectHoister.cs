using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Lowering;

/// <summary>Moves every effect out of its expression, into a statement ahead of it.</summary>
/// <remarks>
/// Operands that C# reads before the effect are saved in temporaries. An operand that must not run unless it is chosen
/// goes under an <c>if</c>, since lanes work out both arms of a <c>?:</c>.
/// </remarks>
internal sealed class EffectHoister : Rewriter
{
    protected override Expr Visit(Expr value)
    {
        switch (value)
        {
            case Effect effect:
                AddAll(effect.Before);
                return Rewrite(effect.Value);
            case Choice choice:
                return Choose(choice.Type, Rewrite(choice.Condition), choice.WhenTrue, choice.WhenFalse);
            case Binary { Operator: "&&" or "||" } logic:
                return ShortCircuit(logic, Rewrite(logic.Left));
        }

        Expr result = value is Reference ? value.Map(Rewrite) : value.With(InOrder(value.Operands));
        bool standsAlone = result is Construct
            || (result is Call { Type.IsVoid: false } call
                && call.Method.Parameters.Any(parameter => parameter.IsOutput));
        return standsAlone
            ? Temporary(result is Call ? "returned" : "made", result.Type, result with { Source = At })
            : result;
    }

    protected override void Visit(Statement statement)
    {
        switch (statement)
        {
            case Declare { Value: Construct made } declare:
                Add(declare with { Value = made.With(InOrder(made.Items)) });
                break;
            case Assign assign:
                Add(assign.With(InOrder([new Reference(assign.Target), assign.Value]), []));
                break;
            case Discard discard:
                if (Rewrite(discard.Value) is not Deferred and var value && !Speculation.IsSafe(value))
                {
                    Add(discard with { Value = value });
                }

                break;
            case Loop loop:
                AddLoop(loop);
                break;
            default:
                Add(statement.With(InOrder([.. statement.Expressions]), [.. statement.Blocks.Select(Rewrite)]));
                break;
        }
    }

    private Expr[] InOrder(IReadOnlyList<Expr> operands)
    {
        (Expr Value, int End)[] read = [.. operands.Select(operand => (Rewrite(operand), Output.Count))];
        var values = new Expr[read.Length];
        for (int i = read.Length - 1, last = Output.Count; i >= 0; i--)
        {
            (Expr value, int end) = read[i];
            values[i] = (value, isSteady: end == last) switch
            {
                (Reference reference, true) => reference.Place,
                (Reference reference, false) => Places.MapAddress(reference.Place, part => Pin(part, ref end)),
                (_, true) => value,
                _ => Pin(value, ref end),
            };
        }

        return values;
    }

    /// <summary>Keeps a value from being changed by the statements from the given position on.</summary>
    private Expr Pin(Expr value, ref int position)
    {
        if (value is Literal or Refused or Deferred)
        {
            return value;
        }

        var saved = new Variable("saved", value.Type);
        Output.Insert(position++, new Declare(saved, value) { Source = At });
        return new Local(saved);
    }

    private Expr Choose(ITypeSymbol type, Expr condition, Expr whenTrue, Expr whenFalse)
    {
        (List<Statement> Before, Expr Value)[] arms =
            [Nested(() => Rewrite(whenTrue)), Nested(() => Rewrite(whenFalse))];
        if (arms.All(arm =>
            arm.Before.Count == 0 && (type.IsBuffer || (type.FitsLane && Speculation.IsSafe(arm.Value, condition)))))
        {
            return new Choice(type, condition, arms[0].Value, arms[1].Value);
        }

        Local chosen = Temporary("chosen", type, null);
        List<Statement>[] branches =
            [.. arms.Select(arm =>
                arm.Before is [.., Throw] ? arm.Before : [.. arm.Before, new Assign(chosen, arm.Value)])];
        Add(new If(condition, branches[0], branches[1]));
        return chosen;
    }

    private Expr ShortCircuit(Binary logic, Expr left)
    {
        if (left is Literal { Value: bool known })
        {
            return known == (logic.Operator == "&&") ? Rewrite(logic.Right) : left;
        }

        (List<Statement> before, Expr right) = Nested(() => Rewrite(logic.Right));
        if (before.Count == 0 && Speculation.IsSafe(right, left))
        {
            return logic with { Left = left, Right = right };
        }

        Local holds = Temporary("holds", logic.Type, left);
        Add(new If(logic.Operator == "&&" ? holds : new Unary("!", holds), [.. before, new Assign(holds, right)], []));
        return holds;
    }

    // A 'for' header holds only expressions. A longer condition or step moves into the body.
    private void AddLoop(Loop loop)
    {
        List<Statement> start = Rewrite(loop.Start);
        (List<Statement> prologue, Expr? condition) = loop.Condition is null
            ? ([], null!)
            : Nested(() => Rewrite(loop.Condition));
        (List<Statement> body, List<Statement> step, Label next) =
            (Rewrite(loop.Body), Rewrite(loop.Step), loop.Continue);
        if (!step.All(statement => statement is Assign { Target.Type.IsNumber: true }))
        {
            (body, step, next) = ([.. Jumps.Enclose(body, next), .. step], [], new Label());
        }

        if (prologue.Count > 0)
        {
            (body, condition) =
                ([.. prologue, new If(new Unary("!", condition), [new Jump(loop.Break)], []), .. body], null);
        }

        Add(new Loop(start, condition, step, body, loop.Break, next));
    }
}
