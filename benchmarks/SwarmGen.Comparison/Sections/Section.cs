namespace SwarmGen.Comparison.Sections;

/// <summary>One table of the comparison.</summary>
/// <param name="name">Its name on the command line and in docs/performance.md.</param>
internal abstract class Section(string name)
{
    public string Name { get; } = name;

    public virtual InstructionSet[] InstructionSets => InstructionSet.Available;

    /// <summary>Compiles the other programs that it runs.</summary>
    public virtual void Build()
    {
    }

    /// <summary>Measures, in a process that does nothing else.</summary>
    public abstract IEnumerable<Reading> Measure();

    public abstract Table Tabulate(Results[] results);

    /// <summary>Redraws its chart, if it has one.</summary>
    public virtual void Draw(Results[] results)
    {
    }
}
