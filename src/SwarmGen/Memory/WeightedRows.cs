using System.Runtime.CompilerServices;

namespace SwarmGen.Memory;

/// <summary>Sums over some particles' rows, in the order in which they are named, whatever the SIMD width.</summary>
internal static class WeightedRows
{
    /// <summary>Adds Σ w x to a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(
        ParticleField field, ReadOnlySpan<int> particles, ReadOnlySpan<double> weights, Span<double> sum) =>
        Add(field, particles, weights, sum, squared: false);

    /// <summary>Adds Σ w x² to a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddSquares(
        ParticleField field, ReadOnlySpan<int> particles, ReadOnlySpan<double> weights, Span<double> sum) =>
        Add(field, particles, weights, sum, squared: true);

    // Four rows share each load and store of the sum. The last row fills a short group, with no weight.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(
        ParticleField field, ReadOnlySpan<int> particles, ReadOnlySpan<double> weights, Span<double> sum, bool squared)
    {
        sum = sum[..field.Length];
        nint stride = field.Stride;
        for (int k = 0; k < particles.Length; k += 4)
        {
            ref double a = ref Row(field, particles, weights, k, out double wa);
            ref double b = ref Row(field, particles, weights, k + 1, out double wb);
            ref double c = ref Row(field, particles, weights, k + 2, out double wc);
            ref double d = ref Row(field, particles, weights, k + 3, out double wd);
            nint at = 0;
            foreach (ref double total in sum)
            {
                total += Term(wa, Unsafe.Add(ref a, at), squared) + Term(wb, Unsafe.Add(ref b, at), squared)
                    + (Term(wc, Unsafe.Add(ref c, at), squared) + Term(wd, Unsafe.Add(ref d, at), squared));
                at += stride;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref double Row(
        ParticleField field, ReadOnlySpan<int> particles, ReadOnlySpan<double> weights, int k, out double weight)
    {
        weight = k < particles.Length ? weights[k] : 0;
        return ref field.RowAt(particles[Math.Min(k, particles.Length - 1)], field.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Term(double weight, double x, bool squared) => squared ? weight * x * x : weight * x;
}
