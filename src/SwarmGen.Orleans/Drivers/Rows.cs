namespace SwarmGen.Cluster.Drivers;

/// <summary>Points to score, and room for whichever of their values and constraints are wanted.</summary>
internal readonly record struct Rows(
    ReadOnlyMemory<double> Positions, int Dimension, Memory<double> Values, Memory<double> Constraints)
{
    public int Count => Positions.Length / Dimension;

    public Rows Slice(int first, int count)
    {
        (int values, int constraints) = (Values.Length / Count, Constraints.Length / Count);
        return new(
            Positions.Slice(first * Dimension, count * Dimension),
            Dimension,
            Values.Slice(first * values, count * values),
            Constraints.Slice(first * constraints, count * constraints));
    }

    public double[][] CopyPoints() => [.. Positions.ToArray().Chunk(Dimension)];
}
