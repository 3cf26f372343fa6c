using System.Globalization;
using SwarmGen.Cluster.Wire;

namespace SwarmGen.Cluster.Drivers;

/// <summary>Points whose worker died or hung.</summary>
internal sealed record Loss(double[][] Points, Worker Worker, bool Hung);

/// <summary>Puts into words each way in which a run on one objective can end.</summary>
internal sealed class Failures(string name, SwarmClusterOptions options)
{
    private const int MostPointsShown = 8;
    private const int MostCoordinatesShown = 100;

    public SwarmClusterException UnknownName(string[] names)
    {
        string offered = string.Join("\", \"", names.Order(StringComparer.Ordinal));
        return Failure($"No worker offers \"{name}\". The workers offer \"{offered}\".");
    }

    public SwarmClusterException OtherDimension(Worker worker, int dimension) =>
        Failure($"\"{name}\" has {worker.Offer.Dimension} variables on {worker}, and the run has {dimension}.");

    public SwarmClusterException OtherConstraints(Worker worker) =>
        Failure($"\"{name}\" has other constraints on {worker} than on the run's first worker.");

    public SwarmClusterException Threw(Worker worker, Reply reply, double[][] points) =>
        Failure($"\"{name}\" threw on {worker}, at {Show(points)}: {reply.Error}", points);

    public SwarmClusterException OutOfTries(Loss loss, int tries) =>
        Failure($"\"{name}\" gave no value on {tries} of {tries} tries. {Show(loss)}", loss.Points);

    public SwarmClusterException NoWorker(Loss? loss, Exception? cause) => Failure(
        $"No worker has been able to score \"{name}\" for {options.WorkerTimeout.TotalSeconds} s. {Show(loss)}",
        loss?.Points,
        cause);

    private static SwarmClusterException Failure(
        FormattableString message, double[][]? points = null, Exception? cause = null) =>
        new(FormattableString.Invariant(message).TrimEnd(), points ?? [], cause);

    private static string Show(double[][] points) =>
        (points.Length == 1 ? "the point " : "one of the points ")
        + List(points, MostPointsShown, point => $"[{List(point, MostCoordinatesShown, Show)}]");

    private static string Show(double number) => number.ToString(CultureInfo.InvariantCulture);

    private static string List<T>(T[] items, int most, Func<T, string> show) =>
        string.Join(", ", items.Take(most).Select(show)) + (items.Length > most ? ", ..." : "");

    private string Show(Loss? loss)
    {
        if (loss is null)
        {
            return "";
        }

        string fate = loss.Hung ? $"hung for over {Show(options.EvaluationTimeout.TotalSeconds)} s" : "was lost";
        return $"The last worker, {loss.Worker}, {fate} at {Show(loss.Points)}.";
    }
}
