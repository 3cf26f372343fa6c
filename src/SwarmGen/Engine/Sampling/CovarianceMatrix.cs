using System.Runtime.CompilerServices;
using SwarmGen.Engine.Sampling;

namespace SwarmGen;

/// <summary>
/// The covariance C of a normal distribution over the variables, which shapes the particles' draws and learns from
/// their steps.
/// </summary>
/// <remarks>
/// Create it in a field initialiser, and size it in <c>OnPrepare</c> with <see cref="SwarmState"/>. Draws follow a
/// triangular factor L, with C = L Lᵀ, which changes only when <see cref="Refresh"/> is called.
/// </remarks>
public sealed class CovarianceMatrix
{
    private CovarianceForm? _form;

    /// <summary>Each variable's standard deviation in the draws: the roots of the diagonal of L Lᵀ.</summary>
    public ReadOnlySpan<double> Deviations => Form.Deviations;

    private CovarianceForm Form =>
        _form ?? throw new InvalidOperationException("The matrix must first be allocated, in OnPrepare.");

    /// <summary>Makes C and L the identity. Call it before a run's first draw.</summary>
    public void Reset() => Form.Reset();

    /// <summary>Turns each particle's standard normal draws z into a step L z.</summary>
    /// <param name="normals">Holds z.</param>
    /// <param name="steps">Another field, which receives L z.</param>
    /// <exception cref="ArgumentException">The fields are one, or lack a value for each variable.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Shape(ParticleField normals, ParticleField steps)
    {
        if (normals == steps)
        {
            throw new ArgumentException("The steps need a field other than the normals'.", nameof(steps));
        }

        Form.Shape(Checked(normals), Checked(steps));
    }

    /// <summary>Replaces C with <c>kept C + pathWeight p pᵀ + Σ w y yᵀ</c>.</summary>
    /// <param name="kept">The share of C that stays.</param>
    /// <param name="pathWeight">The weight of <paramref name="path"/>.</param>
    /// <param name="path">p, a direction that is no particle's.</param>
    /// <param name="steps">Holds each particle's y.</param>
    /// <param name="particles">The particles to learn from.</param>
    /// <param name="weights">A w for each of <paramref name="particles"/>. It may be negative.</param>
    /// <exception cref="ArgumentException">A length does not fit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Learn(
        double kept,
        double pathWeight,
        ReadOnlySpan<double> path,
        ParticleField steps,
        ReadOnlySpan<int> particles,
        ReadOnlySpan<double> weights)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(path.Length, Form.Dimension);
        ArgumentOutOfRangeException.ThrowIfNotEqual(weights.Length, particles.Length);
        Form.Learn(kept, pathWeight, path, Checked(steps), particles, weights);
    }

    /// <summary>Brings L up to date with C, at the cost of a third as many draws as there are variables.</summary>
    /// <returns>False if C is singular to working precision, or worse. It must then be <see cref="Reset"/>.</returns>
    public bool Refresh() => Form.Refresh();

    internal void Bind(CovarianceForm form) => _form = form;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ParticleField Checked(ParticleField field, [CallerArgumentExpression(nameof(field))] string name = "")
    {
        ArgumentNullException.ThrowIfNull(field, name);
        ArgumentOutOfRangeException.ThrowIfNotEqual(field.Length, Form.Dimension, name);
        return field;
    }
}
