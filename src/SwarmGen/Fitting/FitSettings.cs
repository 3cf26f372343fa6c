using SwarmGen.CompilerServices;
using SwarmGen.Engine;
using SwarmGen.Fitting.Descent;
using SwarmGen.Fitting.Evaluation;
using SwarmGen.Fitting.Starts;

namespace SwarmGen.Fitting;

/// <summary>A fit's defaults, and the limit on its variables.</summary>
internal static class FitSettings
{
    // The covariance grows with the square of this, and a step's time with its cube.
    private const int MostVariables = 2000;

    private const long EvaluationsPerVariable = 20_000;
    private const long MostEvaluations = 1_000_000;

    public static Settings For(Observations data, SearchSpace space, SwarmOptions options)
    {
        ArgumentNullException.ThrowIfNull(space);
        if (space.Dimension > MostVariables)
        {
            throw Refusal.Invalid(
                nameof(space), $"The space has {space.Dimension} variables, and a fit takes at most {MostVariables}.");
        }

        if (options.Objectives != 1)
        {
            throw Refusal.OutOfRange(nameof(options.Objectives), options.Objectives, $"A fit has one objective.");
        }

        // A descent sees each constraint, as the polish does. Code without a twin takes a point at a time.
        options = options with { Polish = true, OwnConstraints = 0, Lanes = data.Twin is null ? 1 : options.Lanes };
        var plan =
            new SwarmPlan { Contract = 1, Name = nameof(Fitter), SubSwarms = 1, Particles = Screening.MostPoints };
        long evaluations = Math.Min(EvaluationsPerVariable * Math.Max(1, Parameters.CountIn(space)), MostEvaluations);
        return new Settings(space, options, plan, evaluations);
    }
}
