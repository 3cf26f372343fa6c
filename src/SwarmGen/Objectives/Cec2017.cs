namespace SwarmGen.Objectives;

/// <summary>The 29 functions of the CEC 2017 competition on bound-constrained optimisation.</summary>
/// <remarks>
/// They are defined by Awad, Ali, Suganthan, Liang and Qu (Technical Report, 2016). The values and the numbering follow
/// the organisers' C code, as published results do. The data is at
/// <see href="https://github.com/P-N-Suganthan/CEC2017-BoundContrained"/>.
/// </remarks>
public static class Cec2017
{
    private const string Suite = "CEC 2017";

    /// <summary>The function numbers: 1, and 3 to 30. The organisers withdrew F2.</summary>
    public static IReadOnlyList<int> Functions { get; } = [1, .. Enumerable.Range(3, 28)];

    /// <summary>Builds a function from the organisers' data files.</summary>
    /// <param name="directory">The folder that holds <c>shift_data_1.txt</c>, <c>M_1_D10.txt</c> and their kin.</param>
    /// <param name="function">One of <see cref="Functions"/>.</param>
    /// <param name="dimension">The number of variables: any for which the folder has files.</param>
    /// <returns>The function.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The suite has no such function or dimension.</exception>
    /// <exception cref="IOException">The folder or a file is missing, or cannot be read.</exception>
    /// <exception cref="InvalidDataException">A file is short or malformed.</exception>
    public static CecFunction Load(string directory, int function, int dimension)
    {
        Validate(function, dimension);
        return Build(function, PublishedData.ForCec2017(directory, function, dimension));
    }

    /// <summary>
    /// Builds a function of the same form from a seed, with no files. Its results are <b>not comparable</b> with
    /// published ones.
    /// </summary>
    /// <param name="function">One of <see cref="Functions"/>.</param>
    /// <param name="dimension">From 2 to 1,000 variables, and at least 10 in F11-F20, F29 and F30.</param>
    /// <param name="seed">One seed gives one instance, on every machine.</param>
    /// <returns>The function.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The suite has no such function or dimension.</exception>
    public static CecFunction Synthesize(int function, int dimension, ulong seed)
    {
        Validate(function, dimension);
        return Build(function, new SyntheticData(dimension, seed, set: function));
    }

    private static CecFunction Build(int function, CecData data) =>
        new(Suite, function, minimum: 100 * function, data, new Cec2017Builder(data).Build(function));

    private static void Validate(int function, int dimension)
    {
        if (!Functions.Contains(function))
        {
            throw new ArgumentOutOfRangeException(
                nameof(function), function, $"{Suite} has functions 1 and 3 to 30, and no F{function}.");
        }

        int least = Cec2017Builder.HasHybrids(function) ? 10 : 2;
        new Dimensions(least, Rotation.MaxDimension).Require(dimension, $"{Suite} F{function}");
    }
}
