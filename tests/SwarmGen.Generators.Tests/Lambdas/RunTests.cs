using System.Runtime;
using System.Runtime.CompilerServices;
using SwarmGen.Algorithms;
using SwarmGen.CompilerServices;
using Cost = System.Func<System.ReadOnlySpan<double>, double>;

namespace SwarmGen.Generators.Tests.Lambdas;

/// <summary>Whole runs. This project's own build intercepts these calls.</summary>
public sealed partial class RunTests
{
    private static readonly SearchSpace Space = SearchSpace.Uniform(3, -5, 5);
    private static readonly SwarmOptions Options = new() { Seed = 3, MaxGenerations = 40 };

    [Fact]
    public void Every_entry_point_runs_the_twin()
    {
        using var pso = new Pso(Space, Options);
        using var own = new Drift(Space, Options);
        double[] data = [1, 2, 3, 4];
        using CurveFitter fitter = Swarm.PrepareFit((t, p) => t * p[3], data.Length, Space);
        using var auto = new AutoSwarm(Space, Options);
        using var front = new Smpso(Space, Options with { Objectives = 2 });
        var limited = Options with { Constraints = [Constraint.Inequality(x => x[3])] };
        var tied = Options with { Constraints = [Constraint.Equality(x => x[3])] };

        AssertInLanes(() => Swarm.Minimize(x => x[3], Space, Options));
        AssertInLanes(() => Swarm.Maximize(x => x[3], Space, Options));
        AssertInLanes(() => Swarm.Minimize(x => x[0], Space, limited));
        AssertInLanes(() => Swarm.Minimize(x => x[0], Space, tied));
        AssertInLanes(() => pso.Step(x => x[3]));
        AssertInLanes(() => pso.MinimizeFor(x => x[3], TimeSpan.FromSeconds(1)));
        AssertInLanes(() => own.Minimize(x => x[3]));
        AssertInLanes(() => own.Solve(3));
        AssertInLanes(() => Swarm.Fit((t, p) => t * p[3], data, data, Space));
        AssertInLanes(() => Swarm.LeastSquares((p, r) => r[0] = p[3], 4, Space));
        AssertInLanes(() => fitter.Fit(data, data));
        AssertInLanes(() => auto.Maximize(x => x[3]));
        AssertInLanes(() => Swarm.Pareto((x, f) => f[0] = f[1] = x[3], 2, Space, Options));
        AssertInLanes(() => front.Step((x, f) => f[0] = f[1] = x[3]));

        static void AssertInLanes(Func<object> run) => Assert.Contains(
            "Twin.EvaluateTiles", Assert.ThrowsAny<Exception>(run).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_run_that_goes_on_does_not_keep_the_answer_to_a_changed_variable()
    {
        double floor = 0;
        Cost cost = x => x[0] * x[0] + floor;
        using Pso swarm = new(Space, new() { MaxGenerations = 20 });
        swarm.Minimize(cost);

        floor = 2.5;
        swarm.SetBudget(maxGenerations: 40);

        Assert.Equal(2.5, swarm.Minimize(cost).Value, 1e-3);
    }

    [Fact]
    public void Slices_add_no_call_of_an_objective_inside_a_lambda()
    {
        var tally = new Tally();
        IObjective inner = tally;
        using Pso swarm = new(Space, new() { MaxEvaluations = 100 });

        while (swarm.MinimizeFor(x => inner.Evaluate(x) + x[0] * x[0], TimeSpan.Zero).StopReason == StopReason.Paused)
        {
        }

        Assert.Equal(100, tally.Calls);
    }

    [Fact]
    public void A_variable_that_changes_between_batches_is_seen()
    {
        double centre = 0;
        double[] weights = [1];
        Cost cost = x => weights[0] * (x[0] - centre) * (x[0] - centre) - centre;
        SwarmOptions options = Options with
        {
            OnGeneration = _ =>
            {
                (centre, weights) = (centre + 0.1, [weights[0] + 1]);
                return true;
            },
        };
        using Pso lifted = new(Space, options), opaque = new(Space, options);

        lifted.Minimize(cost);
        (centre, weights) = (0, [1]);
        opaque.Minimize(Opaque(cost));

        Assert.Equal(opaque.BestPosition, lifted.BestPosition);
        Assert.InRange(lifted.BestValue, -5, -2);
    }

    [Theory, InlineData(1), InlineData(2), InlineData(3), InlineData(4)]
    public void What_is_reported_is_true_of_the_lambdas(ulong seed)
    {
        Cost cost = x => Math.Sinh(x[0] / 3) + Math.Pow(1.1, x[1]) + Math.Tan(x[2] / 4);
        Cost limit = x => 0.3 - Math.Tanh(x[0] + x[1] + x[2]);
        Constraint constraint = Constraint.Inequality(limit);
        var options = new SwarmOptions { Seed = seed, MaxEvaluations = 6000, Constraints = [constraint] };

        Solution best = Swarm.Minimize(cost, Space, options);

        Assert.False(DelegateTwin.Of(constraint.Function)!.IsExact);
        Assert.Equal(cost(best.Position), best.Value);
        Assert.InRange(limit(best.Position), -1e-3, 0);
    }

    [Fact]
    public void What_a_fit_reports_is_true_of_the_model()
    {
        Func<double, ReadOnlySpan<double>, double> model = (t, p) => p[0] * Math.Tanh(p[1] * t) + Math.Sinh(p[2] * t);
        double[] time = [.. Enumerable.Range(1, 30).Select(i => i / 30.0)];
        double[] measured = [.. time.Select(t => Math.Sqrt(t))];

        FitResult fit = Swarm.Fit(model, time, measured, Space, new() { Seed = 1, MaxEvaluations = 3000 });

        double[] residuals = [.. time.Select((t, i) => measured[i] - model(t, fit.Position))];
        Assert.Equal(residuals, fit.Residuals);
        Assert.Equal(residuals.Sum(residual => residual * residual), fit.Value);
    }

    [Fact]
    public void What_a_front_reports_is_true_of_the_lambda()
    {
        Action<ReadOnlySpan<double>, Span<double>> costs =
            (x, f) => (f[0], f[1]) = (Math.Sinh(x[0] / 3) + Math.Pow(1.1, x[1]), Math.Tan(-x[0] / 4) + Math.Cosh(x[2]));

        ParetoFront front = Swarm.Pareto(costs, 2, Space, new() { Seed = 1, MaxEvaluations = 3000 });

        Assert.InRange(front.Count, 20, 100);
        Assert.All(front, point =>
        {
            double[] values = new double[2];
            costs(point.Position, values);
            Assert.Equal(values, point.Values);
        });
    }

    [Fact]
    public void A_constraint_may_read_what_another_has_worked_out()
    {
        double sum = 0;
        Constraint[] both =
            [Constraint.Inequality(x => (sum = x[0] + x[1]) - 2), Constraint.Inequality(_ => 1 - sum)];

        Solution best = Swarm.Minimize(x => x[0] + x[1], Space, Options with { Constraints = both });

        Assert.InRange(best.Position[0] + best.Position[1], 1, 1.1);
    }

    [Fact]
    public void Constraints_from_one_lambda_keep_their_own_closures()
    {
        Constraint[] floors = [.. Enumerable.Range(0, 3).Select(i => Constraint.Inequality(x => i - x[i]))];

        Solution best = Swarm.Minimize(x => x[0] + x[1] + x[2], Space, new() { Seed = 1, Constraints = floors });

        Assert.All(floors, floor => Assert.NotNull(DelegateTwin.Of(floor.Function)));
        Assert.Equal([0, 1, 2], best.Position.Select(value => Math.Round(value, 2)));
    }

    [Fact]
    public void One_lambda_may_run_inside_itself_and_on_several_threads()
    {
        double[] found = new double[4];

        Parallel.For(0, found.Length, i => found[i] = Solve(i, depth: 1));

        Assert.Equal([0, 1, 2, 3], found.Select(value => Math.Round(value, 1)));

        static double Solve(double centre, int depth)
        {
            using var swarm = new Pso(Space, Options with
            {
                OnGeneration = status => depth == 0 || status.Generation != 2 || Solve(-4, 0) < -3,
            });
            swarm.Minimize(x => Math.Abs(x[0] - centre));
            return swarm.BestPosition[0];
        }
    }

    [Fact]
    public void A_call_allocates_nothing_beyond_the_callers_own_closure()
    {
        using var swarm = new Pso(Space, new() { Seed = 1, MaxGenerations = 1000 });

        long closure = Allocated(centre => Opaque(x => Math.Exp(x[0]) - centre));
        long step = Allocated(centre => swarm.Step(x => Math.Exp(x[0]) - centre));

        Assert.Equal(closure, step);

        static long Allocated(Action<double> call)
        {
            call(0);
            long before = GC.GetAllocatedBytesForCurrentThread();
            call(1);
            call(2);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    [Fact]
    public void A_warm_up_compiles_the_interceptors_too()
    {
        double centre = 1;
        Cost cost = x => Math.Cosh(x[0] - centre);
        using var swarm = new Pso(Space, Options);
        swarm.Warm(cost);
        long before = JitInfo.GetCompiledMethodCount(currentThread: true);

        swarm.Step(cost);
        swarm.MinimizeFor(cost, TimeSpan.Zero);

        Assert.Equal(before, JitInfo.GetCompiledMethodCount(currentThread: true));
    }

    [Fact]
    public void A_twin_lets_go_of_the_closure_when_the_call_ends()
    {
        WeakReference data = Solve();

        GC.Collect();

        Assert.False(data.IsAlive);

        [MethodImpl(MethodImplOptions.NoInlining)]
        static WeakReference Solve()
        {
            double[] data = [1];
            using var swarm = new Pso(Space, Options);
            swarm.Minimize(x => x[0] * data[0]);
            return new(data);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Cost Opaque(Cost cost) => cost;

    [Swarm]
    [Inertia(0.7)]
    [Attract(Guide.GlobalBest, 1.5)]
    internal sealed partial class Drift
    {
        public RunResult Solve(int index) => Minimize(x => x[index]);
    }

    private sealed class Tally : IObjective
    {
        public int Calls { get; private set; }

        public double Evaluate(ReadOnlySpan<double> x) => ++Calls * 0;
    }
}
