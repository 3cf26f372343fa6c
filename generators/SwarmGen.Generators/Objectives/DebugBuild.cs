using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Objectives;

/// <summary>What changes when the user's code is not optimised.</summary>
/// <remarks>
/// The JIT then inlines nothing, so each operator in lanes would be a call. Points go one by one through the scalar
/// form, which gives the same bits.
/// </remarks>
internal static class DebugBuild
{
    public const string Remark = "// This build is not optimised, so the points go one by one, with the twin's bits.";

    public static bool Is(Compilation compilation) => compilation.Options.OptimizationLevel == OptimizationLevel.Debug;

    /// <summary>Runs the user's own code beside a copy of it, whose lines hold no breakpoint.</summary>
    public static void WriteVisit(CodeWriter writer, params IEnumerable<string> calls)
    {
        using (writer.Block("if (global::System.Diagnostics.Debugger.IsAttached)"))
        {
            writer.Line("// The result comes from a copy, so the source runs too, for its breakpoints.");
            foreach (string call in calls)
            {
                writer.Line($"{call};");
            }
        }

        writer.Gap();
    }
}
