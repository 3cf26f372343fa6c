using System.Globalization;
using System.Text;
using SwarmGen.Objectives;

namespace SwarmGen.Tests.Objectives;

/// <summary>Loads small data files, written cleanly and as editors and spreadsheets leave them.</summary>
public sealed class CecFileTests : IDisposable
{
    private const string Matrix = "0 -1.0e+000\n5e-001 0\n";

    private readonly string _folder = Directory.CreateTempSubdirectory("swarmgen").FullName;

    public CecFileTests()
    {
        Write("M_1_D2.txt", Matrix);
        Write("shift_data_1.txt", "1.5 -2.5 77\n");
    }

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Theory]
    [InlineData("0 -1.0e+000\r\n5e-001 0\r\n")]
    [InlineData("0 -1.0e+000\r5e-001 0")]
    [InlineData("\n \n\t0\t-1\t\n\n\n 0.5\u00a00 \n\n")]
    [InlineData("0 -1 +.5 0")]
    public void White_space_does_not_matter(string text)
    {
        Write("M_1_D2.txt", text);
        AssertLoads();
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    public void The_encoding_does_not_matter(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllBytes(PathOf("M_1_D2.txt"), [.. marked ? encoding.Preamble : [], .. encoding.GetBytes(Matrix)]);
        AssertLoads();
    }

    [Fact]
    public void Letter_case_and_culture_do_not_matter()
    {
        File.Move(PathOf("shift_data_1.txt"), PathOf("SHIFT_DATA_1.TXT"));
        CultureInfo before = CultureInfo.CurrentCulture;
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "−" };
        CultureInfo.CurrentCulture = commas;
        try
        {
            AssertLoads();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("0 -1\n\n0,5 0", "line 3: '0,5' has a comma")]
    [InlineData("0 -1\n0.5 zero", "line 2: 'zero' is not a finite number")]
    [InlineData("NaN -1\n0.5 0", "line 1: 'NaN' is not a finite number")]
    [InlineData("0 1e999\n0.5 0", "line 1: '1e999' is not a finite number")]
    [InlineData("0 -1\n0.5 0.\0", "line 2: '0.\\u0000' is not a finite number")]
    [InlineData("0 -1\n0.5", "ends at line 2 after 3 numbers, and the function needs at least 4")]
    [InlineData("", "is empty")]
    [InlineData("0 -1\n0 -1\n0.5 0", "line 3: the file ends after 6 numbers, which are not whole 2 by 2 matrices")]
    public void A_malformed_file_is_refused_by_name_line_and_text(string text, string cause)
    {
        Write("M_1_D2.txt", text);
        AssertRefused("M_1_D2.txt", cause, function: 1, dimension: 2);
    }

    [Theory]
    [InlineData("1 2\n\n3\n5 6", "line 3: there are 1 numbers, and the function needs 2")]
    [InlineData("1 2 3 4 5 6", "it has 1 lines of numbers, and the function needs line 2")]
    public void Each_shift_of_2017_needs_a_line(string text, string cause)
    {
        Write("M_21_D2.txt", Matrix + Matrix + Matrix);
        Write("shift_data_21.txt", text);
        AssertRefused("shift_data_21.txt", cause, function: 21, dimension: 2);
    }

    [Fact]
    public void The_shifts_of_2013_run_on_across_lines()
    {
        Write("M_D2.txt", Matrix);
        Write("shift_data.txt", "10 20 30\n40 50 60 70");

        // The second component rules at its own shift, where it is 100 above the minimum of 800.
        Assert.Equal(900, Cec2013.Load(_folder, 22, 2).Evaluate([30, 40]), 1e-9);
        Assert.Contains(
            "M_D2.txt is too short", Assert.Throws<InvalidDataException>(() => Cec2013.Load(_folder, 23, 2)).Message);
    }

    [Theory]
    [InlineData("0")]
    [InlineData("11")]
    [InlineData("9")]
    [InlineData("9.5")]
    public void A_shuffle_must_be_a_permutation(string last)
    {
        Write("M_11_D10.txt", string.Join(' ', new int[100]));
        Write("shift_data_11.txt", string.Join(' ', new int[10]));
        Write("shuffle_data_11_D10.txt", "1 2 3 4 5\n6 7 8 9 " + last);
        AssertRefused("shuffle_data_11_D10.txt", $"line 2: '{last}' is out of place", function: 11, dimension: 10);
    }

    [Fact]
    public void What_is_missing_is_named()
    {
        Assert.Contains(
            "no file M_1_D7.txt. It has data for dimension 2, but not 7.",
            Assert.Throws<FileNotFoundException>(() => Cec2017.Load(_folder, 1, 7)).Message);
        Assert.Contains(
            PathOf("absent"),
            Assert.Throws<DirectoryNotFoundException>(() => Cec2013.Load(PathOf("absent"), 1, 2)).Message);

        File.Delete(PathOf("shift_data_1.txt"));
        Assert.Equal(
            PathOf("shift_data_1.txt"),
            Assert.Throws<FileNotFoundException>(() => Cec2017.Load(_folder, 1, 2)).FileName);
    }

    // (3.5, 0.5) shifts to (2, 3) and turns to (-3, 1), and F1 is the bent cigar plus 100.
    private void AssertLoads() => Assert.Equal(9 + 1e6 + 100, Cec2017.Load(_folder, 1, 2).Evaluate([3.5, 0.5]));

    private void AssertRefused(string file, string cause, int function, int dimension)
    {
        string message = Assert.Throws<InvalidDataException>(() => Cec2017.Load(_folder, function, dimension)).Message;
        Assert.StartsWith(PathOf(file), message);
        Assert.Contains(cause, message);
    }

    private string PathOf(string name) => Path.Combine(_folder, name);

    private void Write(string name, string text) => File.WriteAllText(PathOf(name), text);
}
