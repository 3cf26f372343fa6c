using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Analysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Writing;

/// <summary>Spells one variant's expressions: the uniform ones as scalar C#, and the varying ones in lanes.</summary>
internal sealed class ExpressionWriter(MethodScope scope)
{
    private readonly Host _host = scope.Host;
    private readonly Variant _variant = scope.Variant;

    public LookupWriter Lookups => field ??= new LookupWriter(scope, this);

    public Code Live => new(scope.Mask);

    public OperatorWriter Operators => field ??= new OperatorWriter(_host, _variant, this);

    /// <summary>Spells a call of any form. A twin is also given the live lanes.</summary>
    public static Code Invoke(Host host, Variant callee, IEnumerable<Code> arguments, Code? live = null)
    {
        if (callee.Form == Form.Original)
        {
            return Code.Format(callee.Method.CallFormat!, arguments);
        }

        IEnumerable<Code> passed =
            arguments.Zip(callee.Method.Parameters, (code, parameter) => parameter.IsRef ? new($"ref {code}") : code);
        return callee.TakesLanes
            ? Code.Call($"{callee.Name}<{host.Lanes}>", [.. passed, live!])
            : Code.Call(callee.Name!, passed);
    }

    public static Code Index(Element element, IEnumerable<Code> operands) =>
        Code.Format(element.FromEnd ? "{0:p}[^{1:p}]" : "{0:p}[{1}]", operands);

    public string TypeOf(ITypeSymbol type, bool isVarying) => !isVarying ? _host.NameOf(type)
        : type.IsBuffer ? $"global::System.{(type.IsSpan ? type.Name : "Span")}<{ElementOf(type, true)}>"
        : type.IsTupleType ? $"({_host.Lanes}, {_host.Lanes})"
        : _host.Lanes;

    public string ElementOf(ITypeSymbol buffer, bool isVarying) => isVarying && buffer.ElementType!.IsBuffer
        ? $"{_host.Import(Runtime.LaneScratch)}.Row<{ElementOf(buffer.ElementType!, true)}>"
        : TypeOf(buffer.ElementType!, isVarying);

    public string Declaration(Variable variable) =>
        $"{TypeOf(variable.Type, _variant.Varying.Contains(variable))} {scope.NameOf(variable)}";

    public Code Lanes(string member, params IEnumerable<Code> arguments) =>
        Code.Call($"{_host.Lanes}.{member}", arguments);

    public Code Helper(string home, string member, params IEnumerable<Code> arguments) =>
        Code.Call($"{_host.Import(home)}.{member}<{_host.Lanes}>", arguments);

    /// <summary>Spells a store to the live lanes of a target.</summary>
    public string Blend(Code target, Expr value) => $"{target} = {Lanes("Select", Live, Widen(value), target)}";

    public Code Write(Expr value, bool asLanes) => asLanes ? Widen(value) : Write(value);

    /// <summary>Spells a value where lanes are wanted. A buffer that does not vary can only be empty here.</summary>
    public Code Widen(Expr value) => _variant.IsVarying(value) ? Write(value)
        : value.Type.IsBuffer ? new Code($"default({TypeOf(value.Type, isVarying: true)})")
        : Broadcast(value.Type, Write(value));

    /// <summary>Spells a number in every lane. A double converts by itself.</summary>
    public Code Broadcast(ITypeSymbol type, Code value) => type.LaneKind switch
    {
        LaneKind.Mask => Helper(Runtime.LaneOps, "Mask", value),
        LaneKind.Float => Helper(Runtime.LaneFloat, "Of", value),
        LaneKind.Bits => Helper(Runtime.LaneLong, "Of", type.IsLong ? value : new($"unchecked((long){value.Operand})")),
        LaneKind.Whole => Helper(Runtime.LaneInt32, "Of", type.IsInt ? value : new($"unchecked((int){value.Operand})")),
        _ => value,
    };

    /// <summary>Spells one lane of a value, as the type that the user gave it.</summary>
    public Code ReadLane(ITypeSymbol type, Code lanes, Code lane) => type.LaneKind switch
    {
        LaneKind.Mask => Helper(Runtime.LaneOps, "IsSet", lanes, lane),
        LaneKind.Float => Helper(Runtime.LaneFloat, "Get", lanes, lane),
        LaneKind.Double => Helper(Runtime.LaneOps, "Get", lanes, lane),
        LaneKind.Bits => new($"unchecked(({_host.NameOf(type)}){Helper(Runtime.LaneLong, "Get", lanes, lane)})"),
        _ when type.IsInt => Helper(Runtime.LaneInt32, "Get", lanes, lane),
        _ => new($"unchecked(({_host.NameOf(type)}){Helper(Runtime.LaneInt32, "Get", lanes, lane)})"),
    };

