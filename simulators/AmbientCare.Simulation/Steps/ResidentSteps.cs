using AmbientCare.Simulation.Bodies;

namespace AmbientCare.Simulation.Steps;

public sealed record ChangeBody(TimeSpan At, string Resident, BodyState State) : HouseholdStep(At)
{
    private protected override (string, object?)[] Keys => [("resident", Resident), ("becomes", State)];
}

public sealed record MoveResident(TimeSpan At, string Resident, string Room) : HouseholdStep(At)
{
    private protected override (string, object?)[] Keys => [("resident", Resident), ("moves-to", Room)];
}
