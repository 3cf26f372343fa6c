using SwarmGen;

var space = new SearchSpace(
    Variable.Integer(1, 12).Named("layers"),
    Variable.OneOf(32, 64, 128, 256).Named("batch"),
    Variable.Stepped(0, 0.9, step: 0.1).Named("dropout"),
    Variable.LogScaled(1e-6, 1).Named("rate"),
    Variable.Real(0.5, 1).Named("momentum"));
Solution best = Swarm.Minimize(Loss, space, new SwarmOptions { MaxEvaluations = 10_000 });
double rate = best["rate"];

// Stands in for training a model.
static double Loss(ReadOnlySpan<double> x) =>
    Square(x[0] - 5.2) + Square(Math.Log2(x[1] / 100)) + Square(10 * x[2] - 3.1)
    + Square(Math.Log10(x[3] / 3e-4)) + Square(x[4] - 0.9);

static double Square(double value) => value * value;

Console.WriteLine(best);
return best.Position is [5, 128, 0.3, _, > 0.899 and < 0.901] && rate is > 2.99e-4 and < 3.01e-4 ? 0 : 1;
