using Microsoft.Extensions.Hosting;

namespace SwarmGen.Cluster.Tests;

/// <summary>Workers in this process, and a client that reaches them over TCP.</summary>
internal sealed class TestCluster(IHost primary, IHost client) : IAsyncDisposable
{
    private readonly List<IHost> _hosts = [primary, client];

    public IGrainFactory Client => client.Grains();

    public int Port => primary.Endpoints().SiloPort;

    public int Gateway => primary.Endpoints().GatewayPort;

    public static async Task<TestCluster> StartAsync(params Action<ISiloBuilder>[] workers)
    {
        IHost primary = await Hosts.StartPrimaryAsync(workers[0]);
        var cluster = new TestCluster(primary, await Hosts.StartClientAsync(primary.Endpoints().GatewayPort));
        await Task.WhenAll(workers[1..].Select(cluster.JoinAsync));
        return cluster;
    }

    public async Task JoinAsync(Action<ISiloBuilder> worker)
    {
        IHost host = await primary.JoinAsync(worker);
        lock (_hosts)
        {
            _hosts.Add(host);
        }
    }

    public async ValueTask DisposeAsync()
    {
        foreach (IHost host in Enumerable.Reverse(_hosts))
        {
            await host.StopAsync();
            host.Dispose();
        }
    }
}
