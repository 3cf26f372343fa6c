namespace SwarmGen.Objectives;

/// <summary>The random streams that seeded problems draw from.</summary>
/// <remarks>
/// They lie far beyond any particle's stream: a swarm that shares its seed with its problem must not start on the
/// optimum.
/// </remarks>
internal static class InstanceStreams
{
    public static RandomStream ForShift(ulong seed, int index) => Create(seed, 3 * index);

    public static RandomStream ForRotation(ulong seed, int index) => Create(seed, 3 * index + 1);

    public static RandomStream ForShuffle(ulong seed, int index) => Create(seed, 3 * index + 2);

    private static RandomStream Create(ulong seed, int index) => RandomStream.Create(seed, int.MaxValue - index);
}
