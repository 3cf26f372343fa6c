namespace SwarmGen.Studies;

/// <summary>A fault that the user can put right. The program prints its message alone.</summary>
internal sealed class StudyException(string message) : Exception(message)
{
    public static StudyException Unknown(string kind, string name, IEnumerable<string> valid) =>
        new($"There is no {kind} '{name}'. Choose from: {string.Join("; ", valid.Distinct())}.");
}
