namespace SwarmGen.Comparison;

/// <summary>A Markdown table whose columns line up in plain text too.</summary>
internal sealed class Table(params string[] headers)
{
    private readonly List<string[]> _rows = [];

    public void Add(params string[] cells) => _rows.Add(cells);

    /// <summary>The same table with only the rows whose first cell is named.</summary>
    public Table Only(params string[] names)
    {
        var table = new Table(headers);
        table._rows.AddRange(_rows.Where(row => names.Contains(row[0])));
        return table;
    }

    public override string ToString()
    {
        int[] widths = [.. headers.Select((_, column) => _rows.Prepend(headers).Max(row => row[column].Length))];
        string[] rule = [.. widths.Select(width => new string('-', width))];
        return string.Join('\n', ((string[][])[headers, rule, .. _rows]).Select(row =>
            $"| {string.Join(" | ", row.Zip(widths, (cell, width) => cell.PadRight(width)))} |"));
    }
}
