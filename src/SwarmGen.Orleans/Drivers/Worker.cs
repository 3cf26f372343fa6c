using System.Diagnostics;
using SwarmGen.Cluster.Wire;

namespace SwarmGen.Cluster.Drivers;

/// <summary>A silo that offers the objective, as the driver sees it.</summary>
internal sealed class Worker(SiloAddress address, Line line, Offer offer)
{
    private static readonly TimeSpan RedialPause = TimeSpan.FromMilliseconds(200);

    private volatile bool _isLost;
    private volatile bool _isUnfit;

    public Offer Offer => offer;

    /// <summary>Whether it has left the cluster, or was given up on. That is final.</summary>
    public bool IsLost => _isLost;

    /// <summary>Whether, when last called, it answered and had a thread that was not hung.</summary>
    public bool IsFit => !_isUnfit;

    public void Lose() => _isLost = true;

    public override string ToString() => address.Endpoint.ToString();

    public async Task<bool> AnswersAsync(CancellationToken cancellation)
    {
        Task<Offer[]?> call = line.TryAsync(grain => grain.ListOffersAsync(address));
        bool answers = await call.WaitAsync(cancellation).ConfigureAwait(false) is not null;
        _isUnfit |= !answers;
        return answers;
    }

    /// <summary>Asks after a job until it is refused, overdue or over. Gives null if the worker is lost.</summary>
    public async Task<Reply?> RunAsync(Job job, TimeSpan longestSilence, CancellationToken cancellation)
    {
        long? silentSince = null;
        while (!IsLost)
        {
            Task<Reply?> call = line.TryAsync(grain => grain.ScoreAsync(address, job));
            Reply? reply = await call.WaitAsync(cancellation).ConfigureAwait(false);
            _isUnfit = reply is null or { State: JobState.Stuck };
            if (reply is { State: JobState.Running })
            {
                silentSince = null;
            }
            else if (reply is not null)
            {
                return reply;
            }
            else if (Stopwatch.GetElapsedTime(silentSince ??= Stopwatch.GetTimestamp()) > longestSilence)
            {
                // Orleans needs a living silo to declare another dead.
                Lose();
            }
            else
            {
                await Task.Delay(RedialPause, cancellation).ConfigureAwait(false);
            }
        }

        return null;
    }
}
