namespace SwarmGen;

// Saving a run, and going on from a saved one.
public abstract partial class SwarmOptimizer
{
    /// <summary>Writes the whole run, at whatever point it stands, in a form that any SIMD width can load.</summary>
    /// <param name="stream">Where to write. It need not seek, and is left open.</param>
    public void Save(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using Use use = Enter();
        RequireWhole(use.Search);
        Checkpoint.Save(use.Search, stream);
    }

    /// <summary>
    /// Replaces the run, its limits included, with a saved one. Give this swarm the parameters that the saved one had.
    /// </summary>
    /// <param name="stream">Where to read. It need not seek, and is left open, just past the checkpoint.</param>
    /// <exception cref="InvalidDataException">
    /// The checkpoint is cut short, altered, newer, or from another algorithm, shape or box. The swarm is as it was.
    /// </exception>
    public void Load(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using Use use = Enter();
        Checkpoint.Load(use.Search, stream);
        _handout = use.Search.Ledger.Phase == Phase.Evaluating ? Handout.Restored : Handout.None;
    }
}
