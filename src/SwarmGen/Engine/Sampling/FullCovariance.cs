using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.CompilerServices;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Sampling;

/// <summary>The upper triangle of C, and its Cholesky factor U = Lᵀ.</summary>
/// <remarks>
/// Drawing, learning and factoring are all products Aᵀ B, worked out a <see cref="Band{TLanes}"/> at a time. Both
/// matrices are squares of whole bands and vectors, which is what makes the unchecked reads safe.
/// </remarks>
internal sealed class FullCovariance<TLanes>(SwarmState state) : CovarianceForm(state)
    where TLanes : unmanaged, ILanes<TLanes>
{
    private const int Height = Band<TLanes>.Rows;

    // The steps that are learnt in one pass over C: few enough to stay in the nearest cache.
    private const int Batch = 24;

    // The least share of a variable's variance that those before it may leave unexplained. Less is rounding error.
    private const double LeastPivot = 1e-15;

    public override int EntryRows => 1 + 2 * Stride;

    public override int ScratchRows => 2 * Batch;

    private Span<double> Matrix
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Entries.Span.Slice(Stride, Stride * Stride);
    }

    private Span<double> Factor
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Entries.Span.Slice(Stride + Stride * Stride, Stride * Stride);
    }

    public override void Reset()
    {
        Entries.Span.Clear();
        for (int i = 0; i < Dimension; i++)
        {
            Deviations[i] = Matrix[i * Stride + i] = Factor[i * Stride + i] = 1;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public override void Shape(ParticleField normals, ParticleField steps)
    {
        (int dimension, nint stride, nint lanes) = (Dimension, Stride, TLanes.Count);
        nint tile = dimension * lanes;
        int length = ((Particles + TLanes.Count - 1) & -TLanes.Count) * dimension;
        ref double z = ref normals.Doubles[..length][0];
        ref double y = ref steps.Doubles[..length][0];
        ref double factor = ref Factor[0];
        for (int row = 0; row < dimension; row += Height)
        {
            ref double columns = ref Unsafe.Add(ref factor, row);
            ref double target = ref Unsafe.Add(ref y, row * lanes);
            (int rows, int terms) = (dimension - row, Math.Min(row + Height, dimension));
            nint at = 0;
            for (; at + tile < length; at += 2 * tile)
            {
                Band<TLanes>.Products(
                    ref columns, stride, ref Unsafe.Add(ref z, at), lanes, tile, terms, out var left, out var right);
                left.Store(ref Unsafe.Add(ref target, at), lanes, rows);
                right.Store(ref Unsafe.Add(ref target, at + tile), lanes, rows);
            }

            if (at < length)
            {
                Band<TLanes>.Product(ref columns, stride, ref Unsafe.Add(ref z, at), lanes, terms)
                    .Store(ref Unsafe.Add(ref target, at), lanes, rows);
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public override void Learn(
        double kept,
        double pathWeight,
        ReadOnlySpan<double> path,
        ParticleField steps,
        ReadOnlySpan<int> particles,
        ReadOnlySpan<double> weights)
    {
        (int dimension, int stride) = (Dimension, Stride);
        ref double scratch = ref Scratch.Span[..(2 * Batch * stride)][0];
        Gather(in path[0], 1, pathWeight, dimension, ref scratch, stride);
        int count = 1;
        for (int k = 0; k < particles.Length; k++, count++)
        {
            if (count == Batch)
            {
                AddOuterProducts(kept, count);
                (kept, count) = (1, 0);
            }

            ref double step = ref steps.RowAt(particles[k], dimension);
            ref double row = ref Unsafe.Add(ref scratch, 2 * count * stride);
            Gather(in step, TLanes.Count, weights[k], dimension, ref row, stride);
        }

        AddOuterProducts(kept, count);
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public override bool Refresh()
    {
        (int dimension, nint stride) = (Dimension, Stride);
        ref double matrix = ref Matrix[0];
        ref double factor = ref Factor[0];
        bool sound = true;
        for (int row = 0; row < dimension; row += Height)
        {
            // What the rows above leave of this band.
            for (int column = row & -TLanes.Count; column < dimension; column += TLanes.Count)
            {
                nint at = row * stride + column;
                var above = Band<TLanes>.Product(
                    ref Unsafe.Add(ref factor, row), stride, ref Unsafe.Add(ref factor, column), stride, row);
                (Band<TLanes>.Load(ref Unsafe.Add(ref matrix, at), stride) - above)
                    .Store(ref Unsafe.Add(ref factor, at), stride);
            }

            nint corner = row * stride + row;
            sound &= FinishBand(row, ref Unsafe.Add(ref matrix, corner), ref Unsafe.Add(ref factor, corner));
        }

        Span<double> deviations = Deviations;
        for (int i = 0; i < deviations.Length; i++)
        {
            deviations[i] = Math.Sqrt(Unsafe.Add(ref matrix, i * stride + i));
        }

        return sound;
    }

    // The mask of a vector's columns from a given one on.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes From(int first, int column) => FieldKernels.Within<TLanes>(0, first - column, TLanes.Count);

    // Writes a row y of the scratch, and w y below it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Gather(in double source, nint spacing, double weight, int length, ref double row, nint stride)
    {
        ref double weighted = ref Unsafe.Add(ref row, stride);
        for (nint i = 0; i < length; i++)
        {
            double value = Unsafe.Add(ref Unsafe.AsRef(in source), i * spacing);
            Unsafe.Add(ref row, i) = value;
            Unsafe.Add(ref weighted, i) = weight * value;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Blend(ref double entries, nint stride, TLanes kept, Band<TLanes> learnt) =>
        (Band<TLanes>.Load(ref entries, stride) * kept + learnt).Store(ref entries, stride);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Inverse, double InverseRoot) Pivot(
        double pivot, double variance, bool exists, ref bool sound)
    {
        if (!exists)
        {
            return (0, 0);
        }

        double inverse = 1 / pivot;
        sound &= pivot > LeastPivot * Math.Abs(variance) && inverse < double.PositiveInfinity;
        return (inverse, Math.Sqrt(pivot) * inverse);
    }

    // C = kept C + Σ w y yᵀ, for so many steps of the scratch.
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private void AddOuterProducts(double kept, int count)
    {
        (nint dimension, nint stride, nint lanes) = (Dimension, Stride, TLanes.Count);
        ref double steps = ref Scratch[0];
        ref double matrix = ref Matrix[0];
        for (int row = 0; row < dimension; row += Height)
        {
            ref double weighted = ref Unsafe.Add(ref steps, stride + row);
            ref double band = ref Unsafe.Add(ref matrix, row * stride);
            nint start = row & -lanes, column = start;
            for (; column + lanes < dimension; column += 2 * lanes)
            {
                ref double columns = ref Unsafe.Add(ref steps, column);
                Band<TLanes>.Products(
                    ref weighted, 2 * stride, ref columns, 2 * stride, lanes, count, out var left, out var right);
                Blend(ref Unsafe.Add(ref band, column), stride, kept, left);
                Blend(ref Unsafe.Add(ref band, column + lanes), stride, kept, right);
            }

            if (column < dimension)
            {
                ref double columns = ref Unsafe.Add(ref steps, column);
                var last = Band<TLanes>.Product(ref weighted, 2 * stride, ref columns, 2 * stride, count);
                Blend(ref Unsafe.Add(ref band, column), stride, kept, last);
            }

            // A vector wider than a band can reach left of it, where narrower ones leave zeros.
            if (TLanes.Count > Height && start < row)
            {
                ref double entries = ref Unsafe.Add(ref band, start);
                (Band<TLanes>.Load(ref entries, stride) & From(row, (int)start)).Store(ref entries, stride);
            }
        }
    }

    // Eliminates the band's rows from each other. The multipliers come from its corner on the diagonal, in scalars,
    // and the roots are taken aside, so that only divisions wait on each other.
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private bool FinishBand(int row, ref double variances, ref double corner)
    {
        (int rows, nint stride) = (Dimension - row, Stride);
        ReadOnlySpan<double> a = Line(ref corner, 0), b = Line(ref corner, stride);
        ReadOnlySpan<double> c = Line(ref corner, 2 * stride), d = Line(ref corner, 3 * stride);
        bool sound = true;

        (double overA, double scaleA) = Pivot(a[0], variances, exists: true, ref sound);
        (double ba, double ca, double da) = (a[1] * overA, a[2] * overA, a[3] * overA);
        (double bc, double bd) = (b[2] - ba * a[2], b[3] - ba * a[3]);
        (double overB, double scaleB) = Pivot(b[1] - ba * a[1], Line(ref variances, stride)[1], rows > 1, ref sound);
        (double cb, double db) = (bc * overB, bd * overB);
        double cd = c[3] - ca * a[3] - cb * bd;
        (double overC, double scaleC) =
            Pivot(c[2] - ca * a[2] - cb * bc, Line(ref variances, 2 * stride)[2], rows > 2, ref sound);
        double dc = cd * overC;
        (_, double scaleD) =
            Pivot(d[3] - da * a[3] - db * bd - dc * cd, Line(ref variances, 3 * stride)[3], rows > 3, ref sound);

        for (int column = -(row & (TLanes.Count - 1)); column < rows; column += TLanes.Count)
        {
            ref double entries = ref Unsafe.Add(ref corner, column);
            var rest = Band<TLanes>.Load(ref entries, stride);
            TLanes first = rest.First;
            TLanes second = rest.Second - first * ba;
            TLanes third = rest.Third - first * ca - second * cb;
            TLanes fourth = rest.Fourth - first * da - second * db - third * dc;
            (first, second, third, fourth) = (first * scaleA, second * scaleB, third * scaleC, fourth * scaleD);
            if (column < Height)
            {
                (first, second) = (first & From(0, column), second & From(1, column));
                (third, fourth) = (third & From(2, column), fourth & From(3, column));
            }

            new Band<TLanes>(first, second, third, fourth).Store(ref entries, stride);
        }

        return sound;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static ReadOnlySpan<double> Line(ref double first, nint offset) =>
            MemoryMarshal.CreateReadOnlySpan(ref Unsafe.Add(ref first, offset), Height);
    }
}
