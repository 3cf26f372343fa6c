namespace SwarmGen.Tests.Algorithms.Models;

/// <summary>
/// Active CMA-ES from Hansen's tutorial, in the unit box. The mean goes wherever it likes, and only the points are
/// mirrored and bent.
/// </summary>
internal sealed class CmaEsModel : PaperModel
{
    private const double A = 0.002;

    private static readonly int N = Space.Dimension;
    private static readonly int[] Variables = [.. Enumerable.Range(0, N)];

    private readonly bool _separable;
    private readonly double[] _w;
    private readonly double _mu, _cs, _ds, _cc, _c1, _cmu;
    private readonly double[] _sigma;
    private readonly double[] _ps = new double[N];
    private readonly double[] _pc = new double[N];
    private readonly double[,] _c = new double[N, N];
    private readonly double[][] _z;
    private readonly double[][] _y;
    private double[,] _factor;
    private double[] _mean = [];
    private int _generation;

    public CmaEsModel(int size, double step, bool separable = false)
        : base(1, size)
    {
        (_separable, _z, _y) = (separable, new double[size][], new double[size][]);
        _sigma = [.. Variables.Select(_ => step)];
        double[] raw = [.. Enumerable.Range(1, size).Select(i => Math.Log((size + 1) / 2.0) - Math.Log(i))];
        (double[] good, double[] bad) = (raw[..(size / 2)], raw[(size / 2)..]);
        double mu = _mu = Math.Pow(good.Sum(), 2) / good.Sum(w => w * w);
        double muBad = Math.Pow(bad.Sum(), 2) / bad.Sum(w => w * w);
        _cs = (mu + 2) / (N + mu + 3);
        _ds = 1 + _cs + 2 * Math.Max(0, Math.Sqrt((mu - 1) / (N + 1)) - 1);
        _cc = separable
            ? (1 + (1 + mu) / N) / (Math.Sqrt(N) + (1 + 2 * mu) / N)
            : (4 + mu / N) / (N + 4 + 2 * mu / N);
        _c1 = separable
            ? 1 / (N + 2 * Math.Sqrt(N) + mu / N)
            : 2 * Math.Min(1, size / 6.0) / (Math.Pow(N + 1.3, 2) + mu);
        _cmu = (mu + 1 / mu - 1.75) / (separable ? N + 4 * Math.Sqrt(N) + mu / 2 : (Math.Pow(N + 2, 2) + mu) / 2);
        double negative = new[] { 1 + _c1 / _cmu, 1 + 2 * muBad / (mu + 2), (1 - _c1 - _cmu) / (N * _cmu) }.Min();
        _w = [.. good.Select(w => w / good.Sum()), .. bad.Select(w => -negative * w / bad.Sum())];
        Array.ForEach(Variables, d => _c[d, d] = 1);
        _factor = Cholesky.Of(_c);
    }

    // A bent valley whose floor leaves the box, and which no generation's scores can level within the test.
    public override double Objective(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int d = 1; d < x.Length; d++)
        {
            sum += 30 * Math.Abs(x[d] - x[d - 1] * x[d - 1]) + Math.Abs(x[d - 1] - 1);
        }

        return sum;
    }

    protected override void Start() =>
        _mean = [.. Variables.Select(d => (Particles[0].X[d] - Space.Lower[d]) / Range(d))];

    protected override void BeforeMove()
    {
        foreach (Particle particle in Particles)
        {
            double[] z = _z[particle.Index] = particle.Draws.Normals(N);
            _y[particle.Index] = [.. Variables.Select(i => Variables.Sum(k => _factor[i, k] * z[k]))];
        }
    }

    protected override void Move(Particle particle, int d)
    {
        double x = _mean[d] + _sigma[d] * _y[particle.Index][d];
        x = Math.Abs(Math.IEEERemainder(x + A, 2 * (1 + 2 * A))) - A;
        x = !Has("bend") ? Math.Clamp(x, 0, 1)
            : x < A ? Math.Pow(x + A, 2) / (4 * A)
            : x > 1 - A ? 1 - Math.Pow(x - 1 - A, 2) / (4 * A)
            : x;
        particle.X[d] = Space.Lower[d] + Range(d) * x;
    }

    protected override void AfterUpdate()
    {
        _generation++;
        int[] order = [.. Particles.OrderBy(particle => particle.Value).Select(particle => particle.Index)];
        double Selected(double[][] rows, int d) =>
            order[..(order.Length / 2)].Select((p, i) => _w[i] * rows[p][d]).Sum();

        Array.ForEach(Variables, d => _ps[d] = (1 - _cs) * _ps[d] + Math.Sqrt(_cs * (2 - _cs) * _mu) * Selected(_z, d));
        double squared = _ps.Sum(p => p * p);
        bool steady = squared / (1 - Math.Pow(1 - _cs, 2 * _generation)) < N * (2 + 4.0 / (N + 1));
        double h = steady || !Has("stall") ? 1 : 0;
        foreach (int d in Variables)
        {
            _pc[d] = (1 - _cc) * _pc[d] + h * Math.Sqrt(_cc * (2 - _cc) * _mu) * Selected(_y, d);
            _mean[d] += _sigma[d] * Selected(_y, d);
        }

        Adapt(order, h);
        int period = _separable || !Has("lazy factor") ? 1 : Math.Max(1, (int)(0.15 / (_c1 + _cmu)));
        _factor = _generation % period == 0 ? Cholesky.Of(_c) : _factor;

        double chi = Math.Sqrt(N) * (1 - 1.0 / (4 * N) + 1.0 / (21 * N * N));
        double growth = Math.Exp(If("step size", Math.Min(1, _cs / _ds * (Math.Sqrt(squared) / chi - 1))));
        foreach (int d in Variables)
        {
            double deviation = Math.Sqrt(Variables.Sum(k => _factor[d, k] * _factor[d, k]));
            _sigma[d] = Math.Min(_sigma[d] * growth, If("widest", 1.0 / 3, 1e9) / deviation);
        }
    }

    private void Adapt(int[] order, double h)
    {
        double kept = 1 - _c1 + (1 - h) * _c1 * _cc * (2 - _cc) - _cmu * _w.Sum();
        double Weight(int particle, int rank) => _w[rank] >= 0
            ? If("rank mu", _w[rank])
            : If("active", _w[rank]) * If("usual length", N / _z[particle].Sum(z => z * z), 1);

        foreach (int i in Variables)
        {
            foreach (int j in Variables.Where(j => j == i || !_separable))
            {
                _c[i, j] = kept * _c[i, j] + If("rank one", _c1) * _pc[i] * _pc[j]
                    + _cmu * order.Select((p, rank) => Weight(p, rank) * _y[p][i] * _y[p][j]).Sum();
            }
        }
    }
}
