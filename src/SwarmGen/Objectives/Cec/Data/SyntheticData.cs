namespace SwarmGen.Objectives;

/// <summary>Data drawn from a seed: shifts in [-80, 80], as the organisers' are, and orthogonal matrices.</summary>
/// <param name="dimension">The number of variables.</param>
/// <param name="seed">The seed.</param>
/// <param name="set">Chooses among the seed's independent sets of data.</param>
internal sealed class SyntheticData(int dimension, ulong seed, int set) : CecData(dimension)
{
    private const int ItemsPerSet = 10;

    public override double[] Shift(int k) => ObjectiveTransforms.RandomOffset(Space, seed, Index(k));

    public override int[] Shuffle(int k)
    {
        int[] order = [.. Enumerable.Range(0, Dimension)];
        InstanceStreams.ForShuffle(seed, Index(k)).Shuffle(order.AsSpan());
        return order;
    }

    protected override Rotation CreateMatrix(int k) => Rotation.Random(Dimension, seed, Index(k));

    private int Index(int k) => set * ItemsPerSet + k;
}
