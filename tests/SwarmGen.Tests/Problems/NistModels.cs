namespace SwarmGen.Problems;

// The residual sums of squares of twelve models from NIST's Statistical Reference Datasets, by their parameters.

[Objective]
public readonly partial struct Chwirut2(double[] xs, double[] ys)
{
    public double Evaluate(ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < xs.Length; i++)
        {
            double residual = ys[i] - Model(b, xs[i]);
            sum += residual * residual;
        }

        return sum;
    }

    private static double Model(ReadOnlySpan<double> b, double x) => Math.Exp(-b[0] * x) / (b[1] + b[2] * x);
}

[Objective]
public readonly partial struct DanWood(double[] xs, double[] ys)
{
    public double Evaluate(ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < xs.Length; i++)
        {
            double residual = ys[i] - Model(b, xs[i]);
            sum += residual * residual;
        }

        return sum;
    }

    private static double Model(ReadOnlySpan<double> b, double x) => b[0] * Math.Pow(x, b[1]);
}

[Objective]
public readonly partial struct Eckerle4(double[] xs, double[] ys)
{
    public double Evaluate(ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < xs.Length; i++)
        {
            double residual = ys[i] - Model(b, xs[i]);
            sum += residual * residual;
        }

        return sum;
    }

    private static double Model(ReadOnlySpan<double> b, double x)
    {
        double z = (x - b[2]) / b[1];
        return b[0] / b[1] * Math.Exp(-0.5 * z * z);
    }
}

[Objective]
public readonly partial struct Gauss1(double[] xs, double[] ys)
{
    public double Evaluate(ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < xs.Length; i++)
        {
            double residual = ys[i] - Model(b, xs[i]);
            sum += residual * residual;
        }

        return sum;
    }

    private static double Model(ReadOnlySpan<double> b, double x) =>
        b[0] * Math.Exp(-b[1] * x) + Peak(b[2], x - b[3], b[4]) + Peak(b[5], x - b[6], b[7]);

    private static double Peak(double height, double offset, double width) =>
        height * Math.Exp(-offset * offset / (width * width));
}

[Objective]
public readonly partial struct Kirby2(double[] xs, double[] ys)
{
    public double Evaluate(ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < xs.Length; i++)
        {
            double residual = ys[i] - Model(b, xs[i]);
            sum += residual * residual;
        }

        return sum;
    }

    private static double Model(ReadOnlySpan<double> b, double x) =>
        (b[0] + b[1] * x + b[2] * x * x) / (1 + b[3] * x + b[4] * x * x);
}

[Objective]
public readonly partial struct Lanczos3(double[] xs, double[] ys)
{
    public double Evaluate(ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < xs.Length; i++)
        {
            double residual = ys[i] - Model(b, xs[i]);
            sum += residual * residual;
        }

        return sum;
    }

    private static double Model(ReadOnlySpan<double> b, double x) =>
        b[0] * Math.Exp(-b[1] * x) + b[2] * Math.Exp(-b[3] * x) + b[4] * Math.Exp(-b[5] * x);
}

[Objective]
public readonly partial struct MGH09(double[] xs, double[] ys)
{
    public double Evaluate(ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < xs.Length; i++)
        {
            double residual = ys[i] - Model(b, xs[i]);
            sum += residual * residual;
        }

        return sum;
    }

    private static double Model(ReadOnlySpan<double> b, double x) =>
        b[0] * (x * x + x * b[1]) / (x * x + x * b[2] + b[3]);
}

[Objective]
public readonly partial struct MGH10(double[] xs, double[] ys)
{
    public double Evaluate(ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < xs.Length; i++)
        {
            double residual = ys[i] - Model(b, xs[i]);
            sum += residual * residual;
        }

        return sum;
    }

    private static double Model(ReadOnlySpan<double> b, double x) => b[0] * Math.Exp(b[1] / (x + b[2]));
}

[Objective]
public readonly partial struct Misra1a(double[] xs, double[] ys)
{
    public double Evaluate(ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < xs.Length; i++)
        {
            double residual = ys[i] - Model(b, xs[i]);
            sum += residual * residual;
        }

        return sum;
    }

    private static double Model(ReadOnlySpan<double> b, double x) => b[0] * (1 - Math.Exp(-b[1] * x));
}

[Objective]
public readonly partial struct Misra1c(double[] xs, double[] ys)
{
    public double Evaluate(ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < xs.Length; i++)
        {
            double residual = ys[i] - Model(b, xs[i]);
            sum += residual * residual;
        }

        return sum;
    }

    private static double Model(ReadOnlySpan<double> b, double x) => b[0] * (1 - 1 / Math.Sqrt(1 + 2 * b[1] * x));
}

[Objective]
public readonly partial struct Rat42(double[] xs, double[] ys)
{
    public double Evaluate(ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < xs.Length; i++)
        {
            double residual = ys[i] - Model(b, xs[i]);
            sum += residual * residual;
        }

        return sum;
    }

    private static double Model(ReadOnlySpan<double> b, double x) => b[0] / (1 + Math.Exp(b[1] - b[2] * x));
}

[Objective]
public readonly partial struct Thurber(double[] xs, double[] ys)
{
    public double Evaluate(ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < xs.Length; i++)
        {
            double residual = ys[i] - Model(b, xs[i]);
            sum += residual * residual;
        }

        return sum;
    }

    private static double Model(ReadOnlySpan<double> b, double x) =>
        (b[0] + b[1] * x + b[2] * x * x + b[3] * x * x * x) / (1 + b[4] * x + b[5] * x * x + b[6] * x * x * x);
}
