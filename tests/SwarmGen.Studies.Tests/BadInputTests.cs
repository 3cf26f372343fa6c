using SwarmGen.Algorithms;
using SwarmGen.Studies.Commands;
using SwarmGen.Studies.Storage;

namespace SwarmGen.Studies.Tests;

public sealed class BadInputTests : IDisposable
{
    private const string Header =
        "algorithm,function,dimension,budget,seed,settings,error,evaluations,evaluations_to_goal,seconds,traces";

    private readonly Bench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData("run nope", "no study 'nope'. Choose from: toy; mcpso; mcppso")]
    [InlineData("run toy --experiment nope", "no experiment 'nope'. Choose from: tiny.")]
    [InlineData("run toy --algorithm nope", "no algorithm 'nope'. Choose from: Plain; Slow.")]
    [InlineData("merge toy --function nope", "no function 'nope'. Choose from: Sphere.")]
    [InlineData("run mcppso --algorithm MCpPSO+cp --function Step", "No experiment of mcppso")]
    [InlineData("run toy --shard 0/2", "'0/2'")]
    [InlineData("run toy --shard 3/2", "'3/2'")]
    [InlineData("run toy --shard 2", "'2'")]
    [InlineData("run toy --threads 0", "--threads must be at least 1")]
    [InlineData("run toy --runs 0", "--runs must be at least 1, and is 0")]
    [InlineData("run toy --budget -5", "--budget must be at least 1, and is -5")]
    [InlineData("run defaults --experiment nist", "sub-folder nist")]
    [InlineData("run defaults --experiment nist --data nowhere", "Chwirut2.dat cannot be read")]
    [InlineData("run defaults --experiment design --algorithm Pso/fast", "no setting 'fast'")]
    [InlineData("run defaults --experiment design --algorithm Pso/round=x", "whole number from 1, and has 'x'")]
    [InlineData("run dcpso-abs", "github.com/P-N-Suganthan/CEC2013")]
    [InlineData("run dcpso-abs --data nowhere", "github.com/P-N-Suganthan/CEC2017")]
    public async Task A_bad_argument_is_explained_before_anything_is_written(string line, string message)
    {
        Assert.Equal(CommandLine.Failed, await _bench.Invoke(line));
        Assert.Contains(message, _bench.Errors);
        Assert.Empty(Directory.GetFileSystemEntries(_bench.Output));
    }

    [Theory]
    [InlineData("my notes", "is not a file of runs")]
    [InlineData("a,b\n1,2\n", "is not a file of runs")]
    [InlineData(Header + "\nrubbish\n", "line 2: It does not have the header's columns")]
    [InlineData(Header + "\nmy last note", "line 2: It does not have the header's columns")]
    [InlineData(Header + ",Error\n", "has the column 'error' twice")]
    [InlineData("algorithm,function,dimension,budget,seed,settings,error,evaluations,seconds\n", "or 'traces'")]
    public async Task A_foreign_or_damaged_file_is_left_as_it_is(string content, string message)
    {
        Directory.CreateDirectory(_bench.PathOf(""));
        File.WriteAllText(_bench.Csv, content);

        Assert.Equal(CommandLine.Failed, await _bench.Invoke("run toy"));
        Assert.Contains(message, _bench.Errors);
        Assert.Equal(content, File.ReadAllText(_bench.Csv));
    }

    [Fact]
    public async Task A_file_in_use_is_refused()
    {
        Directory.CreateDirectory(_bench.PathOf(""));
        using var held = RunFile.OpenToAppend(_bench.Csv);

        Assert.Equal(CommandLine.Failed, await _bench.Invoke("run toy"));
        Assert.Contains(_bench.Csv, _bench.Errors);
    }

    [Fact]
    public async Task A_study_that_cannot_be_run_is_explained()
    {
        (Experiment Experiment, string Message)[] cases =
        [
            (Bench.Tiny with { Runs = 0 }, "needs at least 1 run, and has 0"),
            (Bench.Tiny with { Problems = [] }, "has no problems"),
            (Bench.Tiny with { Problems = [Bench.Bowl with { Targets = [1, 2] }] }, "must be positive and fall: 1, 2"),
            (Bench.Tiny with { Problems = [Bench.Bowl with { EndsAtGoal = true }] }, "but has none"),
            (Of(new("Broken", (_, _) => throw new InvalidOperationException("Oops"))), "trial of Broken"),
            (Of(new("Greedy", (space, _) => new Pso(space, new() { MaxEvaluations = 9000 }))), "overran its budget"),
        ];
        foreach ((Experiment experiment, string message) in cases)
        {
            _bench.Experiment = experiment;
            Assert.Equal(CommandLine.Failed, await _bench.Invoke("run toy"));
            Assert.Contains(message, _bench.Errors);
        }

        static Experiment Of(Algorithm algorithm) => Bench.Tiny with { Algorithms = [algorithm] };
    }

    [Theory]
    [InlineData("Plain", "Two different runs")]
    [InlineData("two\nlines", "line break")]
    public async Task A_name_that_would_confuse_the_results_is_refused(string name, string message)
    {
        _bench.Experiment = Bench.Tiny with { Algorithms = [Bench.Plain, Bench.Slow with { Name = name }] };

        Assert.Equal(CommandLine.Failed, await _bench.Invoke("run toy"));
        Assert.Contains(message, _bench.Errors);
    }
}
