using Akka.Actor;
using Akka.Dispatch;
using Akka.Event;

namespace AmbientCare.Actors.Clustering;

/// <summary>
/// Standard error for a node. While a node is away Akka warns of every retry, with a stack trace, which would bury the news of homes.
/// The <see cref="Doorkeeper"/> tells what matters of that, so only Akka's errors get through, each at most once a minute.
/// </summary>
internal sealed class ClusterLogger : ReceiveActor, IRequiresMessageQueue<ILoggerMessageQueueSemantics>
{
    public const string RefusedCertificate = "Refused the certificate of";
    private static readonly TimeSpan Hush = TimeSpan.FromMinutes(1);

    private readonly Dictionary<(Type, string), DateTime> told = [];

    public ClusterLogger()
    {
        Receive<InitializeLogger>(_ => Sender.Tell(new LoggerInitialized()));
        Receive<LogEvent>(entry =>
        {
            var text = $"{entry.Message}";
            if (entry.LogClass.Namespace?.StartsWith("AmbientCare", StringComparison.Ordinal) == true)
                Console.Error.WriteLine($"{entry.Timestamp:u} {text}{(entry.Cause is null ? "" : $"\n{entry.Cause}")}");
            else if (Matters(entry, text) && IsNews(entry, text))
                Console.Error.WriteLine($"{entry.Timestamp:u} {text.Split('\n')[0]} {entry.Cause?.GetBaseException().Message}".TrimEnd());
        });
    }

    private static bool Matters(LogEvent entry, string text) =>
        entry is Error ? text != "Disassociated" : text.StartsWith(RefusedCertificate, StringComparison.Ordinal);

    private bool IsNews(LogEvent entry, string text)
    {
        var kind = (entry.LogClass, (entry.Message as LogMessage)?.Format ?? text[..Math.Min(text.Length, 20)]);
        if (entry.Timestamp - told.GetValueOrDefault(kind) < Hush)
            return false;
        told[kind] = entry.Timestamp;
        return true;
    }
}
