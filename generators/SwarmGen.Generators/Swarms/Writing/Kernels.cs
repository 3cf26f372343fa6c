using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Swarms.Writing;

/// <summary>What every generated loop over tiles has in common.</summary>
internal static class Kernels
{
    public const string TileLoop = "for (int tile = tiles.First; tile < tiles.End; tile++)";

    private const string Options = "global::System.Runtime.CompilerServices.MethodImplOptions";

    public static string Tile(string lanes, string field) => $"Services::TileRange.Tile<{lanes}>({field}, tile)";

    public static string Constraint(string lanes) => $"    where {lanes} : unmanaged, Services::ILanes<{lanes}>";

    /// <summary>Opens a method that is generic over the lanes, and is optimised on its first call.</summary>
    public static CodeWriter.Scope Open(
        CodeWriter code, string lanes, string name, string parameters, string modifiers = "private")
    {
        // Inlined into its caller, the loop would run out of the JIT's budget and call its operators.
        code.Line("[global::System.Runtime.CompilerServices.MethodImpl(");
        code.Line($"    {Options}.NoInlining");
        code.Line($"    | {Options}.AggressiveOptimization)]");
        return code.Block($"{modifiers} void {name}<{lanes}>({parameters})\n{Constraint(lanes)}");
    }

    /// <summary>Calls such a method at the width of <c>tiles</c>.</summary>
    public static void WriteDispatch(CodeWriter code, string name, string arguments) =>
        WidthSwitch.Write(code, "tiles", "Services::", name, arguments);
}
