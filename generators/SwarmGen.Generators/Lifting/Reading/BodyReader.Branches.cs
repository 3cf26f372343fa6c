using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

// '?:', '&&', '||', switches and patterns. An operand that must not run unless it is chosen goes under an 'if'.
internal sealed partial class BodyReader
{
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

    private Expr Match(Expr subject, ICaseClauseOperation clause) => clause switch
    {
        ISingleValueCaseClauseOperation single => MatchConstant(subject, single.Value),
        IPatternCaseClauseOperation pattern => Match(subject, pattern.Pattern, pattern.Guard),
        _ => throw Refusal.Invalid(clause.Syntax),
    };

    private Expr Match(Expr subject, IPatternOperation pattern, IOperation? guard) =>
        guard is null ? Match(subject, pattern) : ShortCircuit(Match(subject, pattern), "&&", () => Read(guard));

    private Expr Match(Expr subject, IPatternOperation pattern) => At(pattern, () => pattern switch
    {
        IDiscardPatternOperation => Constants.Of(Bool, true),
        IConstantPatternOperation constant => MatchConstant(subject, constant.Value),
        IRelationalPatternOperation relation when subject.Type.IsNumber =>
            new Binary(Bool, subject, Spell(relation.OperatorKind), Read(relation.Value)),
        INegatedPatternOperation negated => new Unary("!", Match(subject, negated.Pattern)),
        IBinaryPatternOperation both => ShortCircuit(
            Match(subject, both.LeftPattern),
            both.OperatorKind == BinaryOperatorKind.And ? "&&" : "||",
            () => Match(subject, both.RightPattern)),
        IDeclarationPatternOperation { DeclaredSymbol: ILocalSymbol local } when subject.Type.IsNumber
            && local.Type.Is(subject.Type) => Bind(local, subject),
        IRecursivePatternOperation { DeclaredSymbol: null, PropertySubpatterns: [] } tuple
            when subject.Type.IsTupleType && tuple.DeconstructionSubpatterns.Length == subject.Type.Items.Count =>
            TupleItem.AllOf(subject)
                .Zip(tuple.DeconstructionSubpatterns, Match)
                .Aggregate((left, right) => new Binary(Bool, left, "&&", right)),
        _ => throw Refusal.Unsupported(_at, "this pattern"),
    });

    private Expr MatchConstant(Expr subject, IOperation constant) => constant.ConstantValue switch
    {
        { HasValue: false } or { Value: null } => IsNull(subject),
        { Value: double.NaN } when subject.Type.IsDouble => new Binary(Bool, subject, "!=", subject),
        _ when subject.Type.FitsLane => new Binary(Bool, subject, "==", Read(constant)),
        _ => new Scalar(Bool, "({0:p} is {1})", subject, Read(constant)) { CanThrow = false },
    };

    private Literal Bind(ILocalSymbol local, Expr subject)
    {
        AddAssignment(DeclareAhead(local), subject);
        return Constants.Of(Bool, true);
    }
}
