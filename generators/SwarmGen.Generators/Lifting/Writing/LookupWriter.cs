using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Analysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Writing;

/// <summary>Writes each of a twin's <see cref="Variant.Lookups"/> as a local function that visits live lanes.</summary>
internal sealed class LookupWriter(MethodScope scope, ExpressionWriter values)
{
    private static readonly Code Lane = new("lane");

    private readonly Variant _variant = scope.Variant;
    private readonly List<(string Name, string Parameters, Code Value, ITypeSymbol Type)> _functions = [];
    private readonly Dictionary<Expr, Code> _saved = new(Identity<Expr>.Comparer);

    /// <summary>Works out a scalar value for each live lane, and returns them all, if a lane can hold one.</summary>
    public static void WriteLaneLoop(
        Host host,
        CodeWriter writer,
        ExpressionWriter values,
        Func<string, string> name,
        Func<Code, Code> value,
        ITypeSymbol type)
    {
        (Code live, Code lane, Code result) = (new(name("live")), new(name("lane")), new(name("result")));
        if (!type.IsVoid)
        {
            writer.Line($"{host.Lanes} {result} = default;");
        }

        using (writer.Block($"for (int {lane} = 0; {lane} < {host.Lanes}.Count; {lane}++)"))
        using (writer.Block($"if ({values.Helper(Runtime.LaneOps, "IsSet", live, lane)})"))
        {
            Code each = values.Broadcast(type, value(lane));
            writer.Line(type.FitsLane
                ? $"{result} = {values.Helper(Runtime.LaneOps, "With", result, lane, each)};"
                : $"{(type.IsVoid ? "" : "_ = ")}{each};");
        }

        if (!type.IsVoid)
        {
            writer.Gap();
            writer.Line($"return {result};");
        }
    }

    public Code Call(Expr lookup)
    {
        List<Expr> operands = [];
        Code value = Spell(lookup, operands);
        string parameters = string.Concat(operands.Select((operand, index) =>
            $"{values.TypeOf(operand.Type, _variant.IsVarying(operand))} operand{index + 1}, "));

        string? name = _functions.Find(known => known.Parameters == parameters && known.Value == value).Name;
        if (name is null)
        {
            _functions.Add((name = scope.Names.Take("LookUp"), parameters, value, lookup.Type));
        }

        return Code.Call(name, [.. operands.Select(WriteOperand), values.Live]);
    }

    /// <summary>Saves what a local is looked up by, since that may change before the local is used.</summary>
    public void WriteOperands(Expr lookup, CodeWriter writer)
    {
        List<Expr> operands = [];
        Spell(lookup, operands);
        foreach (Expr operand in operands.Where(operand => !_saved.ContainsKey(operand)))
        {
            string name = scope.Names.Take(operand.Type.FitsLane ? "key" : "table");
            writer.Line(
                $"{values.TypeOf(operand.Type, _variant.IsVarying(operand))} {name} = {values.Write(operand)};");
            _saved[operand] = new Code(name);
        }
    }

    public void WriteFunctions(CodeWriter writer)
    {
        Host host = scope.Host;
        foreach ((string name, string parameters, Code value, ITypeSymbol type) in _functions)
        {
            writer.Gap();
            writer.Line(MethodWriter.Attribute(host, "AggressiveOptimization"));
            using (writer.Block($"static {host.Lanes} {name}({parameters}{host.Lanes} live)"))
            {
                WriteLaneLoop(host, writer, values, wanted => wanted, _ => value, type);
            }
        }
    }

    private Code WriteOperand(Expr operand) =>
        _saved.TryGetValue(operand, out Code? name) ? name : values.Write(operand);

    private Code Spell(Expr step, List<Expr> operands) => step is Local local
        ? Spell(_variant.LookedUp[local.Variable], operands)
        : values.Spell(
            step, [.. step.Operands.Select(o => _variant.IsPartOfLookup(o) ? Spell(o, operands) : Pass(o, operands))]);

    private Code Pass(Expr operand, List<Expr> operands)
    {
        if (operand is Literal { IsThis: false })
        {
            return values.Write(operand);
        }

        operands.Add(operand);
        var parameter = new Code($"operand{operands.Count}");
        return _variant.IsVarying(operand) ? values.ReadLane(operand.Type, parameter, Lane) : parameter;
    }
}
