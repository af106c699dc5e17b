using AmbientCare.Care.Calming;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Bodies;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Simulation.Steps;

/// <summary>Reads the steps of residents and staff.</summary>
internal sealed class PeopleStepReader(Home home)
{
    private static readonly string[] ResidentActs =
        ["becomes", "moves-to", "dose", "rating", "observations", "monitoring", "comfort", "episodes", "soothed-by"];

    private static readonly TimeSpan Minute = TimeSpan.FromMinutes(1);
    private static readonly Dictionary<string, BodyState> States = Enum.GetValues<BodyState>().ToDictionary(Wire.NameOf);
    private static readonly Dictionary<string, Whereabouts> Presences = Enum.GetValues<Whereabouts>().ToDictionary(Wire.NameOf);
    private static readonly Dictionary<string, AlertVerb> Verbs = Enum.GetValues<AlertVerb>().ToDictionary(Wire.NameOf);

    private readonly Vocabulary vocabulary = new([home]);

    public HouseholdStep? ReadResident(YamlValue value, TimeSpan at)
    {
        var resident = vocabulary.Resident(value.Under("resident"));
        var act = value.ChooseKey(ResidentActs, "a resident's step", "becomes: stressed");
        return resident is null ? null : act switch
        {
            "becomes" => ReadChange(value, at, resident),
            "moves-to" => ReadMove(value.AsFields("at", "resident", act)[act]!, at, resident),
            "dose" => ReadDose(value.AsFields("at", "resident", act, "ago", "by"), at, resident),
            "rating" => new RateStress(at, resident.Id, Payload.Read(value.AsFields("at", "resident", act)[act]!)),
            "observations" => ReadObservations(value.AsFields("at", "resident", act, "ago", "by"), at, resident),
            "monitoring" => ReadMonitoring(value, at, resident),
            "comfort" => ReadComfort(value.AsFields("at", "resident", act, "ago", "by"), at, resident),
            "episodes" => ReadEpisodes(value.AsFields("at", "resident", act, "every", "lasting"), at, resident),
            "soothed-by" => new SetSoothing(at, resident.Id, [.. value.AsFields("at", "resident", act).List(act).Select(AsComfort)]),
            _ => null,
        };
    }

    public StaffStep? ReadStaff(YamlValue value, TimeSpan at)
    {
        var what = value.Under("staff")!;
        if (what.Entries is not null || what.Text == "never")
            return ReadHabits(what, at) with { By = value.AsFields("at", "staff", "by")["by"]?.AsText() };
        if (what.AsOneOf([.. Verbs.Keys, "never"], "something that staff do") is not { } word)
            return null;

        var shelves = Verbs[word] == AlertVerb.Shelve;
        var fields = value.AsFields(["at", "staff", "subject", "cause", "note", "by", .. shelves ? ["for"] : Array.Empty<string>()]);
        return new AnswerAlert(at, Verbs[word], vocabulary.Subject(fields.Required("subject", "ada")) ?? "")
        {
            Cause = vocabulary.Cause(fields["cause"]),
            For = shelves ? fields.Required("for", "10m")?.AsDuration() : null,
            Note = fields["note"]?.AsText(),
            By = fields["by"]?.AsText(),
        };
    }

    private static SetStaffHabits ReadHabits(YamlValue value, TimeSpan at)
    {
        var fields = value.Entries is null ? null : value.AsFields("acknowledge", "resolve", "approve", "decline");
        TimeSpan? Delay(string verb) => fields?[verb] is { Text: not "never" } delay ? delay.AsDuration() : null;
        if (Delay("approve") is not null && Delay("decline") is not null)
            value.Wrong("staff cannot both approve and decline. Keep one.");
        return new SetStaffHabits(at)
        {
            Acknowledge = Delay("acknowledge"),
            Resolve = Delay("resolve"),
            Approve = Delay("approve"),
            Decline = Delay("decline"),
        };
    }

