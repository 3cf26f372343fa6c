using System.Globalization;
using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Swarms.Model;

namespace SwarmGen.Generators.Swarms.Reading;

/// <summary>
/// Turns attribute arguments into parts of the model. A wrong one is reported, and a stand-in returned.
/// </summary>
internal sealed class ArgumentReader(ClassScope scope)
{
    private const int MaxParticles = 1 << 22;

    private readonly List<(Source, Rule)> _parameters = [];

    /// <summary>The settable properties met so far.</summary>
    public EquatableArray<(Source, Rule)> Parameters => [.. _parameters.Distinct()];

    public int Count(Argument? argument, int fallback)
    {
        if (argument?.Value is int and (< 1 or > MaxParticles))
        {
            ReportOutOfRange(argument, argument.Text, $"from 1 to {MaxParticles}");
        }

        return argument?.Value as int? ?? fallback;
    }

    public string Member(Argument? argument, string fallback)
    {
        if (argument is { EnumMember: null })
        {
            ReportOutOfRange(argument, argument.Text, $"a member of {argument.Constant.Type?.Name}");
        }

        return argument?.EnumMember ?? fallback;
    }

    public Coefficient? Coefficient(AttributeData? attribute, int index, Rule rule = Rule.Finite) =>
        attribute is not null && Source(Argument.Positional(attribute, index), rule) is Source from
            ? new(from, Source(Argument.Named(attribute, "To"), rule), Condition(attribute))
            : null;

    public Source? Source(Argument? argument, Rule rule, bool allowPerParticle = true)
    {
        if (argument is null)
        {
            return null;
        }

        Source? source = argument.Value is string name ? Lookup(name, rule) : Number(argument);
        if (source is Source.Constant constant)
        {
            Check(argument, constant.Value, rule);
        }
        else if (source is null || (source is Source.Member { PerParticle: true } && !allowPerParticle))
        {
            string wanted = allowPerParticle
                ? "a double property or a method 'double M(int particle)'"
                : "a double property";
            scope.Report(SwarmDiagnostics.NotACoefficient, argument.Location, argument.Name, argument.Text, wanted);
            return new Source.Constant(double.NaN);
        }

        return source;
    }

    public Source? Parameter(ISymbol member, Rule rule)
    {
        Source? source = scope.AsSource(member);
        if (source is not null
            && member is IPropertySymbol { SetMethod.DeclaredAccessibility: not Accessibility.Private })
        {
            _parameters.Add((source, rule));
        }

        return source;
    }

    public Input.Row Guide(Argument argument)
    {
        Input.Row? guide = ClassScope.Is(argument.Constant.Type, "Guide")
            ? Input.Row.Guides.FirstOrDefault(row => row.Name == argument.EnumMember)
            : scope.Members(argument.Value as string)
                .Select(static member => ClassScope.AsRow(member) ?? ClassScope.AsSharedRow(member))
                .FirstOrDefault();
        if (guide is null)
        {
            scope.Report(SwarmDiagnostics.NotAGuide, argument.Location, argument.Text);
        }

        return guide ?? Input.Row.PersonalBest;
    }

    public Source.Member? Size(Argument? argument) => Method(
        argument,
        "static SwarmSize M(SearchSpace space, SwarmOptions options)",
        static method => method is { IsStatic: true, Parameters: [var space, var options] }
            && ClassScope.Is(method.ReturnType, "SwarmSize")
            && ClassScope.Is(space.Type, "SearchSpace")
            && ClassScope.Is(options.Type, "SwarmOptions"));

    public Source.Member? Condition(AttributeData attribute) =>
        Method(Argument.Named(attribute, "When"), "bool M(int particle)", ClassScope.IsCondition);

    public Source.Member? Archive(Argument? argument)
    {
        Source.Member? archive = scope.Members(argument?.Value as string).Select(ClassScope.AsArchive).FirstOrDefault();
        if (argument is not null && archive is null)
        {
            scope.Report(SwarmDiagnostics.NotAnArchive, argument.Location, argument.Name, argument.Text);
        }

        return archive;
    }

    public Input.Donor Donor(string name, AttributeData attribute)
    {
        (Argument? from, Argument? also) = (Argument.Named(attribute, "From"), Argument.Named(attribute, "Also"));
        (Argument? best, Argument? bias) = (Argument.Named(attribute, "Best"), Argument.Named(attribute, "RankBias"));
        if (also is not null && (from ?? best ?? bias) is Argument other)
        {
            scope.Report(SwarmDiagnostics.Incompatible, also.Location, "Also", other.Name);
        }

        return new(
            name,
            Archive(from ?? also),
            FromBests: from is null,
            Source(best, Rule.Positive, allowPerParticle: false),
            Source(bias, Rule.NotNegative, allowPerParticle: false));
    }

    public EquatableArray<int>? Stages(AttributeData attribute, int stageCount)
    {
        if (Argument.Named(attribute, "Stages") is not { Constant.Kind: TypedConstantKind.Array } argument)
        {
            return null;
        }

        EquatableArray<int> stages = [.. argument.Constant.Values.Select(static stage => stage.Value).OfType<int>()];
        foreach (int stage in stages.Where(stage => stage < 0 || stage >= stageCount).Take(1))
        {
            string number = stage.ToString(CultureInfo.InvariantCulture);
            ReportOutOfRange(argument with { Name = "A stage number" }, number, $"from 0 to {stageCount - 1}");
        }

        return stages;
    }

    private static Source.Constant? Number(Argument argument) =>
        argument is { Constant.Kind: TypedConstantKind.Primitive, Value: not (null or bool or char) }
            ? new(Convert.ToDouble(argument.Value, CultureInfo.InvariantCulture))
            : null;

    private Source.Member? Method(Argument? argument, string signature, Func<IMethodSymbol, bool> fits)
    {
        IMethodSymbol? method = scope.Members(argument?.Value as string).OfType<IMethodSymbol>().FirstOrDefault(
            method => method.Arity == 0 && method.Parameters.All(static p => p.RefKind == RefKind.None)
                && fits(method));
        if (argument is not null && method is null)
        {
            scope.Report(SwarmDiagnostics.NotAMethod, argument.Location, argument.Name, argument.Text, signature);
        }

        return method is null ? null : ClassScope.Refer(method, perParticle: method.Parameters.Length == 1);
    }

    private Source? Lookup(string name, Rule rule) =>
        scope.Members(name)
            .Select(member => Parameter(member, rule))
            .FirstOrDefault(static source => source is not null);

    private void ReportOutOfRange(Argument argument, string value, string range) =>
        scope.Report(SwarmDiagnostics.OutOfRange, argument.Location, argument.Name, value, range);

    private void Check(Argument argument, double value, Rule rule)
    {
        string text = value.ToString(CultureInfo.InvariantCulture);
        if (double.IsNaN(value) || double.IsInfinity(value))
        {
            scope.Report(SwarmDiagnostics.NotFinite, argument.Location, argument.Name, text);
        }
        else if ((rule == Rule.Positive && value <= 0) || (rule == Rule.NotNegative && value < 0))
        {
            ReportOutOfRange(argument, text, rule == Rule.Positive ? "above 0" : "at least 0");
        }
        else if (rule == Rule.Chance && value is < 0 or > 1)
        {
            ReportOutOfRange(argument, text, "from 0 to 1");
        }
    }
}
