namespace SwarmGen.Studies;

/// <summary>Experiments that share a folder and a report. A run that several of them need is made once.</summary>
/// <param name="Name">Its name on the command line, and that of its folder.</param>
/// <param name="Title">The heading of its report.</param>
/// <param name="Experiments">The experiments, in the order of the report.</param>
public sealed record Study(string Name, string Title, IReadOnlyList<Experiment> Experiments);
