using System.CommandLine;
using SwarmGen.Defaults;

var suite = new Argument<string>("suite").AcceptOnlyFromAmong("nist", "fits", "design", "cec", "classic", "scipy");
var variants = new Argument<string[]>("variants")
{
    Description = "Such as default, or Pso/particles=24/round=300/stall=50/budget=5000/polish/restarts.",
    DefaultValueFactory = _ => ["default"],
};
var data = new Option<string>("--data")
{
    Description = "The directory that holds nist/ and cec2017/.",
    DefaultValueFactory = _ => "../shared/suites",
};
var runs = new Option<int>("--runs") { Description = "The seeds, from 1.", DefaultValueFactory = _ => 25 };
var dimension = new Option<int>("--dimension") { Description = "For cec and classic.", DefaultValueFactory = _ => 10 };
var only =
    new Option<string[]>("--only") { Description = "The problems to run.", AllowMultipleArgumentsPerToken = true };
var command =
    new RootCommand("Measures the choices behind Swarm.Minimize.") { suite, variants, data, runs, dimension, only };
command.SetAction(given =>
{
    try
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(given.GetValue(runs), runs.Name);
        Measure(given);
        return 0;
    }
    catch (Exception exception) when (exception is ArgumentException or IOException or FormatException)
    {
        Console.Error.WriteLine(exception.Message);
        return 1;
    }
});
return command.Parse(args).Invoke();

void Measure(ParseResult given)
{
    string directory = given.GetRequiredValue(data);
    IEnumerable<Problem> all = given.GetValue(suite) switch
    {
        "fits" => MadeFits.All(),
        "design" => Suites.Design(),
        "cec" => Suites.Cec(directory, given.GetValue(dimension)),
        "classic" => Suites.Classic(given.GetValue(dimension)),
        _ => Suites.Nist(directory),
    };
    Problem[] problems =
        [.. all.Where(problem => given.GetValue(only) is not [_, ..] names || names.Contains(problem.Name))];
    if (problems.Length == 0)
    {
        throw new ArgumentException("The suite has no such problem.");
    }

    if (given.GetValue(suite) == "scipy")
    {
        SciPyComparison.Print(problems, Path.Combine(directory, "nist"), given.GetValue(runs));
    }
    else
    {
        Comparison.Print(
            problems, [.. given.GetRequiredValue(variants).Select(name => new Variant(name))], given.GetValue(runs));
    }
}
