using SwarmGen.Algorithms;
using SwarmGen.Catalogue.Papers;
using SwarmGen.Objectives;
using SwarmGen.Studies.Commands;
using SwarmGen.Studies.Running;

namespace SwarmGen.Studies.Tests;

// Most of these run the one shard of one, which is the whole study without the cost of its plots.
public sealed class RunningTests : IDisposable
{
    private const string RunAll = "run toy --shard 1/1";
    private const string All = "runs-1-of-1.csv";

    private readonly Bench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData(2000, false)]
    [InlineData(49, true)]
    public void A_run_gives_what_Minimize_gives_and_traces_the_way_there(long count, bool inGenerations)
    {
        Problem problem = Bench.Bowl with
        {
            Budget = inGenerations ? Budget.Generations(count) : Budget.Evaluations(count),
            Create = _ => new(new Sphere().Bias(7), Minimum: 7),
            Goal = 1,
        };
        RunRecord record = new Run(Bench.Plain, problem, RunKey.Of(Bench.Plain, problem, 5), "").Execute(default);

        using var swarm = new Pso(problem.Space, new() { Seed = 5, MaxEvaluations = 2000, HistoryCapacity = 100 });
        Assert.Equal(swarm.Minimize(new Sphere().Bias(7)).Value - 7, record.Error);
        Assert.Equal(2000, record.Evaluations);
        SwarmStatus[] history = swarm.History.ToArray();
        Assert.Equal(history.First(status => status.BestValue <= 8).Evaluations, record.EvaluationsToGoal);
        Assert.Equal(history[0].Diversity, record.Traces[RunRecord.DiversityTrace][0]);
        Assert.Equal(history[inGenerations ? 20 : 19].BestValue - 7, record.Traces[RunRecord.ErrorTrace][10]);
        Assert.Equal(record.Error, record.Traces[RunRecord.ErrorTrace][^1]);
    }

    [Fact]
    public async Task The_runs_and_the_budget_can_be_replaced()
    {
        Assert.Equal(0, await _bench.Invoke($"{RunAll} --runs 2 --budget 40"));

        Assert.Equal(4, _bench.Results(All).Count(row => row.Contains(",120 evaluations,")));
        Assert.Equal(4, _bench.Results(All).Length);
    }

    [Fact]
    public async Task Threads_and_shards_give_the_same_numbers()
    {
        Assert.Equal(0, await _bench.Invoke($"{RunAll} --threads 1"));
        using var sharded = new Bench();
        Assert.Equal(0, await sharded.Invoke("run toy --shard 1/2 --threads 4"));
        Assert.Equal(CommandLine.Failed, await sharded.Invoke("merge toy"));
        Assert.Contains("6 of 12 runs are missing", sharded.Errors);

        Assert.Equal(0, await sharded.Invoke("run toy --shard 2/2 --threads 3"));
        Assert.Equal(0, await sharded.Invoke("merge toy"));

        Assert.Equal(12, sharded.Results().Length);
        Assert.Equal(_bench.Results(All), sharded.Results());
    }

    [Fact]
    public async Task An_interrupt_keeps_the_finished_runs_and_the_next_call_makes_only_the_rest()
    {
        using var interrupt = new CancellationTokenSource();
        List<ulong> seeds = [];
        Problem watched = Bench.Bowl with
        {
            Create = seed =>
            {
                seeds.Add(seed);
                if (seed == 4)
                {
                    interrupt.Cancel();
                }

                return Bench.Bowl.Create(seed);
            },
        };
        _bench.Experiment = Bench.Tiny with { Algorithms = [Bench.Plain], Problems = [watched] };

        Assert.Equal(CommandLine.Interrupted, await _bench.Invoke($"{RunAll} --threads 1", interrupt.Token));
        Assert.Equal(3, _bench.Results(All).Length);
        seeds.Clear();
        Assert.Equal(0, await _bench.Invoke($"{RunAll} --threads 1"));

        // The first call takes the problem's fingerprint, and the second is a rehearsal.
        Assert.Equal([4ul, 5, 6], seeds.Skip(2));
        Assert.Equal(6, _bench.Results(All).Length);
    }

    [Fact]
    public async Task A_run_whose_name_was_changed_in_the_file_is_pointed_out_and_made_again()
    {
        await _bench.Invoke(RunAll);
        string[] whole = _bench.Results(All);
        File.WriteAllText(_bench.PathOf(All), File.ReadAllText(_bench.PathOf(All)).Replace("Slow", "Sl?w"));

        Assert.Equal(0, await _bench.Invoke(RunAll));
        Assert.Matches(@"holds Sl\?w on .* with the settings of Slow on", _bench.Errors);
        Assert.Equal(whole, _bench.Results(All).Where(row => !row.Contains("Sl?w")));
    }

    [Fact]
    public async Task A_file_of_the_first_release_is_resumed()
    {
        string released = Path.Combine(Repository.Root, "tests", "SwarmGen.Studies.Tests", "runs-0.1.0.csv");
        string path = Path.Combine(Directory.CreateDirectory(Path.Combine(_bench.Output, "mcpso-quick")).FullName, All);
        File.Copy(released, path);

        Assert.Equal(0, await _bench.Invoke("run mcpso --quick --experiment 10d --function Sphere --shard 1/1"));
        Assert.Equal("", _bench.Errors);
        Assert.StartsWith(File.ReadAllText(released), File.ReadAllText(path));
        Assert.Equal(1 + 5 * 6, File.ReadLines(path).Count());
    }

    [Fact]
    public async Task A_new_algorithm_joins_the_runs_already_made()
    {
        await _bench.Invoke($"{RunAll} --algorithm slow");
        string before = File.ReadAllText(_bench.PathOf(All));

        Assert.Equal(0, await _bench.Invoke(RunAll));
        Assert.StartsWith(before, File.ReadAllText(_bench.PathOf(All)));
        Assert.Equal(12, _bench.Results(All).Length);
    }

    [Theory]
    [InlineData("parameter")]
    [InlineData("size")]
    [InlineData("function")]
    [InlineData("start")]
    public async Task Results_made_with_other_settings_are_neither_mixed_in_nor_overwritten(string change)
    {
        await _bench.Invoke(RunAll);
        string before = File.ReadAllText(_bench.PathOf(All));
        _bench.Experiment = change switch
        {
            "parameter" => Bench.Tiny with { Algorithms = [Bench.Slow with { Name = "Plain" }] },
            "size" => Bench.Tiny with { Algorithms = [Bench.Plain.Sized("Plain", 1, 41)] },
            "function" => Bench.Tiny with { Problems = [Bench.Bowl with { Create = _ => new(new Step(), 0) }] },
            _ => Bench.Tiny with { Problems = [Bench.Bowl with { Start = SearchSpace.Uniform(3, 1, 2) }] },
        };

        foreach (string command in new[] { RunAll, "merge toy" })
        {
            Assert.Equal(CommandLine.Failed, await _bench.Invoke(command));
            Assert.Contains("other settings", _bench.Errors);
        }

        Assert.Equal(before, File.ReadAllText(_bench.PathOf(All)));
        Assert.Empty(_bench.Results());
    }
}
