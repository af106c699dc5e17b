using AmbientCare.Actors.Asking;
using AmbientCare.Care.Ward;
using AmbientCare.Web.Access;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace AmbientCare.Web.Api;

/// <summary>How the home is now, and how it has been.</summary>
internal static class WardRoutes
{
    private const int UsualShiftHours = 12;
    private const int LongestShiftHours = 24;

    public static void MapWard(this RouteGroupBuilder home, DemoControls? demo)
    {
        var ward = home.MapGroup("").WithTags("Ward");
        ward.MapGet("", async (AskedHome asked) => await asked.AskAsync(new GiveOverview()) with { Demo = demo?.States })
            .Named("getHome", "The home's clock, its count of alerts, its faults, and the end of its log.");
        ward.MapGet("/alerts", Alerts).Named("listAlerts", "The open alerts: the unanswered first, then by priority and age.");
        ward.MapGet("/alerts/{alert}", FindAlertAsync).Named("getAlert", "One open alert.");
        ward.MapGet("/residents", Residents).Named("listResidents", "The residents by id, or with order=attention the neediest first.");
        ward.MapGet("/residents/{resident}", FindResidentAsync).Named("getResident", "A resident, their medicine and their sensors.");
        ward.MapGet("/residents/{resident}/trends", Trends).Named("getTrends", "Stress and vital signs over an hour, a day or a week.");
        ward.MapGet("/devices", Devices).Named("listDevices", "The devices, those in trouble first.");
        ward.MapGet("/sensors", Sensors).Named("listSensors", "The sensors, those in trouble first.");
        ward.MapGet("/floor-plan", Plan).Named("getFloorPlan", "The rooms nearest to one room, with the robots and handrails among them.");
        ward.MapGet("/handover", Handover).Named("getHandover", "The last shift: open alerts, residents, response times and alert load.");
    }

    public static async Task<AlertCard> FindAlertAsync(AskedHome asked, string alert)
    {
        var found = await asked.AskAsync(new FindAlert(alert)) ?? throw Problems.NoSuch("open alert", alert);
        asked.Http.Concerns(found.Resident);
        return found;
    }

    private static Task<Listing<AlertCard>> Alerts(AskedHome asked, string? resident, string? after, string? limit) =>
        asked.AskAsync(new ListAlerts(Queries.Page(after, limit), Queries.Text(resident, nameof(resident))));

    private static Task<Listing<ResidentTile>> Residents(AskedHome asked, string? search, string? order, string? after, string? limit) =>
        asked.AskAsync(new ListResidents(
            Queries.Page(after, limit, search), Queries.Choice(order, nameof(order), ("id", false), ("attention", true))));

    private static async Task<ResidentChart> FindResidentAsync(AskedHome asked, string resident) =>
        await asked.AskAsync(new FindResident(resident)) ?? throw Problems.NoSuch("resident", resident);

    private static Task<Trends> Trends(AskedHome asked, string resident, string? span) => asked.AskAsync(new DrawTrends(
        asked.Known(resident), TimeSpan.FromHours(Queries.Choice(span, nameof(span), ("hour", 1), ("day", 24), ("week", 7 * 24)))));

    private static Task<Listing<DeviceCard>> Devices(AskedHome asked, string? search, string? after, string? limit) =>
        asked.AskAsync(new ListDevices(Queries.Page(after, limit, search)));

    private static Task<Listing<SensorCard>> Sensors(AskedHome asked, string? search, string? after, string? limit) =>
        asked.AskAsync(new ListSensors(Queries.Page(after, limit, search)));

    private static Task<FloorPlan> Plan(AskedHome asked, string? around) =>
        asked.AskAsync(new DrawFloorPlan(Queries.Text(around, nameof(around))));

    private static Task<Handover> Handover(AskedHome asked, string? hours) =>
        asked.AskAsync(new WriteHandover(TimeSpan.FromHours(Queries.Whole(hours, nameof(hours), UsualShiftHours, LongestShiftHours))));
}
