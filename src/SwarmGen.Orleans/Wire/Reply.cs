namespace SwarmGen.Cluster.Wire;

/// <summary>Where a job stands.</summary>
internal enum JobState
{
    /// <summary>Not taken: every thread has another job.</summary>
    Busy,

    /// <summary>Not taken: every thread has another job that is overdue.</summary>
    Stuck,

    Running,

    /// <summary>An evaluation has outlasted the job's timeout.</summary>
    Overdue,

    Threw,

    Done,
}

/// <summary>A worker's word on a job.</summary>
[GenerateSerializer, Immutable, Alias("SwarmGen.Reply")]
internal sealed record Reply(JobState State)
{
    [Id(0)]
    public double[] Values { get; init; } = [];

    /// <summary>A row of constraint values for each point.</summary>
    [Id(1)]
    public double[] Constraints { get; init; } = [];

    /// <summary>How long the scoring took.</summary>
    [Id(2)]
    public TimeSpan Elapsed { get; init; }

    /// <summary>What the objective threw, as text, because the driver may not have the exception's type.</summary>
    [Id(3)]
    public string Error { get; init; } = "";

    /// <summary>The first of the rows that were being scored together when it threw.</summary>
    [Id(4)]
    public int FailedRow { get; init; }
}
