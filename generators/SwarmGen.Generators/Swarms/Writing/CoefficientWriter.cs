using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting;
using SwarmGen.Generators.Swarms.Model;

namespace SwarmGen.Generators.Swarms.Writing;

/// <summary>Writes the method that reads a generation's coefficients, on one thread and each property once.</summary>
internal static class CoefficientWriter
{
    public static void Write(CodeWriter code, IReadOnlyList<StageMove> moves)
    {
        if (moves.All(IsConstant))
        {
            return;
        }

        code.Gap();
        using CodeWriter.Scope method = code.Block(
            "void Services::IGeneratedSwarm.ReadCoefficients("
            + "global::System.Span<double> common, global::SwarmGen.ParticleField individual)");
        for (int stage = 0; stage < moves.Count; stage++)
        {
            if (moves.Count == 1)
            {
                WriteStage(code, moves[0]);
            }
            else if (!IsConstant(moves[stage]))
            {
                code.Gap();
                using CodeWriter.Scope block = code.Block($"if (base.State.Stage == {stage})");
                WriteStage(code, moves[stage]);
            }
        }
    }

    private static bool IsConstant(StageMove move) => move.Common.Count + move.Individual.Count == 0;

    private static void WriteStage(CodeWriter code, StageMove move)
    {
        var names = new NameScope(static name => name is "common" or "individual" or "particle" or "progress");
        Coefficient[] all = [.. move.Common.Concat(move.Individual).Select(static slot => slot.Coefficient)];
        Dictionary<Source, string> locals = all.SelectMany(static coefficient => coefficient.Members)
            .Where(static member => !member.PerParticle)
            .Distinct()
            .ToDictionary(static Source (member) => member, member => names.Take(Naming.Camel(member.Name)));
        foreach (KeyValuePair<Source, string> local in locals)
        {
            code.Line($"double {local.Value} = {local.Key.Code};");
        }

        if (all.Any(static coefficient => coefficient.To is not null))
        {
            code.Line("double progress = base.State.Progress;");
        }

        for (int slot = 0; slot < move.Common.Count; slot++)
        {
            code.Line($"common[{slot}] = {Value(move.Common[slot].Coefficient, locals)};");
        }

        if (move.Individual.Count > 0)
        {
            using CodeWriter.Scope loop =
                code.Block("for (int particle = 0; particle < base.State.ParticleCount; particle++)");
            for (int slot = 0; slot < move.Individual.Count; slot++)
            {
                code.Line($"individual[particle, {slot}] = {Value(move.Individual[slot].Coefficient, locals)};");
            }
        }
    }

    private static string Value(Coefficient coefficient, Dictionary<Source, string> locals)
    {
        string value = coefficient.To is null
            ? Read(coefficient.From)
            : $"Services::Schedule.Linear({Read(coefficient.From)}, {Read(coefficient.To)}, progress)";
        return coefficient.When is null ? value : $"{coefficient.When.Code} ? {value} : 0.0";

        string Read(Source source) => locals.TryGetValue(source, out string? local) ? local : source.Code;
    }
}
