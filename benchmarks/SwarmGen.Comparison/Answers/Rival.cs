using SwarmGen.Objectives;

namespace SwarmGen.Comparison.Answers;

/// <summary>A library's running program. It gets whichever of its methods does best on each problem.</summary>
internal sealed class Rival(Library library, PeerProcess process) : IDisposable
{
    public const int FirstTrialSeed = 1000;

    private const int TrialRuns = 5;

    public string Name => library.Name;

    /// <summary>Null if the library is not installed.</summary>
    public static Rival? Start(Library library) =>
        PeerProcess.Start(library.Program) is { } process ? new(library, process) : null;

    /// <summary>
    /// The two methods that do best on seeds of their own, tried for ever longer until one of them finds answers.
    /// </summary>
    public string[] ChooseMethods(Problem problem, double limit)
    {
        string[] methods = library.Methods(problem.Kind);
        for (double allowed = limit / 256; ; allowed *= 4)
        {
            (string Method, Tally Tally)[] trials =
            [
                .. methods
                    .Select(each => (Method: each, Tally: Run(problem, each, allowed, FirstTrialSeed, TrialRuns)))
                    .OrderBy(trial => trial.Tally.Expected),
            ];
            if (trials[0].Tally.Solved > TrialRuns / 2 || allowed >= limit)
            {
                return [.. trials.Take(2).Select(trial => trial.Method)];
            }
        }
    }

    public Tally Run(Problem problem, string method, double limit, int firstSeed, int runs)
    {
        double[] box = [.. Widen(problem.Space.Lower, -0.499), .. Widen(problem.Space.Upper, 0.499)];
        double[] answer = Ask(problem, method, [.. box, problem.Target, limit, firstSeed, runs]);
        return new(answer[0], (int)answer[1]);

        // So that rounding gives the first and last whole numbers their full share.
        double[] Widen(ReadOnlySpan<double> bounds, double margin) =>
            [.. bounds.ToArray().Select((bound, i) => i < problem.Integers ? bound + margin : bound)];
    }

    /// <summary>Refuses a program whose function is not the one that SwarmGen is given.</summary>
    public void RequireSameFunction(Problem problem)
    {
        double[] point = ObjectiveTransforms.RandomOffset(problem.Space, seed: 1);
        double expected = problem.Solve(problem.Space, new() { Guess = point, MaxEvaluations = 1 }).Value;
        double value = Ask(problem, "value", point)[0];
        if (!(Math.Abs(value - expected) <= 1e-9 * Math.Abs(expected)))
        {
            throw new ComparisonException($"{Name}'s {problem.Name} gives {value} where ours gives {expected}.");
        }
    }

    public void Dispose() => process.Dispose();

    private double[] Ask(Problem problem, string method, double[] numbers) =>
        process.Ask($"{problem.Name} {method} {problem.Space.Dimension} {string.Join(' ', numbers)}");
}
