namespace SwarmGen.Objectives;

/// <summary>The 24 noiseless functions of the Black-Box Optimization Benchmarking suite. They need no files.</summary>
/// <remarks>
/// They are defined by Hansen, Finck, Ros and Auger (INRIA RR-6829, 2009). The instances are those of the COCO
/// platform, so results are comparable with published ones.
/// </remarks>
public static class Bbob
{
    // Beyond this the suite's seeds would leave the range of its generator.
    private const int MaxInstance = 200_000;

    /// <summary>The function numbers: 1 to 24.</summary>
    public static IReadOnlyList<int> Functions { get; } = [.. Enumerable.Range(1, 24)];

    /// <summary>Builds one instance of a function.</summary>
    /// <param name="function">One of <see cref="Functions"/>.</param>
    /// <param name="dimension">From 2 to 1,000 variables.</param>
    /// <param name="instance">From 1 to 200,000. It chooses the shift, the rotations and the least value.</param>
    /// <returns>The function.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The suite has no such function, dimension or instance.</exception>
    public static BbobFunction Create(int function, int dimension, int instance = 1)
    {
        if (!Functions.Contains(function))
        {
            throw new ArgumentOutOfRangeException(
                nameof(function), function, $"BBOB has functions 1 to 24, and no f{function}.");
        }

        new Dimensions(2, Rotation.MaxDimension).Require(dimension, $"BBOB f{function}");
        if (instance is < 1 or > MaxInstance)
        {
            throw new ArgumentOutOfRangeException(
                nameof(instance), instance, $"BBOB has instances 1 to {MaxInstance}, and no instance {instance}.");
        }

        var builder = new BbobBuilder(function, dimension, instance);
        return new BbobFunction(function, instance, builder.Minimum(), builder.Minimizer, builder.Error());
    }
}
