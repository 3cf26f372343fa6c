namespace SwarmGen.Generators.Swarms;

/// <summary>A partial method that every swarm is offered. The names are those of the runtime's <c>Hooks</c>.</summary>
internal sealed record Hook(string Name, string Summary)
{
    /// <summary>Whether a class may have an ordinary member of this name, which then stays its own.</summary>
    public bool YieldsName { get; private init; }

    public static IReadOnlyList<Hook> All { get; } =
    [
        new("OnPrepare", "Runs once. Check parameters and allocate state here."),
        new("OnPlace", "Runs after the particles are scattered for a fresh start, and may place them differently."),
        new("OnStart", "Runs before a run's first evaluation, on a warm start too."),
        new("BeforeMove", "Runs before each move, and before its coefficients are read."),
        new("AfterMove", "Runs between each move and its evaluation, and may lend scores."),
        new("BeforeUpdate", "Runs when the scores are in, before they replace any best.") { YieldsName = true },
        new("AfterUpdate", "Runs after the bests are updated, in generation 0 too."),
    ];
}
