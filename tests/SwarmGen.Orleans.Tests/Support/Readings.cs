using System.Collections.Concurrent;
using System.Diagnostics.Metrics;

namespace SwarmGen.Cluster.Tests;

/// <summary>Listens to the metrics of one objective.</summary>
internal sealed class Readings : IDisposable
{
    private readonly MeterListener _listener = new();
    private readonly ConcurrentDictionary<string, double> _readings = [];

    public Readings(string objective)
    {
        _listener.InstrumentPublished = (instrument, listener) =>
        {
            if (instrument.Meter.Name == "SwarmGen.Orleans")
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        _listener.SetMeasurementEventCallback<long>((counter, count, tags, _) =>
        {
            if (objective.Equals(tags[0].Value))
            {
                _readings.AddOrUpdate(counter.Name, count, (_, sum) => sum + count);
            }
        });
        _listener.SetMeasurementEventCallback<double>((gauge, value, tags, _) =>
        {
            if (objective.Equals(tags[0].Value))
            {
                _readings[gauge.Name] = value;
            }
        });
        _listener.Start();
    }

    public double this[string instrument] => _readings.GetValueOrDefault($"swarmgen.{instrument}");

    public void Dispose() => _listener.Dispose();
}
