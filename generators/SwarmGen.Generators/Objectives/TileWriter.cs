using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Lifting.Writing;

namespace SwarmGen.Generators.Objectives;

/// <summary>
/// Writes the loops that take a function through a <c>batch</c> of tiles. Each names the point <c>x</c>, and those in
/// lanes name their mask <c>live</c>.
/// </summary>
internal sealed class TileWriter(Host host, CodeWriter writer)
{
    public const string Batch = $"in {Syntax.Services}.TileBatch batch";

    /// <summary>Gives a point's <c>outputs</c> what they held before the batch.</summary>
    public const string LoadOutputs = "batch.CopyResults(point, outputs)";

    /// <summary>Calls a method that is generic over the lanes type, at the batch's width.</summary>
    public void WriteDispatch(string method) =>
        WidthSwitch.Write(writer, "batch", Syntax.Services + ".", method, "batch");

    /// <summary>Opens the method that <see cref="WriteDispatch"/> calls.</summary>
    public CodeWriter.Scope OpenMethod(string method)
    {
        writer.Gap();

        // Inlined into its caller, the loop could use up the JIT's budget, and leave the lanes' operators as calls.
        writer.Line(MethodWriter.Attribute(host, "NoInlining", "AggressiveOptimization"));
        return writer.Block($"private void {method}<{host.Lanes}>({Batch})\n    {host.LanesConstraint}");
    }

    /// <summary>Opens a loop over the tiles that have a live lane.</summary>
    public CodeWriter.Scope OpenTiles()
    {
        writer.Block("for (int tile = 0; tile < batch.Tiles; tile++)");
        writer.Line($"{host.Lanes} live = batch.Live<{host.Lanes}>(tile);");
        writer.Block($"if ({host.Lanes}.Any(live))");
        writer.Line($"global::System.ReadOnlySpan<{host.Lanes}> x = batch.Point<{host.Lanes}>(tile);");
        return new CodeWriter.Scope(writer, 2);
    }

    /// <summary>Opens a loop over the live points, one by one.</summary>
    public CodeWriter.Scope OpenPoints()
    {
        WriteScratch("double", "row");
        writer.Block("for (int point = 0; point < batch.Tiles * batch.Lanes; point++)");
        writer.Block("if (batch.TryCopyPoint(point, row))");
        return new CodeWriter.Scope(writer, 2);
    }

    /// <summary>Stores one value for each tile.</summary>
    public void WriteValues(string value, bool inPairs)
    {
        if (!inPairs)
        {
            using CodeWriter.Scope tiles = OpenTiles();
            writer.Line($"batch.Store(tile, {value});");
            return;
        }

        string pair = $"{Syntax.Services}.LanesPair<{host.Lanes}>";
        writer.Line("// Each pass of the twin's loop waits for the last, so two tiles run side by side.");
        WriteScratch(pair, "tiles");
        using (writer.Block("for (int tile = 0; tile < batch.Tiles; tile += 2)"))
        {
            writer.Line("var live = batch.CopyPair(tile, tiles);");
            using (writer.Block($"if ({pair}.Any(live))"))
            {
                writer.Line($"batch.StorePair(tile, {value});");
            }
        }
    }

    /// <summary>Opens a loop over the tiles, each with its <c>outputs</c>.</summary>
    public CodeWriter.Scope OpenTilesWithOutputs()
    {
        CodeWriter.Scope tiles = OpenTiles();
        writer.Line($"global::System.Span<{host.Lanes}> outputs = batch.Results<{host.Lanes}>(tile);");
        return tiles;
    }

    /// <summary>Writes a loop over the live points, whose body changes each one's <c>outputs</c>.</summary>
    public void WritePointsWithOutputs(Action body)
    {
        WriteSpan("double", "outputs", "batch.Outputs");
        using CodeWriter.Scope points = OpenPoints();
        writer.Line(LoadOutputs + ";");
        body();
        writer.Line("batch.StoreResults(point, outputs);");
    }

    /// <summary>Declares a span that stays off the managed heap.</summary>
    private void WriteSpan(string type, string name, string length)
    {
        writer.Line($"using var {name}Memory = {host.Import(Runtime.LaneMemory)}.Reserve<{type}>({length});");
        writer.Line($"var {name} = {name}Memory.Open(stackalloc {type}[{name}Memory.StackLength]);");
    }

    private void WriteScratch(string type, string name)
    {
        WriteSpan(type, name, "batch.Dimension");
        writer.Line($"global::System.ReadOnlySpan<{type}> x = {name};");
    }
}
