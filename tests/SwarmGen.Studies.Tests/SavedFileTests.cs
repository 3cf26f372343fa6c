using System.Globalization;
using System.Text;
using SwarmGen.Studies.Running;
using SwarmGen.Studies.Storage;

namespace SwarmGen.Studies.Tests;

/// <summary>Reads a file of runs as people's tools save it, and adds to it.</summary>
public sealed class SavedFileTests : IDisposable
{
    private static readonly RunRecord[] Runs =
    [
        Record("β 0.5", 1, 12.019761952955562),
        Record("a \"b\", c; d", 2, 1.2345678901234567e-20),
        Record("=1-2", 3, 1234.5678901234567),
        Record("Pso", 4, double.PositiveInfinity),
    ];

    private static readonly Dictionary<string, Func<string[][], byte[]>> Forms = new()
    {
        ["UTF-8 with a mark"] = rows => Marked(Encoding.UTF8, Join(rows)),
        ["UTF-16 with tabs"] = rows => Marked(Encoding.Unicode, Join(rows, "\t", "\r\n")),
        ["UTF-16 without a mark"] = rows => Encoding.BigEndianUnicode.GetBytes(Join(rows)),
        ["old Mac line ends"] = rows => Utf8(Join(rows, end: "\r")),
        ["no last line end"] = rows => Utf8(Join(rows).TrimEnd()),
        ["all quoted, no last line end"] = rows => Utf8(Join(rows, quoteAll: true).TrimEnd()),
        ["blank rows"] = rows => Utf8(Join([rows[0], [" "], .. rows[1..], ["", "", ""], [""]])),
        ["spaces after commas"] = rows => Utf8(Join(rows, ", ")),
        ["titles"] = rows => Utf8("sep=;\n\"Runs\n\n" + Join(rows, ";")),
        ["totals"] = rows => Utf8(Join([.. rows, ["Total", "", "9", "", "6", "", "1.5", "9840", "", "1", ""]])),
        ["reversed"] = rows => Utf8(Join([.. rows.Select(row => row.Reverse().ToArray())])),
        ["headings as words"] = rows => Utf8(Join([[.. rows[0].Select(AsWords)], .. rows[1..]])),
        ["an index and notes"] = rows => Utf8(Join([.. rows.Select((row, i) => (string[])[$"{i}", .. row, "a\nb"])])),
        ["pandas"] = rows => Utf8(Join(With(rows, Column.EvaluationsToGoal, cell => $"{cell}.0"))),
        ["thousands"] = rows => Utf8(Join(With(rows, Column.Evaluations, _ => "3,000"))),
        ["German"] = rows => Utf8(Join(
            With(With(With(rows, Column.Error, Comma), Column.Seconds, Comma), Column.Evaluations, _ => "3.000"), ";")),
        ["rounded"] = rows => Utf8(Join(With(rows, Column.Error, cell => Round(cell, "0.00E+00")))),
        ["two decimals"] = rows => Utf8(Join(With(rows, Column.Error, cell => Round(cell, "F2")))),
    };

    private readonly string _path = Path.GetTempFileName();

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    public void Dispose() => File.Delete(_path);

    [Theory, MemberData(nameof(FormNames))]
    public void Every_form_is_read_and_grows_without_losing_a_byte(string form)
    {
        byte[] saved = Forms[form](Rows(Runs[..3]));
        File.WriteAllBytes(_path, saved);
        AssertHolds(Runs[..3]);

        Add(Runs);

        AssertHolds(Runs);
        Assert.Equal(saved, File.ReadAllBytes(_path)[..saved.Length]);
    }

    [Fact]
    public void A_file_cut_at_any_byte_is_completed()
    {
        Add(Runs[..2]);
        byte[] whole = File.ReadAllBytes(_path);
        for (int length = 0; length < whole.Length; length++)
        {
            File.WriteAllBytes(_path, whole[..length]);
            Add(Runs[..2]);
            AssertHolds(Runs[..2]);
        }
    }

    [Fact]
    public void A_Western_code_page_is_kept_and_what_it_cannot_spell_is_refused()
    {
        RunRecord[] runs = [Record("Café", 1, 1), Record("Café", 2, 2)];
        File.WriteAllBytes(_path, Encoding.Latin1.GetBytes(Join(Rows(runs[..1]))));

        Add(runs);

        Assert.Contains("Save it as UTF-8", Assert.Throws<StudyException>(() => Add(Runs)).Message);
        AssertHolds(runs);
    }

