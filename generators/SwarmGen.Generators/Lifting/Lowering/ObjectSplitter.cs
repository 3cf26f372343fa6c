using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Lowering;

/// <summary>Splits the tuples, structs and objects that the objective makes into a variable for each member.</summary>
/// <remarks>
/// An array of them becomes an array for each member. An object that changes must have one name; one that does not
/// may be copied like a struct, since nothing can tell the copies apart.
/// </remarks>
internal sealed class ObjectSplitter : Rewriter
{
    private readonly Host _host;
    private readonly Method _method;
    private readonly SplitPlan _plan;
    private readonly HashSet<ITypeSymbol> _changing;
    private readonly Dictionary<Variable, Variable[]> _parts = [];
    private readonly HashSet<Variable> _neverNull = [];

    private ObjectSplitter(Host host, Method method, SplitPlan plan) =>
        (_host, _method, _plan, _changing) = (host, method, plan, plan.FindChanging());

    public static Block Run(Host host, Method method, Block body)
    {
        Dictionary<ISymbol, int> levels = new(SymbolEqualityComparer.Default);
        int deepest = body.DescendantsAndSelf().Select(statement => statement.Declared).OfType<Variable>()
            .Select(variable => SplitPlan.LevelOf(host, variable.Type, levels)).DefaultIfEmpty().Max();
        for (int level = deepest; level > 0; level--)
        {
            if (new SplitPlan(host, body, level, levels) is { Variables.Count: > 0 } plan)
            {
                body = Simplifier.Run(new ObjectSplitter(host, method, plan).Rewrite(body));
            }
        }

        return body;
    }

    protected override Expr Visit(Expr value)
    {
        Expr? whole = value is Field or Length or IsNull
            ? value.Operands.Select(Places.WithoutUpcast).FirstOrDefault()
            : null;
        if (whole is null || !_plan.IsSplit(whole))
        {
            return _plan.IsSplit(value) ? Pack(value) : base.Visit(value);
        }

        return value switch
        {
            Field field when IndexOf(field.Member, whole) is >= 0 and var index => PartOf(whole, index),
            Length or IsNull when whole.Type.IsBuffer => value.With([PartOf(whole, 0)]),
            IsNull when whole is Local local && _neverNull.Contains(local.Variable) => Constants.Of(value.Type, false),
            _ => Refuse(value.Type, Refusal.Escapes(At, whole.Type)),
        };
    }

    protected override void Visit(Statement statement)
    {
        switch (statement)
        {
            case Declare declare when _plan.Variables.Contains(declare.Variable):
                Expr[]? values = declare.Value is null ? null : Unpack(declare.Value, declare.Variable.Type);
                Each(Split(declare.Variable), (part, i) => new Declare(part, values?[i]));
                _neverNull.UnionWith(
                    declare is { Value: Construct, Variable.IsReassigned: false } ? [declare.Variable] : []);
                break;
            case Allocate memory when _plan.Variables.Contains(memory.Variable):
                Expr? length = memory.Length is null ? null : Save(Rewrite(memory.Length), "length");
                Expr[][] items = [.. memory.Items.Select(item => Unpack(item, memory.Variable.Type.ElementType!))];
                Each(Split(memory.Variable), (part, i) =>
                    new Allocate(part, length, [.. items.Select(item => item[i])]));
                break;
            case Assign assign when _plan.IsSplit(assign.Target):
                Expr target = Settle(assign.Target);
                Each(Unpack(assign.Value, target.Type), (value, i) => new Assign(PartOf(target, i), value));
                break;
            case Copy copy when _plan.IsSplit(copy.To) && _plan.IsSplit(copy.From):
                RequireCopyable(copy.To.Type.ElementType!);
                Each(LayoutOf(copy.To), (_, i) => new Copy(PartOf(copy.From, i), PartOf(copy.To, i)));
                break;
            case Copy copy when _plan.IsSplit(copy.To):
                AddCopyOfData(Save(Rewrite(copy.From), "source"), copy.To);
                break;
            case Discard discard when _plan.IsSplit(discard.Value):
                Each(LayoutOf(discard.Value).Take(1), (_, i) => new Discard(PartOf(discard.Value, i)));
                break;
            default:
                base.Visit(statement);
                break;
        }
    }

    private void Each<T>(IEnumerable<T> parts, Func<T, int, Statement> make) =>
        parts.Select(make).ToList().ForEach(Add);

    private Member[] LayoutOf(Expr value) => _host.Layouts.Of(SplitPlan.ItemOf(value.Type))!;

    private int IndexOf(Member member, Expr whole) => Array.FindIndex(LayoutOf(whole), each => each.Key == member.Key);

