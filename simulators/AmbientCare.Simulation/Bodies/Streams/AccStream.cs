using System.Numerics;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Readings;
using AmbientCare.Simulation.Bodies.Movement;

namespace AmbientCare.Simulation.Bodies.Streams;

/// <summary>Gravity plus the acceleration of the place where the sensor is worn, in g, along axes that sit a few degrees askew.</summary>
internal sealed class AccStream(BodySensor sensor) : WaveformStream(sensor, Signal.Acc, rateHz: 32, noiseSd: 0.006, "x", "y", "z")
{
    private const double ArmMetres = 0.45;

    private readonly Gestures gestures = new(sensor.Body);
    private readonly Chance sway = sensor.Body.Chance.For("sway");
    private readonly Quaternion mounting = UpOnto(sensor.Wearing.Up ?? Axis.Y)
        * Pose.Turn(Vector3.UnitX, sensor.Chance.Between("pitch", -6, 6))
        * Pose.Turn(Vector3.UnitZ, sensor.Chance.Between("roll", -4, 4));

    protected override void Measure(double seconds, Span<double> values)
    {
        var move = Body.Moves.At(seconds);
        var felt = Vector3.Transform(Site is BodySite.Wrist or BodySite.Finger ? AtHand(move, seconds) : OnTrunk(move, seconds), mounting);
        (values[0], values[1], values[2]) = (felt.X, felt.Y, felt.Z);
    }

    private Vector3 OnTrunk(Move move, double seconds)
    {
        var force = Vector3.UnitY + move.AccelerationG(seconds, aboveHipsMetres: Site == BodySite.Chest ? 0.38 : 0.1);
        var shiftDegrees = 2 * sway.Wander(seconds / 15);
        var breathDegrees = 0.4 * Math.Sin(Math.Tau * seconds * Body.Constitution.BreathsPerMinute / 60);
        var trunk = move.PoseAt(seconds).Trunk * Pose.Turn(Vector3.UnitX, shiftDegrees + breathDegrees);
        return Vector3.Transform(force, Quaternion.Conjugate(trunk));
    }

    /// <summary>The arm is a pendulum, so its swing adds a tangential and a centripetal part.</summary>
    private Vector3 AtHand(Move move, double seconds)
    {
        const double Step = 0.03;
        var (before, now, after) = (Swing(seconds - 2 * Step), Swing(seconds - Step), Swing(seconds));
        var speed = double.DegreesToRadians(after - before) / (2 * Step);
        var acceleration = double.DegreesToRadians(before - 2 * now + after) / (Step * Step);
        var force = Vector3.UnitY + move.AccelerationG(seconds, aboveHipsMetres: 0.2);
        return Vector3.Transform(force, Pose.Turn(Vector3.UnitX, move.PoseAt(seconds).ArmDegrees + now))
            + new Vector3(0, (float)(speed * speed), (float)acceleration) * (float)(ArmMetres / Move.Gravity);

        double Swing(double time) => move.ArmSwingDegrees(time) + gestures.ArmDegrees(time);
    }

    private static Quaternion UpOnto(Axis up) => up switch
    {
        Axis.X => Pose.Turn(Vector3.UnitZ, -90),
        Axis.MinusX => Pose.Turn(Vector3.UnitZ, 90),
        Axis.MinusY => Pose.Turn(Vector3.UnitZ, 180),
        Axis.Z => Pose.Turn(Vector3.UnitX, 90),
        Axis.MinusZ => Pose.Turn(Vector3.UnitX, -90),
        _ => Quaternion.Identity,
    };
}
