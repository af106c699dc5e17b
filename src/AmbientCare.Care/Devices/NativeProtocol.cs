using System.Text.Json;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Intake;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Devices;

/// <summary>The platform's own topics: <c>commands</c>, <c>replies</c> and <c>state</c>.</summary>
internal sealed class NativeProtocol(Topics topics, string device) : IDeviceProtocol
{
    private const int MaxBytes = 64 << 10;
    private const int MaxTextLength = 300;

    public IEnumerable<string> Filters => [topics.Replies(device), topics.DeviceState(device)];

    public void Send(DeviceCommand command, Exchange exchange) => exchange.Step.Send(new(topics.Commands(device), Wire.Encode(command)));

    public void Receive(BusMessage message, Exchange exchange)
    {
        // An empty payload only clears what the broker retains.
        if (message.Payload.Length == 0)
            return;
        if (message.Payload.Length > MaxBytes)
            throw new RefusedException(RefusalCause.Oversized, $"It is larger than the limit of {MaxBytes:N0} bytes.");
        try
        {
            var json = JsonElement.Parse(message.Payload);
            if (message.Topic == topics.Replies(device))
                exchange.Answers.Add(Reply(json));
            else
                exchange.State = State(json);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw ReadingParser.Malformed("It must be a JSON object.");
        }
    }

    private static Answer Reply(JsonElement json) => (Text(json, "id"u8), Text(json, "status"u8)) switch
    {
        ({ } id, "accepted") => new Answer(id),
        ({ } id, "done") => new Answer(id, CommandOutcome.Done, Text(json, "reason"u8)),
        ({ } id, "failed") => new Answer(id, CommandOutcome.Failed, Text(json, "reason"u8)),
        _ => throw ReadingParser.Malformed("A reply needs 'id', and a 'status' of accepted, done or failed."),
    };

    /// <summary>Key by key, so that one odd value does not hide that the device is offline or under load.</summary>
    private static DeviceState State(JsonElement json) => new()
    {
        Online = Flag(json, "online"u8) ?? true,
        Available = Flag(json, "available"u8),
        Room = Text(json, "room"u8),
        Position = ReadingParser.Property(json, "position"u8) is { ValueKind: JsonValueKind.Array } at && at.GetArrayLength() == 2
            && Number(at[0]) is { } x && Number(at[1]) is { } y ? [x, y] : null,
        Battery = Number(json, "battery"u8),
        // A load that cannot be read is taken for one.
        Load = ReadingParser.Property(json, "load"u8) is { } load ? Number(load) ?? 1 : null,
        Gripped = Flag(json, "gripped"u8),
        Brightness = Number(json, "brightness"u8),
        Kelvin = Number(json, "kelvin"u8),
        Celsius = Number(json, "celsius"u8),
        Play = Text(json, "play"u8),
        Volume = Number(json, "volume"u8),
        Open = Number(json, "open"u8),
    };

    private static string? Text(JsonElement json, ReadOnlySpan<byte> key) =>
        ReadingParser.Property(json, key)?.ToString() is { } text ? string.Concat(text.EnumerateRunes().Take(MaxTextLength)) : null;

    private static bool? Flag(JsonElement json, ReadOnlySpan<byte> key) => Number(json, key) is { } number ? number != 0 : null;

    private static double? Number(JsonElement json, ReadOnlySpan<byte> key) =>
        ReadingParser.Property(json, key) is { } value ? Number(value) : null;

    private static double? Number(JsonElement json) =>
        bool.TryParse(json.ToString(), out var flag) ? (flag ? 1 : 0)
        : double.TryParse(json.ToString(), out var number) && double.IsFinite(number) ? number : null;
}
