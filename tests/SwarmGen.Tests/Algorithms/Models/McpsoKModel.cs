using SwarmGen.Algorithms;

namespace SwarmGen.Tests.Algorithms.Models;

/// <summary>MCPSO-K as its page reads it, with a radius and a tolerance that a short run meets.</summary>
internal sealed class McpsoKModel(McpsoKPartition partition, int swarms, int size) : PaperModel(swarms, size)
{
    public const int Epochs = 6;
    public const int Records = 30;
    public const double Tolerance = 0.015;
    public const double SwarmRepulsionRadius = 0.15;

    private const int Period = 16;

    private static readonly int[] Variables = [.. Enumerable.Range(0, Space.Dimension)];

    private readonly (double Low, double High)[][] _boxes = new (double, double)[swarms][];
    private readonly List<Best>[] _records = [.. Enumerable.Range(0, swarms).Select(_ => new List<Best>())];
    private readonly int _size = size;
    private double[][] _forces = [];
    private double[] _weights = [];
    private int _generation;

    private bool Restarts => _generation == 1 || (_generation % Period == 0 && Has("exchange"));

    private Particle[][] Swarms => [.. Particles.Chunk(_size)];

    protected override void OnPlace()
    {
        Array.Fill(_boxes, [.. Variables.Select(d => (Space.Lower[d], Space.Upper[d]))]);
        Array.ForEach(Swarms, Place);
    }

    protected override void Start() => AfterUpdate();

    protected override void BeforeMove()
    {
        _forces = [.. Swarms.SelectMany(Forces)];
        if (++_generation == 1)
        {
            Partition();
        }
        else if (Restarts)
        {
            Reshape();
        }
    }

    protected override void Move(Particle particle, int d)
    {
        double[] r = particle.Draws.Uniforms(3);
        double x = particle.X[d];
        double velocity = 0.7298 * particle.V[d]
            + 1.49618 * r[0] * (particle.Best.X[d] - x)
            + 1.49618 * r[1] * ((Has("sub-swarms") ? SwarmBests[particle.Swarm] : GlobalBest).X[d] - x)
            + If("particle forces", r[2] * _forces[particle.Index][d]);
        Clamp(particle, d, Limit(velocity, d, 0.2));
    }

    protected override void AfterMove()
    {
        if (Restarts)
        {
            Array.ForEach(Swarms, Place);
            return;
        }

        double tolerance = Tolerance * If("finer tolerance", (double)Epochs / (_generation / Period + 1), Epochs);
        foreach (Particle particle in Particles)
        {
            (double Low, double High)[] box = _boxes[particle.Swarm];
            particle.Lent = _records[particle.Swarm]
                .TakeLast(Has("bounded records") ? Records : int.MaxValue)
                .Select(record => (record.Value, Distance: Variables.Sum(d =>
                    If("weights", _weights[d], 1.0 / box.Length) * Math.Abs(particle.X[d] - record.X[d])
                    / If("relative", box[d].High - box[d].Low, Range(d)))))
                .Where(record => record.Distance <= tolerance && Has("borrowing"))
                .OrderBy(record => If("nearest", record.Distance))
                .Select(record => (double?)record.Value)
                .FirstOrDefault();
        }
    }

    protected override void AfterUpdate()
    {
        foreach (Particle particle in Particles.Where(p => p.Lent is null || !Has("only evaluated records")))
        {
            _records[particle.Swarm].Add(new([.. particle.X], particle.Value));
        }
    }

    private static double Distance(double[] x, double[] y) =>
        Math.Sqrt(Variables.Average(d => Math.Pow((x[d] - y[d]) / Range(d), 2)));

    private static double[] Center(Particle[] swarm) => [.. Variables.Select(d => swarm.Average(p => p.X[d]))];

    private static int[] Ranks(IEnumerable<double> values) =>
        [.. values.Index().OrderBy(item => item.Item).Index().OrderBy(x => x.Item.Index).Select(x => x.Index)];

    private double[] Masses(string mechanism, double[] values) =>
        [.. Ranks(values).Select(rank => 1 - If(mechanism, (double)rank / values.Length))];

