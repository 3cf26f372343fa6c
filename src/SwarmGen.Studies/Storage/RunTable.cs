using CsvHelper;
using SwarmGen.Studies.Running;

namespace SwarmGen.Studies.Storage;

/// <summary>The runs in a file's text, as this program wrote it or as a person's tools saved it again.</summary>
internal sealed class RunTable
{
    private const string CodeFence = "```";

    private readonly string _path;
    private readonly OrderedDictionary<string, List<int>> _linesByWarning = [];
    private readonly string? _verdict;

    /// <exception cref="StudyException">The text is not a table of runs, or a row is damaged.</exception>
    public RunTable(string text, string path)
    {
        _path = path;
        if (CsvLayout.StandardHeader.StartsWith(text.Trim(), StringComparison.Ordinal))
        {
            return;
        }

        (Layout, int headerLine) = FindLayout(text);
        List<Row> rows = RowsBelowHeader(text, headerLine);
        Length = text.Length;
        if (rows is [.., Row last] && IsCutOff(last))
        {
            Length -= last.Text.Length;
            rows.RemoveAt(rows.Count - 1);
            Warn(last, "The line was cut off in the writing, and is dropped.");
        }

        rows.RemoveAll(row => row.Cells.All(string.IsNullOrWhiteSpace) || row.Text.Trim() == CodeFence);
        var named = rows.Select(row => (Row: row, Cells: At(row, () => Layout.Name(row.Cells)))).ToList();
        Numbers = NumberStyle.Of(
            named.SelectMany(row => new[] { row.Cells[Column.Error], row.Cells[Column.Seconds] }), Layout.Delimiter);
        var audit = new ErrorAudit();
        foreach ((Row row, Dictionary<Column, string> cells) in named)
        {
            if (RunCells.HoldsNoRun(cells))
            {
                Warn(row, "The row holds no run, and is passed over.");
                continue;
            }

            Add(row, At(row, () => audit.Check(RunCells.Parse(cells, Numbers), warning => Warn(row, warning))));
        }

        _verdict = audit.Verdict();
    }

    public CsvLayout Layout { get; } = CsvLayout.Standard;

    public NumberStyle Numbers { get; } = NumberStyle.Standard;

    public Dictionary<RunKey, RunRecord> Records { get; } = [];

    /// <summary>The characters worth keeping. With none, the file still needs its header.</summary>
    public int Length { get; }

    public IEnumerable<string> Warnings =>
    [
        .. _linesByWarning.Select(each => each.Value is [int only]
            ? $"{_path}, line {only}: {each.Key}"
            : $"{_path}, line {each.Value[0]} and {each.Value.Count - 1:N0} more: {each.Key}"),
        .. _verdict is null ? [] : new[] { $"{_path}: {_verdict}" },
    ];

    private (CsvLayout Layout, int Line) FindLayout(string text)
    {
        try
        {
            return CsvLayout.Find(text);
        }
        catch (FormatException fault)
        {
            throw new StudyException($"{_path} is not a file of runs: {fault.Message}. Nothing was changed.");
        }
    }

    private List<Row> RowsBelowHeader(string text, int headerLine)
    {
        var reader = new StringReader(text);
        for (int i = 1; i < headerLine; i++)
        {
            reader.ReadLine();
        }

        using CsvParser parser = Layout.Parse(reader);
        List<Row> rows = [];
        for (int line = headerLine; parser.Read(); line = headerLine + parser.RawRow)
        {
            rows.Add(new(line, parser.RawRecord, parser.Record!));
        }

        return rows[1..];
    }

    // An editor may leave out the last line end too, so the row must also begin as ours do and stop short.
    private bool IsCutOff(Row row)
    {
        if (!row.Text.StartsWith('"') || row.Text.AsSpan().ContainsAny('\r', '\n'))
        {
            return false;
        }

        bool endsInQuotes = row.Text.AsSpan().Count('"') % 2 == 1;
        bool lacksCells = Layout.Columns.Skip(row.Cells.Length).Any(column => column is not null);
        bool endsInTraces = row.Cells.Length == Layout.Columns.Count && Layout.Columns[^1] == Column.Traces
            && !row.Text.EndsWith('"') && !RunCells.HoldsNoRun(Layout.Name(row.Cells));
        return endsInQuotes || lacksCells || (endsInTraces && !TraceText.IsWhole(row.Cells[^1]));
    }

    private void Add(Row row, RunRecord record)
    {
        if (!Records.TryAdd(record.Key, record) && Records[record.Key].Settings != record.Settings)
        {
            throw Fault(row, "An earlier line has that run with other settings.");
        }
    }

    private T At<T>(Row row, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (FormatException fault)
        {
            throw Fault(row, fault.Message);
        }
    }

    private StudyException Fault(Row row, string cause) =>
        new($"{_path}, line {row.Line}: {cause} Nothing was changed.");

    private void Warn(Row row, string warning)
    {
        _linesByWarning.TryAdd(warning, []);
        _linesByWarning[warning].Add(row.Line);
    }

    private sealed record Row(int Line, string Text, string[] Cells);
}
