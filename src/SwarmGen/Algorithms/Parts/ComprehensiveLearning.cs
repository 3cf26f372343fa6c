using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

/// <summary>
/// Builds each particle an exemplar: its own best, with some coordinates borrowed from the bests of others.
/// </summary>
internal sealed class ComprehensiveLearning
{
    // A learner, and the two others that meet in its tournament.
    private const int LeastParticles = 3;

    private readonly StateArray<double> _chances = new();
    private readonly StateArray<Loan> _loans = new();
    private readonly StateArray<int> _loanCounts = new();
    private readonly StateArray<int> _improved = new();

    public ParticleField Exemplars { get; } = new();

    public void Allocate(SwarmState state)
    {
        Limits.AtLeast(state.ParticleCount, LeastParticles, nameof(SwarmOptions.Particles));
        state.Allocate(Exemplars, state.Dimension);
        state.Allocate(_chances, state.ParticleCount);
        state.Allocate(_loans, state.ParticleCount * state.Dimension);
        state.Allocate(_loanCounts, state.ParticleCount);
        state.AllocateScratch(_improved, state.ParticleCount);
    }

    /// <summary>Gives each particle its chance of borrowing, from 0.05 to 0.5, and its first exemplar.</summary>
    public void Start(SwarmState state)
    {
        for (int particle = 0; particle < state.ParticleCount; particle++)
        {
            double rank = (double)particle / (state.ParticleCount - 1);
            _chances[particle] = 0.05 + 0.45 * (SwarmMath.Exp(10 * rank) - 1) / (SwarmMath.Exp(10) - 1);
            Rebuild(state, particle);
        }
    }

    /// <summary>Chooses anew what a particle borrows, and from whom, and copies its exemplar together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Rebuild(SwarmState state, int particle)
    {
        ref RandomStream random = ref state.RandomOf(0);
        Span<Loan> loans = _loans.Span.Slice(particle * state.Dimension, state.Dimension);
        int count = ChooseCoordinates(loans, _chances[particle], ref random);
        foreach (ref Loan loan in loans[..count])
        {
            loan = loan with { Lender = Tournament(state, particle, ref random) };
        }

        if (count == 0)
        {
            int coordinate = random.NextInt(loans.Length);
            loans[count++] = new(coordinate, Skip(random.NextInt(state.ParticleCount - 1), particle));
        }

        _loanCounts[particle] = count;
        Exemplars.Write(particle, state.PersonalBests, particle);
        Borrow(state, particle);
    }

    /// <summary>Brings the exemplars up to date with the bests that the last update replaced.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Follow(SwarmState state)
    {
        Span<int> improved = _improved.Span;
        int count = 0;
        for (int particle = 0; particle < improved.Length; particle++)
        {
            improved[count] = particle;
            count += state.Improved(particle) ? 1 : 0;
        }

        foreach (int particle in improved[..count])
        {
            Exemplars.Write(particle, state.PersonalBests, particle);
        }

        for (int particle = 0; count > 0 && particle < improved.Length; particle++)
        {
            Borrow(state, particle);
        }
    }

    // The stream stays in registers, and a coordinate is kept by counting it: no branch could predict these draws.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int ChooseCoordinates(Span<Loan> loans, double chance, ref RandomStream stream)
    {
        RandomStream random = stream;
        int count = 0;
        for (int d = 0; d < loans.Length; d++)
        {
            loans[count] = new(d, Lender: 0);
            count += random.NextUniform() < chance ? 1 : 0;
        }

        stream = random;
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Tournament(SwarmState state, int learner, ref RandomStream random)
    {
        int first = random.NextInt(state.ParticleCount - 1);
        int second = Skip(random.NextInt(state.ParticleCount - 2), first);
        (first, second) = (Skip(first, learner), Skip(second, learner));
        return state.PersonalBestScore(second) < state.PersonalBestScore(first) ? second : first;
    }

    // Turns a draw among n - 1 numbers into one among n that is never the excluded one.
    private static int Skip(int draw, int excluded) => draw + (draw >= excluded ? 1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Borrow(SwarmState state, int particle)
    {
        (ParticleField bests, ParticleField exemplars) = (state.PersonalBests, Exemplars);
        foreach (Loan loan in _loans.Span.Slice(particle * state.Dimension, _loanCounts[particle]))
        {
            exemplars[particle, loan.Coordinate] = bests[loan.Lender, loan.Coordinate];
        }
    }

    private readonly record struct Loan(int Coordinate, int Lender);
}
