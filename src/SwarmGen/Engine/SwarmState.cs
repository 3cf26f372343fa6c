using System.ComponentModel;
using System.Runtime.CompilerServices;
using SwarmGen.CompilerServices;
using SwarmGen.Engine;
using SwarmGen.Engine.Particles;
using SwarmGen.Engine.Proposers;
using SwarmGen.Engine.Sampling;
using SwarmGen.Memory;

namespace SwarmGen;

/// <summary>What an algorithm's hooks and coefficients can see and change.</summary>
/// <remarks>
/// Particles are numbered through all sub-swarms, the first sub-swarm's first. Whatever a hook writes to
/// <see cref="Positions"/>, the objective sees only points inside the box. Hooks work in coordinates: a real
/// variable's values, a log-scaled one's logarithms, and the numbers of a discrete one's values. To hooks, a restart
/// is a new run.
/// </remarks>
public sealed class SwarmState
{
    private readonly DeclaredSwarm _swarm;
    private readonly Arena _arena;
    private readonly List<ISaved> _owned = [];

    internal SwarmState(DeclaredSwarm swarm, Arena arena) =>
        (_swarm, _arena, Population) = (swarm, arena, swarm.Population);

    /// <summary>The number of variables.</summary>
    public int Dimension => Population.Dimension;

    /// <summary>The number of sub-swarms.</summary>
    public int SubSwarms => Population.SubSwarms;

    /// <summary>The number of particles in each sub-swarm.</summary>
    public int SubSwarmSize => Population.SubSwarmSize;

    /// <summary>The number of particles in all.</summary>
    public int ParticleCount => Population.Count;

    /// <summary>The most particles that there can be. It exceeds their number only in a swarm that resizes.</summary>
    public int Capacity => Population.Shape.Capacity;

    /// <summary>The lower bounds.</summary>
    public ReadOnlySpan<double> Lower => Population.Bounds.Lower;

    /// <summary>The upper bounds.</summary>
    public ReadOnlySpan<double> Upper => Population.Bounds.Upper;

    /// <summary>The lower bounds of the box in which particles start.</summary>
    public ReadOnlySpan<double> StartLower => Population.Bounds.StartLower;

    /// <summary>The upper bounds of the box in which particles start.</summary>
    public ReadOnlySpan<double> StartUpper => Population.Bounds.StartUpper;

    /// <summary>0 while the starting positions are scored, then the number of the move.</summary>
    public long Generation => _swarm.Generation;

    /// <summary>The number of moves that the budget allows, or null if only time limits them.</summary>
    public long? PlannedGenerations => _swarm.Sponsor.Allowance.MovesOf(ParticleCount);

    /// <summary>The share of the budget, from 0 to 1, that was spent when this generation began.</summary>
    public double Progress => _swarm.Progress;

    /// <summary>The stage that holds, counted from 0.</summary>
    public int Stage => _swarm.Stage;

    /// <summary>The positions.</summary>
    public ParticleField Positions => Population.Positions;

    /// <summary>The velocities, of length 0 in a swarm that samples its positions.</summary>
    public ParticleField Velocities => Population.Velocities;

    /// <summary>The personal bests. The engine keeps them; hooks only read them.</summary>
    public ParticleField PersonalBests => Population.PersonalBests;

    /// <summary>The score of the best point of all sub-swarms.</summary>
    public Score GlobalBestScore => Population.Leaders.Score(Population.Leaders.Global);

    /// <summary>
    /// All particles in the order of <see cref="ScoreOf"/>, best first, and the lower number first in a tie. Each read
    /// brings the order up to date, and the span is valid until the next.
    /// </summary>
    public ReadOnlySpan<int> Ranking => Population.Rankings.ByScore(_swarm.Batch);

    /// <summary>As <see cref="Ranking"/>, in the order of <see cref="PersonalBestScore"/>.</summary>
    public ReadOnlySpan<int> BestRanking => Population.Rankings.ByBest();

    /// <summary>
    /// The particles, in order, that <see cref="WasScored">were scored</see> no worse than their
    /// <see cref="ParentScore">parents</see>. Each read works them out, and the span is valid until the next.
    /// </summary>
    /// <exception cref="InvalidOperationException">The declaration has no crossover.</exception>
    public ReadOnlySpan<int> Successes => Parentage.Successes(_swarm.Batch);

    internal Population Population { get; }

