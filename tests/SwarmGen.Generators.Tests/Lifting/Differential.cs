using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using SwarmGen.CompilerServices;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Lifting;

/// <summary>
/// Many objectives in one compilation, each beside its reference: the same text as the C# compiler builds it, with
/// the library's scalar maths in place of <see cref="Math"/>.
/// </summary>
internal sealed partial class Differential
{
    private readonly IReadOnlyList<string> _programs;
    private readonly GeneratorRun _run;
    private readonly Assembly _assembly;

    /// <param name="programs">The members of each objective.</param>
    /// <param name="shared">Types that they use.</param>
    public Differential(IReadOnlyList<string> programs, string shared = "")
    {
        _programs = programs;
        const string Usings = "using System.Collections.Generic; using System.Linq; using System.Numerics;";
        string references =
            string.Concat(programs.Select((members, i) => $"sealed partial class P{i} : IObjective {{ {members} }}\n"));
        _run = GeneratorRun.Of(
        [
            .. programs.Select((members, i) =>
                $"{Usings} namespace Lifted; [Objective(Lift = true)] sealed partial class P{i} {{ {members} }}"),
            $"{Usings} namespace Lifted; {shared}",
            InexactCall().Replace($"{Usings} namespace Reference; {references} {shared}", "SwarmMath.$1("),
        ]);
        _assembly = _run.Load();
    }

    public IEnumerable<Diagnostic> DiagnosticsOf(int program) =>
        _run.Diagnostics.Where(diagnostic => diagnostic.Location.SourceTree!.FilePath == $"File{program}.cs");

    /// <summary>Requires equal bits, or an exception that the reference also throws, from every form.</summary>
    public void AssertAgrees(int program, IReadOnlyList<double[]> points, bool isLifted = true, double tolerance = 0)
    {
        IObjective objective = Create($"Lifted.P{program}");
        IObjective reference = Create($"Reference.P{program}");
        Require(objective is ILiftedObjective == isLifted, string.Join("\n", DiagnosticsOf(program).Prepend(null)));
        object[] expected = [.. points.Select(point => Outcome(() => reference.Evaluate(point)))];
        for (int i = 0; i < points.Count; i++)
        {
            Compare(i, Outcome(() => objective.Evaluate(points[i])), "Evaluate");
        }

        int[] calm = [.. Enumerable.Range(0, points.Count).Where(i => expected[i] is double)];
        foreach (int lanes in isLifted ? Twin.Widths : [])
        {
            object together = calm.Length == 0 ? Array.Empty<double>() : InLanes(lanes, calm);
            Require(together is double[], $"{lanes} lanes threw {together}.");
            for (int i = 0; i < calm.Length; i++)
            {
                Compare(calm[i], ((double[])together)[i], $"{lanes} lanes");
            }

            // A point that throws does so from among neighbours that do not.
            foreach (int i in Enumerable.Range(0, points.Count).Except(calm).Take(2))
            {
                Compare(i, InLanes(lanes, [.. calm.Take(1), i]), $"{lanes} lanes");
            }
        }

        object InLanes(int lanes, int[] chosen) =>
            Outcome(() => Twin.Evaluate(objective, lanes, [.. chosen.Select(i => points[i])]));

        void Compare(int point, object actual, string form) => Require(
            Bits(expected[point]).Equals(Bits(actual))
                || (expected[point] is double value && actual is double near && Math.Abs(value - near) < tolerance),
            $"{form} gave {actual}, not {expected[point]}, at ({string.Join(", ", points[point])}).");

        void Require(bool holds, string message)
        {
            if (!holds)
            {
                GeneratedSourceResult file = _run.Results.SelectMany(result => result.GeneratedSources)
                    .Single(source => source.HintName.StartsWith($"Lifted.P{program}.", StringComparison.Ordinal));
                Assert.Fail($"{message}\n{_programs[program]}\n{file.SourceText}");
            }
        }
    }

    // All NaNs count as one.
    private static object Bits(object outcome) =>
        outcome is double value and not double.NaN ? BitConverter.DoubleToInt64Bits(value) : outcome;

    private static object Outcome(Func<object> evaluate)
    {
        try
        {
            return evaluate();
        }
        catch (Exception exception)
        {
            return exception.GetType();
        }
    }

    [GeneratedRegex(@"\b(?:Math|double)\.(A?(?:[Ss]in|[Cc]os|[Tt]an)(?:h|Pi|2|Cos)?|Exp\w*|Log\w*|Pow|Cbrt|Hypot)\(")]
    private static partial Regex InexactCall();

    private IObjective Create(string name) => (IObjective)Activator.CreateInstance(_assembly.GetType(name)!)!;
}
