using System.Runtime.InteropServices;

namespace SwarmGen.Comparison.Fronts;

/// <summary>One of pagmo's problems, in this process, through benchmarks/peers/pagmo_fronts.cpp.</summary>
internal sealed class PagmoProblem : IMultiObjective, IDisposable
{
    private const string Library = "pagmo_fronts";

    private readonly nint _handle;
    private readonly int _objectives;

    static PagmoProblem() => NativeLibrary.SetDllImportResolver(
        typeof(PagmoProblem).Assembly,
        (name, _, _) =>
            name == Library ? NativeLibrary.Load(Peer.PagmoFronts.Find(InstructionSet.Current)!.Program) : 0);

    public PagmoProblem(FrontProblem problem)
    {
        _objectives = problem.Objectives;
        _handle = Create(problem.Suite, problem.Number, problem.Variables, _objectives, problem.Form);
        (double[] lower, double[] upper) = (new double[problem.Variables], new double[problem.Variables]);
        Bounds(_handle, lower, upper);
        Space = new(lower, upper);
    }

    public SearchSpace Space { get; }

    public void Evaluate(ReadOnlySpan<double> x, Span<double> f) => Evaluate(_handle, in x[0], ref f[0]);

    /// <summary>The objectives of the last population of NSPSO, or else of NSGA-II.</summary>
    public double[][] Solve(bool bySwarm, int size, int evaluations, int seed)
    {
        double[] values = new double[size * _objectives];
        Solve(_handle, bySwarm, size, evaluations, seed, values);
        return [.. values.Chunk(_objectives)];
    }

    public void Dispose() => Destroy(_handle);

    [DllImport(Library, EntryPoint = "create")]
    private static extern nint Create(Suite suite, int number, int variables, int objectives, Form form);

    [DllImport(Library, EntryPoint = "destroy")]
    private static extern void Destroy(nint problem);

    [DllImport(Library, EntryPoint = "bounds")]
    private static extern void Bounds(nint problem, [Out] double[] lower, [Out] double[] upper);

    [DllImport(Library, EntryPoint = "evaluate")]
    private static extern void Evaluate(nint problem, in double x, ref double f);

    [DllImport(Library, EntryPoint = "solve")]
    private static extern void Solve(nint problem, bool bySwarm, int size, int evaluations, int seed, [Out] double[] f);
}