    private static RecordDose ReadDose(YamlFields fields, TimeSpan at, Resident resident) =>
        new(at, resident.Id, fields["dose"]!.AsOneOf(resident.Medicine.Select(one => one.Item), $"in {resident.Id}'s care plan") ?? "")
        {
            Ago = fields["ago"]?.AsDuration(),
            By = fields["by"]?.AsText(),
        };

    private static EnterObservations ReadObservations(YamlFields fields, TimeSpan at, Resident resident)
    {
        var signs = fields["observations"]!;
        signs.AsFields([.. Enum.GetValues<Signal>().Where(SignalKinds.IsVitalSign).Select(SignalNames.Name)]);
        return new(at, resident.Id, signs.AsJson(), fields["ago"]?.AsDuration()) { By = fields["by"]?.AsText() };
    }

    private static Comfort AsComfort(YamlValue value) => value.AsEnum<Comfort>("a calming action") ?? default;

    private static GiveComfort ReadComfort(YamlFields fields, TimeSpan at, Resident resident) =>
        new(at, resident.Id, AsComfort(fields["comfort"]!), fields["ago"]?.AsDuration()) { By = fields["by"]?.AsText() };

    private static HaveEpisodes ReadEpisodes(YamlFields fields, TimeSpan at, Resident resident)
    {
        var (every, lasting) = (fields.Required("every", "45m")?.AsDuration(Minute), fields.Required("lasting", "15m")?.AsDuration(Minute));
        if (lasting * 1.5 > every)
            fields["every"]!.Wrong("an episode may last half as long again as 'lasting', and would run into the next. Lengthen 'every'.");
        return new(at, resident.Id, fields["episodes"]!.AsInteger(1, 100_000) ?? 0, every ?? default, lasting ?? default);
    }

    private static StaffStep ReadMonitoring(YamlValue value, TimeSpan at, Resident resident)
    {
        if (value.Under("monitoring")!.AsOneOf(["paused", "resumed"], "a state of monitoring") == "resumed")
            return new ResumeMonitoring(at, resident.Id) { By = value.AsFields("at", "resident", "monitoring", "by")["by"]?.AsText() };
        var fields = value.AsFields("at", "resident", "monitoring", "for", "reason", "by");
        var span = fields.Required("for", "30m")?.AsDuration() ?? default;
        return new PauseMonitoring(at, resident.Id, span, fields["reason"]?.AsText() ?? "personal care") { By = fields["by"]?.AsText() };
    }

    private HouseholdStep? ReadChange(YamlValue value, TimeSpan at, Resident resident)
    {
        var becomes = value.Under("becomes")!;
        if (becomes.AsOneOf([.. States.Keys, .. Presences.Keys], "something that a resident becomes") is not { } word)
            return null;
        if (Presences.TryGetValue(word, out var whereabouts))
        {
            var fields = value.AsFields("at", "resident", "becomes", "for", "by");
            return new MarkPresence(at, resident.Id, whereabouts, fields["for"]?.AsDuration()) { By = fields["by"]?.AsText() };
        }

        value.AsFields("at", "resident", "becomes");
        if (States[word] == BodyState.Calling)
            NeedSensor(becomes, resident, Signal.Call);
        return new ChangeBody(at, resident.Id, States[word]);
    }

    private MoveResident ReadMove(YamlValue room, TimeSpan at, Resident resident)
    {
        NeedSensor(room, resident, Signal.Location);
        return new MoveResident(at, resident.Id, vocabulary.Room(room) ?? "");
    }

    private void NeedSensor(YamlValue value, Resident resident, Signal signal)
    {
        if (!home.SensorsOf(resident).Any(sensor => sensor.Protocol is null && sensor.Signals.Contains(signal)))
            value.Wrong($"{resident.Id} has no simulated sensor with the signal '{signal.Name()}'. Add one, or use 'send'.");
    }
}
