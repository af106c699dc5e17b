using System.Text;
using System.Text.Json;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Log;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Staff;

/// <summary>The data of <c>request.refused</c>.</summary>
internal sealed record RequestRefusal(string Topic, string Reason);

/// <summary>What a member of staff asks for: a JSON object, a bare value that stands for <c>value</c>, or nothing.</summary>
internal sealed record StaffRequest(JsonElement Json)
{
    private const int MaxBytes = 16 << 10;
    private const int MaxTextLength = 2000;

    /// <summary>The account that sent it, where the platform knows. It overrides whoever the request claims to be from.</summary>
    public string? Sender { get; init; }

    public string? By => Text("by");

    /// <summary>Carries out a request, or publishes why not if <paramref name="act"/> throws <see cref="InvalidDataException"/>.</summary>
    public static void Answer(BusMessage message, Home home, Step step, Action<StaffRequest> act)
    {
        // The broker would hand over a retained request again at every restart.
        if (message.Retained)
            return;
        try
        {
            act(Parse(message.Payload) with { Sender = message.Sender });
        }
        catch (InvalidDataException problem)
        {
            var topic = message.Topic[..Math.Min(message.Topic.Length, 256)];
            step.Emit(EventTypes.RequestRefused, new About(home.Id), new RequestRefusal(topic, problem.Message));
        }
    }

    public string? Text(string key) => Field(key)?.ToString() is { Length: > 0 } text
        ? text.Length <= MaxTextLength ? text : throw new InvalidDataException($"'{key}' is longer than {MaxTextLength} characters.")
        : null;

    public string Required(string key, string why) =>
        Text(key)?.Trim() is { Length: > 0 } text ? text : throw new InvalidDataException($"{why} Add \"{key}\".");

    public TimeSpan? Duration(string key) => Text(key) is { } text
        ? Durations.Parse(text) ?? throw new InvalidDataException($"'{key}' is not a duration. {Durations.Hint}")
        : null;

    /// <summary>The <c>time</c> that it gives for something that has happened, or else now.</summary>
    public DateTimeOffset PastTime(DateTimeOffset now)
    {
        if (Field("time") is not { } stated)
            return now;
        var time = ReadingParser.TimeOf(stated) ?? throw new InvalidDataException("'time' must be RFC 3339 with an offset.");
        return time <= now.AddMinutes(1) ? time : throw new InvalidDataException("'time' is in the future.");
    }

    private static StaffRequest Parse(byte[] payload)
    {
        if (payload.Length > MaxBytes)
            throw new InvalidDataException($"It is larger than the limit of {MaxBytes:N0} bytes.");
        var text = Encoding.UTF8.GetString(payload).Trim('\uFEFF', ' ', '\t', '\r', '\n');
        try
        {
            var json = text.StartsWith('{') ? JsonElement.Parse(text)
                : double.TryParse(text, out var number) && double.IsFinite(number) ? Wire.ToElement(new { value = number })
                : Wire.ToElement(new { value = text.Trim('"') });
            // Writing it out finds broken escapes, which would otherwise throw wherever the text is first read.
            return new StaffRequest(Wire.ToElement(json));
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new InvalidDataException("It is not valid JSON.");
        }
    }

    private JsonElement? Field(string key) =>
        key == "by" && Sender is not null ? Wire.ToElement(Sender) : ReadingParser.Property(Json, Encoding.UTF8.GetBytes(key));
}
