namespace SwarmGen.Engine.Running;

/// <summary>Whoever gives a search its share of the run, over which its schedules and stages are spread.</summary>
internal interface ISponsor
{
    /// <summary>What the search may spend from its start. It is asked each time, as limits can be replaced.</summary>
    Budget Allowance { get; }

    /// <summary>The time since the search began.</summary>
    long SpentTicks { get; }
}
