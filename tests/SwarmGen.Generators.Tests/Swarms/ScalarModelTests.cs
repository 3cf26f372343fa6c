using System.Reflection;
using SwarmGen.Generators.Tests.Support;

namespace SwarmGen.Generators.Tests.Swarms;

public sealed class ScalarModelTests
{
    private const int Generations = 9;

    private static readonly DeclaredSwarm[] Declarations =
        [.. Enumerable.Range(0, 30).Select(seed => DeclaredSwarm.Draw(new Random(seed)))];

    private static readonly Lazy<Assembly> Compiled =
        new(() => GeneratorRun.Of([.. Declarations.Select((declared, i) => declared.Source($"Drawn{i}"))]).Load());

    [Fact]
    public void The_drawn_declarations_cover_the_language()
    {
        Assert.Equal(
            Enum.GetValues<Guide>(), Declarations.SelectMany(d => d.Pulls).Select(p => p.Guide).Distinct().Order());
        Assert.Equal(Enum.GetValues<Repair>(), Declarations.Select(d => d.Repair).Distinct().Order());
        Assert.Equal(Enum.GetValues<Rebound>(), Declarations.Select(d => d.Rebound).Distinct().Order());
    }

    [Theory]
    [InlineData(1, 1, 1, 1)]
    [InlineData(1, 2, 9, 1)]
    [InlineData(3, 1, 17, 1)]
    [InlineData(17, 1, 3, 1)]
    [InlineData(5, 5, 6, 1)]
    [InlineData(33, 1, 1000, 6)]
    [InlineData(1000, 3, 11, 7)]
    public void Generated_loops_equal_the_scalar_model_at_every_width(
        int dimension, int subSwarms, int particles, int every)
    {
        for (int i = 0; i < Declarations.Length; i += every)
        {
            var random = new Random(i + dimension);
            double[] lower = [.. Enumerable.Range(0, dimension).Select(_ => -3 * random.NextDouble() - 0.1)];
            double[] upper = [.. lower.Select((bound, d) => d == 2 ? bound : bound + 5 * random.NextDouble())];
            var space = new SearchSpace(lower, upper);
            var options = new SwarmOptions
            {
                Seed = (ulong)random.NextInt64(),
                SubSwarms = Math.Max(subSwarms, Declarations[i].LeastSubSwarms),
                Particles = particles,
                MaxGenerations = Generations,
            };
            Compare(i, space, options);
        }
    }

    // The steps make ties common, so the order in which they are broken is compared too.
    private static double Terraced(ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double value in x)
        {
            sum += Math.Floor(8 * value * value);
        }

        return sum;
    }

    private static void Compare(int index, SearchSpace space, SwarmOptions options)
    {
        Type type = Compiled.Value.GetType($"Drawn{index}")!;
        var model = new ScalarSwarm(
            Declarations[index], space, options.SubSwarms!.Value, options.Particles!.Value, options.Seed);
        SwarmOptimizer[] swarms =
        [
            .. Twin.Widths.Select(lanes =>
                (SwarmOptimizer)Activator.CreateInstance(type, space, options with { Lanes = lanes })!),
        ];
        double[] positions = new double[swarms[0].BatchSize * space.Dimension];
        for (int generation = 0; generation <= Generations; generation++)
        {
            if (generation > 0)
            {
                model.Move((generation - 1.0) / Generations);
            }

            model.Evaluate(Terraced);
            long[] expected = Array.ConvertAll(model.Positions, BitConverter.DoubleToInt64Bits);
            foreach (SwarmOptimizer swarm in swarms)
            {
                swarm.Step(Terraced);
                swarm.CopyPositions(positions);
                long[] actual = Array.ConvertAll(positions, BitConverter.DoubleToInt64Bits);
                bool same = expected.AsSpan().SequenceEqual(actual);
                Assert.True(same, $"Generation {generation} differs for\n{Declarations[index].Source("Drawn")}");
                Assert.Equal(model.BestValue, swarm.BestValue);
                Assert.True(swarm.BestPosition.SequenceEqual(model.BestPosition));
            }
        }

        Array.ForEach(swarms, swarm => swarm.Dispose());
    }
}
