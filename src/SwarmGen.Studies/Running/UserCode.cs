namespace SwarmGen.Studies.Running;

/// <summary>Calls a study's algorithms and problems, so that a fault in them says which one it was.</summary>
internal static class UserCode
{
    public static T Call<T>(string what, Func<T> code)
    {
        try
        {
            return code();
        }
        catch (Exception fault) when (fault is not (StudyException or OperationCanceledException))
        {
            throw new StudyException($"{what} failed: {fault}");
        }
    }
}
