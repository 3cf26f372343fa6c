using SwarmGen.Generators.Common;
using SwarmGen.Generators.Swarms.Model;

namespace SwarmGen.Generators.Swarms.Writing;

/// <summary>Writes a swarm's generated file.</summary>
internal static class SwarmWriter
{
    public static string Write(SwarmModel model)
    {
        var code = new CodeWriter();

        // An alias followed by :: is looked up among aliases alone, so no name of the user's can hide it.
        string baseList =
            (model.NeedsBaseClass ? "global::SwarmGen.SwarmOptimizer, " : "") + "Services::IGeneratedSwarm";
        using (model.Shell.Open(code, baseList, aliases: [$"Services = {Syntax.Services}", .. model.Aliases]))
        {
            WriteConstructor(code, model);
            WriteHooks(code, model);
            if (model.Declaration is Declaration declaration)
            {
                WriteAlgorithm(code, model, declaration);
            }
            else
            {
                WritePlaceholders(code);
            }

            foreach (Kernel kernel in model.Kernels)
            {
                KernelWriter.WriteOverload(code, kernel, model.Lanes);
            }

            if (model.LiftedMembers.Length > 0)
            {
                code.Gap();
                code.Line(model.LiftedMembers);
            }
        }

        return code.ToString();
    }

    private static void WriteConstructor(CodeWriter code, SwarmModel model)
    {
        if (model.NeedsConstructor)
        {
            code.Line("/// <summary>Makes a swarm that searches a box.</summary>");
            code.Line("/// <param name=\"space\">The box to search.</param>");
            code.Line("/// <param name=\"options\">The seed, limits and sizes, or null for the defaults.</param>");
            const string Parameters =
                "global::SwarmGen.SearchSpace space, global::SwarmGen.SwarmOptions? options = null";
            code.Block($"public {model.Shell.Name}({Parameters})\n    : base(space, options)").Dispose();
        }
    }

    private static void WriteHooks(CodeWriter code, SwarmModel model)
    {
        foreach (Hook hook in model.OfferedHooks)
        {
            code.Gap();
            code.Line($"/// <summary>{hook.Summary}</summary>\npartial void {hook.Name}();");
        }

        if (model.Hooks.Count > 0)
        {
            code.Gap();
            using CodeWriter.Scope method = code.Block("void Services::IGeneratedSwarm.RunHook(Services::Hooks hook)");
            using CodeWriter.Scope cases = code.Block("switch (hook)");
            foreach (string hook in model.Hooks)
            {
                code.Line($"case Services::Hooks.{hook}: {hook}(); break;");
            }
        }
    }

    private static void WriteAlgorithm(CodeWriter code, SwarmModel model, Declaration declaration)
    {
        StageMove[] moves =
            [.. declaration.Stages.Select((_, stage) => new StageMove(declaration, stage, model.Lanes))];
        new PlanWriter(code, model, declaration, moves).Write();
        CoefficientWriter.Write(code, moves);
        StageDonors.WritePicking(code, moves);
        WriteDispatch(code, model, moves.Length);
        for (int stage = 0; stage < moves.Length; stage++)
        {
            code.Gap();
            code.Line(RuleInWords.Describe(declaration, stage));
            new MoveWriter(code, moves[stage], model.Lanes).Write(model.MoveName + stage);
        }

        foreach (Term term in declaration.Methods.Where(static term => !term.IsLifted))
        {
            KernelWriter.WriteByLane(code, term, model.Lanes);
        }
    }

    private static void WriteDispatch(CodeWriter code, SwarmModel model, int stages)
    {
        code.Gap();
        using (code.Block("void Services::IGeneratedSwarm.Move(in Services::TileRange tiles)"))
        {
            MentionLiftedMethods(code, model);
            Kernels.WriteDispatch(code, stages == 1 ? model.MoveName + 0 : model.MoveName, "tiles");
        }

        if (stages > 1)
        {
            code.Gap();
            using CodeWriter.Scope method = code.Block(
                $"private void {model.MoveName}<{model.Lanes}>(in Services::TileRange tiles)\n"
                + Kernels.Constraint(model.Lanes));
            using CodeWriter.Scope cases = code.Block("switch (base.State.Stage)");
            for (int stage = 0; stage < stages; stage++)
            {
                string label = stage == stages - 1 ? "default" : $"case {stage}";
                code.Line($"{label}: {model.MoveName}{stage}<{model.Lanes}>(tiles); break;");
            }
        }
    }

    private static void MentionLiftedMethods(CodeWriter code, SwarmModel model)
    {
        IEnumerable<string> names =
            model.Declaration!.Methods.Where(static term => term.IsLifted).Select(static term => term.Method.Name);
        foreach (string name in names.Distinct())
        {
            code.Line(Syntax.Mention(name));
        }
    }

    private static void WritePlaceholders(CodeWriter code)
    {
        const string Refusal =
            "throw new global::System.InvalidOperationException(\"The swarm's declaration has errors.\");";
        code.Gap();
        code.Line("// The declaration has errors. These members keep them from causing more.");
        code.Line($"Services::SwarmPlan Services::IGeneratedSwarm.Plan => {Refusal}");
        code.Gap();
        code.Line($"void Services::IGeneratedSwarm.Move(in Services::TileRange tiles) => {Refusal}");
    }
}
