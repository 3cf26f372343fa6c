using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;

namespace SwarmGen.Cluster.Tests;

/// <summary>Silos and clients on loopback.</summary>
internal static class Hosts
{
    public static IGrainFactory Grains(this IHost host) => host.Services.GetRequiredService<IGrainFactory>();

    public static EndpointOptions Endpoints(this IHost silo) =>
        silo.Services.GetRequiredService<Microsoft.Extensions.Options.IOptions<EndpointOptions>>().Value;

    /// <summary>Starts a cluster: its first silo keeps the list of members.</summary>
    public static Task<IHost> StartPrimaryAsync(Action<ISiloBuilder> configure)
    {
        int port = FreePort();
        return StartSiloAsync(port, port, configure);
    }

    public static Task<IHost> JoinAsync(this IHost primary, Action<ISiloBuilder> configure) =>
        StartSiloAsync(FreePort(), primary.Endpoints().SiloPort, configure);

    public static Task<IHost> StartSiloAsync(int port, int primary, Action<ISiloBuilder> configure) =>
        StartAsync(Host.CreateEmptyApplicationBuilder(settings: null).UseOrleans(silo =>
        {
            silo.UseLocalhostClustering(port, FreePort(), new IPEndPoint(IPAddress.Loopback, primary));
            silo.Configure<ClusterMembershipOptions>(membership =>
                (membership.ProbeTimeout, membership.NumMissedProbesLimit) = (TimeSpan.FromSeconds(2), 2));
            configure(silo);
        }));

    public static Task<IHost> StartClientAsync(int gateway) =>
        StartAsync(Host.CreateEmptyApplicationBuilder(settings: null)
            .UseOrleansClient(client => client.UseLocalhostClustering(gateway)));

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, port: 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private static async Task<IHost> StartAsync(HostApplicationBuilder builder)
    {
        IHost host = builder.Build();
        await host.StartAsync();
        return host;
    }
}
