using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Resilience.Tests.Rig;

/// <summary>
/// Traffic on a ward, and the audit of it. Each resident over and over calls, has the alert acknowledged and is given a dose,
/// and the door is left open until its timer sounds. Nobody goes on until their last message is acknowledged.
/// </summary>
internal sealed class Shift
{
    private readonly DateTimeOffset began = DateTimeOffset.UtcNow;
    private readonly Ward ward;
    private readonly TimeSpan pace;
    private readonly Task<int>[] residents;
    private readonly Task<int> porter;
    private volatile bool isOver;

    /// <param name="pace">The least time between one resident's calls.</param>
    public Shift(Ward ward, TimeSpan pace)
    {
        (this.ward, this.pace) = (ward, pace);
        residents = [.. Ward.Residents.Select(resident => RepeatAsync(round => CareForAsync(resident, round)))];
        porter = RepeatAsync(LeaveDoorOpenAsync);
    }

    /// <summary>Gains one for each thing that has been acknowledged or has come about.</summary>
    public Inbox<string> Progress { get; } = new();

    public static TimeSpan Calm => TimeSpan.FromSeconds(2);

    public Task AdvanceAsync(int steps, string? of = null) =>
        Progress.WaitForAsync(step => of is null || step == of, Progress.Items.Count(step => of is null || step == of) + steps);

    /// <summary>Ends the traffic, and holds the log against it: each thing is there once, under the id that it was heard by.</summary>
    /// <param name="hearsEverything">The broker kept the ward's session, so nothing in the log may have gone unheard either.</param>
    public async Task<string> AuditAsync(Node node, bool hearsEverything)
    {
        isOver = true;
        var (rounds, openings) = (await Task.WhenAll(residents), await porter);
        // A dose that is on the record is not counted again. One that had dropped off it would now be logged twice.
        foreach (var (resident, count) in Ward.Residents.Zip(rounds))
            await Task.WhenAll(Enumerable.Range(1, count).Select(round => GiveDoseAsync(resident, round)));
        await ward.AlertAsync(await ward.PullCordAsync());
        var (heard, commands) = (ward.Events.Items, ward.Commands.Items);
        var log = await node.ReadLogAsync(ward.Home);

        foreach (var (resident, count) in Ward.Residents.Zip(rounds))
            AuditResident(log.FindAll(happened => happened.Subject == resident), count);
        AuditDoor(log, openings);
        Assert.Distinct(log.Select(happened => happened.Id));
        Assert.Empty(heard.ExceptBy(log.Select(happened => happened.Id), happened => happened.Id));
        var issued = Of(log, EventTypes.CommandIssued).Select(happened => happened.DataAs<DeviceCommand>()).ToList();
        Assert.Empty(commands.ExceptBy(issued.Select(command => command.Id), command => command.Id));
        if (hearsEverything)
            await AllAreHeardAsync(log);
        return $"{ward.Home}: {rounds.Sum()} calls, acknowledgements and doses, {openings} timers, {log.Count} events, "
            + $"{heard.Count - heard.DistinctBy(happened => happened.Id).Count()} heard again under the same id";
    }

    private static List<CloudEvent> Of(List<CloudEvent> log, string type) => log.FindAll(happened => happened.Type == type);

    private static IEnumerable<int> Counts(List<CloudEvent> log, string type) => Of(log, type).Select(one => one.DataAs<Alert>().Count);

    private static void AuditResident(List<CloudEvent> theirs, int rounds)
    {
        string[] eachRound = [EventTypes.ResidentCalled, EventTypes.MedicineGiven];
        Assert.Equal(eachRound.Select(type => (type, rounds)), eachRound.Select(type => (type, Of(theirs, type).Count)));
        Assert.Equal(Enumerable.Range(1, rounds), Counts(theirs, EventTypes.AlertRaised));
        Assert.Equal(Enumerable.Range(1, rounds), Counts(theirs, EventTypes.AlertAcknowledged));
        Assert.Single(Of(theirs, EventTypes.AlertRaised).DistinctBy(raised => raised.DataAs<Alert>().Id));
    }

    private static void AuditDoor(List<CloudEvent> log, int openings)
    {
        Assert.Equal(openings, Of(log, EventTypes.DoorOpened).Count);
        Assert.Equal(Enumerable.Range(1, openings), Counts(log.FindAll(happened => happened.Subject == "hall"), EventTypes.AlertRaised));
        var visits = Of(log, EventTypes.CommandIssued).Select(one => one.DataAs<DeviceCommand>()).Where(one => one.Action == "visit");
        Assert.Distinct(visits.Select(visit => visit.Cause));
    }

    private Task AllAreHeardAsync(List<CloudEvent> log)
    {
        IEnumerable<CloudEvent> Unheard() => log.ExceptBy(ward.Events.Items.Select(happened => happened.Id), happened => happened.Id);
        return Machine.UntilAsync(() => Task.FromResult(!Unheard().Any()), () => $"Never heard:\n{string.Join('\n', Unheard())}");
    }

    private async Task<int> RepeatAsync(Func<int, Task> doRound)
    {
        using var beat = new PeriodicTimer(pace);
        for (var round = 1; ; round++)
        {
            await doRound(round);
            await beat.WaitForNextTickAsync();
            if (isOver)
                return round;
        }
    }

    private async Task CareForAsync(string resident, int round)
    {
        await NoteAsync("call", ward.SetAsync($"{resident}-button", "call", true));
        var alert = await ward.AlertAsync(resident, round);
        await NoteAsync("acknowledgement", ward.SendAsync($"staff/alerts/{alert.Id}/acknowledge", new { by = "kim" }));
        await NoteAsync("dose", GiveDoseAsync(resident, round));
        await NoteAsync("answer", ward.AlertAsync(resident, round, AlertStatus.Acknowledged));
    }

    private Task GiveDoseAsync(string resident, int round) => ward.SendAsync(
        $"staff/residents/{resident}/dose", new { item = "drops", by = "kim", time = began.AddHours(-1).AddSeconds(round) });

    private async Task LeaveDoorOpenAsync(int round)
    {
        await ward.SetAsync("door", "door", true);
        await NoteAsync("timer", ward.AlertAsync("hall", round));
        await ward.SetAsync("door", "door", false);
    }

    private async Task NoteAsync(string step, Task doing)
    {
        await doing;
        Progress.Add(step);
    }
}
