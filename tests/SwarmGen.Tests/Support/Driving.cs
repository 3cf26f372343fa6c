namespace SwarmGen.Tests.Support;

/// <summary>Ways to run a swarm and to compare where it ends.</summary>
internal static class Driving
{
    /// <summary>Everything observable about a swarm, to the bit.</summary>
    public static string Outcome(this SwarmOptimizer swarm)
    {
        double[] all = [swarm.BestValue, .. swarm.BestPosition, .. swarm.Positions()];
        return $"{swarm.Result} {string.Join(' ', all.Select(BitConverter.DoubleToInt64Bits))}";
    }

    public static double[] Positions(this SwarmOptimizer swarm)
    {
        double[] positions = new double[swarm.BatchSize * swarm.Dimension];
        swarm.CopyPositions(positions);
        return positions;
    }

    public static void StepToEnd<T>(this SwarmOptimizer swarm, T objective)
        where T : IObjective
    {
        while (swarm.Step(objective))
        {
        }
    }

    public static void AskAndTellToEnd(this SwarmOptimizer swarm, Span<double> positions, Span<double> values)
    {
        while (swarm.Ask(positions) is int rows and > 0)
        {
            for (int row = 0; row < rows; row++)
            {
                values[row] = Bumps.At(positions.Slice(row * swarm.Dimension, swarm.Dimension));
            }

            swarm.Tell(values[..rows]);
        }
    }

    public static byte[] Saved(this SwarmOptimizer swarm)
    {
        using var stream = new MemoryStream();
        swarm.Save(stream);
        return stream.ToArray();
    }

    public static long BytesAllocatedBy(Action action)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
