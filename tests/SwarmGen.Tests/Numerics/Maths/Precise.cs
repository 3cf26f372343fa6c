namespace SwarmGen.Tests.Numerics.Maths;

/// <summary>A number of about 104 bits with an exponent of its own, so that it never overflows or underflows.</summary>
internal readonly struct Precise
{
    private const int ZeroExponent = -1_000_000;

    private readonly double _high;
    private readonly double _low;

    private Precise(double high, double low, int exponent)
    {
        double sum = high + low;
        int shift = sum == 0 ? 0 : Math.ILogB(sum);
        _high = Math.ScaleB(sum, -shift);
        _low = Math.ScaleB(SumError(high, low), -shift);
        Exponent = sum == 0 ? ZeroExponent : exponent + shift;
    }

    /// <summary>The magnitude is 2 to this power, times a number in [1, 2).</summary>
    public int Exponent { get; }

    public double Nearest => Math.ScaleB(_high, Exponent);

    public static implicit operator Precise(double value) => new(value, 0, 0);

    public static Precise operator -(Precise value) => new(-value._high, -value._low, value.Exponent);

    public static Precise operator -(Precise left, Precise right) => left + -right;

    public static Precise operator +(Precise left, Precise right)
    {
        (Precise large, Precise small) = left.Exponent >= right.Exponent ? (left, right) : (right, left);
        double scale = Math.ScaleB(1, Math.Max(small.Exponent - large.Exponent, -500));
        double high = small._high * scale;
        double low = SumError(large._high, high) + (large._low + small._low * scale);
        return new(large._high + high, low, large.Exponent);
    }

    public static Precise operator *(Precise left, Precise right)
    {
        double high = left._high * right._high;
        double cross = left._high * right._low + left._low * right._high;
        return new(high, Math.FusedMultiplyAdd(left._high, right._high, -high) + cross, left.Exponent + right.Exponent);
    }

    public static Precise operator /(Precise left, Precise right)
    {
        double high = left._high / right._high;
        double rest = Math.FusedMultiplyAdd(-high, right._high, left._high) + left._low - high * right._low;
        return new(high, rest / right._high, left.Exponent - right.Exponent);
    }

    public Precise Scale(int doublings) => new(_high, _low, Exponent + doublings);

    public Precise Sqrt()
    {
        Precise guess = new(Math.Sqrt(Math.ScaleB(_high, Exponent & 1)), 0, Exponent >> 1);
        return _high == 0 ? this : (guess + this / guess).Scale(-1);
    }

    /// <summary>How far a double is from this number, in units of the last place of doubles of this size.</summary>
    public double UlpsTo(double value)
    {
        if (!double.IsFinite(value) || double.IsInfinity(Nearest))
        {
            return value == Nearest ? 0 : double.PositiveInfinity;
        }

        return Math.Abs((this - value).Scale(52 - Math.Max(Exponent, -1022)).Nearest);
    }

    private static double SumError(double a, double b) =>
        Math.Abs(a) >= Math.Abs(b) ? a - (a + b) + b : b - (a + b) + a;
}
