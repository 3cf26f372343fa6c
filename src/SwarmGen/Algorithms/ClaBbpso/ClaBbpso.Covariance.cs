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
            ReadOnlySpan<double> row = factor.Slice(start, i + 1), z = normals.Slice(0, i + 1);
            double sum = 0;
            for (int k = 0; k < row.Length; k++)
            {
                sum += row[k] * z[k];
            }

            step[i] = sum * (upper[i] - lower[i]);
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

    // Eqs. 20 and 21 are Σ = (1 - β) Σ + u uᵀ + v vᵀ, where u is √(β/2) times the best's progress and v as much of the
    // way to the best neighbour. This writes u over the earlier best, and v over the guide.
    [Kernel]
    private static void FindDirections(
        Span<double> earlierBest,
        Span<double> guide,
        ReadOnlySpan<double> personalBest,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper,
        double weight)
    {
        for (int i = 0; i < personalBest.Length; i++)
        {
            double range = Math.Max(upper[i] - lower[i], double.Epsilon);
            earlierBest[i] = (personalBest[i] - earlierBest[i]) / range * weight;
            guide[i] = (guide[i] - personalBest[i]) / range * weight;
        }
    }

    // For each column of the triangle, one plane rotation takes in an entry of u, and a second an entry of v.
    [Kernel]
    private static void AdaptTriangle(Span<double> factor, Span<double> earlierBest, Span<double> guide, double kept)
    {
        Span<double> u = earlierBest, v = guide.Slice(0, u.Length);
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
        Span<double> factor, ReadOnlySpan<double> earlierBest, ReadOnlySpan<double> guide, double kept, int column)
    {
        for (int at = 0; at < factor.Length; at++)
        {
            factor[at] = Fade(factor[at], kept);
        }

        for (int i = 0; i < guide.Length; i++)
        {
            factor[1 + i * Rank + column] = earlierBest[i];
            factor[2 + i * Rank + column] = guide[i];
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

        FindDirections(.., weight: Math.Sqrt(CovarianceRate / 2));
        double kept = Math.Sqrt(1 - CovarianceRate);
        if (IsFull)
        {
            AdaptTriangle(.., kept);
        }
        else
        {
            AdaptLowRank(.., kept, column: (int)(2 * cycle % Rank));
        }
    }
}
