using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

/// <summary>Each particle's linear reward-penalty automaton, which picks its operator (section 3.4).</summary>
internal sealed class LearningAutomata
{
    public const int Actions = 4;

    private readonly StateArray<double> _probabilities = new();
    private readonly StateArray<ClaBbpsoOperator> _chosen = new();
    private readonly StateArray<Score> _earlierScores = new();
    private readonly StateArray<double> _gains = new();

    /// <summary>Each particle's operator in this cycle.</summary>
    public ReadOnlySpan<ClaBbpsoOperator> Chosen => _chosen.Span;

    /// <summary>
    /// ψ, the relative improvement (eq. 22): of the violation if that fell, and otherwise of the value. The paper
    /// divides by the value itself, which would turn the reward around for a negative one.
    /// </summary>
    public static double Gain(Score before, Score now)
    {
        if (!(now < before))
        {
            return 0;
        }

        (double from, double to) = now.Violation == before.Violation
            ? (before.Value, now.Value)
            : (before.Violation, now.Violation);
        double gain = (from - to) / (Math.Abs(to) + 1e-300);

        // What has no ratio, such as a first value after NaN, is the greatest of gains.
        return gain > 0 ? gain : double.PositiveInfinity;
    }

    /// <summary>Whether a gain is above the median of two equally long lists (eq. 23).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool BeatsMedian(double gain, ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        int beaten = 0;
        for (int i = 0; i < left.Length; i++)
        {
            beaten += (left[i] < gain ? 1 : 0) + (right[i] < gain ? 1 : 0);
        }

        if (beaten != left.Length)
        {
            return beaten > left.Length;
        }

        // The gain lies between the two in the middle.
        (double below, double above) = (0, double.PositiveInfinity);
        for (int i = 0; i < 2 * left.Length; i++)
        {
            double other = i < left.Length ? left[i] : right[i - left.Length];
            (below, above) = other < gain ? (Math.Max(below, other), above) : (below, Math.Min(above, other));
        }

        return gain > below / 2 + above / 2;
    }

    public void Allocate(SwarmState state)
    {
        state.Allocate(_probabilities, state.ParticleCount * Actions);
        state.Allocate(_chosen, state.ParticleCount);
        state.Allocate(_earlierScores, state.ParticleCount);
        state.AllocateScratch(_gains, state.ParticleCount);
    }

    public void Start() => _probabilities.Span.Fill(1.0 / Actions);

    public Span<double> Probabilities(int particle) => _probabilities.Span.Slice(particle * Actions, Actions);

    public double Share(ClaBbpsoOperator kind)
    {
        (double share, double total) = (0, 0);
        ReadOnlySpan<double> probabilities = _probabilities.Span;
        for (int i = 0; i < probabilities.Length; i++)
        {
            share += i % Actions == (int)kind ? probabilities[i] : 0;
            total += probabilities[i];
        }

        return total > 0 ? share / total : 1.0 / Actions;
    }

    /// <summary>Draws each particle's operator for a new cycle, and notes the score that it starts from.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Choose(SwarmState state)
    {
        for (int particle = 0; particle < state.ParticleCount; particle++)
        {
            double draw = state.RandomOf(state.SubSwarmOf(particle)).NextUniform();
            int action = 0;
            foreach (double probability in Probabilities(particle)[..^1])
            {
                draw -= probability;
                action += draw >= 0 ? 1 : 0;
            }

            _chosen[particle] = (ClaBbpsoOperator)action;
            _earlierScores[particle] = state.PersonalBestScore(particle);
        }
    }

    /// <summary>Rewards the operators that gained more than is usual in the two cells beside theirs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Learn(SwarmState state, double reward, double penalty)
    {
        Span<double> gains = _gains.Span;
        for (int particle = 0; particle < gains.Length; particle++)
        {
            gains[particle] = Gain(_earlierScores[particle], state.PersonalBestScore(particle));
        }

        for (int cell = 0, particle = 0; cell < state.SubSwarms; cell++)
        {
            ReadOnlySpan<double> left = gains[state.ParticlesOf(CellRing.Left(state, cell))];
            ReadOnlySpan<double> right = gains[state.ParticlesOf(CellRing.Right(state, cell))];
            for (int end = particle + state.SubSwarmSize; particle < end; particle++)
            {
                // Eqs. 3 and 4.
                (double rate, double toChosen, double toOthers) = BeatsMedian(gains[particle], left, right)
                    ? (reward, reward, 0.0)
                    : (penalty, 0.0, penalty / (Actions - 1));
                Span<double> probabilities = Probabilities(particle);
                int chosen = (int)_chosen[particle];
                double forChosen = (1 - rate) * probabilities[chosen] + toChosen;
                foreach (ref double probability in probabilities)
                {
                    probability = (1 - rate) * probability + toOthers;
                }

                probabilities[chosen] = forChosen;
            }
        }
    }
}
