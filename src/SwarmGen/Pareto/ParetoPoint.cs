using System.Globalization;
using System.Text.Json.Serialization;

namespace SwarmGen;

/// <summary>One point of a <see cref="ParetoFront"/>.</summary>
public sealed class ParetoPoint
{
    private readonly IReadOnlyList<string?> _names;

    /// <summary>Makes a point, as System.Text.Json does when it reads one.</summary>
    /// <param name="position">The variables.</param>
    /// <param name="values">The objectives.</param>
    [JsonConstructor]
    public ParetoPoint(double[] position, double[] values)
        : this(position, values, [])
    {
    }

    internal ParetoPoint(double[] position, double[] values, IReadOnlyList<string?> names)
    {
        ArgumentNullException.ThrowIfNull(position);
        ArgumentNullException.ThrowIfNull(values);
        (Position, Values, _names) = (position, values, names);
    }

    /// <summary>The variables, in an array of its own.</summary>
    public double[] Position { get; }

    /// <summary>The objectives at <see cref="Position"/>, in an array of its own.</summary>
    public double[] Values { get; }

    /// <inheritdoc cref="Solution.this[string]"/>
    public double this[string name] => Position[Solution.IndexOf(_names, name)];

    /// <summary>The objectives and the variables.</summary>
    /// <returns>One line, in the invariant culture.</returns>
    public override string ToString()
    {
        IEnumerable<string> variables = Position.Select((x, i) =>
            _names.ElementAtOrDefault(i) is { } name ? $"{name.ReplaceLineEndings(" ")} = {Text(x)}" : Text(x));
        return $"({string.Join(", ", Values.Select(Text))}) at ({string.Join(", ", variables)})";
    }

    private static string Text(double number) => number.ToString(CultureInfo.InvariantCulture);
}
