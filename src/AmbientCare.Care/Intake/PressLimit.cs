namespace AmbientCare.Care.Intake;

/// <summary>
/// Keeps a broken button from filling the log, where every other call would wait behind it. Its first presses of each second still call.
/// </summary>
internal sealed class PressLimit
{
    private const int MostPerSecond = 100;

    private DateTimeOffset secondEnds;
    private int presses;

    /// <exception cref="RefusedException">It is one too many.</exception>
    public void Count(DateTimeOffset now)
    {
        if ((now - secondEnds).TotalSeconds is >= 0 or < -1)
            (secondEnds, presses) = (now.AddSeconds(1), 0);
        if (++presses > MostPerSecond)
            throw new RefusedException(RefusalCause.Overload, $"It sends over {MostPerSecond} presses a second. Check the button.");
    }
}
