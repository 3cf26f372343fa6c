using System.Runtime.CompilerServices;

namespace SwarmGen.Algorithms;

/// <summary>The ring of cells, a sub-swarm in each: who leads a cell, and whom each particle learns from.</summary>
internal sealed class CellRing
{
    private const int Neighborhood = 3;

    private readonly StateArray<int> _leaders = new();
    private readonly StateArray<int> _guideCells = new();
    private readonly StateArray<int> _informants = new();

    public static int Left(SwarmState state, int cell) => (cell == 0 ? state.SubSwarms : cell) - 1;

    public static int Right(SwarmState state, int cell) => cell + 1 == state.SubSwarms ? 0 : cell + 1;

    public static int MostInformants(SwarmState state) => Math.Max(Neighborhood, state.SubSwarmSize);

    public void Allocate(SwarmState state)
    {
        state.Allocate(_leaders, state.SubSwarms);
        state.AllocateScratch(_guideCells, state.ParticleCount);
        state.AllocateScratch(_informants, MostInformants(state));
    }

    /// <summary>Finds the particle that holds each cell's best. A leader keeps its place until it is beaten.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindLeaders(SwarmState state)
    {
        Span<int> leaders = _leaders.Span;
        for (int cell = 0; cell < leaders.Length; cell++)
        {
            (int first, int end) = (cell * state.SubSwarmSize, (cell + 1) * state.SubSwarmSize);
            int leader = state.Generation == 0 ? first : leaders[cell];
            Score best = state.SubSwarmBestScore(cell);
            for (int next = first; next < end && best < state.PersonalBestScore(leader); next++)
            {
                leader = next;
            }

            leaders[cell] = leader;
        }
    }

    /// <summary>A particle follows its cell's best, and a leader that of the left or right cell, by a coin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ChooseGuides(SwarmState state)
    {
        Span<int> guideCells = _guideCells.Span;
        for (int cell = 0, particle = 0; cell < state.SubSwarms; cell++)
        {
            for (int end = particle + state.SubSwarmSize; particle < end; particle++)
            {
                guideCells[particle] = cell;
            }

            // Arithmetic, because no processor predicts a coin.
            int left = Left(state, cell);
            guideCells[_leaders[cell]] = left + state.RandomOf(cell).NextInt(2) * (Right(state, cell) - left);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Guide(SwarmState state, int particle) => state.SubSwarmBest(_guideCells[particle]);

    /// <summary>The particles whose bests operator D models: the cell's, or for a leader the three leaders.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Informants(SwarmState state, int cell, int particle)
    {
        Span<int> informants = _informants.Span;
        ReadOnlySpan<int> leaders = _leaders.Span;
        if (particle == leaders[cell])
        {
            informants[0] = leaders[Left(state, cell)];
            informants[1] = particle;
            informants[2] = leaders[Right(state, cell)];
            return informants[..Neighborhood];
        }

        informants = informants[..state.SubSwarmSize];
        for (int i = 0; i < informants.Length; i++)
        {
            informants[i] = cell * informants.Length + i;
        }

        return informants;
    }

    /// <summary>The best other particle of the cell and the two beside it (eq. 19).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int BestNeighbor(SwarmState state, int particle)
    {
        int cell = state.SubSwarmOf(particle);
        int best = Better(state, _leaders[Left(state, cell)], _leaders[Right(state, cell)]);
        if (particle != _leaders[cell])
        {
            return Better(state, best, _leaders[cell]);
        }

        for (int other = cell * state.SubSwarmSize, end = other + state.SubSwarmSize; other < end; other++)
        {
            best = other == particle ? best : Better(state, best, other);
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Better(SwarmState state, int first, int second) =>
        state.PersonalBestScore(second) < state.PersonalBestScore(first) ? second : first;
}
