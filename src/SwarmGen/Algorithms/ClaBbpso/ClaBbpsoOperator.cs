namespace SwarmGen.Algorithms;

/// <summary>The ways in which a particle of <see cref="ClaBbpso"/> can draw its next position.</summary>
public enum ClaBbpsoOperator
{
    /// <summary>The paper's A: a few coordinates, each by the bare-bones rule.</summary>
    Gaussian,

    /// <summary>The paper's B: every coordinate, with the covariance that the particle has learnt.</summary>
    Covariance,

    /// <summary>The paper's C: a few coordinates, with the covariance that the particle has learnt.</summary>
    PartialCovariance,

    /// <summary>The paper's D: a few coordinates, with the mean and covariance of the bests nearby.</summary>
    SampleCovariance,
}
