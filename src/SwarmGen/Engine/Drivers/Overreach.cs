using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Running;

namespace SwarmGen.Engine.Drivers;

/// <summary>Explains an index error that comes from reading more variables than the space has.</summary>
internal static class Overreach
{
    private const int LengthsTriedInTurn = 16;
    private const int LongestTried = 1 << 16;

    /// <summary>Whether it is the runtime's own error for an index or a slice, which says nothing.</summary>
    public static bool IsBare(Exception exception) =>
        exception.InnerException is null && exception switch
        {
            IndexOutOfRangeException or ArgumentOutOfRangeException { ParamName: null } =>
                exception.Message == Like(exception).Message,
            _ => false,
        };

    /// <summary>A better error, or null if the fault is not the point's length.</summary>
    public static Exception? Explain(IObjective objective, Run run, Exception bare)
    {
        int dimension = run.Settings.Dimension;
        string space = dimension == 1 ? "1 variable, x[0]" : $"{dimension} variables, x[0] to x[{dimension - 1}]";

        // The objective may not be shown a point whose constraints are unknown, so this cause can only be suggested.
        if (run.Ledger.Phase == Phase.Measuring)
        {
            string hint = $"A constraint read past the end of its point or of an array. The space has {space}.";
            return Like(bare, hint);
        }

        return LengthThatServes(objective, run.Batch) is int length and > 0
            ? new ArgumentException(
                $"The objective reads past the end of its point. The space has {space}, and with {length} it does not.",
                nameof(objective),
                bare)
            : null;
    }

#pragma warning disable CA2201, CA2208 // These stand for the runtime's own errors, which callers may be catching.
    /// <summary>The same kind of error, with this message or with the runtime's own.</summary>
    public static Exception Like(Exception model, string? message = null) => (model, message) switch
    {
        (IndexOutOfRangeException, null) => new IndexOutOfRangeException(),
        (IndexOutOfRangeException, _) => new IndexOutOfRangeException(message, model),
        (_, null) => new ArgumentOutOfRangeException(),
        _ => new ArgumentOutOfRangeException(message, model),
    };
#pragma warning restore CA2201, CA2208

    // Zero if there is none. The point that threw is in the first tile that still waits.
    private static int LengthThatServes(IObjective objective, Batch batch)
    {
        double[] point = new double[batch.Points.Length];
        foreach (int waiting in Enumerable.Range(0, batch.Count).Where(batch.IsPending).Take(batch.Shape.Lanes))
        {
            batch.Points.Read(waiting, point);
            if (!Serves(objective, point, point.Length))
            {
                return LongerThan(point.Length).FirstOrDefault(length => Serves(objective, point, length));
            }
        }

        return 0;
    }

    private static IEnumerable<int> LongerThan(int dimension)
    {
        for (int more = 1; more <= LongestTried; more = more < LengthsTriedInTurn ? more + 1 : more * 2)
        {
            yield return dimension + more;
        }
    }

    private static bool Serves(IObjective objective, double[] point, int length)
    {
        double[] longer = [.. point, .. Enumerable.Repeat(point[^1], length - point.Length)];
        try
        {
            objective.Evaluate(longer);
            return true;
        }
        catch (Exception)
        {
            // Whatever it throws here, the caller is told what it threw in the run.
            return false;
        }
    }
}
