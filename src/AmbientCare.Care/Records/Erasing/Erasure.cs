using System.Text.Json;
using AmbientCare.Care.Alerts;
using AmbientCare.Care.Bus;
using AmbientCare.Care.HomeAssistant;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Log;
using AmbientCare.Care.Residents;
using AmbientCare.Care.Rules;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Records.Erasing;

/// <summary>
/// Works out all that must go for a resident who has left the home file to be forgotten. The bulk of it, <see cref="Settled"/>, can be
/// deleted while the home runs; only <see cref="Finish"/> needs it stopped.
/// </summary>
public sealed class Erasure
{
    private readonly Home home;
    private readonly string resident;
    private readonly IHomeStore store;
    private readonly DateTimeOffset now;
    private readonly Traces traces;
    private readonly StateScrub scrub;
    private readonly long settled;

    /// <exception cref="InvalidDataException">They are still in the home file.</exception>
    public Erasure(Home home, string resident, IHomeStore store, StoredHome stored, DateTimeOffset now)
    {
        RequireDeparted(home, resident);
        (this.home, this.resident, this.store, this.now) = (home, resident, store, now);
        settled = Math.Min(stored.Marks.Followed, stored.Marks.Published);
        traces = new Traces(resident, SensorsLeftBehind(stored));
        scrub = new StateScrub(home, resident, traces);
        FindsThem = stored.States.ContainsKey(ResidentCare.KeyOf(resident)) || store.Read(new() { Resident = resident, Limit = 1 }) is [_];
    }

    /// <summary>Whether the store had anything of theirs when this began.</summary>
    public bool FindsThem { get; }

    /// <summary>Whoever still lives in the home needs their open alerts and their record of doses.</summary>
    public static void RequireDeparted(Home home, string resident)
    {
        if (home.FindResident(resident) is not null)
        {
            throw new InvalidDataException(
                $"{resident} is still in the file of {home.Id}. Take them and their sensors out of it first. Nothing was erased.");
        }
    }

    /// <summary>Their entries that had been followed and published when this began, read as they are asked for.</summary>
    public IEnumerable<LogEntry> Settled() => Entries(new LogQuery { Before = settled + 1 });

    /// <summary>The rest of their entries, and their part of every state.</summary>
    public Amendment Finish(StoredHome stored)
    {
        var scrubbed = stored.States.Values.Select(state => (Before: state, After: scrub.Apply(state))).ToList();
        List<SavedState> changed = [.. scrubbed.Where(one => one.After != one.Before).Select(one => one.After).OfType<SavedState>()];
        var (step, written) = (new Step(home.Id, "erasure", now, stored.Marks.Written), stored.Marks.Written);
        foreach (var rule in StateScrub.RulesHoldingForNobody(changed))
            step.Emit(EventTypes.RuleUndone, new About(Traces.Nobody), new RuleUndone(rule, Event: null));
        List<LogEntry> undoings = [.. step.Events.Select(happened => new LogEntry(++written, happened))];
        var batch = new Batch(undoings, changed, stored.Marks with { Written = written })
        {
            Removed = [.. scrubbed.Where(one => one.After is null).Select(one => one.Before.Key)],
        };
        return new Amendment(batch, [.. Entries(new LogQuery { After = settled })]);
    }

    /// <summary>What to publish so that a broker retains nothing of them, whether or not the platform runs again.</summary>
    public IReadOnlyList<BusMessage> Retractions(StoredHome stored)
    {
        var deskParts = stored.States.Values.Where(state => state.Key.Split('/')[0] == AlertDesk.Name).Select(scrub.Apply);
        var desk = SavedState.Whole(deskParts.OfType<SavedState>().ToDictionary(part => part.Key)).GetValueOrDefault(AlertDesk.Name);
        var step = new Step(home.Id, AlertDesk.Name, now, serial: 0);
        new AlertDesk(home, desk?.Read<DeskState>()).Connected(step);
        var topics = scrub.Announcements(stored.States.GetValueOrDefault(Discovery.Name)).Append(home.Topics.ResidentState(resident));
        return [.. step.Messages, .. topics.Select(topic => new BusMessage(topic, []) { Retained = true })];
    }

    /// <summary>
    /// Those that name their sensors come last, so that an erasure which is cut short finds the same sensors when run again.
    /// </summary>
    private IEnumerable<LogEntry> Entries(LogQuery span)
    {
        var aboutTheHome = store.ReadAll(span with { Subject = home.Id }).Where(entry => traces.AreMentionedIn(entry.Event.Data));
        var bySubject = traces.Sensors.Append(resident).Where(id => !home.Has(new About(id)))
            .SelectMany(id => store.ReadAll(span with { Subject = id, Types = [EventTypes.RuleUndone] }));
        EventClass[] classes = [EventClass.Routine, EventClass.Audit, EventClass.Ordinary];
        return aboutTheHome.Concat(bySubject).Where(entry => entry.Event.Resident is null)
            .Concat(classes.SelectMany(kind => store.ReadAll(span with { Resident = resident, Class = kind })));
    }

    /// <summary>
    /// Sensors that have left the home file. One that never had anything to report cannot be told from another resident's, so every
    /// such sensor that has a state is taken for theirs. One that somebody else now wears is left alone.
    /// </summary>
    private HashSet<string> SensorsLeftBehind(StoredHome stored)
    {
        var prefix = SensorIntake.KeyOf("");
        var withState = stored.States.Keys.Where(key => key.StartsWith(prefix, StringComparison.Ordinal))
            .Select(key => key[prefix.Length..]);
        var inTheLog = store.ReadAll(new LogQuery { Resident = resident, Class = EventClass.Ordinary })
            .Select(entry => SensorIn(entry.Event));
        return [.. withState.Concat(inTheLog).OfType<string>().Where(id => !home.Has(new About(id)))];

        static string? SensorIn(CloudEvent happened) =>
            happened.Type.StartsWith("sensor.", StringComparison.Ordinal) ? happened.Subject
            : happened.Data.ValueKind == JsonValueKind.Object && happened.Data.TryGetProperty("sensor", out var sensor) ? $"{sensor}"
            : null;
    }
}
