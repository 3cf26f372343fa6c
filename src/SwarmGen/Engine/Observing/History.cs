namespace SwarmGen.Engine.Observing;

/// <summary>
/// Evenly spaced statuses of a whole run in bounded memory: when it fills, every second one is dropped.
/// </summary>
internal sealed class History(int capacity)
{
    private readonly SwarmStatus[] _entries = new SwarmStatus[capacity];
    private int _count;
    private long _spacing = 1;

    public ReadOnlySpan<SwarmStatus> Entries => _entries.AsSpan(0, _count);

    public bool IsDue(long generation) => capacity > 0 && generation % _spacing == 0;

    public void Add(SwarmStatus status)
    {
        while (_count == capacity)
        {
            Thin();
        }

        if (IsDue(status.Generation))
        {
            _entries[_count++] = status;
        }
    }

    public void Clear() => (_count, _spacing) = (0, 1);

    private void Thin()
    {
        _spacing *= 2;
        int kept = 0;
        foreach (SwarmStatus entry in Entries)
        {
            if (IsDue(entry.Generation))
            {
                _entries[kept++] = entry;
            }
        }

        _count = kept;
    }
}
