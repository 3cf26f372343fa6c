using SwarmGen.Algorithms;

namespace SwarmGen.Tests.Algorithms;

public sealed class SearchBalanceTests
{
    // A search fails (-), improves the pair's best (p), or improves the global best (g).
    // It is made by the non-G twin (n) or the G twin (G), and a bar shows where the exemplar is rebuilt.
    [Theory]
    [InlineData("------", "nnnGG|n")]
    [InlineData("--p----", "nnnnnn|n")]
    [InlineData("g---------", "nnnn|nnnGG|n")]
    [InlineData("----p--", "nnnGGG|n")]
    [InlineData("----g---", "nnnGGGG|n")]
    public void Outcomes_decide_the_twin_and_the_rebuilding(string outcomes, string twins)
    {
        const int Gap = 4;
        const int NonGlobalTurns = 2;
        SearchBalance balance = default;
        string seen = "";
        foreach (char outcome in outcomes)
        {
            if (balance.IsSpent(NonGlobalTurns, Gap))
            {
                (balance, seen) = (default, seen + '|');
            }

            seen += balance.IsGlobalTurn(NonGlobalTurns) ? 'G' : 'n';
            balance = balance.After(NonGlobalTurns, improved: outcome != '-', beatGlobalBest: outcome == 'g');
        }

        Assert.Equal(twins, seen);
    }
}
