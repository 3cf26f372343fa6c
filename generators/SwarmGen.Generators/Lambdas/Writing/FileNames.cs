using System.Globalization;

namespace SwarmGen.Generators.Lambdas.Writing;

/// <summary>Numbers the files of functions that stand in the same member.</summary>
internal sealed class FileNames
{
    // The compiler tells generated files apart without regard to case.
    private readonly Dictionary<string, int> _counts = new(StringComparer.OrdinalIgnoreCase);

    public string Take(string stem)
    {
        int number = _counts[stem] = _counts.TryGetValue(stem, out int count) ? count + 1 : 1;
        return $"{stem}.Lambda{number.ToString(CultureInfo.InvariantCulture)}.g.cs";
    }
}
