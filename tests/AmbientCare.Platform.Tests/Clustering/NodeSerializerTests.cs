using System.Collections;
using System.Reflection;
using System.Runtime.Serialization;
using System.Text;
using System.Text.Json;
using Akka.Actor;
using AmbientCare.Actors.Asking;
using AmbientCare.Actors.Clustering;

namespace AmbientCare.Platform.Tests.Clustering;

public sealed class NodeSerializerTests
{
    private readonly NodeSerializer serializer = new((ExtendedActorSystem)null!);

    [Fact]
    public void Every_question_and_every_answer_crosses_between_nodes_with_all_that_it_holds()
    {
        Assert.Contains(typeof(MakeRequest), NodeSerializer.Questions.Keys);
        Assert.All(NodeSerializer.Questions, pair =>
        {
            var (question, answer) = (Samples.Of(pair.Key), Samples.Of(pair.Value));
            Assert.Equal(Facts(question, ""), Facts(Cross(new ForHome("h", question!)).Message, ""));
            Assert.Equal(Facts(answer, ""), Facts(Cross(new Reply(answer, null)).Answer, ""));
        });
    }

    [Fact]
    public void No_answer_and_the_reason_for_none_are_kept_apart()
    {
        Assert.Equal(new Reply(null, null), Cross(new Reply(null, null)));
        Assert.Equal(new Reply(null, "It is starting."), Cross(new Reply(null, "It is starting.")));
    }

    [Fact]
    public void A_type_outside_the_closed_set_is_never_made()
    {
        var forged = Encoding.UTF8.GetBytes("""{"home": "h", "kind": "System.IO.FileInfo", "body": {}}""");

        Assert.Throws<SerializationException>(() => serializer.FromBinary(forged, nameof(ForHome)));
        Assert.Throws<SerializationException>(() => serializer.FromBinary(forged, "System.IO.FileInfo"));
    }

    [Fact]
    public void An_answer_too_large_for_a_frame_says_so()
    {
        var happened = (Contracts.CloudEvent)Samples.Of(typeof(Contracts.CloudEvent))!;
        var huge = new RequestOutcome([happened with { Subject = new string('x', NodeSerializer.MostBytes) }]);

        Assert.Contains("Ask for less", Cross(new Reply(huge, null)).Away);
    }

    /// <summary>Each value that can be read from a thing, by its path. It does not go by JSON, which would hide what JSON drops.</summary>
    private static IEnumerable<string> Facts(object? value, string path) => value switch
    {
        null or string or IFormattable or bool => [$"{path} = {value}"],
        JsonElement json => [$"{path} = {JsonSerializer.Serialize(json)}"],
        IEnumerable items => items.Cast<object>().SelectMany((item, i) => Facts(item, $"{path}[{i}]")),
        _ => value.GetType().GetMembers(BindingFlags.Instance | BindingFlags.Public).SelectMany(member => member switch
        {
            PropertyInfo property when property.GetIndexParameters() is [] && property.PropertyType != value.GetType() =>
                Facts(property.GetValue(value), $"{path}.{member.Name}"),
            FieldInfo field => Facts(field.GetValue(value), $"{path}.{member.Name}"),
            _ => [],
        }),
    };

    private T Cross<T>(T message) where T : notnull => (T)serializer.FromBinary(serializer.ToBinary(message), serializer.Manifest(message));
}
