using static SwarmGen.Comparison.Cells;

namespace SwarmGen.Comparison.Sections;

/// <summary>Each maths function in lanes, beside the two that .NET offers.</summary>
internal sealed class MathsSection() : Section("maths")
{
    private const string Scalar = "Math";
    private const string Tensor = "TensorPrimitives";
    private const string Lanes = "Lanes";

    public override IEnumerable<Reading> Measure()
    {
        var race = new Race(rounds: 21);
        foreach (MathRoutine function in MathRoutine.All())
        {
            race.AddRepeats(function.Name, Scalar, MathRoutine.Count, function.ByMath);
            race.AddRepeats(function.Name, Tensor, MathRoutine.Count, function.AsTensor);
            race.AddRepeats(function.Name, Lanes, MathRoutine.Count, function.InLanes);
        }

        return race.Run();
    }

    public override Table Tabulate(Results[] results) =>
        Itemize(results).Only("Cos", "Tan", "Sinh", "Tanh", "Exp", "Log", "Pow");

    public override Table Itemize(Results[] results)
    {
        var table = new Table(["Function", Scalar, .. results.Each(set => [$"{Lanes}, {set.Set.Name}", Tensor])]);
        foreach (string work in results[0].Works)
        {
            table.Add(
            [
                work, Time(results[0][work, Scalar].Amount),
                .. results.Each(set => [Time(set[work, Lanes].Amount), Time(set[work, Tensor].Amount)]),
            ]);
        }

        return table;
    }
}
