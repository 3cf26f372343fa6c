using SwarmGen;
using SwarmGen.Corpus;
using SwarmGen.Corpus.Problems;

// Arguments: parts of the names of the problems to run, or none for all; or 'edits', to time the generators.
if (args is ["edits"])
{
    Editing.Report();
    return 0;
}

KeyValuePair<string, Problem>[] problems =
    [.. Problem.All.Where(problem => args.Length == 0 || args.Any(part => problem.Key.Contains(part)))];
if (problems.Length == 0)
{
    Console.Error.WriteLine($"No problem's name holds any of: {string.Join(", ", args)}.");
    return 1;
}

Race[] lifted = [.. problems.Where(problem => problem.Value.Twin is not null).Select(RaceOf)];
Race[] declared = Declared.Races();
Race[] races = [.. lifted, .. declared];
Dictionary<string, double> gains =
    races.Zip(Race.Gains(races)).ToDictionary(each => each.First.Name, each => each.Second);

Console.WriteLine($"Whole Pso runs on {Swarm.VectorBits}-bit vectors, against the same code as an opaque delegate:");
foreach (string name in problems.Select(problem => problem.Key))
{
    Console.WriteLine($"  {name,-24}{(gains.TryGetValue(name, out double gain) ? $"{gain:F2}x" : "runs as written")}");
}

double[] all = [.. problems.Select(problem => gains.GetValueOrDefault(problem.Key, 1)).Order()];
double median = (all[(all.Length - 1) / 2] + all[all.Length / 2]) / 2;
Console.WriteLine($"{lifted.Length} of {all.Length} have a twin.");
Console.WriteLine($"Of all, the median is {median:F2}x and the least {all[0]:F2}x.");
Console.WriteLine("A lambda, against the same code under [Objective]:");
foreach (Race race in declared)
{
    Console.WriteLine($"  {race.Name,-24}{gains[race.Name]:F2}x");
}

return 0;

static Race RaceOf(KeyValuePair<string, Problem> problem)
{
    var (source, intercepted) = (problem.Value.Source, problem.Value.Intercepted);
    return new(problem.Key, problem.Value.Space, swarm => swarm.Minimize(source), swarm => swarm.Minimize(intercepted));
}
