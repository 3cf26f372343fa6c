namespace SwarmGen.Studies.Running;

/// <summary>What names a run within its study.</summary>
internal sealed record RunKey(string Algorithm, string Function, int Dimension, string Budget, ulong Seed)
{
    public static RunKey Of(Algorithm algorithm, Problem problem, int seed) =>
        new(Tidy(algorithm.Name), Tidy(problem.Name), problem.Space.Dimension, problem.Budget.ToString(), (ulong)seed);

    /// <summary>Removes the differences in spacing that an editor may make to a name.</summary>
    public static string Tidy(string name) =>
        string.Join(' ', name.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));

    public override string ToString() => $"{Algorithm} on {Function} ({Dimension} dimensions, {Budget}, seed {Seed})";
}
