using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;
using SwarmGen.Problems;

namespace SwarmGen.Comparison.Fits;

/// <summary>Math.NET's Levenberg-Marquardt, restarted from random points of a box until it meets a target.</summary>
/// <param name="model">The model.</param>
/// <param name="set">The data and the box.</param>
/// <param name="target">The sum of squares to reach.</param>
/// <param name="isBounded">Whether it is held to the box, or only starts there.</param>
/// <param name="order">The order of its finite differences.</param>
internal sealed class MathNetFit(
    Func<double, ReadOnlySpan<double>, double> model, NistSet set, double target, bool isBounded, int order)
{
    private const int IterationsPerParameter = 100;

    private readonly Vector<double> _x = Wrap(set.X);
    private readonly Vector<double> _y = Wrap(set.Y);
    private readonly Vector<double>? _lower = isBounded ? Wrap(set.Box.Lower) : null;
    private readonly Vector<double>? _upper = isBounded ? Wrap(set.Box.Upper) : null;
    private bool _isSolved;

    public bool Solve(Random random, double deadline)
    {
        var minimizer = new LevenbergMarquardtMinimizer(
            stepTolerance: 1e-10, maximumIterations: IterationsPerParameter * set.Box.Lower.Length);
        for (_isSolved = false; !_isSolved && NistFit.Now() < deadline;)
        {
            IObjectiveModel objective = ObjectiveFunction.NonlinearModel(Values, _x, _y, accuracyOrder: order);
            try
            {
                minimizer.FindMinimum(objective, Wrap(set.Box.Sample(random)), _lower, _upper);
            }
            catch (Exception error) when (error is ArgumentException or MathNet.Numerics.NonConvergenceException)
            {
                // The model overflowed from this start.
            }
        }

        return _isSolved;
    }

    private static Vector<double> Wrap(double[] values) => Vector<double>.Build.Dense(values);

    // Once the target is met it answers with the data themselves, which ends the descent sooner than an exception.
    private Vector<double> Values(Vector<double> parameters, Vector<double> _)
    {
        double[] point = parameters.AsArray(), values = new double[set.X.Length];
        double squares = 0;
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = model(set.X[i], point);
            squares += (set.Y[i] - values[i]) * (set.Y[i] - values[i]);
        }

        _isSolved |= squares <= target;
        return _isSolved ? _y : Wrap(values);
    }
}