    [Theory]
    [InlineData("error", "#VALUE!", "line 2: In the column 'error': '#VALUE!' is not a valid number")]
    [InlineData("error", "", "line 2: In the column 'error': The cell is empty")]
    [InlineData("seed", "1.5", "'1.5' is not a valid whole number")]
    [InlineData("budget", "long", "'long' is not a budget")]
    [InlineData("traces", "1 2;3", "In the column 'traces': They are incomplete")]
    [InlineData("seconds", "1,234", "'1,234' is ambiguous: it may be 1234 or 1.234")]
    public void A_damaged_cell_is_refused_by_line_column_and_text(string column, string text, string message)
    {
        string[][] rows = With(Rows([Record("Pso", 1, 7)]), Enum.Parse<Column>(column, ignoreCase: true), _ => text);
        File.WriteAllText(_path, Join(rows, "\t"));

        Assert.Contains(message, Assert.Throws<StudyException>(() => RunFile.OpenToRead(_path)).Message);
    }

    [Theory]
    [InlineData("12.019761952955562", null)]
    [InlineData("12.01976195", "none has more than 10")]
    [InlineData("12", "The error 12 has lost digits")]
    [InlineData("12.019.761.952.955.500", "has lost its decimal point")]
    public void Where_the_trace_has_four_digits_a_loss_in_the_error_is_named(string error, string? message)
    {
        string[][] rows = Rows([.. Enumerable.Range(1, 3).Select(seed => Record("Pso", seed, 12.02))]);
        File.WriteAllText(_path, Join(With(rows, Column.Error, _ => error)));

        string? said;
        try
        {
            using var file = RunFile.OpenToRead(_path);
            said = file.Warnings.SingleOrDefault();
        }
        catch (StudyException refusal)
        {
            said = refusal.Message;
        }

        Assert.Equal(message is null, said is null);
        Assert.Contains(message ?? "", said ?? "");
    }

    [Theory]
    [InlineData("+x")]
    [InlineData("007")]
    [InlineData("1e5")]
    [InlineData("1-2")]
    [InlineData("Mar 1")]
    [InlineData("true")]
    public void A_name_that_a_spreadsheet_would_convert_is_marked_as_text(string name)
    {
        Add([Record(name, 1, 0)]);

        Assert.Contains($"\n\"'{name}\",", File.ReadAllText(_path));
        AssertHolds([Record(name, 1, 0)]);
    }

    private static RunRecord Record(string algorithm, int seed, double error) =>
        new(new(algorithm, "f", 3, "3000 evaluations", (ulong)seed), "a01p02", error, 3000, Seconds: 1.234)
        {
            EvaluationsToGoal = 40,
            Traces = [[.. Enumerable.Repeat(5000.0, 25), error], [.. Enumerable.Repeat(0.25, 26)]],
            Reached = [new(40, 0.5), new(80, 0.75)],
        };

    private static string[][] Rows(RunRecord[] records) =>
    [
        CsvLayout.StandardHeader.Split(','),
        .. records.Select(record => RunCells.Format(record, NumberStyle.Standard).Values.ToArray()),
    ];

    private static string[][] With(string[][] rows, Column column, Func<string, string> change) =>
        [rows[0], .. rows[1..].Select(row => row.Select((old, i) => i == (int)column ? change(old) : old).ToArray())];

    private static string Join(string[][] rows, string delimiter = ",", string end = "\n", bool quoteAll = false) =>
        string.Concat(rows.Select(row => string.Join(delimiter, row.Select(cell =>
            quoteAll || cell.IndexOfAny([delimiter[0], '"', '\n']) >= 0 ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell))
            + end));

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] Marked(Encoding encoding, string text) => [.. encoding.Preamble, .. encoding.GetBytes(text)];

    private static string AsWords(string heading) => heading.Replace('_', ' ').ToUpperInvariant();

    private static string Comma(string cell) => cell.Replace('.', ',');

    private static string Round(string cell, string format) =>
        double.Parse(cell, CultureInfo.InvariantCulture).ToString(format, CultureInfo.InvariantCulture);

    private void Add(RunRecord[] records)
    {
        using var file = RunFile.OpenToAppend(_path);
        Array.ForEach(records, file.Add);
    }

    private void AssertHolds(RunRecord[] records)
    {
        using var file = RunFile.OpenToRead(_path);
        Assert.Equal(records.Select(record => record.Key), file.Records.Keys);
        Assert.All(records, expected =>
        {
            RunRecord read = file.Records[expected.Key];
            Assert.Equal(expected, read with { Traces = expected.Traces, Reached = expected.Reached });
            Assert.Equal(expected.Traces, read.Traces);
            Assert.Equal(expected.Reached, read.Reached);
        });
    }
}
