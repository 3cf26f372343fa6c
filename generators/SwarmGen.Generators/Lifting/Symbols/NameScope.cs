using System.Globalization;
using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Lifting.Symbols;

/// <summary>Hands out identifiers that clash with nothing.</summary>
internal sealed class NameScope(Func<string, bool> isTakenOutside)
{
    private readonly HashSet<string> _taken = [];
    private readonly Dictionary<string, int> _lastNumbers = [];

    public bool HasGiven(string name) => _taken.Contains(name);

    public bool IsTaken(string name) => HasGiven(name) || isTakenOutside(name);

    public void Reserve(string name) => _taken.Add(name.TrimStart('@'));

    /// <summary>The wanted name, with a number after it if need be.</summary>
    public string Take(string wanted)
    {
        string name = wanted;
        for (_lastNumbers.TryGetValue(wanted, out int number); IsTaken(name); _lastNumbers[wanted] = number)
        {
            number = Math.Max(2, number + 1);
            name = wanted + number.ToString(CultureInfo.InvariantCulture);
        }

        _taken.Add(name);
        return Syntax.Identifier(name);
    }
}
