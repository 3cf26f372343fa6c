using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Proving;

/// <summary>Proves that generated code can name all that a body does, and spells how it reads each field.</summary>
/// <remarks>A method that names something out of reach can still be called as it is, but not copied.</remarks>
internal sealed class ReachCheck(Host host, Method method, Accessors accessors) : Rewriter
{
    public Block Run(Block body)
    {
        Block reached = Rewrite(body);
        method.Parameters.ForEach(parameter => RequireStandIn(parameter.Type));
        RequireStandIn(method.ReturnType);
        return reached;
    }

    protected override void Visit(Statement statement)
    {
        RequireStandIn(statement.Declared?.Type);
        Require((statement as Copy)?.To.Type);
        base.Visit(statement);
    }

    protected override Expr Visit(Expr value)
    {
        switch (value)
        {
            case Literal { IsThis: false } literal when host.StandInFor(literal.Type) is { } type
                && !type.Is(literal.Type):
                return Constants.Of(type, literal.Value) with { Type = literal.Type };
            case Literal { IsThis: false } or Cast:
                RequireStandIn(value.Type);
                break;
            case Scalar scalar:
                Require(scalar.Names);
                scalar.Arguments.Append(scalar).ToList().ForEach(part => Require(part.Type));
                break;
            case Call call:
                Check(call);
                break;
        }

        Expr result = base.Visit(value);
        return result is Field field ? Spell(field) : result;
    }

    // A stand-in can be passed only to a copy that takes the same stand-in.
    private void Check(Call call)
    {
        foreach ((Variable parameter, Expr argument) in call.Method.Parameters.Zip(call.Arguments))
        {
            bool fits = host.ReadsErasedList(call.Method.Symbol) || argument is Literal { IsThis: true }
                || host.NameOf(argument.Type) == host.NameOf(parameter.Type);
            Require(fits ? null : argument.Type);
        }
    }

    private void RequireStandIn(ITypeSymbol? type) => Require(type is null ? null : host.StandInFor(type) ?? type);

    private void Require(ISymbol? symbol)
    {
        if (symbol is not (null or ITypeSymbol { SpecialType: not SpecialType.None }) && !host.CanReach(symbol)
            && method.Purity != Purity.Unproved)
        {
            method.Refusals.Add(symbol is IErrorTypeSymbol
                ? Refusal.Invalid(At)
                : Refusal.OutOfReach(At, (symbol as ITypeSymbol)?.ShortName ?? symbol.Name));
        }
    }

    private Field Spell(Field field)
    {
        (ISymbol? symbol, Expr? receiver) = (field.Member.Symbol, field.Receiver);
        string name = Common.Syntax.Identifier(symbol?.Name ?? "");
        if (symbol is IParameterSymbol && receiver is Literal { IsThis: true } && symbol.ContainingType.Is(host.Type))
        {
            return field with { Format = name };
        }

        if (receiver is not null && host.IsErasedClass(receiver.Type) && symbol?.ContainingType is { } owner
            && !host.IsErasedClass(owner))
        {
            Require(receiver.Type);
        }

        if (symbol is IPropertySymbol or IFieldSymbol { AssociatedSymbol: null }
            && host.CanReach((symbol as IPropertySymbol)?.GetMethod ?? symbol, receiver?.Type)
            && (receiver is null || !Overrides.IsHidden(symbol, receiver.Type)))
        {
            return field with { Format = $"{(receiver is null ? symbol.ContainingType.FullName : "{0:p}")}.{name}" };
        }

        if (symbol is not null
            && accessors.Find((symbol as IFieldSymbol)?.AssociatedSymbol ?? symbol, field.Type) is { } accessor)
        {
            string format = $"{accessor.Name}({(receiver is null ? "null" : "{0}")})";
            return field with { Format = format, Accessor = accessor };
        }

        method.Refusals.AddRange(receiver is Refused ? []
            : symbol is null ? [Refusal.Aliased(At, receiver!.Type)]
            : [Refusal.OutOfReach(At, NameAtFault(symbol, field.Type))]);
        return field;
    }

    private string NameAtFault(ISymbol member, ITypeSymbol type) =>
        !host.CanReach(member.ContainingType) ? member.ContainingType.ShortName
        : !host.CanReach(type) ? type.ShortName
        : member.Name;
}
