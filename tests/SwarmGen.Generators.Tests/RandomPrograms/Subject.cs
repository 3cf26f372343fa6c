using System.Collections;
using System.Reflection;
using SwarmGen.CompilerServices;
using Cost = System.Func<System.ReadOnlySpan<double>, double>;
using Costs = System.Action<System.ReadOnlySpan<double>, System.Span<double>>;

namespace SwarmGen.Generators.Tests.RandomPrograms;

/// <summary>A new instance of a compiled program. An outcome is text: values or an exception.</summary>
internal sealed class Subject
{
    private const int Outputs = 4;

    private readonly object _instance;
    private readonly Delegate _function;

    public Subject(Type type)
    {
        _instance = Activator.CreateInstance(type)!;
        _function = (Delegate?)type.GetMethod("Run")?.Invoke(_instance, null)
            ?? type.GetMethod("Evaluate")!.CreateDelegate<Cost>(_instance);
    }

    public bool IsObjective => _instance is IObjective;

    public bool IsLifted => _instance is ILiftedObjective || _function.Target is DelegateTwin;

    public bool ClaimsOwnBits => _function.Target is DelegateTwin { IsExact: true };

    /// <summary>Every number that the instance and its closure hold, but for scratch.</summary>
    public string State => string.Join(' ', ValuesIn(_function, new(ReferenceEqualityComparer.Instance)));

    public static bool IsThrown(string outcome) => outcome.EndsWith("Exception", StringComparison.Ordinal);

    /// <summary>What the method gives as the C# compiler built it.</summary>
    public string Own(double[] point) => Outcomes(() =>
    {
        double[] row = [.. Enumerable.Repeat(Twin.Unwritten, Outputs)];
        (_function as Costs)?.Invoke(point, row);
        return [_function is Cost cost ? [cost(point)] : row];
    })[0];

    public string ThroughInterface(double[] point) => Outcomes(() => [[((IObjective)_instance).Evaluate(point)]])[0];

    /// <summary>An outcome for each point, or one exception for them all.</summary>
    public string[] InLanes(int lanes, double[][] points) => Outcomes(() => _function.Target is DelegateTwin twin
        ? Twin.Evaluate(twin, lanes, points, _function is Cost ? 1 : Outputs)
        : [.. Twin.Evaluate((IObjective)_instance, lanes, points).Chunk(1)]);

    // The shortest text that round-trips tells all doubles apart, but for the NaNs.
    private static string[] Outcomes(Func<double[][]> evaluate)
    {
        try
        {
            return [.. evaluate().Select(row => string.Join(' ', row))];
        }
        catch (Exception exception)
        {
            return [exception.GetType().Name];
        }
    }

    private static IEnumerable<object> ValuesIn(object? value, HashSet<object> seen) => value switch
    {
        null or Pointer or nint => [],
        IConvertible => [value],
        _ when !seen.Add(value) => [],
        Delegate function => ValuesIn(function.Target, seen),
        IList items => items.Cast<object>().SelectMany(item => ValuesIn(item, seen)),
        _ => FieldsOf(value.GetType()).SelectMany(field => ValuesIn(field.GetValue(value), seen)),
    };

    // The compiler caches delegates in fields whose names begin with "<>9".
    private static IEnumerable<FieldInfo> FieldsOf(Type? type) => type is null
        ? []
        : type.GetTypeInfo().DeclaredFields
            .Where(field => !field.IsStatic)
            .Where(field => field.Name != "_scratch" && !field.Name.StartsWith("<>9", StringComparison.Ordinal))
            .Concat(FieldsOf(type.BaseType));
}
