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
}
