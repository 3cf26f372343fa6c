using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace SwarmGen.Catalogue.Suites;

/// <summary>A problem of CEC 2006 as pagmo scores it, through peers/cec2006.cpp. It serves one thread.</summary>
internal sealed class PagmoProblem : IObjective
{
    private const string Library = "cec2006";
    private const double EqualityTolerance = 1e-4;

    private static readonly Lazy<nint> Compiled = new(Compile);

    private readonly int _number;
    private readonly double[] _lastPoint;
    private readonly double[] _outputs;

    static PagmoProblem() => NativeLibrary.SetDllImportResolver(
        typeof(PagmoProblem).Assembly, (name, _, _) => name == Library ? Compiled.Value : 0);

    public PagmoProblem(int number)
    {
        GetSizes(number, out int variables, out int equalities, out int inequalities);
        (double[] lower, double[] upper) = (new double[variables], new double[variables]);
        (_number, _lastPoint, _outputs) = (number, new double[variables], new double[1 + equalities + inequalities]);
        GetPoints(number, lower, upper, _lastPoint);
        Score(number, _lastPoint, variables, _outputs);
        Space = new(lower, upper);
        BestKnown = _outputs[0];
        Constraints =
        [
            .. Enumerable.Range(1, equalities + inequalities).Select(k => k <= equalities
                ? Constraint.Equality(x => Outputs(x)[k], EqualityTolerance)
                : Constraint.Inequality(x => Outputs(x)[k])),
        ];
    }

    public SearchSpace Space { get; }

    public double BestKnown { get; }

    public IReadOnlyList<Constraint> Constraints { get; }

    public double Evaluate(ReadOnlySpan<double> x) => Outputs(x)[0];

    // pagmo gives all of a point's outputs at once, and they are asked for one by one.
    private double[] Outputs(ReadOnlySpan<double> x)
    {
        if (!x.SequenceEqual(_lastPoint))
        {
            x.CopyTo(_lastPoint);
            Score(_number, _lastPoint, x.Length, _outputs);
        }

        return _outputs;
    }

    private static nint Compile()
    {
        const string Advice = "CEC 2006 needs pagmo: sudo apt install g++ libpagmo-dev";
        DirectoryInfo folder = Directory.CreateTempSubdirectory("swarmgen");
        string source = Path.Combine(AppContext.BaseDirectory, $"{Library}.cpp");
        string library = Path.Combine(folder.FullName, $"lib{Library}.so");
        try
        {
            using var compiler =
                Process.Start("g++", ["-std=c++17", "-O2", "-shared", "-fPIC", source, "-lpagmo", "-o", library]);
            compiler.WaitForExit();
            return compiler.ExitCode == 0 ? NativeLibrary.Load(library) : throw new StudyException(Advice);
        }
        catch (Win32Exception)
        {
            throw new StudyException(Advice);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    [DllImport(Library, EntryPoint = "cec2006_sizes")]
    private static extern void GetSizes(int number, out int variables, out int equalities, out int inequalities);

    [DllImport(Library, EntryPoint = "cec2006_points")]
    private static extern void GetPoints(int number, [Out] double[] lower, [Out] double[] upper, [Out] double[] best);

    [DllImport(Library, EntryPoint = "cec2006_evaluate")]
    private static extern void Score(int number, double[] x, int variables, [Out] double[] outputs);
}
