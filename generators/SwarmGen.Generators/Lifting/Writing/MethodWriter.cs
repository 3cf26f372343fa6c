using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Analysis;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Writing;

/// <summary>Writes one variant as a private method.</summary>
internal static class MethodWriter
{
    public static string Attribute(Host host, params string[] options)
    {
        string type = host.Import(Runtime.MethodImplOptions);
        string flags = string.Join(" | ", options.Select(option => $"{type}.{option}"));
        return $"[{host.Import(Runtime.MethodImpl)}({flags})]";
    }

    public static void Write(Host host, Variant variant, CodeWriter writer)
    {
        Method method = variant.Method;
        var names = new NameScope(host.IsReserved);
        method.Variables.ForEach(variable => names.Reserve(variable.Name));
        string live = names.Take("live");
        var values = new ExpressionWriter(host, variant, names, () => live);

        string[] parameters =
            [.. method.Parameters.Select(p => $"{(p.IsRef ? "ref " : "")}{values.TypeOf(p)} {p.Name}")];
        string returned = values.TypeOf(method.Symbol.ReturnType, variant.ReturnsVarying);
        string head = $"private {(method.IsOnOwner ? "" : "static ")}{returned} {variant.Name}";
        writer.Gap();
        writer.Line($"// {method.Name}, {Describe(variant)}.");
        if (variant.Form == Form.Lanes)
        {
            // The JIT may refuse to inline a helper, which must not then start out unoptimised.
            string inlining = variant.IsInlined ? "AggressiveInlining" : "NoInlining";
            writer.Line(Attribute(host, inlining, "AggressiveOptimization"));
        }

        using (writer.Block(variant.TakesLanes
            ? $"{head}<{host.Lanes}>({string.Join(", ", [.. parameters, $"{host.Lanes} {live}"])})\n"
                + $"    {host.LanesConstraint}"
            : $"{head}({string.Join(", ", parameters)})"))
        {
            if (variant.Form == Form.ByLane)
            {
                WriteCalls(host, variant, writer, values, names, new Code(live));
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

    private static void WriteCalls(
        Host host, Variant variant, CodeWriter writer, ExpressionWriter values, NameScope names, Code live)
    {
        (string result, var lane) = (names.Take("result"), new Code(names.Take("lane")));
        Code call = ExpressionWriter.Invoke(host, variant.Fallback!.Value.Scalar, variant.Method.Parameters.Select(p =>
            variant.Varying.Contains(p) ? values.ReadLane(p.Type, new Code(p.Name), lane) : new Code(p.Name)));
        WriteLaneLoop(host, writer, values, live, lane, call, variant.ReturnsVarying ? result : null);
    }

    /// <summary>Works out a scalar value for each live lane, and returns them all if the result has a name.</summary>
    public static void WriteLaneLoop(
        Host host, CodeWriter writer, ExpressionWriter values, Code live, Code lane, Code value, string? result)
    {
        if (result is not null)
        {
            writer.Line($"{host.Lanes} {result} = default;");
        }

        using (writer.Block($"for (int {lane} = 0; {lane} < {host.Lanes}.Count; {lane}++)"))
        using (writer.Block($"if ({values.Helper(Runtime.LaneOps, "IsSet", live, lane)})"))
        {
            Code store = values.Helper(Runtime.LaneOps, "Set", new Code("ref " + result), lane, value);
            writer.Line($"{(result is null ? value : store)};");
        }

        if (result is not null)
        {
            writer.Gap();
            writer.Line($"return {result};");
        }
    }
}
