using SwarmGen.Engine.Evaluation;

namespace SwarmGen.Engine.Running;

/// <summary>A proposer that can conduct a whole run: one algorithm, or a schedule over other proposers.</summary>
internal abstract class Strategy : Proposer
{
    /// <summary>The batch whose points are shown as the particles.</summary>
    public virtual Batch Crowd => Batch;

    /// <summary>Whether the last batch left its generation open for more.</summary>
    public virtual bool IsWithinGeneration => false;

    /// <summary>Whether a local search has the turn. Its generations do not count toward a stall.</summary>
    public virtual bool IsRefining => false;

    /// <summary>Whether the last batch brought a gain that the best score does not show.</summary>
    public virtual bool HasGained => false;

    public virtual int Stage => 0;

    /// <summary>Once, after the run is made: checks parameters and takes the rest of its memory.</summary>
    public abstract void Prepare();

    public abstract void Seed(ulong seed);

    /// <summary>Forgets the last search, but for the random streams and what <see cref="Regroup"/> kept.</summary>
    public abstract void Begin();

    /// <summary>Chooses where a new search starts.</summary>
    public abstract void Place();

    /// <summary>Replaces the first starting points with rows of values.</summary>
    public abstract void StartFrom(ReadOnlySpan<double> points);

    /// <summary>
    /// In place of <see cref="Place"/>, starts from where the last search ended, with its best first.
    /// </summary>
    public abstract void Regroup(Incumbent best, double spread);

    /// <summary>Brings whatever a checkpoint leaves out into line with what it held.</summary>
    public virtual void Resume()
    {
    }
}
