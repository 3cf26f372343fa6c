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

    // L z, for the full form.
    [Kernel]
    private static void MultiplyTriangle(
        Span<double> step,
        ReadOnlySpan<double> factor,
        ReadOnlySpan<double> normals,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper)
    {
        for (int i = 0, start = 0; i < step.Length; i++, start += i)
        {
            step[i] = Dot(factor.Slice(start, i + 1), normals) * (upper[i] - lower[i]);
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
        for (int i = 0; i < step.Length; i++)
        {
            double learnt = Dot(factor.Slice(1 + i * Rank, Rank), normals);
            step[i] = (factor[0] * normals[Rank + i] + learnt) * (upper[i] - lower[i]);
        }
    }

    private static double Dot(ReadOnlySpan<double> row, ReadOnlySpan<double> normals)
    {
        ReadOnlySpan<double> z = normals.Slice(0, row.Length);
        double sum = 0;
        for (int k = 0; k < row.Length; k++)
        {
            sum += row[k] * z[k];
        }

        return sum;
    }

    // Eqs. 20 and 21: Σ = (1 - β) Σ + β/2 (u uᵀ + v vᵀ), with u the best's progress and v the way to the neighbour.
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
