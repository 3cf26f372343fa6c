using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SwarmGen.CompilerServices;

/// <summary>Picks each particle's donors before a move, and hands them to it in tiles. Not for use by programs.</summary>
/// <remarks>
/// A pick is the address of a row in pooled memory. Picks are made anew for every move, on one thread and from the
/// sub-swarms' streams, so checkpoints leave them out.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DonorPicker
{
    // When there are too few points for all donors to differ, a repeat is accepted after so many draws.
    private const int MostDraws = 64;

    private readonly Population _population;
    private readonly int _donors;
    private readonly int _picksPerDonor;
    private readonly StateArray<nint> _picks;
    private readonly StateArray<double> _bests;
    private readonly StateArray<int> _rankedMembers;
    private readonly StateArray<int> _filled;
    private readonly StateArray<double> _tiles;

    internal DonorPicker(Arena arena, Population population, SwarmPlan plan)
    {
        TileShape shape = population.Shape;
        _population = population;
        _donors = plan.Donors;
        _picksPerDonor = shape.Padded(shape.Capacity);
        _picks = arena.Array<nint>(_donors * _picksPerDonor);
        _bests = arena.Array<double>(plan.BestsAreDonors ? shape.Capacity * population.Dimension : 0);
        _rankedMembers = arena.Array<int>(population.SubSwarms > 1 ? shape.Capacity : 0);
        _filled = arena.Array<int>(population.SubSwarms);
        int units = (shape.Capacity - 1) / population.ParticlesPerUnit + 1;
        _tiles = arena.Array<double>(checked(units * _donors * shape.Lanes * population.Dimension));
    }

    /// <summary>Picks the crossover's parents, as donor 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void PickParents(Archive archive)
    {
        Parentage parents = _population.Parentage!;
        Span<double> values = parents.Values.Doubles;
        Span<double> violations = parents.Violations.Doubles;
        var pool = new Pool(this, default, archive);
        for (int subSwarm = 0; subSwarm < _population.SubSwarms; subSwarm++)
        {
            ref RandomStream stream = ref _population.SubSwarmStreams[subSwarm];
            RandomStream random = stream;
            Span<nint> picks = PicksOf(0);
            (int first, int end) = MembersOf(subSwarm);
            for (int particle = first; particle < end; particle++)
            {
                int index = random.NextInt(pool.Count);
                picks[particle] = pool.AddressOf(index);
                (values[particle], violations[particle]) = archive.Count > 0
                    ? archive.ScoreOf(index)
                    : _population.Leaders.Score(_population.Leaders.Global);
            }

            stream = random;
        }

        Pad(PicksOf(0));
    }

    /// <summary>Picks one donor for every particle.</summary>
    /// <param name="donor">The donor's number.</param>
    /// <param name="archive">The archive that it may come from.</param>
    /// <param name="fromBests">Whether it may be a personal best.</param>
    /// <param name="unlike">A bit for each earlier donor from which it must differ.</param>
    /// <param name="best">How many of the best it is drawn among, or null for all.</param>
    /// <param name="rankBias">As <see cref="DonorAttribute.RankBias"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Pick(
        int donor, Archive? archive, bool fromBests, long unlike = 0, double? best = null, double rankBias = 0)
    {
        ReadOnlySpan<int> ranking =
            best is null && !(rankBias > 0) ? [] : fromBests ? RankedMembers() : archive!.Ranking;
        int dimension = _population.Dimension;
        Span<nint> picks = PicksOf(donor);
        for (int subSwarm = 0; subSwarm < _population.SubSwarms; subSwarm++)
        {
            (int first, int end) = MembersOf(subSwarm);
            var pool = new Pool(this, fromBests ? _bests.Span[(first * dimension)..(end * dimension)] : [], archive);
            ReadOnlySpan<int> order = fromBests && !ranking.IsEmpty ? ranking[first..end] : ranking;
            var ranks = new RankDistribution(Math.Clamp((int)(best ?? pool.Count), 1, pool.Count), rankBias);
            ref RandomStream stream = ref _population.SubSwarmStreams[subSwarm];
            RandomStream random = stream;
            for (int particle = first; particle < end; particle++)
            {
                int own = fromBests && best is null ? particle - first : -1;
                int index;
                int draws = 0;
                do
                {
                    index = ranks.Draw(ref random);
                    index = order.IsEmpty ? index : order[index];
                    picks[particle] = pool.AddressOf(index);
                }
                while ((index == own || IsTaken(picks[particle], particle, unlike)) && ++draws < MostDraws);
            }

            stream = random;
        }

        Pad(picks);
    }

    /// <summary>Copies the personal bests to whole rows, which are far quicker to gather than lanes of tiles.</summary>
    internal void Begin()
    {
        if (!_bests.Span.IsEmpty)
        {
            _population.PersonalBests.ReadAll(_bests.Span);
        }
    }

    /// <summary>One donor's rows for a tile. They last until that unit of work asks for the same donor again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal Span<double> Gather(int donor, int tile, int unit)
    {
        (int lanes, int dimension) = (_population.Shape.Lanes, _population.Dimension);
        Span<double> rows = _tiles.Span.Slice((unit * _donors + donor) * lanes * dimension, lanes * dimension);
        Transposition.Gather(PicksOf(donor).Slice(tile * lanes, lanes), dimension, rows);
        return rows;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<nint> PicksOf(int donor) => _picks.Span.Slice(donor * _picksPerDonor, _picksPerDonor);

    private (int First, int End) MembersOf(int subSwarm) =>
        (subSwarm * _population.SubSwarmSize, (subSwarm + 1) * _population.SubSwarmSize);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsTaken(nint row, int particle, long donors)
    {
        for (; donors != 0; donors &= donors - 1)
        {
            if (_picks[(int)long.TrailingZeroCount(donors) * _picksPerDonor + particle] == row)
            {
                return true;
            }
        }

        return false;
    }

    // Padding lanes are gathered too, so they need a row that can be read.
    private void Pad(Span<nint> picks) =>
        picks[_population.Count.._population.Shape.Padded(_population.Count)].Fill(picks[0]);

    // Each sub-swarm's members, best first and counted from its first, in that sub-swarm's own part of the span.
    private ReadOnlySpan<int> RankedMembers()
    {
        ReadOnlySpan<int> ranking = _population.Rankings.ByBest();
        if (_population.SubSwarms == 1)
        {
            return ranking;
        }

        int size = _population.SubSwarmSize;
        _filled.Span.Clear();
        foreach (int particle in ranking)
        {
            (int subSwarm, int member) = Math.DivRem(particle, size);
            _rankedMembers[subSwarm * size + _filled[subSwarm]++] = member;
        }

        return _rankedMembers.Span;
    }

    /// <summary>The rows that a donor is drawn among: personal bests, and after them an archive's.</summary>
    private readonly struct Pool
    {
        private readonly nint _bests;
        private readonly nint _archived;
        private readonly nint _rowBytes;
        private readonly int _bestCount;

        public Pool(DonorPicker picker, ReadOnlySpan<double> bests, Archive? archive)
        {
            int dimension = picker._population.Dimension;
            ReadOnlySpan<double> archived = archive is null ? [] : archive.Rows;
            bests = bests.IsEmpty && archived.Length < dimension ? picker._population.Leaders.GlobalPosition : bests;
            _rowBytes = dimension * sizeof(double);
            _bestCount = bests.Length / dimension;
            _bests = Transposition.AddressOf(bests);
            _archived = Transposition.AddressOf(archived) - _bestCount * _rowBytes;
            Count = _bestCount + archived.Length / dimension;
        }

        public int Count { get; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public nint AddressOf(int index) =>
            _archived + ((_bests - _archived) & ((index - _bestCount) >> 31)) + index * _rowBytes;
    }
}
