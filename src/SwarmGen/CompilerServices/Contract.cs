using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace SwarmGen.CompilerServices;

/// <summary>The agreement between generated code and this runtime. Not for use by programs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Contract
{
    internal const int Newest = 2;

    /// <summary>Refuses code that a newer generator wrote.</summary>
    /// <param name="version">The contract version that the caller was generated for.</param>
    /// <exception cref="NotSupportedException">This runtime is older than the generator.</exception>
    public static void Require(int version)
    {
        if (version > Newest)
        {
            Refuse(version);
        }
    }

    [DoesNotReturn]
    private static void Refuse(int version) => throw new NotSupportedException(
        $"This code was generated for SwarmGen contract {version}, and the runtime knows {Newest}. "
        + "Update the SwarmGen package.");
}
