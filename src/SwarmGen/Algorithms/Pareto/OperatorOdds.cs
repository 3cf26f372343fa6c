namespace SwarmGen.Algorithms;

/// <summary>Chooses among operators, each in proportion to what it has lately gained for a try.</summary>
internal sealed class OperatorOdds
{
    // What a generation keeps of the record, and the odds that even a useless operator has, so that it can return.
    private const double Memory = 0.9;
    private const double LeastOdds = 0.07;
    private const double PriorGain = 1e-3;

    private readonly StateArray<double> _gains = new();
    private readonly StateArray<double> _tries = new();
    private readonly StateArray<double> _thresholds = new();

    public void Allocate(SwarmState state, int operators)
    {
        state.Allocate(_gains, operators);
        state.Allocate(_tries, operators);
        state.AllocateScratch(_thresholds, operators);
    }

    public void Record(int choice, double gain)
    {
        _gains[choice] += gain;
        _tries[choice]++;
    }

    /// <summary>Sets the odds for a generation, and lets the record fade.</summary>
    public void Begin()
    {
        Span<double> thresholds = _thresholds.Span;
        double sum = 0;
        for (int choice = 0; choice < thresholds.Length; choice++)
        {
            thresholds[choice] = sum += (_gains[choice] + PriorGain) / (_tries[choice] + 1);
            _gains[choice] *= Memory;
            _tries[choice] *= Memory;
        }

        for (int choice = 0; choice < thresholds.Length; choice++)
        {
            thresholds[choice] =
                (thresholds[choice] / sum + LeastOdds * (choice + 1)) / (1 + LeastOdds * thresholds.Length);
        }
    }

    public int Choose(double uniform)
    {
        int choice = 0;
        foreach (double threshold in _thresholds.Span[..^1])
        {
            choice += uniform >= threshold ? 1 : 0;
        }

        return choice;
    }
}
