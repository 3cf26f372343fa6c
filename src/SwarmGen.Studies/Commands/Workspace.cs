using Spectre.Console;
using SwarmGen.Studies.Reports;
using SwarmGen.Studies.Running;
using SwarmGen.Studies.Storage;

namespace SwarmGen.Studies.Commands;

/// <summary>A study and the folder for its results: what the commands do, once their arguments are read.</summary>
internal sealed class Workspace(Study study, string output, IAnsiConsole console, TextWriter warnings)
{
    private static readonly EnumerationOptions AnyCase = new() { MatchCasing = MatchCasing.CaseInsensitive };

    private readonly Plan _plan = new(study);
    private readonly string _folder = Path.Combine(output, study.Name);

    /// <summary>Makes the runs that the file lacks. A shard has a file of its own, and writes no report.</summary>
    public void Run(Shard? shard, int threads, CancellationToken cancellation)
    {
        using RunFile file = Open(shard is null ? "runs.csv" : $"runs-{shard.Number}-of-{shard.Count}.csv");
        Run[] wanted = [.. shard?.Take(_plan.Runs) ?? _plan.Runs];
        Run[] missing = [.. wanted.Where(run => !file.Records.ContainsKey(run.Key))];
        console.WriteLine($"{study.Name}: {missing.Length:N0} of {wanted.Length:N0} runs to make, into {file.Path}");
        console.Progress().AutoClear(true).Start(context =>
        {
            ProgressTask progress = context.AddTask(Markup.Escape(study.Name), maxValue: Math.Max(1, missing.Length));
            Runner.Execute(missing, threads, Keep, cancellation);

            void Keep(RunRecord record)
            {
                file.Add(record);
                progress.Increment(1);
            }
        });

        if (shard is null)
        {
            Report.Write(study, file.Records, _folder, console);
        }
    }

    /// <summary>Gathers the shards in the study's folder and any other files, and reports if all is there.</summary>
    public void Merge(IEnumerable<string> otherFiles)
    {
        using RunFile merged = Open("runs.csv");
        List<RunRecord> records = [];
        foreach (string path in Directory.GetFiles(_folder, "runs-*.csv", AnyCase).Order().Concat(otherFiles))
        {
            using RunFile source = RunFile.OpenToRead(path);
            Check(source);
            records.AddRange(source.Records.Values);
        }

        // Only planned runs have had their settings checked, so the others stay where they are.
        HashSet<RunKey> planned = [.. _plan.Runs.Select(run => run.Key)];
        foreach (RunRecord record in records.Where(record => planned.Contains(record.Key)))
        {
            merged.Add(record);
        }

        if (planned.Except(merged.Records.Keys).ToArray() is [RunKey first, ..] missing)
        {
            throw new StudyException(
                $"{missing.Length:N0} of {planned.Count:N0} runs are missing, such as {first}. The rest are in "
                + $"{merged.Path}. Merge again when the shards have ended, or make the missing runs with 'run'.");
        }

        Report.Write(study, merged.Records, _folder, console);
    }

    private RunFile Open(string name)
    {
        Directory.CreateDirectory(_folder);
        string path = Path.Combine(_folder, name);
        var file = RunFile.OpenToAppend(
            File.Exists(path) ? path : Directory.GetFiles(_folder, name, AnyCase).FirstOrDefault(path));
        try
        {
            Check(file);
            return file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    private void Check(RunFile file)
    {
        _plan.RequireSameSettings(file.Records.Values, file.Path);
        foreach (string warning in file.Warnings)
        {
            warnings.WriteLine(warning);
        }

        foreach ((RunKey found, RunKey planned) in _plan.Misnamed(file.Records).Take(1))
        {
            warnings.WriteLine(
                $"{file.Path} holds {found}, with the settings of {planned}. A run counts only under its own name: "
                + "if a name was changed in the file, change it back to save making the run again.");
        }
    }
}
