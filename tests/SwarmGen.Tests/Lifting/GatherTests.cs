using SwarmGen.CompilerServices;

namespace SwarmGen.Tests.Lifting;

// The generator no longer writes these calls, but libraries that were compiled for contract 1 make them.
public sealed class GatherTests
{
    [Fact]
    public void Shared_data_is_read_at_the_index_of_each_live_lane_alone()
    {
        Lanes128 index = 99, live = default;
        LaneOps.Set(ref index, 1, 2.0);
        LaneOps.Set(ref live, 1, true);

        Lanes128 doubles = LaneOps.Gather((ReadOnlySpan<double>)[1, 2, 3.5], index, live);
        Lanes128 ints = LaneOps.Gather((ReadOnlySpan<int>)[1, 2, int.MinValue], index, live);

        Assert.Equal((0.0, 3.5), (LaneOps.Get(doubles, 0), LaneOps.Get(doubles, 1)));
        Assert.Equal((0.0, int.MinValue), (LaneOps.Get(ints, 0), LaneOps.Get(ints, 1)));
    }
}
