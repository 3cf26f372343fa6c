using System.Globalization;
using SwarmGen.Objectives;
using static SwarmGen.Tests.Objectives.ObjectiveAssert;

namespace SwarmGen.Tests.Objectives;

/// <summary>Compares the suites with what the organisers' C code gives on their data.</summary>
public sealed class CecReferenceTests
{
    [Theory]
    [MemberData(nameof(CecSuite.Functions), MemberType = typeof(CecSuite))]
    public void Every_reference_row_matches_as_a_scalar_and_in_lanes(int year, int function)
    {
        Row[] rows =
        [
            .. File.ReadLines(Repository.Suite($"cec{year}-reference.csv"))
                .Where(line => line.StartsWith($"{function},", StringComparison.Ordinal))
                .Select(Row.Parse),
        ];

        Assert.Equal(12, rows.Length);
        foreach (IGrouping<int, Row> group in rows.GroupBy(row => row.Point.Length))
        {
            CecFunction objective = CecSuite.Load(year, Repository.Suite($"cec{year}"), function, group.Key);
            Assert.False(objective.IsSynthetic);
            Assert.All(
                group,
                row => Assert.Equal(row.Value, objective.Evaluate(row.Point), Tolerance(year, function, row.Value)));
            TwinGivesTheSameBits(objective, [.. group.Select(row => row.Point)]);
        }
    }

    private static double Tolerance(int year, int function, double value) => (year, function) switch
    {
        // Away from the optimum, the arguments of F8's cosines are so large that their term is rounding noise.
        (2013, 8) when value > -680 => 2.4,
        (2013, 7 or 28) => 1e-9 * Math.Max(1, Math.Abs(value)),
        _ => 1e-11 * Math.Max(1, Math.Abs(value)),
    };

    private sealed record Row(double Value, double[] Point)
    {
        public static Row Parse(string line)
        {
            string[] cells = line.Split(',');
            return new(Number(cells[2]), [.. cells[3].Split(' ').Select(Number)]);
        }

        private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
    }
}
