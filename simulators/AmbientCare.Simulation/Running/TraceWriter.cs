using System.Text.Json;
using AmbientCare.Contracts;

namespace AmbientCare.Simulation.Running;

/// <summary>Writes every message that the platform publishes as a line of JSON.</summary>
public sealed class TraceWriter(Stream output) : RunObserver
{
    public override void Published(Publication publication)
    {
        if (!publication.ByPlatform)
            return;
        var line = new { at = Math.Round(publication.At.TotalSeconds, 3), topic = publication.Message.Topic, payload = publication.Json };
        output.Write(JsonSerializer.SerializeToUtf8Bytes(line, Wire.Options));
        output.WriteByte((byte)'\n');
    }
}
