namespace SwarmGen.CompilerServices;

/// <summary>2^(i/8), for i from 0 to 7.</summary>
internal static class ExpTable
{
    /// <summary>The values, with <c>i &lt;&lt; 49</c> taken from their bits, as scaling adds that back.</summary>
    /// <remarks>√2 lies almost midway between two doubles. The lower is used, which makes e^1 round to e.</remarks>
    public static ReadOnlySpan<double> Bases =>
    [
        1.0, 0.9827538663326288, 0.9696035575013605, 0.9609197773255048, 0.9571067811865475, 0.9586054127039704,
        0.9658964152537145, 0.9795040432046712,
    ];

    /// <summary>How far short of the true value each base falls, relative to its size.</summary>
    public static ReadOnlySpan<double> Errors =>
    [
        0.0, -2.7939114859515733e-17, 3.3484623336251524e-17, 1.9572585293112036e-17, 8.865115929175828e-17,
        5.1548301170786783e-17, 4.875160526227062e-17, 1.790126907604513e-17,
    ];
}
