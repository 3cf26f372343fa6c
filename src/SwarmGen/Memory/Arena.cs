namespace SwarmGen.Memory;

/// <summary>Owns one swarm's pooled memory, and lists by name the part of it that a checkpoint holds.</summary>
internal sealed class Arena : IDisposable
{
    private readonly List<Section> _sections;
    private readonly Arena? _parent;
    private readonly string _name;

    public Arena() => (Rentals, _sections, _name) = (new(), [], "");

    private Arena(Rentals rentals, List<Section> sections, Arena? parent, string name) =>
        (Rentals, _sections, _parent, _name) = (rentals, sections, parent, name);

    public Rentals Rentals { get; }

    /// <summary>The state of this arena and of all its parts, in the order in which it was listed.</summary>
    public IReadOnlyList<Section> Sections => _sections;

    /// <summary>The same arena for one part of a run, whose sections are named "part/section".</summary>
    public Arena Part(string name) => new(Rentals, _sections, this, name);

    /// <summary>The same arena for scratch, whose sections no checkpoint holds.</summary>
    public Arena Unsaved() => new(Rentals, [], parent: null, name: "");

    public ParticleField Field(TileShape shape, int length) => new ParticleField().Bind(this, shape, length);

    public StateArray<T> Array<T>(long length, bool zeroed = true)
        where T : unmanaged => new StateArray<T>().Bind(this, length, zeroed);

    /// <summary>A single value that is a section of the checkpoint.</summary>
    public Cell<T> Cell<T>(string name)
        where T : unmanaged => Save(name, new Cell<T>());

    /// <summary>Makes this a section of the checkpoint. Released checkpoints hold the name, so it must stay.</summary>
    public T Save<T>(string name, T state)
        where T : ISaved
    {
        _sections.Add(new(this, name, state));
        return state;
    }

    public void Dispose() => Rentals.Dispose();

    private string PathOf(string name) => _parent is null ? name : _parent.PathOf($"{_name}/{name}");

    /// <summary>State with a name. Only a checkpoint needs the whole name, so only it pays for the string.</summary>
    public sealed class Section(Arena part, string name, ISaved state)
    {
        public string Name => part.PathOf(name.TrimStart('_'));

        public ISaved State => state;
    }
}
