using AmbientCare.Care.Calming;
using AmbientCare.Contracts;
using AmbientCare.Simulation.Bodies;

namespace AmbientCare.Simulation.Steps;

public sealed record ChangeBody(TimeSpan At, string Resident, BodyState State) : HouseholdStep(At)
{
    private protected override (string, object?)[] Keys => [("resident", Resident), ("becomes", State)];
}

/// <summary>So many episodes of stress, the first now, each of which passes by itself.</summary>
public sealed record HaveEpisodes(TimeSpan At, string Resident, int Count, TimeSpan Every, TimeSpan Lasting) : HouseholdStep(At)
{
    private protected override (string, object?)[] Keys =>
        [("resident", Resident), ("episodes", Count), ("every", Every), ("lasting", Lasting)];
}

/// <summary>From now on these end their stress, and nothing else does.</summary>
public sealed record SetSoothing(TimeSpan At, string Resident, IReadOnlyList<Comfort> Comforts) : HouseholdStep(At)
{
    private protected override (string, object?)[] Keys => [("resident", Resident), ("soothed-by", Wire.ToElement(Comforts))];
}

public sealed record MoveResident(TimeSpan At, string Resident, string Room) : HouseholdStep(At)
{
    private protected override (string, object?)[] Keys => [("resident", Resident), ("moves-to", Room)];
}
