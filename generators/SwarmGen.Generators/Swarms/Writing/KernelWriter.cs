using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Swarms.Model;

namespace SwarmGen.Generators.Swarms.Writing;

/// <summary>Writes the code that joins a class's own methods to the tiles.</summary>
internal static class KernelWriter
{
    /// <summary>Writes the overload that runs a <c>[Kernel]</c> for a range of particles, and its loop.</summary>
    public static void WriteOverload(CodeWriter code, Kernel kernel, string lanes, bool isInPart = false)
    {
        Input.Passed[] passed = [.. kernel.Inputs.OfType<Input.Passed>()];
        var names = new NameScope(name => name is "particles" or "tiles" or "tile" || (isInPart && name == "state"));
        Dictionary<Input, string> nameOf =
            passed.Distinct().ToDictionary(static Input (p) => p, p => names.Take(p.Name));
        string parameters = string.Concat(passed.Select(p => $", {p.Type} {nameOf[p]}"));

        code.Gap();
        code.Line($"/// <summary>Runs {kernel.Name} for each of these particles, in SIMD lanes.</summary>");
        string modifiers = isInPart && kernel.IsStatic ? "private static" : "private";
        string range = (isInPart ? "global::SwarmGen.SwarmState state, " : "") + "global::System.Range particles";
        using (code.Block($"{modifiers} void {Syntax.Identifier(kernel.Name)}({range}{parameters})"))
        {
            if (kernel.Twin is null)
            {
                return;
            }

            code.Line(Syntax.Mention(kernel.Name));
            code.Line($"var tiles = Services::TileRange.Of({(isInPart ? "state" : "base.State")}, particles);");
            Kernels.WriteDispatch(code, kernel.Loop, "tiles" + string.Concat(passed.Select(p => ", " + nameOf[p])));
        }

        code.Gap();
        using CodeWriter.Scope method =
            Kernels.Open(code, lanes, kernel.Loop, "in Services::TileRange tiles" + parameters, modifiers);
        using CodeWriter.Scope loop = code.Block(Kernels.TileLoop);
        IEnumerable<string> arguments = kernel.Inputs.Select(input => input switch
        {
            Input.Row row => row.IsCommon ? row.Code : Kernels.Tile(lanes, row.Code),
            Input.First first => Kernels.Tile(lanes, first.Of.Code) + "[0]",
            _ => nameOf[input],
        });
        string live = $"tiles.Live<{lanes}>(tile)";
        code.Line($"{kernel.Twin}<{lanes}>(\n    {string.Join(",\n    ", [.. arguments, live])});");
    }

    /// <summary>Writes the stand-in for the twin of a term that could not be lifted.</summary>
    public static void WriteByLane(CodeWriter code, Term term, string lanes)
    {
        string[] inputs = [.. term.Inputs.Select(static (_, i) => $"input{i + 1}")];
        string parameters = string.Concat(inputs.Select(input => $"{lanes} {input}, "));
        string modifier = term.Method.Access.StartsWith("this.", StringComparison.Ordinal) ? "" : "static ";
        code.Gap();
        code.Line($"// {term.Method.Name} could not be lifted, so it is called once for each live lane.");
        using CodeWriter.Scope method = code.Block(
            $"private {modifier}{lanes} {term.Twin}<{lanes}>({parameters}{lanes} live)\n{Kernels.Constraint(lanes)}");
        code.Line($"{lanes} result = default;");
        using (code.Block($"for (int lane = 0; lane < {lanes}.Count; lane++)"))
        using (code.Block("if (Services::LaneOps.IsSet(live, lane))"))
        {
            string arguments =
                string.Join(", ", inputs.Select(static input => $"Services::LaneOps.Get({input}, lane)"));
            code.Line($"Services::LaneOps.Set(ref result, lane, {term.Method.Access}({arguments}));");
        }

        code.Gap();
        code.Line("return result;");
    }
}
