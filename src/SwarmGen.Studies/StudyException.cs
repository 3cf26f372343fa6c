namespace SwarmGen.Studies;

/// <summary>A fault that the user can put right. The program prints its message alone, and exits with 1.</summary>
/// <param name="message">What is wrong, and what to do.</param>
public sealed class StudyException(string message) : Exception(message)
{
    internal static StudyException Unknown(string kind, string name, IEnumerable<string> valid) =>
        new($"There is no {kind} '{name}'. Choose from: {string.Join("; ", valid.Distinct())}.");
}
