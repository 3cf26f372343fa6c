using SwarmGen.Memory;

namespace SwarmGen.Engine.Evaluation;

/// <summary>A row for each thread to work in, on cache lines of its own.</summary>
internal sealed class ScratchRows
{
    private readonly StateArray<double>[] _rows;

    public ScratchRows(Arena arena, int threads, int length)
    {
        _rows = new StateArray<double>[threads];
        for (int worker = 0; worker < threads; worker++)
        {
            _rows[worker] = arena.Array<double>(length);
        }
    }

    public Span<double> this[int worker] => _rows[worker].Span;
}
