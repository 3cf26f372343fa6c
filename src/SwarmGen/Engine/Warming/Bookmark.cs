using SwarmGen.Engine.Running;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Warming;

/// <summary>A run as it stood, to be put back after a rehearsal that its observers do not see.</summary>
internal sealed class Bookmark
{
    private readonly Run _run;
    private readonly (Budget, RunTraits) _limits;
    private readonly Audit.Record _calls;
    private readonly (ISaved State, byte[] Bytes)[] _sections;

    public Bookmark(Run run)
    {
        run.Clock.Stop();
        (_run, _limits, _calls) = (run, run.Limits, run.Audit!.Calls);
        _sections = [.. run.Arena.Sections.Select(static each => (each.State, new byte[each.State.ByteCount]))];
        foreach ((ISaved state, byte[] bytes) in _sections)
        {
            state.Export(bytes);
        }

        run.Observers.IsMuted = true;
    }

    public void Restore()
    {
        foreach ((ISaved state, byte[] bytes) in _sections)
        {
            state.Import(bytes);
        }

        _run.Resume();
        (_run.Limits, _run.Audit!.Calls, _run.Observers.IsMuted) = (_limits, _calls, false);
    }
}
