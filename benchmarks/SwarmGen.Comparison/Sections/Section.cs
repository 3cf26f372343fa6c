namespace SwarmGen.Comparison.Sections;

/// <summary>One table of the comparison.</summary>
/// <param name="name">Its name on the command line and in its page.</param>
internal abstract class Section(string name)
{
    public string Name { get; } = name;

    /// <summary>The page under docs/ that holds its table.</summary>
    public virtual string Page => "performance.md";

    public virtual InstructionSet[] InstructionSets => InstructionSet.Available;

    /// <summary>Compiles the other programs that it runs.</summary>
    public virtual void Build()
    {
    }

    /// <summary>Measures, in a process that does nothing else.</summary>
    public abstract IEnumerable<Reading> Measure();

    public abstract Table Tabulate(Results[] results);

    /// <summary>The figures behind the table, if it is a summary. They are only printed.</summary>
    public virtual Table? Itemize(Results[] results) => null;

    /// <summary>Redraws its chart, if it has one.</summary>
    public virtual void Draw(Results[] results)
    {
    }
}
