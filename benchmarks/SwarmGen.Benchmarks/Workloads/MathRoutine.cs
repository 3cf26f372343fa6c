using System.Numerics.Tensors;
using SwarmGen.CompilerServices;
using SwarmGen.Memory;
using SwarmGen.Numerics;
using static SwarmGen.CompilerServices.LaneMath;

namespace SwarmGen.Benchmarks.Workloads;

/// <summary>One maths function over an array, three ways: in lanes, by <see cref="Math"/>, and as a tensor.</summary>
public sealed unsafe class MathRoutine
{
    public const int Count = 1024;

    private readonly ParticleField _x;
    private readonly ParticleField _y;
    private readonly ParticleField _results;

    private MathRoutine(string name, double lower, double upper)
    {
        var random = new Random(1);
        var arena = new Arena();
        var shape = new TileShape(Count, Simd.Lanes);
        Name = name;
        (_x, _y, _results) = (arena.Field(shape, 1), arena.Field(shape, 1), arena.Field(shape, 1));
        for (int i = 0; i < Count; i++)
        {
            _x.Doubles[i] = double.Lerp(lower, upper, random.NextDouble());
            _y.Doubles[i] = double.Lerp(lower, upper, random.NextDouble());
        }
    }

    private delegate void UnaryTensor(ReadOnlySpan<double> x, Span<double> results);

    private delegate void BinaryTensor(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> results);

    public string Name { get; }

    public Action InLanes { get; private set; } = null!;

    public Action ByMath { get; private set; } = null!;

    public Action AsTensor { get; private set; } = null!;

    public static MathRoutine[] All() => Simd.Lanes switch
    {
        8 => All<Lanes512>(),
        4 => All<Lanes256>(),
        2 => All<Lanes128>(),
        _ => All<Lanes64>(),
    };

    public override string ToString() => Name;

    private static MathRoutine[] All<T>()
        where T : unmanaged, ILanes<T> =>
    [
        new MathRoutine("Sin", -30, 30).Of<T>(&Sin, &Math.Sin, TensorPrimitives.Sin),
        new MathRoutine("Cos", -30, 30).Of<T>(&Cos, &Math.Cos, TensorPrimitives.Cos),
        new MathRoutine("Tan", -30, 30).Of<T>(&Tan, &Math.Tan, TensorPrimitives.Tan),
        new MathRoutine("SinPi", -10, 10).Of<T>(&SinPi, &double.SinPi, TensorPrimitives.SinPi),
        new MathRoutine("CosPi", -10, 10).Of<T>(&CosPi, &double.CosPi, TensorPrimitives.CosPi),
        new MathRoutine("Asin", -1, 1).Of<T>(&Asin, &Math.Asin, TensorPrimitives.Asin),
        new MathRoutine("Acos", -1, 1).Of<T>(&Acos, &Math.Acos, TensorPrimitives.Acos),
        new MathRoutine("Atan", -10, 10).Of<T>(&Atan, &Math.Atan, TensorPrimitives.Atan),
        new MathRoutine("Atan2", -10, 10).Of<T>(&Atan2, &Math.Atan2, TensorPrimitives.Atan2),
        new MathRoutine("Sinh", -10, 10).Of<T>(&Sinh, &Math.Sinh, TensorPrimitives.Sinh),
        new MathRoutine("Cosh", -10, 10).Of<T>(&Cosh, &Math.Cosh, TensorPrimitives.Cosh),
        new MathRoutine("Tanh", -10, 10).Of<T>(&Tanh, &Math.Tanh, TensorPrimitives.Tanh),
        new MathRoutine("Asinh", -10, 10).Of<T>(&Asinh, &Math.Asinh, TensorPrimitives.Asinh),
        new MathRoutine("Acosh", 1, 10).Of<T>(&Acosh, &Math.Acosh, TensorPrimitives.Acosh),
        new MathRoutine("Atanh", -1, 1).Of<T>(&Atanh, &Math.Atanh, TensorPrimitives.Atanh),
        new MathRoutine("Exp", -30, 30).Of<T>(&Exp, &Math.Exp, TensorPrimitives.Exp),
        new MathRoutine("Exp2", -30, 30).Of<T>(&Exp2, &double.Exp2, TensorPrimitives.Exp2),
        new MathRoutine("Exp10", -30, 30).Of<T>(&Exp10, &double.Exp10, TensorPrimitives.Exp10),
        new MathRoutine("ExpM1", -1, 1).Of<T>(&ExpM1, &double.ExpM1, TensorPrimitives.ExpM1),
        new MathRoutine("Log", 0, 100).Of<T>(&Log, &Math.Log, (UnaryTensor)TensorPrimitives.Log),
        new MathRoutine("Log2", 0, 100).Of<T>(&Log2, &Math.Log2, TensorPrimitives.Log2),
        new MathRoutine("Log10", 0, 100).Of<T>(&Log10, &Math.Log10, TensorPrimitives.Log10),
        new MathRoutine("LogP1", 0, 1).Of<T>(&LogP1, &double.LogP1, TensorPrimitives.LogP1),
        new MathRoutine("Pow", 0, 10).Of<T>(&Pow, &Math.Pow, TensorPrimitives.Pow),
        new MathRoutine("Cbrt", -100, 100).Of<T>(&Cbrt, &Math.Cbrt, TensorPrimitives.Cbrt),
        new MathRoutine("Hypot", -100, 100).Of<T>(&Hypot, &double.Hypot, TensorPrimitives.Hypot),
    ];

    private MathRoutine Of<T>(delegate*<in T, T> lanes, delegate*<double, double> scalar, UnaryTensor tensor)
        where T : unmanaged
    {
        InLanes = () =>
        {
            Span<T> x = _x.As<T>(), results = _results.As<T>();
            for (int i = 0; i < x.Length; i++)
            {
                results[i] = lanes(in x[i]);
            }
        };
        ByMath = () =>
        {
            Span<double> x = _x.Doubles, results = _results.Doubles;
            for (int i = 0; i < x.Length; i++)
            {
                results[i] = scalar(x[i]);
            }
        };
        AsTensor = () => tensor(_x.Doubles, _results.Doubles);
        return this;
    }

    private MathRoutine Of<T>(
        delegate*<in T, in T, T> lanes, delegate*<double, double, double> scalar, BinaryTensor tensor)
        where T : unmanaged
    {
        InLanes = () =>
        {
            Span<T> x = _x.As<T>(), y = _y.As<T>(), results = _results.As<T>();
            for (int i = 0; i < x.Length; i++)
            {
                results[i] = lanes(in x[i], in y[i]);
            }
        };
        ByMath = () =>
        {
            Span<double> x = _x.Doubles, y = _y.Doubles, results = _results.Doubles;
            for (int i = 0; i < x.Length; i++)
            {
                results[i] = scalar(x[i], y[i]);
            }
        };
        AsTensor = () => tensor(_x.Doubles, _y.Doubles, _results.Doubles);
        return this;
    }
}
