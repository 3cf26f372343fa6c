using System.CommandLine;
using System.Globalization;
using Spectre.Console;
using SwarmGen.Studies.Reports;
using SwarmGen.Studies.Running;

namespace SwarmGen.Studies.Commands;

/// <summary>Reads the arguments, and turns faults into a message and an exit code.</summary>
/// <param name="catalogue">Gives the studies, from the folder of their data.</param>
/// <param name="console">Takes the progress and the tables.</param>
/// <param name="error">Takes the faults and the warnings.</param>
internal sealed class CommandLine(Func<string?, IReadOnlyList<Study>> catalogue, IAnsiConsole console, TextWriter error)
{
    public const int Failed = 1;
    public const int Interrupted = 130;

    private const string Filter = "Only this one; may be repeated";

    private readonly Argument<string> _study = new("study") { Description = "A name that 'list' shows" };
    private readonly Option<string[]> _experiments = new("--experiment") { Description = Filter };
    private readonly Option<string[]> _algorithms = new("--algorithm") { Description = Filter };
    private readonly Option<string[]> _functions = new("--function") { Description = Filter };
    private readonly Option<string> _data = new("--data") { Description = "The folder of a study's data files" };
    private readonly Option<string> _shard = new("--shard") { Description = "Make part i of n, written i/n, from 1/n" };
    private readonly Option<int?> _runs = new("--runs") { Description = "Seeds, in place of each experiment's own" };

    private readonly Option<int?> _budget = new("--budget")
    {
        Description = "Evaluations a variable, in place of each problem's own budget",
    };

    private readonly Option<bool> _quick = new("--quick")
    {
        Description = $"Rehearse with {Selection.QuickRuns} runs and 1/{Selection.QuickDivisor} of each budget",
    };

    private readonly Option<string> _output = new("--out")
    {
        Description = "Results go in a folder under this one",
        DefaultValueFactory = _ => Path.Combine("artifacts", "studies"),
    };

    private readonly Option<int> _threads = new("--threads")
    {
        Description = "Runs made at a time",
        DefaultValueFactory = _ => Environment.ProcessorCount,
    };

    private readonly Argument<string[]> _files = new("files") { Description = "CSV files of runs that lie elsewhere" };

    public Task<int> InvokeAsync(string[] args, CancellationToken cancellation = default)
    {
        Symbol[] shared = [_study, _quick, _experiments, _algorithms, _functions, _runs, _budget, _data, _output];
        RootCommand root = new("Compares optimisation algorithms, and reports with statistics and plots.")
        {
            Define("list", "Show the studies and their experiments", [], (_, _) => List()),
            Define("run", "Make a study's missing runs, and report", [.. shared, _shard, _threads], Run),
            Define("merge", "Gather the shards of a study, and report", [.. shared, _files], Merge),
        };
        return root.Parse(args).InvokeAsync(new InvocationConfiguration { Error = error }, cancellation);
    }

    private static int Positive(int value, Option option) =>
        value >= 1 ? value : throw new StudyException($"{option.Name} must be at least 1, and is {value}.");

    private Command Define(string name, string help, Symbol[] symbols, Action<ParseResult, CancellationToken> act)
    {
        var command = new Command(name, help);
        symbols.OfType<Argument>().ToList().ForEach(command.Add);
        symbols.OfType<Option>().ToList().ForEach(command.Add);

        // Only an asynchronous action is told of Ctrl+C and SIGTERM.
        command.SetAction((arguments, cancellation) => Task.Run(() => Guard(() => act(arguments, cancellation))));
        return command;
    }

    private int Guard(Action action)
    {
        // Files, fingerprints and reports must be the same everywhere. The runs' threads inherit this.
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            action();
            return 0;
        }
        catch (OperationCanceledException)
        {
            error.WriteLine("Interrupted. Every finished run is saved: give the same command to go on.");
            return Interrupted;
        }
        catch (Exception fault) when (Cause(fault) is StudyException or IOException or InvalidDataException
            or UnauthorizedAccessException)
        {
            error.WriteLine(Cause(fault).Message);
            return Failed;
        }

        static Exception Cause(Exception fault) => fault is AggregateException ? fault.InnerException! : fault;
    }

    private IReadOnlyList<Study> Studies(string? dataFolder)
    {
        IReadOnlyList<Study> studies = catalogue(dataFolder);
        StudyRules.Check(studies);
        return studies;
    }

    private void List()
    {
        foreach (Study study in Studies(dataFolder: null))
        {
            var rows = study.Experiments.Select(each => new Dictionary<string, string>
            {
                ["Experiment"] = each.IsOptional ? $"{each.Name} (only if named)" : each.Name,
                ["Algorithms"] = string.Join("; ", each.Algorithms.Select(algorithm => algorithm.Name)),
                ["Functions"] = $"{each.Problems.Count}",
                ["Runs"] = $"{each.Runs}",
            });
            new TextTable($"{study.Name}: {study.Title}", rows).Print(console);
        }
    }

    private void Run(ParseResult arguments, CancellationToken cancellation)
    {
        int threads = Positive(arguments.GetValue(_threads), _threads);
        Shard? shard = arguments.GetValue(_shard) is string text ? Shard.Parse(text) : null;
        Open(arguments).Run(shard, threads, cancellation);
    }

    private void Merge(ParseResult arguments, CancellationToken _) =>
        Open(arguments).Merge(arguments.GetValue(_files) ?? []);

    private Workspace Open(ParseResult arguments)
    {
        string name = arguments.GetRequiredValue(_study);
        IReadOnlyList<Study> studies = Studies(arguments.GetValue(_data));
        Study whole = studies.FirstOrDefault(each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw StudyException.Unknown("study", name, studies.Select(each => each.Name));
        Study study = whole.Only(Names(_experiments), Names(_algorithms), Names(_functions));
        study = arguments.GetValue(_runs) is int runs ? study.WithRuns(Positive(runs, _runs)) : study;
        study = arguments.GetValue(_budget) is int budget ? study.WithBudget(Positive(budget, _budget)) : study;
        string output = arguments.GetRequiredValue(_output);
        return new(arguments.GetValue(_quick) ? study.Quick() : study, output, console, error);

        string[] Names(Option<string[]> option) => arguments.GetValue(option) ?? [];
    }
}
