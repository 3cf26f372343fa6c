using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace SwarmGen.Engine.Particles;

/// <summary>
/// Counts the particles for which a term or a sample gave NaN, and ends a run in which that is common.
/// </summary>
/// <remarks>
/// The walls repair NaN, so a run survives a rare 0/0. A common one would leave it searching badly, with no sign.
/// </remarks>
internal sealed class UndefinedMoves
{
    private const double MostShare = 0.25;

    // In a wider box, sound formulas overflow.
    private const double Widest = 1e100;

    private long _count;
    private string? _method;

    public bool Any => _method is not null;

    /// <summary>Any thread may call this.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Note(string method, int particles)
    {
        Interlocked.Add(ref _count, particles);
        _method = method;
    }

    public void Clear() => (_count, _method) = (0, null);

    /// <param name="population">The particles, which have just moved.</param>
    /// <param name="moves">The points that were proposed before, which is about as many as have been moved.</param>
    public void Judge(Population population, long moves)
    {
        (string? method, _method) = (_method, null);
        Leaders leaders = population.Leaders;

        // Twice the root is over four standard deviations of such a count, so chance cannot decide early on.
        if (_count > MostShare * moves + 2 * Math.Sqrt(moves)
            && Math.Abs(leaders.Score(leaders.Global).Value) < Widest
            && IsModest(population.Bounds.Lower)
            && IsModest(population.Bounds.Upper))
        {
            throw new InvalidOperationException(
                $"{method} gave NaN for {_count} of the {moves} moves of a particle so far. Look for 0/0, which a "
                + "particle on its own best or at rest can cause, and for a root or logarithm of a negative number.");
        }
    }

    private static bool IsModest(ReadOnlySpan<double> bounds) =>
        Math.Abs(TensorPrimitives.MaxMagnitude(bounds)) < Widest;
}
