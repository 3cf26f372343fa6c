using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Lifting.Analysis;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Writing;

/// <summary>Spells one variant's expressions: the uniform ones as scalar C#, and the varying ones in lanes.</summary>
/// <param name="host">The type that the code goes into.</param>
/// <param name="variant">The variant being written.</param>
/// <param name="names">The names in use in the method.</param>
/// <param name="liveMask">Gives the name of the mask of the lanes that are running just now.</param>
internal sealed class ExpressionWriter(Host host, Variant variant, NameScope names, Func<string> liveMask)
{
    public LookupWriter Lookups => field ??= new LookupWriter(host, variant, this, names);

    private Code Live => new(liveMask());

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

    public string TypeOf(ITypeSymbol type, bool isVarying) => !isVarying ? type.FullName
        : type.ElementType is { } each ? $"global::System.{(type.IsSpan ? type.Name : "Span")}<{TypeOf(each, true)}>"
        : type.IsTupleType ? $"({string.Join(", ", type.Items.Select(item => TypeOf(item, true)))})"
        : host.Lanes;

    public string TypeOf(Variable variable) => TypeOf(variable.Type, variant.Varying.Contains(variable));

    public Code Lanes(string member, params IEnumerable<Code> arguments) =>
        Code.Call($"{host.Lanes}.{member}", arguments);

    public Code Helper(string home, string member, params IEnumerable<Code> arguments) =>
        Code.Call($"{host.Import(home)}.{member}<{host.Lanes}>", arguments);

    public Code Write(Expr value, bool asLanes) => asLanes ? Widen(value) : Write(value);

    /// <summary>Spells a value where lanes are wanted. Numbers convert by themselves, and a span is empty.</summary>
    public Code Widen(Expr value) => variant.IsVarying(value) ? Write(value)
        : value.Type.IsSpan ? new Code($"default({TypeOf(value.Type, isVarying: true)})")
        : value.Type.IsBool ? Helper(Runtime.LaneOps, "Mask", Write(value))
        : value is TupleOf || HoldsBool(value.Type) ? Code.Call("", TupleItem.AllOf(value).Select(Widen))
        : Write(value);

    public Code Write(Expr value) => value switch
    {
        _ when variant.Lookups.Contains(value) => Lookups.Call(value, Live),
        Local local => new Code(local.Variable.Name),
        TupleItem item => new Code($"{Write(item.Tuple).Operand}.Item{item.Index + 1}"),
        Length length => new Code($"{Write(length.Buffer).Operand}.Length"),
        Slice slice => Code.Format(slice.Format, slice.Operands.Select(Write)),
        Element element when !variant.IsVarying(element.Index) => Index(element, element.Operands.Select(Write)),
        Call call => WriteCall(call, variant.Callees[call]),
        _ => variant.IsVarying(value) ? WriteVarying(value) : WriteUniform(value),
    };

    /// <summary>Spells a varying index, counted from the start.</summary>
    public Code IndexOf(Element element) => element.FromEnd
        ? Code.Infix(new Code($"{Write(element.Buffer).Operand}.Length"), "-", Write(element.Index))
        : Write(element.Index);

    private static bool HoldsBool(ITypeSymbol type) => type.IsBool || type.Items.Any(HoldsBool);

    private Code WriteCall(Call call, Variant callee) => Invoke(
        host,
        callee,
        call.Arguments.Zip(call.Method.Parameters, (argument, p) => Write(argument, callee.Varying.Contains(p))),
        callee.TakesLanes ? Live : null);

    private Code WriteUniform(Expr value) => value switch
    {
        Literal literal => new Code(literal.Text, literal.Text[0] == '-' ? Precedence.Unary : Precedence.Primary),
        Scalar scalar => Code.Format(scalar.Format, scalar.Arguments.Select(Narrow)),
        Unary unary => Code.Prefix(unary.Operator, Write(unary.Operand)),
        Binary binary => Code.Infix(Write(binary.Left), binary.Operator, Write(binary.Right)),
        Cast cast => Code.Prefix($"({cast.Type.FullName})", Write(cast.Operand)),
        Choice choice => Code.Conditional(Write(choice.Condition), Write(choice.WhenTrue), Write(choice.WhenFalse)),
        TupleOf tuple => Code.Call("", tuple.Items.Select(Write)),
        MathCall { Function: var function } call => Code.Call(
            $"{(function.IsLibraryDefined ? host.Import(function.ScalarHome) : function.ScalarHome)}.{function.Name}",
            call.Arguments.Select(Write)),
        _ => Code.Call($"{host.Import(Runtime.InnerObjective)}.Evaluate", value.Operands.Select(Write)),
    };

