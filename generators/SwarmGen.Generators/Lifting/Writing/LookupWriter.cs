using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Analysis;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Writing;

/// <summary>Writes each of a twin's <see cref="Variant.Lookups"/> as a local function that visits live lanes.</summary>
internal sealed class LookupWriter(Host host, Variant variant, ExpressionWriter values, NameScope names)
{
    private static readonly Code Lane = new("lane");

    private readonly List<(string Name, string Parameters, Code Value)> _functions = [];

    public Code Call(Expr lookup, Code live)
    {
        List<Expr> operands = [];
        Code value = Spell(lookup, operands);
        string parameters = string.Concat(operands.Select((operand, index) =>
            $"{values.TypeOf(operand.Type, variant.IsVarying(operand))} operand{index + 1}, "));
        string? name = _functions.Find(known => known.Parameters == parameters && known.Value == value).Name;
        if (name is null)
        {
            _functions.Add((name = names.Take("LookUp"), parameters, value));
        }

        return Code.Call(name, [.. operands.Select(values.Write), live]);
    }

    public void WriteFunctions(CodeWriter writer)
    {
        foreach ((string name, string parameters, Code value) in _functions)
        {
            writer.Gap();
            writer.Line(MethodWriter.Attribute(host, "AggressiveOptimization"));
            using (writer.Block($"static {host.Lanes} {name}({parameters}{host.Lanes} live)"))
            {
                MethodWriter.WriteLaneLoop(host, writer, values, new Code("live"), Lane, value, "result");
            }
        }
    }

    private Code Spell(Expr step, List<Expr> operands)
    {
        Code[] parts =
            [.. step.Operands.Select(o => variant.IsPartOfLookup(o) ? Spell(o, operands) : Pass(o, operands))];
        return step switch
        {
            Scalar scalar => Code.Format(scalar.Format, parts),
            Element element => ExpressionWriter.Index(element, parts),
            TupleItem item => new Code($"{parts[0].Operand}.Item{item.Index + 1}"),
            Binary binary => Code.Infix(parts[0], binary.Operator, parts[1]),
            _ => ExpressionWriter.Invoke(host, variant.Callees[(Call)step], parts),
        };
    }

    private Code Pass(Expr operand, List<Expr> operands)
    {
        if (operand is Literal { Text: not "this" })
        {
            return values.Write(operand);
        }

        operands.Add(operand);
        var parameter = new Code($"operand{operands.Count}");
        return variant.IsVarying(operand) ? values.ReadLane(operand.Type, parameter, Lane) : parameter;
    }
}
