namespace SwarmGen.Algorithms;

/// <summary>How much each variable matters, judged from the first generation at no cost in evaluations.</summary>
internal sealed class Sensitivity
{
    private const int Quarters = 4;

    private readonly StateArray<double> _effects = new();
    private readonly StateArray<double> _total = new();

    /// <summary>S: 1, plus the gap between the best and the worst mean rank of a variable's quarters.</summary>
    public ReadOnlySpan<double> Effects => _effects.Span;

    /// <summary>ω, a variable's share of all the effects.</summary>
    public double Weight(int variable) => _effects[variable] / _total[0];

    public void Allocate(SwarmState state)
    {
        state.Allocate(_effects, state.Dimension);
        state.Allocate(_total, 1);
    }

    public void Analyze(SwarmState state)
    {
        ReadOnlySpan<int> ranking = state.Ranking;
        Span<(double Ranks, int Count)> quarters = stackalloc (double, int)[Quarters];
        for (int d = 0; d < state.Dimension; d++)
        {
            quarters.Clear();
            double range = Math.Max(state.StartUpper[d] - state.StartLower[d], double.Epsilon);
            for (int rank = 0; rank < ranking.Length; rank++)
            {
                // A warm start may give points outside the starting box.
                double share = (state.Positions[ranking[rank], d] - state.StartLower[d]) / range;
                int quarter = (int)Math.Clamp(share * Quarters, 0, Quarters - 1);
                quarters[quarter].Ranks += rank;
                quarters[quarter].Count++;
            }

            (double best, double worst) = (double.MaxValue, 0);
            foreach ((double ranks, int count) in quarters)
            {
                if (count > 0)
                {
                    (best, worst) = (Math.Min(best, ranks / count), Math.Max(worst, ranks / count));
                }
            }

            _effects[d] = 1 + (worst - best);
            _total[0] += _effects[d];
        }
    }
}
