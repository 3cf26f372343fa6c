using SwarmGen.Generators.Common;
using SwarmGen.Generators.Swarms.Model;

namespace SwarmGen.Generators.Swarms.Writing;

/// <summary>Writes one stage's fused loop: draw, add the terms or sample and cross, step, repair.</summary>
internal sealed class MoveWriter(CodeWriter code, StageMove move, string lanes)
{
    private bool HasVelocity => move.Declaration.HasVelocity;

    private bool Reflects => move.Declaration.Repair == "Reflect";

    public void Write(string name)
    {
        using CodeWriter.Scope method = Kernels.Open(code, lanes, name, "in Services::TileRange tiles");
        code.Line("int dimension = tiles.Lower.Length;");
        foreach ((Input.Row row, string span, _) in move.Rows.Where(static row => row.Row.IsCommon))
        {
            code.Line($"var {span} = {row.Code}[..dimension];");
        }

        foreach ((Input.Row row, _, _) in move.Rows.Where(static row => !row.Row.IsCommon))
        {
            code.Line($"var {move.TilesOf[row]} = Services::TileRange.Tiles<{lanes}>({row.Code});");
        }

        if (Reflects)
        {
            code.Line("var markTiles = tiles.Marks;");
        }

        if (move.Draws)
        {
            code.Line($"var streamTiles = Services::TileRange.Tiles<{lanes}>(tiles.Streams);");
        }

        for (int slot = 0; slot < move.Common.Count; slot++)
        {
            code.Line($"{lanes} {move.Common[slot].Name} = tiles.CommonCoefficients[{slot}];");
        }

        foreach ((_, _, _, string failures) in move.Watched)
        {
            code.Line($"int {failures} = 0;");
        }

        code.Gap();
        WriteTiles();

        // A call inside the loop, however rare, would push its vectors out of the registers.
        code.Gap();
        foreach ((string term, _, _, string failures) in move.Watched)
        {
            code.Line($"tiles.NoteUndefined({failures}, {Syntax.Literal(term)});");
        }

        if (Reflects)
        {
            code.Line($"tiles.Reflect<{lanes}>(global::SwarmGen.Rebound.{move.Declaration.Rebound});");
        }
    }

    private void WriteTiles()
    {
        using CodeWriter.Scope tiles = code.Block(Kernels.TileLoop);
        WriteTileSetup();
        code.Gap();
        using (code.Block("for (int d = 0; d < dimension; d++)"))
        {
            WriteCoordinate();
        }

        code.Gap();
        foreach ((_, string defined, string mask, string failures) in move.Watched)
        {
            code.Line($"{failures} += (int)uint.PopCount({lanes}.SignBits({lanes}.AndNot({mask}, {defined})));");
        }

        if (move.Crossing is not null)
        {
            code.Line($"{Kernels.Tile(lanes, "tiles.Crossings")}[0] = crossings;");
        }

        if (move.Draws)
        {
            code.Line("random.Store(streams);");
        }
    }

    private void WriteTileSetup()
    {
        foreach ((Input.Row row, string span, _) in move.Rows.Where(static row => !row.Row.IsCommon))
        {
            code.Line($"var {span} = {move.TilesOf[row]}.Slice(tile * dimension, dimension);");
        }

        if (move.Donors.Slots.Count > 0)
        {
            code.Line($"var donors = tiles.Donors<{lanes}>({move.Donors.Slots.Count}, tile);");
        }

        for (int slot = 0; slot < move.Donors.Slots.Count; slot++)
        {
            code.Line($"var {move.Donors.Slots[slot].Span} = donors.Slice({slot} * dimension, dimension);");
        }

        if (Reflects)
        {
            code.Line("var markRow = markTiles.Slice(tile * dimension, dimension);");
        }

        for (int slot = 0; slot < move.Individual.Count; slot++)
        {
            string tile = Kernels.Tile(lanes, "tiles.IndividualCoefficients");
            code.Line($"{lanes} {move.Individual[slot].Name} = {tile}[{slot}];");
        }

        foreach ((string name, string first, string second) in move.WeightPairs)
        {
            code.Line($"var {name} = new Services::WeightPair<{lanes}>({first}, {second});");
        }

        foreach ((string name, string mask) in move.Masks.Distinct())
        {
            code.Line($"{lanes} {name} = {mask};");
        }

        foreach (string defined in move.Watched.Select(static each => each.Defined).Distinct())
        {
            code.Line($"{lanes} {defined} = {lanes}.FromBits(ulong.MaxValue);");
        }

        if (move.Draws)
        {
            code.Line($"var streams = Services::TileRange.StreamsOf(streamTiles, tile);");
            code.Line($"var random = new Services::LaneRandom<{lanes}>(streams);");
        }

        foreach ((_, string kind) in DrawKinds().Where(static kind => kind.Draws.Count % 2 == 1))
        {
            code.Line($"{lanes} spare{kind} = default;");
        }

        if (move.Crossing is not null)
        {
            code.Line($"{lanes} untilForced = {lanes}.Floor(random.NextUniform() * dimension); // one always crosses");
            code.Line($"{lanes} crossings = default;");
        }
    }

