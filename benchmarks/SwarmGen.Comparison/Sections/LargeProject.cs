namespace SwarmGen.Comparison.Sections;

/// <summary>The source of a project with 50 declarations and 50 objectives, a file each.</summary>
internal static class LargeProject
{
    public static string[] Sources() =>
        [.. Enumerable.Range(0, 50).SelectMany(index => new[] { Declaration(index), Objective(index) })];

    public static string Declaration(int index, int edit = 0) => $$"""
        using SwarmGen;

        [Swarm(SubSwarms = 5, Particles = {{10 + index}})]
        [Inertia(0.9, To = 0.4{{edit}})]
        [Attract(Guide.PersonalBest, 0.5)]
        [Attract(Guide.SwarmBest, 0.3, Perturb = true)]
        [Attract(Guide.CenterOfBests, 0.15)]
        [Stage(Until = 0.2, Sigma = 0.4)]
        [Stage(Until = 0.4, Sigma = 0.001)]
        [Stage(Until = 1.0, Sigma = 0)]
        public sealed partial class Swarm{{index}};
        """;

    public static string Objective(int index, int edit = 0) => $$"""
        using System;
        using SwarmGen;

        [Objective]
        public readonly partial struct Fit{{index}}(double[] time, double[] measured)
        {
            public double Evaluate(ReadOnlySpan<double> x)
            {
                double sum = 0;
                for (int i = 0; i < time.Length; i++)
                {
                    double residual = measured[i] - Model(x, time[i]);
                    sum += Math.Abs(residual) > 1 ? 2 * Math.Abs(residual) - 1 : residual * residual;
                }

                return sum + {{index + edit}};
            }

            private static double Model(ReadOnlySpan<double> x, double t) =>
                x[0] * Math.Exp(-x[1] * t) * Math.Cos(x[2] * t + x[3]);
        }
        """;
}
