using System;

namespace SwarmGenModels;

// A seed selects Knuth's subtractive generator, whose sequence .NET keeps from one version to the next.
internal sealed class Random
{
    private const int Length = 55;
    private const int Modulus = int.MaxValue;

    private readonly int[] _table = new int[Length];
    private int _front;
    private int _back = 21;

    public Random(int seed)
    {
        int previous = 161803398 - (seed == int.MinValue ? Modulus : Math.Abs(seed)), next = 1;
        _table[Length - 1] = previous;
        for (int step = 1; step < Length; step++)
        {
            _table[21 * step % Length - 1] = next;
            (previous, next) = (next, Reduce(previous - next));
        }

        for (int step = 0; step < 4 * Length; step++)
        {
            _table[step % Length] = Reduce(_table[step % Length] - _table[(step + 31) % Length]);
        }
    }

    public int Next()
    {
        int difference = _table[_front] - _table[_back];
        int drawn = _table[_front] = difference == Modulus ? Modulus - 1 : Reduce(difference);
        _front = _front == Length - 1 ? 0 : _front + 1;
        _back = _back == Length - 1 ? 0 : _back + 1;
        return drawn;
    }

    public int Next(int maxValue) =>
        maxValue < 0 ? throw new ArgumentOutOfRangeException(nameof(maxValue)) : (int)(NextDouble() * maxValue);

    public double NextDouble() => Next() * (1.0 / Modulus);

    private static int Reduce(int value) => value < 0 ? value + Modulus : value;
}
