namespace SwarmGen.Algorithms;

/// <summary>One pair's counters in the adaptive balance search of <see cref="DcpsoAbs"/> (Algorithm 1).</summary>
/// <param name="Searches">α, the searches charged to the present exemplar.</param>
/// <param name="HasGained">β, whether the non-G twin has improved the pair's best with this exemplar.</param>
internal readonly record struct SearchBalance(int Searches, bool HasGained)
{
    /// <summary>Whether the exemplar is used up. After a gain of the non-G twin, the G twin gets no turn.</summary>
    public bool IsSpent(int nonGlobalTurns, int gap) => Searches > (HasGained ? nonGlobalTurns : gap);

    public bool IsGlobalTurn(int nonGlobalTurns) => Searches > nonGlobalTurns;

    /// <summary>The counters after a search: a failure costs a turn, and a gain earns turns back.</summary>
    public SearchBalance After(int nonGlobalTurns, bool improved, bool beatGlobalBest) =>
        !improved ? this with { Searches = Searches + 1 }
        : !IsGlobalTurn(nonGlobalTurns) ? new(Searches: 0, HasGained: true)
        : beatGlobalBest ? this with { Searches = nonGlobalTurns + 1 }
        : this;
}
