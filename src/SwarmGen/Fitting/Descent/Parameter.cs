using System.Runtime.CompilerServices;

namespace SwarmGen.Fitting.Descent;

/// <summary>A variable that is not pinned, in the coordinates in which a descent moves.</summary>
/// <param name="Index">Its place among all the variables.</param>
/// <param name="Lower">Its least coordinate. Those of a discrete variable are whole numbers.</param>
/// <param name="Upper">Its greatest coordinate.</param>
/// <param name="IsDiscrete">Whether it moves in whole steps.</param>
/// <param name="IsLogScaled">Whether its coordinate is a logarithm.</param>
internal readonly record struct Parameter(int Index, double Lower, double Upper, bool IsDiscrete, bool IsLogScaled)
{
    public double Range => Upper - Lower;

    /// <summary>The change of the coordinate that is about as large as the value itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SizeAt(double coordinate) => IsLogScaled ? 1 : IsDiscrete ? Range : Math.Abs(coordinate);
}
