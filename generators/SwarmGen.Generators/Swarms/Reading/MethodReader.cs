using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Lifting;
using SwarmGen.Generators.Lifting.Symbols;
using SwarmGen.Generators.Swarms.Model;
using SwarmGen.Generators.Swarms.Traps;

namespace SwarmGen.Generators.Swarms.Reading;

/// <summary>
/// Reads <c>[Term]</c>, <c>[Sample]</c> and <c>[Kernel]</c> methods: binds their parameters by name, and lifts them.
/// </summary>
internal sealed class MethodReader(ClassScope scope, ArgumentReader arguments, Lifter lifter)
{
    private static readonly string TermParameterNames =
        string.Join(", ", Input.Row.BuiltIn.Select(static row => row.LocalName))
        + ", sigma, progress, generation, uniform... or normal...";

    private static readonly Source.Member[] Times =
        [new("Progress", "base.State.Progress", false), new("Generation", "base.State.Generation", false)];

    public IEnumerable<(IMethodSymbol Method, AttributeData Attribute)> Marked(string attribute) =>
        from method in scope.Members().OfType<IMethodSymbol>()
        from mark in scope.Attributes(method, attribute).Take(1)
        select (method, mark);

    /// <summary>Whether the method would make a valid term, were it marked as one.</summary>
    public bool CouldBeTerm(IMethodSymbol method) =>
        IsOfDoubles(method) && method.Parameters.All(parameter => FindTermInput(parameter) is not null);

    public Term? ReadTerm(IMethodSymbol method, AttributeData attribute, int stageCount)
    {
        if (!IsOfDoubles(method))
        {
            ReportSignature(method, "takes only doubles, by value, and returns a double");
            return null;
        }

        Input[] inputs = [.. method.Parameters.Select(BindTermParameter)];
        string? twin = Lift(method, [.. inputs.Select(static _ => true)]);
        return new Term(
            ClassScope.Refer(method, perParticle: false),
            twin ?? lifter.Host.Members.Take(method.Name + "ByLane"),
            IsLifted: twin is not null,
            [.. inputs],
            arguments.Condition(attribute),
            arguments.Stages(attribute, stageCount));
    }

    public EquatableArray<Kernel> ReadKernels() => [.. Marked("Kernel").Select(marked => ReadKernel(marked.Method))];

    private Kernel ReadKernel(IMethodSymbol method)
    {
        Input[] inputs = [.. method.Parameters.Select(BindKernelParameter)];
        string? twin = null;
        if (method is not { Arity: 0, ReturnsVoid: true }
            || !method.Parameters.Zip(inputs, IsSafeToGive).All(static safe => safe))
        {
            ReportSignature(
                method,
                "returns void, takes its parameters by value, "
                + "and has a Span only for a position, a velocity or a field of its own");
        }
        else if ((twin = Lift(method, [.. inputs.Select(IsVarying)])) is null)
        {
            scope.Report(SwarmDiagnostics.KernelNotLifted, method.Locations[0], method.Name);
        }

        return new Kernel(method.Name, twin, lifter.Host.Members.Take(method.Name + "Tiles"), [.. inputs])
        {
            IsStatic = method.IsStatic
                && !inputs.Any(static input => input is Input.First or Input.Row { OwnAccess: not null }),
        };
    }

    private string? Lift(IMethodSymbol method, bool[] varying) =>
        TermAdvice.Report(scope, method, isKernel: method.ReturnsVoid) ? null : lifter.TryLift(method, varying);

    private static bool IsOfDoubles(IMethodSymbol method) =>
        method is { Arity: 0, RefKind: RefKind.None, ReturnType.IsDouble: true }
        && method.Parameters.All(static p => p is { RefKind: RefKind.None, Type.IsDouble: true });

    private static bool IsVarying(Input input) => input is Input.Row { IsCommon: false } or Input.First;

    // A row that is shared, or kept by the engine, must not be written: the outcome would depend on the SIMD width.
    private static bool IsSafeToGive(IParameterSymbol parameter, Input input) =>
        parameter.RefKind == RefKind.None && (parameter.Type.Name != "Span" || IsWritable(input));

    private static bool IsWritable(Input input) =>
        input is Input.Row { OwnAccess: not null } || input == Input.Row.Position || input == Input.Row.Velocity;

    private void ReportSignature(IMethodSymbol method, string wanted) =>
        scope.Report(SwarmDiagnostics.WrongSignature, method.Locations[0], method.Name, wanted);

    private Input? FindTermInput(IParameterSymbol parameter)
    {
        string name = Naming.Camel(parameter.Name);
        return scope.Attributes(parameter, "Donor") is [var donor, ..] ? arguments.Donor(name, donor)
            : name == "parent" && scope.Attributes(scope.Type, "Crossover").Count > 0 ? new Input.Parent()
            : name == "sigma" ? new Input.Sigma()
            : FindRow(name) is Input.Row row ? row
            : name.StartsWith("uniform", StringComparison.Ordinal) ? new Input.Uniform()
            : name.StartsWith("normal", StringComparison.Ordinal) ? new Input.Normal()
            : FindNumber(name) is Source source ? new Input.Number(new(source))
            : Named(name).Select(ClassScope.AsSharedRow).FirstOrDefault(static shared => shared is not null);
    }

    private Input BindTermParameter(IParameterSymbol parameter)
    {
        Input? input = FindTermInput(parameter);
        if (input is null)
        {
            scope.Report(SwarmDiagnostics.UnknownParameter, parameter.Locations[0], parameter.Name, TermParameterNames);
        }

        return input ?? Input.Row.Position;
    }

    public Input BindKernelParameter(IParameterSymbol parameter) => FindRow(Naming.Camel(parameter.Name)) switch
    {
        Input.Row row when parameter.Type.IsPoint || parameter.Type.IsOutputs => row,
        { OwnAccess: not null } row when parameter.Type.IsDouble => new Input.First(row),
        _ => new Input.Passed(parameter.Type.FullName, parameter.Name),
    };

    private Input.Row? FindRow(string name) =>
        Input.Row.BuiltIn.FirstOrDefault(
            row => row.LocalName == name && !(Input.Row.Yielding.Contains(row) && Named(name).Any()))
        ?? Named(name).Select(ClassScope.AsRow).FirstOrDefault(row => row is not null);

    private Source? FindNumber(string name) =>
        Named(name).Select(member => arguments.Parameter(member, Rule.Finite)).OfType<Source>().FirstOrDefault()
        ?? Times.FirstOrDefault(time => Naming.Camel(time.Name) == name);

    private IEnumerable<ISymbol> Named(string name) =>
        scope.Members().Where(member => Naming.Camel(member.Name) == name);
}
