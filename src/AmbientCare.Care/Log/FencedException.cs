namespace AmbientCare.Care.Log;

/// <summary>
/// Another holder has taken the home since this one loaded it. Unlike a failing disk, this is not to be waited out: whoever gets it must
/// stop at once and publish nothing more.
/// </summary>
public sealed class FencedException() : Exception("The home has been taken over since it was loaded here.");
