using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

// Patterns, as the tests that they stand for.
internal sealed partial class BodyReader
{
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
        IRecursivePatternOperation { DeconstructionSubpatterns: [], DeconstructSymbol: null } members
            when IsNullTest(subject.Type, members.MatchedType) => members.PropertySubpatterns.Aggregate(
                MatchNotNull(subject, members.DeclaredSymbol),
                (earlier, member) => ShortCircuit(earlier, "&&", () => MatchMember(subject, member))),
        IListPatternOperation { DeclaredSymbol: null } list when subject.Type.IsSpan
            && !list.Patterns.Any(item => item is ISlicePatternOperation { Pattern: not null }) =>
            MatchItems(subject, [.. list.Patterns]),
        IDeclarationPatternOperation { MatchesNull: false, MatchedType: { } type } typed
            when IsNullTest(subject.Type, type) => MatchNotNull(subject, typed.DeclaredSymbol),
        _ => throw Refusal.Unsupported(_at, "this pattern"),
    });

    private static bool IsNullTest(ITypeSymbol subject, ITypeSymbol matched) =>
        subject is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0].Is(matched)
            : subject.TypeKind != TypeKind.TypeParameter && subject.Is(matched);

    private Expr MatchNotNull(Expr subject, ISymbol? declared)
    {
        bool mayBeNull = !subject.Type.IsValueType
            || subject.Type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;
        Expr exists = mayBeNull ? new Unary("!", IsNull(subject)) : Constants.Of(Bool, true);
        return declared is ILocalSymbol local
            ? ShortCircuit(exists, "&&", () => Bind(local, Convert(subject, local.Type)))
            : exists;
    }

    private Expr MatchMember(Expr subject, IPropertySubpatternOperation member)
    {
        _receivers.Push(subject);
        Expr value = Share(Read(member.Member));
        _receivers.Pop();
        return Match(value, member.Pattern);
    }

    private Expr MatchItems(Expr span, List<IPatternOperation> items)
    {
        int gap = items.FindIndex(item => item is ISlicePatternOperation);
        Literal least = Constants.Of(Int, gap < 0 ? items.Count : items.Count - 1);
        Expr matches = new Binary(Bool, new Length(Int, span), gap < 0 ? "==" : ">=", least);
        foreach (int i in Enumerable.Range(0, items.Count).Where(i => i != gap))
        {
            bool fromEnd = gap >= 0 && i > gap;
            Literal index = Constants.Of(Int, fromEnd ? items.Count - i : i);
            var item = new Element(span.Type.ElementType!, span, index, fromEnd);
            matches = ShortCircuit(matches, "&&", () => Match(item, items[i]));
        }

        return matches;
    }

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
