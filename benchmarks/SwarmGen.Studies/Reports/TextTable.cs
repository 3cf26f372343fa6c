using System.Globalization;
using System.Text.RegularExpressions;
using Spectre.Console;

namespace SwarmGen.Studies;

/// <summary>Plain text in rows and columns, for Markdown or the console. No cell is read as markup by either.</summary>
internal sealed partial class TextTable(string caption, IEnumerable<Dictionary<string, string>> rows)
{
    private readonly Dictionary<string, string>[] _rows = [.. rows];

    // A column that no row fills is left out.
    private string[] Columns =>
        [.. _rows[0].Keys.Where(column => _rows.Any(row => row[column] is not ""))];

    /// <summary>Three significant digits, or a whole number.</summary>
    public static string Number(double? value) => value?.ToString(
        Math.Abs(value.Value) switch
        {
            0 => "0",
            < 1e-3 or >= 1e6 => "0.0#e0",
            < 100 => "G3",
            _ => "N0",
        },
        CultureInfo.InvariantCulture) ?? "";

    public static string EscapeMarkdown(string text) => MarkdownSyntax().Replace(text, @"\$0");

    public string ToMarkdown()
    {
        string[] columns = Columns;
        IEnumerable<IEnumerable<string>> lines =
            [columns, columns.Select(_ => "---"), .. _rows.Select(row => columns.Select(column => row[column]))];
        return $"{EscapeMarkdown(caption)}\n\n"
            + string.Join('\n', lines.Select(cells => $"| {string.Join(" | ", cells.Select(EscapeMarkdown))} |"));
    }

    public void Print(IAnsiConsole console)
    {
        string[] columns = Columns;
        Table table = new Table().AddColumns([.. columns.Select(Markup.Escape)]);
        foreach (Dictionary<string, string> row in _rows)
        {
            table.AddRow(columns.Select(column => new Text(row[column])));
        }

        console.WriteLine(caption);
        console.Write(table);
    }

    [GeneratedRegex(@"[\\`*_\[\]<>|&~#$]")]
    private static partial Regex MarkdownSyntax();
}