    public Code Write(Expr value) => value switch
    {
        _ when _variant.Lookups.Contains(value) || _variant.IsPartOfLookup(value) => Lookups.Call(value),
        Local local => new Code(scope.NameOf(local.Variable)),
        Call call => WriteCall(call, _variant.Callees[call]),
        ObjectiveCall inner => WriteCall(inner),
        Scalar when !_variant.IsVarying(value) => Spell(value, [.. value.Operands.Select(OfFirstLane)]),
        _ when value.Operands.Any(_variant.IsVarying) => WriteVarying(value),
        _ => Spell(value, [.. value.Operands.Select(Write)]),
    };

    /// <summary>Spells an operation as scalar C#, given its operands.</summary>
    public Code Spell(Expr value, Code[] operands) => value switch
    {
        Literal literal => new Code(literal.Text, literal.Text[0] == '-' ? Precedence.Unary : Precedence.Primary),
        Scalar scalar => Code.Format(scalar.Format, operands),
        Field field => Code.Format(field.Format!, operands),
        Slice slice => Code.Format(slice.Format, operands),
        Element element => Index(element, operands),
        Length => Code.Format("{0:p}.Length", operands),
        IsNull { Operand.Type.IsSpan: true } => Code.Format("({0:p} == null)", operands),
        IsNull { Operand.Type: { IsValueType: true, IsNullable: false } } =>
            Code.Format("((object){0:p} is null)", operands),
        IsNull => Code.Format("({0:p} is null)", operands),
        Unary unary => Code.Prefix(unary.Operator, operands[0]),
        Binary binary => Code.Infix(operands[0], binary.Operator, operands[1]),
        Cast cast => Code.Prefix($"({_host.NameOf(cast.Type)})", operands[0]),
        Choice => Code.Conditional(operands[0], operands[1], operands[2]),
        MathCall { Function: var function } => Code.Call(
            $"{(function.IsLibraryDefined ? _host.Import(function.ScalarHome) : function.ScalarHome)}.{function.Name}",
            operands),
        _ => Invoke(_host, _variant.Callees[(Call)value], operands),
    };

    private Code WriteCall(Call call, Variant callee) => Invoke(
        _host,
        callee,
        call.Arguments.Zip(call.Method.Parameters, (argument, p) => Write(argument, callee.Varying.Contains(p))),
        callee.TakesLanes ? Live : null);

    private Code WriteCall(ObjectiveCall inner)
    {
        List<Code> arguments = [.. inner.Operands.Select(Write)];
        arguments.AddRange(_variant.TakesLanes ? [Live] : []);
        arguments.AddRange(!_host.IsSwarm && _variant.IsVarying(inner.Point) ? [new Code("isVouchedFor: true")] : []);
        return Code.Call($"{_host.Import(Runtime.InnerObjective)}.Evaluate", arguments);
    }

    // Only an exception is made from varying values, and it tells of the first lane that throws.
    private Code OfFirstLane(Expr value) => _variant.IsVarying(value)
        ? ReadLane(value.Type, Write(value), Helper(Runtime.LaneOps, "FirstLane", Live))
        : Write(value);

    private Code WriteVarying(Expr value) => value switch
    {
        Element element when !_variant.IsVarying(element.Index) => new Code(
            Index(element, [Write(element.Buffer), Write(element.Index)]) + (value.Type.IsBuffer ? ".Span" : "")),
        Length length when MayBeNull(length.Buffer) => Memory("LengthOf", Write(length.Buffer)),
        IsNull { Operand.Type.IsBuffer: true } test => Memory("IsNull", Write(test.Operand)),
        IsNull => new Code("false"),
        Slice or Field or Length => Spell(value, [.. value.Operands.Select(Write)]),
        Cast { Type.IsBuffer: true } cast => Write(cast.Operand),
        _ => Operators.Write(value),
    };

    // An array that varies is a span, which would pass for empty where the array is null.
    private bool MayBeNull(Expr buffer) => !buffer.Type.IsSpan
        && !(buffer is Local { Variable: { IsReassigned: false } own } && _variant.Lifetimes.ContainsKey(own));

    private Code Memory(string member, Code span) => Code.Call($"{_host.Import(Runtime.LaneMemory)}.{member}", span);
}
