namespace SwarmGen.Testing;

public sealed class WidthTests
{
    // The runtime ignores a switch that it does not know, and CI would then test one width several times.
    [Fact]
    public void The_process_has_the_width_that_CI_asked_for()
    {
        string? expected = Environment.GetEnvironmentVariable("SWARMGEN_EXPECTED_BITS");
        Assert.SkipWhen(expected is null, "Only .ci/run asks for a width.");

        Assert.Equal(expected, $"{Swarm.VectorBits}");
    }
}
