namespace SwarmGen.Engine.Fronts;

/// <summary>
/// What an objective's outputs hold before it writes them: a NaN that no arithmetic on numbers gives.
/// </summary>
internal static class Unwritten
{
    private const long Bits = 0x7FF8_0000_5EED_F00D;

    public static double Value => BitConverter.Int64BitsToDouble(Bits);

    public static bool Is(double value) => (BitConverter.DoubleToInt64Bits(value) & long.MaxValue) == Bits;

    public static void RequireNone(ReadOnlySpan<double> values)
    {
        for (int objective = 0; objective < values.Length; objective++)
        {
            if (Is(values[objective]))
            {
                throw Refuse(objective, values.Length);
            }
        }
    }

    private static InvalidOperationException Refuse(int objective, int objectives) => new(
        $"The function did not write f[{objective}]. It must assign each of its {objectives} objectives at every "
        + "point, and they do not start at zero.");
}
