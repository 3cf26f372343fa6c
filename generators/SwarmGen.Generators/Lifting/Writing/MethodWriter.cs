using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Analysis;
using SwarmGen.Generators.Lifting.Symbols;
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
        var scope = new MethodScope(host, variant);
        var values = new ExpressionWriter(scope);
        string[] parameters = [.. method.Parameters.Select(p => (p.IsRef ? "ref " : "") + values.Declaration(p))];
        string returned = values.TypeOf(method.ReturnType, variant.ReturnsVarying);
        string head = $"private {(method.IsOnOwner ? "" : "static ")}{returned} {variant.Name}";

        writer.Gap();
        writer.Line($"// {method.Name}, {Describe(variant)}.");
        if (variant.TakesLanes)
        {
            // The JIT may refuse to inline a helper, which must not then start out unoptimised.
            string inlining = variant.IsInlined ? "AggressiveInlining" : "NoInlining";
            writer.Line(Attribute(host, inlining, "AggressiveOptimization"));
        }

        using (writer.Block(variant.TakesLanes
            ? $"{head}<{host.Lanes}>({string.Join(", ", [.. parameters, $"{host.Lanes} {scope.Mask}"])})\n"
                + $"    {host.LanesConstraint}"
            : $"{head}({string.Join(", ", parameters)})"))
        {
            if (variant.Fallback is { Callee: var each })
            {
                LookupWriter.WriteLaneLoop(host, writer, values, Name, lane => Call(each, lane), method.ReturnType);
            }
            else
            {
                new BodyWriter(scope, values, writer).WriteBody();
            }
        }

        string Name(string wanted) => wanted == "live" ? scope.Mask : scope.Names.Take(wanted);

        Code Call(Variant callee, Code lane) => ExpressionWriter.Invoke(
            host,
            callee,
            method.Parameters.Select(parameter => variant.Varying.Contains(parameter) && !callee.TakesLanes
                ? values.ReadLane(parameter.Type, new(scope.NameOf(parameter)), lane)
                : new(scope.NameOf(parameter))),
            callee.TakesLanes ? values.Helper(Runtime.LaneOps, "With", new("default"), lane, values.Live) : null);
    }

    private static string Describe(Variant variant) => variant.Form switch
    {
        Form.Lanes => "with one particle in each lane",
        Form.ByLane => "called once for each live lane",
        _ => "for one particle, with the maths functions that the lanes use",
    };
}
