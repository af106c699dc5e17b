using AmbientCare.Care.Ward;

namespace AmbientCare.Actors.Asking;

/// <summary>A question that the deciders' snapshots answer, so that it is answered while the store fails.</summary>
public abstract record WardQuestion<TAnswer> : Question<TAnswer>
{
    internal sealed override Task<TAnswer> AnswerAsync(RunningHome home, CancellationToken patience) =>
        Task.FromResult(Answer(home.Glance()));

    private protected abstract TAnswer Answer(Glance glance);
}

public sealed record ListAlerts(Paging Paging, string? Resident) : WardQuestion<Listing<AlertCard>>
{
    private protected override Listing<AlertCard> Answer(Glance glance) => AlertCard.List(glance, Paging, Resident);
}

public sealed record FindAlert(string Id) : WardQuestion<AlertCard?>
{
    private protected override AlertCard? Answer(Glance glance) => AlertCard.Find(glance, Id);
}

public sealed record ListResidents(Paging Paging, bool AttentionFirst) : WardQuestion<Listing<ResidentTile>>
{
    private protected override Listing<ResidentTile> Answer(Glance glance) => ResidentTile.List(glance, Paging, AttentionFirst);
}

public sealed record FindResident(string Id) : WardQuestion<ResidentChart?>
{
    private protected override ResidentChart? Answer(Glance glance) => ResidentChart.Find(glance, Id);
}

public sealed record ListSensors(Paging Paging) : WardQuestion<Listing<SensorCard>>
{
    private protected override Listing<SensorCard> Answer(Glance glance) => SensorCard.List(glance, Paging);
}

public sealed record ListDevices(Paging Paging) : WardQuestion<Listing<DeviceCard>>
{
    private protected override Listing<DeviceCard> Answer(Glance glance) => DeviceCard.List(glance, Paging);
}

public sealed record DrawFloorPlan(string? Around) : WardQuestion<FloorPlan>
{
    private protected override FloorPlan Answer(Glance glance) => FloorPlan.Around(glance, Around);
}

public sealed record GiveOverview : Question<HomeOverview>
{
    internal override Task<HomeOverview> AnswerAsync(RunningHome home, CancellationToken patience) =>
        Task.FromResult(HomeOverview.Of(home.Glance(), home.Written));
}

internal static class Glancing
{
    public static Glance Glance(this RunningHome home) => new(home.Home, home.Now, home.SnapshotOf, home.LastHeard);
}
