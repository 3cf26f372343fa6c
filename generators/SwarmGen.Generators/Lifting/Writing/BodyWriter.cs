using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Analysis;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Writing;

/// <summary>Writes the body of a twin or a scalar copy. This file has declarations and stores.</summary>
internal sealed partial class BodyWriter
{
    private const int LongestPlainStackalloc = 16;

    private readonly Host _host;
    private readonly Variant _variant;
    private readonly CodeWriter _writer;
    private readonly NameScope _names;
    private readonly ExpressionWriter _values;

    public BodyWriter(Host host, Variant variant, CodeWriter writer, NameScope names, string live)
    {
        (_host, _variant, _writer, _names) = (host, variant, writer, names);
        _masks = [live];
        _values = new ExpressionWriter(host, variant, names, () => Mask);
    }

    private void Write(Statement statement, bool endsArm)
    {
        switch (statement)
        {
            case Block block:
                using (Open(null))
                {
                    Write(block.Body, Place.Inside);
                }

                break;
            case If branch when _variant.IsVarying(branch.Condition):
                WriteMasked(branch);
                break;
            case If branch:
                _writer.Gap();
                WriteUniform(branch, "if");
                break;
            case Loop loop:
                WriteLoop(loop);
                break;
            case Jump jump when _variant.Masked.Contains(jump):
                WriteMasked(jump, endsArm);
                break;
            case Return { Value: { } value } when _variant.ReturnsUnevenly:
                Blend(value.Type, new Code(Result), value, Mask);
                _writer.Line($"return {Result};");
                break;
            case Allocate memory:
                WriteAllocation(memory);
                break;
            case Assign { Target.Type.IsTupleType: true } assign when _variant.Masked.Contains(assign):
                Blend(assign.Target.Type, _values.Write(assign.Target), assign.Value, Mask);
                break;
            default:
                _writer.Line(Spell(statement) + ";");
                break;
        }

        if (statement is Block or If or Loop)
        {
            _writer.Gap();
        }
    }

    private CodeWriter.Scope Open(string? header)
    {
        _writer.Gap();
        return _writer.Block(header);
    }

    /// <summary>Spells a statement that fits on one line, without its semicolon.</summary>
    private string Spell(Statement statement) => statement switch
    {
        Declare { Variable: var variable, Value: var value } => $"{_values.TypeOf(variable)} {variable.Name} = "
            + (value is null ? "default" : _values.Write(value, _variant.Varying.Contains(variable))),
        Assign assign => SpellStore(assign),
        Copy copy when _variant.Masked.Contains(copy) || _variant.IsVarying(copy.From) != _variant.IsVarying(copy.To) =>
            CallWithMask("Copy", _values.Write(copy.From), _values.Write(copy.To)),
        Copy copy => $"{AsSpan(copy.From)}.CopyTo({_values.Write(copy.To)})",
        Discard { Value.Type.SpecialType: SpecialType.System_Void } call => _values.Write(call.Value).Text,
        Discard discard => $"_ = {_values.Write(discard.Value)}",
        Return { Value: { } value } => $"return {_values.Write(value, _variant.ReturnsVarying)}",
        Throw thrown => $"throw {_values.Write(thrown.Exception)}",
        Return => "return",
        Break => "break",
        _ => "continue",
    };

    private string AsSpan(Expr buffer) => buffer.Type.IsSpan || _variant.IsVarying(buffer)
        ? _values.Write(buffer).Operand
        : $"global::System.MemoryExtensions.AsSpan({_values.Write(buffer)})";