    private Expr Save(Expr value, string name) => value is Literal ? value : Temporary(name, value.Type, value);

    // An index is worked out once, before the first of the members is stored.
    private Expr Settle(Expr place) =>
        place is Element element
            ? element with { Buffer = Settle(element.Buffer), Index = Save(Rewrite(element.Index), "index") }
            : place;

    private Variable[] Split(Variable whole) => _parts[whole] =
    [
        .. LayoutOf(new Local(whole)).Select(member => new Variable(
            member.Name is [var first, .. var rest] ? whole.Name + char.ToUpperInvariant(first) + rest : whole.Name,
            TypeOfPart(whole.Type, member.Type))),
    ];

    private ITypeSymbol TypeOfPart(ITypeSymbol whole, ITypeSymbol member) => whole switch
    {
        { ElementType: null } => member,
        INamedTypeSymbol span => span.ConstructedFrom.Construct(TypeOfPart(span.ElementType!, member)),
        _ => _host.Compilation.CreateArrayTypeSymbol(TypeOfPart(whole.ElementType!, member)),
    };

    private Expr PartOf(Expr whole, int index)
    {
        ITypeSymbol type = TypeOfPart(whole.Type, LayoutOf(whole)[index].Type);
        return whole switch
        {
            Local local when _parts.TryGetValue(local.Variable, out Variable[]? parts) => new Local(parts[index]),
            Element or Slice or Cast { Type.IsSpan: true } =>
                whole.With([PartOf(whole.Operands[0], index), .. whole.Operands.Skip(1).Select(Rewrite)])
                    with
                { Type = type },
            Choice choice => new Choice(
                type, Rewrite(choice.Condition), PartOf(choice.WhenTrue, index), PartOf(choice.WhenFalse, index)),
            Literal { IsDefault: true } => Constants.Default(type),
            _ => Refuse(type, Refusal.MixedBuffers(At)),
        };
    }

    /// <summary>The members of a value that is about to be stored in a variable that is split.</summary>
    private Expr[] Unpack(Expr value, ITypeSymbol type)
    {
        Member[] members = _host.Layouts.Of(SplitPlan.ItemOf(type))!;
        if (value is Construct made)
        {
            return [.. made.Items.Select(Rewrite)];
        }

        if (value is Refused || (value is Literal { IsDefault: true } && (type.IsValueType || type.IsBuffer)))
        {
            return [.. members.Select(member => Constants.Default(TypeOfPart(type, member.Type)))];
        }

        RequireCopyable(type);
        if (_plan.IsSplit(value) || type.IsBuffer)
        {
            Expr settled = _plan.IsSplit(value) ? Settle(value) : value;
            return [.. members.Select((_, index) => PartOf(settled, index))];
        }

        // An object of the data may be null, or of a derived class.
        if (!type.IsValueType)
        {
            return [.. members.Select(member => Refuse(member.Type, Refusal.MixedObjects(At, type)))];
        }

        Expr data = Save(Rewrite(value), "data");
        return [.. members.Select(member =>
            member.Symbol is null ? Refuse(member.Type, Refusal.Aliased(At, type)) : (Expr)new Field(member, data))];
    }

    private void RequireCopyable(ITypeSymbol type)
    {
        if (_changing.Any(changing => _host.Compilation.HasImplicitConversion(changing, type)))
        {
            Refuse(type, Refusal.Aliased(At, type));
        }
    }

    private void AddCopyOfData(Expr from, Expr to) => Add(Loops.Counted(
        _host,
        new Length(_host.Int, from),
        index => Rewrite(
            [new Assign(new Element(to.Type.ElementType!, to, index), new Element(to.Type.ElementType!, from, index))]),
        new Label(),
        new Label()));

    /// <summary>
    /// Puts a value together again for code that was not inlined, where that runs none of the user's.
    /// </summary>
    private Expr Pack(Expr value)
    {
        ITypeSymbol type = value.Type;
        Member[] members = LayoutOf(value);
        string holes = CallFormats.Holes(0, members.Length);
        string? format = type.IsBuffer || !type.IsValueType ? null
            : type.IsTupleType && members.Length > 1 ? $"({holes})"
            : _host.Models.ModelOf(type) is not null ? $"new {type.FullName}({holes})"
            : null;
        return format is null
            ? Refuse(type, Refusal.Escapes(At, type))
            : new Scalar(type, format, [.. members.Select((_, index) => PartOf(value, index))]) { CanThrow = false };
    }

    private Refused Refuse(ITypeSymbol type, Refusal reason)
    {
        _method.Disprove(reason);
        return new Refused(type);
    }
}
