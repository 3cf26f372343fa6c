namespace SwarmGen.Fitting.Starts;

/// <summary>Decides when enough starts have failed to beat the best fit for it to be taken as the answer.</summary>
internal struct Evidence
{
    // So many independent starts settle it, if all end at the same fit.
    private const int Unanimous = 24;

    // Otherwise so many of so many must have ended there, after so many evaluations a parameter.
    private const int LeastHits = 6;
    private const int LeastStarts = 32;
    private const int LeastEffort = 1000;

    private int _starts;
    private int _hits;
    private long _foundAt;

    /// <summary>
    /// Whether the best fit has an idle parameter, as one that has missed a feature of the data does; or there are
    /// constraints, which may cut off a better region.
    /// </summary>
    public bool IsSuspect { get; set; }

    /// <summary>Whether the starts have ended in more places than one.</summary>
    public readonly bool IsDivided => _hits < _starts;

    /// <summary>Notes a start that owed nothing to the others, and whether it ended at the best fit.</summary>
    public void NoteStart(bool isHit) => (_starts, _hits) = (_starts + 1, _hits + (isHit ? 1 : 0));

    /// <summary>Notes a better fit than any before.</summary>
    public void NoteRecord(long evaluations) => (_hits, _foundAt) = (0, evaluations);

    public readonly bool IsEnough(long evaluations, int parameters)
    {
        long effort = Math.Max((IsSuspect ? 4L : 1L) * LeastEffort * parameters, 3 * _foundAt);
        return (_hits >= Unanimous && !IsDivided && !IsSuspect)
            || (_hits >= LeastHits && _starts >= LeastStarts && evaluations >= effort);
    }
}
