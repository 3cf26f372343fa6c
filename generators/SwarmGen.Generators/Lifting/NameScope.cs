using System.Globalization;
using SwarmGen.Generators.Common;

namespace SwarmGen.Generators.Lifting;

/// <summary>Hands out identifiers that clash with nothing.</summary>
internal sealed class NameScope(Func<string, bool> isTakenOutside)
{
    private readonly HashSet<string> _taken = [];

    public bool IsTaken(string name) => _taken.Contains(name) || isTakenOutside(name);

    public void Reserve(string name) => _taken.Add(name.TrimStart('@'));

    /// <summary>The wanted name, with a number after it if need be.</summary>
    public string Take(string wanted)
    {
        string name = wanted;
        for (int number = 2; IsTaken(name); number++)
        {
            name = wanted + number.ToString(CultureInfo.InvariantCulture);
        }

        _taken.Add(name);
        return Syntax.Identifier(name);
    }
}
