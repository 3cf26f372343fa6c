using System.Globalization;
using System.Text.Json;
using CsvHelper;
using CsvHelper.Configuration;

namespace SwarmGen.Studies.Storage;

/// <summary>How one file lays out its runs. Rows are added to a file in the layout that it has.</summary>
/// <param name="Delimiter">What separates cells.</param>
/// <param name="NewLine">What ends a row.</param>
/// <param name="Columns">What each cell holds, or null for a column that someone added.</param>
internal sealed record CsvLayout(string Delimiter, string NewLine, IReadOnlyList<Column?> Columns)
{
    private const int MostLinesAboveHeader = 100;

    private static readonly Column[] Needed = Enum.GetValues<Column>();
    private static readonly string[] Delimiters = [",", ";", "\t", "|"];

    public static CsvLayout Standard { get; } = new(",", "\n", [.. Needed.Cast<Column?>()]);

    public static string StandardHeader { get; } = string.Join(',', Needed.Select(NameOf));

    public static string NameOf(Column column) => JsonNamingPolicy.SnakeCaseLower.ConvertName($"{column}");

    /// <summary>Finds the header, below any titles.</summary>
    /// <exception cref="FormatException">There is none, or it lacks a column or repeats one.</exception>
    public static (CsvLayout Layout, int Line) Find(string text)
    {
        string newLine = text.Contains("\r\n") ? "\r\n" : text.Contains('\r') ? "\r" : "\n";
        (CsvLayout layout, int line) = Lines(text).Take(MostLinesAboveHeader)
            .SelectMany((header, i) => Delimiters.Select(each => (Layout: Of(header, each, newLine), Line: i + 1)))
            .MaxBy(candidate => candidate.Layout.Columns.Count(column => column is not null));

        string[] missing = [.. Needed.Where(column => !layout.Columns.Contains(column)).Select(NameOf)];
        if (missing.Length > 0)
        {
            throw new FormatException(missing.Length > Needed.Length / 2
                ? $"it has no header like '{StandardHeader}'"
                : $"its header, on line {line}, has no column '{string.Join("' or '", missing)}'");
        }

        return layout.Columns.OfType<Column>().CountBy(column => column).MaxBy(each => each.Value) is (var name, > 1)
            ? throw new FormatException($"its header, on line {line}, has the column '{NameOf(name)}' twice")
            : (layout, line);
    }

    public CsvParser Parse(TextReader reader) => new(reader, new CsvConfiguration(CultureInfo.InvariantCulture)
    {
        Delimiter = Delimiter,
        TrimOptions = TrimOptions.Trim,
        IgnoreBlankLines = false,
        BadDataFound = null,
    });

    /// <summary>A row's cells by column.</summary>
    /// <exception cref="FormatException">The cells are too few or too many.</exception>
    public Dictionary<Column, string> Name(string[] cells)
    {
        if (Columns.Skip(cells.Length).Any(column => column is not null)
            || !cells.Skip(Columns.Count).All(string.IsNullOrWhiteSpace))
        {
            throw new FormatException(
                $"It does not have the header's columns: it has {cells.Length} cells, and the header {Columns.Count}.");
        }

        return Columns.Zip(cells)
            .Where(pair => pair.First is not null)
            .ToDictionary(pair => pair.First!.Value, pair => pair.Second.Trim());
    }

    /// <summary>A row with its line end. Its first and last cells are quoted, so a cut at any point shows.</summary>
    public string Format(IReadOnlyDictionary<Column, string> cells)
    {
        using var text = new StringWriter();
        using (var csv = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = Delimiter,
            NewLine = NewLine,
        }))
        {
            foreach ((int i, Column? column) in Columns.Index())
            {
                string cell = column is null ? "" : cells[column.Value];
                bool isText = column is Column.Algorithm or Column.Function or Column.Traces;
                csv.WriteField(cell, isText || i == 0 || i == Columns.Count - 1 || cell.Contains(Delimiter));
            }

            csv.NextRecord();
        }

        return text.ToString();
    }

    private static IEnumerable<string> Lines(string text)
    {
        using var reader = new StringReader(text);
        while (reader.ReadLine() is string line)
        {
            yield return line;
        }
    }

    private static CsvLayout Of(string header, string delimiter, string newLine)
    {
        var layout = new CsvLayout(delimiter, newLine, []);
        using CsvParser parser = layout.Parse(new StringReader(header));
        return parser.Read() ? layout with { Columns = [.. parser.Record!.Select(Recognize)] } : layout;
    }

    private static Column? Recognize(string heading)
    {
        string bare = string.Concat(heading.Where(char.IsLetterOrDigit));
        return Standard.Columns.FirstOrDefault(column => bare.Equals($"{column}", StringComparison.OrdinalIgnoreCase));
    }
}
