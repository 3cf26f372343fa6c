using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

/// <summary>
/// L-SRTDE: differential evolution whose F and greed follow the rate of success. It breeds from the newest successes
/// and from the best so far, two populations that shrink from 20 a variable to 4.
/// </summary>
/// <remarks>
/// V. Stanovov, E. Semenkin, "Success rate-based adaptive differential evolution L-SRTDE for CEC 2024 competition",
/// IEEE Congress on Evolutionary Computation (2024). <see cref="SwarmOptions.Particles"/> is the first size. The
/// authors breed from a success at once. Here a generation makes trials for a quarter of the population, but at least
/// 16, and the next one breeds from its successes.
/// </remarks>
[Swarm(Size = nameof(SizeFor))]
[Crossover(nameof(Rate), Parents = nameof(_newest))]
[Boundary(Repair.Redraw)]
public sealed partial class LSrtde
{
    private const int Slots = 5;

    // With the whole population's trials in one generation, the search crawls along curved valleys.
    private const int Parts = 4;

    // A generation has a fixed cost, and its trials should fill the widest lanes.
    private const int LeastTrials = 16;
    private const int TrialStep = 8;

    private readonly Archive _newest = new();
    private readonly Archive _best = new();
    private readonly StateArray<double> _meanRates = new();
    private readonly StateArray<Sweep> _sweep = new();
    private readonly ParticleField _normals = new();
    private readonly ParticleField _uniform = new();
    private readonly ParticleField _settings = new();

    private double Elites => _sweep[0].Elites;

    private static SwarmSize SizeFor(SearchSpace space, SwarmOptions _) => Shrinking.From(20 * space.Dimension, space);

    [Sample]
    private static double RandomToElite(
        double parent,
        double scale,
        [Donor(From = nameof(_best), Best = nameof(Elites))] double elite,
        [Donor(From = nameof(_newest), RankBias = 3)] double a,
        [Donor(From = nameof(_best))] double b) => parent + scale * (elite - parent) + scale * (a - b);

    [Kernel]
    private static void DrawSettings(
        Span<double> settings, ReadOnlySpan<double> normals, double uniform, double scale, ReadOnlySpan<double> rates)
    {
        // In lanes, choosing among five slots is quicker than indexing.
        double rate = rates[0];
        for (int slot = 1; slot < Slots; slot++)
        {
            double mean = rates[slot];
            rate = uniform * Slots >= slot ? mean : rate;
        }

        settings[0] = scale + 0.02 * normals[0];
        settings[1] = rate + 0.05 * normals[1];
    }

    private double Scale(int particle) => _settings[particle, 0];

    private double Rate(int particle) => _settings[particle, 1];

    partial void OnPrepare()
    {
        Limits.AtLeast(State.ParticleCount, Shrinking.FinalSize, nameof(SwarmOptions.Particles));
        State.Allocate(_newest, State.Capacity);
        State.Allocate(_best, 2 * State.Capacity);
        State.Allocate(_meanRates, Slots);
        State.Allocate(_sweep, 1);
        State.AllocateScratch(_normals, 2);
        State.AllocateScratch(_uniform, 1);
        State.AllocateScratch(_settings, 2);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    partial void BeforeMove()
    {
        int trials = (_newest.Count + Parts * TrialStep - 1) / (Parts * TrialStep) * TrialStep;
        State.Resize(Math.Min(State.ParticleCount, Math.Max(LeastTrials, trials)));
        State.DrawNormals(_normals);
        State.DrawUniforms(_uniform);
        DrawSettings(.., _sweep[0].MeanScale, _meanRates.Span);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    partial void AfterUpdate()
    {
        if (State.Generation == 0)
        {
            Start();
            return;
        }

        KeepSuccesses();
        if (_sweep[0].Trials >= _newest.Count)
        {
            EndSweep();
        }
    }

    private void Start()
    {
        _meanRates.Span.Fill(1);
        foreach (int particle in State.Ranking)
        {
            _newest.Add(State.Positions, particle, State.ScoreOf(particle));
            _best.Add(State.Positions, particle, State.ScoreOf(particle));
        }

        BeginSweep(successRate: 0.5);
    }

    private void BeginSweep(double successRate) => _sweep[0] = new()
    {
        MeanScale = 0.4 + 0.25 * SwarmMath.Tanh(5 * successRate),
        Elites = Math.Max(2, 0.7 * _best.Count * SwarmMath.Exp(-7 * successRate)),
        Oldest = _sweep[0].Oldest % _newest.Count,
        Slot = _sweep[0].Slot,
    };

    // A success does not replace its parent, but the oldest of the newest.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepSuccesses()
    {
        SwarmState state = State;
        ref Sweep sweep = ref _sweep[0];
        sweep.Trials += state.ParticleCount;
        foreach (int particle in state.Successes)
        {
            Score trial = state.ScoreOf(particle);
            sweep.Successes++;
            sweep.Rate.Add(state.CrossedShare(particle), LehmerMean.Gain(state.ParentScore(particle), trial));
            _newest.Replace(sweep.Oldest, state.Positions, particle, trial);
            sweep.Oldest = sweep.Oldest + 1 == _newest.Count ? 0 : sweep.Oldest + 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EndSweep()
    {
        ref Sweep sweep = ref _sweep[0];
        if (sweep.Successes > 0)
        {
            _meanRates[sweep.Slot] = (_meanRates[sweep.Slot] + (sweep.Rate.Value ?? 1)) / 2;
            sweep.Slot = (sweep.Slot + 1) % Slots;
        }

        // The successes stand just before the oldest. Only one that beats the worst of the best can join them.
        Score worst = _best.ScoreOf(_best.Ranking[^1]);
        for (int age = Math.Min(sweep.Successes, _newest.Count); age > 0; age--)
        {
            int success = sweep.Oldest - age + (age > sweep.Oldest ? _newest.Count : 0);
            if (_newest.ScoreOf(success) < worst)
            {
                _best.Add(_newest[success], _newest.ScoreOf(success));
            }
        }

        int size = (int)Shrinking.Size(State, _newest.Count);
        _newest.KeepBest(size);
        _best.KeepBest(size);
        BeginSweep((double)sweep.Successes / sweep.Trials);
    }

    /// <summary>A trial for each member of the population: what the authors call a generation.</summary>
    private struct Sweep
    {
        public double MeanScale;
        public double Elites;
        public LehmerMean Rate;
        public int Trials;
        public int Successes;

        /// <summary>The one of the newest that the next success replaces.</summary>
        public int Oldest;

        /// <summary>The mean CR that this sweep updates.</summary>
        public int Slot;
    }
}