    private Parentage Parentage
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Population.Parentage ?? RefuseParentage();
    }

    /// <inheritdoc cref="SearchSpace.IsDiscrete"/>
    public bool IsDiscrete(int variable)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)variable, (uint)Dimension, nameof(variable));
        return Population.Bounds.IsDiscrete(variable);
    }

    /// <summary>The sub-swarm of a particle.</summary>
    /// <param name="particle">The particle's number among all <see cref="ParticleCount"/>.</param>
    /// <returns>A number from 0 up to <see cref="SubSwarms"/>.</returns>
    public int SubSwarmOf(int particle) => Checked(particle) / SubSwarmSize;

    /// <summary>The particles of a sub-swarm.</summary>
    /// <param name="subSwarm">The sub-swarm's number, counted from 0.</param>
    /// <returns>Their numbers, as a range that a <see cref="KernelAttribute"/> method's overload accepts.</returns>
    public Range ParticlesOf(int subSwarm) => Population.Members(CheckedSubSwarm(subSwarm));

    /// <summary>The score that a particle's position last got, evaluated or lent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Score ScoreOf(int particle) => _swarm.Batch.Score(Checked(particle));

    /// <summary>The score of a particle's personal best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Score PersonalBestScore(int particle) => Population.BestScore(Checked(particle));

    /// <summary>The score that the parent of a particle's last crossover had at the time.</summary>
    /// <exception cref="InvalidOperationException">The declaration has no crossover.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Score ParentScore(int particle) =>
        new(Parentage.Values.Doubles[Checked(particle)], Parentage.Violations.Doubles[particle]);

    /// <summary>The share of a particle's coordinates that its last crossover took from the sample.</summary>
    /// <exception cref="InvalidOperationException">The declaration has no crossover.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CrossedShare(int particle) => Parentage.Crossings.Doubles[Checked(particle)] / Dimension;

    /// <summary>Whether the last update replaced a particle's personal best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Improved(int particle) => Population.Improved.As<long>()[Checked(particle)] != 0;

    /// <summary>Whether a particle's last score is its own, and was neither lent nor cut off by the budget.</summary>
    public bool WasScored(int particle) => _swarm.Batch.IsScored(Checked(particle));

    /// <summary>The best point of a sub-swarm.</summary>
    /// <param name="subSwarm">The sub-swarm's number, counted from 0.</param>
    /// <returns>Its coordinates, in the engine's memory. Copy them to keep them past the next update.</returns>
    public ReadOnlySpan<double> SubSwarmBest(int subSwarm) => Population.Leaders.Position(CheckedSubSwarm(subSwarm));

    /// <summary>The score of a sub-swarm's best point.</summary>
    public Score SubSwarmBestScore(int subSwarm) => Population.Leaders.Score(CheckedSubSwarm(subSwarm));

    /// <summary>A sub-swarm's own random stream, for its hooks.</summary>
    /// <param name="subSwarm">The sub-swarm's number, counted from 0.</param>
    /// <returns>The stream itself. Keep it in a <c>ref</c> local: a copy's draws would be drawn again.</returns>
    public ref RandomStream RandomOf(int subSwarm) => ref Population.SubSwarmStreams[CheckedSubSwarm(subSwarm)];

    /// <summary>
    /// Fills a field with standard normal draws in SIMD lanes, each particle's row from its own stream.
    /// </summary>
    /// <param name="field">A field that was allocated in <c>OnPrepare</c>, of any length.</param>
    public void DrawNormals(ParticleField field)
    {
        ArgumentNullException.ThrowIfNull(field);
        Population.Kernels.DrawNormal(field, Population.Streams);
    }

    /// <summary>As <see cref="DrawNormals"/>, with uniform draws from [0, 1).</summary>
    /// <param name="field">A field that was allocated in <c>OnPrepare</c>, of any length.</param>
    public void DrawUniforms(ParticleField field)
    {
        ArgumentNullException.ThrowIfNull(field);
        Population.Kernels.DrawUniform(field, Population.Streams);
    }

    /// <summary>
    /// In <c>BeforeMove</c> or <c>AfterUpdate</c>, changes the number of particles. The first ones stay. New ones are
    /// scattered over the starting box, with no score, and with rows of zeros in the class's fields.
    /// </summary>
    /// <param name="count">From 1 to <see cref="Capacity"/>.</param>
    /// <exception cref="InvalidOperationException">
    /// Another hook is running, or the declaration has no <see cref="SwarmAttribute.Size"/>.
    /// </exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Resize(int count)
    {
        RequireSize(count, Capacity, nameof(Resize));
        int before = ParticleCount;
        Population.Resize(count);
        for (int particle = before; particle < count; particle++)
        {
            _swarm.Batch.Withdraw(particle, Score.None);
        }
    }

    /// <summary>
    /// As <see cref="Resize"/>, dropping the particles with the worst personal bests. Others take their numbers, and
    /// bring their rows of every <see cref="ParticleField"/> along.
    /// </summary>
    /// <param name="count">From 1 to <see cref="ParticleCount"/>.</param>
    /// <exception cref="InvalidOperationException">
    /// Another hook is running, or the declaration has no <see cref="SwarmAttribute.Size"/>.
    /// </exception>
    public void KeepBest(int count)
    {
        RequireSize(count, ParticleCount, nameof(KeepBest));
        if (count < ParticleCount)
        {
            Population.Keep(BestRanking, count);
        }
    }

    /// <summary>Makes a particle's position its personal best, with no score. Its sub-swarm's best stays.</summary>
    public void Forget(int particle) => Population.Forget(Checked(particle));

    /// <summary>
    /// In <c>AfterMove</c>, gives a particle a score in place of an evaluation. The score never becomes a best.
    /// </summary>
    /// <param name="particle">The particle, which the objective will not see in this generation.</param>
    /// <param name="score">What <see cref="ScoreOf"/> is to give for it.</param>
    /// <exception cref="InvalidOperationException">Another hook is running.</exception>
    public void Lend(int particle, Score score)
    {
        Require(Hooks.AfterMove, nameof(Lend));
        _swarm.Batch.Withdraw(Checked(particle), score);
    }

    /// <summary>
    /// Says that this start has nothing more to gain. The polish or a restart follows the generation if there is one,
    /// and otherwise the run ends as <see cref="StopReason.Converged"/>.
    /// </summary>
    public void Converge() => _swarm.Converge();

    /// <summary>In <c>OnPrepare</c>, gives a field its memory.</summary>
    /// <param name="field">The field. Checkpoints hold it from now on, and each new run finds it zeroed.</param>
    /// <param name="length">The number of doubles for each particle.</param>
    /// <param name="name">Its name in checkpoints: by default the argument's text, less a leading underscore.</param>
    /// <exception cref="InvalidOperationException">Another hook is running.</exception>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The length is negative, or the field would pass a gibibyte.
    /// </exception>
    public void Allocate(ParticleField field, int length, [CallerArgumentExpression(nameof(field))] string name = "")
    {
        AllocateScratch(field, length);
        _arena.Save(name, field);
    }

    /// <summary>In <c>OnPrepare</c>, gives a covariance matrix its memory. Checkpoints hold it from now on.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="diagonal">Whether it keeps only variances, which is linear in time and memory.</param>
    /// <param name="name">Its name in checkpoints: by default the expression that was passed for it.</param>
    /// <exception cref="InvalidOperationException">Another hook is running.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The matrix would pass a gibibyte.</exception>
    public void Allocate(
        CovarianceMatrix matrix, bool diagonal, [CallerArgumentExpression(nameof(matrix))] string name = "")
    {
        ArgumentNullException.ThrowIfNull(matrix);
        CovarianceForm form = CovarianceForm.For(this, Population.Shape.Lanes, diagonal);
        Allocate(form.Entries, (int)Math.Min((long)form.EntryRows * form.Stride, int.MaxValue), name);
        AllocateScratch(form.Scratch, form.ScratchRows * form.Stride);
        matrix.Bind(form);
    }

    /// <summary>In <c>OnPrepare</c>, gives an array its memory.</summary>
    /// <typeparam name="T">The type of an element.</typeparam>
    /// <param name="array">The array. Checkpoints hold it from now on, and each new run finds it zeroed.</param>
    /// <param name="length">The number of elements.</param>
    /// <param name="name">Its name in checkpoints: by default the argument's text, less a leading underscore.</param>
    /// <exception cref="InvalidOperationException">Another hook is running.</exception>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The length is negative, or the array would pass a gibibyte.
    /// </exception>
    public void Allocate<T>(StateArray<T> array, int length, [CallerArgumentExpression(nameof(array))] string name = "")
        where T : unmanaged
    {
        AllocateScratch(array, length);
        _arena.Save(name, array);
    }

    /// <summary>In <c>OnPrepare</c>, gives an archive its memory.</summary>
    /// <param name="archive">The archive. Checkpoints hold it from now on, and each new run finds it empty.</param>
    /// <param name="capacity">The most points that it can hold.</param>
    /// <param name="name">Its name in checkpoints: by default the argument's text, less a leading underscore.</param>
    /// <exception cref="InvalidOperationException">Another hook is running.</exception>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The capacity is negative, or the archive would pass a gibibyte.
    /// </exception>
    public void Allocate(Archive archive, int capacity, [CallerArgumentExpression(nameof(archive))] string name = "")
    {
        Own(archive, capacity, (Dimension + 3L) * sizeof(double));
        archive.Bind(_arena, capacity, Dimension);
        _arena.Save(name, archive);
    }

    /// <summary>For libraries that were compiled before state had names. It is named by its number.</summary>
    [EditorBrowsable(EditorBrowsableState.Never), OverloadResolutionPriority(-1)]
    public void Allocate(ParticleField field, int length) => Allocate(field, length, "");

    /// <inheritdoc cref="Allocate(ParticleField, int)"/>
    [EditorBrowsable(EditorBrowsableState.Never), OverloadResolutionPriority(-1)]
    public void Allocate<T>(StateArray<T> array, int length)
        where T : unmanaged => Allocate(array, length, "");

    /// <summary>
    /// As <c>Allocate</c>, for a field that checkpoints leave out. It must carry nothing across an evaluation.
    /// </summary>
    /// <param name="field">The field.</param>
    /// <param name="length">The number of doubles for each particle.</param>
    public void AllocateScratch(ParticleField field, int length)
    {
        // The limit counts the padding of the widest tile, so that it is the same on every machine.
        Own(field, length, (Capacity + 7L) / 8 * 8 * sizeof(double));
        field.Bind(_arena, Population.Shape, length);
    }

    /// <summary>
    /// As <c>Allocate</c>, for an array that checkpoints leave out. It must carry nothing across an evaluation.
    /// </summary>
    /// <typeparam name="T">The type of an element.</typeparam>
    /// <param name="array">The array.</param>
    /// <param name="length">The number of elements.</param>
    public void AllocateScratch<T>(StateArray<T> array, int length)
        where T : unmanaged
    {
        Own(array, length, Unsafe.SizeOf<T>());
        array.Bind(_arena, length);
    }

    internal void Clear()
    {
        foreach (ISaved state in _owned)
        {
            state.Clear();
        }
    }

    private static Parentage RefuseParentage() =>
        throw new InvalidOperationException("Only a swarm that is declared with [Crossover] has parents.");

    private void Own(
        ISaved state, int length, long bytesEach, [CallerArgumentExpression(nameof(length))] string name = "")
    {
        ArgumentNullException.ThrowIfNull(state);
        Require(Hooks.OnPrepare, nameof(Allocate));
        long most = (long)Lease.MaxDoubles * sizeof(double) / bytesEach;
        if (length < 0 || length > most)
        {
            throw Refusal.OutOfRange(name, length, $"The {name} must be from 0 to {most}, which fills a gibibyte.");
        }

        _owned.Add(state);
    }

    private void RequireSize(int count, int most, string action)
    {
        if (!Population.IsResizable)
        {
            throw new InvalidOperationException($"{action} needs a swarm that is declared with [Swarm(Size = ...)].");
        }

        if (_swarm.CurrentHook is not (Hooks.BeforeMove or Hooks.AfterUpdate))
        {
            throw new InvalidOperationException($"{action} can be called only in BeforeMove or AfterUpdate.");
        }

        if (count < 1 || count > most)
        {
            throw Refusal.OutOfRange(nameof(count), count, $"The count must be from 1 to {most}.");
        }
    }

    private void Require(Hooks hook, string action)
    {
        if (_swarm.CurrentHook != hook)
        {
            throw new InvalidOperationException($"{action} can be called only in {hook}.");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Checked(int particle)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)particle, (uint)ParticleCount, nameof(particle));
        return particle;
    }

    private int CheckedSubSwarm(int subSwarm)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)subSwarm, (uint)SubSwarms, nameof(subSwarm));
        return subSwarm;
    }
}
