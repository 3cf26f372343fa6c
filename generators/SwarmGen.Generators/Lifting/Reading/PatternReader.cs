using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

/// <summary>Reads patterns, as the tests that they stand for.</summary>
internal sealed class PatternReader(FunctionReader reader)
{
    private OperatorReader Operators => reader.Operators;

    private Literal True => Constants.Of(reader.Host.Bool, true);

    public Expr Match(Expr subject, ICaseClauseOperation clause) => clause switch
    {
        ISingleValueCaseClauseOperation single => MatchConstant(subject, single.Value),
        IPatternCaseClauseOperation pattern => Match(subject, pattern.Pattern, pattern.Guard),
        _ => Refuse(Refusal.Invalid(reader.At)),
    };

    public Expr Match(Expr subject, IPatternOperation pattern, IOperation? guard) =>
        guard is null ? Match(subject, pattern) : Operators.And(Match(subject, pattern), reader.Read(guard));

    public Expr Match(Expr subject, IPatternOperation pattern) =>
        reader.Inside(pattern, () => Refuse(Refusal.TooDeep(reader.At)), () => pattern switch
        {
            IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true, DeclaredSymbol: null } =>
                True,
            IConstantPatternOperation constant => MatchConstant(subject, constant.Value),
            IRelationalPatternOperation relation when subject.Type.IsNumber => Operators.Combine(
                reader.Host.Bool,
                subject,
                OperatorReader.Spell(relation.OperatorKind),
                reader.Read(relation.Value),
                isChecked: false),
            INegatedPatternOperation negated => new Unary("!", Match(subject, negated.Pattern)),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both =>
                Operators.And(Match(subject, both.LeftPattern), Match(subject, both.RightPattern)),
            IBinaryPatternOperation either =>
                Operators.Or(Match(subject, either.LeftPattern), Match(subject, either.RightPattern)),
            IDeclarationPatternOperation { MatchesNull: true, DeclaredSymbol: ILocalSymbol local } =>
                Bind(local, subject),
            IDeclarationPatternOperation { MatchedType: { } type } typed when IsNullTest(subject.Type, type) =>
                MatchNotNull(subject, typed.DeclaredSymbol),
            IRecursivePatternOperation parts when IsNullTest(subject.Type, parts.MatchedType) =>
                parts.PropertySubpatterns.Select(member => MatchMember(subject, member))
                    .Aggregate(MatchParts(subject, parts), Operators.And),
            IListPatternOperation { DeclaredSymbol: null } list when subject.Type.IsBuffer
                && !list.Patterns.Any(item => item is ISlicePatternOperation { Pattern: not null }) =>
                MatchItems(subject, [.. list.Patterns]),
            _ => Refuse(Constructs.Refuse(pattern, reader.At)),
        });

    private Refused Refuse(Refusal reason) => new(reader.Host.Bool, reason);

    private bool IsNullTest(ITypeSymbol subject, ITypeSymbol matched) => subject.TypeKind != TypeKind.TypeParameter
        && reader.Host.IsSame(
            subject.IsNullable ? ((INamedTypeSymbol)subject).TypeArguments[0] : subject, reader.Types.Of(matched));

    private Expr MatchNotNull(Expr subject, ISymbol? declared)
    {
        Expr exists = subject.Type is { IsValueType: true, IsNullable: false }
            ? True
            : new Unary("!", Operators.IsNull(subject));
        return declared is ILocalSymbol local ? Operators.And(exists, Bind(local, subject)) : exists;
    }

    private Expr MatchParts(Expr subject, IRecursivePatternOperation pattern)
    {
        Expr exists = MatchNotNull(subject, pattern.DeclaredSymbol);
        if (pattern.DeconstructionSubpatterns is not [_, ..] patterns)
        {
            return exists;
        }

        var steps = new Steps();
        Expr[] parts =
            [.. reader.Assignments.PartsOf(subject, patterns.Length, steps).Select(part => steps.Save(part))];
        return Operators.And(exists, steps.Then(parts.Zip(patterns, Match).Aggregate((Expr)True, Operators.And)));
    }

    private Expr MatchMember(Expr subject, IPropertySubpatternOperation member)
    {
        var steps = new Steps();
        return steps.Then(
            Match(steps.Save(reader.Values.With(subject, () => reader.Read(member.Member))), member.Pattern));
    }

    private Expr MatchItems(Expr buffer, List<IPatternOperation> items)
    {
        ITypeSymbol whole = reader.Host.Int;
        int gap = items.FindIndex(item => item is ISlicePatternOperation);
        Literal least = Constants.Of(whole, gap < 0 ? items.Count : items.Count - 1);
        Expr matches = Operators.And(
            MatchNotNull(buffer, null),
            new Binary(reader.Host.Bool, new Length(whole, buffer), gap < 0 ? "==" : ">=", least));
        foreach (int i in Enumerable.Range(0, items.Count).Where(i => i != gap))
        {
            bool fromEnd = gap >= 0 && i > gap;
            var item = new Element(
                buffer.Type.ElementType!, buffer, Constants.Of(whole, fromEnd ? items.Count - i : i), fromEnd);
            matches = Operators.And(matches, Match(item, items[i]));
        }

        return matches;
    }

    private Expr MatchConstant(Expr subject, IOperation constant) => constant switch
    {
        { ConstantValue.HasValue: false } and IConversionOperation widened => MatchConstant(subject, widened.Operand),
        { ConstantValue: { HasValue: false } or { Value: null } } => Operators.IsNull(subject),
        { ConstantValue.Value: double.NaN or float.NaN } when subject.Type.FitsLane =>
            new Binary(reader.Host.Bool, subject, "!=", subject),
        _ when subject.Type.FitsLane =>
            new Binary(reader.Host.Bool, subject, "==", Operators.Convert(reader.Read(constant), subject.Type)),
        _ => new Scalar(reader.Host.Bool, "({0:p} is {1})", subject, reader.Read(constant)) { CanThrow = false },
    };

    private Effect Bind(ILocalSymbol local, Expr subject)
    {
        Local bound = reader.Statements.DeclareAhead(local);
        bound.Variable.IsReassigned = true;
        return new Effect([new Assign(bound, Operators.Convert(subject, bound.Type))], True);
    }
}
