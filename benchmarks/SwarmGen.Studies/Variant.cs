using System.Globalization;
using System.Reflection;
using SwarmGen.Algorithms;

namespace SwarmGen.Catalogue;

/// <summary>
/// The library's algorithms by name, with settings after slashes: <c>Pso/particles=24/round=300/polish/restarts</c>.
/// A round is in evaluations a variable, and <c>unlimited</c> keeps the budget from the algorithm.
/// </summary>
internal static class Variant
{
    /// <summary>The name of what <see cref="Swarm"/> runs.</summary>
    public const string Default = "default";

    private static readonly Dictionary<string, ConstructorInfo> Constructors = typeof(Swarm).Assembly.ExportedTypes
        .Where(type => type.IsSubclassOf(typeof(SwarmOptimizer)))
        .Select(type => type.GetConstructor([typeof(SearchSpace), typeof(SwarmOptions)]))
        .OfType<ConstructorInfo>()
        .ToDictionary(constructor => constructor.DeclaringType!.Name, StringComparer.OrdinalIgnoreCase);

    /// <summary>The algorithms that are meant for one objective, or those for several.</summary>
    public static IEnumerable<string> Library(bool forFronts) => Constructors
        .Where(each => each.Value.DeclaringType!.IsSubclassOf(typeof(ParetoOptimizer)) == forFronts)
        .Select(each => each.Key)
        .Order(StringComparer.Ordinal);

    /// <summary>The variants that a command line names after <c>--algorithm</c>.</summary>
    public static IEnumerable<string> NamedIn(string[] args) => args.Zip(args.Skip(1))
        .Where(pair => pair.First == "--algorithm" && Constructors.ContainsKey(Split(pair.Second)[0]))
        .Select(pair => pair.Second);

    public static Algorithm Parse(string name)
    {
        string[] parts = Split(name);
        ConstructorInfo constructor = Constructors[parts[0]];
        return new(name, (space, options) =>
        {
            options = parts.Skip(1).Aggregate(options, (so, setting) => Apply(so, setting, space.Dimension));
            return (SwarmOptimizer)constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, [space, options], null);
        });
    }

    private static string[] Split(string name) =>
        name.Replace(Default, nameof(AutoSwarm), StringComparison.Ordinal).Split('/');

    private static SwarmOptions Apply(SwarmOptions options, string setting, int dimension) => setting.Split('=') switch
    {
        ["polish"] => options with { Polish = true },
        ["restarts"] => options with { Restarts = true },
        ["unlimited"] => options with { MaxEvaluations = null },
        ["particles", string count] => options with { Particles = Number(count) },
        ["round", string count] => options with { RoundEvaluations = (long)Number(count) * dimension },
        ["stall", string count] => options with { RoundStallGenerations = Number(count) },
        _ => throw new StudyException(
            $"There is no setting '{setting}'. Use polish, restarts, unlimited, particles=N, round=N or stall=N."),
    };

    private static int Number(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int number) && number > 0
            ? number
            : throw new StudyException($"A setting needs a whole number from 1, and has '{text}'.");
}
