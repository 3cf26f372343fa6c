using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SwarmGen.CompilerServices;

/// <summary>Loads neighbouring entries of a table together, which is quicker than a gather instruction.</summary>
internal static class Pairs
{
    // Whatever the index, the mask leaves room for two entries.
    [MethodImpl(AggressiveInlining)]
    public static Vector128<double> Load(ReadOnlySpan<double> table, int index) =>
        Vector128.LoadUnsafe(in table[..2][0], (uint)(index & (table.Length - 2)));

    [MethodImpl(AggressiveInlining)]
    public static Vector256<double> Load(ReadOnlySpan<double> table, int lower, int upper) =>
        Vector256.Create(Load(table, lower), Load(table, upper));
}
