using SwarmGen.Algorithms;
using SwarmGen.Tests.Contract;

namespace SwarmGen.Tests.Engine;

public sealed class AskTellTests
{
    private readonly Scenario _scenario = Scenario.Of("Pso");

    [Fact]
    public void Constraints_once_told_cannot_be_left_out()
    {
        using SwarmOptimizer swarm = _scenario.Create();
        double[] positions = swarm.Positions();
        double[] values = new double[swarm.Ask(positions)];
        swarm.Tell(values, values);
        swarm.Ask(positions);

        Assert.Throws<ArgumentException>("constraints", () => swarm.Tell(values));
    }

    [Fact]
    public void Calls_out_of_turn_are_refused_and_change_nothing()
    {
        using SwarmOptimizer swarm = _scenario.Create();
        double[] positions = swarm.Positions();
        double[] values = new double[swarm.BatchSize];

        Assert.Throws<InvalidOperationException>(() => swarm.Tell(values));
        Assert.Throws<ArgumentException>("positions", () => swarm.Ask(positions.AsSpan(1)));
        swarm.Ask(positions);
        Assert.Throws<InvalidOperationException>(() => swarm.Ask(positions));
        Assert.Throws<InvalidOperationException>(() => swarm.Step(Bumps.At));
        Assert.Throws<ArgumentException>("values", () => swarm.Tell(values.AsSpan(1)));
        Assert.Throws<ArgumentException>("constraints", () => swarm.Tell(values, [1]));
        swarm.Tell([.. positions.Chunk(swarm.Dimension).Select(row => Bumps.At(row))]);
        swarm.AskAndTellToEnd(positions, values);

        Assert.Equal(_scenario.Expected(), swarm.Outcome());
        Assert.Equal(0, swarm.Ask(positions));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_checkpoint_between_Ask_and_Tell_accepts_either_call(bool askAgain)
    {
        using SwarmOptimizer first = _scenario.Create();
        using SwarmOptimizer second = _scenario.Create();
        double[] positions = first.Positions();
        first.Step(Bumps.At);
        first.Ask(positions);

        second.Load(new MemoryStream(first.Saved()));
        if (!askAgain)
        {
            second.Tell([.. positions.Chunk(first.Dimension).Select(row => Bumps.At(row))]);
        }

        second.AskAndTellToEnd(positions, new double[first.BatchSize]);
        Assert.Equal(_scenario.Expected(), second.Outcome());
    }

    [Fact]
    public void Told_constraints_equal_those_in_the_options()
    {
        using SwarmOptimizer swarm = _scenario.Create();
        double[] positions = swarm.Positions();
        while (swarm.Ask(positions) is int count and > 0)
        {
            double[][] rows = [.. positions.Chunk(swarm.Dimension).Take(count)];
            double[] constraints = [.. rows.SelectMany(x => (double[])[-1, 1 - x[0] - x[1]])];
            swarm.Tell([.. rows.Select(row => Bumps.At(row))], constraints);
        }

        Assert.Equal(Scenario.Of("Pso", Feature.Constraints).Expected(), swarm.Outcome());
    }

    [Fact]
    public async Task The_async_driver_keeps_to_its_limits()
    {
        using var swarm = new Pso(_scenario.Space, new() { MaxGenerations = 1, Particles = 24 });
        var threeUnderWay = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        int underWay = 0;

        RunResult result = await swarm.MinimizeAsync(
            async (positions, values, cancellation) =>
            {
                int now = Interlocked.Increment(ref underWay);
                Assert.InRange(now, 1, 3);
                Assert.InRange(values.Length, 1, 5);
                _ = now == 3 && threeUnderWay.TrySetResult();
                await threeUnderWay.Task.WaitAsync(TimeSpan.FromMinutes(1), cancellation);
                values.Span.Fill(1);
                Interlocked.Decrement(ref underWay);
            },
            maxConcurrency: 3,
            rowsPerCall: 5);

        Assert.Equal(48, result.Evaluations);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task The_async_driver_keeps_the_values_that_arrived_before_it_was_stopped(bool byFailure)
    {
        using SwarmOptimizer swarm = _scenario.Create();
        using var source = new CancellationTokenSource();
        int calls = 0;

        Task<RunResult> run = swarm.MinimizeAsync(
            async (positions, values, cancellation) =>
            {
                if (++calls == 51)
                {
                    await (byFailure ? Task.FromException(new FormatException()) : source.CancelAsync());
                    await Task.Delay(Timeout.Infinite, cancellation);
                }

                values.Span[0] = Bumps.At(positions.Span);
            },
            rowsPerCall: 1,
            cancellation: source.Token);

        Assert.Equal(byFailure, await Record.ExceptionAsync(() => run) is FormatException);
        Assert.Equal(
            (50, byFailure ? StopReason.None : StopReason.Cancelled),
            (swarm.Result.Evaluations, swarm.Result.StopReason));
        swarm.Minimize(Bumps.At);
        Assert.Equal(_scenario.Expected(), swarm.Outcome());
    }

    [Fact]
    public async Task Cancelling_does_not_hide_an_exception_of_the_evaluator()
    {
        using SwarmOptimizer swarm = _scenario.Create();
        using var source = new CancellationTokenSource();

        await Assert.ThrowsAsync<FormatException>(() => swarm.MinimizeAsync(
            async (_, _, _) =>
            {
                await source.CancelAsync();
                throw new FormatException();
            },
            maxConcurrency: 2,
            cancellation: source.Token));
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task A_callback_can_save_the_run_or_wait_for_a_thread_that_does(bool asynchronous)
    {
        var saved = new MemoryStream();
        SwarmOptimizer swarm = null!;
        using (swarm = _scenario.Create(options => options with { OnGeneration = SaveAndStopAtThird }))
        {
            _ = asynchronous ? await swarm.MinimizeAsync(ScoreOneAsync, rowsPerCall: 1) : swarm.Minimize(Bumps.At);
        }

        using SwarmOptimizer resumed = _scenario.Create();
        resumed.Load(new MemoryStream(saved.ToArray()));
        Assert.Equal(3, resumed.Result.Generations);
        resumed.Minimize(Bumps.At);
        Assert.Equal(_scenario.Expected(), resumed.Outcome());

        bool SaveAndStopAtThird(SwarmStatus status)
        {
            swarm.Save(saved = new());
            var other = new Thread(() => swarm.Save(saved = new())) { IsBackground = true };
            if (asynchronous)
            {
                other.Start();
                Assert.True(other.Join(TimeSpan.FromMinutes(1)));
            }

            return status.Generation < 3;
        }

        static ValueTask ScoreOneAsync(ReadOnlyMemory<double> point, Memory<double> value, CancellationToken _)
        {
            value.Span[0] = Bumps.At(point.Span);
            return default;
        }
    }

    [Fact]
    public async Task The_time_limit_cancels_an_evaluator_that_never_answers()
    {
        using var swarm = new Pso(_scenario.Space, new() { TimeLimit = TimeSpan.FromMilliseconds(5) });

        RunResult result = await swarm.MinimizeAsync(
            async (_, _, cancellation) => await Task.Delay(Timeout.Infinite, cancellation));

        Assert.Equal((StopReason.TimeLimit, 0L), (result.StopReason, result.Evaluations));
    }
}
