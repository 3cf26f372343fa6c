using Orleans.Runtime.Placement;
using SwarmGen.Cluster.Wire;

namespace SwarmGen.Cluster.Drivers;

/// <summary>Calls to one silo, or to any, that give null when they do not get through.</summary>
/// <remarks>
/// A grain's key decides which gateway and which part of the directory its calls depend on, and either may be on a
/// silo that has just died. So a failure says nothing about the silo called, and the next call takes another key.
/// </remarks>
internal sealed class Line(IGrainFactory grains, SiloAddress? silo)
{
    private IWorkerGrain? _grain;

    /// <summary>Why the last call failed, if it did.</summary>
    public Exception? Failure { get; private set; }

    public async Task<T?> TryAsync<T>(Func<IWorkerGrain, Task<T?>> call)
        where T : class
    {
        if (silo is not null)
        {
            RequestContext.Set(IPlacementDirector.PlacementHintKey, silo);
        }

        T? answer = null;
        try
        {
            answer = await call(_grain ??= grains.GetGrain<IWorkerGrain>(Guid.NewGuid())).ConfigureAwait(false);
            Failure = null;
        }
        catch (Exception exception)
        {
            // An objective's errors come back as data, so this one is the network's, whatever its type.
            Failure = exception;
        }

        if (answer is null)
        {
            _grain = null;
        }

        return answer;
    }
}
