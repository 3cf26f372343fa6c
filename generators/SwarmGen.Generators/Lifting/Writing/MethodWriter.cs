using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Analysis;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Writing;

/// <summary>Writes one variant as a private method.</summary>
internal static class MethodWriter
{
    public static string Attribute(Host host, params string[] options) =>
        $"[{host.Import(Runtime.MethodImpl)}({string.Join(" | ", options.Select(o => $"{host.Import(Runtime.MethodImplOptions)}.{o}"))})]";

    public static void Write(Host host, Variant variant, CodeWriter writer)
    {
        Method method = variant.Method;
        var names = new NameScope(host.IsReserved);
        method.Variables.ForEach(variable => names.Reserve(variable.Name));
        string live = names.Take("live");
        var values = new ExpressionWriter(host, variant, () => live);

        IEnumerable<string> parameters = method.Parameters.Select(p => $"{(p.IsRef ? "ref " : "")}{values.TypeOf(p)} {p.Name}");
        string head = $"private {(method.IsOnOwner ? "" : "static ")}{values.TypeOf(method.Symbol.ReturnType, variant.ReturnsVarying)} {variant.Name}";
        writer.Gap();
        writer.Line($"// {method.Name}, {Describe(variant)}.");
        if (variant.Form == Form.Lanes)
        {
            // The JIT may refuse to inline a helper, which must not then start out unoptimised.
            string inlining = variant.IsInlined ? "AggressiveInlining" : "NoInlining";
            writer.Line(Attribute(host, inlining, "AggressiveOptimization"));
        }

        using (writer.Block(variant.TakesLanes
            ? $"{head}<{host.Lanes}>({string.Join(", ", parameters.Append($"{host.Lanes} {live}"))})\n    {host.LanesConstraint}"
            : $"{head}({string.Join(", ", parameters)})"))
        {
            if (variant.Fallback is var (scalar, _))
            {
                WriteLaneLoop(host, variant, scalar, writer, values, names, new Code(live));
            }
            else
            {
                new BodyWriter(host, variant, writer, names, live).WriteBody();
            }
        }
    }

    private static string Describe(Variant variant) => variant.Form switch
    {
        Form.Lanes => "with one particle in each lane",
        Form.ByLane => "called once for each live lane",
        _ => "for one particle, with the maths functions that the lanes use",
    };

    private static void WriteLaneLoop(
        Host host, Variant variant, Variant scalar, CodeWriter writer, ExpressionWriter values, NameScope names, Code live)
    {
        (string result, var lane) = (names.Take("result"), new Code(names.Take("lane")));
        Code call = ExpressionWriter.Invoke(host, scalar, variant.Method.Parameters.Select(parameter =>
            variant.Varying.Contains(parameter) ? values.ReadLane(parameter.Type, new Code(parameter.Name), lane) : new Code(parameter.Name)));
        if (variant.ReturnsVarying)
        {
            writer.Line($"{host.Lanes} {result} = default;");
        }

        using (writer.Block($"for (int {lane} = 0; {lane} < {host.Lanes}.Count; {lane}++)"))
        using (writer.Block($"if ({values.ReadLane(host.Compilation.GetSpecialType(SpecialType.System_Boolean), live, lane)})"))
        {
            writer.Line($"{(variant.ReturnsVarying ? values.Helper(Runtime.LaneOps, "Set", new Code("ref " + result), lane, call) : call)};");
        }

        if (variant.ReturnsVarying)
        {
            writer.Gap();
            writer.Line($"return {result};");
        }
    }
}
