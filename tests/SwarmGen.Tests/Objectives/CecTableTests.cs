using System.Globalization;
using SwarmGen.Objectives;

namespace SwarmGen.Tests.Objectives;

/// <summary>Loads made-up files of the organisers' shapes, as spreadsheets and scripts change them.</summary>
public sealed class CecTableTests : IDisposable
{
    private const string Shifts2013 = "shift_data.txt";
    private const string OneShift = "shift_data_11.txt";
    private const string TenShifts = "shift_data_21.txt";
    private const string OneMatrix = "M_11_D10.txt";
    private const string TenMatrices = "M_21_D10.txt";
    private const string Shuffle = "shuffle_data_11_D10.txt";

    private static readonly Dictionary<string, string[][]> Tables = new()
    {
        [Shifts2013] = Table(10, 100, 80),
        ["M_D10.txt"] = Table(100, 10, 1),
        [OneShift] = Table(1, 100, 80),
        [TenShifts] = Table(10, 100, 80),
        [OneMatrix] = Table(10, 10, 1),
        [TenMatrices] = Table(100, 10, 1),
        [Shuffle] = [["1", "7", "3", "10", "5", "2", "9", "4", "8", "6"]],
    };

    private static readonly Dictionary<string, Func<string[][], string>> Changes = new()
    {
        ["header from 0"] = rows => Join([Counting(0, rows[0].Length), .. rows]),
        ["header from 1"] = rows => Join([Counting(1, rows[0].Length), .. rows]),
        ["index"] = rows => Join(Indexed(rows, 1)),
        ["pandas"] = rows => Join([["", .. Counting(0, rows[0].Length)], .. Indexed(rows, 0)], ","),
        ["R"] = rows => Join([[.. Counting(1, rows[0].Length).Select(i => $"\"V{i}\"")], .. Indexed(rows, 1)]),
        ["wrapped at 7"] = rows => Join(rows.SelectMany(row => row).Chunk(7)),
        ["wrapped at 10"] = rows => Join(rows.SelectMany(row => row).Chunk(10)),
        ["one a line"] = rows => Join(rows.SelectMany(row => row).Chunk(1)),
        ["shortest digits"] = rows => Join(rows.Select(row => row.Select(Shortest).ToArray())).TrimEnd(),
        ["10 columns"] = rows => Join(rows.Select(row => row[..10])),
        ["blank cell"] = rows => Join([.. rows[..^1], [rows[^1][0], "", .. rows[^1][2..]]], "\t"),
        ["lost point"] = rows => Join([[rows[0][0].Replace(".", ""), .. rows[0][1..]], .. rows[1..]]),
        ["30 by 30"] = _ => Join(Table(30, 30, 1)),
    };

    private readonly string _folder = Directory.CreateTempSubdirectory("swarmgen").FullName;

    public CecTableTests()
    {
        foreach ((string name, string[][] rows) in Tables)
        {
            Write(name, Join(rows));
        }
    }

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Theory]
    [InlineData("header from 0")]
    [InlineData("header from 1")]
    [InlineData("index")]
    [InlineData("pandas")]
    [InlineData("R")]
    [InlineData("wrapped at 7")]
    [InlineData("one a line")]
    [InlineData("shortest digits")]
    [InlineData("10 columns", OneShift, TenShifts)]
    [InlineData("wrapped at 10", OneShift, Shifts2013)]
    public void What_is_unambiguous_gives_the_same_functions(string change, params string[] files)
    {
        double[] before = Values();
        foreach (string file in files is [] ? [.. Tables.Keys] : files)
        {
            Write(file, Changes[change](Tables[file]));
        }

        Assert.Equal(before, Values());
    }

    [Theory]
    [InlineData("blank cell", OneShift, "line 1: the file has 1 lines of 99 numbers")]
    [InlineData("blank cell", TenShifts, "line 10: there are 99 numbers, and other lines have 100")]
    [InlineData("blank cell", Shifts2013, "line 10: there are 99 numbers, and other lines have 100")]
    [InlineData("blank cell", TenMatrices, "line 100: there are 9 numbers, and other lines have 10")]
    [InlineData("10 columns", Shifts2013, "line 1: there are 10 numbers, and the function needs 20")]
    [InlineData("wrapped at 10", TenShifts, "wrapped anew or transposed")]
    [InlineData("lost point", OneShift, "a shift lies in the box")]
    [InlineData("lost point", OneMatrix, "is out of place")]
    [InlineData("30 by 30", OneMatrix, "Is it for dimension 30?")]
    public void The_rest_is_refused_by_file_line_and_cause(string change, string file, string cause)
    {
        Write(file, Changes[change](Tables[file]));

        string message = Assert.Throws<InvalidDataException>(Values).Message;
        Assert.StartsWith($"{Path.Combine(_folder, file)}, line ", message);
        Assert.Contains(cause, message);
    }

    [Theory]
    [InlineData("")]
    [InlineData("\n")]
    public void A_matrix_cut_anywhere_in_its_last_number_is_refused(string end)
    {
        string text = Join(Tables[OneMatrix]).TrimEnd();
        for (int lost = 1; lost <= Tables[OneMatrix][^1][^1].Length; lost++)
        {
            Write(OneMatrix, text[..^lost] + end);
            var fault = Assert.Throws<InvalidDataException>(() => Cec2017.Load(_folder, 11, 10));
            Assert.Contains("line 10: ", fault.Message);
        }
    }

    private static string[][] Table(int rows, int columns, double reach) =>
    [
        .. ObjectiveAssert.RandomPoints(rows, columns, -reach, reach)
            .Select(row => Array.ConvertAll(row, value => value.ToString("e16", CultureInfo.InvariantCulture))),
    ];

    private static string[] Counting(int first, int count) => [.. Enumerable.Range(first, count).Select(i => $"{i}")];

    private static IEnumerable<string[]> Indexed(string[][] rows, int first) =>
        rows.Select((row, i) => (string[])[$"{first + i}", .. row]);

    private static string Shortest(string word) =>
        double.Parse(word, CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture);

    private static string Join(IEnumerable<string[]> rows, string gap = " ") =>
        string.Concat(rows.Select(row => string.Join(gap, row) + "\n"));

    private double[] Values()
    {
        CecFunction[] functions =
            [Cec2013.Load(_folder, 23, 10), Cec2017.Load(_folder, 11, 10), Cec2017.Load(_folder, 21, 10)];
        return Array.ConvertAll(functions, function => function.Evaluate(new double[10]));
    }

    private void Write(string name, string text) => File.WriteAllText(Path.Combine(_folder, name), text);
}
