using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.Memory;
using SwarmGen.Tests.Contract;

namespace SwarmGen.Tests.Memory;

// The pool belongs to the process, and another test could take a buffer from it.
[CollectionDefinition(DisableParallelization = true), Collection(typeof(MemoryTests))]
public sealed class MemoryTests
{
    [Theory, InlineData(3), InlineData(9722)]
    public void Recycled_memory_is_zeroed_and_returned_memory_is_empty(int length)
    {
        var earlier = new Arena();
        StateArray<double> first = earlier.Array<double>(length);
        Span<double> used = first.Span;
        used.Fill(double.NaN);
        earlier.Dispose();
        earlier.Dispose();
        using var later = new Arena();
        StateArray<double> second = later.Array<double>(length), third = later.Array<double>(length);

        Assert.True(second.Span == used);
        Assert.True(first.Span.IsEmpty);
        Assert.False(MemoryMarshal.AsBytes(second.Span).ContainsAnyExcept((byte)0));
        Assert.False(second.Span.Overlaps(third.Span));
    }

    [Fact]
    public void Arrays_of_any_lengths_share_no_cache_line()
    {
        using var arena = new Arena();
        var random = new Random(1);
        StateArray<byte>[] arrays = [.. Enumerable.Range(0, 500).Select(_ => arena.Array<byte>(random.Next(1, 1500)))];
        (nint Start, int Length)[] places =
        [
            .. arrays.Select(array => (Unsafe.ByteOffset(ref Unsafe.NullRef<byte>(), ref array[0]), array.Span.Length))
                .Order(),
        ];

        Assert.All(places, place => Assert.Equal(0, place.Start % 64));
        Assert.DoesNotContain(places.Zip(places[1..]), two => two.First.Start + two.First.Length > two.Second.Start);
    }

    [Fact]
    public void An_array_that_another_swarm_has_taken_over_outlives_the_first()
    {
        var earlier = new Arena();
        using var later = new Arena();
        StateArray<int> array = earlier.Array<int>(5).Bind(later, 7);
        earlier.Dispose();

        Assert.Equal(7, array.Span.Length);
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
