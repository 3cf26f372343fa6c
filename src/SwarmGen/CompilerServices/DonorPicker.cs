using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SwarmGen.Engine.Particles;
using SwarmGen.Memory;

namespace SwarmGen.CompilerServices;

/// <summary>
/// Picks each particle's donors before a move, and hands them to it in tiles. Not for use by programs.
/// </summary>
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
    private readonly RankBias[] _biases;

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
        _biases = new RankBias[_donors];
    }

    /// <summary>Picks the crossover's parents, as donor 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void PickParents(Archive archive)
    {
        Population population = _population;
        Span<nint> picks = PicksOf(0);
        Span<double> values = population.Parentage!.Values.Doubles;
        Span<double> violations = population.Parentage.Violations.Doubles;
        if (archive.Count == 0)
        {
            PickGlobalBest(picks);
            (double value, double violation) = population.Leaders.Score(population.Leaders.Global);
            values.Fill(value);
            violations.Fill(violation);
            return;
        }

        var lottery = new Lottery { Count = archive.Count };
        for (int subSwarm = 0, size = population.SubSwarmSize; subSwarm < population.SubSwarms; subSwarm++)
        {
            lottery.Draw(picks.Slice(subSwarm * size, size), ref population.SubSwarmStreams[subSwarm]);
        }

        var pool = new DonorPool([], 0, archive, population.Dimension);
        ReadOnlySpan<double> archivedValues = archive.Values;
        ReadOnlySpan<double> archivedViolations = archive.Violations;
        for (int particle = 0, count = population.Count; particle < count; particle++)
        {
            int index = (int)picks[particle];
            (values[particle], violations[particle]) = (archivedValues[index], archivedViolations[index]);
            picks[particle] = pool.AddressOf(index);
        }

        Pad(picks);
    }

    /// <summary>Picks one donor for every particle.</summary>
    /// <param name="donor">The donor's number.</param>
    /// <param name="archive">The archive that it may come from.</param>
    /// <param name="fromBests">Whether it may be a personal best.</param>
    /// <param name="unlike">A bit for each earlier donor from which it must differ.</param>
    /// <param name="best">How many of the best it is drawn among, or null for all.</param>
    /// <param name="rankBias">As <see cref="DonorAttribute.RankBias"/>.</param>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public void Pick(
        int donor, Archive? archive, bool fromBests, long unlike = 0, double? best = null, double rankBias = 0)
    {
        Population population = _population;
        Span<nint> picks = PicksOf(donor);
        if (!fromBests && archive!.Count == 0)
        {
            PickGlobalBest(picks);
            return;
        }

        ReadOnlySpan<int> ranking = best is null ? [] : fromBests ? RankedMembers() : archive!.Ranking;
        (int size, int dimension) = (population.SubSwarmSize, population.Dimension);
        for (int subSwarm = 0, first = 0; subSwarm < population.SubSwarms; subSwarm++, first += size)
        {
            var pool = fromBests
                ? new DonorPool(_bests.Span.Slice(first * dimension, size * dimension), size, archive, dimension)
                : new DonorPool([], 0, archive, dimension);
            var lottery = new Lottery { Count = pool.Count };
            if (best is double among)
            {
                lottery.Count = among >= 1 ? (int)Math.Min(among, pool.Count) : 1;
                lottery.Members = ranking.Slice(fromBests ? first : 0, lottery.Count);
            }

            if (rankBias > 0)
            {
                lottery.Bias = BiasOf(donor, Math.Min(rankBias, RankBias.Most));
                lottery.Values = fromBests ? population.BestValues.Doubles.Slice(first, size) : archive!.Values;
                lottery.Violations = fromBests ? population.BestViolations.Doubles[first..] : archive!.Violations;
            }

            ref RandomStream stream = ref population.SubSwarmStreams[subSwarm];
            Span<nint> members = picks.Slice(first, size);
            lottery.Draw(members, ref stream);
            pool.Locate(members);
            bool avoidsOwn = fromBests && best is null;
            if (!avoidsOwn && unlike == 0)
            {
                continue;
            }

            var rivals = new Rivals(_picks.Span[first..], _picksPerDonor, unlike, avoidsOwn, pool);
            for (int member = 0; (member = rivals.NextClash(members, member)) < size; member++)
            {
                Redraw(members, member, rivals, pool, lottery, ref stream);
            }
        }

        Pad(picks);
    }

    /// <summary>Copies the personal bests to whole rows, which are far quicker to gather than lanes of tiles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Begin()
    {
        if (!_bests.Span.IsEmpty)
        {
            _population.PersonalBests.ReadAll(_bests.Span);
        }
    }

    /// <summary>
    /// The first donors' rows for a tile, a donor after another. They last until that unit asks again.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    internal ReadOnlySpan<TLanes> Gather<TLanes>(int donors, int tile, int unit)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        int dimension = _population.Dimension;
        Span<TLanes> rows =
            MemoryMarshal.Cast<double, TLanes>(_tiles.Span).Slice(unit * _donors * dimension, donors * dimension);
        Transposition.Gather(_picks.Span[(tile * TLanes.Count)..], _picksPerDonor, donors, dimension, rows);
        return rows;
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static void Redraw(
        Span<nint> picks, int member, in Rivals rivals, in DonorPool pool, in Lottery lottery, ref RandomStream stream)
    {
        int draws = 1;
        do
        {
            lottery.Draw(picks.Slice(member, 1), ref stream);
            picks[member] = pool.AddressOf(picks[member]);
        }
        while (++draws < MostDraws && rivals.NextClash(picks[..(member + 1)], member) == member);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<nint> PicksOf(int donor) => _picks.Span.Slice(donor * _picksPerDonor, _picksPerDonor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RankBias BiasOf(int donor, double strength) =>
        _biases[donor].Strength == strength ? _biases[donor] : _biases[donor] = new(strength);

    private void PickGlobalBest(Span<nint> picks) =>
        picks.Fill(Transposition.AddressOf(_population.Leaders.GlobalPosition));

    // Padding lanes are gathered too, so they need a row that can be read.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Pad(Span<nint> picks)
    {
        for (int lane = _population.Count; (lane & (_population.Shape.Lanes - 1)) != 0; lane++)
        {
            picks[lane] = picks[0];
        }
    }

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

    /// <summary>What a particle's donor must differ from: some earlier donors, and perhaps its own best.</summary>
    private readonly ref struct Rivals(ReadOnlySpan<nint> picks, int stride, long donors, bool ownBest, DonorPool pool)
    {
        private readonly ReadOnlySpan<nint> _picks = picks;

        /// <summary>
        /// The first member from <paramref name="start"/> on whose row is taken, or else their number.
        /// </summary>
        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        public int NextClash(ReadOnlySpan<nint> rows, int start)
        {
            for (long rest = donors; rest != 0; rest &= rest - 1)
            {
                ReadOnlySpan<nint> taken = _picks.Slice((int)long.TrailingZeroCount(rest) * stride, rows.Length);
                int member = start;
                while ((uint)member < (uint)rows.Length && rows[member] != taken[member])
                {
                    member++;
                }

                rows = rows[..member];
            }

            return ownBest ? pool.NextOwn(rows, start) : rows.Length;
        }
    }
}