    private string SpellStore(Assign assign)
    {
        Code value = _values.Write(assign.Value, _variant.IsVarying(assign.Target));
        if (assign.Target is Element element && _variant.IsVarying(element.Index))
        {
            return CallWithMask("Scatter", _values.Write(element.Buffer), _values.IndexOf(element), value);
        }

        Code target = _values.Write(assign.Target);
        if (_variant.Masked.Contains(assign))
        {
            return $"{target} = {_values.Lanes("Select", new Code(Mask), value, target)}";
        }

        // The reader has shown that the memory outlives the variable, which C# could not always tell of the twin.
        if (assign.Target.Type is { IsBuffer: true } type && (type.IsSpan || _variant.IsVarying(assign.Target)))
        {
            return $"{target} = {_host.Import(Runtime.LaneMemory)}.Unscoped({value})";
        }

        if (assign.Value is not Binary { Operator: "+" or "-" or "*" or "/" } update
            || !update.Left.Equals(assign.Target) || (update.Type.IsInt && _variant.IsVarying(update)))
        {
            return $"{target} = {value}";
        }

        return update is { Operator: "+" or "-", Right: Literal { Text: "1" } }
            ? $"{target}{update.Operator}{update.Operator}"
            : $"{target} {update.Operator}= {_values.Write(update.Right)}";
    }

    private string CallWithMask(string helper, params Code[] arguments) =>
        _values.Helper(Runtime.LaneOps, helper, [.. arguments, new Code(Mask)]).Text;

    /// <summary>Stores a value in some lanes of a target; a tuple, item by item.</summary>
    private void Blend(ITypeSymbol type, Code target, Expr value, string mask)
    {
        Code source = _values.Widen(value);
        if (type.IsTupleType)
        {
            string name = _names.Take("items");
            _writer.Line($"{_values.TypeOf(type, isVarying: true)} {name} = {source};");
            source = new Code(name);
        }

        BlendItems(type, target.Text, source.Text);

        void BlendItems(ITypeSymbol part, string to, string from)
        {
            if (!part.IsTupleType)
            {
                _writer.Line($"{to} = {_host.Lanes}.Select({mask}, {from}, {to});");
            }

            for (int i = 0; i < part.Items.Count; i++)
            {
                BlendItems(part.Items[i], $"{to}.Item{i + 1}", $"{from}.Item{i + 1}");
            }
        }
    }

    private void WriteAllocation(Allocate memory)
    {
        Variable buffer = memory.Variable;
        bool isVarying = _variant.Varying.Contains(buffer);
        string element = _values.TypeOf(buffer.Type.ElementType!, isVarying);
        string declaration = $"{_values.TypeOf(buffer)} {buffer.Name}";
        if (memory.Length is not { } length)
        {
            IEnumerable<Code> items = memory.Items.Select(item => _values.Write(item, isVarying));
            _writer.Line($"{declaration} = [{string.Join(", ", items)}];");
        }
        else if (!isVarying && !buffer.Type.IsSpan)
        {
            _writer.Line(buffer.Type.ElementType is IArrayTypeSymbol
                ? $"{declaration} = global::System.GC.AllocateArray<{element}>({_values.Write(length)});"
                : $"{declaration} = new {element}[{_values.Write(length)}];");
        }
        else if (_loops.Count == 0 && length is Literal { Text: var text }
            && uint.TryParse(text, out uint count) && count <= LongestPlainStackalloc)
        {
            _writer.Line($"{declaration} = stackalloc {element}[{text}];");
        }
        else
        {
            // Stack memory taken in a loop would pile up until the method returns.
            string owner = _names.Take(buffer.Name.TrimStart('@') + "Memory");
            string source = $"{_host.Import(Runtime.LaneMemory)}.{(_loops.Count == 0 ? "Reserve" : "ReserveOffStack")}";
            _writer.Line($"using var {owner} = {source}<{element}>({_values.Write(length)});");
            string stack = _loops.Count == 0 ? $"stackalloc {element}[{owner}.StackLength]" : "[]";
            _writer.Line($"{declaration} = {owner}.Open({stack});");
        }

        // A new array is all zeros, even where the user has asked that stack memory be left as it is.
        if (isVarying && memory.Length is not null && !buffer.Type.IsSpan && _host.SkipsLocalsInit)
        {
            _writer.Line($"{buffer.Name}.Clear();");
        }
    }
}
