namespace SwarmGen.Benchmarks.Workloads;

/// <summary>
/// The baseline: the algorithm of <see cref="Algorithms.Pso"/> in careful scalar C#, with flat arrays, one fused pass
/// per particle and no allocation in a run.
/// </summary>
public sealed class PlainPso(SearchSpace space, Shape shape)
{
    private const double Inertia = 0.7298;
    private const double Pull = 1.49618;

    // Without a seed this is xoshiro256**. A seed would select the much slower legacy generator.
    private readonly Random _random = new();
    private readonly double[] _lower = space.Lower.ToArray();
    private readonly double[] _upper = space.Upper.ToArray();
    private readonly double[] _positions = new double[shape.Particles * shape.Variables];
    private readonly double[] _velocities = new double[shape.Particles * shape.Variables];
    private readonly double[] _bests = new double[shape.Particles * shape.Variables];
    private readonly double[] _bestValues = new double[shape.Particles];
    private int _leader;

    public double Minimize(Func<ReadOnlySpan<double>, double> objective)
    {
        Scatter();
        Score(objective);
        for (int generation = 0; generation < shape.Generations; generation++)
        {
            for (int particle = 0; particle < _bestValues.Length; particle++)
            {
                Move(particle);
            }

            Score(objective);
        }

        return _bestValues[_leader];
    }

    private void Scatter()
    {
        Array.Clear(_velocities);
        Array.Fill(_bestValues, double.PositiveInfinity);
        _leader = 0;
        for (int particle = 0; particle < _bestValues.Length; particle++)
        {
            Span<double> position = Row(_positions, particle);
            for (int d = 0; d < position.Length; d++)
            {
                position[d] = _lower[d] + _random.NextDouble() * (_upper[d] - _lower[d]);
            }
        }
    }

    private void Move(int particle)
    {
        Random random = _random;
        Span<double> position = Row(_positions, particle);
        Span<double> velocity = Row(_velocities, particle)[..position.Length];
        ReadOnlySpan<double> own = Row(_bests, particle)[..position.Length];
        ReadOnlySpan<double> leader = Row(_bests, _leader)[..position.Length];
        ReadOnlySpan<double> lower = _lower.AsSpan(0, position.Length);
        ReadOnlySpan<double> upper = _upper.AsSpan(0, position.Length);
        for (int d = 0; d < position.Length; d++)
        {
            double x = position[d];
            double v = Inertia * velocity[d]
                + Pull * random.NextDouble() * (own[d] - x)
                + Pull * random.NextDouble() * (leader[d] - x);
            x += v;
            if (x < lower[d])
            {
                (x, v) = (Math.Min(2 * lower[d] - x, upper[d]), -v);
            }
            else if (x > upper[d])
            {
                (x, v) = (Math.Max(2 * upper[d] - x, lower[d]), -v);
            }

            (position[d], velocity[d]) = (x, v);
        }
    }

    private void Score(Func<ReadOnlySpan<double>, double> objective)
    {
        for (int particle = 0; particle < _bestValues.Length; particle++)
        {
            Span<double> position = Row(_positions, particle);
            double value = objective(position);
            if (value < _bestValues[particle])
            {
                _bestValues[particle] = value;
                position.CopyTo(Row(_bests, particle));
                if (value < _bestValues[_leader])
                {
                    _leader = particle;
                }
            }
        }
    }

    private Span<double> Row(double[] rows, int particle) => rows.AsSpan(particle * _lower.Length, _lower.Length);
}
