using SwarmGen.Generators.Common;
using SwarmGen.Generators.Swarms.Model;

namespace SwarmGen.Generators.Swarms.Writing;

/// <summary>Writes one stage's fused loop: draw, add the terms, limit, step, repair.</summary>
internal sealed class MoveWriter(CodeWriter code, StageMove move, string lanes)
{
    private bool HasVelocity => move.Declaration.Sample is null;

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

        if (move.Draws)
        {
            code.Line($"var streamTiles = Services::TileRange.Tiles<{lanes}>(tiles.Streams);");
        }

        for (int slot = 0; slot < move.Common.Count; slot++)
        {
            code.Line($"{lanes} {move.Common[slot].Name} = tiles.CommonCoefficients[{slot}];");
        }

        code.Gap();
        using CodeWriter.Scope tiles = code.Block(Kernels.TileLoop);
        WriteTileSetup();
        code.Gap();
        using (code.Block("for (int d = 0; d < dimension; d++)"))
        {
            WriteCoordinate();
        }

        if (move.Draws)
        {
            code.Gap();
            code.Line("random.Store(streams);");
        }
    }

    private void WriteTileSetup()
    {
        foreach ((Input.Row row, string span, _) in move.Rows.Where(static row => !row.Row.IsCommon))
        {
            code.Line($"var {span} = {move.TilesOf[row]}.Slice(tile * dimension, dimension);");
        }

        for (int slot = 0; slot < move.Individual.Count; slot++)
        {
            string tile = Kernels.Tile(lanes, "tiles.IndividualCoefficients");
            code.Line($"{lanes} {move.Individual[slot].Name} = {tile}[{slot}];");
        }

        foreach ((string name, string mask) in move.Masks.Distinct())
        {
            code.Line($"{lanes} {name} = {mask};");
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
    }

    private void WriteCoordinate()
    {
        foreach ((List<string> draws, string kind) in DrawKinds())
        {
            WriteDraws(draws, kind);
        }

        code.Gap();
        foreach ((_, string span, string value) in move.Rows)
        {
            code.Line($"{lanes} {value} = {span}[d];");
        }

        code.Gap();
        if (HasVelocity)
        {
            WriteVelocity();
        }

        code.Line($"{lanes} next = {(HasVelocity ? "position + velocity" : move.Summands[0].Code)};");
        code.Line("positionRow[d] = next;");
        if (HasVelocity)
        {
            code.Line("velocityRow[d] = velocity;");
        }

        code.Gap();
        WriteRepair();
    }

    private (List<string> Draws, string Kind)[] DrawKinds() => [(move.Uniforms, "Uniform"), (move.Normals, "Normal")];

    private void WriteDraws(List<string> draws, string kind)
    {
        for (int i = 0; i + 1 < draws.Count; i += 2)
        {
            code.Line($"random.Next{kind}s(out {lanes} {draws[i]}, out {lanes} {draws[i + 1]});");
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

    private void WriteRepair()
    {
        string repair = move.Declaration.Repair;
        string arguments = repair switch
        {
            "Redraw" => "random.NextUniform(~inside)",
            "RedrawNearBest" => $"next, {move.Local(Input.Row.PersonalBest)}, random.NextUniform(~inside)",
            _ => "next",
        };
        string rebound = move.Declaration.Rebound switch
        {
            "Keep" => "Services::Walls.Finite(velocity)",
            "Reverse" => "Services::Walls.Finite(-velocity)",
            _ => "0.0",
        };
        using (code.Block($"if (!{lanes}.AllWithin(next, lower, upper))"))
        {
            code.Line($"{lanes} inside = Services::Walls.Inside(next, lower, upper);");
            string repaired = $"Services::Walls.{repair}({arguments}, lower, upper)";
            code.Line($"positionRow[d] = {lanes}.Select(inside, next, {repaired});");
            if (HasVelocity)
            {
                code.Line($"velocityRow[d] = {lanes}.Select(inside, velocity, {rebound});");
            }
        }
    }
}
