using Microsoft.Extensions.DependencyInjection;
using Orleans.Concurrency;
using Orleans.Placement;
using SwarmGen.Cluster.Wire;

namespace SwarmGen.Cluster.Workers;

/// <summary>A way in to the objectives of the silo that it is placed on.</summary>
[Reentrant, RandomPlacement, Immovable, GrainType("swarmgen-worker")]
internal sealed class WorkerGrain(ILocalSiloDetails self, IClusterMembershipService membership) : Grain, IWorkerGrain
{
    public Task<SiloAddress[]?> ListSilosAsync() => Task.FromResult<SiloAddress[]?>(
    [
        .. membership.CurrentSnapshot.Members.Values
            .Where(member => member.Status == SiloStatus.Active)
            .Select(member => member.SiloAddress),
    ]);

    public Task<Offer[]?> ListOffersAsync(SiloAddress silo) => Task.FromResult<Offer[]?>(
        silo.Equals(self.SiloAddress)
            ? [.. ServiceProvider.GetKeyedServices<HostedObjective>(KeyedService.AnyKey).Select(hosted => hosted.Offer)]
            : null);

    public async Task<Reply?> ScoreAsync(SiloAddress silo, Job job) =>
        silo.Equals(self.SiloAddress)
            ? await ServiceProvider.GetRequiredKeyedService<HostedObjective>(job.Objective).ScoreAsync(job)
            : null;
}
