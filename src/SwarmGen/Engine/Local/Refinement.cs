using SwarmGen.Algorithms;
using SwarmGen.Engine.Evaluation;
using SwarmGen.Engine.Proposers;
using SwarmGen.Engine.Running;
using SwarmGen.Engine.Spaces;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Local;

/// <summary>
/// CMA-ES with short first steps, for what has no slopes to trust: kinks, ripples and discrete variables.
/// </summary>
/// <remarks>Its generations go out through the local searches' batch, in pieces of any size.</remarks>
internal sealed class Refinement : TrialSearch
{
    private const double FirstStep = 0.01;
    private const int Patience = 12;
    private const int MostCoordinates = 4_000_000;

    private readonly Guest _guest;
    private readonly Focus _focus;

    public Refinement(Run run, Arena arena, Batch batch, Focus focus)
        : base(arena, batch)
    {
        int particles = Math.Clamp(MostCoordinates / run.Settings.Dimension, 4, run.Settings.Dimension < 6 ? 8 : 16);
        var options = new SwarmOptions { Lanes = batch.Shape.Lanes, Particles = particles, MostParticles = particles };
        var strategy = new CmaEs(run.Settings.Space, options) { InitialStep = 0.5, Restart = CmaEsRestart.None };
        (_guest, _focus) = (new Guest(run, strategy, "polish/strategy", isLenient: false), focus);
    }

    /// <summary>Starts from a scored point.</summary>
    public void Begin(ReadOnlySpan<double> start, Score score, Score rival, ulong seed)
    {
        using (_focus.Around(start, FirstStep))
        {
            _guest.Begin(seed, start, Budget.OfCandidates(Budget.Unlimited), rival, Patience);
        }

        Begin(start, score, _guest.Propose(Budget.Unlimited));
    }

    protected override void Write(int first, int count)
    {
        for (int point = 0; point < count; point++)
        {
            Batch.Coordinates.Write(point, _guest.Batch.Coordinates, first + point);
        }
    }

    protected override void Read(int first, int count)
    {
        Batch own = _guest.Batch;
        for (int point = 0; point < count; point++)
        {
            (double value, own.Violations.Doubles[first + point]) = Batch.Score(point);
            own.Record(first + point, value);
        }
    }

    protected override int Step()
    {
        _guest.Learn();
        return _guest.HasConverged ? 0 : _guest.Propose(Budget.Unlimited);
    }
}