    private void WriteCoordinate()
    {
        foreach ((List<string> draws, string kind) in DrawKinds())
        {
            WriteDraws(draws, kind);
        }

        code.Gap();
        WriteLoads(row => !row.IsBound || move.ReadsBounds);
        foreach (StageDonors.Slot donor in move.Donors.Slots)
        {
            code.Line($"{lanes} {donor.Value} = {donor.Span}[d];");
        }

        code.Gap();
        if (HasVelocity)
        {
            WriteVelocity();
            code.Line($"{lanes} next = position + velocity;");
        }
        else
        {
            WriteSamples();
            WriteCrossover();
        }

        // Loaded any sooner, the bounds would take two registers that the terms need.
        code.Gap();
        WriteLoads(row => row.IsBound && !move.ReadsBounds);
        new RepairWriter(code, move, lanes).Write();
    }

    private void WriteLoads(Func<Input.Row, bool> isDue)
    {
        foreach ((_, string span, string value) in move.Rows.Where(row => isDue(row.Row)))
        {
            code.Line($"{lanes} {value} = {span}[d];");
        }
    }

    private (List<string> Draws, string Kind)[] DrawKinds() => [(move.Uniforms, "Uniform"), (move.Normals, "Normal")];

    private void WriteDraws(List<string> draws, string kind)
    {
        for (int i = 0; i + 1 < draws.Count; i += 2)
        {
            string weights = draws == move.Uniforms && i / 2 < move.WeightPairs.Count
                ? move.WeightPairs[i / 2].Name + ", "
                : "";
            code.Line($"random.Next{kind}s({weights}out {lanes} {draws[i]}, out {lanes} {draws[i + 1]});");
        }

        if (draws.Count % 2 == 1)
        {
            code.Gap();
            code.Line("// Draws come in pairs, so this one's partner serves the next coordinate.");
            code.Line($"{lanes} {draws[draws.Count - 1]} = spare{kind};");
            using (code.Block("if ((d & 1) == 0)"))
            {
                code.Line($"random.Next{kind}s(out {draws[draws.Count - 1]}, out spare{kind});");
            }

            code.Gap();
        }
    }

    private void WriteVelocity()
    {
        if (move.Summands.Count == 0)
        {
            code.Line("velocity = 0.0; // no term holds in this stage");
        }

        for (int i = 0; i < move.Summands.Count; i++)
        {
            (string summand, string comment) = move.Summands[i];
            code.Line(summand == "velocity"
                ? "// The velocity carries over whole."
                : $"velocity {(i == 0 ? "=" : "+=")} {summand}; // {comment}");
        }

        if (move.Constriction is not null)
        {
            code.Line($"velocity *= {move.Constriction}; // constriction");
        }

        if (move.VelocityLimit is not null)
        {
            code.Line($"{lanes} limit = {move.VelocityLimit} * (upper - lower);");
            code.Line("velocity = Services::Walls.Clamp(velocity, -limit, limit);");
        }
    }

    private void WriteSamples()
    {
        code.Line($"{lanes} next = {(move.Samples is [(null, string only)] ? only : "position")};");
        foreach ((string? mask, string sample) in move.Samples.Where(static sample => sample.Mask is not null))
        {
            using (code.Block($"if ({lanes}.Any({mask}))"))
            {
                code.Line($"next = {lanes}.Select({mask}, {sample}, next);");
            }

            code.Gap();
        }
    }

    private void WriteCrossover()
    {
        if (move.Crossing is not null)
        {
            code.Gap();
            code.Line($"{lanes} crosses = ({move.Crossing}) | {lanes}.Equal(untilForced, 0.0);");
            code.Line($"next = {lanes}.Select(crosses, next, {move.Parent});");
            code.Line("crossings += crosses & 1.0;");
            code.Line("untilForced -= 1.0;");
        }
    }
}
