using System.ComponentModel;
using System.Globalization;
using System.Text.Json.Serialization;
using SwarmGen.Engine;

namespace SwarmGen;

/// <summary>The answer of a one-call search with <see cref="Swarm"/>.</summary>
/// <remarks>System.Text.Json writes and reads it whole, with infinities and NaN as strings.</remarks>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public class Solution
{
    /// <summary>For serializers. Each argument is the property of the same name.</summary>
    /// <exception cref="ArgumentException">The position is null, or a list is not of its length.</exception>
    [JsonConstructor]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Solution(
        double[] position,
        double value,
        double violation,
        long evaluations,
        StopReason stopReason,
        bool hasValue = true,
        IReadOnlyList<string?>? names = null,
        IReadOnlyList<BoundSide>? onBound = null)
    {
        ArgumentNullException.ThrowIfNull(position);
        (Position, Value, Violation, Evaluations, StopReason) = (position, value, violation, evaluations, stopReason);
        (HasValue, Names, OnBound) = (hasValue, names ?? [], onBound ?? new BoundSide[position.Length]);
        RequireOneEach(Names.Count == 0 ? position.Length : Names.Count, nameof(names));
        RequireOneEach(OnBound.Count, nameof(onBound));
    }

    internal Solution(SearchSpace space, ReadOnlySpan<double> position, RunResult result)
        : this(
            position.ToArray(),
            result.Value,
            result.Violation,
            result.Evaluations,
            result.StopReason,
            result.HasValue,
            space.Names,
            space.SidesOf(position))
    {
    }

    /// <summary>The best point, in an array of its own.</summary>
    public double[] Position { get; }

    /// <inheritdoc cref="RunResult.Value"/>
    public double Value { get; }

    /// <summary>False if the function was NaN wherever it was tried, so that there is no best point.</summary>
    public bool HasValue { get; }

    /// <inheritdoc cref="RunResult.Violation"/>
    public double Violation { get; }

    /// <inheritdoc cref="RunResult.IsFeasible"/>
    public bool IsFeasible => Violation == 0;

    /// <inheritdoc cref="RunResult.Evaluations"/>
    public long Evaluations { get; }

    /// <inheritdoc cref="RunResult.StopReason"/>
    public StopReason StopReason { get; }

    /// <summary>Each variable's name, or null where it has none. It is empty if no variable has one.</summary>
    public IReadOnlyList<string?> Names { get; }

    /// <summary>The bound that each value sits on. A pinned variable, or one from a list, is on none.</summary>
    public IReadOnlyList<BoundSide> OnBound { get; }

    private protected string Ending =>
        FormattableString.Invariant(
            $"{(IsFeasible || !HasValue ? "" : "infeasible, ")}{Evaluations} evaluations, {StopReason}");

    /// <summary>The value of a variable.</summary>
    /// <param name="name">What <see cref="Variable.Named"/> called it.</param>
    /// <exception cref="KeyNotFoundException">No variable has the name.</exception>
    public double this[string name] => Position[IndexOf(name)];

    /// <summary>A variable's place in <see cref="Position"/>, and in all else that has an entry for each.</summary>
    /// <param name="name">What <see cref="Variable.Named"/> called it.</param>
    /// <returns>The index.</returns>
    /// <exception cref="KeyNotFoundException">No variable has the name.</exception>
    public int IndexOf(string name) => IndexOf(Names, name);

    /// <summary>The value, the point, and how the search ended.</summary>
    /// <returns>One line, or a small table if variables have names; in the invariant culture.</returns>
    public override string ToString()
    {
        if (!HasValue)
        {
            string cause = Evaluations == 0 ? "no point was scored" : "the function was NaN at every point tried";
            return $"No value: {cause}; {Ending}";
        }

        if (Names.Count > 0)
        {
            return Tabulate($"{Text(Value)}; {Ending}", i => [Text(Position[i]), BoundNote(i)]);
        }

        string point = string.Join(", ", Position.Select(static x => Text(x)));
        IEnumerable<string> notes =
            OnBound.Select((side, i) => side == BoundSide.None ? "" : $"; {Label(i)} {BoundNote(i)}");
        return $"{Text(Value)} at ({point}); {Ending}{string.Concat(notes)}";
    }

    internal static int IndexOf(IReadOnlyList<string?> names, string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        for (int i = 0; i < names.Count; i++)
        {
            if (names[i] == name)
            {
                return i;
            }
        }

        string known = names.Count == 0
            ? "Variable.Named gives a variable a name"
            : "The names are " + string.Join(", ", names.OfType<string>().Select(static other => $"'{other}'"));
        throw new KeyNotFoundException($"No variable is named '{name}'. {known}.");
    }

    private protected static string Text(double number, string? format = null) =>
        number.ToString(format, CultureInfo.InvariantCulture);

    private protected string BoundNote(int variable) => OnBound[variable] switch
    {
        BoundSide.Lower => "at its lower bound",
        BoundSide.Upper => "at its upper bound",
        _ => "",
    };

    /// <summary>A heading, and below it each variable's name and cells in columns.</summary>
    private protected string Tabulate(string heading, Func<int, string[]> cellsOf)
    {
        string[][] rows = [.. Position.Select(string[] (_, i) => [Label(i), .. cellsOf(i)])];
        int[] widths = [.. rows.FirstOrDefault([]).Select((_, column) => rows.Max(row => row[column].Length))];
        IEnumerable<string> lines = rows.Select(row =>
            string.Concat(row.Zip(widths, static (cell, width) => "  " + cell.PadRight(width))).TrimEnd());
        return string.Join(Environment.NewLine, lines.Prepend(heading));
    }

    private protected void RequireOneEach(int count, string name)
    {
        if (count != Position.Length)
        {
            throw Refusal.Invalid(name, $"{name} has {count} entries, and the position has {Position.Length}.");
        }
    }

    private string Label(int variable) =>
        Names.ElementAtOrDefault(variable)?.ReplaceLineEndings(" ") ?? FormattableString.Invariant($"[{variable}]");
}
