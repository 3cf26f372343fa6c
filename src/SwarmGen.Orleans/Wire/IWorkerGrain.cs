namespace SwarmGen.Cluster.Wire;

/// <summary>All that crosses the network. Each call returns within about a second, and is safe to repeat.</summary>
/// <remarks>
/// The grain holds no state, so its key means nothing. A call that names a silo gives null if Orleans placed the grain
/// on another.
/// </remarks>
[Alias("SwarmGen.Worker")]
internal interface IWorkerGrain : IGrainWithGuidKey
{
    // A call in flight to a dead silo waits out its whole timeout, so that is short, whatever the host has set.
    private const string Timeout = "00:00:04";

    /// <summary>The silos that Orleans holds to be alive.</summary>
    [Alias("ListSilos"), ResponseTimeout(Timeout)]
    Task<SiloAddress[]?> ListSilosAsync();

    [Alias("ListOffers"), ResponseTimeout(Timeout)]
    Task<Offer[]?> ListOffersAsync(SiloAddress silo);

    /// <summary>Starts a job, unless the silo has it already, and waits a moment for its end.</summary>
    [Alias("Score"), ResponseTimeout(Timeout)]
    Task<Reply?> ScoreAsync(SiloAddress silo, Job job);
}
