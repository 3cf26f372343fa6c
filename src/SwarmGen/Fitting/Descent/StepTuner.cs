namespace SwarmGen.Fitting.Descent;

/// <summary>
/// Finds the steps at which a model's differences can be trusted. The usual ones are too short for a model in single
/// precision or behind an iterative solver, and too long for one that turns within a small share of a parameter.
/// </summary>
/// <remarks>
/// Where a parameter's two slopes disagree it tries other steps, and keeps the one where they agree best.
/// </remarks>
internal sealed class StepTuner(Parameters parameters)
{
    public const double Epsilon = 2.220446049250313e-16;

    private const double Agreement = 1e-4;

    // Slopes that differ by more are rounding alone, at one step as at another.
    private const double Hopeless = 0.5;

    private readonly (double Stretch, double Bend)[] _best = new (double, double)[parameters.Count];
    private int _tried;

    /// <summary>What each parameter's step is multiplied by.</summary>
    public double[] Stretches { get; } = new double[parameters.Count];

    /// <summary>
    /// The share by which each parameter's two slopes differed, from curvature or from noise; infinite if it had none.
    /// </summary>
    public double[] Bends { get; } = new double[parameters.Count];

    /// <summary>About the model's relative error.</summary>
    public double Noise { get; private set; }

    private static ReadOnlySpan<double> Candidates => [1, 30, 1.0 / 30, 1e3, 3e4];

    /// <summary>The share of a parameter's slope that may be noise.</summary>
    public double DoubtOf(int k) => _best[k].Stretch > 1 ? _best[k].Bend : 0;

    public void Begin()
    {
        _best.AsSpan().Fill((1, Hopeless));
        _tried = 0;
        Conclude();
    }

    /// <summary>Takes in the bends, and returns whether the differences must be taken again with other steps.</summary>
    public bool Learn()
    {
        if (_tried == Candidates.Length)
        {
            return false;
        }

        bool wasFirst = _tried++ == 0, goesOn = false;
        for (int k = 0; k < _best.Length; k++)
        {
            _best[k] = Bends[k] < _best[k].Bend ? (Stretches[k], Bends[k]) : _best[k];
            bool isInDoubt = _best[k].Bend > Agreement && !parameters[k].IsDiscrete && _tried < Candidates.Length;
            Stretches[k] = isInDoubt ? Candidates[_tried] : _best[k].Stretch;
            goesOn |= isInDoubt;
        }

        if (!goesOn)
        {
            _tried = Candidates.Length;
            Conclude();
        }

        return goesOn || !wasFirst;
    }

    /// <summary>Takes the best steps so far.</summary>
    public void Conclude()
    {
        Noise = Epsilon;
        for (int k = 0; k < _best.Length; k++)
        {
            Stretches[k] = _best[k].Stretch;
            Noise = Math.Max(Noise, Epsilon * Stretches[k] * Stretches[k]);
        }
    }
}
