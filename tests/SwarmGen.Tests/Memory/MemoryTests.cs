using SwarmGen.Memory;
using SwarmGen.Tests.Contract;

namespace SwarmGen.Tests.Memory;

// The pool belongs to the process, and another test could take a buffer from it.
[CollectionDefinition(DisableParallelization = true), Collection(typeof(MemoryTests))]
public sealed class MemoryTests
{
    [Fact]
    public void A_recycled_buffer_is_zeroed_and_a_returned_one_is_empty()
    {
        var first = new PooledBuffer(77_776);
        Span<double> used = first.Doubles;
        used.Fill(double.NaN);
        first.Dispose();
        first.Dispose();
        using var second = new PooledBuffer(77_776);
        using var third = new PooledBuffer(77_776);

        Assert.True(second.Doubles == used);
        Assert.True(first.Doubles.IsEmpty);
        Assert.False(second.As<byte>().ContainsAnyExcept((byte)0));
        Assert.False(second.Doubles.Overlaps(third.Doubles));
    }

    [Fact, Trait("Category", "Acceptance")]
    public void A_swarm_that_does_not_fit_names_its_size_and_its_whole_need()
    {
        string[] messages = FreshProcess.Run(PrepareTooMuch, [], ("DOTNET_GCHeapHardLimit", "0x8000000")).Split('\n');

        // Positions, velocities and personal bests take 80 MB each, and only one of them fits.
        Assert.Matches(
            @"^Pso with 10,000 particles of 1,000 variables does not fit in memory. It needs at least 24\d,\d{3},\d{3} "
            + "bytes, and the whole process may use 134,217,728.$",
            messages[0]);
        Assert.All(messages, message => Assert.Contains("does not fit in memory", message));
    }

    [Fact]
    public void What_the_pool_holds_changes_no_run()
    {
        var scenario = Scenario.Of("Pso");
        string expected = scenario.Expected();
        double[][] arrays =
            [.. Enumerable.Range(1, 300).SelectMany(size => Enumerable.Repeat(size, 8)).Select(ArrayStock.Rent)];
        foreach (double[] array in arrays)
        {
            Array.Fill(array, BitConverter.Int64BitsToDouble(-1));
            ArrayStock.Return(array);
        }

        Assert.Equal(expected, scenario.Expected());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(8)]
    public void A_field_behaves_as_an_array_of_rows(int lanes)
    {
        using var arena = new Arena();
        ParticleField field = arena.Field(new TileShape(11, lanes), 2);
        field.Write(3..10, [1, 2]);
        field.Write(4, [3, 4]);
        field.Write(10, field, 4);
        field[0, 1] = 5;

        double[] rows = new double[22];
        field.ReadAll(rows);

        Assert.Equal([0, 5, 0, 0, 0, 0, 1, 2, 3, 4, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 4], rows);
        Assert.Throws<ArgumentOutOfRangeException>("particle", () => field[11, 0]);
        Assert.Throws<ArgumentOutOfRangeException>("index", () => field[0, 2]);
        Assert.Throws<ArgumentException>("row", () => field.Read(0, new double[1]));
        arena.Dispose();
        Assert.Throws<IndexOutOfRangeException>(() => field.Read(0, rows));
    }

    private static string PrepareTooMuch() => string.Join(
        '\n', [Shortage("Pso", 10_000, 1000), .. Scenario.Algorithms.Select(each => Shortage(each, 1000, 20_000))]);

    private static string? Shortage(string algorithm, int particles, int dimension)
    {
        var options = new SwarmOptions { Particles = particles / Scenario.Of(algorithm).Create().SubSwarmCount };
        using SwarmOptimizer swarm = new Scenario(algorithm, SearchSpace.Uniform(dimension, 0, 1), options).Create();
        return (Record.Exception(swarm.Prepare) as InsufficientMemoryException)?.Message;
    }
}
