using System.Collections.Frozen;
using System.Runtime.Serialization;
using System.Text.Json;
using System.Text.Json.Serialization;
using Akka.Actor;
using Akka.Serialization;
using AmbientCare.Actors.Asking;
using AmbientCare.Actors.Homes;
using AmbientCare.Contracts;

namespace AmbientCare.Actors.Clustering;

/// <summary>A <see cref="Question"/> or a <see cref="HomeKeeper.RollCall"/> on its way to a home's keeper.</summary>
internal sealed record ForHome(string Home, object Message);

/// <summary>
/// All of ours that crosses between nodes, as JSON. A name on the wire is only ever looked up in a closed set: this assembly's
/// questions and their answers. A later version that changes one incompatibly gives it a new name.
/// </summary>
internal sealed class NodeSerializer(ExtendedActorSystem system) : SerializerWithStringManifest(system)
{
    /// <summary>The most that one question or answer may take.</summary>
    public const int MostBytes = 16 * 1024 * 1024;

    private static readonly JsonSerializerOptions Options =
        new(Wire.Options) { NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals };

    /// <summary>Each question's type, with its answer's.</summary>
    public static FrozenDictionary<Type, Type> Questions { get; } = typeof(Question).Assembly.GetTypes()
        .Where(type => !type.IsAbstract && type.IsSubclassOf(typeof(Question))).ToFrozenDictionary(type => type, AnswerTo);

    public static IReadOnlyList<Type> Types { get; } =
        [typeof(ForHome), typeof(Reply), typeof(HomeKeeper.Present), typeof(Greeting), typeof(Standing)];

    private static FrozenDictionary<string, Type> Contents { get; } =
        Questions.Keys.Concat(Questions.Values).Append(typeof(HomeKeeper.RollCall)).Distinct().ToFrozenDictionary(type => $"{type}");

    public override int Identifier => 4143;

    public override string Manifest(object o) => o.GetType().Name;

    public override byte[] ToBinary(object obj) => obj switch
    {
        ForHome letter => Encode(Parcel.Of(letter.Message) with { Home = letter.Home }),
        Reply { Answer: null } reply => Encode(new Parcel { Away = reply.Away }),
        Reply reply => Encode(Parcel.Of(reply.Answer)) is { Length: <= MostBytes } bytes
            ? bytes
            : Encode(new Parcel { Away = $"The answer is over {MostBytes >> 20} MiB, which cannot pass between nodes. Ask for less." }),
        _ => Encode(obj),
    };

    public override object FromBinary(byte[] bytes, string manifest)
    {
        var type = Types.FirstOrDefault(type => type.Name == manifest) ?? throw Unknown(manifest);
        if (type != typeof(ForHome) && type != typeof(Reply))
            return JsonSerializer.Deserialize(bytes, type, Options)!;
        var parcel = JsonSerializer.Deserialize<Parcel>(bytes, Options)!;
        return type == typeof(ForHome) ? new ForHome(parcel.Home!, parcel.Open()!) : new Reply(parcel.Open(), parcel.Away);
    }

    private static byte[] Encode(object value) => JsonSerializer.SerializeToUtf8Bytes(value, value.GetType(), Options);

    private static Type AnswerTo(Type question) => question.IsGenericType && question.GetGenericTypeDefinition() == typeof(Question<>)
        ? question.GenericTypeArguments[0]
        : AnswerTo(question.BaseType!);

    /// <summary>Akka drops such a message and keeps the connection, as a rolling upgrade needs.</summary>
    private static SerializationException Unknown(string name) => new($"This version does not know the message {name}.");

    private sealed record Parcel(string? Kind = null, JsonElement? Body = null, string? Home = null, string? Away = null)
    {
        public static Parcel Of(object content)
        {
            var type = Contents.GetValueOrDefault($"{content.GetType()}")
                ?? Contents.Values.FirstOrDefault(known => known.IsInstanceOfType(content)) ?? throw Unknown($"{content.GetType()}");
            return new Parcel($"{type}", JsonSerializer.SerializeToElement(content, type, Options));
        }

        public object? Open() => Kind is null ? null : Body?.Deserialize(Contents.GetValueOrDefault(Kind) ?? throw Unknown(Kind), Options);
    }
}
