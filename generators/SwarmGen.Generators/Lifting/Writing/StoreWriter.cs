using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Analysis;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Writing;

/// <summary>Writes declarations, stores and the other statements that hold no further statement.</summary>
internal sealed class StoreWriter(MethodScope scope, ExpressionWriter values, CodeWriter writer)
{
    private readonly Variant _variant = scope.Variant;

    public void Write(Statement statement)
    {
        if (statement is Declare { Value: { } value } && _variant.IsPartOfLookup(value))
        {
            values.Lookups.WriteOperands(value, writer);
            statement = new Discard(value);
        }

        if (statement is Copy { To.Type.ElementType: { IsDouble: false } element } copy
            && _variant.IsVarying(copy.To) && !_variant.IsVarying(copy.From))
        {
            WriteBroadcast(copy, element);
            return;
        }

        writer.Line(Spell(statement) + ";");
    }

    /// <summary>Spells a statement without its semicolon.</summary>
    public string Spell(Statement statement) => statement switch
    {
        Declare { Variable: var variable, Value: var value } => $"{values.Declaration(variable)} = "
            + (value is null ? "default" : values.Write(value, _variant.Varying.Contains(variable))),
        Assign assign => SpellStore(assign),
        Copy copy when _variant.Masked.Contains(copy) || _variant.IsVarying(copy.From) != _variant.IsVarying(copy.To) =>
            values.Helper(Runtime.LaneOps, "Copy", values.Write(copy.From), values.Write(copy.To), values.Live).Text,
        Copy copy => $"{AsSpan(copy.From)}.CopyTo({values.Write(copy.To)})",
        Discard { Value.Type.IsVoid: true } call => values.Write(call.Value).Text,
        Discard discard => $"_ = {values.Write(discard.Value)}",
        Return { Value: { } value } => $"return {values.Write(value, _variant.ReturnsVarying)}",
        Throw thrown => $"throw {values.Write(thrown.Exception)}",
        _ => "return",
    };

    private void WriteBroadcast(Copy copy, ITypeSymbol element)
    {
        (string from, string to, string i) =
            (scope.Names.Take("source"), scope.Names.Take("target"), scope.Names.Take("i"));
        writer.Line($"var {from} = {AsSpan(copy.From)};\nvar {to} = {values.Write(copy.To)};");
        writer.Line($"{scope.Host.Import(Runtime.LaneOps)}.RequireRoom({from}.Length, {to});");
        using (writer.Block($"for (int {i} = 0; {i} < {from}.Length; {i}++)"))
        {
            Code each = values.Broadcast(element, new Code($"{from}[{i}]"));
            writer.Line($"{to}[{i}] = {values.Lanes("Select", values.Live, each, new Code($"{to}[{i}]"))};");
        }
    }

    private string AsSpan(Expr buffer) => buffer.Type.IsSpan || _variant.IsVarying(buffer)
        ? values.Write(buffer).Operand
        : $"new global::System.ReadOnlySpan<{buffer.Type.ElementType!.FullName}>({values.Write(buffer)})";

    private string SpellStore(Assign assign)
    {
        bool isVarying = _variant.IsVarying(assign.Target);
        if (assign.Target is Element element && _variant.IsVarying(element.Index))
        {
            Code[] arguments =
                [values.Write(element.Buffer), values.Operators.IndexOf(element), values.Widen(assign.Value)];
            return values.Helper(Runtime.LaneIndex, "Store", [.. arguments, values.Live]).Text;
        }

        if (assign.Target is Element { Type.IsBuffer: true } row && isVarying)
        {
            Code slot = ExpressionWriter.Index(row, row.Operands.Select(values.Write));
            return $"{slot} = new({values.Widen(assign.Value)})";
        }

        Code target = values.Write(assign.Target);
        if (_variant.Masked.Contains(assign))
        {
            return values.Blend(target, assign.Value);
        }

        // The memory is known to outlive the variable, which C# could not always tell of the twin.
        if (assign.Target.Type is { IsBuffer: true } type && (type.IsSpan || isVarying))
        {
            Code view = values.Write(assign.Value, isVarying);
            return $"{target} = {scope.Host.Import(Runtime.LaneMemory)}.Unscoped({view})";
        }

        if (assign.Value is not Binary { Operator: "+" or "-" or "*" or "/" } update
            || !update.Left.Equals(assign.Target) || !(update.Type.IsDouble || (update.Type.IsInt && !isVarying)))
        {
            return $"{target} = {values.Write(assign.Value, isVarying)}";
        }

        return update is { Operator: "+" or "-", Right: Literal { Text: "1" } }
            ? $"{target}{update.Operator}{update.Operator}"
            : $"{target} {update.Operator}= {values.Write(update.Right)}";
    }
}
