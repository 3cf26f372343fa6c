using SwarmGen.Generators.Common;
using SwarmGen.Generators.Swarms.Model;

namespace SwarmGen.Generators.Swarms.Writing;

/// <summary>Writes what the engine asks before it moves anything: the plan, the checks and the stages' ends.</summary>
internal sealed class PlanWriter(
    CodeWriter code, SwarmModel model, Declaration declaration, IReadOnlyList<StageMove> moves)
{
    private readonly Input.Row[] _moveRows =
        [.. moves.SelectMany(static move => move.Rows).Select(static row => row.Row).Distinct()];

    private IEnumerable<Input.Donor> Donors =>
        moves.SelectMany(static move => move.Donors.Slots).Select(static slot => slot.Donor);

    public void Write()
    {
        WritePlan();
        if (declaration.StartVelocity is Source share)
        {
            code.Gap();
            code.Line($"double Services::IGeneratedSwarm.StartVelocity => {share.Code};");
        }

        WriteChecks();
        WriteStageAt();
    }

    private static string Check(string check, string arguments, string name) =>
        $"Services::ParameterChecks.{check}({arguments}, {Syntax.Literal(name)});";

    private void WritePlan()
    {
        IEnumerable<Input> used = _moveRows.Concat(model.Kernels.SelectMany(static kernel => kernel.Inputs));
        IEnumerable<string> guides =
            Input.Row.Guides.Where(used.Contains).Select(static guide => "global::SwarmGen.Guide." + guide.Name);
        IEnumerable<string> hooks = model.Hooks.Select(static hook => "Services::Hooks." + hook);
        int common = moves.Max(static move => move.Common.Count);
        int individual = moves.Max(static move => move.Individual.Count);
        string?[] facts =
        [
            $"Contract = {Syntax.ContractVersion}",
            $"Name = {Syntax.Literal(model.Shell.FullName)}",
            $"SubSwarms = {declaration.SubSwarms}",
            $"Particles = {declaration.Particles}",
            declaration.Size is null ? null : $"Size = {declaration.Size.Code}",
            $"Start = global::SwarmGen.Placement.{declaration.Start}",
            declaration.HasVelocity ? "HasVelocity = true" : null,
            declaration.Crossover is null ? null : "HasCrossover = true",
            declaration.ReplacesOnTie ? "ReplacesOnTie = true" : null,
            Donors.Any() ? $"Donors = {moves.Max(static move => move.Donors.Slots.Count)}" : null,
            Donors.Any(static donor => donor.FromBests) ? "BestsAreDonors = true" : null,
            $"Guides = [{string.Join(", ", guides)}]",
            model.Hooks.Count > 0 ? $"Hooks = {string.Join(" | ", hooks)}" : null,
            common > 0 ? $"CommonCoefficients = {common}" : null,
            individual > 0 ? $"IndividualCoefficients = {individual}" : null,
        ];
        code.Gap();
        code.Line("Services::SwarmPlan Services::IGeneratedSwarm.Plan => new()\n{");
        code.Line(string.Concat(facts.OfType<string>().Select(static fact => $"    {fact},\n")) + "};");
    }

    private void WriteChecks()
    {
        string[] checks =
        [
            .. declaration.Parameters.Select(static p => Check(p.Rule.ToString(), p.Property.Code, p.Property.Name)),
            .. StageChecks(),
            .. _moveRows.Where(static row => row.OwnAccess is not null)
                .Select(static row => Check("Row", $"base.State, {row.OwnAccess}", row.Name)),
            .. Donors.Select(static donor => donor.Archive).OfType<Source.Member>().Distinct()
                .Select(static archive => Check("Allocated", $"base.State, {archive.Code}", archive.Name)),
        ];
        if (checks.Length > 0)
        {
            code.Gap();
            using CodeWriter.Scope method = code.Block("void Services::IGeneratedSwarm.CheckParameters()");
            code.Line(string.Join("\n", checks));
        }
    }

    private IEnumerable<string> StageChecks()
    {
        Source[] ends = [new Source.Constant(0), .. declaration.Stages.Select(static stage => stage.Until)];
        for (int i = 1; i < ends.Length; i++)
        {
            if (ends[i] is Source.Member end)
            {
                Source latest = ends.Skip(i).OfType<Source.Constant>().First();
                yield return Check("StageEnd", $"{end.Code}, {ends[i - 1].Code}, {latest.Code}", end.Name);
            }
        }
    }

    private void WriteStageAt()
    {
        int last = declaration.Stages.Count - 1;
        if (last > 0)
        {
            IEnumerable<string> tests =
                declaration.Stages.Take(last).Select(static (stage, i) => $"progress < {stage.Until.Code} ? {i} : ");
            code.Gap();
            code.Line("int Services::IGeneratedSwarm.StageAt(double progress) =>");
            code.Line($"    {string.Concat(tests)}{last};");
        }
    }
}