    // Only an exception is made from varying values, and it tells of the first lane that throws.
    private Code Narrow(Expr value) => variant.IsVarying(value)
        ? ReadLane(value.Type, Write(value), Helper(Runtime.LaneOps, "FirstLane", Live))
        : Write(value);

    /// <summary>Spells one lane of a value, as the type that the user gave it.</summary>
    public Code ReadLane(ITypeSymbol type, Code lanes, Code lane) => type.IsBool
        ? Helper(Runtime.LaneOps, "IsSet", lanes, lane)
        : Code.Prefix(type.IsInt ? "(int)" : "", Helper(Runtime.LaneOps, "Get", lanes, lane));

    private Code WriteVarying(Expr value) => value switch
    {
        Unary { Operator: "!" } not => Code.Prefix("~", Write(not.Operand)),
        Unary { Type.IsInt: true } minus => Helper(Runtime.LaneInt, "Subtract", new Code("0"), Write(minus.Operand)),
        Unary minus => Code.Prefix("-", Write(minus.Operand)),
        Binary binary => WriteBinary(binary, Widen(binary.Left), Widen(binary.Right)),
        Cast { Type.IsInt: true } cast => Helper(Runtime.LaneInt, "FromDouble", Write(cast.Operand)),
        Cast cast => Write(cast.Operand),
        Choice choice => WriteChoice(choice.Condition, choice.WhenTrue, choice.WhenFalse),
        TupleOf tuple => Code.Call("", tuple.Items.Select(Widen)),
        Element element => Helper(Runtime.LaneOps, "Gather", Write(element.Buffer), IndexOf(element), Live),
        MathCall call => WriteMaths(call, call.Function, [.. call.Arguments.Select(Widen)]),
        _ => Code.Call($"{host.Import(Runtime.InnerObjective)}.Evaluate", [.. value.Operands.Select(Write), Live]),
    };

    private Code WriteChoice(Expr condition, Expr first, Expr second) => condition switch
    {
        _ when !variant.IsVarying(condition) => Code.Conditional(Write(condition), Widen(first), Widen(second)),
        Binary { Operator: "<" or ">" } test when test.Left.Equals(first) && test.Right.Equals(second) =>
            Lanes(test.Operator == "<" ? "Lesser" : "Greater", Write(first), Write(second)),
        Binary { Operator: "<" or ">" } test when test.Left.Equals(second) && test.Right.Equals(first) =>
            Lanes(test.Operator == ">" ? "Lesser" : "Greater", Write(first), Write(second)),
        _ => Lanes("Select", Write(condition), Widen(first), Widen(second)),
    };

    private Code WriteBinary(Binary binary, Code left, Code right) => (binary.Operator, binary.Left.Type) switch
    {
        ("&&" or "||", _) => Code.Infix(left, binary.Operator.Substring(1), right),
        ("==", { IsBool: true }) => Code.Prefix("~", Code.Infix(left, "^", right)),
        ("!=", { IsBool: true }) => Code.Infix(left, "^", right),
        ("==", _) => Lanes("Equal", left, right),
        ("!=", _) => Code.Prefix("~", Lanes("Equal", left, right)),
        ("+", { IsInt: true }) => Helper(Runtime.LaneInt, "Add", left, right),
        ("-", { IsInt: true }) => Helper(Runtime.LaneInt, "Subtract", left, right),
        ("*", { IsInt: true }) => Helper(Runtime.LaneInt, "Multiply", left, right),
        ("/", { IsInt: true }) => Helper(Runtime.LaneInt, "Divide", left, right, Live),
        ("%", { IsInt: true }) => Helper(Runtime.LaneInt, "Remainder", left, right, Live),
        ("%", _) => Helper(Runtime.LaneMath, "Remainder", left, right),
        _ => Code.Infix(left, binary.Operator, right),
    };

    private Code WriteMaths(MathCall call, MathFunction function, Code[] arguments) => function.LanesHome is null
        ? Lanes(function.Name, arguments)
        : Helper(
            function.LanesHome,
            variant.InlinedMaths.Contains(call) ? function.Name + "Inline" : function.Name,
            function.CanThrow ? arguments.Append(Live) : arguments);
}
