namespace SwarmGen.Generators.Tests.Lifting;

public sealed class RandomProgramTests
{
    // A longer search: set this variable to a first seed, and run again with others.
    private static readonly int FirstSeed =
        int.TryParse(Environment.GetEnvironmentVariable("SWARMGEN_FIRST_PROGRAM"), out int seed) ? seed : 0;

    [Fact]
    public void Twins_agree_bit_for_bit_with_the_compiler_at_every_width()
    {
        string[] programs = [.. Enumerable.Range(FirstSeed, 10).Select(seed => new RandomProgram(seed).Write())];

        var differential = new Differential(programs);

        for (int i = 0; i < programs.Length; i++)
        {
            differential.AssertAgrees(i, Points.Awkward(seed: i, RandomProgram.Dimension, count: 61));
            Assert.Empty(differential.DiagnosticsOf(i));
        }
    }
}
