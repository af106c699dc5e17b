using AmbientCare.Care.Homes;
using AmbientCare.Simulation.Bodies;

namespace AmbientCare.Simulation.Generated;

/// <summary>From <paramref name="At"/>, which may be before the scenario starts, someone is in this posture and room.</summary>
internal readonly record struct Activity(TimeSpan At, BodyState Posture, string Room);

/// <summary>One resident's days: getting up, three meals, an afternoon in the lounge or a nap, bed, and trips to the toilet.</summary>
internal sealed class Routine(Home home, Resident resident, Dice dice)
{
    private readonly List<Activity> activities = [];

    /// <summary>In order, from the day before the start, so that it is known what they are doing as it begins.</summary>
    public List<Activity> Plan(DateTimeOffset start, TimeSpan duration)
    {
        var (dining, lounge) = (Nearest("dining"), Nearest("lounge"));
        var firstDay = TimeZoneInfo.ConvertTime(start, home.Zone).Date.AddDays(-1);
        for (var day = firstDay; day <= firstDay + duration + TimeSpan.FromDays(2); day = day.AddDays(1))
        {
            var noon = day.AddHours(12);
            PlanDay(new DateTimeOffset(noon, home.Zone.GetUtcOffset(noon)).AddHours(-12) - start, dining, lounge);
        }

        return activities;
    }

    private void PlanDay(TimeSpan midnight, string dining, string lounge)
    {
        TimeSpan Soon(double hour, int withinMinutes) => midnight + TimeSpan.FromHours(hour) + dice.Minutes(0, withinMinutes);
        var own = resident.Room;
        void ToiletTrip(double hour, int withinMinutes, double probability, BodyState then)
        {
            if (dice.Happens(probability))
                Go(Soon(hour, withinMinutes), own, then, dice.Minutes(3, 7));
        }

        ToiletTrip(0.5, 120, 0.6, BodyState.Asleep);
        ToiletTrip(3.5, 120, 0.4, BodyState.Asleep);
        Go(Soon(6.75, 60), own, BodyState.Sitting, dice.Minutes(4, 8));
        Go(Soon(8, 30), dining, BodyState.Sitting);
        Go(Soon(9, 30), own, BodyState.Sitting);
        ToiletTrip(10, 100, 0.8, BodyState.Sitting);
        Go(Soon(12.25, 30), dining, BodyState.Sitting);
        var naps = dice.Happens(0.35);
        Go(Soon(13.25, 30), naps ? own : lounge, naps ? BodyState.Asleep : BodyState.Sitting);
        Go(Soon(15, 90), own, BodyState.Sitting, dice.Minutes(3, 7));
        Go(Soon(17.25, 30), dining, BodyState.Sitting);
        Go(Soon(18.25, 30), dice.OneOf(own, lounge), BodyState.Sitting);
        Go(Soon(20.5, 75), own, BodyState.Asleep, dice.Minutes(4, 8));
    }

    private void Go(TimeSpan at, string room, BodyState then, TimeSpan? onFoot = null)
    {
        var from = activities.Count > 0 ? activities[^1].Room : resident.Room;
        var setsOff = at + dice.Seconds(50, 70);
        activities.Add(new Activity(at, BodyState.Rising, from));
        activities.Add(new Activity(setsOff, BodyState.Walking, from));
        activities.Add(new Activity(setsOff + (onFoot ?? dice.Minutes(1, 2)), then, room));
    }

    /// <summary>In a home with no such room they stay in their own.</summary>
    private string Nearest(string kind) => home.Rooms.Where(room => room.Id.StartsWith(kind, StringComparison.Ordinal))
        .MinBy(room => room.Position.MetresTo(home.FindRoom(resident.Room)!.Position))?.Id ?? resident.Room;
}
