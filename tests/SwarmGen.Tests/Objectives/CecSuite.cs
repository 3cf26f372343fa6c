using SwarmGen.Objectives;

namespace SwarmGen.Tests.Objectives;

/// <summary>Reaches either CEC suite by its year.</summary>
internal static class CecSuite
{
    public static TheoryData<int, int> Functions() =>
        [.. Cec2013.Functions.Select(number => (2013, number)), .. Cec2017.Functions.Select(number => (2017, number))];

    public static CecFunction Load(int year, string directory, int function, int dimension) =>
        year == 2013 ? Cec2013.Load(directory, function, dimension) : Cec2017.Load(directory, function, dimension);

    public static CecFunction Synthesize(int year, int function, int dimension, ulong seed = 1) =>
        year == 2013 ? Cec2013.Synthesize(function, dimension, seed) : Cec2017.Synthesize(function, dimension, seed);
}
