using System.Numerics.Tensors;

namespace SwarmGen.Objectives;

/// <summary>The draws that define BBOB's instances. Each starts afresh from its seed.</summary>
internal static class BbobRandom
{
    private const int TableLength = 32;
    private const int DiscardedSteps = 8;

    /// <summary>Park and Miller's generator, behind a Bays-Durham shuffle.</summary>
    public static double[] Uniforms(int count, int seed)
    {
        long state = seed;
        for (int i = 0; i < DiscardedSteps; i++)
        {
            Step();
        }

        long[] table = new long[TableLength];
        for (int i = TableLength - 1; i >= 0; i--)
        {
            table[i] = Step();
        }

        double[] uniforms = new double[count];
        long drawn = table[0];
        for (int i = 0; i < count; i++)
        {
            long slot = drawn / 67_108_865;
            (drawn, table[slot]) = (table[slot], Step());
            uniforms[i] = drawn / (double)int.MaxValue;
        }

        return uniforms;

        long Step() => state = 16_807 * state % int.MaxValue;
    }

    public static double[] Normals(int count, int seed)
    {
        double[] uniforms = Uniforms(2 * count, seed);
        double[] normals = new double[count];
        for (int i = 0; i < count; i++)
        {
            normals[i] = Math.Sqrt(-2 * SwarmMath.Log(uniforms[i])) * SwarmMath.Cos(Math.Tau * uniforms[count + i]);
        }

        return normals;
    }

    /// <summary>The numbers from 0 to <paramref name="count"/> − 1, in a random order.</summary>
    public static int[] Permutation(int count, int seed)
    {
        double[] keys = Uniforms(count, seed);
        return [.. Enumerable.Range(0, count).OrderBy(i => keys[i])];
    }

    /// <summary>A point of [−4, 4) on a grid of 0.0008, with no coordinate at 0.</summary>
    public static double[] Shift(int dimension, int seed) =>
    [
        .. Uniforms(dimension, seed)
            .Select(uniform => 8 * Math.Floor(1e4 * uniform) / 1e4 - 4)
            .Select(value => value == 0 ? -1e-5 : value),
    ];

    /// <summary>An orthogonal matrix, by Gram-Schmidt on normal columns.</summary>
    public static Rotation Rotation(int dimension, int seed)
    {
        double[] columns = Normals(dimension * dimension, seed);
        for (int start = 0; start < columns.Length; start += dimension)
        {
            Span<double> column = columns.AsSpan(start, dimension);
            Geometry.RemoveProjections(column, columns.AsSpan(0, start));
            TensorPrimitives.Divide(column, Math.Sqrt(Geometry.Dot(column, column)), column);
        }

        return new Rotation(dimension, columns).Transposed();
    }
}
