namespace SwarmGen;

/// <summary>What the data say about one parameter of a fit, and so what its standard error means.</summary>
public enum Determination
{
    /// <summary>It has a standard error.</summary>
    Determined,

    /// <summary>It is pinned or discrete. Its error is zero, and the others' errors take its value as given.</summary>
    Fixed,

    /// <summary>
    /// Other parameters can undo a change in it, so they cannot be told apart. Its error is infinite.
    /// </summary>
    Indistinguishable,

    /// <summary>The fit does not change with it, near this value. Its error is infinite.</summary>
    NoEffect,

    /// <summary>
    /// Its error could not be measured, and is infinite: no degree of freedom is left, the model has no value nearby,
    /// or the fit was cancelled or had too few evaluations.
    /// </summary>
    Unknown,
}
