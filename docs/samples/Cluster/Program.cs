using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Hosting;
using SwarmGen;

// One program is both the driver and its workers. Settings lists the options.
var settings = new Settings();
new ConfigurationBuilder().AddCommandLine(args).Build().Bind(settings, bind => bind.ErrorOnUnknownConfiguration = true);
return await (settings.Role == Role.Worker ? WorkAsync() : DriveAsync());

async Task<int> WorkAsync()
{
    var wingDrag = new WingDrag(settings.Wait, settings.Spread);
    using IHost host = Hosts.Silo(settings, silo =>
    {
        silo.AddSwarmObjective("wing", wingDrag, dimension: 3);
    });
    await host.StartAsync();
    Console.WriteLine($"Worker {Environment.ProcessId} has joined.");
    if (settings.Child)
    {
        LocalWorkers.EndWithDriver(host);
    }

    await host.WaitForShutdownAsync();
    return 0;
}

async Task<int> DriveAsync()
{
    // With Redis the driver is a client, which needs a worker to connect to. Without, it is the cluster's first silo.
    settings.Primary = settings.Port ??= Hosts.FreePort();
    using IHost host = settings.Redis is null ? Hosts.Silo(settings, _ => { }) : Hosts.Client(settings);
    Task started = host.StartAsync();
    using var driver = new Driver(settings);
    using (await LocalWorkers.StartAsync(settings, args))
    {
        await started;
        await driver.RunAsync(host.Services);
    }

    await host.StopAsync();
    return driver.MatchesLocalRun() ? 0 : 1;
}
