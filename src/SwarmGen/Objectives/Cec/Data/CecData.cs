namespace SwarmGen.Objectives;

/// <summary>The shifts, matrices and shuffles that make one instance of a CEC function.</summary>
internal abstract class CecData(int dimension)
{
    private readonly Dictionary<int, Rotation> _matrices = [];

    public int Dimension { get; } = dimension;

    public SearchSpace Space { get; } = SearchSpace.Uniform(dimension, -100, 100);

    public abstract double[] Shift(int k);

    /// <summary>A permutation of 0 to <see cref="Dimension"/> - 1.</summary>
    public abstract int[] Shuffle(int k);

    /// <summary>Matrix k. Stages that use the same one share it, and so its place in the cache.</summary>
    public Rotation Matrix(int k) =>
        _matrices.TryGetValue(k, out Rotation? matrix) ? matrix : _matrices[k] = CreateMatrix(k);

    protected abstract Rotation CreateMatrix(int k);
}
