using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Orleans.Connections.Security;

/// <summary>Ordinary Orleans hosts: nothing here is particular to SwarmGen.</summary>
internal static class Hosts
{
    public static IHost Silo(Settings settings, Action<ISiloBuilder> configure) => Builder().UseOrleans(silo =>
    {
        var address = IPAddress.Parse(settings.Address);
        silo.ConfigureEndpoints(address, settings.Port ?? FreePort(), settings.Gateway ?? FreePort());
        if (settings.Redis is not null)
        {
            silo.UseRedisClustering(settings.Redis);
        }
        else
        {
            int primary = settings.Primary ?? throw new ArgumentException("A worker needs --redis or --primary.");
            silo.UseDevelopmentClustering(new IPEndPoint(address, primary));
        }

        if (settings.Certificate is not null)
        {
            X509Certificate2 certificate = X509CertificateLoader.LoadPkcs12FromFile(settings.Certificate, null);
            silo.UseTls(certificate, tls => TrustOnly(certificate, tls));
        }

        configure(silo);
    }).Build();

    public static IHost Client(Settings settings) => Builder().UseOrleansClient(client =>
    {
        client.UseRedisClustering(settings.Redis!);
        client.UseConnectionRetryFilter(async (failure, cancellation) =>
        {
            Console.WriteLine($"Waiting for a worker: {failure.Message}");
            await Task.Delay(TimeSpan.FromSeconds(2), cancellation);
            return true;
        });
        if (settings.Certificate is not null)
        {
            X509Certificate2 certificate = X509CertificateLoader.LoadPkcs12FromFile(settings.Certificate, null);
            client.UseTls(certificate, tls => TrustOnly(certificate, tls));
        }
    }).Build();

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, port: 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private static HostApplicationBuilder Builder()
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(settings: null);
        builder.Logging.SetMinimumLevel(LogLevel.Error);

        // Workers that leave together cannot sign their grains out with each other, which does no harm.
        builder.Logging.AddFilter("Orleans.Grain", LogLevel.Critical);
        builder.Logging.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        return builder;
    }

    private static void TrustOnly(X509Certificate2 certificate, TlsOptions tls)
    {
        tls.RemoteCertificateMode = RemoteCertificateMode.RequireCertificate;
        tls.ClientCertificateMode = RemoteCertificateMode.RequireCertificate;
        tls.OnAuthenticateAsClient = (_, client) => client.TargetHost = "swarm";
        tls.RemoteCertificateValidation = (peer, _, _) => peer.RawData.SequenceEqual(certificate.RawData);
    }
}
