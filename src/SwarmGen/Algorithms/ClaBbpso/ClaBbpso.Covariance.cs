namespace SwarmGen.Algorithms;

// Each particle's covariance matrix (section 3.3), kept as a factor L with Σ = L Lᵀ, so that a draw is L z and
// nothing is ever decomposed. L is in units of each variable's range, which keeps its squares finite in any box.
//
// The full form is the lower triangle, row by row. The low-rank form is [σ I | W]: what is left of the first
// deviation, and then, row by row, the latest directions that were learnt.
public sealed partial class ClaBbpso
{
    // Two directions for each of 16 cycles. At the paper's rate, all older ones hold 0.03% of the weight.
    private const int Rank = 32;

    // Anything less has a square that underflows.
    private const double Negligible = 1e-150;

    private readonly ParticleField _factor = new();
    private readonly ParticleField _normals = new();
    private readonly ParticleField _step = new();
    private readonly ParticleField _earlierBest = new();

    private bool IsFull => Dimension <= FullCovarianceLimit;

    // L z, for the full form. Rows go in pairs, which share their loads and overlap their additions.
    [Kernel]
    private static void MultiplyTriangle(
        Span<double> step,
        ReadOnlySpan<double> factor,
        ReadOnlySpan<double> normals,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper)
    {
        step[0] = factor[0] * normals[0] * (upper[0] - lower[0]);
        for (int i = step.Length % 2; i < step.Length; i += 2)
        {
            int start = i * (i + 1) / 2;
            ReadOnlySpan<double> z = normals.Slice(0, i + 1);
            ReadOnlySpan<double> row = factor.Slice(start, z.Length), nextRow = factor.Slice(start + i + 1, z.Length);
            double sum = 0, nextSum = factor[start + 2 * i + 2] * normals[i + 1];
            for (int k = 0; k < z.Length; k++)
            {
                sum += row[k] * z[k];
                nextSum += nextRow[k] * z[k];
            }

            step[i] = sum * (upper[i] - lower[i]);
            step[i + 1] = nextSum * (upper[i + 1] - lower[i + 1]);
        }
    }

    // L z, for the low-rank form.
    [Kernel]
    private static void MultiplyLowRank(
        Span<double> step,
        ReadOnlySpan<double> factor,
        ReadOnlySpan<double> normals,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper)
    {
        ReadOnlySpan<double> z = normals.Slice(0, Rank);
        for (int i = 0; i < step.Length; i++)
        {
            ReadOnlySpan<double> row = factor.Slice(1 + i * Rank, Rank);
            double sum = factor[0] * normals[Rank + i];
            for (int k = 0; k < Rank; k++)
            {
                sum += row[k] * z[k];
            }

            step[i] = sum * (upper[i] - lower[i]);
        }
    }

    // Eqs. 20 and 21: Σ = (1 - β) Σ + β/2 (u uᵀ + v vᵀ). u is the best's progress, v the way to the neighbour.
    [Kernel]
    private void Adapt(
        Span<double> factor,
        Span<double> step,
        ReadOnlySpan<double> personalBest,
        ReadOnlySpan<double> earlierBest,
        ReadOnlySpan<double> guide,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper,
        int column)
    {
        double kept = Math.Sqrt(1 - CovarianceRate);
        for (int i = 0; i < factor.Length; i++)
        {
            // Left to fade into subnormal numbers, an entry would slow every later draw.
            factor[i] = Math.Abs(factor[i]) < Negligible ? 0 : factor[i] * kept;
        }

        Measure(step, earlierBest, personalBest, lower, upper);
        Absorb(factor, step, column);
        Measure(step, personalBest, guide, lower, upper);
        Absorb(factor, step, column + 1);
    }

    private void Measure(
        Span<double> direction,
        ReadOnlySpan<double> from,
        ReadOnlySpan<double> to,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper)
    {
        double weight = Math.Sqrt(CovarianceRate / 2);
        for (int i = 0; i < direction.Length; i++)
        {
            direction[i] = (to[i] - from[i]) / Math.Max(upper[i] - lower[i], double.Epsilon) * weight;
        }
    }

    // Adds w wᵀ to L Lᵀ: by rotating w into the triangle, or by writing it over the oldest column.
    private void Absorb(Span<double> factor, Span<double> w, int column)
    {
        for (int k = 0, diagonal = 0; k < w.Length; k++, diagonal += k + 1)
        {
            if (w.Length > FullCovarianceLimit)
            {
                factor[1 + k * Rank + column] = w[k];
                continue;
            }

            double length = Math.Sqrt(factor[diagonal] * factor[diagonal] + w[k] * w[k]);
            double cos = length < Negligible ? 1 : factor[diagonal] / length;
            double sin = length < Negligible ? 0 : w[k] / length;
            for (int i = k, at = diagonal; i < w.Length; i++, at += i)
            {
                double entry = factor[at];
                factor[at] = cos * entry + sin * w[i];
                w[i] = cos * w[i] - sin * entry;
            }
        }
    }

    [Kernel]
    private static void RememberBests(Span<double> earlierBest, ReadOnlySpan<double> personalBest) =>
        personalBest.CopyTo(earlierBest);

    private void AllocateCovariance()
    {
        long particles = Limits.Padded(State.ParticleCount);
        int perVariable = IsFull ? Dimension / 2 + 1 : Rank + 1;
        Limits.Fits(Dimension, particles * perVariable, nameof(Dimension));

        // Operator D takes a normal for each of its points.
        int normals = Math.Max(IsFull ? Dimension : Rank + Dimension, CellRing.MostInformants(State));
        Limits.Fits(normals, particles, nameof(SwarmOptions.Particles));

        State.Allocate(_factor, IsFull ? Dimension * (Dimension + 1) / 2 : 1 + Dimension * Rank);
        State.Allocate(_normals, normals);
        State.Allocate(_step, Dimension);
        State.Allocate(_earlierBest, Dimension);
    }

    private void StartCovariance()
    {
        for (int particle = 0; particle < State.ParticleCount; particle++)
        {
            for (int k = 0, diagonal = 0; k < (IsFull ? Dimension : 1); k++, diagonal += k + 1)
            {
                _factor[particle, diagonal] = InitialDeviation;
            }
        }
    }

    private void DrawSteps()
    {
        State.DrawNormals(_normals);
        if (IsFull)
        {
            MultiplyTriangle(..);
        }
        else
        {
            MultiplyLowRank(..);
        }
    }

    private void AdaptCovariance(long cycle)
    {
        for (int particle = 0; particle < State.ParticleCount; particle++)
        {
            _guide.Write(particle, State.PersonalBests, _ring.BestNeighbor(State, particle));
        }

        Adapt(.., column: (int)(2 * cycle % Rank));
    }
}
