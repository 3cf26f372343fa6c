using Microsoft.CodeAnalysis;
using SwarmGen.Generators.Common;
using SwarmGen.Generators.Swarms.Model;

namespace SwarmGen.Generators.Swarms.Reading;

/// <summary>Reads the <c>[Stage]</c> attributes, and requires them to cover the run in order.</summary>
internal static class StageReader
{
    private static readonly Source.Constant End = new(1);

    public static EquatableArray<Stage> Read(ClassScope scope, ArgumentReader arguments)
    {
        List<Stage> stages = [];
        var previous = new Source.Constant(0);
        Location location = Location.None;
        int faults = scope.Diagnostics.Count;
        foreach (AttributeData attribute in scope.Attributes(scope.Type, "Stage"))
        {
            Argument? argument = Argument.Named(attribute, "Until");
            Source until = arguments.Source(argument, Rule.Finite, allowPerParticle: false) ?? End;
            location = argument?.Location ?? Argument.LocationOf(attribute);

            // One wrong end would make those after it look wrong too.
            if (until is Source.Constant end && scope.Diagnostics.Count == faults)
            {
                if (end.Value > 1)
                {
                    scope.Report(SwarmDiagnostics.OutOfRange, location, "Until", end.Name, "at most 1");
                }
                else if (end.Value <= previous.Value)
                {
                    scope.Report(SwarmDiagnostics.StagesOutOfOrder, location, end.Name, previous.Name);
                }

                previous = end;
            }

            Source? sigma = arguments.Source(Argument.Named(attribute, "Sigma"), Rule.NotNegative);
            stages.Add(new Stage(until, sigma is null ? Coefficient.Zero : new(sigma)));
        }

        if (stages is [.., var last] && last.Until != End && scope.Diagnostics.Count == faults)
        {
            scope.Report(SwarmDiagnostics.StagesFallShort, location, last.Until.Name);
        }

        return stages.Count > 0 ? [.. stages] : [new Stage(End, Coefficient.Zero)];
    }
}
