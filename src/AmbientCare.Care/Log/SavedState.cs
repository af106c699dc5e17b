using System.Text.Json;
using System.Text.Json.Serialization;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Log;

/// <summary>A decider's state, as it stood when it had followed the log up to <see cref="Position"/>.</summary>
public sealed class SavedState
{
    // One stray NaN in one resident's state must not stop the whole home from being stored.
    private static readonly JsonSerializerOptions Options =
        new(Wire.Options) { NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals };

    private readonly object content;

    public SavedState(string key, long position, byte[] json) : this(key, position, (object)json)
    {
    }

    private SavedState(string key, long position, object content) => (Key, Position, this.content) = (key, position, content);

    public string Key { get; }

    public long Position { get; }

    /// <summary>A snapshot is immutable, so it is written out only when a store needs its bytes.</summary>
    public byte[] Json => content as byte[] ?? JsonSerializer.SerializeToUtf8Bytes(content, content.GetType(), Options);

    public static SavedState Of(string key, long position, object snapshot) => new(key, position, snapshot);

    /// <exception cref="JsonException">It is not a <typeparamref name="TState"/>.</exception>
    internal TState? Read<TState>() => JsonSerializer.Deserialize<TState>(Json, Options);
}
