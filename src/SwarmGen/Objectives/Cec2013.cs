namespace SwarmGen.Objectives;

/// <summary>The 28 functions of the CEC 2013 competition on real-parameter optimisation.</summary>
/// <remarks>
/// They are defined by Liang, Qu, Suganthan and Hernández-Díaz (Technical Report 201212, 2013). The values follow the
/// organisers' C code, as published results do. The data is at <see href="https://github.com/P-N-Suganthan/CEC2013"/>.
/// </remarks>
public static class Cec2013
{
    private const string Suite = "CEC 2013";

    /// <summary>The function numbers: 1 to 28.</summary>
    public static IReadOnlyList<int> Functions { get; } = [.. Enumerable.Range(1, 28)];

    /// <summary>Builds a function from the organisers' data files.</summary>
    /// <param name="directory">The folder that holds <c>shift_data.txt</c> and <c>M_D10.txt</c> and its kin.</param>
    /// <param name="function">One of <see cref="Functions"/>.</param>
    /// <param name="dimension">The number of variables: any for which the folder has files.</param>
    /// <returns>The function.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The suite has no such function or dimension.</exception>
    /// <exception cref="IOException">The folder or a file is missing, or cannot be read.</exception>
    /// <exception cref="InvalidDataException">A file is short or malformed.</exception>
    public static CecFunction Load(string directory, int function, int dimension)
    {
        Validate(function, dimension);
        return Build(function, PublishedData.ForCec2013(directory, dimension));
    }

    /// <summary>
    /// Builds a function of the same form from a seed, with no files. Its results are <b>not comparable</b> with
    /// published ones.
    /// </summary>
    /// <param name="function">One of <see cref="Functions"/>.</param>
    /// <param name="dimension">The number of variables, from 2 to 1,000.</param>
    /// <param name="seed">One seed gives one instance, on every machine.</param>
    /// <returns>The function.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The suite has no such function or dimension.</exception>
    public static CecFunction Synthesize(int function, int dimension, ulong seed)
    {
        Validate(function, dimension);
        return Build(function, new SyntheticData(dimension, seed, set: 0));
    }

    private static CecFunction Build(int function, CecData data)
    {
        // The minima run from -1400 to 1400 and skip 0.
        int minimum = 100 * (function - (function <= 14 ? 15 : 14));
        return new CecFunction(Suite, function, minimum, data, new Cec2013Builder(data).Build(function));
    }

    private static void Validate(int function, int dimension)
    {
        if (!Functions.Contains(function))
        {
            throw new ArgumentOutOfRangeException(
                nameof(function), function, $"{Suite} has functions 1 to 28, and no F{function}.");
        }

        new Dimensions(2, Rotation.MaxDimension).Require(dimension, $"{Suite} F{function}");
    }
}
