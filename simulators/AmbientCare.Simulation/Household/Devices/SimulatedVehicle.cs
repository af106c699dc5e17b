using AmbientCare.Care.Calming;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Devices;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Household.Devices;

/// <summary>A robot. It travels in straight lines, runs down as it goes, and charges in its own room.</summary>
internal class SimulatedVehicle : NativeDevice
{
    private const double PercentPerMetre = 0.02;
    private const double PercentPerMinuteCharging = 1;
    private static readonly TimeSpan ReportEvery = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan HandingOver = TimeSpan.FromSeconds(10);

    private readonly Premises premises;
    private readonly Room dock;
    private Point position;
    private string room;
    private double battery = 100;

    public SimulatedVehicle(Device device, Premises premises) : base(device, premises)
    {
        (this.premises, dock) = (premises, premises.Home.FindRoom(device.Room)!);
        (room, position) = (dock.Id, dock.Position);
        Charge();
    }

    protected override object State => Status;

    protected DeviceState Status => new()
    {
        Online = true,
        Available = battery > 0,
        Room = room,
        Position = [Math.Round(position.X, 2), Math.Round(position.Y, 2)],
        Battery = Math.Ceiling(battery),
    };

    public override void Apply(ChangeDevice step)
    {
        base.Apply(step);
        if ((step.Battery ?? step.Becomes switch { DeviceCondition.Flat => 0, DeviceCondition.Charged => 100, _ => null }) is { } percent)
            SetBattery(percent);
    }

    protected override string? Objection(DeviceCommand command) =>
        battery == 0 ? "its battery is flat" : Destination(command) is null ? "it knows no such room" : null;

    protected override void Begin(DeviceCommand command) => Travel(command, Destination(command)!);

    protected virtual void Arrived(DeviceCommand command)
    {
        if (command.Action == DeviceActions.Visit)
            premises.Comforted?.Invoke(room, Comfort.Visit);
        Work(command.Action == DeviceActions.Return ? TimeSpan.Zero : HandingOver, Finish);
    }

    private static Point Between(Point from, Point to, double share) =>
        new(double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share));

    private Room? Destination(DeviceCommand command) => Arg(command, "room") is { } named ? premises.Home.FindRoom(named) : dock;

    private void Travel(DeviceCommand command, Room to)
    {
        var left = position.MetresTo(to.Position);
        var metres = Math.Min(left, Device.MetresPerSecond * ReportEvery.TotalSeconds);
        Work(TimeSpan.FromMilliseconds(Math.Round(1000 * metres / Device.MetresPerSecond)), () =>
        {
            var arrives = metres == left;
            (room, position) = arrives ? (to.Id, to.Position) : (room, Between(position, to.Position, metres / left));
            SetBattery(battery - (metres * PercentPerMetre));
            if (Job is null)
                return;
            if (arrives)
                Arrived(command);
            else
                Travel(command, to);
        });
    }

    private void SetBattery(double percent)
    {
        battery = Math.Clamp(percent, 0, 100);
        Report();
        if (battery == 0)
            Abandon("its battery is flat");
    }

    /// <summary>One that is quite flat needs a person.</summary>
    private void Charge() => Agenda.After(TimeSpan.FromMinutes(1), () =>
    {
        if (Job is null && position == dock.Position && battery is > 0 and < 100)
            SetBattery(battery + PercentPerMinuteCharging);
        Charge();
    });
}
