using SwarmGen;

double[] time = [0, 1, 2, 3, 4, 6, 8, 12];
double[] measured = [50.6, 36.3, 27.9, 20.1, 15.4, 7.9, 4.8, 1.2];

var space = new SearchSpace(Variable.Real(0, 100).Named("amplitude"), Variable.LogScaled(1e-3, 5).Named("rate"));
FitResult fit = Swarm.Fit((t, p) => p[0] * Math.Exp(-p[1] * t), time, measured, space);
Console.WriteLine(fit);

// The same fit, written as residuals, with one wild point that a robust loss sets aside.
double[] spoilt = [.. measured];
spoilt[3] = 80;
FitResult robust = Swarm.LeastSquares(
    (p, residuals) =>
    {
        for (int i = 0; i < residuals.Length; i++)
        {
            residuals[i] = spoilt[i] - p[0] * Math.Exp(-p[1] * time[i]);
        }
    },
    time.Length,
    space,
    loss: RobustLoss.Cauchy(1));
Console.WriteLine(robust);

double[][] frames = [.. Enumerable.Range(1, 100).Select(i => measured.Select(value => value * i / 100).ToArray())];
double rates = 0;
using CurveFitter fitter = Swarm.PrepareFit((t, p) => p[0] * Math.Exp(-p[1] * t), capacity: time.Length, space);
foreach (double[] frame in frames)
{
    fitter.Fit(time, frame);
    rates += fitter.Position[1];
}

bool agree = Math.Abs(rates / frames.Length - fit["rate"]) < 1e-6 && Math.Abs(robust["rate"] - fit["rate"]) < 0.005;
return agree && fit["rate"] is > 0.3 and < 0.31 ? 0 : 1;
