using System.Runtime.CompilerServices;

namespace SwarmGen.Numerics;

/// <summary>Refuses data that would make every value of an objective NaN.</summary>
internal static class Finite
{
    public static void Require(ReadOnlySpan<double> values, [CallerArgumentExpression(nameof(values))] string name = "")
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (!double.IsFinite(values[i]))
            {
                throw new ArgumentException(
                    FormattableString.Invariant($"{name}[{i}] is {values[i]}, and must be finite."), name);
            }
        }
    }
}
