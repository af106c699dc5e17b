namespace AmbientCare.Storage;

public sealed class HomeLockedException(string folder, string home)
    : IOException(
        $"The data folder {folder} is locked: another process is running {home} there, or a backup, restore, export or erase has it open. "
        + "Stop that or let it end, or choose another folder with --data.");
