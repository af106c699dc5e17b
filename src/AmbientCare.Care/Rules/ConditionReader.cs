using System.Text.Json;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Rules;

/// <summary>An event, and the time <paramref name="At"/> which a rule would act on it.</summary>
internal sealed record Situation(Home Home, CloudEvent Event, DateTimeOffset At)
{
    public Resident? Resident => Home.FindResident(Event.Resident);
}

internal delegate bool RuleCondition(Situation situation);

/// <summary>Reads what stands after <c>if</c> and <c>unless</c> in a rule about these <paramref name="events"/>.</summary>
internal sealed class ConditionReader(RuleVocabulary vocabulary, IReadOnlyList<string> events)
{
    private const string OwnRoom = "own";
    private static readonly string[] Keys = ["and", "or", "not", "between", "resident", "room", "subject", "data"];

    /// <summary>Every key of a mapping must hold, and so must every item of a list.</summary>
    public RuleCondition Read(YamlValue value)
    {
        if (value.IsEmpty || value.Items is [] || value.Entries is [])
            value.Wrong($"{value.Name} is empty. Give it a condition, or remove it.");
        if (value.Items is { } items)
            return All(items.Select(Read));
        var fields = value.AsFields(Keys);
        return All(Keys.Where(key => fields[key] is not null).Select(key => Read(key, fields[key]!)));
    }

    private static RuleCondition All(IEnumerable<RuleCondition> conditions)
    {
        var all = conditions.ToList();
        return situation => all.TrueForAll(holds => holds(situation));
    }

    private static HashSet<string> Choices(YamlValue value, IEnumerable<string> known, string noun) =>
        [.. value.AsList().Select(item => item.AsOneOf(known, noun)).OfType<string>()];

    private RuleCondition Read(string key, YamlValue value)
    {
        switch (key)
        {
            case "and":
                return Read(value);
            case "or":
                if (value.Items is not [_, ..])
                    value.Wrong("'or' takes a list of conditions, as in [{ between: night }, { room: lounge }].");
                var any = value.AsList().Select(Read).ToList();
                return situation => any.Exists(holds => holds(situation));
            case "not":
                var negated = Read(value);
                return situation => !negated(situation);
            case "between":
                var window = value.Text == "night" ? vocabulary.Night : DailyWindow.Read(value) ?? vocabulary.Night;
                return situation => window.Contains(situation.At, situation.Home.Zone);
            case "room":
                var rooms = Choices(value, vocabulary.Rooms.Append(OwnRoom), "a room of this home");
                return situation => situation.Event.Room is { } room
                    && (rooms.Contains(room) || (rooms.Contains(OwnRoom) && room == situation.Resident?.Room));
            case "subject":
                var subjects = Choices(value, vocabulary.Subjects, "an id in this home");
                return situation => subjects.Contains(situation.Event.Subject);
            case "data":
                EventCatalog.CheckDataKeys(value, events);
                var matches = ValueMatcher.Read(value);
                return situation => matches(situation.Event.Data);
            default:
                var traits = value.AsEntries().Select(ReadTrait).ToList();
                return situation => situation.Resident is { } resident && traits.TrueForAll(has => has(resident));
        }
    }

    private Predicate<Resident> ReadTrait(YamlEntry trait)
    {
        switch (trait.Key)
        {
            case "id":
                var ids = Choices(trait.Value, vocabulary.Residents.Select(resident => resident.Id), "a resident of this home");
                return resident => ids.Contains(resident.Id);
            case "room":
                var rooms = Choices(trait.Value, vocabulary.Rooms, "a room of this home");
                return resident => rooms.Contains(resident.Room);
            case "needs":
                var needs = trait.Value.AsList().Select(need => need.AsEnum<Need>("a need")).OfType<Need>().ToList();
                return resident => needs.Exists(resident.Needs.Contains);
            case "pacemaker":
                var paced = trait.Value.AsBoolean();
                return resident => resident.Pacemaker == paced;
            default:
                var known = vocabulary.Residents.SelectMany(resident => resident.Attributes.Keys)
                    .Union(["id", "room", "needs", "pacemaker"]).ToList();
                if (!known.Contains(trait.Key))
                {
                    trait.Value.Mistakes.Add(
                        trait.Place, $"no resident has the attribute {Spelling.Quote(trait.Key)}. {Spelling.Suggest(trait.Key, known)}");
                }

                var matches = ValueMatcher.Read(trait.Value);
                return resident => matches(resident.Attributes.GetValueOrDefault(trait.Key, default(JsonElement)));
        }
    }
}
