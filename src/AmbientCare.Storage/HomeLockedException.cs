namespace AmbientCare.Storage;

public sealed class HomeLockedException(string folder, string home)
    : IOException($"The data folder {folder} is locked: another process is running {home} there. Stop it, or choose another with --data.");
