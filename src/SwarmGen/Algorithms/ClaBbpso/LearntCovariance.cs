namespace SwarmGen.Algorithms;

/// <summary>Each particle's covariance matrix in <see cref="ClaBbpso"/> (section 3.3).</summary>
/// <remarks>
/// It is kept as a factor L with Σ = L Lᵀ, so that a draw is L z and nothing is ever decomposed. L is in units of each
/// variable's range, which keeps its squares finite in any box. The full form is the lower triangle, row by row. The
/// low-rank form is [σ I | W]: what is left of the first deviation, and then, row by row, the latest directions.
/// </remarks>
[SwarmPart]
internal sealed partial class LearntCovariance
{
    // Two directions for each of 16 cycles. At the paper's rate, all older ones hold 0.03% of the weight.
    private const int Rank = 32;

    // Anything less has a square that underflows.
    private const double Negligible = 1e-150;

    private readonly ParticleField _factor = new();
    private readonly ParticleField _earlierBest = new();
    private readonly ParticleField _neighbor = new();
    private bool _isFull;

    /// <summary>z, each particle's standard normal draws of this generation.</summary>
    public ParticleField Normals { get; } = new();

    /// <summary>L z, each particle's draw from N(0, Σ).</summary>
    public ParticleField Steps { get; } = new();

    public void Allocate(SwarmState state, bool isFull, int leastNormals)
    {
        (_isFull, int dimension, long particles) = (isFull, state.Dimension, Limits.Padded(state.ParticleCount));
        int normals = Math.Max(isFull ? dimension : Rank + dimension, leastNormals);
        Limits.Fits(dimension, particles * (isFull ? dimension / 2 + 1 : Rank + 1), nameof(state.Dimension));
        Limits.Fits(normals, particles, nameof(SwarmOptions.Particles));

        state.Allocate(_factor, isFull ? dimension * (dimension + 1) / 2 : 1 + dimension * Rank);
        state.Allocate(_earlierBest, dimension);
        state.AllocateScratch(_neighbor, dimension);
        state.AllocateScratch(Normals, normals);
        state.AllocateScratch(Steps, dimension);
    }

    public void Start(SwarmState state, double deviation)
    {
        for (int particle = 0; particle < state.ParticleCount; particle++)
        {
            for (int k = 0, diagonal = 0; k < (_isFull ? state.Dimension : 1); k++, diagonal += k + 1)
            {
                _factor[particle, diagonal] = deviation;
            }
        }
    }

    public void Draw(SwarmState state)
    {
        state.DrawNormals(Normals);
        if (_isFull)
        {
            MultiplyTriangle(state, ..);
        }
        else
        {
            MultiplyLowRank(state, ..);
        }
    }

    /// <summary>Notes p′, the bests from which a cycle starts.</summary>
    public void BeginCycle(SwarmState state) => Remember(state, ..);

    /// <summary>Learns from a cycle's progress, and from the way to each particle's best neighbour.</summary>
    public void Adapt(SwarmState state, CellRing ring, double rate, long cycle)
    {
        for (int particle = 0; particle < state.ParticleCount; particle++)
        {
            _neighbor.Write(particle, state.PersonalBests, ring.BestNeighbor(state, particle));
        }

        FindDirections(state, .., weight: Math.Sqrt(rate / 2));
        double kept = Math.Sqrt(1 - rate);
        if (_isFull)
        {
            AdaptTriangle(state, .., kept);
        }
        else
        {
            AdaptLowRank(state, .., kept, column: (int)(2 * cycle % Rank));
        }
    }

    // L z, for the full form.
    [Kernel]
    private static void MultiplyTriangle(
        Span<double> steps,
        ReadOnlySpan<double> factor,
        ReadOnlySpan<double> normals,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper)
    {
        // A sum waits for its last addition, so two rows are under way at once. The first may be left over.
        steps[0] = factor[0] * normals[0] * (upper[0] - lower[0]);
        for (int i = steps.Length % 2; i < steps.Length; i += 2)
        {
            int start = i * (i + 1) / 2, length = i + 1;
            ReadOnlySpan<double> row = factor.Slice(start, length), below = factor.Slice(start + length, length);
            ReadOnlySpan<double> z = normals.Slice(0, length);
            double sum = 0, sumBelow = 0;
            for (int k = 0; k < row.Length; k++)
            {
                sum += row[k] * z[k];
                sumBelow += below[k] * z[k];
            }

            steps[i] = sum * (upper[i] - lower[i]);
            steps[i + 1] = (sumBelow + factor[start + 2 * length] * normals[i + 1]) * (upper[i + 1] - lower[i + 1]);
        }
    }

