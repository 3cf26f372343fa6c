using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Swarms.Model;

namespace SwarmGen.Generators.Swarms.Writing;

/// <summary>Writes the method that reads a generation's coefficients, on one thread and each property once.</summary>
internal sealed class CoefficientWriter(CodeWriter code, StageMove move)
{
    private readonly Dictionary<Source, string> _locals = [];
    private readonly NameScope _names =
        new(static name => name is "common" or "individual" or "particle" or "subSwarm" or "size" or "progress");

    private IEnumerable<Coefficient> All => move.Common.Concat(move.Individual).Select(static slot => slot.Coefficient);

    private IEnumerable<Source.Member> Members =>
        All.SelectMany(static c => c.Members.Append(c.When)).OfType<Source.Member>().Distinct();

    public static void Write(CodeWriter code, IReadOnlyList<StageMove> moves) => StageMove.WriteForEach(
        code,
        "void Services::IGeneratedSwarm.ReadCoefficients("
        + "global::System.Span<double> common, global::SwarmGen.ParticleField individual)",
        moves,
        static move => move.Common.Count + move.Individual.Count > 0,
        move => new CoefficientWriter(code, move).Write());

    private void Write()
    {
        WriteLocals("double", static member => !member.PerParticle);
        if (All.Any(static coefficient => coefficient.To is not null))
        {
            code.Line("double progress = base.State.Progress;");
        }

        for (int slot = 0; slot < move.Common.Count; slot++)
        {
            code.Line($"common[{slot}] = {Value(move.Common[slot].Coefficient)};");
        }

        for (int slot = 0; slot < move.Individual.Count; slot++)
        {
            if (move.Individual[slot].Coefficient is { Column: var (field, index), From.Name: string method })
            {
                code.Line($"_ = nameof({Syntax.Identifier(method)}); // it only reads this field");
                code.Line($"Services::TileRange.CopyColumn({field}, {index}, individual, {slot});");
            }
        }

        if (Members.Any(static member => member.PerSubSwarm))
        {
            code.Line("int size = base.State.SubSwarmSize;");
            using CodeWriter.Scope loop =
                code.Block("for (int subSwarm = 0; subSwarm < base.State.SubSwarms; subSwarm++)");
            WriteLocals("var", static member => member.PerSubSwarm);
            WriteIndividual("int particle = subSwarm * size; particle < (subSwarm + 1) * size");
        }
        else if (move.Individual.Any(static slot => slot.Coefficient.Column is null))
        {
            WriteIndividual("int particle = 0; particle < base.State.ParticleCount");
        }
    }

    private void WriteLocals(string type, Func<Source.Member, bool> which)
    {
        foreach (Source.Member member in Members.Where(which))
        {
            _locals[member] = _names.Take(Naming.Camel(member.Name));
            code.Line($"{type} {_locals[member]} = {member.Code};");
        }
    }

    private void WriteIndividual(string particles)
    {
        using CodeWriter.Scope loop = code.Block($"for ({particles}; particle++)");
        for (int slot = 0; slot < move.Individual.Count; slot++)
        {
            if (move.Individual[slot].Coefficient is { Column: null } coefficient)
            {
                code.Line($"individual[particle, {slot}] = {Value(coefficient)};");
            }
        }
    }

    private string Value(Coefficient coefficient)
    {
        string value = coefficient.To is null
            ? Read(coefficient.From)
            : $"Services::Schedule.Linear({Read(coefficient.From)}, {Read(coefficient.To)}, progress)";
        return coefficient.When is null ? value : $"{Read(coefficient.When)} ? {value} : 0.0";
    }

    private string Read(Source source) => _locals.TryGetValue(source, out string? local) ? local : source.Code;
}
