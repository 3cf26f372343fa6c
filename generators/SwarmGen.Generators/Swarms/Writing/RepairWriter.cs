using SwarmGen.Generators.Common;
using SwarmGen.Generators.Swarms.Model;

namespace SwarmGen.Generators.Swarms.Writing;

/// <summary>Writes the end of a move's pass, which stores <c>next</c> and the velocity, and repairs them.</summary>
internal sealed class RepairWriter(CodeWriter code, StageMove move, string lanes)
{
    private string Rebound => move.Declaration.Rebound switch
    {
        "Keep" => "Services::Walls.Finite(velocity)",
        "Reverse" => "Services::Walls.Finite(-velocity)",
        _ => "0.0",
    };

    public void Write()
    {
        if (move.Declaration.Repair == "Clamp")
        {
            WatchSamples();

            // Clamping costs no more than finding out whether it is needed.
            code.Line($"{lanes} clamped = Services::Walls.Clamp(next, lower, upper);");
            Store("clamped", $"{lanes}.Select({lanes}.Equal(clamped, next), velocity, {Rebound})");
            return;
        }

        Store("next", "velocity");
        if (move.Declaration.Repair == "Reflect")
        {
            WatchSamples();
            code.Line("markRow[d] = Services::Walls.Mark(next, lower, upper);");
            return;
        }

        string repair = move.Declaration.Repair switch
        {
            "Redraw" => "Redraw(random.NextUniform(~inside)",
            "RedrawNearBest" =>
                $"RedrawNearBest(next, {move.Local(Input.Row.PersonalBest)}, random.NextUniform(~inside)",
            "Midpoint" => $"Midpoint(next, {move.Parent}",
            string other => other + "(next",
        };
        code.Gap();
        using (code.Block($"if (!{lanes}.AllWithin(next, lower, upper))"))
        {
            // NaN is never within the box, so only this rare path need look for it.
            WatchSamples();
            code.Line($"{lanes} inside = Services::Walls.Inside(next, lower, upper);");
            Store(
                $"{lanes}.Select(inside, next, Services::Walls.{repair}, lower, upper))",
                $"{lanes}.Select(inside, velocity, {Rebound})");
        }
    }

    private void WatchSamples()
    {
        if (move.Samples.Count > 0)
        {
            code.Line($"nextIsDefined &= {lanes}.Equal(next, next);");
        }
    }

    private void Store(string position, string velocity)
    {
        code.Line($"positionRow[d] = {position};");
        if (move.Declaration.HasVelocity)
        {
            code.Line($"velocityRow[d] = {velocity};");
        }
    }
}