    private IEnumerable<double[]> Forces(Particle[] swarm)
    {
        double[] masses = Masses("particle masses", [.. swarm.Select(p => p.Value)]);
        double[] center = Center(swarm);
        double radius = Math.Sqrt(swarm.Average(p => Math.Pow(Distance(p.X, center), 2)));
        return swarm.Select(own => Variables.Select(d => 0.1 / (_size - 1) * swarm.Zip(masses, (other, mass) =>
        {
            double r = Distance(own.X, other.X);
            double sign = r < 0.5 * radius && Has("particles repel") ? -1 : 1;
            return sign * mass * Math.Pow(radius / Math.Max(r, 0.5 * radius), 2) * (other.X[d] - own.X[d]);
        }).Sum()).ToArray());
    }

    private void Place(Particle[] swarm)
    {
        PlainDraws draws = SwarmDraws[swarm[0].Swarm];
        int[][][] designs = [.. Enumerable.Range(0, 8).Select(_ => Design())];
        int[][] design = Has("optimal design") ? designs.MaxBy(Closest)! : designs[0];
        foreach ((int i, Particle particle) in swarm.Index())
        {
            (double Low, double High)[] box = _boxes[particle.Swarm];
            particle.X = [.. box.Select((b, d) => b.Low + (b.High - b.Low) * (design[d][i] + draws.Uniform()) / _size)];
            particle.V = Has("stop") ? new double[box.Length] : particle.V;
            particle.Best = Has("forget") ? Best.None : particle.Best;
            particle.Lent = null;
        }

        int[][] Design()
        {
            int[] slices = [.. Enumerable.Range(0, _size)];
            return [.. Variables.Select(_ => draws.Shuffle(slices).ToArray())];
        }

        int Closest(int[][] columns) => Enumerable.Range(1, _size - 1)
            .Min(i => Enumerable.Range(0, i).Min(j => columns.Sum(c => (c[i] - c[j]) * (c[i] - c[j]))));
    }

    private void Partition()
    {
        int[] ranks = Ranks(Particles.Select(p => p.Value));
        double[] effects =
        [
            .. Variables
                .Select(d => Particles
                    .GroupBy(p => (int)(4 * (p.X[d] - Space.Lower[d]) / Range(d)), p => ranks[p.Index]))
                .Select(quarters => 1 + quarters.Max(q => q.Average()) - quarters.Min(q => q.Average())),
        ];
        _weights = [.. effects.Select(effect => effect / effects.Sum())];

        int[] order = [.. Enumerable.Range(0, _boxes.Length)];
        int[][] deals = [.. Variables.Select(_ => SwarmDraws[0].Shuffle(order).ToArray())];
        double reach = If("overlap", partition switch
        {
            McpsoKPartition.Overlapping => 0.125,
            McpsoKPartition.Gapped => -0.125,
            _ => 0,
        });
        foreach (int swarm in order)
        {
            _boxes[swarm] = [.. Variables.Select(d =>
            {
                int cells = (int)Math.Ceiling(order.Length * If("sensitivity", effects[d] / effects.Max(), 1));
                int cell = deals[d][swarm] % cells;
                double from = cell == 0 ? 0 : cell - reach;
                double to = cell == cells - 1 ? cells : cell + 1 + reach;
                return (Space.Lower[d] + Range(d) * from / cells, Space.Lower[d] + Range(d) * to / cells);
            })];
        }
    }

    private void Reshape()
    {
        double[][] centers = [.. Swarms.Select(Center)];
        double[] masses = Masses("swarm masses", [.. Swarms.Select(swarm => swarm.Average(p => p.Value))]);
        foreach ((int s, Particle[] swarm) in Swarms.Index())
        {
            _boxes[s] = [.. Variables.Select(d =>
            {
                double pull = If("swarm forces", 0.5 / (centers.Length - 1)) * centers.Zip(masses, (other, mass) =>
                    (Distance(centers[s], other) < SwarmRepulsionRadius
                        ? If("swarms repel", -1, 1)
                        : If("swarms attract", 1, -1))
                    * mass * (other[d] - centers[s][d])).Sum();
                double low = swarm.Min(p => p.X[d]) + Math.Min(0, pull);
                double high = swarm.Max(p => p.X[d]) + Math.Max(0, pull);
                (double middle, double half) = ((low + high) / 2, (high - low) / 2 / If("widening", 0.5, 1));
                return (Math.Max(middle - half, Space.Lower[d]), Math.Min(middle + half, Space.Upper[d]));
            })];
        }
    }
}
