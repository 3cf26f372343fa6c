using Spectre.Console;

namespace SwarmGen.Studies;

/// <summary>A study and the folder for its results: what the commands do, once their arguments are read.</summary>
internal sealed class Workspace(Study study, string output, IAnsiConsole console)
{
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
        foreach (string path in Directory.GetFiles(_folder, "runs-*.csv").Order().Concat(otherFiles))
        {
            using RunFile source = RunFile.OpenToRead(path);
            _plan.RequireSameSettings(source.Records.Values, source.Path);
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
        var file = RunFile.OpenToAppend(Path.Combine(_folder, name));
        try
        {
            _plan.RequireSameSettings(file.Records.Values, file.Path);
            return file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }
}
