using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

// '?:', '&&', '||', '?.' and switches. An operand that must not run unless it is chosen goes under an 'if'.
internal sealed partial class BodyReader
{
    // What '?.' or a property pattern reads its members from.
    private readonly Stack<Expr> _receivers = [];

    // An 'if' that only picks a local's next value is a '?:', which needs no mask of its own.
    private static Statement Branch(Expr condition, List<Statement> then, List<Statement> otherwise) =>
        then is [Assign { Target: Local { Type.FitsLane: true } target } first]
            && (otherwise is [] ? new Assign(target, target) : otherwise is [Assign only] ? only : null) is { } second
            && second.Target.Equals(target)
            && Speculation.IsSafe(first.Value, condition) && Speculation.IsSafe(second.Value, condition)
            ? new Assign(target, new Choice(target.Type, condition, first.Value, second.Value))
            : new If(condition, then, otherwise);

    private Expr Choose(ITypeSymbol type, Expr condition, Func<Expr> readTrue, Func<Expr> readFalse)
    {
        (List<Statement> Before, Expr Value)[] arms = [Nested(readTrue), Nested(readFalse)];
        if (arms.All(arm => arm.Before.Count == 0
            && (type.IsBuffer || (!type.IsTupleType && Speculation.IsSafe(arm.Value, condition)))))
        {
            return new Choice(type, condition, arms[0].Value, arms[1].Value);
        }

        Local chosen = Temporary("chosen", type, null);
        List<Statement>[] branches = [.. arms.Select(arm => arm.Before is [.., Throw]
            ? arm.Before
            : [.. arm.Before, .. Nested(() => AddAssignment(chosen, arm.Value))])];
        Add(new If(condition, branches[0], branches[1]));
        return chosen;
    }

    private Expr ShortCircuit(Expr left, string @operator, Func<Expr> readRight)
    {
        (List<Statement> before, Expr right) = Nested(readRight);
        if (before.Count == 0 && Speculation.IsSafe(right, left))
        {
            return new Binary(Bool, left, @operator, right);
        }

        Local holds = Temporary("holds", Bool, left);
        Add(new If(@operator == "&&" ? holds : new Unary("!", holds), [.. before, new Assign(holds, right)], []));
        return holds;
    }

    private Expr ReadCoalesce(ITypeSymbol type, ICoalesceOperation either)
    {
        Expr first = Share(Read(either.Value));
        return Choose(type, IsNull(first), () => Read(either.WhenNull), () => Convert(first, type));
    }

    private Expr ReadIfNotNull(ITypeSymbol type, IConditionalAccessOperation access)
    {
        Expr receiver = Share(Read(access.Operation));
        _receivers.Push(receiver);
        Expr value = Choose(
            type, IsNull(receiver), () => Constants.Of(type, null), () => Convert(Read(access.WhenNotNull), type));
        _receivers.Pop();
        return value;
    }

    private Scalar IsNull(Expr value) => new(Bool, "({0:p} is null)", value) { CanThrow = false };

    private Expr ReadSwitch(ISwitchExpressionOperation selection)
    {
        Local subject = Temporary("subject", selection.Value.Type ?? throw Refusal.Invalid(_at), Read(selection.Value));
        return From(0);

        Expr From(int index)
        {
            if (index == selection.Arms.Length)
            {
                const string NoMatch = "new global::System.Runtime.CompilerServices.SwitchExpressionException()";
                Add(new Throw(new Scalar(host.Compilation.ObjectType, NoMatch)));
                return Constants.Of(selection.Type!, null);
            }

            ISwitchExpressionArmOperation arm = selection.Arms[index];
            return At(arm, () => arm is { Pattern: IDiscardPatternOperation, Guard: null }
                ? Read(arm.Value)
                : Choose(
                    selection.Type!,
                    Match(subject, arm.Pattern, arm.Guard),
                    () => Read(arm.Value),
                    () => From(index + 1)));
        }
    }

    private void AddSwitch(ISwitchOperation selection)
    {
        Local subject = Temporary("subject", selection.Value.Type ?? throw Refusal.Invalid(_at), Read(selection.Value));
        AddSections([.. selection.Cases.OrderBy(IsDefault)]);

        static bool IsDefault(ISwitchCaseOperation section) => section.Clauses.Any(c => c.CaseKind == CaseKind.Default);

        void AddSections(List<ISwitchCaseOperation> sections)
        {
            if (sections is [var last] && IsDefault(last))
            {
                AddSection(selection, last);
            }
            else if (sections is [var first, ..])
            {
                Expr matches = first.Clauses.Skip(1).Aggregate(
                    Match(subject, first.Clauses[0]),
                    (earlier, clause) => ShortCircuit(earlier, "||", () => Match(subject, clause)));
                List<Statement> then = Nested(() => AddSection(selection, first));
                Add(new If(matches, then, At(first, () => Nested(() => AddSections([.. sections.Skip(1)])))));
            }
        }
    }

    private void AddSection(ISwitchOperation selection, ISwitchCaseOperation section)
    {
        // Sections share one scope in C#, but each gets a block of its own here.
        foreach (ILocalSymbol local in selection.Locals.Where(local =>
            !section.Syntax.Span.Contains(local.Locations[0].SourceSpan)
            && section.Descendants().OfType<ILocalReferenceOperation>().Any(use => use.Local.Is(local))))
        {
            Add(new Declare(NewLocal(local), null));
        }

        AddWithoutBreak(section.Body);
    }

    private void AddWithoutBreak(IReadOnlyList<IOperation> statements)
    {
        ReadStatements(statements.Take(statements.Count - 1));
        switch (statements is [.., var final] ? final : null)
        {
            case IBlockOperation block:
                Add(new Block(Nested(() => AddWithoutBreak(block.Operations))));
                break;
            case { } last and not IBranchOperation { BranchKind: BranchKind.Break }:
                ReadStatement(last);
                break;
        }
    }
}
