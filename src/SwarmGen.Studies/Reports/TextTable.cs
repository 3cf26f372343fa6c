using System.Text.RegularExpressions;
using Spectre.Console;

namespace SwarmGen.Studies.Reports;

/// <summary>Plain text in rows and columns, for Markdown or the console. No cell is read as markup by either.</summary>
internal sealed partial class TextTable(string caption, IEnumerable<Dictionary<string, string>> rows)
{
    private readonly Dictionary<string, string>[] _rows = [.. rows];

    // A column that no row fills is left out.
    private string[] Columns =>
        [.. _rows[0].Keys.Where(column => _rows.Any(row => row[column] is not ""))];

    /// <summary>Three significant digits, or a whole number. What is undefined is left blank.</summary>
    public static string Number(double? value) => Math.Abs(value ?? double.NaN) switch
    {
        double.NaN => "",
        double.PositiveInfinity => value > 0 ? "∞" : "−∞",
        0 => "0",
        < 1e-3 or >= 1e6 => $"{value:0.0#e0}",
        < 100 => $"{value:G3}",
        _ => $"{value:N0}",
    };

    public static string EscapeMarkdown(string text) =>
        MarkdownSyntax().Replace(text.ReplaceLineEndings(" ").Trim(), @"\$0");

    public string ToMarkdown()
    {
        string[] columns = Columns;
        IEnumerable<IEnumerable<string>> lines =
            [columns, .. _rows.Select(row => columns.Select(column => row[column]))];
        List<string> table = [.. lines.Select(cells => Row(cells.Select(EscapeMarkdown)))];
        table.Insert(1, Row(columns.Select(_ => "---")));
        return $"{ListMark().Replace(EscapeMarkdown(caption), @"\$0")}\n\n{string.Join('\n', table)}";

        static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";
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

    // Markup, and the marks that would make an address into a link.
    [GeneratedRegex(@"[\\`*_\[\]<>|&~#$@]|:(?=//)|(?<=\bwww)\.")]
    private static partial Regex MarkdownSyntax();

    [GeneratedRegex(@"(?<=^\d+)[.)](?= )|^[-+](?= )")]
    private static partial Regex ListMark();
}