    // L z, for the low-rank form.
    [Kernel]
    private static void MultiplyLowRank(
        Span<double> steps,
        ReadOnlySpan<double> factor,
        ReadOnlySpan<double> normals,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper)
    {
        ReadOnlySpan<double> z = normals.Slice(0, Rank);
        for (int i = 0; i < steps.Length; i++)
        {
            ReadOnlySpan<double> row = factor.Slice(1 + i * Rank, Rank);
            double sum = factor[0] * normals[Rank + i];
            for (int k = 0; k < Rank; k++)
            {
                sum += row[k] * z[k];
            }

            steps[i] = sum * (upper[i] - lower[i]);
        }
    }

    // Eqs. 20 and 21 are Σ = (1 - β) Σ + u uᵀ + v vᵀ, where u is √(β/2) times the best's progress and v as much of the
    // way to the best neighbour. This writes u over the earlier best, and v over the neighbour.
    [Kernel]
    private static void FindDirections(
        Span<double> earlierBest,
        Span<double> neighbor,
        ReadOnlySpan<double> personalBest,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper,
        double weight)
    {
        for (int i = 0; i < personalBest.Length; i++)
        {
            double range = Math.Max(upper[i] - lower[i], double.Epsilon);
            earlierBest[i] = (personalBest[i] - earlierBest[i]) / range * weight;
            neighbor[i] = (neighbor[i] - personalBest[i]) / range * weight;
        }
    }

    // For each column of the triangle, one plane rotation takes in an entry of u, and a second an entry of v.
    [Kernel]
    private static void AdaptTriangle(Span<double> factor, Span<double> earlierBest, Span<double> neighbor, double kept)
    {
        Span<double> u = earlierBest, v = neighbor.Slice(0, u.Length);
        for (int k = 0, diagonal = 0; k < u.Length; k++, diagonal += k + 1)
        {
            double pivot = Fade(factor[diagonal], kept);
            double squareWithU = pivot * pivot + u[k] * u[k];
            (double withU, double withBoth) = (Math.Sqrt(squareWithU), Math.Sqrt(squareWithU + v[k] * v[k]));
            (double cosU, double sinU) = Rotation(pivot, u[k], withU);
            (double cosV, double sinV) = Rotation(withU, v[k], withBoth);
            for (int i = k, at = diagonal; i < u.Length; i++, at += i)
            {
                double entry = Fade(factor[at], kept);
                double turned = cosU * entry + sinU * u[i];
                u[i] = cosU * u[i] - sinU * entry;
                factor[at] = cosV * turned + sinV * v[i];
                v[i] = cosV * v[i] - sinV * turned;
            }
        }
    }

    // u and v take the place of the two oldest columns.
    [Kernel]
    private static void AdaptLowRank(
        Span<double> factor, ReadOnlySpan<double> earlierBest, ReadOnlySpan<double> neighbor, double kept, int column)
    {
        for (int at = 0; at < factor.Length; at++)
        {
            factor[at] = Fade(factor[at], kept);
        }

        for (int i = 0; i < neighbor.Length; i++)
        {
            factor[1 + i * Rank + column] = earlierBest[i];
            factor[2 + i * Rank + column] = neighbor[i];
        }
    }

    // Left to sink into subnormal numbers, an entry would slow every later draw.
    private static double Fade(double entry, double kept) => Math.Abs(entry) < Negligible ? 0 : entry * kept;

    private static (double Cos, double Sin) Rotation(double x, double y, double length)
    {
        double inverse = 1 / length;
        return (length < Negligible ? 1 : x * inverse, length < Negligible ? 0 : y * inverse);
    }

    [Kernel]
    private static void Remember(Span<double> earlierBest, ReadOnlySpan<double> personalBest) =>
        personalBest.CopyTo(earlierBest);
}
